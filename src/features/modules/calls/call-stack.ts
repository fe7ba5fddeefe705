import { CommandFlag } from '../../../core/engine/commands/command-info.ts';

/** Limits nesting. Otherwise commands that call each other would overflow the stack somewhere inside the server. */
const MAX_DEPTH = 64;

/** Which commands a module may call, as the `CommandFlag`s that they may have. Read-only commands need no flag. */
export const AllowedFlags = {
  Read: 0,
  Publish: CommandFlag.MayReplicate,
  Write: CommandFlag.Write | CommandFlag.MayReplicate,
} as const;

/** A place where the server calls into a module, such as a handler or a timer. It decides what the module may do. */
export interface ModuleEntryPoint {
  /** How error messages name the place, such as `setup`. */
  readonly place: string;
  /** One of `AllowedFlags`. Undefined if the server is in the middle of an operation and must not be used at all. */
  readonly allowedFlags: number | undefined;
  /** Whether this is a command's handler, whose request has already passed the gates. */
  readonly isCommand?: boolean;
}

/** For code that the server has not called itself, such as the code after an `await`. */
export const BACKGROUND: ModuleEntryPoint = { place: 'background work', allowedFlags: AllowedFlags.Write };

/** The calls from the server into modules that have not returned yet. */
export class ModuleCallStack {
  private readonly stack: ModuleEntryPoint[] = [];

  /** The innermost call. Undefined if the event loop has called the module directly. */
  get current(): ModuleEntryPoint | undefined {
    return this.stack.at(-1);
  }

  run<Result>(entryPoint: ModuleEntryPoint, work: () => Result): Result {
    if (this.stack.length === MAX_DEPTH) throw new RangeError(`calls into modules are nested ${MAX_DEPTH} deep`);
    this.stack.push(entryPoint);
    try {
      return work();
    } finally {
      this.stack.pop();
    }
  }
}

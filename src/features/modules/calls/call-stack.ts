import { CommandFlag } from '../../../core/engine/commands/command-info.ts';

/** Commands that call each other would otherwise overflow the stack somewhere inside the server. */
const MAX_DEPTH = 64;

/** The flags of the commands that may be called beside those that only read. */
export const AllowedFlags = {
  Read: 0,
  Publish: CommandFlag.MayReplicate,
  Write: CommandFlag.Write | CommandFlag.MayReplicate,
} as const;

/** Why a module's code is running, which decides what it may do. */
export interface ModuleEntryPoint {
  /** For messages, such as `setup`. */
  readonly place: string;
  /** Undefined where the server is in the middle of something, and cannot be used at all. */
  readonly allowedFlags: number | undefined;
  /** Whether a request has passed the gates for it. */
  readonly isCommand?: boolean;
}

/** A timer, a listener, or what follows an `await`. */
export const BACKGROUND: ModuleEntryPoint = { place: 'background work', allowedFlags: AllowedFlags.Write };

/** The calls from a server into its modules that have yet to return. */
export class ModuleCallStack {
  private readonly stack: ModuleEntryPoint[] = [];

  /** Undefined if it was the event loop that called the module. */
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

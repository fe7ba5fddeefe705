import type { Bytes } from '../../core/bytes/bytes.ts';
import type { Reply } from '../../core/resp/reply.ts';
import type { ScriptRun } from './script-run.ts';

/**
 * A language that scripts are written in. A shebang chooses it by name. Sources come without their shebang but with
 * its line end, and stay valid. A method that fails throws a `ReplyError`.
 */
export interface ScriptingEngine {
  /** As FUNCTION LIST shows it. A library's shebang may spell it in any letter case. */
  readonly name: string;
  /** `startTimeout` starts the clock for one run of the library's top-level code. */
  compileLibrary(source: Bytes, startTimeout: () => LoadTimeout): CompiledLibrary;
  /** Only an engine that has this can serve EVAL. */
  compileScript?(source: Bytes): CompiledScript;
  memory(): EngineMemory;
  /** Forgets what it holds beside compiled code, such as the state of a random generator. */
  reset?(): void;
}

export interface CompiledScript {
  call(run: ScriptRun): Reply;
  free(): void;
}

export interface CompiledLibrary {
  readonly functions: readonly FunctionInfo[];
  call(name: string, run: ScriptRun): Reply;
  free(): void;
}

export interface FunctionInfo {
  readonly name: string;
  readonly description: string | undefined;
  /** A sum of `ScriptFlag`s. */
  readonly flags: number;
}

export interface LoadTimeout {
  /** To be called now and then. A text is the reason to give up. */
  checkpoint(): string | undefined;
}

/** In bytes. */
export interface EngineMemory {
  readonly scripts: number;
  readonly libraries: number;
}

export const BAD_NAME =
  'Library names can only contain letters, numbers, or underscores(_) and must be at least one character long';

/** The rule for the names of libraries and of functions. */
export function isValidName(name: string): boolean {
  return /^\w+$/.test(name);
}

/** A server's engines. */
export class ScriptingEngines {
  private readonly byName = new Map<string, ScriptingEngine>();

  get all(): ScriptingEngine[] {
    return [...this.byName.values()];
  }

  add(engine: ScriptingEngine): void {
    if (this.named(engine.name) !== undefined) throw new Error(`The scripting engine '${engine.name}' exists already`);
    this.byName.set(engine.name.toLowerCase(), engine);
  }

  remove(engine: ScriptingEngine): void {
    this.byName.delete(engine.name.toLowerCase());
  }

  named(name: string): ScriptingEngine | undefined {
    return this.byName.get(name.toLowerCase());
  }
}

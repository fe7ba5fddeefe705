import type { Bytes } from '../../core/bytes/bytes.ts';
import type { Reply } from '../../core/resp/reply.ts';
import type { ScriptRun } from './script-run.ts';

/**
 * A scripting language, which a shebang selects by name. A source is passed without its shebang but with the shebang's
 * line end, and the engine may keep it. Methods report failure by throwing a `ReplyError`.
 */
export interface ScriptingEngine {
  /** The name that FUNCTION LIST shows. A library's shebang may spell it in any letter case. */
  readonly name: string;
  /** Call `startTimeout` before each run of the library's top-level code. */
  compileLibrary(source: Bytes, startTimeout: () => LoadTimeout): CompiledLibrary;
  /** Only engines that have this method can be used with EVAL. */
  compileScript?(source: Bytes): CompiledScript;
  memory(): EngineMemory;
  /** Resets any state other than compiled code, such as that of a random generator. */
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
  /** Call this regularly while a library loads. If it returns a string, stop loading with that error. */
  checkpoint(): string | undefined;
}

/** The memory that an engine uses, in bytes. */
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

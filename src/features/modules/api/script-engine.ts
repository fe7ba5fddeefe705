import type { Redis } from './context.ts';
import type { AnyReply, Binary } from './values.ts';

/** A language for FUNCTION LOAD. */
export interface ScriptEngine {
  /** What follows `#!`, in any letter case: letters, digits and `_`. */
  readonly name: string;
  /**
   * Turns a library into its functions, or throws a `CommandError`. The first line of `source` is empty, in the place
   * of the shebang. `checkpoint` throws once loading has taken too long.
   */
  compile(source: string, checkpoint: () => void): readonly ScriptFunction[];
}

export type FunctionFlag = 'no-writes' | 'allow-oom' | 'allow-stale' | 'no-cluster' | 'allow-cross-slot-keys';

export interface ScriptFunction {
  /** Letters, digits and `_`. */
  readonly name: string;
  readonly description?: string;
  readonly flags?: readonly FunctionFlag[];
  call(run: FunctionRun): AnyReply;
}

/** One FCALL. It cannot be used once `call` has returned. */
export interface FunctionRun {
  readonly keys: readonly Binary[];
  readonly args: readonly Binary[];
  /** Runs commands as a Lua function would: with the caller's permissions, and held to the function's flags. */
  readonly redis: Redis;
  /** Call this in every loop. It lets the server handle FUNCTION KILL, and throws when the function must stop. */
  checkpoint(): void;
}

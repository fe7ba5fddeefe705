import { textToBinary } from '../../../core/bytes/bytes.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import { type InterpreterKind, type InterpreterParts, LuaInterpreter } from './interpreter.ts';

/** A compiled script or library. It is compiled again if its interpreter has been replaced. */
export interface CompiledCode<Code> {
  /**
   * Calls `use`, and throws the error that it returns, if any. `describe` builds the error if the interpreter breaks.
   */
  use<Result>(use: (interpreter: LuaInterpreter, code: Code) => Result | ReplyError, describe: ToErrorReply): Result;
  free(): void;
}

type ToErrorReply = (cause: string) => ReplyError;

/**
 * Creates an interpreter when one is first needed, and replaces it if an exception breaks it. Each script or library is
 * compiled again for the new interpreter when it is next used.
 */
export class InterpreterManager {
  private readonly kind: InterpreterKind;
  private readonly parts: InterpreterParts;
  private interpreter: LuaInterpreter | undefined = undefined;
  /**
   * Goes up whenever the interpreter is dropped. Compiled code keeps this number, because a reference would keep an old
   * interpreter alive.
   */
  private generation = 0;
  private compiledCount = 0;

  constructor(kind: InterpreterKind, parts: InterpreterParts) {
    this.kind = kind;
    this.parts = parts;
  }

  get usedBytes(): number {
    return this.interpreter?.usedBytes ?? 0;
  }

  /** Compiles the code now, and throws the compile error if there is one. */
  compile<Code>(
    compile: (interpreter: LuaInterpreter) => Code | ReplyError,
    release: (interpreter: LuaInterpreter, code: Code) => void,
    describeCompiling: ToErrorReply,
  ): CompiledCode<Code> {
    let code: Code;
    let compiledIn = -1;
    const ensureCompiled = (): void => {
      if (compiledIn === this.generation) return;
      code = this.attempt(compile, describeCompiling);
      compiledIn = this.generation;
    };
    ensureCompiled();
    this.compiledCount++;
    return {
      use: (use, describe) => {
        ensureCompiled();
        return this.attempt((interpreter) => use(interpreter, code), describe);
      },
      free: () => {
        // Wasm memory never shrinks, so the only way to release it is to drop the interpreter.
        if (--this.compiledCount === 0) this.drop();
        else if (compiledIn === this.generation && this.interpreter !== undefined) release(this.interpreter, code);
      },
    };
  }

  private attempt<Result>(work: (interpreter: LuaInterpreter) => Result | ReplyError, describe: ToErrorReply): Result {
    this.interpreter ??= new LuaInterpreter(this.kind, this.parts);
    const { interpreter } = this;
    let result: Result | ReplyError;
    try {
      result = work(interpreter);
      if (interpreter.hasHitMemoryLimit) {
        // EVAL scripts keep no state, so their interpreter can be dropped to release its memory. Libraries would lose
        // their local variables.
        if (this.kind === 'eval' && result instanceof ReplyError) this.drop();
        else interpreter.recoverMemory();
      }
    } catch (thrown) {
      const cause = interpreter.hasHitMemoryLimit ? 'not enough memory' : causeOf(thrown);
      this.parts.log('warning', `Restarting the Lua interpreter for ${this.kind}: ${cause}`);
      this.drop();
      result = describe(textToBinary(cause));
    }
    if (result instanceof ReplyError) throw result;
    return result;
  }

  private drop(): void {
    this.interpreter = undefined;
    this.generation++;
  }
}

function causeOf(thrown: unknown): string {
  if (!(thrown instanceof Error)) return String(thrown);
  return thrown instanceof RangeError && thrown.message.includes('call stack') ? 'C stack overflow' : thrown.message;
}

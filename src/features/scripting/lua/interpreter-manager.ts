import { textToBinary } from '../../../core/bytes/bytes.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import { type InterpreterKind, type InterpreterParts, LuaInterpreter } from './interpreter.ts';

/** Compiled code, with what it takes to compile it again. */
export interface CompiledCode<Code> {
  /** Runs `use`. An error that it returns is thrown, and `describe` words the one for a broken interpreter. */
  use<Result>(use: (interpreter: LuaInterpreter, code: Code) => Result | ReplyError, describe: ToErrorReply): Result;
  free(): void;
}

type ToErrorReply = (cause: string) => ReplyError;

/**
 * Starts an interpreter when it is first needed, and replaces one that an exception has broken. Code is compiled again
 * for the new one when it is next used.
 */
export class InterpreterManager {
  private readonly kind: InterpreterKind;
  private readonly parts: InterpreterParts;
  private interpreter: LuaInterpreter | undefined = undefined;
  /** Tells interpreters apart without keeping the old ones alive. */
  private generation = 0;
  private compiledCount = 0;

  constructor(kind: InterpreterKind, parts: InterpreterParts) {
    this.kind = kind;
    this.parts = parts;
  }

  get usedBytes(): number {
    return this.interpreter?.usedBytes ?? 0;
  }

  /** Compiles at once, and throws the error if that fails. */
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
        // A wasm memory never shrinks, so only dropping the interpreter gives it back.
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
        // Scripts keep no state, so nothing is lost by giving the memory back. Libraries do.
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

import { textToBinary } from '../../../core/bytes/bytes.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import { Interpreter, type InterpreterParts, type Purpose } from './interpreter.ts';

/** Compiled code, with what it takes to compile it again. */
export interface Resident<Code> {
  /** Runs `use`. An error that it returns is thrown, and `describe` words the one for a broken interpreter. */
  use<Result>(use: (interpreter: Interpreter, code: Code) => Result | ReplyError, describe: Describe): Result;
  free(): void;
}

type Describe = (cause: string) => ReplyError;

/**
 * Starts an interpreter when it is first needed, and replaces one that an exception has broken. Code is compiled again
 * for the new one when it is next used.
 */
export class Supervisor {
  private readonly purpose: Purpose;
  private readonly parts: InterpreterParts;
  private interpreter: Interpreter | undefined = undefined;
  /** Tells interpreters apart without keeping the old ones alive. */
  private generation = 0;
  private residents = 0;

  constructor(purpose: Purpose, parts: InterpreterParts) {
    this.purpose = purpose;
    this.parts = parts;
  }

  get usedBytes(): number {
    return this.interpreter?.usedBytes ?? 0;
  }

  /** Compiles at once, and throws the error if that fails. */
  admit<Code>(
    compile: (interpreter: Interpreter) => Code | ReplyError,
    release: (interpreter: Interpreter, code: Code) => void,
    describeCompiling: Describe,
  ): Resident<Code> {
    let code: Code;
    let compiledIn = -1;
    const ensureCompiled = (): void => {
      if (compiledIn === this.generation) return;
      code = this.attempt(compile, describeCompiling);
      compiledIn = this.generation;
    };
    ensureCompiled();
    this.residents++;
    return {
      use: (use, describe) => {
        ensureCompiled();
        return this.attempt((interpreter) => use(interpreter, code), describe);
      },
      free: () => {
        // A wasm memory never shrinks, so only dropping the interpreter gives it back.
        if (--this.residents === 0) this.drop();
        else if (compiledIn === this.generation && this.interpreter !== undefined) release(this.interpreter, code);
      },
    };
  }

  private attempt<Result>(work: (interpreter: Interpreter) => Result | ReplyError, describe: Describe): Result {
    this.interpreter ??= new Interpreter(this.purpose, this.parts);
    const { interpreter } = this;
    let result: Result | ReplyError;
    try {
      result = work(interpreter);
      if (interpreter.hasHitMemoryLimit) {
        // Scripts keep no state, so nothing is lost by giving the memory back. Libraries do.
        if (this.purpose === 'eval' && result instanceof ReplyError) this.drop();
        else interpreter.recoverMemory();
      }
    } catch (thrown) {
      const cause = interpreter.hasHitMemoryLimit ? 'not enough memory' : causeOf(thrown);
      this.parts.log('warning', `Restarting the Lua interpreter for ${this.purpose}: ${cause}`);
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

import type { Reply } from '../../core/resp/reply.ts';
import { CommandError } from '../../core/typed-calls/errors.ts';
import { checkedRequest, type Methods, WithMethods } from '../../core/typed-calls/methods.ts';
import type { RequestWord } from '../../core/typed-calls/request.ts';
import { type ResultOptions, resultOrError } from '../../core/typed-calls/results.ts';
import { type MethodSyntax, RUN } from '../../core/typed-calls/syntax.ts';
import type { Queued } from '../../core/typed-calls/types.ts';

/** Makes the commands of a pipeline or a transaction. */
export interface Batch<S = string> extends Methods<S, 'queued'> {
  /** Makes commands that give Buffers in place of strings. */
  readonly buffers: Batch<Buffer>;
}

/** The empty tuple has TypeScript infer an array literal as a tuple. */
export type QueuedList = readonly Queued[] | [];

export type Results<List extends QueuedList> = {
  -readonly [At in keyof List]: List[At] extends Queued<infer Result> ? Result : never;
};

export class BatchedCommand {
  readonly words: readonly RequestWord[];
  readonly reading: ResultOptions;

  constructor(words: readonly RequestWord[], reading: ResultOptions) {
    this.words = words;
    this.reading = reading;
  }
}

export class BatchBuilder<S> extends WithMethods<S, 'queued'> implements Batch<S> {
  readonly #asBuffers: boolean;
  readonly #made: BatchedCommand[];

  constructor(asBuffers: boolean, made: BatchedCommand[] = []) {
    super();
    this.#asBuffers = asBuffers;
    this.#made = made;
  }

  get buffers(): Batch<Buffer> {
    return new BatchBuilder<Buffer>(true, this.#made);
  }

  [RUN](syntax: MethodSyntax, values: readonly unknown[]): BatchedCommand {
    const command = new BatchedCommand(checkedRequest(syntax, values), {
      asBuffers: this.#asBuffers,
      dataMaps: syntax.dataMaps,
    });
    this.#made.push(command);
    return command;
  }

  /**
   * Checks what the user's function returned. A command that it made but left out would otherwise be dropped silently.
   */
  static commandsOf<S>(batch: BatchBuilder<S>, returned: unknown): BatchedCommand[] {
    if (!Array.isArray(returned) || !returned.every((command) => command instanceof BatchedCommand)) {
      throw new TypeError("A batch's function must return an array of commands made with its parameter");
    }
    const listed = new Set(returned);
    const missing = batch.#made.find((command) => !listed.has(command));
    if (missing !== undefined) throw new TypeError(`A batch's function made ${missing.words[0]} and did not return it`);
    return [...returned];
  }
}

/** Throws the first error among the replies, with all the results attached. */
export function resultsOf(commands: readonly BatchedCommand[], replies: readonly Reply[]): unknown[] {
  const results = commands.map(({ reading }, index) => resultOrError(replies[index], reading));
  const error = results.find((result) => result instanceof CommandError);
  if (error === undefined) return results;
  // A copy, because an error that holds itself cannot be logged as JSON.
  throw Object.assign(new CommandError(error.message), { results });
}

import { AsyncLocalStorage } from 'node:async_hooks';
import { isArrayReply, ReplyError } from '../../core/resp/reply.ts';
import { CommandError } from '../../core/typed-calls/errors.ts';
import { MAX_WAITING_TRANSACTIONS } from '../../core/typed-calls/limits.ts';
import type { RequestWord } from '../../core/typed-calls/request.ts';
import { AS_TEXT, resultOf, resultOrError } from '../../core/typed-calls/results.ts';
import { type BatchedCommand, resultsOf } from './batch.ts';
import type { ClientConnection } from './connection.ts';
import { Queue } from './queue.ts';

type ExecResult = Promise<unknown[] | null>;

/**
 * Runs a connection's transactions. A connection has one set of watched keys, and any EXEC answers to it and clears
 * it. So from a WATCH until its EXEC is sent, other transactions wait.
 */
export class TransactionRunner {
  private readonly connection: ClientConnection;
  private readonly waiting = new Queue<() => void>();
  /** Stands for the transaction that is watching keys. */
  private watcher: object | undefined;
  private readonly caller = new AsyncLocalStorage<object>();

  constructor(connection: ClientConnection) {
    this.connection = connection;
  }

  run(commands: readonly BatchedCommand[]): ExecResult {
    return this.inTurn(() => this.execute(commands));
  }

  runWatching(watch: readonly RequestWord[], prepare: () => Promise<BatchedCommand[]>): ExecResult {
    return this.inTurn(async () => {
      const watcher = {};
      this.watcher = watcher;
      try {
        const [reply] = await this.connection.send([watch]);
        resultOf(reply, AS_TEXT);
        return this.execute(await this.caller.run(watcher, prepare));
      } catch (error) {
        // The caller gets the first error, even if this fails too.
        this.unwatch().catch(() => undefined);
        throw error;
      } finally {
        this.release();
      }
    });
  }

  private inTurn(start: () => ExecResult): ExecResult {
    if (this.watcher === undefined) return start();
    if (this.caller.getStore() === this.watcher) {
      throw new TypeError('A transaction cannot start inside one that watches keys on the same connection');
    }
    if (this.waiting.length === MAX_WAITING_TRANSACTIONS) {
      throw new RangeError(`At most ${MAX_WAITING_TRANSACTIONS} transactions may wait for their turn`);
    }
    return new Promise((resolve, reject) => {
      this.waiting.push(() => {
        try {
          resolve(start());
        } catch (error) {
          reject(error);
        }
      });
    });
  }

  private release(): void {
    this.watcher = undefined;
    // Disable it again: while it is enabled, it slows every promise in the process.
    this.caller.disable();
    while (this.watcher === undefined && this.waiting.length > 0) this.waiting.shift()?.();
  }

  private async unwatch(): Promise<void> {
    await this.connection.send([['UNWATCH']]);
  }

  /** Throws at once if nothing was sent. */
  private execute(commands: readonly BatchedCommand[]): ExecResult {
    return this.connection.send([['MULTI'], ...commands.map(({ words }) => words), ['EXEC']]).then((replies) => {
      const last = replies.pop() ?? null;
      const refusal = replies.find((reply) => reply instanceof ReplyError);
      const cause = refusal && resultOrError(refusal, AS_TEXT);
      const outcome = isArrayReply(last) ? undefined : resultOrError(last, AS_TEXT);
      if (outcome instanceof CommandError) throw cause ? new CommandError(outcome.message, { cause }) : outcome;
      if (cause) throw cause;
      return isArrayReply(last) ? resultsOf(commands, last) : null;
    });
  }
}

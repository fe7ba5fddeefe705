// Generated from commands/transactions/ by `make generate`. Do not edit.

import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { NullArray, Reply, Status } from '../../src/core/resp/reply.ts';

/** DISCARD, from commands/transactions/discard.json. */
export type DiscardArgs = Record<string, never>;

export type DiscardResult = Status<'OK'>;

/** EXEC, from commands/transactions/exec.json. */
export type ExecArgs = Record<string, never>;

export type ExecResult = Items<Reply> | NullArray;

/** MULTI, from commands/transactions/multi.json. */
export type MultiArgs = Record<string, never>;

export type MultiResult = Status<'OK'>;

/** UNWATCH, from commands/transactions/unwatch.json. */
export type UnwatchArgs = Record<string, never>;

export type UnwatchResult = Status<'OK'>;

/** WATCH, from commands/transactions/watch.json. */
export type WatchArgs = {
  readonly keys: readonly Bytes[];
};

export type WatchResult = Status<'OK'>;

export interface TransactionsSignatures {
  discard: { args: DiscardArgs; reply: DiscardResult };
  exec: { args: ExecArgs; reply: ExecResult };
  multi: { args: MultiArgs; reply: MultiResult };
  unwatch: { args: UnwatchArgs; reply: UnwatchResult };
  watch: { args: WatchArgs; reply: WatchResult };
}

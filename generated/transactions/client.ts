// Generated from commands/transactions/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type { List, Mode, Reply, Returns, Value } from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  discard: { words: ['DISCARD'] },
  exec: { words: ['EXEC'] },
  multi: { words: ['MULTI'] },
  unwatch: { words: ['UNWATCH'] },
  watch: { words: ['WATCH'], parts: [{ argument: 'keys', list: 'plain' }] },
};

export interface TransactionsCommands<S, M extends Mode> {
  /**
   * Drops the queued commands and the watched keys.
   *
   * `DISCARD` Time: O(N) for N queued commands
   * @since 2.0.0
   */
  discard(): Returns<M, 'OK'>;

  /**
   * Runs the queued commands, with no other client in between.
   *
   * `EXEC` Time: That of the queued commands
   * @since 1.2.0
   */
  exec(): Returns<M, Reply<S>[] | null>;

  /**
   * Starts a transaction: the commands that follow are queued until EXEC.
   *
   * `MULTI` Time: O(1)
   * @since 1.2.0
   */
  multi(): Returns<M, 'OK'>;

  /**
   * Stops watching all keys.
   *
   * `UNWATCH` Time: O(N) for N watched keys
   * @since 2.2.0
   */
  unwatch(): Returns<M, 'OK'>;

  /**
   * Makes the next EXEC fail if any of the keys changes before it.
   *
   * `WATCH <key> [<key> ...]` Time: O(1) for each key
   * @since 2.2.0
   */
  watch(keys: List<Value>): Returns<M, 'OK'>;
}

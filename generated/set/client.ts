// Generated from commands/set/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type { Given, If, List, Mode, Numeric, Returns, Unless, Value } from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  sadd: { words: ['SADD'], parts: ['key', { argument: 'members', list: 'plain' }] },
  scard: { words: ['SCARD'], parts: ['key'] },
  sdiff: { words: ['SDIFF'], parts: [{ argument: 'keys', list: 'plain' }] },
  sdiffstore: { words: ['SDIFFSTORE'], parts: ['destination', { argument: 'keys', list: 'plain' }] },
  sinter: { words: ['SINTER'], parts: [{ argument: 'keys', list: 'plain' }] },
  sintercard: {
    words: ['SINTERCARD'],
    parts: [
      { argument: 'keys', list: 'plain', counted: true },
      { option: 'limit', token: 'LIMIT', optional: true },
    ],
  },
  sinterstore: { words: ['SINTERSTORE'], parts: ['destination', { argument: 'keys', list: 'plain' }] },
  sismember: { words: ['SISMEMBER'], parts: ['key', 'member'] },
  smembers: { words: ['SMEMBERS'], parts: ['key'] },
  smismember: { words: ['SMISMEMBER'], parts: ['key', { argument: 'members', list: 'plain' }] },
  smove: { words: ['SMOVE'], parts: ['source', 'destination', 'member'] },
  spop: { words: ['SPOP'], parts: ['key', { option: 'count', optional: true }] },
  srandmember: { words: ['SRANDMEMBER'], parts: ['key', { option: 'count', optional: true }] },
  srem: { words: ['SREM'], parts: ['key', { argument: 'members', list: 'plain' }] },
  sscan: {
    words: ['SSCAN'],
    parts: [
      'key',
      'cursor',
      { option: 'match', token: 'MATCH', optional: true },
      { option: 'count', token: 'COUNT', optional: true },
    ],
  },
  sunion: { words: ['SUNION'], parts: [{ argument: 'keys', list: 'plain' }] },
  sunionstore: { words: ['SUNIONSTORE'], parts: ['destination', { argument: 'keys', list: 'plain' }] },
};

export type SintercardOptions = {
  readonly limit?: Numeric | undefined;
};

export type SpopOptions = {
  /** @since 3.2.0 */
  readonly count?: Numeric | undefined;
};

export type SrandmemberOptions = {
  /** @since 2.6.0 */
  readonly count?: Numeric | undefined;
};

export type SscanOptions = {
  /** `MATCH <pattern>` */
  readonly match?: Value | undefined;
  readonly count?: Numeric | undefined;
};

export interface SetCommands<S, M extends Mode> {
  /**
   * Adds members to a set, creating it if it is missing.
   *
   * `SADD <key> <member> [<member> ...]` Time: O(N) for N members given
   * @since 1.0.0
   */
  sadd(key: Value, members: List<Value>): Returns<M, number>;

  /**
   * Counts the members of a set.
   *
   * `SCARD <key>` Time: O(1)
   * @since 1.0.0
   */
  scard(key: Value): Returns<M, number>;

  /**
   * Lists the members of the first set that are in none of the others.
   *
   * `SDIFF <key> [<key> ...]` Time: O(N) for N members in all the sets
   * @since 1.0.0
   */
  sdiff(keys: List<Value>): Returns<M, S[]>;

  /**
   * Stores the members of the first set that are in none of the others.
   *
   * `SDIFFSTORE <destination> <key> [<key> ...]` Time: O(N) for N members in all the sets
   * @since 1.0.0
   */
  sdiffstore(destination: Value, keys: List<Value>): Returns<M, number>;

  /**
   * Lists the members that are in all of the sets.
   *
   * `SINTER <key> [<key> ...]` Time: O(N*M) for M sets, the smallest of N members
   * @since 1.0.0
   */
  sinter(keys: List<Value>): Returns<M, S[]>;

  /**
   * Counts the members that are in all of the sets.
   *
   * `SINTERCARD <numkeys> <key> [<key> ...] [LIMIT <limit>]` Time: O(N*M) for M sets, the smallest of N members
   * @since 7.0.0
   */
  sintercard(keys: List<Value>, options?: SintercardOptions): Returns<M, number>;

  /**
   * Stores the members that are in all of the sets.
   *
   * `SINTERSTORE <destination> <key> [<key> ...]` Time: O(N*M) for M sets, the smallest of N members
   * @since 1.0.0
   */
  sinterstore(destination: Value, keys: List<Value>): Returns<M, number>;

  /**
   * Says whether a value is in a set.
   *
   * `SISMEMBER <key> <member>` Time: O(1)
   * @since 1.0.0
   */
  sismember(key: Value, member: Value): Returns<M, 1 | 0>;

  /**
   * Lists the members of a set.
   *
   * `SMEMBERS <key>` Time: O(N) for N members
   * @since 1.0.0
   */
  smembers(key: Value): Returns<M, S[]>;

  /**
   * Says for each of several values whether it is in a set.
   *
   * `SMISMEMBER <key> <member> [<member> ...]` Time: O(N) for N values
   * @since 6.2.0
   */
  smismember(key: Value, members: List<Value>): Returns<M, (1 | 0)[]>;

  /**
   * Moves a member from one set to another.
   *
   * `SMOVE <source> <destination> <member>` Time: O(1)
   * @since 1.0.0
   */
  smove(source: Value, destination: Value, member: Value): Returns<M, 1 | 0>;

  /**
   * Removes random members from a set and returns them.
   *
   * `SPOP <key> [<count>]` Time: O(N) for N members returned
   * @since 1.0.0
   */
  spop<const O extends Given<O, SpopOptions>>(
    key: Value,
    ...options: O
  ): Returns<M, Unless<O, 'count', null | S> | If<O, 'count', S[]>>;

  /**
   * Picks random members of a set. With a negative count they may repeat.
   *
   * `SRANDMEMBER <key> [<count>]` Time: O(N) for N members returned
   * @since 1.0.0
   */
  srandmember<const O extends Given<O, SrandmemberOptions>>(
    key: Value,
    ...options: O
  ): Returns<M, Unless<O, 'count', null | S> | If<O, 'count', S[]>>;

  /**
   * Removes members from a set. The key goes with the last one.
   *
   * `SREM <key> <member> [<member> ...]` Time: O(N) for N members given
   * @since 1.0.0
   */
  srem(key: Value, members: List<Value>): Returns<M, number>;

  /**
   * Walks through the members of a set, a few for each call.
   *
   * `SSCAN <key> <cursor> [MATCH <pattern>] [COUNT <count>]` Time: O(1) a call, O(N) for a whole walk over N members
   * @since 2.8.0
   */
  sscan(key: Value, cursor: Value, options?: SscanOptions): Returns<M, [S, S[]]>;

  /**
   * Lists the members that are in any of the sets.
   *
   * `SUNION <key> [<key> ...]` Time: O(N) for N members in all the sets
   * @since 1.0.0
   */
  sunion(keys: List<Value>): Returns<M, S[]>;

  /**
   * Stores the members that are in any of the sets.
   *
   * `SUNIONSTORE <destination> <key> [<key> ...]` Time: O(N) for N members in all the sets
   * @since 1.0.0
   */
  sunionstore(destination: Value, keys: List<Value>): Returns<M, number>;
}

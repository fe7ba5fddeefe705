// Generated from commands/sorted-set/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type {
  AtMostOne,
  Given,
  Has,
  If,
  Lacks,
  List,
  Mode,
  Numeric,
  Returns,
  Unless,
  Value,
} from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  bzmpop: {
    words: ['BZMPOP'],
    parts: [
      'timeout',
      { argument: 'keys', list: 'plain', counted: true },
      { argument: 'where', choices: ['MIN', 'MAX'] },
      { option: 'count', token: 'COUNT', optional: true },
    ],
  },
  bzpopmax: { words: ['BZPOPMAX'], parts: [{ argument: 'keys', list: 'plain' }, 'timeout'] },
  bzpopmin: { words: ['BZPOPMIN'], parts: [{ argument: 'keys', list: 'plain' }, 'timeout'] },
  zadd: {
    words: ['ZADD'],
    parts: [
      'key',
      { option: 'nx', token: 'NX', optional: true, flag: true },
      { option: 'xx', token: 'XX', optional: true, flag: true },
      { option: 'gt', token: 'GT', optional: true, flag: true },
      { option: 'lt', token: 'LT', optional: true, flag: true },
      { option: 'ch', token: 'CH', optional: true, flag: true },
      { option: 'incr', token: 'INCR', optional: true, flag: true },
      { argument: 'data', tuple: ['score', 'member'], list: 'plain' },
    ],
  },
  zcard: { words: ['ZCARD'], parts: ['key'] },
  zcount: { words: ['ZCOUNT'], parts: ['key', 'min', 'max'] },
  zdiff: {
    words: ['ZDIFF'],
    parts: [
      { argument: 'keys', list: 'plain', counted: true },
      { option: 'withscores', token: 'WITHSCORES', optional: true, flag: true },
    ],
  },
  zdiffstore: { words: ['ZDIFFSTORE'], parts: ['destination', { argument: 'keys', list: 'plain', counted: true }] },
  zincrby: { words: ['ZINCRBY'], parts: ['key', 'increment', 'member'] },
  zinter: {
    words: ['ZINTER'],
    parts: [
      { argument: 'keys', list: 'plain', counted: true },
      { option: 'weights', token: 'WEIGHTS', optional: true, list: 'plain' },
      { option: 'aggregate', token: 'AGGREGATE', optional: true, choices: ['SUM', 'MIN', 'MAX'] },
      { option: 'withscores', token: 'WITHSCORES', optional: true, flag: true },
    ],
  },
  zintercard: {
    words: ['ZINTERCARD'],
    parts: [
      { argument: 'keys', list: 'plain', counted: true },
      { option: 'limit', token: 'LIMIT', optional: true },
    ],
  },
  zinterstore: {
    words: ['ZINTERSTORE'],
    parts: [
      'destination',
      { argument: 'keys', list: 'plain', counted: true },
      { option: 'weights', token: 'WEIGHTS', optional: true, list: 'plain' },
      { option: 'aggregate', token: 'AGGREGATE', optional: true, choices: ['SUM', 'MIN', 'MAX'] },
    ],
  },
  zlexcount: { words: ['ZLEXCOUNT'], parts: ['key', 'min', 'max'] },
  zmpop: {
    words: ['ZMPOP'],
    parts: [
      { argument: 'keys', list: 'plain', counted: true },
      { argument: 'where', choices: ['MIN', 'MAX'] },
      { option: 'count', token: 'COUNT', optional: true },
    ],
  },
  zmscore: { words: ['ZMSCORE'], parts: ['key', { argument: 'members', list: 'plain' }] },
  zpopmax: { words: ['ZPOPMAX'], parts: ['key', { option: 'count', optional: true }] },
  zpopmin: { words: ['ZPOPMIN'], parts: ['key', { option: 'count', optional: true }] },
  zrandmember: {
    words: ['ZRANDMEMBER'],
    parts: [
      'key',
      { together: [{ option: 'count' }, { option: 'withscores', token: 'WITHSCORES', optional: true, flag: true }] },
    ],
  },
  zrange: {
    words: ['ZRANGE'],
    parts: [
      'key',
      'start',
      'stop',
      {
        together: [
          {
            oneOf: [
              [{ option: 'byscore', token: 'BYSCORE', flag: true }],
              [{ option: 'bylex', token: 'BYLEX', flag: true }],
            ],
          },
        ],
      },
      { option: 'rev', token: 'REV', optional: true, flag: true },
      { option: 'limit', token: 'LIMIT', optional: true, tuple: ['offset', 'count'] },
      { option: 'withscores', token: 'WITHSCORES', optional: true, flag: true },
    ],
  },
  zrangebylex: {
    words: ['ZRANGEBYLEX'],
    parts: ['key', 'min', 'max', { option: 'limit', token: 'LIMIT', optional: true, tuple: ['offset', 'count'] }],
  },
  zrangebyscore: {
    words: ['ZRANGEBYSCORE'],
    parts: [
      'key',
      'min',
      'max',
      { option: 'withscores', token: 'WITHSCORES', optional: true, flag: true },
      { option: 'limit', token: 'LIMIT', optional: true, tuple: ['offset', 'count'] },
    ],
  },
  zrangestore: {
    words: ['ZRANGESTORE'],
    parts: [
      'dst',
      'src',
      'min',
      'max',
      {
        together: [
          {
            oneOf: [
              [{ option: 'byscore', token: 'BYSCORE', flag: true }],
              [{ option: 'bylex', token: 'BYLEX', flag: true }],
            ],
          },
        ],
      },
      { option: 'rev', token: 'REV', optional: true, flag: true },
      { option: 'limit', token: 'LIMIT', optional: true, tuple: ['offset', 'count'] },
    ],
  },
  zrank: {
    words: ['ZRANK'],
    parts: ['key', 'member', { option: 'withscore', token: 'WITHSCORE', optional: true, flag: true }],
  },
  zrem: { words: ['ZREM'], parts: ['key', { argument: 'members', list: 'plain' }] },
  zremrangebylex: { words: ['ZREMRANGEBYLEX'], parts: ['key', 'min', 'max'] },
  zremrangebyrank: { words: ['ZREMRANGEBYRANK'], parts: ['key', 'start', 'stop'] },
  zremrangebyscore: { words: ['ZREMRANGEBYSCORE'], parts: ['key', 'min', 'max'] },
  zrevrange: {
    words: ['ZREVRANGE'],
    parts: ['key', 'start', 'stop', { option: 'withscores', token: 'WITHSCORES', optional: true, flag: true }],
  },
  zrevrangebylex: {
    words: ['ZREVRANGEBYLEX'],
    parts: ['key', 'max', 'min', { option: 'limit', token: 'LIMIT', optional: true, tuple: ['offset', 'count'] }],
  },
  zrevrangebyscore: {
    words: ['ZREVRANGEBYSCORE'],
    parts: [
      'key',
      'max',
      'min',
      { option: 'withscores', token: 'WITHSCORES', optional: true, flag: true },
      { option: 'limit', token: 'LIMIT', optional: true, tuple: ['offset', 'count'] },
    ],
  },
  zrevrank: {
    words: ['ZREVRANK'],
    parts: ['key', 'member', { option: 'withscore', token: 'WITHSCORE', optional: true, flag: true }],
  },
  zscan: {
    words: ['ZSCAN'],
    parts: [
      'key',
      'cursor',
      { option: 'match', token: 'MATCH', optional: true },
      { option: 'count', token: 'COUNT', optional: true },
    ],
  },
  zscore: { words: ['ZSCORE'], parts: ['key', 'member'] },
  zunion: {
    words: ['ZUNION'],
    parts: [
      { argument: 'keys', list: 'plain', counted: true },
      { option: 'weights', token: 'WEIGHTS', optional: true, list: 'plain' },
      { option: 'aggregate', token: 'AGGREGATE', optional: true, choices: ['SUM', 'MIN', 'MAX'] },
      { option: 'withscores', token: 'WITHSCORES', optional: true, flag: true },
    ],
  },
  zunionstore: {
    words: ['ZUNIONSTORE'],
    parts: [
      'destination',
      { argument: 'keys', list: 'plain', counted: true },
      { option: 'weights', token: 'WEIGHTS', optional: true, list: 'plain' },
      { option: 'aggregate', token: 'AGGREGATE', optional: true, choices: ['SUM', 'MIN', 'MAX'] },
    ],
  },
};

export type BzmpopOptions = {
  readonly count?: Numeric | undefined;
};

export type ZaddOptions = {
  readonly nx?: boolean | undefined;
  readonly xx?: boolean | undefined;
  readonly gt?: boolean | undefined;
  readonly lt?: boolean | undefined;
  /** @since 3.0.2 */
  readonly ch?: boolean | undefined;
  /** @since 3.0.2 */
  readonly incr?: boolean | undefined;
};

export type ZdiffOptions = {
  readonly withscores?: boolean | undefined;
};

export type ZinterOptions = {
  /** `WEIGHTS <weight> [<weight> ...]` */
  readonly weights?: List<Numeric> | undefined;
  readonly aggregate?: 'sum' | 'min' | 'max' | undefined;
  readonly withscores?: boolean | undefined;
};

export type ZintercardOptions = {
  readonly limit?: Numeric | undefined;
};

export type ZinterstoreOptions = {
  /** `WEIGHTS <weight> [<weight> ...]` */
  readonly weights?: List<Numeric> | undefined;
  readonly aggregate?: 'sum' | 'min' | 'max' | undefined;
};

export type ZmpopOptions = {
  readonly count?: Numeric | undefined;
};

export type ZpopmaxOptions = {
  readonly count?: Numeric | undefined;
};

export type ZpopminOptions = {
  readonly count?: Numeric | undefined;
};

export type ZrandmemberOptions = {
  readonly count?: Numeric | undefined;
  readonly withscores?: boolean | undefined;
} & (Lacks<'count' | 'withscores'> | Has<'count'>);

export type ZrangeOptions = {
  readonly byscore?: boolean | undefined;
  readonly bylex?: boolean | undefined;
  /** @since 6.2.0 */
  readonly rev?: boolean | undefined;
  /** @since 6.2.0 */
  readonly limit?: readonly [offset: Numeric, count: Numeric] | undefined;
  readonly withscores?: boolean | undefined;
} & AtMostOne<'byscore' | 'bylex'>;

export type ZrangebylexOptions = {
  readonly limit?: readonly [offset: Numeric, count: Numeric] | undefined;
};

export type ZrangebyscoreOptions = {
  /** @since 2.0.0 */
  readonly withscores?: boolean | undefined;
  readonly limit?: readonly [offset: Numeric, count: Numeric] | undefined;
};

export type ZrangestoreOptions = {
  readonly byscore?: boolean | undefined;
  readonly bylex?: boolean | undefined;
  readonly rev?: boolean | undefined;
  readonly limit?: readonly [offset: Numeric, count: Numeric] | undefined;
} & AtMostOne<'byscore' | 'bylex'>;

export type ZrankOptions = {
  readonly withscore?: boolean | undefined;
};

export type ZrevrangeOptions = {
  readonly withscores?: boolean | undefined;
};

export type ZrevrangebylexOptions = {
  readonly limit?: readonly [offset: Numeric, count: Numeric] | undefined;
};

export type ZrevrangebyscoreOptions = {
  readonly withscores?: boolean | undefined;
  readonly limit?: readonly [offset: Numeric, count: Numeric] | undefined;
};

export type ZrevrankOptions = {
  readonly withscore?: boolean | undefined;
};

export type ZscanOptions = {
  /** `MATCH <pattern>` */
  readonly match?: Value | undefined;
  readonly count?: Numeric | undefined;
};

export type ZunionOptions = {
  /** `WEIGHTS <weight> [<weight> ...]` */
  readonly weights?: List<Numeric> | undefined;
  readonly aggregate?: 'sum' | 'min' | 'max' | undefined;
  readonly withscores?: boolean | undefined;
};

export type ZunionstoreOptions = {
  /** `WEIGHTS <weight> [<weight> ...]` */
  readonly weights?: List<Numeric> | undefined;
  readonly aggregate?: 'sum' | 'min' | 'max' | undefined;
};

export interface SortedSetCommands<S, M extends Mode> {
  /**
   * Removes and returns members from one end of the first sorted set that has any, or waits for some.
   *
   * `BZMPOP <timeout> <numkeys> <key> [<key> ...] (MIN|MAX) [COUNT <count>]` Time: O(K + log N + M) for K keys and M members removed from a set of N
   * @since 7.0.0
   */
  bzmpop(
    timeout: Numeric,
    keys: List<Value>,
    where: 'min' | 'max',
    options?: BzmpopOptions,
  ): Returns<M, [S, [S, number][]] | null>;

  /**
   * Removes and returns the member with the highest score from the first sorted set that has one, or waits for one.
   *
   * `BZPOPMAX <key> [<key> ...] <timeout>` Time: O(K + log N) for K keys and a set of N
   * @since 5.0.0
   */
  bzpopmax(keys: List<Value>, timeout: Numeric): Returns<M, [S, S, number] | null>;

  /**
   * Removes and returns the member with the lowest score from the first sorted set that has one, or waits for one.
   *
   * `BZPOPMIN <key> [<key> ...] <timeout>` Time: O(K + log N) for K keys and a set of N
   * @since 5.0.0
   */
  bzpopmin(keys: List<Value>, timeout: Numeric): Returns<M, [S, S, number] | null>;

  /**
   * Adds members to a sorted set, or changes their scores.
   *
   * `ZADD <key> [NX|XX] [GT|LT] [CH] [INCR] <score> <member> [<score> <member> ...]` Time: O(log N) for each member given, in a set of N
   * @since 1.2.0
   */
  zadd<const O extends Given<O, ZaddOptions>>(
    key: Value,
    data: readonly (readonly [score: Numeric, member: Value])[],
    ...options: O
  ): Returns<
    M,
    Unless<O, 'incr', number> | If<O, 'incr', number> | If<O, 'incr', If<O, 'nx' | 'xx' | 'gt' | 'lt', null>>
  >;

  /**
   * Counts the members of a sorted set.
   *
   * `ZCARD <key>` Time: O(1)
   * @since 1.2.0
   */
  zcard(key: Value): Returns<M, number>;

  /**
   * Counts the members whose scores lie in a range.
   *
   * `ZCOUNT <key> <min> <max>` Time: O(log N) in a set of N
   * @since 2.0.0
   */
  zcount(key: Value, min: Value, max: Value): Returns<M, number>;

  /**
   * Finds the members of the first sorted set that none of the others has.
   *
   * `ZDIFF <numkeys> <key> [<key> ...] [WITHSCORES]` Time: O(L + N log N) for L members given, N of them in the first set
   * @since 6.2.0
   */
  zdiff<const O extends Given<O, ZdiffOptions>>(
    keys: List<Value>,
    ...options: O
  ): Returns<M, Unless<O, 'withscores', S[]> | If<O, 'withscores', [S, number][]>>;

  /**
   * Stores the members of the first sorted set that none of the others has.
   *
   * `ZDIFFSTORE <destination> <numkeys> <key> [<key> ...]` Time: O(L + N log N) for L members given, N of them in the first set
   * @since 6.2.0
   */
  zdiffstore(destination: Value, keys: List<Value>): Returns<M, number>;

  /**
   * Adds to the score of a member. A missing member counts as 0.
   *
   * `ZINCRBY <key> <increment> <member>` Time: O(log N) in a set of N
   * @since 1.2.0
   */
  zincrby(key: Value, increment: Numeric, member: Value): Returns<M, number>;

  /**
   * Finds the members that sorted sets and sets all share, combining their scores.
   *
   * `ZINTER <numkeys> <key> [<key> ...] [WEIGHTS <weight> [<weight> ...]] [AGGREGATE (SUM|MIN|MAX)] [WITHSCORES]` Time: O(N*K + M log M) for K sets, the smallest of N members, and M in the result
   * @since 6.2.0
   */
  zinter<const O extends Given<O, ZinterOptions>>(
    keys: List<Value>,
    ...options: O
  ): Returns<M, Unless<O, 'withscores', S[]> | If<O, 'withscores', [S, number][]>>;

  /**
   * Counts the members that sorted sets and sets all share.
   *
   * `ZINTERCARD <numkeys> <key> [<key> ...] [LIMIT <limit>]` Time: O(N*K) for K sets, the smallest of N members
   * @since 7.0.0
   */
  zintercard(keys: List<Value>, options?: ZintercardOptions): Returns<M, number>;

  /**
   * Stores the intersection of sorted sets and sets.
   *
   * `ZINTERSTORE <destination> <numkeys> <key> [<key> ...] [WEIGHTS <weight> [<weight> ...]] [AGGREGATE (SUM|MIN|MAX)]` Time: O(N*K + M log M) for K sets, the smallest of N members, and M in the result
   * @since 2.0.0
   */
  zinterstore(destination: Value, keys: List<Value>, options?: ZinterstoreOptions): Returns<M, number>;

  /**
   * Counts the members between two strings, where all scores are equal.
   *
   * `ZLEXCOUNT <key> <min> <max>` Time: O(log N) in a set of N
   * @since 2.8.9
   */
  zlexcount(key: Value, min: Value, max: Value): Returns<M, number>;

  /**
   * Removes and returns members from one end of the first sorted set that has any.
   *
   * `ZMPOP <numkeys> <key> [<key> ...] (MIN|MAX) [COUNT <count>]` Time: O(K + log N + M) for K keys and M members removed from a set of N
   * @since 7.0.0
   */
  zmpop(keys: List<Value>, where: 'min' | 'max', options?: ZmpopOptions): Returns<M, [S, [S, number][]] | null>;

  /**
   * Reads the scores of several members.
   *
   * `ZMSCORE <key> <member> [<member> ...]` Time: O(N) for N members given
   * @since 6.2.0
   */
  zmscore(key: Value, members: List<Value>): Returns<M, (number | null)[]>;

  /**
   * Removes and returns the members with the highest scores.
   *
   * `ZPOPMAX <key> [<count>]` Time: O(log N + M) for M members removed, in a set of N
   * @since 5.0.0
   */
  zpopmax<const O extends Given<O, ZpopmaxOptions>>(
    key: Value,
    ...options: O
  ): Returns<M, Unless<O, 'count', [S, number] | []> | If<O, 'count', [S, number][]>>;

  /**
   * Removes and returns the members with the lowest scores.
   *
   * `ZPOPMIN <key> [<count>]` Time: O(log N + M) for M members removed, in a set of N
   * @since 5.0.0
   */
  zpopmin<const O extends Given<O, ZpopminOptions>>(
    key: Value,
    ...options: O
  ): Returns<M, Unless<O, 'count', [S, number] | []> | If<O, 'count', [S, number][]>>;

  /**
   * Picks members at random.
   *
   * `ZRANDMEMBER <key> [<count> [WITHSCORES]]` Time: O(M log N) for M members returned, from a set of N
   * @since 6.2.0
   */
  zrandmember<const O extends Given<O, ZrandmemberOptions>>(
    key: Value,
    ...options: O
  ): Returns<
    M,
    Unless<O, 'count', S | null> | If<O, 'count', Unless<O, 'withscores', S[]>> | If<O, 'withscores', [S, number][]>
  >;

  /**
   * Reads a range of members by rank, by score or by their bytes, in either direction.
   *
   * `ZRANGE <key> <start> <stop> [BYSCORE|BYLEX] [REV] [LIMIT <offset> <count>] [WITHSCORES]` Time: O(log N + M) for M members returned, in a set of N
   * @since 1.2.0
   */
  zrange<const O extends Given<O, ZrangeOptions>>(
    key: Value,
    start: Value,
    stop: Value,
    ...options: O
  ): Returns<M, Unless<O, 'withscores', S[]> | If<O, 'withscores', [S, number][]>>;

  /**
   * Reads the members between two strings, where all scores are equal.
   *
   * `ZRANGEBYLEX <key> <min> <max> [LIMIT <offset> <count>]` Time: O(log N + M) for M members returned, in a set of N
   * @since 2.8.9
   * @deprecated Since 6.2.0. Use `ZRANGE` with `BYLEX`.
   */
  zrangebylex(key: Value, min: Value, max: Value, options?: ZrangebylexOptions): Returns<M, S[]>;

  /**
   * Reads the members whose scores lie in a range, lowest first.
   *
   * `ZRANGEBYSCORE <key> <min> <max> [WITHSCORES] [LIMIT <offset> <count>]` Time: O(log N + M) for M members returned, in a set of N
   * @since 1.0.5
   * @deprecated Since 6.2.0. Use `ZRANGE` with `BYSCORE`.
   */
  zrangebyscore<const O extends Given<O, ZrangebyscoreOptions>>(
    key: Value,
    min: Value,
    max: Value,
    ...options: O
  ): Returns<M, Unless<O, 'withscores', S[]> | If<O, 'withscores', [S, number][]>>;

  /**
   * Stores a range of one sorted set as another.
   *
   * `ZRANGESTORE <dst> <src> <min> <max> [BYSCORE|BYLEX] [REV] [LIMIT <offset> <count>]` Time: O(log N + M log M) for M members stored, from a set of N
   * @since 6.2.0
   */
  zrangestore(dst: Value, src: Value, min: Value, max: Value, options?: ZrangestoreOptions): Returns<M, number>;

  /**
   * Gives the place of a member, counting from 0 at the lowest score.
   *
   * `ZRANK <key> <member> [WITHSCORE]` Time: O(log N) in a set of N
   * @since 2.0.0
   */
  zrank<const O extends Given<O, ZrankOptions>>(
    key: Value,
    member: Value,
    ...options: O
  ): Returns<M, Unless<O, 'withscore', number | null> | If<O, 'withscore', [number, number] | null>>;

  /**
   * Removes members from a sorted set, and the key with the last of them.
   *
   * `ZREM <key> <member> [<member> ...]` Time: O(log N) for each member given, in a set of N
   * @since 1.2.0
   */
  zrem(key: Value, members: List<Value>): Returns<M, number>;

  /**
   * Removes the members between two strings, where all scores are equal.
   *
   * `ZREMRANGEBYLEX <key> <min> <max>` Time: O(log N + M) for M members removed, in a set of N
   * @since 2.8.9
   */
  zremrangebylex(key: Value, min: Value, max: Value): Returns<M, number>;

  /**
   * Removes the members between two ranks, both included.
   *
   * `ZREMRANGEBYRANK <key> <start> <stop>` Time: O(log N + M) for M members removed, in a set of N
   * @since 2.0.0
   */
  zremrangebyrank(key: Value, start: Numeric, stop: Numeric): Returns<M, number>;

  /**
   * Removes the members whose scores lie in a range.
   *
   * `ZREMRANGEBYSCORE <key> <min> <max>` Time: O(log N + M) for M members removed, in a set of N
   * @since 1.2.0
   */
  zremrangebyscore(key: Value, min: Value, max: Value): Returns<M, number>;

  /**
   * Reads the members between two ranks, counting from the highest score.
   *
   * `ZREVRANGE <key> <start> <stop> [WITHSCORES]` Time: O(log N + M) for M members returned, in a set of N
   * @since 1.2.0
   * @deprecated Since 6.2.0. Use `ZRANGE` with `REV`.
   */
  zrevrange<const O extends Given<O, ZrevrangeOptions>>(
    key: Value,
    start: Numeric,
    stop: Numeric,
    ...options: O
  ): Returns<M, Unless<O, 'withscores', S[]> | If<O, 'withscores', [S, number][]>>;

  /**
   * Reads the members between two strings, last first, where all scores are equal.
   *
   * `ZREVRANGEBYLEX <key> <max> <min> [LIMIT <offset> <count>]` Time: O(log N + M) for M members returned, in a set of N
   * @since 2.8.9
   * @deprecated Since 6.2.0. Use `ZRANGE` with `BYLEX` and `REV`.
   */
  zrevrangebylex(key: Value, max: Value, min: Value, options?: ZrevrangebylexOptions): Returns<M, S[]>;

  /**
   * Reads the members whose scores lie in a range, highest first.
   *
   * `ZREVRANGEBYSCORE <key> <max> <min> [WITHSCORES] [LIMIT <offset> <count>]` Time: O(log N + M) for M members returned, in a set of N
   * @since 2.2.0
   * @deprecated Since 6.2.0. Use `ZRANGE` with `BYSCORE` and `REV`.
   */
  zrevrangebyscore<const O extends Given<O, ZrevrangebyscoreOptions>>(
    key: Value,
    max: Value,
    min: Value,
    ...options: O
  ): Returns<M, Unless<O, 'withscores', S[]> | If<O, 'withscores', [S, number][]>>;

  /**
   * Gives the place of a member, counting from 0 at the highest score.
   *
   * `ZREVRANK <key> <member> [WITHSCORE]` Time: O(log N) in a set of N
   * @since 2.0.0
   */
  zrevrank<const O extends Given<O, ZrevrankOptions>>(
    key: Value,
    member: Value,
    ...options: O
  ): Returns<M, Unless<O, 'withscore', number | null> | If<O, 'withscore', [number, number] | null>>;

  /**
   * Walks through the members of a sorted set and their scores, a few for each call.
   *
   * `ZSCAN <key> <cursor> [MATCH <pattern>] [COUNT <count>]` Time: O(1) a call, O(N) for a whole walk over N members
   * @since 2.8.0
   */
  zscan(key: Value, cursor: Value, options?: ZscanOptions): Returns<M, [S, S[]]>;

  /**
   * Reads the score of a member.
   *
   * `ZSCORE <key> <member>` Time: O(1)
   * @since 1.2.0
   */
  zscore(key: Value, member: Value): Returns<M, number | null>;

  /**
   * Merges sorted sets and sets, combining the scores of shared members.
   *
   * `ZUNION <numkeys> <key> [<key> ...] [WEIGHTS <weight> [<weight> ...]] [AGGREGATE (SUM|MIN|MAX)] [WITHSCORES]` Time: O(N log M) for N members given and M in the result
   * @since 6.2.0
   */
  zunion<const O extends Given<O, ZunionOptions>>(
    keys: List<Value>,
    ...options: O
  ): Returns<M, Unless<O, 'withscores', S[]> | If<O, 'withscores', [S, number][]>>;

  /**
   * Stores the union of sorted sets and sets.
   *
   * `ZUNIONSTORE <destination> <numkeys> <key> [<key> ...] [WEIGHTS <weight> [<weight> ...]] [AGGREGATE (SUM|MIN|MAX)]` Time: O(N log M) for N members given and M in the result
   * @since 2.0.0
   */
  zunionstore(destination: Value, keys: List<Value>, options?: ZunionstoreOptions): Returns<M, number>;
}

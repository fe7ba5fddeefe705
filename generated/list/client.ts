// Generated from commands/list/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type { Given, If, List, Mode, Numeric, Returns, Unless, Value } from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  blmove: {
    words: ['BLMOVE'],
    parts: [
      'source',
      'destination',
      { argument: 'wherefrom', choices: ['LEFT', 'RIGHT'] },
      { argument: 'whereto', choices: ['LEFT', 'RIGHT'] },
      'timeout',
    ],
  },
  blmpop: {
    words: ['BLMPOP'],
    parts: [
      'timeout',
      { argument: 'keys', list: 'plain', counted: true },
      { argument: 'where', choices: ['LEFT', 'RIGHT'] },
      { option: 'count', token: 'COUNT', optional: true },
    ],
  },
  blpop: { words: ['BLPOP'], parts: [{ argument: 'keys', list: 'plain' }, 'timeout'] },
  brpop: { words: ['BRPOP'], parts: [{ argument: 'keys', list: 'plain' }, 'timeout'] },
  brpoplpush: { words: ['BRPOPLPUSH'], parts: ['source', 'destination', 'timeout'] },
  lindex: { words: ['LINDEX'], parts: ['key', 'index'] },
  linsert: {
    words: ['LINSERT'],
    parts: ['key', { argument: 'where', choices: ['BEFORE', 'AFTER'] }, 'pivot', 'element'],
  },
  llen: { words: ['LLEN'], parts: ['key'] },
  lmove: {
    words: ['LMOVE'],
    parts: [
      'source',
      'destination',
      { argument: 'wherefrom', choices: ['LEFT', 'RIGHT'] },
      { argument: 'whereto', choices: ['LEFT', 'RIGHT'] },
    ],
  },
  lmpop: {
    words: ['LMPOP'],
    parts: [
      { argument: 'keys', list: 'plain', counted: true },
      { argument: 'where', choices: ['LEFT', 'RIGHT'] },
      { option: 'count', token: 'COUNT', optional: true },
    ],
  },
  lpop: { words: ['LPOP'], parts: ['key', { option: 'count', optional: true }] },
  lpos: {
    words: ['LPOS'],
    parts: [
      'key',
      'element',
      { option: 'rank', token: 'RANK', optional: true },
      { option: 'count', token: 'COUNT', optional: true },
      { option: 'maxlen', token: 'MAXLEN', optional: true },
    ],
  },
  lpush: { words: ['LPUSH'], parts: ['key', { argument: 'elements', list: 'plain' }] },
  lpushx: { words: ['LPUSHX'], parts: ['key', { argument: 'elements', list: 'plain' }] },
  lrange: { words: ['LRANGE'], parts: ['key', 'start', 'stop'] },
  lrem: { words: ['LREM'], parts: ['key', 'count', 'element'] },
  lset: { words: ['LSET'], parts: ['key', 'index', 'element'] },
  ltrim: { words: ['LTRIM'], parts: ['key', 'start', 'stop'] },
  rpop: { words: ['RPOP'], parts: ['key', { option: 'count', optional: true }] },
  rpoplpush: { words: ['RPOPLPUSH'], parts: ['source', 'destination'] },
  rpush: { words: ['RPUSH'], parts: ['key', { argument: 'elements', list: 'plain' }] },
  rpushx: { words: ['RPUSHX'], parts: ['key', { argument: 'elements', list: 'plain' }] },
};

export type BlmpopOptions = {
  readonly count?: Numeric | undefined;
};

export type LmpopOptions = {
  readonly count?: Numeric | undefined;
};

export type LpopOptions = {
  /** @since 6.2.0 */
  readonly count?: Numeric | undefined;
};

export type LposOptions = {
  readonly rank?: Numeric | undefined;
  /** `COUNT <num-matches>` */
  readonly count?: Numeric | undefined;
  /** `MAXLEN <len>` */
  readonly maxlen?: Numeric | undefined;
};

export type RpopOptions = {
  /** @since 6.2.0 */
  readonly count?: Numeric | undefined;
};

export interface ListCommands<S, M extends Mode> {
  /**
   * Moves an element from an end of one list to an end of another, and waits if there is none.
   *
   * `BLMOVE <source> <destination> (LEFT|RIGHT) (LEFT|RIGHT) <timeout>` Time: O(1)
   * @since 6.2.0
   */
  blmove(
    source: Value,
    destination: Value,
    wherefrom: 'left' | 'right',
    whereto: 'left' | 'right',
    timeout: Numeric,
  ): Returns<M, S | null>;

  /**
   * Takes elements from one end of the first list that exists, and waits if none does.
   *
   * `BLMPOP <timeout> <numkeys> <key> [<key> ...] (LEFT|RIGHT) [COUNT <count>]` Time: O(N + M) for N keys and M elements taken
   * @since 7.0.0
   */
  blmpop(
    timeout: Numeric,
    keys: List<Value>,
    where: 'left' | 'right',
    options?: BlmpopOptions,
  ): Returns<M, [S, S[]] | null>;

  /**
   * Takes the leftmost element of the first list that exists, and waits if none does.
   *
   * `BLPOP <key> [<key> ...] <timeout>` Time: O(N) for N keys
   * @since 2.0.0
   */
  blpop(keys: List<Value>, timeout: Numeric): Returns<M, [S, S] | null>;

  /**
   * Takes the rightmost element of the first list that exists, and waits if none does.
   *
   * `BRPOP <key> [<key> ...] <timeout>` Time: O(N) for N keys
   * @since 2.0.0
   */
  brpop(keys: List<Value>, timeout: Numeric): Returns<M, [S, S] | null>;

  /**
   * Moves the rightmost element of one list to the left end of another, and waits if there is none.
   *
   * `BRPOPLPUSH <source> <destination> <timeout>` Time: O(1)
   * @since 2.2.0
   * @deprecated Since 6.2.0. Use `BLMOVE` with `RIGHT` and `LEFT`.
   */
  brpoplpush(source: Value, destination: Value, timeout: Numeric): Returns<M, S | null>;

  /**
   * Reads the element at an index. Negative indexes count from the right.
   *
   * `LINDEX <key> <index>` Time: O(N) for N elements between the index and the nearer end
   * @since 1.0.0
   */
  lindex(key: Value, index: Numeric): Returns<M, S | null>;

  /**
   * Adds an element next to the leftmost one that equals a pivot.
   *
   * `LINSERT <key> (BEFORE|AFTER) <pivot> <element>` Time: O(N) for N elements left of the pivot
   * @since 2.2.0
   */
  linsert(key: Value, where: 'before' | 'after', pivot: Value, element: Value): Returns<M, number | 0 | -1>;

  /**
   * Counts the elements of a list.
   *
   * `LLEN <key>` Time: O(1)
   * @since 1.0.0
   */
  llen(key: Value): Returns<M, number>;

  /**
   * Moves an element from an end of one list to an end of another, or of the same.
   *
   * `LMOVE <source> <destination> (LEFT|RIGHT) (LEFT|RIGHT)` Time: O(1)
   * @since 6.2.0
   */
  lmove(
    source: Value,
    destination: Value,
    wherefrom: 'left' | 'right',
    whereto: 'left' | 'right',
  ): Returns<M, S | null>;

  /**
   * Takes elements from one end of the first list that exists.
   *
   * `LMPOP <numkeys> <key> [<key> ...] (LEFT|RIGHT) [COUNT <count>]` Time: O(N + M) for N keys and M elements taken
   * @since 7.0.0
   */
  lmpop(keys: List<Value>, where: 'left' | 'right', options?: LmpopOptions): Returns<M, [S, S[]] | null>;

  /**
   * Takes elements from the left end of a list. An emptied list is deleted.
   *
   * `LPOP <key> [<count>]` Time: O(N) for N elements taken
   * @since 1.0.0
   */
  lpop<const O extends Given<O, LpopOptions>>(
    key: Value,
    ...options: O
  ): Returns<M, Unless<O, 'count', S | null> | If<O, 'count', S[] | null>>;

  /**
   * Finds the indexes of elements equal to a value.
   *
   * `LPOS <key> <element> [RANK <rank>] [COUNT <num-matches>] [MAXLEN <len>]` Time: O(N) for N elements looked at
   * @since 6.0.6
   */
  lpos<const O extends Given<O, LposOptions>>(
    key: Value,
    element: Value,
    ...options: O
  ): Returns<M, Unless<O, 'count', number | null> | If<O, 'count', number[]>>;

  /**
   * Adds elements one by one at the left end of a list, creating it if it is missing.
   *
   * `LPUSH <key> <element> [<element> ...]` Time: O(1) for each element
   * @since 1.0.0
   */
  lpush(key: Value, elements: List<Value>): Returns<M, number>;

  /**
   * Adds elements one by one at the left end of a list that exists.
   *
   * `LPUSHX <key> <element> [<element> ...]` Time: O(1) for each element
   * @since 2.2.0
   */
  lpushx(key: Value, elements: List<Value>): Returns<M, number>;

  /**
   * Reads the elements between two indexes, both included.
   *
   * `LRANGE <key> <start> <stop>` Time: O(S + N) for N elements returned, starting S from the nearer end
   * @since 1.0.0
   */
  lrange(key: Value, start: Numeric, stop: Numeric): Returns<M, S[]>;

  /**
   * Removes elements equal to a value: so many from the left, from the right if negative, or all if 0.
   *
   * `LREM <key> <count> <element>` Time: O(N) for N elements in the list
   * @since 1.0.0
   */
  lrem(key: Value, count: Numeric, element: Value): Returns<M, number>;

  /**
   * Replaces the element at an index. Negative indexes count from the right.
   *
   * `LSET <key> <index> <element>` Time: O(N) for N elements between the index and the nearer end
   * @since 1.0.0
   */
  lset(key: Value, index: Numeric, element: Value): Returns<M, 'OK'>;

  /**
   * Keeps only the elements between two indexes, both included. An emptied list is deleted.
   *
   * `LTRIM <key> <start> <stop>` Time: O(N) for N elements removed
   * @since 1.0.0
   */
  ltrim(key: Value, start: Numeric, stop: Numeric): Returns<M, 'OK'>;

  /**
   * Takes elements from the right end of a list. An emptied list is deleted.
   *
   * `RPOP <key> [<count>]` Time: O(N) for N elements taken
   * @since 1.0.0
   */
  rpop<const O extends Given<O, RpopOptions>>(
    key: Value,
    ...options: O
  ): Returns<M, Unless<O, 'count', S | null> | If<O, 'count', S[] | null>>;

  /**
   * Moves the rightmost element of one list to the left end of another, or of the same.
   *
   * `RPOPLPUSH <source> <destination>` Time: O(1)
   * @since 1.2.0
   * @deprecated Since 6.2.0. Use `LMOVE` with `RIGHT` and `LEFT`.
   */
  rpoplpush(source: Value, destination: Value): Returns<M, S | null>;

  /**
   * Adds elements one by one at the right end of a list, creating it if it is missing.
   *
   * `RPUSH <key> <element> [<element> ...]` Time: O(1) for each element
   * @since 1.0.0
   */
  rpush(key: Value, elements: List<Value>): Returns<M, number>;

  /**
   * Adds elements one by one at the right end of a list that exists.
   *
   * `RPUSHX <key> <element> [<element> ...]` Time: O(1) for each element
   * @since 2.2.0
   */
  rpushx(key: Value, elements: List<Value>): Returns<M, number>;
}

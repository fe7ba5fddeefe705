// Generated from commands/string/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type {
  AtMostOne,
  Given,
  If,
  List,
  Mode,
  Numeric,
  Pairs,
  Returns,
  Unless,
  Value,
} from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  append: { words: ['APPEND'], parts: ['key', 'value'] },
  decr: { words: ['DECR'], parts: ['key'] },
  decrby: { words: ['DECRBY'], parts: ['key', 'decrement'] },
  get: { words: ['GET'], parts: ['key'] },
  getdel: { words: ['GETDEL'], parts: ['key'] },
  getex: {
    words: ['GETEX'],
    parts: [
      'key',
      {
        together: [
          {
            oneOf: [
              [{ option: 'ex', token: 'EX' }],
              [{ option: 'px', token: 'PX' }],
              [{ option: 'exat', token: 'EXAT' }],
              [{ option: 'pxat', token: 'PXAT' }],
              [{ option: 'persist', token: 'PERSIST', flag: true }],
            ],
          },
        ],
      },
    ],
  },
  getrange: { words: ['GETRANGE'], parts: ['key', 'start', 'end'] },
  getset: { words: ['GETSET'], parts: ['key', 'value'] },
  incr: { words: ['INCR'], parts: ['key'] },
  incrby: { words: ['INCRBY'], parts: ['key', 'increment'] },
  incrbyfloat: { words: ['INCRBYFLOAT'], parts: ['key', 'increment'] },
  lcs: {
    words: ['LCS'],
    parts: [
      'key1',
      'key2',
      { option: 'len', token: 'LEN', optional: true, flag: true },
      { option: 'idx', token: 'IDX', optional: true, flag: true },
      { option: 'minmatchlen', token: 'MINMATCHLEN', optional: true },
      { option: 'withmatchlen', token: 'WITHMATCHLEN', optional: true, flag: true },
    ],
  },
  mget: { words: ['MGET'], parts: [{ argument: 'keys', list: 'plain' }] },
  mset: { words: ['MSET'], parts: [{ argument: 'data', tuple: ['key', 'value'], list: 'plain', keyed: true }] },
  msetnx: { words: ['MSETNX'], parts: [{ argument: 'data', tuple: ['key', 'value'], list: 'plain', keyed: true }] },
  psetex: { words: ['PSETEX'], parts: ['key', 'milliseconds', 'value'] },
  set: {
    words: ['SET'],
    parts: [
      'key',
      'value',
      {
        together: [
          { oneOf: [[{ option: 'nx', token: 'NX', flag: true }], [{ option: 'xx', token: 'XX', flag: true }]] },
        ],
      },
      { option: 'get', token: 'GET', optional: true, flag: true },
      {
        together: [
          {
            oneOf: [
              [{ option: 'ex', token: 'EX' }],
              [{ option: 'px', token: 'PX' }],
              [{ option: 'exat', token: 'EXAT' }],
              [{ option: 'pxat', token: 'PXAT' }],
              [{ option: 'keepttl', token: 'KEEPTTL', flag: true }],
            ],
          },
        ],
      },
    ],
  },
  setex: { words: ['SETEX'], parts: ['key', 'seconds', 'value'] },
  setnx: { words: ['SETNX'], parts: ['key', 'value'] },
  setrange: { words: ['SETRANGE'], parts: ['key', 'offset', 'value'] },
  strlen: { words: ['STRLEN'], parts: ['key'] },
  substr: { words: ['SUBSTR'], parts: ['key', 'start', 'end'] },
};

export type GetexOptions = {
  /** `EX <seconds>` */
  readonly ex?: Numeric | undefined;
  /** `PX <milliseconds>` */
  readonly px?: Numeric | undefined;
  /** `EXAT <unix-time-seconds>` */
  readonly exat?: Numeric | undefined;
  /** `PXAT <unix-time-milliseconds>` */
  readonly pxat?: Numeric | undefined;
  readonly persist?: boolean | undefined;
} & AtMostOne<'ex' | 'px' | 'exat' | 'pxat' | 'persist'>;

export type LcsOptions = {
  readonly len?: boolean | undefined;
  readonly idx?: boolean | undefined;
  /** `MINMATCHLEN <min-match-len>` */
  readonly minmatchlen?: Numeric | undefined;
  readonly withmatchlen?: boolean | undefined;
};

export type SetOptions = {
  readonly nx?: boolean | undefined;
  readonly xx?: boolean | undefined;
  /** @since 6.2.0 */
  readonly get?: boolean | undefined;
  /**
   * `EX <seconds>`
   * @since 2.6.12
   */
  readonly ex?: Numeric | undefined;
  /**
   * `PX <milliseconds>`
   * @since 2.6.12
   */
  readonly px?: Numeric | undefined;
  /**
   * `EXAT <unix-time-seconds>`
   * @since 6.2.0
   */
  readonly exat?: Numeric | undefined;
  /**
   * `PXAT <unix-time-milliseconds>`
   * @since 6.2.0
   */
  readonly pxat?: Numeric | undefined;
  /** @since 6.0.0 */
  readonly keepttl?: boolean | undefined;
} & AtMostOne<'nx' | 'xx'> &
  AtMostOne<'ex' | 'px' | 'exat' | 'pxat' | 'keepttl'>;

export interface StringCommands<S, M extends Mode> {
  /**
   * Adds bytes to the end of a string, creating it if it is missing.
   *
   * `APPEND <key> <value>` Time: O(1) amortised, plus the bytes added
   * @since 2.0.0
   */
  append(key: Value, value: Value): Returns<M, number>;

  /**
   * Subtracts one from the integer in a string. A missing key counts as 0.
   *
   * `DECR <key>` Time: O(1)
   * @since 1.0.0
   */
  decr(key: Value): Returns<M, number | bigint>;

  /**
   * Subtracts from the integer in a string. A missing key counts as 0.
   *
   * `DECRBY <key> <decrement>` Time: O(1)
   * @since 1.0.0
   */
  decrby(key: Value, decrement: Numeric): Returns<M, number | bigint>;

  /**
   * Reads a string.
   *
   * `GET <key>` Time: O(1)
   * @since 1.0.0
   */
  get(key: Value): Returns<M, S | null>;

  /**
   * Reads a string and deletes its key.
   *
   * `GETDEL <key>` Time: O(1)
   * @since 6.2.0
   */
  getdel(key: Value): Returns<M, S | null>;

  /**
   * Reads a string and sets or removes its expiry.
   *
   * `GETEX <key> [EX <seconds>|PX <milliseconds>|EXAT <unix-time-seconds>|PXAT <unix-time-milliseconds>|PERSIST]` Time: O(1)
   * @since 6.2.0
   */
  getex(key: Value, options?: GetexOptions): Returns<M, S | null>;

  /**
   * Reads the bytes of a string between two offsets, both included.
   *
   * `GETRANGE <key> <start> <end>` Time: O(N) for N bytes returned
   * @since 2.4.0
   */
  getrange(key: Value, start: Numeric, end: Numeric): Returns<M, S>;

  /**
   * Sets a string and returns the one it replaces.
   *
   * `GETSET <key> <value>` Time: O(1)
   * @since 1.0.0
   * @deprecated Since 6.2.0. Use `SET` with `GET`.
   */
  getset(key: Value, value: Value): Returns<M, S | null>;

  /**
   * Adds one to the integer in a string. A missing key counts as 0.
   *
   * `INCR <key>` Time: O(1)
   * @since 1.0.0
   */
  incr(key: Value): Returns<M, number | bigint>;

  /**
   * Adds to the integer in a string. A missing key counts as 0.
   *
   * `INCRBY <key> <increment>` Time: O(1)
   * @since 1.0.0
   */
  incrby(key: Value, increment: Numeric): Returns<M, number | bigint>;

  /**
   * Adds to the decimal number in a string. A missing key counts as 0.
   *
   * `INCRBYFLOAT <key> <increment>` Time: O(1)
   * @since 2.6.0
   */
  incrbyfloat(key: Value, increment: Value): Returns<M, S>;

  /**
   * Finds the longest subsequence that two strings have in common.
   *
   * `LCS <key1> <key2> [LEN] [IDX] [MINMATCHLEN <min-match-len>] [WITHMATCHLEN]` Time: O(N*M) for strings of N and M bytes
   * @since 7.0.0
   */
  lcs<const O extends Given<O, LcsOptions>>(
    key1: Value,
    key2: Value,
    ...options: O
  ): Returns<
    M,
    | Unless<O, 'len' | 'idx', S>
    | If<O, 'len', number>
    | If<
        O,
        'idx',
        {
          matches: [[number, number], [number, number], number?][];
          len: number;
        }
      >
  >;

  /**
   * Reads several strings at once.
   *
   * `MGET <key> [<key> ...]` Time: O(N) for N keys
   * @since 1.0.0
   */
  mget(keys: List<Value>): Returns<M, (S | null)[]>;

  /**
   * Sets several strings at once.
   *
   * `MSET <key> <value> [<key> <value> ...]` Time: O(N) for N keys
   * @since 1.0.1
   */
  mset(data: Pairs<Value>): Returns<M, 'OK'>;

  /**
   * Sets several strings at once, but only if none of the keys exists.
   *
   * `MSETNX <key> <value> [<key> <value> ...]` Time: O(N) for N keys
   * @since 1.0.1
   */
  msetnx(data: Pairs<Value>): Returns<M, 1 | 0>;

  /**
   * Sets a string that expires after some milliseconds.
   *
   * `PSETEX <key> <milliseconds> <value>` Time: O(1)
   * @since 2.6.0
   * @deprecated Since 2.6.12. Use `SET` with `PX`.
   */
  psetex(key: Value, milliseconds: Numeric, value: Value): Returns<M, 'OK'>;

  /**
   * Stores a string under a key, in place of any value it has.
   *
   * `SET <key> <value> [NX|XX] [GET] [EX <seconds>|PX <milliseconds>|EXAT <unix-time-seconds>|PXAT <unix-time-milliseconds>|KEEPTTL]` Time: O(1)
   * @since 1.0.0
   */
  set<const O extends Given<O, SetOptions>>(
    key: Value,
    value: Value,
    ...options: O
  ): Returns<M, Unless<O, 'get', 'OK'> | If<O, 'nx' | 'xx', Unless<O, 'get', null>> | If<O, 'get', S | null>>;

  /**
   * Sets a string that expires after some seconds.
   *
   * `SETEX <key> <seconds> <value>` Time: O(1)
   * @since 2.0.0
   * @deprecated Since 2.6.12. Use `SET` with `EX`.
   */
  setex(key: Value, seconds: Numeric, value: Value): Returns<M, 'OK'>;

  /**
   * Sets a string unless the key exists.
   *
   * `SETNX <key> <value>` Time: O(1)
   * @since 1.0.0
   * @deprecated Since 2.6.12. Use `SET` with `NX`.
   */
  setnx(key: Value, value: Value): Returns<M, 1 | 0>;

  /**
   * Overwrites part of a string, padding it with zero bytes if it is too short.
   *
   * `SETRANGE <key> <offset> <value>` Time: O(N) for N bytes written or padded
   * @since 2.2.0
   */
  setrange(key: Value, offset: Numeric, value: Value): Returns<M, number>;

  /**
   * Gives the length of a string in bytes.
   *
   * `STRLEN <key>` Time: O(1)
   * @since 2.2.0
   */
  strlen(key: Value): Returns<M, number>;

  /**
   * Reads the bytes of a string between two offsets, both included.
   *
   * `SUBSTR <key> <start> <end>` Time: O(N) for N bytes returned
   * @since 1.0.0
   * @deprecated Since 2.0.0. Use `GETRANGE`.
   */
  substr(key: Value, start: Numeric, end: Numeric): Returns<M, S>;
}

// Generated from commands/hash/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type {
  AtMostOne,
  Dictionary,
  Given,
  Has,
  If,
  Lacks,
  List,
  Mode,
  Numeric,
  Pairs,
  Returns,
  Unless,
  Value,
} from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  hdel: { words: ['HDEL'], parts: ['key', { argument: 'fields', list: 'plain' }] },
  hexists: { words: ['HEXISTS'], parts: ['key', 'field'] },
  hexpire: {
    words: ['HEXPIRE'],
    parts: [
      'key',
      'seconds',
      {
        together: [
          {
            oneOf: [
              [{ option: 'nx', token: 'NX', flag: true }],
              [{ option: 'xx', token: 'XX', flag: true }],
              [{ option: 'gt', token: 'GT', flag: true }],
              [{ option: 'lt', token: 'LT', flag: true }],
            ],
          },
        ],
      },
      { literal: 'FIELDS' },
      { argument: 'fields', list: 'plain', counted: true },
    ],
  },
  hexpireat: {
    words: ['HEXPIREAT'],
    parts: [
      'key',
      'unixTimeSeconds',
      {
        together: [
          {
            oneOf: [
              [{ option: 'nx', token: 'NX', flag: true }],
              [{ option: 'xx', token: 'XX', flag: true }],
              [{ option: 'gt', token: 'GT', flag: true }],
              [{ option: 'lt', token: 'LT', flag: true }],
            ],
          },
        ],
      },
      { literal: 'FIELDS' },
      { argument: 'fields', list: 'plain', counted: true },
    ],
  },
  hexpiretime: {
    words: ['HEXPIRETIME'],
    parts: ['key', { literal: 'FIELDS' }, { argument: 'fields', list: 'plain', counted: true }],
  },
  hget: { words: ['HGET'], parts: ['key', 'field'] },
  hgetall: { words: ['HGETALL'], parts: ['key'], dataMaps: [0] },
  hincrby: { words: ['HINCRBY'], parts: ['key', 'field', 'increment'] },
  hincrbyfloat: { words: ['HINCRBYFLOAT'], parts: ['key', 'field', 'increment'] },
  hkeys: { words: ['HKEYS'], parts: ['key'] },
  hlen: { words: ['HLEN'], parts: ['key'] },
  hmget: { words: ['HMGET'], parts: ['key', { argument: 'fields', list: 'plain' }] },
  hmset: {
    words: ['HMSET'],
    parts: ['key', { argument: 'data', tuple: ['field', 'value'], list: 'plain', keyed: true }],
  },
  hpersist: {
    words: ['HPERSIST'],
    parts: ['key', { literal: 'FIELDS' }, { argument: 'fields', list: 'plain', counted: true }],
  },
  hpexpire: {
    words: ['HPEXPIRE'],
    parts: [
      'key',
      'milliseconds',
      {
        together: [
          {
            oneOf: [
              [{ option: 'nx', token: 'NX', flag: true }],
              [{ option: 'xx', token: 'XX', flag: true }],
              [{ option: 'gt', token: 'GT', flag: true }],
              [{ option: 'lt', token: 'LT', flag: true }],
            ],
          },
        ],
      },
      { literal: 'FIELDS' },
      { argument: 'fields', list: 'plain', counted: true },
    ],
  },
  hpexpireat: {
    words: ['HPEXPIREAT'],
    parts: [
      'key',
      'unixTimeMilliseconds',
      {
        together: [
          {
            oneOf: [
              [{ option: 'nx', token: 'NX', flag: true }],
              [{ option: 'xx', token: 'XX', flag: true }],
              [{ option: 'gt', token: 'GT', flag: true }],
              [{ option: 'lt', token: 'LT', flag: true }],
            ],
          },
        ],
      },
      { literal: 'FIELDS' },
      { argument: 'fields', list: 'plain', counted: true },
    ],
  },
  hpexpiretime: {
    words: ['HPEXPIRETIME'],
    parts: ['key', { literal: 'FIELDS' }, { argument: 'fields', list: 'plain', counted: true }],
  },
  hpttl: {
    words: ['HPTTL'],
    parts: ['key', { literal: 'FIELDS' }, { argument: 'fields', list: 'plain', counted: true }],
  },
  hrandfield: {
    words: ['HRANDFIELD'],
    parts: [
      'key',
      { together: [{ option: 'count' }, { option: 'withvalues', token: 'WITHVALUES', optional: true, flag: true }] },
    ],
  },
  hscan: {
    words: ['HSCAN'],
    parts: [
      'key',
      'cursor',
      { option: 'match', token: 'MATCH', optional: true },
      { option: 'count', token: 'COUNT', optional: true },
      { option: 'novalues', token: 'NOVALUES', optional: true, flag: true },
    ],
  },
  hset: {
    words: ['HSET'],
    parts: ['key', { argument: 'data', tuple: ['field', 'value'], list: 'plain', keyed: true }],
  },
  hsetnx: { words: ['HSETNX'], parts: ['key', 'field', 'value'] },
  hstrlen: { words: ['HSTRLEN'], parts: ['key', 'field'] },
  httl: {
    words: ['HTTL'],
    parts: ['key', { literal: 'FIELDS' }, { argument: 'fields', list: 'plain', counted: true }],
  },
  hvals: { words: ['HVALS'], parts: ['key'] },
};

export type HexpireOptions = {
  readonly nx?: boolean | undefined;
  readonly xx?: boolean | undefined;
  readonly gt?: boolean | undefined;
  readonly lt?: boolean | undefined;
} & AtMostOne<'nx' | 'xx' | 'gt' | 'lt'>;

export type HexpireatOptions = {
  readonly nx?: boolean | undefined;
  readonly xx?: boolean | undefined;
  readonly gt?: boolean | undefined;
  readonly lt?: boolean | undefined;
} & AtMostOne<'nx' | 'xx' | 'gt' | 'lt'>;

export type HpexpireOptions = {
  readonly nx?: boolean | undefined;
  readonly xx?: boolean | undefined;
  readonly gt?: boolean | undefined;
  readonly lt?: boolean | undefined;
} & AtMostOne<'nx' | 'xx' | 'gt' | 'lt'>;

export type HpexpireatOptions = {
  readonly nx?: boolean | undefined;
  readonly xx?: boolean | undefined;
  readonly gt?: boolean | undefined;
  readonly lt?: boolean | undefined;
} & AtMostOne<'nx' | 'xx' | 'gt' | 'lt'>;

export type HrandfieldOptions = {
  readonly count?: Numeric | undefined;
  readonly withvalues?: boolean | undefined;
} & (Lacks<'count' | 'withvalues'> | Has<'count'>);

export type HscanOptions = {
  /** `MATCH <pattern>` */
  readonly match?: Value | undefined;
  readonly count?: Numeric | undefined;
  readonly novalues?: boolean | undefined;
};

export interface HashCommands<S, M extends Mode> {
  /**
   * Deletes fields of a hash, and the key with its last field.
   *
   * `HDEL <key> <field> [<field> ...]` Time: O(N) for N fields named
   * @since 2.0.0
   */
  hdel(key: Value, fields: List<Value>): Returns<M, number>;

  /**
   * Tells whether a hash has a field.
   *
   * `HEXISTS <key> <field>` Time: O(1)
   * @since 2.0.0
   */
  hexists(key: Value, field: Value): Returns<M, 1 | 0>;

  /**
   * Makes fields of a hash expire after some seconds.
   *
   * `HEXPIRE <key> <seconds> [NX|XX|GT|LT] FIELDS <numfields> <field> [<field> ...]` Time: O(N log M) for N fields named and M that expire
   * @since 7.4.0
   */
  hexpire(key: Value, seconds: Numeric, fields: List<Value>, options?: HexpireOptions): Returns<M, (2 | 1 | 0 | -2)[]>;

  /**
   * Makes fields of a hash expire at a Unix time in seconds.
   *
   * `HEXPIREAT <key> <unix-time-seconds> [NX|XX|GT|LT] FIELDS <numfields> <field> [<field> ...]` Time: O(N log M) for N fields named and M that expire
   * @since 7.4.0
   */
  hexpireat(
    key: Value,
    unixTimeSeconds: Numeric,
    fields: List<Value>,
    options?: HexpireatOptions,
  ): Returns<M, (2 | 1 | 0 | -2)[]>;

  /**
   * Gives the Unix times in seconds at which fields of a hash expire.
   *
   * `HEXPIRETIME <key> FIELDS <numfields> <field> [<field> ...]` Time: O(N) for N fields named
   * @since 7.4.0
   */
  hexpiretime(key: Value, fields: List<Value>): Returns<M, (number | -1 | -2)[]>;

  /**
   * Reads a field of a hash.
   *
   * `HGET <key> <field>` Time: O(1)
   * @since 2.0.0
   */
  hget(key: Value, field: Value): Returns<M, S | null>;

  /**
   * Reads all fields of a hash with their values.
   *
   * `HGETALL <key>` Time: O(N) for N fields in the hash
   * @since 2.0.0
   */
  hgetall(key: Value): Returns<M, Dictionary<S, S>>;

  /**
   * Adds to the integer in a field of a hash. A missing field counts as 0.
   *
   * `HINCRBY <key> <field> <increment>` Time: O(1)
   * @since 2.0.0
   */
  hincrby(key: Value, field: Value, increment: Numeric): Returns<M, number | bigint>;

  /**
   * Adds to the decimal number in a field of a hash. A missing field counts as 0.
   *
   * `HINCRBYFLOAT <key> <field> <increment>` Time: O(1)
   * @since 2.6.0
   */
  hincrbyfloat(key: Value, field: Value, increment: Value): Returns<M, S>;

  /**
   * Lists the fields of a hash.
   *
   * `HKEYS <key>` Time: O(N) for N fields in the hash
   * @since 2.0.0
   */
  hkeys(key: Value): Returns<M, S[]>;

  /**
   * Counts the fields of a hash, with any that have expired but are not yet removed.
   *
   * `HLEN <key>` Time: O(1)
   * @since 2.0.0
   */
  hlen(key: Value): Returns<M, number>;

  /**
   * Reads several fields of a hash.
   *
   * `HMGET <key> <field> [<field> ...]` Time: O(N) for N fields named
   * @since 2.0.0
   */
  hmget(key: Value, fields: List<Value>): Returns<M, (S | null)[]>;

  /**
   * Sets fields of a hash and clears their expiries, creating the hash if it is missing.
   *
   * `HMSET <key> <field> <value> [<field> <value> ...]` Time: O(N) for N fields named
   * @since 2.0.0
   * @deprecated Since 4.0.0. Use `HSET`.
   */
  hmset(key: Value, data: Pairs<Value>): Returns<M, 'OK'>;

  /**
   * Removes the expiries of fields of a hash.
   *
   * `HPERSIST <key> FIELDS <numfields> <field> [<field> ...]` Time: O(N log M) for N fields named and M that expire
   * @since 7.4.0
   */
  hpersist(key: Value, fields: List<Value>): Returns<M, (1 | -1 | -2)[]>;

  /**
   * Makes fields of a hash expire after some milliseconds.
   *
   * `HPEXPIRE <key> <milliseconds> [NX|XX|GT|LT] FIELDS <numfields> <field> [<field> ...]` Time: O(N log M) for N fields named and M that expire
   * @since 7.4.0
   */
  hpexpire(
    key: Value,
    milliseconds: Numeric,
    fields: List<Value>,
    options?: HpexpireOptions,
  ): Returns<M, (2 | 1 | 0 | -2)[]>;

  /**
   * Makes fields of a hash expire at a Unix time in milliseconds.
   *
   * `HPEXPIREAT <key> <unix-time-milliseconds> [NX|XX|GT|LT] FIELDS <numfields> <field> [<field> ...]` Time: O(N log M) for N fields named and M that expire
   * @since 7.4.0
   */
  hpexpireat(
    key: Value,
    unixTimeMilliseconds: Numeric,
    fields: List<Value>,
    options?: HpexpireatOptions,
  ): Returns<M, (2 | 1 | 0 | -2)[]>;

  /**
   * Gives the Unix times in milliseconds at which fields of a hash expire.
   *
   * `HPEXPIRETIME <key> FIELDS <numfields> <field> [<field> ...]` Time: O(N) for N fields named
   * @since 7.4.0
   */
  hpexpiretime(key: Value, fields: List<Value>): Returns<M, (number | -1 | -2)[]>;

  /**
   * Gives the milliseconds until fields of a hash expire.
   *
   * `HPTTL <key> FIELDS <numfields> <field> [<field> ...]` Time: O(N) for N fields named
   * @since 7.4.0
   */
  hpttl(key: Value, fields: List<Value>): Returns<M, (number | -1 | -2)[]>;

  /**
   * Picks fields of a hash at random. With a negative count they may repeat.
   *
   * `HRANDFIELD <key> [<count> [WITHVALUES]]` Time: O(N) for N fields returned
   * @since 6.2.0
   */
  hrandfield<const O extends Given<O, HrandfieldOptions>>(
    key: Value,
    ...options: O
  ): Returns<
    M,
    Unless<O, 'count', S | null> | If<O, 'count', Unless<O, 'withvalues', S[]>> | If<O, 'withvalues', [S, S][]>
  >;

  /**
   * Walks through the fields of a hash, a few for each call.
   *
   * `HSCAN <key> <cursor> [MATCH <pattern>] [COUNT <count>] [NOVALUES]` Time: O(1) a call, O(N) for a whole walk over N fields
   * @since 2.8.0
   */
  hscan(key: Value, cursor: Value, options?: HscanOptions): Returns<M, [S, S[]]>;

  /**
   * Sets fields of a hash and clears their expiries, creating the hash if it is missing.
   *
   * `HSET <key> <field> <value> [<field> <value> ...]` Time: O(N) for N fields named
   * @since 2.0.0
   */
  hset(key: Value, data: Pairs<Value>): Returns<M, number>;

  /**
   * Sets a field of a hash unless the field exists.
   *
   * `HSETNX <key> <field> <value>` Time: O(1)
   * @since 2.0.0
   */
  hsetnx(key: Value, field: Value, value: Value): Returns<M, 1 | 0>;

  /**
   * Gives the length in bytes of a field's value.
   *
   * `HSTRLEN <key> <field>` Time: O(1)
   * @since 3.2.0
   */
  hstrlen(key: Value, field: Value): Returns<M, number>;

  /**
   * Gives the seconds until fields of a hash expire.
   *
   * `HTTL <key> FIELDS <numfields> <field> [<field> ...]` Time: O(N) for N fields named
   * @since 7.4.0
   */
  httl(key: Value, fields: List<Value>): Returns<M, (number | -1 | -2)[]>;

  /**
   * Lists the values of a hash.
   *
   * `HVALS <key>` Time: O(N) for N fields in the hash
   * @since 2.0.0
   */
  hvals(key: Value): Returns<M, S[]>;
}

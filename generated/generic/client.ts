// Generated from commands/generic/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type {
  AtMostOne,
  Given,
  If,
  List,
  Mode,
  Numeric,
  Returns,
  Unless,
  Value,
} from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  copy: {
    words: ['COPY'],
    parts: [
      'source',
      'destination',
      { option: 'db', token: 'DB', optional: true },
      { option: 'replace', token: 'REPLACE', optional: true, flag: true },
    ],
  },
  del: { words: ['DEL'], parts: [{ argument: 'keys', list: 'plain' }] },
  dump: { words: ['DUMP'], parts: ['key'] },
  exists: { words: ['EXISTS'], parts: [{ argument: 'keys', list: 'plain' }] },
  expire: {
    words: ['EXPIRE'],
    parts: [
      'key',
      'seconds',
      { option: 'nx', token: 'NX', optional: true, flag: true },
      { option: 'xx', token: 'XX', optional: true, flag: true },
      { option: 'gt', token: 'GT', optional: true, flag: true },
      { option: 'lt', token: 'LT', optional: true, flag: true },
    ],
  },
  expireat: {
    words: ['EXPIREAT'],
    parts: [
      'key',
      'unixTimeSeconds',
      { option: 'nx', token: 'NX', optional: true, flag: true },
      { option: 'xx', token: 'XX', optional: true, flag: true },
      { option: 'gt', token: 'GT', optional: true, flag: true },
      { option: 'lt', token: 'LT', optional: true, flag: true },
    ],
  },
  expiretime: { words: ['EXPIRETIME'], parts: ['key'] },
  keys: { words: ['KEYS'], parts: ['pattern'] },
  migrate: {
    words: ['MIGRATE'],
    parts: [
      'host',
      'port',
      'keySelector',
      'destinationDb',
      'timeout',
      { option: 'copy', token: 'COPY', optional: true, flag: true },
      { option: 'replace', token: 'REPLACE', optional: true, flag: true },
      {
        together: [
          {
            oneOf: [
              [{ option: 'auth', token: 'AUTH' }],
              [{ option: 'auth2', token: 'AUTH2', tuple: ['username', 'password'] }],
            ],
          },
        ],
      },
      { option: 'keys', token: 'KEYS', optional: true, list: 'plain' },
    ],
  },
  move: { words: ['MOVE'], parts: ['key', 'db'] },
  objectEncoding: { words: ['OBJECT', 'ENCODING'], parts: ['key'] },
  objectFreq: { words: ['OBJECT', 'FREQ'], parts: ['key'] },
  objectHelp: { words: ['OBJECT', 'HELP'] },
  objectIdletime: { words: ['OBJECT', 'IDLETIME'], parts: ['key'] },
  objectRefcount: { words: ['OBJECT', 'REFCOUNT'], parts: ['key'] },
  persist: { words: ['PERSIST'], parts: ['key'] },
  pexpire: {
    words: ['PEXPIRE'],
    parts: [
      'key',
      'milliseconds',
      { option: 'nx', token: 'NX', optional: true, flag: true },
      { option: 'xx', token: 'XX', optional: true, flag: true },
      { option: 'gt', token: 'GT', optional: true, flag: true },
      { option: 'lt', token: 'LT', optional: true, flag: true },
    ],
  },
  pexpireat: {
    words: ['PEXPIREAT'],
    parts: [
      'key',
      'unixTimeMilliseconds',
      { option: 'nx', token: 'NX', optional: true, flag: true },
      { option: 'xx', token: 'XX', optional: true, flag: true },
      { option: 'gt', token: 'GT', optional: true, flag: true },
      { option: 'lt', token: 'LT', optional: true, flag: true },
    ],
  },
  pexpiretime: { words: ['PEXPIRETIME'], parts: ['key'] },
  pttl: { words: ['PTTL'], parts: ['key'] },
  randomkey: { words: ['RANDOMKEY'] },
  rename: { words: ['RENAME'], parts: ['key', 'newkey'] },
  renamenx: { words: ['RENAMENX'], parts: ['key', 'newkey'] },
  restore: {
    words: ['RESTORE'],
    parts: [
      'key',
      'ttl',
      'serializedValue',
      { option: 'replace', token: 'REPLACE', optional: true, flag: true },
      { option: 'absttl', token: 'ABSTTL', optional: true, flag: true },
      { option: 'idletime', token: 'IDLETIME', optional: true },
      { option: 'freq', token: 'FREQ', optional: true },
    ],
  },
  scan: {
    words: ['SCAN'],
    parts: [
      'cursor',
      { option: 'match', token: 'MATCH', optional: true },
      { option: 'count', token: 'COUNT', optional: true },
      { option: 'type', token: 'TYPE', optional: true },
    ],
  },
  sort: {
    words: ['SORT'],
    parts: [
      'key',
      { option: 'by', token: 'BY', optional: true },
      { option: 'limit', token: 'LIMIT', optional: true, tuple: ['offset', 'count'] },
      { option: 'get', token: 'GET', optional: true, list: 'repeated' },
      {
        together: [
          { oneOf: [[{ option: 'asc', token: 'ASC', flag: true }], [{ option: 'desc', token: 'DESC', flag: true }]] },
        ],
      },
      { option: 'alpha', token: 'ALPHA', optional: true, flag: true },
      { option: 'store', token: 'STORE', optional: true },
    ],
  },
  sortRo: {
    words: ['SORT_RO'],
    parts: [
      'key',
      { option: 'by', token: 'BY', optional: true },
      { option: 'limit', token: 'LIMIT', optional: true, tuple: ['offset', 'count'] },
      { option: 'get', token: 'GET', optional: true, list: 'repeated' },
      {
        together: [
          { oneOf: [[{ option: 'asc', token: 'ASC', flag: true }], [{ option: 'desc', token: 'DESC', flag: true }]] },
        ],
      },
      { option: 'alpha', token: 'ALPHA', optional: true, flag: true },
    ],
  },
  touch: { words: ['TOUCH'], parts: [{ argument: 'keys', list: 'plain' }] },
  ttl: { words: ['TTL'], parts: ['key'] },
  type: { words: ['TYPE'], parts: ['key'] },
  unlink: { words: ['UNLINK'], parts: [{ argument: 'keys', list: 'plain' }] },
  wait: { words: ['WAIT'], parts: ['numreplicas', 'timeout'] },
  waitaof: { words: ['WAITAOF'], parts: ['numlocal', 'numreplicas', 'timeout'] },
};

export type CopyOptions = {
  /** `DB <destination-db>` */
  readonly db?: Numeric | undefined;
  readonly replace?: boolean | undefined;
};

export type ExpireOptions = {
  readonly nx?: boolean | undefined;
  readonly xx?: boolean | undefined;
  readonly gt?: boolean | undefined;
  readonly lt?: boolean | undefined;
};

export type ExpireatOptions = {
  readonly nx?: boolean | undefined;
  readonly xx?: boolean | undefined;
  readonly gt?: boolean | undefined;
  readonly lt?: boolean | undefined;
};

export type MigrateOptions = {
  /** @since 3.0.0 */
  readonly copy?: boolean | undefined;
  /** @since 3.0.0 */
  readonly replace?: boolean | undefined;
  /** @since 4.0.7 */
  readonly auth?: Value | undefined;
  /** @since 6.0.0 */
  readonly auth2?: readonly [username: Value, password: Value] | undefined;
  /** @since 3.0.6 */
  readonly keys?: List<Value> | undefined;
} & AtMostOne<'auth' | 'auth2'>;

export type PexpireOptions = {
  readonly nx?: boolean | undefined;
  readonly xx?: boolean | undefined;
  readonly gt?: boolean | undefined;
  readonly lt?: boolean | undefined;
};

export type PexpireatOptions = {
  readonly nx?: boolean | undefined;
  readonly xx?: boolean | undefined;
  readonly gt?: boolean | undefined;
  readonly lt?: boolean | undefined;
};

export type RestoreOptions = {
  /** @since 3.0.0 */
  readonly replace?: boolean | undefined;
  /** @since 5.0.0 */
  readonly absttl?: boolean | undefined;
  /**
   * `IDLETIME <seconds>`
   * @since 5.0.0
   */
  readonly idletime?: Numeric | undefined;
  /**
   * `FREQ <frequency>`
   * @since 5.0.0
   */
  readonly freq?: Numeric | undefined;
};

export type ScanOptions = {
  /** `MATCH <pattern>` */
  readonly match?: Value | undefined;
  readonly count?: Numeric | undefined;
  /** @since 6.0.0 */
  readonly type?: Value | undefined;
};

export type SortOptions = {
  /** `BY <pattern>` */
  readonly by?: Value | undefined;
  readonly limit?: readonly [offset: Numeric, count: Numeric] | undefined;
  /** `GET <pattern> [GET <pattern> ...]` */
  readonly get?: List<Value> | undefined;
  readonly asc?: boolean | undefined;
  readonly desc?: boolean | undefined;
  readonly alpha?: boolean | undefined;
  /** `STORE <destination>` */
  readonly store?: Value | undefined;
} & AtMostOne<'asc' | 'desc'>;

export type SortRoOptions = {
  /** `BY <pattern>` */
  readonly by?: Value | undefined;
  readonly limit?: readonly [offset: Numeric, count: Numeric] | undefined;
  /** `GET <pattern> [GET <pattern> ...]` */
  readonly get?: List<Value> | undefined;
  readonly asc?: boolean | undefined;
  readonly desc?: boolean | undefined;
  readonly alpha?: boolean | undefined;
} & AtMostOne<'asc' | 'desc'>;

export interface GenericCommands<S, M extends Mode> {
  /**
   * Copies a value and its expiry to another key.
   *
   * `COPY <source> <destination> [DB <destination-db>] [REPLACE]` Time: O(N) for N elements or bytes
   * @since 6.2.0
   */
  copy(source: Value, destination: Value, options?: CopyOptions): Returns<M, 1 | 0>;

  /**
   * Deletes keys.
   *
   * `DEL <key> [<key> ...]` Time: O(N) for N keys, plus the elements they hold
   * @since 1.0.0
   */
  del(keys: List<Value>): Returns<M, number>;

  /**
   * Serialises a value for RESTORE.
   *
   * `DUMP <key>` Time: O(N) for N bytes
   * @since 2.6.0
   */
  dump(key: Value): Returns<M, S | null>;

  /**
   * Counts how many of the keys exist.
   *
   * `EXISTS <key> [<key> ...]` Time: O(N) for N keys
   * @since 1.0.0
   */
  exists(keys: List<Value>): Returns<M, number>;

  /**
   * Makes a key expire after some seconds.
   *
   * `EXPIRE <key> <seconds> [NX|XX|GT|LT]` Time: O(log N) for N keys that expire
   * @since 1.0.0
   */
  expire(key: Value, seconds: Numeric, options?: ExpireOptions): Returns<M, 1 | 0>;

  /**
   * Makes a key expire at a Unix time in seconds.
   *
   * `EXPIREAT <key> <unix-time-seconds> [NX|XX|GT|LT]` Time: O(log N) for N keys that expire
   * @since 1.2.0
   */
  expireat(key: Value, unixTimeSeconds: Numeric, options?: ExpireatOptions): Returns<M, 1 | 0>;

  /**
   * Gives the Unix time in seconds at which a key expires.
   *
   * `EXPIRETIME <key>` Time: O(1)
   * @since 7.0.0
   */
  expiretime(key: Value): Returns<M, number | bigint | -1 | -2>;

  /**
   * Lists all keys that match a pattern.
   *
   * `KEYS <pattern>` Time: O(N) for N keys in the database
   * @since 1.0.0
   */
  keys(pattern: Value): Returns<M, S[]>;

  /**
   * Moves or copies keys to another server.
   *
   * `MIGRATE <host> <port> (<key>|"") <destination-db> <timeout> [COPY] [REPLACE] [AUTH <password>|AUTH2 <username> <password>] [KEYS <key> [<key> ...]]` Time: O(N) for N bytes transferred
   * @since 2.6.0
   */
  migrate(
    host: Value,
    port: Value,
    keySelector: Value,
    destinationDb: Numeric,
    timeout: Numeric,
    options?: MigrateOptions,
  ): Returns<M, 'OK' | 'NOKEY'>;

  /**
   * Moves a key to another database.
   *
   * `MOVE <key> <db>` Time: O(1) for a large collection, otherwise O(N) for N bytes
   * @since 1.0.0
   */
  move(key: Value, db: Numeric): Returns<M, 1 | 0>;

  /**
   * Names the representation that Redis would keep the value in.
   *
   * `OBJECT ENCODING <key>` Time: O(1)
   * @since 2.2.3
   */
  objectEncoding(key: Value): Returns<M, S | null>;

  /**
   * Gives the logarithmic use count of a key, under an LFU policy.
   *
   * `OBJECT FREQ <key>` Time: O(1)
   * @since 4.0.0
   */
  objectFreq(key: Value): Returns<M, number | null>;

  /**
   * Lists the subcommands.
   *
   * `OBJECT HELP` Time: O(1)
   * @since 6.2.0
   */
  objectHelp(): Returns<M, string[]>;

  /**
   * Gives the seconds since a key was last used.
   *
   * `OBJECT IDLETIME <key>` Time: O(1)
   * @since 2.2.3
   */
  objectIdletime(key: Value): Returns<M, number | null>;

  /**
   * Gives the number of keys that share the value, which is always one here.
   *
   * `OBJECT REFCOUNT <key>` Time: O(1)
   * @since 2.2.3
   */
  objectRefcount(key: Value): Returns<M, number | null>;

  /**
   * Removes the expiry of a key.
   *
   * `PERSIST <key>` Time: O(log N) for N keys that expire
   * @since 2.2.0
   */
  persist(key: Value): Returns<M, 1 | 0>;

  /**
   * Makes a key expire after some milliseconds.
   *
   * `PEXPIRE <key> <milliseconds> [NX|XX|GT|LT]` Time: O(log N) for N keys that expire
   * @since 2.6.0
   */
  pexpire(key: Value, milliseconds: Numeric, options?: PexpireOptions): Returns<M, 1 | 0>;

  /**
   * Makes a key expire at a Unix time in milliseconds.
   *
   * `PEXPIREAT <key> <unix-time-milliseconds> [NX|XX|GT|LT]` Time: O(log N) for N keys that expire
   * @since 2.6.0
   */
  pexpireat(key: Value, unixTimeMilliseconds: Numeric, options?: PexpireatOptions): Returns<M, 1 | 0>;

  /**
   * Gives the Unix time in milliseconds at which a key expires.
   *
   * `PEXPIRETIME <key>` Time: O(1)
   * @since 7.0.0
   */
  pexpiretime(key: Value): Returns<M, number | bigint | -1 | -2>;

  /**
   * Gives the milliseconds until a key expires.
   *
   * `PTTL <key>` Time: O(1)
   * @since 2.6.0
   */
  pttl(key: Value): Returns<M, number | bigint | -1 | -2>;

  /**
   * Picks a key at random.
   *
   * `RANDOMKEY` Time: O(1)
   * @since 1.0.0
   */
  randomkey(): Returns<M, S | null>;

  /**
   * Gives a key another name, replacing any key of that name.
   *
   * `RENAME <key> <newkey>` Time: O(1) for a large collection, otherwise O(N) for N bytes
   * @since 1.0.0
   */
  rename(key: Value, newkey: Value): Returns<M, 'OK'>;

  /**
   * Gives a key another name, unless that name is taken.
   *
   * `RENAMENX <key> <newkey>` Time: O(1) for a large collection, otherwise O(N) for N bytes
   * @since 1.0.0
   */
  renamenx(key: Value, newkey: Value): Returns<M, 1 | 0>;

  /**
   * Creates a key from what DUMP returned.
   *
   * `RESTORE <key> <ttl> <serialized-value> [REPLACE] [ABSTTL] [IDLETIME <seconds>] [FREQ <frequency>]` Time: O(N) for N bytes, and O(N log N) for a sorted set
   * @since 2.6.0
   */
  restore(key: Value, ttl: Numeric, serializedValue: Value, options?: RestoreOptions): Returns<M, 'OK'>;

  /**
   * Walks through the keys, a few for each call.
   *
   * `SCAN <cursor> [MATCH <pattern>] [COUNT <count>] [TYPE <type>]` Time: O(1) a call, O(N) for a whole walk over N keys
   * @since 2.8.0
   */
  scan(cursor: Value, options?: ScanOptions): Returns<M, [S, S[]]>;

  /**
   * Sorts the elements of a list, set or sorted set, and returns or stores them.
   *
   * `SORT <key> [BY <pattern>] [LIMIT <offset> <count>] [GET <pattern> [GET <pattern> ...]] [ASC|DESC] [ALPHA] [STORE <destination>]` Time: O(N log N) for N elements
   * @since 1.0.0
   */
  sort<const O extends Given<O, SortOptions>>(
    key: Value,
    ...options: O
  ): Returns<M, Unless<O, 'store', (S | null)[]> | If<O, 'store', number>>;

  /**
   * Sorts the elements of a list, set or sorted set, like SORT without STORE.
   *
   * `SORT_RO <key> [BY <pattern>] [LIMIT <offset> <count>] [GET <pattern> [GET <pattern> ...]] [ASC|DESC] [ALPHA]` Time: O(N log N) for N elements
   * @since 7.0.0
   */
  sortRo(key: Value, options?: SortRoOptions): Returns<M, (S | null)[]>;

  /**
   * Marks keys as just used.
   *
   * `TOUCH <key> [<key> ...]` Time: O(N) for N keys
   * @since 3.2.1
   */
  touch(keys: List<Value>): Returns<M, number>;

  /**
   * Gives the seconds until a key expires.
   *
   * `TTL <key>` Time: O(1)
   * @since 1.0.0
   */
  ttl(key: Value): Returns<M, number | bigint | -1 | -2>;

  /**
   * Names the type of the value under a key.
   *
   * `TYPE <key>` Time: O(1)
   * @since 1.0.0
   */
  type(key: Value): Returns<M, string>;

  /**
   * Deletes keys, like DEL.
   *
   * `UNLINK <key> [<key> ...]` Time: O(N) for N keys, plus the elements they hold
   * @since 4.0.0
   */
  unlink(keys: List<Value>): Returns<M, number>;

  /**
   * Waits until some replicas have this connection's writes.
   *
   * `WAIT <numreplicas> <timeout>` Time: O(1)
   * @since 3.0.0
   */
  wait(numreplicas: Numeric, timeout: Numeric): Returns<M, number>;

  /**
   * Waits until this connection's writes are synced to the append-only file, here or on some replicas.
   *
   * `WAITAOF <numlocal> <numreplicas> <timeout>` Time: O(1)
   * @since 7.2.0
   */
  waitaof(numlocal: Numeric, numreplicas: Numeric, timeout: Numeric): Returns<M, [number, number]>;
}

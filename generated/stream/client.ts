// Generated from commands/stream/ by `make generate`. Do not edit.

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
  xack: { words: ['XACK'], parts: ['key', 'group', { argument: 'ids', list: 'plain' }] },
  xadd: {
    words: ['XADD'],
    parts: [
      'key',
      { option: 'nomkstream', token: 'NOMKSTREAM', optional: true, flag: true },
      {
        together: [
          { option: 'strategy', choices: ['MAXLEN', 'MINID'] },
          {
            together: [
              {
                oneOf: [
                  [{ option: 'equal', token: '=', flag: true }],
                  [{ option: 'approximately', token: '~', flag: true }],
                ],
              },
            ],
          },
          { option: 'threshold' },
          { option: 'limit', token: 'LIMIT', optional: true },
        ],
      },
      'idSelector',
      { argument: 'data', tuple: ['field', 'value'], list: 'plain', keyed: true },
    ],
  },
  xautoclaim: {
    words: ['XAUTOCLAIM'],
    parts: [
      'key',
      'group',
      'consumer',
      'minIdleTime',
      'start',
      { option: 'count', token: 'COUNT', optional: true },
      { option: 'justid', token: 'JUSTID', optional: true, flag: true },
    ],
  },
  xclaim: {
    words: ['XCLAIM'],
    parts: [
      'key',
      'group',
      'consumer',
      'minIdleTime',
      { argument: 'ids', list: 'plain' },
      { option: 'idle', token: 'IDLE', optional: true },
      { option: 'time', token: 'TIME', optional: true },
      { option: 'retrycount', token: 'RETRYCOUNT', optional: true },
      { option: 'force', token: 'FORCE', optional: true, flag: true },
      { option: 'justid', token: 'JUSTID', optional: true, flag: true },
      { option: 'lastid', token: 'LASTID', optional: true },
    ],
  },
  xdel: { words: ['XDEL'], parts: ['key', { argument: 'ids', list: 'plain' }] },
  xgroupCreate: {
    words: ['XGROUP', 'CREATE'],
    parts: [
      'key',
      'group',
      'idSelector',
      { option: 'mkstream', token: 'MKSTREAM', optional: true, flag: true },
      { option: 'entriesread', token: 'ENTRIESREAD', optional: true },
    ],
  },
  xgroupCreateconsumer: { words: ['XGROUP', 'CREATECONSUMER'], parts: ['key', 'group', 'consumer'] },
  xgroupDelconsumer: { words: ['XGROUP', 'DELCONSUMER'], parts: ['key', 'group', 'consumer'] },
  xgroupDestroy: { words: ['XGROUP', 'DESTROY'], parts: ['key', 'group'] },
  xgroupHelp: { words: ['XGROUP', 'HELP'] },
  xgroupSetid: {
    words: ['XGROUP', 'SETID'],
    parts: ['key', 'group', 'idSelector', { option: 'entriesread', token: 'ENTRIESREAD', optional: true }],
  },
  xinfoConsumers: { words: ['XINFO', 'CONSUMERS'], parts: ['key', 'group'] },
  xinfoGroups: { words: ['XINFO', 'GROUPS'], parts: ['key'] },
  xinfoHelp: { words: ['XINFO', 'HELP'] },
  xinfoStream: {
    words: ['XINFO', 'STREAM'],
    parts: [
      'key',
      {
        together: [
          { option: 'full', token: 'FULL', flag: true },
          { option: 'count', token: 'COUNT', optional: true },
        ],
      },
    ],
  },
  xlen: { words: ['XLEN'], parts: ['key'] },
  xpending: {
    words: ['XPENDING'],
    parts: [
      'key',
      'group',
      {
        together: [
          { option: 'idle', token: 'IDLE', optional: true },
          { option: 'start' },
          { option: 'end' },
          { option: 'count' },
          { option: 'consumer', optional: true },
        ],
      },
    ],
  },
  xrange: { words: ['XRANGE'], parts: ['key', 'start', 'end', { option: 'count', token: 'COUNT', optional: true }] },
  xread: {
    words: ['XREAD'],
    parts: [
      { option: 'count', token: 'COUNT', optional: true },
      { option: 'block', token: 'BLOCK', optional: true },
      { argument: 'streams', token: 'STREAMS', tuple: ['key', 'id'], list: 'halves', keyed: true },
    ],
    dataMaps: [0],
  },
  xreadgroup: {
    words: ['XREADGROUP'],
    parts: [
      { literal: 'GROUP' },
      'group',
      'consumer',
      { option: 'count', token: 'COUNT', optional: true },
      { option: 'block', token: 'BLOCK', optional: true },
      { option: 'noack', token: 'NOACK', optional: true, flag: true },
      { argument: 'streams', token: 'STREAMS', tuple: ['key', 'id'], list: 'halves', keyed: true },
    ],
    dataMaps: [0],
  },
  xrevrange: {
    words: ['XREVRANGE'],
    parts: ['key', 'end', 'start', { option: 'count', token: 'COUNT', optional: true }],
  },
  xsetid: {
    words: ['XSETID'],
    parts: [
      'key',
      'lastId',
      { option: 'entriesadded', token: 'ENTRIESADDED', optional: true },
      { option: 'maxdeletedid', token: 'MAXDELETEDID', optional: true },
    ],
  },
  xtrim: {
    words: ['XTRIM'],
    parts: [
      'key',
      { argument: 'strategy', choices: ['MAXLEN', 'MINID'] },
      {
        together: [
          {
            oneOf: [
              [{ option: 'equal', token: '=', flag: true }],
              [{ option: 'approximately', token: '~', flag: true }],
            ],
          },
        ],
      },
      'threshold',
      { option: 'limit', token: 'LIMIT', optional: true },
    ],
  },
};

export type XaddOptions = {
  /** @since 6.2.0 */
  readonly nomkstream?: boolean | undefined;
  readonly strategy?: 'maxlen' | 'minid' | undefined;
  readonly equal?: boolean | undefined;
  readonly approximately?: boolean | undefined;
  readonly threshold?: Value | undefined;
  /**
   * `LIMIT <count>`
   * @since 6.2.0
   */
  readonly limit?: Numeric | undefined;
} & (
  | Lacks<'strategy' | 'equal' | 'approximately' | 'threshold' | 'limit'>
  | (Has<'strategy' | 'threshold'> & AtMostOne<'equal' | 'approximately'>)
);

export type XautoclaimOptions = {
  readonly count?: Numeric | undefined;
  readonly justid?: boolean | undefined;
};

export type XclaimOptions = {
  /** `IDLE <ms>` */
  readonly idle?: Numeric | undefined;
  /** `TIME <unix-time-milliseconds>` */
  readonly time?: Numeric | undefined;
  /** `RETRYCOUNT <count>` */
  readonly retrycount?: Numeric | undefined;
  readonly force?: boolean | undefined;
  readonly justid?: boolean | undefined;
  readonly lastid?: Value | undefined;
};

export type XgroupCreateOptions = {
  readonly mkstream?: boolean | undefined;
  readonly entriesread?: Numeric | undefined;
};

export type XgroupSetidOptions = {
  readonly entriesread?: Numeric | undefined;
};

export type XinfoStreamOptions = {
  readonly full?: boolean | undefined;
  readonly count?: Numeric | undefined;
} & (Lacks<'full' | 'count'> | Has<'full'>);

export type XpendingOptions = {
  /**
   * `IDLE <min-idle-time>`
   * @since 6.2.0
   */
  readonly idle?: Numeric | undefined;
  readonly start?: Value | undefined;
  readonly end?: Value | undefined;
  readonly count?: Numeric | undefined;
  readonly consumer?: Value | undefined;
} & (Lacks<'idle' | 'start' | 'end' | 'count' | 'consumer'> | Has<'start' | 'end' | 'count'>);

export type XrangeOptions = {
  readonly count?: Numeric | undefined;
};

export type XreadOptions = {
  readonly count?: Numeric | undefined;
  /** `BLOCK <milliseconds>` */
  readonly block?: Numeric | undefined;
};

export type XreadgroupOptions = {
  readonly count?: Numeric | undefined;
  /** `BLOCK <milliseconds>` */
  readonly block?: Numeric | undefined;
  readonly noack?: boolean | undefined;
};

export type XrevrangeOptions = {
  readonly count?: Numeric | undefined;
};

export type XsetidOptions = {
  /**
   * `ENTRIESADDED <entries-added>`
   * @since 7.0.0
   */
  readonly entriesadded?: Numeric | undefined;
  /**
   * `MAXDELETEDID <max-deleted-id>`
   * @since 7.0.0
   */
  readonly maxdeletedid?: Value | undefined;
};

export type XtrimOptions = {
  readonly equal?: boolean | undefined;
  readonly approximately?: boolean | undefined;
  /**
   * `LIMIT <count>`
   * @since 6.2.0
   */
  readonly limit?: Numeric | undefined;
} & AtMostOne<'equal' | 'approximately'>;

export interface StreamCommands<S, M extends Mode> {
  /**
   * Takes entries off a group's pending list.
   *
   * `XACK <key> <group> <id> [<id> ...]` Time: O(log N) for N pending entries, for each ID
   * @since 5.0.0
   */
  xack(key: Value, group: Value, ids: List<Value>): Returns<M, number>;

  /**
   * Appends an entry to a stream, and can trim the stream.
   *
   * `XADD <key> [NOMKSTREAM] [(MAXLEN|MINID) [=|~] <threshold> [LIMIT <count>]] (*|<id>) <field> <value> [<field> <value> ...]` Time: O(1) amortised, plus the entries trimmed
   * @since 5.0.0
   */
  xadd<const O extends Given<O, XaddOptions>>(
    key: Value,
    idSelector: Value,
    data: Pairs<Value>,
    ...options: O
  ): Returns<M, S | If<O, 'nomkstream', null>>;

  /**
   * Goes through a part of the pending list and gives the idle entries to a consumer.
   *
   * `XAUTOCLAIM <key> <group> <consumer> <min-idle-time> <start> [COUNT <count>] [JUSTID]` Time: O(M log N) for a COUNT of M and N pending entries
   * @since 6.2.0
   */
  xautoclaim(
    key: Value,
    group: Value,
    consumer: Value,
    minIdleTime: Value,
    start: Value,
    options?: XautoclaimOptions,
  ): Returns<M, [S, [S, S[]][] | S[], S[]]>;

  /**
   * Gives pending entries to another consumer, if they have been idle long enough.
   *
   * `XCLAIM <key> <group> <consumer> <min-idle-time> <id> [<id> ...] [IDLE <ms>] [TIME <unix-time-milliseconds>] [RETRYCOUNT <count>] [FORCE] [JUSTID] [LASTID <lastid>]` Time: O(log N) for N pending entries, for each ID
   * @since 5.0.0
   */
  xclaim<const O extends Given<O, XclaimOptions>>(
    key: Value,
    group: Value,
    consumer: Value,
    minIdleTime: Value,
    ids: List<Value>,
    ...options: O
  ): Returns<M, Unless<O, 'justid', [S, S[]][]> | If<O, 'justid', S[]>>;

  /**
   * Deletes entries of a stream by their IDs.
   *
   * `XDEL <key> <id> [<id> ...]` Time: O(log N) for N entries in the stream, for each ID
   * @since 5.0.0
   */
  xdel(key: Value, ids: List<Value>): Returns<M, number>;

  /**
   * Adds a consumer group that reads from after an ID.
   *
   * `XGROUP CREATE <key> <group> (<id>|$) [MKSTREAM] [ENTRIESREAD <entries-read>]` Time: O(1)
   * @since 5.0.0
   */
  xgroupCreate(key: Value, group: Value, idSelector: Value, options?: XgroupCreateOptions): Returns<M, 'OK'>;

  /**
   * Adds a consumer to a group.
   *
   * `XGROUP CREATECONSUMER <key> <group> <consumer>` Time: O(1)
   * @since 6.2.0
   */
  xgroupCreateconsumer(key: Value, group: Value, consumer: Value): Returns<M, 1 | 0>;

  /**
   * Removes a consumer and its pending entries from a group.
   *
   * `XGROUP DELCONSUMER <key> <group> <consumer>` Time: O(M log N) for M of N pending entries removed
   * @since 5.0.0
   */
  xgroupDelconsumer(key: Value, group: Value, consumer: Value): Returns<M, number>;

  /**
   * Removes a group with its consumers and its pending list.
   *
   * `XGROUP DESTROY <key> <group>` Time: O(N) for N consumers and pending entries
   * @since 5.0.0
   */
  xgroupDestroy(key: Value, group: Value): Returns<M, 1 | 0>;

  /**
   * Lists the subcommands.
   *
   * `XGROUP HELP` Time: O(1)
   * @since 5.0.0
   */
  xgroupHelp(): Returns<M, string[]>;

  /**
   * Sets the ID after which a group reads.
   *
   * `XGROUP SETID <key> <group> (<id>|$) [ENTRIESREAD <entries-read>]` Time: O(1)
   * @since 5.0.0
   */
  xgroupSetid(key: Value, group: Value, idSelector: Value, options?: XgroupSetidOptions): Returns<M, 'OK'>;

  /**
   * Lists a group's consumers.
   *
   * `XINFO CONSUMERS <key> <group>` Time: O(N log N) for N consumers
   * @since 5.0.0
   */
  xinfoConsumers(
    key: Value,
    group: Value,
  ): Returns<
    M,
    {
      name: S;
      pending: number;
      idle: number;
      inactive: number;
    }[]
  >;

  /**
   * Lists a stream's consumer groups.
   *
   * `XINFO GROUPS <key>` Time: O(N log N) for N groups
   * @since 5.0.0
   */
  xinfoGroups(key: Value): Returns<
    M,
    {
      name: S;
      consumers: number;
      pending: number;
      'last-delivered-id': S;
      'entries-read': number | bigint | null;
      lag: number | bigint | null;
    }[]
  >;

  /**
   * Lists the subcommands.
   *
   * `XINFO HELP` Time: O(1)
   * @since 5.0.0
   */
  xinfoHelp(): Returns<M, string[]>;

  /**
   * Describes a stream, briefly or with its entries, groups and consumers.
   *
   * `XINFO STREAM <key> [FULL [COUNT <count>]]` Time: O(log N) for N entries in the stream, plus what FULL returns
   * @since 5.0.0
   */
  xinfoStream<const O extends Given<O, XinfoStreamOptions>>(
    key: Value,
    ...options: O
  ): Returns<
    M,
    | Unless<
        O,
        'full' | 'count',
        {
          length: number;
          'radix-tree-keys': number;
          'radix-tree-nodes': number;
          'last-generated-id': S;
          'max-deleted-entry-id': S;
          'entries-added': number | bigint;
          'recorded-first-entry-id': S;
          groups: number;
          'first-entry': [S, S[]] | null;
          'last-entry': [S, S[]] | null;
        }
      >
    | If<
        O,
        'full' | 'count',
        {
          length: number;
          'radix-tree-keys': number;
          'radix-tree-nodes': number;
          'last-generated-id': S;
          'max-deleted-entry-id': S;
          'entries-added': number | bigint;
          'recorded-first-entry-id': S;
          entries: [S, S[]][];
          groups: {
            name: S;
            'last-delivered-id': S;
            'entries-read': number | bigint | null;
            lag: number | bigint | null;
            'pel-count': number;
            pending: [S, S, number, number | bigint][];
            consumers: {
              name: S;
              'seen-time': number;
              'active-time': number;
              'pel-count': number;
              pending: [S, number, number | bigint][];
            }[];
          }[];
        }
      >
  >;

  /**
   * Counts the entries of a stream.
   *
   * `XLEN <key>` Time: O(1)
   * @since 5.0.0
   */
  xlen(key: Value): Returns<M, number>;

  /**
   * Sums up or lists a group's entries that were delivered and not acknowledged.
   *
   * `XPENDING <key> <group> [[IDLE <min-idle-time>] <start> <end> <count> [<consumer>]]` Time: O(log N + M) for M of N pending entries looked at; O(C log C) for the summary of C consumers
   * @since 5.0.0
   */
  xpending<const O extends Given<O, XpendingOptions>>(
    key: Value,
    group: Value,
    ...options: O
  ): Returns<
    M,
    | If<O, 'idle' | 'start' | 'end' | 'count' | 'consumer', [S, S, number, number | bigint][]>
    | Unless<O, 'idle' | 'start' | 'end' | 'count' | 'consumer', [number, S, S, [S, S][]] | [0, null, null, null]>
  >;

  /**
   * Reads the entries of a stream between two IDs.
   *
   * `XRANGE <key> <start> <end> [COUNT <count>]` Time: O(log N + M) for M of N entries returned
   * @since 5.0.0
   */
  xrange<const O extends Given<O, XrangeOptions>>(
    key: Value,
    start: Value,
    end: Value,
    ...options: O
  ): Returns<M, [S, S[]][] | If<O, 'count', null>>;

  /**
   * Reads the entries after given IDs from streams, and can wait for them.
   *
   * `XREAD [COUNT <count>] [BLOCK <milliseconds>] STREAMS <key> [<key> ...] <id> [<id> ...]` Time: O(log N + M) for M of N entries returned, for each stream
   * @since 5.0.0
   */
  xread(streams: Pairs<Value>, options?: XreadOptions): Returns<M, Dictionary<S, [S, S[]][]> | null>;

  /**
   * Delivers a group's new entries to a consumer, or rereads those pending for it, and can wait for new ones.
   *
   * `XREADGROUP GROUP <group> <consumer> [COUNT <count>] [BLOCK <milliseconds>] [NOACK] STREAMS <key> [<key> ...] <id> [<id> ...]` Time: O(M log N) for M entries returned, of N in the stream or pending
   * @since 5.0.0
   */
  xreadgroup(
    group: Value,
    consumer: Value,
    streams: Pairs<Value>,
    options?: XreadgroupOptions,
  ): Returns<M, Dictionary<S, [S, S[] | null][]> | null>;

  /**
   * Reads the entries of a stream between two IDs, newest first.
   *
   * `XREVRANGE <key> <end> <start> [COUNT <count>]` Time: O(log N + M) for M of N entries returned
   * @since 5.0.0
   */
  xrevrange<const O extends Given<O, XrevrangeOptions>>(
    key: Value,
    end: Value,
    start: Value,
    ...options: O
  ): Returns<M, [S, S[]][] | If<O, 'count', null>>;

  /**
   * Sets the last ID of a stream and what it remembers of removed entries.
   *
   * `XSETID <key> <last-id> [ENTRIESADDED <entries-added>] [MAXDELETEDID <max-deleted-id>]` Time: O(log N) for N entries in the stream
   * @since 5.0.0
   */
  xsetid(key: Value, lastId: Value, options?: XsetidOptions): Returns<M, 'OK'>;

  /**
   * Removes the oldest entries of a stream, down to a length or up to an ID.
   *
   * `XTRIM <key> (MAXLEN|MINID) [=|~] <threshold> [LIMIT <count>]` Time: O(N) for N entries removed
   * @since 5.0.0
   */
  xtrim(key: Value, strategy: 'maxlen' | 'minid', threshold: Value, options?: XtrimOptions): Returns<M, number>;
}

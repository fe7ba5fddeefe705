// Generated from commands/server/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type {
  AtMostOne,
  Dictionary,
  Given,
  Has,
  If,
  Known,
  Lacks,
  List,
  Mode,
  Numeric,
  Pairs,
  Reply,
  Returns,
  Unless,
  Value,
} from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  aclCat: { words: ['ACL', 'CAT'], parts: [{ option: 'category', optional: true }] },
  aclDeluser: { words: ['ACL', 'DELUSER'], parts: [{ argument: 'usernames', list: 'plain' }] },
  aclDryrun: {
    words: ['ACL', 'DRYRUN'],
    parts: ['username', 'command', { argument: 'args', optional: true, list: 'plain' }],
  },
  aclGenpass: { words: ['ACL', 'GENPASS'], parts: [{ option: 'bits', optional: true }] },
  aclGetuser: { words: ['ACL', 'GETUSER'], parts: ['username'] },
  aclHelp: { words: ['ACL', 'HELP'] },
  aclList: { words: ['ACL', 'LIST'] },
  aclLoad: { words: ['ACL', 'LOAD'] },
  aclLog: {
    words: ['ACL', 'LOG'],
    parts: [{ together: [{ oneOf: [[{ option: 'count' }], [{ option: 'reset', token: 'RESET', flag: true }]] }] }],
  },
  aclSave: { words: ['ACL', 'SAVE'] },
  aclSetuser: { words: ['ACL', 'SETUSER'], parts: ['username', { argument: 'rules', optional: true, list: 'plain' }] },
  aclUsers: { words: ['ACL', 'USERS'] },
  aclWhoami: { words: ['ACL', 'WHOAMI'] },
  bgrewriteaof: { words: ['BGREWRITEAOF'] },
  bgsave: { words: ['BGSAVE'], parts: [{ option: 'schedule', token: 'SCHEDULE', optional: true, flag: true }] },
  command: { words: ['COMMAND'] },
  commandCount: { words: ['COMMAND', 'COUNT'] },
  commandDocs: {
    words: ['COMMAND', 'DOCS'],
    parts: [{ argument: 'commandNames', optional: true, list: 'plain' }],
    dataMaps: [0, 2],
  },
  commandGetkeys: {
    words: ['COMMAND', 'GETKEYS'],
    parts: ['command', { argument: 'args', optional: true, list: 'plain' }],
  },
  commandGetkeysandflags: {
    words: ['COMMAND', 'GETKEYSANDFLAGS'],
    parts: ['command', { argument: 'args', optional: true, list: 'plain' }],
  },
  commandHelp: { words: ['COMMAND', 'HELP'] },
  commandInfo: { words: ['COMMAND', 'INFO'], parts: [{ argument: 'commandNames', optional: true, list: 'plain' }] },
  commandList: {
    words: ['COMMAND', 'LIST'],
    parts: [
      {
        option: 'filterby',
        token: 'FILTERBY',
        optional: true,
        fields: [
          {
            oneOf: [
              [{ option: 'module', token: 'MODULE' }],
              [{ option: 'aclcat', token: 'ACLCAT' }],
              [{ option: 'pattern', token: 'PATTERN' }],
            ],
          },
        ],
      },
    ],
  },
  configGet: { words: ['CONFIG', 'GET'], parts: [{ argument: 'parameters', list: 'plain' }], dataMaps: [0] },
  configHelp: { words: ['CONFIG', 'HELP'] },
  configResetstat: { words: ['CONFIG', 'RESETSTAT'] },
  configRewrite: { words: ['CONFIG', 'REWRITE'] },
  configSet: {
    words: ['CONFIG', 'SET'],
    parts: [{ argument: 'data', tuple: ['parameter', 'value'], list: 'plain', keyed: true }],
  },
  dbsize: { words: ['DBSIZE'] },
  debug: { words: ['DEBUG'], parts: [{ argument: 'words', list: 'plain' }], dataMaps: 'all' },
  failover: {
    words: ['FAILOVER'],
    parts: [
      {
        option: 'to',
        token: 'TO',
        optional: true,
        fields: [
          { option: 'host' },
          { option: 'port' },
          { option: 'force', token: 'FORCE', optional: true, flag: true },
        ],
      },
      { option: 'abort', token: 'ABORT', optional: true, flag: true },
      { option: 'timeout', token: 'TIMEOUT', optional: true },
    ],
  },
  flushall: {
    words: ['FLUSHALL'],
    parts: [
      {
        together: [
          {
            oneOf: [[{ option: 'async', token: 'ASYNC', flag: true }], [{ option: 'sync', token: 'SYNC', flag: true }]],
          },
        ],
      },
    ],
  },
  flushdb: {
    words: ['FLUSHDB'],
    parts: [
      {
        together: [
          {
            oneOf: [[{ option: 'async', token: 'ASYNC', flag: true }], [{ option: 'sync', token: 'SYNC', flag: true }]],
          },
        ],
      },
    ],
  },
  info: { words: ['INFO'], parts: [{ argument: 'sections', optional: true, list: 'plain' }] },
  lastsave: { words: ['LASTSAVE'] },
  latencyDoctor: { words: ['LATENCY', 'DOCTOR'] },
  latencyGraph: { words: ['LATENCY', 'GRAPH'], parts: ['event'] },
  latencyHelp: { words: ['LATENCY', 'HELP'] },
  latencyHistogram: {
    words: ['LATENCY', 'HISTOGRAM'],
    parts: [{ argument: 'commands', optional: true, list: 'plain' }],
    dataMaps: [0, 2],
  },
  latencyHistory: { words: ['LATENCY', 'HISTORY'], parts: ['event'] },
  latencyLatest: { words: ['LATENCY', 'LATEST'] },
  latencyReset: { words: ['LATENCY', 'RESET'], parts: [{ argument: 'events', optional: true, list: 'plain' }] },
  lolwut: { words: ['LOLWUT'], parts: [{ option: 'version', token: 'VERSION', optional: true }] },
  memoryDoctor: { words: ['MEMORY', 'DOCTOR'] },
  memoryHelp: { words: ['MEMORY', 'HELP'] },
  memoryMallocStats: { words: ['MEMORY', 'MALLOC-STATS'] },
  memoryPurge: { words: ['MEMORY', 'PURGE'] },
  memoryStats: { words: ['MEMORY', 'STATS'], dataMaps: [0] },
  memoryUsage: { words: ['MEMORY', 'USAGE'], parts: ['key', { option: 'samples', token: 'SAMPLES', optional: true }] },
  moduleHelp: { words: ['MODULE', 'HELP'] },
  moduleList: { words: ['MODULE', 'LIST'] },
  moduleLoad: { words: ['MODULE', 'LOAD'], parts: ['path', { argument: 'args', optional: true, list: 'plain' }] },
  moduleLoadex: {
    words: ['MODULE', 'LOADEX'],
    parts: [
      'path',
      { option: 'config', token: 'CONFIG', optional: true, tuple: ['name', 'value'], list: 'repeated', keyed: true },
      { option: 'args', token: 'ARGS', optional: true, list: 'plain' },
    ],
  },
  moduleUnload: { words: ['MODULE', 'UNLOAD'], parts: ['name'] },
  replicaof: {
    words: ['REPLICAOF'],
    parts: [
      {
        oneOf: [
          [{ option: 'host' }, { option: 'port' }],
          [{ option: 'noOne', flag: true }, { literal: 'NO' }, { literal: 'ONE' }],
        ],
      },
    ],
  },
  restoreAsking: {
    words: ['RESTORE-ASKING'],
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
  role: { words: ['ROLE'] },
  save: { words: ['SAVE'] },
  shutdown: {
    words: ['SHUTDOWN'],
    parts: [
      {
        together: [
          {
            oneOf: [
              [{ option: 'nosave', token: 'NOSAVE', flag: true }],
              [{ option: 'save', token: 'SAVE', flag: true }],
            ],
          },
        ],
      },
      { option: 'now', token: 'NOW', optional: true, flag: true },
      { option: 'force', token: 'FORCE', optional: true, flag: true },
      { option: 'abort', token: 'ABORT', optional: true, flag: true },
    ],
    dataMaps: 'all',
  },
  slaveof: {
    words: ['SLAVEOF'],
    parts: [
      {
        oneOf: [
          [{ option: 'host' }, { option: 'port' }],
          [{ option: 'noOne', flag: true }, { literal: 'NO' }, { literal: 'ONE' }],
        ],
      },
    ],
  },
  slowlogGet: { words: ['SLOWLOG', 'GET'], parts: [{ option: 'count', optional: true }] },
  slowlogHelp: { words: ['SLOWLOG', 'HELP'] },
  slowlogLen: { words: ['SLOWLOG', 'LEN'] },
  slowlogReset: { words: ['SLOWLOG', 'RESET'] },
  swapdb: { words: ['SWAPDB'], parts: ['index1', 'index2'] },
  time: { words: ['TIME'] },
};

export type AclCatOptions = {
  readonly category?: Value | undefined;
};

export type AclGenpassOptions = {
  readonly bits?: Numeric | undefined;
};

export type AclLogOptions = {
  readonly count?: Numeric | undefined;
  readonly reset?: boolean | undefined;
} & AtMostOne<'count' | 'reset'>;

export type BgsaveOptions = {
  /** @since 3.2.2 */
  readonly schedule?: boolean | undefined;
};

export type CommandListOptions = {
  readonly filterby?:
    | ({
        /** `MODULE <module-name>` */
        readonly module?: Value | undefined;
        /** `ACLCAT <category>` */
        readonly aclcat?: Value | undefined;
        readonly pattern?: Value | undefined;
      } & (
        | (Has<'module'> & Lacks<'aclcat' | 'pattern'>)
        | (Has<'aclcat'> & Lacks<'module' | 'pattern'>)
        | (Has<'pattern'> & Lacks<'module' | 'aclcat'>)
      ))
    | undefined;
};

export type FailoverOptions = {
  readonly to?:
    | {
        readonly host: Value;
        readonly port: Numeric;
        readonly force?: boolean | undefined;
      }
    | undefined;
  readonly abort?: boolean | undefined;
  /** `TIMEOUT <milliseconds>` */
  readonly timeout?: Numeric | undefined;
};

export type FlushallOptions = {
  /** @since 4.0.0 */
  readonly async?: boolean | undefined;
  /** @since 6.2.0 */
  readonly sync?: boolean | undefined;
} & AtMostOne<'async' | 'sync'>;

export type FlushdbOptions = {
  /** @since 4.0.0 */
  readonly async?: boolean | undefined;
  /** @since 6.2.0 */
  readonly sync?: boolean | undefined;
} & AtMostOne<'async' | 'sync'>;

export type LolwutOptions = {
  readonly version?: Numeric | undefined;
};

export type MemoryUsageOptions = {
  /** `SAMPLES <count>` */
  readonly samples?: Numeric | undefined;
};

export type ModuleLoadexOptions = {
  readonly config?: Pairs<Value> | undefined;
  readonly args?: List<Value> | undefined;
};

export type ReplicaofOptions = {
  readonly host?: Value | undefined;
  readonly port?: Numeric | undefined;
  readonly noOne?: boolean | undefined;
} & ((Has<'host' | 'port'> & Lacks<'noOne'>) | (Has<'noOne'> & Lacks<'host' | 'port'>));

export type RestoreAskingOptions = {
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

export type ShutdownOptions = {
  readonly nosave?: boolean | undefined;
  readonly save?: boolean | undefined;
  /** @since 7.0.0 */
  readonly now?: boolean | undefined;
  /** @since 7.0.0 */
  readonly force?: boolean | undefined;
  /** @since 7.0.0 */
  readonly abort?: boolean | undefined;
} & AtMostOne<'nosave' | 'save'>;

export type SlaveofOptions = {
  readonly host?: Value | undefined;
  readonly port?: Numeric | undefined;
  readonly noOne?: boolean | undefined;
} & ((Has<'host' | 'port'> & Lacks<'noOne'>) | (Has<'noOne'> & Lacks<'host' | 'port'>));

export type SlowlogGetOptions = {
  readonly count?: Numeric | undefined;
};

export interface ServerCommands<S, M extends Mode> {
  /**
   * Names the categories, or the commands in one.
   *
   * `ACL CAT [<category>]` Time: O(N) for N commands
   * @since 6.0.0
   */
  aclCat<const O extends Given<O, AclCatOptions>>(
    ...options: O
  ): Returns<M, Unless<O, 'category', S[]> | If<O, 'category', S[]>>;

  /**
   * Deletes users and closes their connections.
   *
   * `ACL DELUSER <username> [<username> ...]` Time: O(N + M) for N users given and M connections
   * @since 6.0.0
   */
  aclDeluser(usernames: List<Value>): Returns<M, number>;

  /**
   * Says whether a user may make a request, without running it.
   *
   * `ACL DRYRUN <username> <command> [<arg> [<arg> ...]]` Time: O(N * M) for N keys and M patterns
   * @since 7.0.0
   */
  aclDryrun(username: Value, command: Value, args?: List<Value>): Returns<M, 'OK' | S>;

  /**
   * Makes up a password that cannot be guessed.
   *
   * `ACL GENPASS [<bits>]` Time: O(1)
   * @since 6.0.0
   */
  aclGenpass(options?: AclGenpassOptions): Returns<M, S>;

  /**
   * Describes a user's passwords and permissions.
   *
   * `ACL GETUSER <username>` Time: O(N) for N rules
   * @since 6.0.0
   */
  aclGetuser(username: Value): Returns<
    M,
    {
      flags: S[];
      passwords: S[];
      commands: S;
      keys: S;
      channels: S;
      selectors: {
        commands: S;
        keys: S;
        channels: S;
      }[];
    } | null
  >;

  /**
   * Lists the subcommands.
   *
   * `ACL HELP` Time: O(1)
   * @since 6.0.0
   */
  aclHelp(): Returns<M, string[]>;

  /**
   * Gives the rules that would rebuild each user.
   *
   * `ACL LIST` Time: O(N) for N rules in all
   * @since 6.0.0
   */
  aclList(): Returns<M, S[]>;

  /**
   * Replaces all users by those in the ACL file.
   *
   * `ACL LOAD` Time: O(N) for N rules in all
   * @since 6.0.0
   */
  aclLoad(): Returns<M, 'OK'>;

  /**
   * Gives or forgets the latest denied requests and failed logins.
   *
   * `ACL LOG [<count>|RESET]` Time: O(N) for N entries returned
   * @since 6.0.0
   */
  aclLog<const O extends Given<O, AclLogOptions>>(
    ...options: O
  ): Returns<
    M,
    | Unless<
        O,
        'reset',
        {
          count: number;
          reason: Known<S, 'command' | 'key' | 'channel' | 'auth'>;
          context: Known<S, 'toplevel' | 'multi' | 'lua' | 'module'>;
          object: S;
          username: S;
          'age-seconds': number;
          'client-info': S;
          'entry-id': number;
          'timestamp-created': number;
          'timestamp-last-updated': number;
        }[]
      >
    | If<O, 'reset', 'OK'>
  >;

  /**
   * Writes all users to the ACL file.
   *
   * `ACL SAVE` Time: O(N) for N rules in all
   * @since 6.0.0
   */
  aclSave(): Returns<M, 'OK'>;

  /**
   * Applies rules to a user, creating it if it is missing.
   *
   * `ACL SETUSER <username> [<rule> [<rule> ...]]` Time: O(N) for N rules, given or in force
   * @since 6.0.0
   */
  aclSetuser(username: Value, rules?: List<Value>): Returns<M, 'OK'>;

  /**
   * Names the users.
   *
   * `ACL USERS` Time: O(N log N) for N users
   * @since 6.0.0
   */
  aclUsers(): Returns<M, S[]>;

  /**
   * Names the connection's user.
   *
   * `ACL WHOAMI` Time: O(1)
   * @since 6.0.0
   */
  aclWhoami(): Returns<M, S>;

  /**
   * Rewrites the append-only file in the background, so that it holds only the present data.
   *
   * `BGREWRITEAOF` Time: O(1) to start, then O(N) for N keys
   * @since 1.0.0
   */
  bgrewriteaof(): Returns<
    M,
    'Background append only file rewriting started' | 'Background append only file rewriting scheduled'
  >;

  /**
   * Writes the data of this moment to the RDB file, while clients go on.
   *
   * `BGSAVE [SCHEDULE]` Time: O(1), then O(N) in the background for N keys and elements
   * @since 1.0.0
   */
  bgsave(options?: BgsaveOptions): Returns<M, 'Background saving started' | 'Background saving scheduled'>;

  /**
   * Describes all commands.
   *
   * `COMMAND` Time: O(N) for N commands
   * @since 2.8.13
   */
  command(): Returns<
    M,
    [
      S,
      number,
      string[],
      number,
      number,
      number,
      string[],
      S[],
      {
        notes?: S;
        flags: string[];
        begin_search: {
          type: Known<S, 'index' | 'keyword' | 'unknown'>;
          spec: {
            index?: number;
            keyword?: S;
            startfrom?: number;
          };
        };
        find_keys: {
          type: Known<S, 'range' | 'keynum' | 'unknown'>;
          spec: {
            lastkey?: number;
            keynumidx?: number;
            firstkey?: number;
            keystep?: number;
            limit?: number;
          };
        };
      }[],
      Reply<S>[] | [],
    ][]
  >;

  /**
   * Counts the commands, leaving out subcommands.
   *
   * `COMMAND COUNT` Time: O(1)
   * @since 2.8.13
   */
  commandCount(): Returns<M, number>;

  /**
   * Gives the documentation of the named commands, or of all of them.
   *
   * `COMMAND DOCS [<command-name> [<command-name> ...]]` Time: O(N) for N commands
   * @since 7.0.0
   */
  commandDocs(commandNames?: List<Value>): Returns<
    M,
    Dictionary<
      S,
      {
        summary?: S;
        since?: S;
        group: S;
        complexity?: S;
        module?: S;
        doc_flags?: string[];
        deprecated_since?: S;
        replaced_by?: S;
        history?: [S, S][];
        reply_schema?: Reply<S>;
        arguments?: Reply<S>[];
        subcommands?: Dictionary<S, Reply<S>>;
      }
    >
  >;

  /**
   * Picks the keys out of a request.
   *
   * `COMMAND GETKEYS <command> [<arg> [<arg> ...]]` Time: O(N) for N arguments
   * @since 2.8.13
   */
  commandGetkeys(command: Value, args?: List<Value>): Returns<M, S[]>;

  /**
   * Picks the keys out of a request, and says how each is used.
   *
   * `COMMAND GETKEYSANDFLAGS <command> [<arg> [<arg> ...]]` Time: O(N) for N arguments
   * @since 7.0.0
   */
  commandGetkeysandflags(command: Value, args?: List<Value>): Returns<M, [S, string[]][]>;

  /**
   * Lists the subcommands.
   *
   * `COMMAND HELP` Time: O(1)
   * @since 5.0.0
   */
  commandHelp(): Returns<M, string[]>;

  /**
   * Describes the named commands, or all of them.
   *
   * `COMMAND INFO [<command-name> [<command-name> ...]]` Time: O(N) for N commands
   * @since 2.8.13
   */
  commandInfo(commandNames?: List<Value>): Returns<
    M,
    (
      | [
          S,
          number,
          string[],
          number,
          number,
          number,
          string[],
          S[],
          {
            notes?: S;
            flags: string[];
            begin_search: {
              type: Known<S, 'index' | 'keyword' | 'unknown'>;
              spec: {
                index?: number;
                keyword?: S;
                startfrom?: number;
              };
            };
            find_keys: {
              type: Known<S, 'range' | 'keynum' | 'unknown'>;
              spec: {
                lastkey?: number;
                keynumidx?: number;
                firstkey?: number;
                keystep?: number;
                limit?: number;
              };
            };
          }[],
          Reply<S>[] | [],
        ]
      | null
    )[]
  >;

  /**
   * Names the commands and subcommands, all or some.
   *
   * `COMMAND LIST [FILTERBY (MODULE <module-name>|ACLCAT <category>|PATTERN <pattern>)]` Time: O(N) for N commands
   * @since 7.0.0
   */
  commandList(options?: CommandListOptions): Returns<M, S[]>;

  /**
   * Gives the directives whose names match any of the patterns.
   *
   * `CONFIG GET <parameter> [<parameter> ...]` Time: O(N) for N directives
   * @since 2.0.0
   */
  configGet(parameters: List<Value>): Returns<M, Dictionary<S, S>>;

  /**
   * Lists the subcommands.
   *
   * `CONFIG HELP` Time: O(1)
   * @since 5.0.0
   */
  configHelp(): Returns<M, string[]>;

  /**
   * Sets the counters of INFO back to zero.
   *
   * `CONFIG RESETSTAT` Time: O(1)
   * @since 2.0.0
   */
  configResetstat(): Returns<M, 'OK'>;

  /**
   * Writes the current directives and users into the configuration file, keeping its comments.
   *
   * `CONFIG REWRITE` Time: O(N) for N lines
   * @since 2.8.0
   */
  configRewrite(): Returns<M, 'OK'>;

  /**
   * Changes directives: all of them, or none if one is refused.
   *
   * `CONFIG SET <parameter> <value> [<parameter> <value> ...]` Time: O(N) for N directives
   * @since 2.0.0
   */
  configSet(data: Pairs<Value>): Returns<M, 'OK'>;

  /**
   * Counts the keys in the selected database.
   *
   * `DBSIZE` Time: O(1)
   * @since 1.0.0
   */
  dbsize(): Returns<M, number>;

  /**
   * Holds subcommands for testing the server and its clients.
   *
   * `DEBUG` Time: Depends on the subcommand
   * @since 1.0.0
   */
  debug(words: List<Value>): Returns<M, Reply<S>>;

  /**
   * Hands the role of primary to a replica without losing a write.
   *
   * `FAILOVER [TO <host> <port> [FORCE]] [ABORT] [TIMEOUT <milliseconds>]` Time: O(1)
   * @since 6.2.0
   */
  failover(options?: FailoverOptions): Returns<M, 'OK'>;

  /**
   * Deletes all keys of all databases.
   *
   * `FLUSHALL [ASYNC|SYNC]` Time: O(N) for N keys
   * @since 1.0.0
   */
  flushall(options?: FlushallOptions): Returns<M, 'OK'>;

  /**
   * Deletes all keys of the selected database.
   *
   * `FLUSHDB [ASYNC|SYNC]` Time: O(N) for N keys
   * @since 1.0.0
   */
  flushdb(options?: FlushdbOptions): Returns<M, 'OK'>;

  /**
   * Reports on the state of the server.
   *
   * `INFO [<section> [<section> ...]]` Time: O(1)
   * @since 1.0.0
   */
  info(sections?: List<Value>): Returns<M, string>;

  /**
   * Tells when the RDB file was last saved.
   *
   * `LASTSAVE` Time: O(1)
   * @since 1.0.0
   */
  lastsave(): Returns<M, number>;

  /**
   * Sums up the recorded delays in words.
   *
   * `LATENCY DOCTOR` Time: O(1)
   * @since 2.8.13
   */
  latencyDoctor(): Returns<M, string>;

  /**
   * Draws the recorded delays of one event.
   *
   * `LATENCY GRAPH <event>` Time: O(1)
   * @since 2.8.13
   */
  latencyGraph(event: Value): Returns<M, string>;

  /**
   * Lists the subcommands.
   *
   * `LATENCY HELP` Time: O(1)
   * @since 2.8.13
   */
  latencyHelp(): Returns<M, string[]>;

  /**
   * Gives how the durations of the named commands, or of all, are spread.
   *
   * `LATENCY HISTOGRAM [<command> [<command> ...]]` Time: O(N) for N commands
   * @since 7.0.0
   */
  latencyHistogram(commands?: List<Value>): Returns<
    M,
    Dictionary<
      S,
      {
        calls: number;
        histogram_usec: Dictionary<S, number>;
      }
    >
  >;

  /**
   * Gives the recorded delays of one event, oldest first.
   *
   * `LATENCY HISTORY <event>` Time: O(1)
   * @since 2.8.13
   */
  latencyHistory(event: Value): Returns<M, [number, number][]>;

  /**
   * Gives the latest and the longest delay of each event.
   *
   * `LATENCY LATEST` Time: O(1)
   * @since 2.8.13
   */
  latencyLatest(): Returns<M, [S, number, number, number][]>;

  /**
   * Forgets the delays of the given events, or of all.
   *
   * `LATENCY RESET [<event> [<event> ...]]` Time: O(1)
   * @since 2.8.13
   */
  latencyReset(events?: List<Value>): Returns<M, number>;

  /**
   * Gives the version of Redis that the server follows, after a drawing for VERSION 5 or 6.
   *
   * `LOLWUT [VERSION <version>]` Time: O(N) for N characters drawn
   * @since 5.0.0
   */
  lolwut(options?: LolwutOptions): Returns<M, string>;

  /**
   * Describes what looks wrong in the use of memory.
   *
   * `MEMORY DOCTOR` Time: O(1)
   * @since 4.0.0
   */
  memoryDoctor(): Returns<M, string>;

  /**
   * Lists the subcommands.
   *
   * `MEMORY HELP` Time: O(1)
   * @since 4.0.0
   */
  memoryHelp(): Returns<M, string[]>;

  /**
   * Describes the allocator's pages, by size class.
   *
   * `MEMORY MALLOC-STATS` Time: O(N) for N pages
   * @since 4.0.0
   */
  memoryMallocStats(): Returns<M, string>;

  /**
   * Starts to compact memory and give what is spare back to the system.
   *
   * `MEMORY PURGE` Time: O(1), and O(N) in the background for N keys and elements
   * @since 4.0.0
   */
  memoryPurge(): Returns<M, 'OK'>;

  /**
   * Breaks the memory in use down by purpose.
   *
   * `MEMORY STATS` Time: O(N) for N databases in use
   * @since 4.0.0
   */
  memoryStats(): Returns<
    M,
    Dictionary<
      S,
      | number
      | {
          'overhead.hashtable.main': number;
          'overhead.hashtable.expires': number;
        }
    >
  >;

  /**
   * Gives the memory that a key and its value take.
   *
   * `MEMORY USAGE <key> [SAMPLES <count>]` Time: O(1)
   * @since 4.0.0
   */
  memoryUsage(key: Value, options?: MemoryUsageOptions): Returns<M, number | null>;

  /**
   * Lists the subcommands.
   *
   * `MODULE HELP` Time: O(1)
   * @since 5.0.0
   */
  moduleHelp(): Returns<M, string[]>;

  /**
   * Lists the loaded modules.
   *
   * `MODULE LIST` Time: O(N), where N is the number of modules
   * @since 4.0.0
   */
  moduleList(): Returns<
    M,
    {
      name: S;
      ver: number;
      path: S;
      args: S[];
    }[]
  >;

  /**
   * Loads a module from the file that `kvforge build` made.
   *
   * `MODULE LOAD <path> [<arg> [<arg> ...]]` Time: O(1)
   * @since 4.0.0
   */
  moduleLoad(path: Value, args?: List<Value>): Returns<M, 'OK'>;

  /**
   * Loads a module, with values for its directives.
   *
   * `MODULE LOADEX <path> [CONFIG <name> <value> [CONFIG <name> <value> ...]] [ARGS <args> [<args> ...]]` Time: O(1)
   * @since 7.0.0
   */
  moduleLoadex(path: Value, options?: ModuleLoadexOptions): Returns<M, 'OK'>;

  /**
   * Unloads a module, and removes all that it has added.
   *
   * `MODULE UNLOAD <name>` Time: O(1)
   * @since 4.0.0
   */
  moduleUnload(name: Value): Returns<M, 'OK'>;

  /**
   * Makes this server a replica of another, or with `NO ONE` a primary.
   *
   * `REPLICAOF (<host> <port>|NO ONE)` Time: O(1)
   * @since 5.0.0
   */
  replicaof(options: ReplicaofOptions): Returns<M, 'OK' | 'OK Already connected to specified master'>;

  /**
   * RESTORE for a key whose slot is being imported. MIGRATE sends it within a cluster.
   *
   * `RESTORE-ASKING <key> <ttl> <serialized-value> [REPLACE] [ABSTTL] [IDLETIME <seconds>] [FREQ <frequency>]` Time: O(N) for N bytes, and O(N log N) for a sorted set
   * @since 3.0.0
   */
  restoreAsking(key: Value, ttl: Numeric, serializedValue: Value, options?: RestoreAskingOptions): Returns<M, 'OK'>;

  /**
   * Says whether this server is a primary or a replica, and how far replication has come.
   *
   * `ROLE` Time: O(N) for N replicas
   * @since 2.8.12
   */
  role(): Returns<M, [Known<S, 'master'>, number, [S, S, S][]] | [Known<S, 'slave'>, S, number, S, number]>;

  /**
   * Writes all the data to the RDB file, while every client waits.
   *
   * `SAVE` Time: O(N) for N keys and elements
   * @since 1.0.0
   */
  save(): Returns<M, 'OK'>;

  /**
   * Saves the data and stops the server.
   *
   * `SHUTDOWN [NOSAVE|SAVE] [NOW] [FORCE] [ABORT]` Time: O(N) for N keys to save
   * @since 1.0.0
   */
  shutdown(options?: ShutdownOptions): Returns<M, Reply<S>>;

  /**
   * Makes this server a replica of another, or with `NO ONE` a primary.
   *
   * `SLAVEOF (<host> <port>|NO ONE)` Time: O(1)
   * @since 1.0.0
   * @deprecated Since 5.0.0. Use `REPLICAOF`.
   */
  slaveof(options: SlaveofOptions): Returns<M, 'OK' | 'OK Already connected to specified master'>;

  /**
   * Gives the latest slow commands, newest first: ten, as many as asked for, or all for -1.
   *
   * `SLOWLOG GET [<count>]` Time: O(N) for N entries
   * @since 2.2.12
   */
  slowlogGet(options?: SlowlogGetOptions): Returns<M, [number, number, number, S[], S, S][]>;

  /**
   * Lists the subcommands.
   *
   * `SLOWLOG HELP` Time: O(1)
   * @since 6.2.0
   */
  slowlogHelp(): Returns<M, string[]>;

  /**
   * Counts the entries of the slow log.
   *
   * `SLOWLOG LEN` Time: O(1)
   * @since 2.2.12
   */
  slowlogLen(): Returns<M, number>;

  /**
   * Empties the slow log.
   *
   * `SLOWLOG RESET` Time: O(1)
   * @since 2.2.12
   */
  slowlogReset(): Returns<M, 'OK'>;

  /**
   * Exchanges the contents of two databases.
   *
   * `SWAPDB <index1> <index2>` Time: O(N) for N keys that clients watch or wait for
   * @since 4.0.0
   */
  swapdb(index1: Numeric, index2: Numeric): Returns<M, 'OK'>;

  /**
   * Gives the server's time.
   *
   * `TIME` Time: O(1)
   * @since 2.6.0
   */
  time(): Returns<M, [S, S]>;
}

// Generated from commands/server/ by `make generate`. Do not edit.

import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';
import type { Bulk, Double, MapReply, Replies, Reply, SetReply, Status, Verbatim } from '../../src/core/resp/reply.ts';

/** ACL CAT, from commands/server/acl-cat.json. */
export type AclCatArgs = {
  readonly category: Bytes | undefined;
};

export type AclCatResult = Items<Bulk>;

/** ACL DELUSER, from commands/server/acl-deluser.json. */
export type AclDeluserArgs = {
  readonly usernames: readonly string[];
};

export type AclDeluserResult = number;

/** ACL DRYRUN, from commands/server/acl-dryrun.json. */
export type AclDryrunArgs = {
  readonly username: Bytes;
  readonly command: Bytes;
  readonly args: readonly Bytes[];
};

export type AclDryrunResult = Status<'OK'> | Bulk;

/** ACL GENPASS, from commands/server/acl-genpass.json. */
export type AclGenpassArgs = {
  readonly bits: number | undefined;
};

export type AclGenpassResult = Bulk;

/** ACL GETUSER, from commands/server/acl-getuser.json. */
export type AclGetuserArgs = {
  readonly username: string;
};

export type AclGetuserResult = {
  readonly flags: SetReply<Bulk>;
  readonly passwords: Items<Bulk>;
  readonly commands: Bulk;
  readonly keys: Bulk;
  readonly channels: Bulk;
  readonly selectors: Items<{ readonly commands: Bulk; readonly keys: Bulk; readonly channels: Bulk }>;
} | null;

/** ACL LIST, from commands/server/acl-list.json. */
export type AclListArgs = Record<string, never>;

export type AclListResult = Items<Bulk>;

/** ACL LOAD, from commands/server/acl-load.json. */
export type AclLoadArgs = Record<string, never>;

export type AclLoadResult = Status<'OK'>;

/** ACL LOG, from commands/server/acl-log.json. */
export type AclLogArgs = {
  readonly operation: ({ readonly kind: 'count'; readonly value: number } | { readonly kind: 'reset' }) | undefined;
};

export type AclLogResult =
  | Items<{
      readonly count: number;
      readonly reason: 'command' | 'key' | 'channel' | 'auth';
      readonly context: 'toplevel' | 'multi' | 'lua' | 'module';
      readonly object: Bulk;
      readonly username: Bulk;
      readonly 'age-seconds': Double;
      readonly 'client-info': Bulk;
      readonly 'entry-id': number;
      readonly 'timestamp-created': number;
      readonly 'timestamp-last-updated': number;
    }>
  | Status<'OK'>;

/** ACL SAVE, from commands/server/acl-save.json. */
export type AclSaveArgs = Record<string, never>;

export type AclSaveResult = Status<'OK'>;

/** ACL SETUSER, from commands/server/acl-setuser.json. */
export type AclSetuserArgs = {
  readonly username: string;
  readonly rules: readonly string[];
};

export type AclSetuserResult = Status<'OK'>;

/** ACL USERS, from commands/server/acl-users.json. */
export type AclUsersArgs = Record<string, never>;

export type AclUsersResult = Items<Bulk>;

/** ACL WHOAMI, from commands/server/acl-whoami.json. */
export type AclWhoamiArgs = Record<string, never>;

export type AclWhoamiResult = Bulk;

/** BGREWRITEAOF, from commands/server/bgrewriteaof.json. */
export type BgrewriteaofArgs = Record<string, never>;

export type BgrewriteaofResult =
  Status<'Background append only file rewriting started'> | Status<'Background append only file rewriting scheduled'>;

/** BGSAVE, from commands/server/bgsave.json. */
export type BgsaveArgs = {
  readonly schedule: boolean;
};

export type BgsaveResult = Status<'Background saving started'> | Status<'Background saving scheduled'>;

/** COMMAND, from commands/server/command.json. */
export type CommandArgs = Record<string, never>;

export type CommandResult = Items<
  readonly [
    Bulk,
    number,
    SetReply<Status>,
    number,
    number,
    number,
    SetReply<Status>,
    SetReply<Bulk>,
    SetReply<{
      readonly notes?: Bulk;
      readonly flags: SetReply<Status>;
      readonly begin_search: {
        readonly type: 'index' | 'keyword' | 'unknown';
        readonly spec: { readonly index?: number; readonly keyword?: Bulk; readonly startfrom?: number };
      };
      readonly find_keys: {
        readonly type: 'range' | 'keynum' | 'unknown';
        readonly spec: {
          readonly lastkey?: number;
          readonly keynumidx?: number;
          readonly firstkey?: number;
          readonly keystep?: number;
          readonly limit?: number;
        };
      };
    }>,
    Items<Reply> | SetReply<Reply>,
  ]
>;

/** COMMAND COUNT, from commands/server/command-count.json. */
export type CommandCountArgs = Record<string, never>;

export type CommandCountResult = number;

/** COMMAND DOCS, from commands/server/command-docs.json. */
export type CommandDocsArgs = {
  readonly commandNames: readonly string[];
};

export type CommandDocsResult = MapReply<{
  readonly summary?: Bulk;
  readonly since?: Bulk;
  readonly group: Bulk;
  readonly complexity?: Bulk;
  readonly module?: Bulk;
  readonly doc_flags?: SetReply<Status>;
  readonly deprecated_since?: Bulk;
  readonly replaced_by?: Bulk;
  readonly history?: SetReply<readonly [Bulk, Bulk]>;
  readonly reply_schema?: Reply;
  readonly arguments?: Items<Reply>;
  readonly subcommands?: MapReply<Reply>;
}>;

/** COMMAND GETKEYS, from commands/server/command-getkeys.json. */
export type CommandGetkeysArgs = {
  readonly command: Bytes;
  readonly args: readonly Bytes[];
};

export type CommandGetkeysResult = Items<Bulk>;

/** COMMAND GETKEYSANDFLAGS, from commands/server/command-getkeysandflags.json. */
export type CommandGetkeysandflagsArgs = {
  readonly command: Bytes;
  readonly args: readonly Bytes[];
};

export type CommandGetkeysandflagsResult = Items<readonly [Bulk, SetReply<Status>]>;

/** COMMAND INFO, from commands/server/command-info.json. */
export type CommandInfoArgs = {
  readonly commandNames: readonly string[];
};

export type CommandInfoResult = Items<
  | readonly [
      Bulk,
      number,
      SetReply<Status>,
      number,
      number,
      number,
      SetReply<Status>,
      SetReply<Bulk>,
      SetReply<{
        readonly notes?: Bulk;
        readonly flags: SetReply<Status>;
        readonly begin_search: {
          readonly type: 'index' | 'keyword' | 'unknown';
          readonly spec: { readonly index?: number; readonly keyword?: Bulk; readonly startfrom?: number };
        };
        readonly find_keys: {
          readonly type: 'range' | 'keynum' | 'unknown';
          readonly spec: {
            readonly lastkey?: number;
            readonly keynumidx?: number;
            readonly firstkey?: number;
            readonly keystep?: number;
            readonly limit?: number;
          };
        };
      }>,
      Items<Reply> | SetReply<Reply>,
    ]
  | null
>;

/** COMMAND LIST, from commands/server/command-list.json. */
export type CommandListArgs = {
  readonly filterby:
    | (
        | { readonly kind: 'moduleName'; readonly value: Bytes }
        | { readonly kind: 'category'; readonly value: string }
        | { readonly kind: 'pattern'; readonly value: Bytes }
      )
    | undefined;
};

export type CommandListResult = Items<Bulk>;

/** CONFIG GET, from commands/server/config-get.json. */
export type ConfigGetArgs = {
  readonly parameters: readonly string[];
};

export type ConfigGetResult = MapReply<Bulk>;

/** CONFIG RESETSTAT, from commands/server/config-resetstat.json. */
export type ConfigResetstatArgs = Record<string, never>;

export type ConfigResetstatResult = Status<'OK'>;

/** CONFIG REWRITE, from commands/server/config-rewrite.json. */
export type ConfigRewriteArgs = Record<string, never>;

export type ConfigRewriteResult = Status<'OK'>;

/** CONFIG SET, from commands/server/config-set.json. */
export type ConfigSetArgs = {
  readonly assignments: readonly { readonly parameter: string; readonly value: string }[];
};

export type ConfigSetResult = Status<'OK'>;

/** DBSIZE, from commands/server/dbsize.json. */
export type DbsizeArgs = Record<string, never>;

export type DbsizeResult = number;

/** DEBUG, from commands/server/debug.json. */
export type DebugArgs = readonly Bytes[];

export type DebugResult = Reply;

/** FAILOVER, from commands/server/failover.json. */
export type FailoverArgs = {
  readonly target: { readonly host: string; readonly port: number } | undefined;
  readonly force: boolean;
  readonly abort: boolean;
  readonly timeout: number | undefined;
};

export type FailoverResult = Status<'OK'>;

/** FLUSHALL, from commands/server/flushall.json. */
export type FlushallArgs = {
  readonly flushType: ('async' | 'sync') | undefined;
};

export type FlushallResult = Status<'OK'>;

/** FLUSHDB, from commands/server/flushdb.json. */
export type FlushdbArgs = {
  readonly flushType: ('async' | 'sync') | undefined;
};

export type FlushdbResult = Status<'OK'>;

/** INFO, from commands/server/info.json. */
export type InfoArgs = {
  readonly sections: readonly string[];
};

export type InfoResult = Verbatim;

/** LASTSAVE, from commands/server/lastsave.json. */
export type LastsaveArgs = Record<string, never>;

export type LastsaveResult = number;

/** LATENCY DOCTOR, from commands/server/latency-doctor.json. */
export type LatencyDoctorArgs = Record<string, never>;

export type LatencyDoctorResult = Verbatim;

/** LATENCY GRAPH, from commands/server/latency-graph.json. */
export type LatencyGraphArgs = {
  readonly event: string;
};

export type LatencyGraphResult = Verbatim;

/** LATENCY HISTOGRAM, from commands/server/latency-histogram.json. */
export type LatencyHistogramArgs = {
  readonly names: readonly string[];
};

export type LatencyHistogramResult = MapReply<{ readonly calls: number; readonly histogram_usec: MapReply<number> }>;

/** LATENCY HISTORY, from commands/server/latency-history.json. */
export type LatencyHistoryArgs = {
  readonly event: string;
};

export type LatencyHistoryResult = Items<readonly [number, number]>;

/** LATENCY LATEST, from commands/server/latency-latest.json. */
export type LatencyLatestArgs = Record<string, never>;

export type LatencyLatestResult = Items<readonly [Bulk, number, number, number]>;

/** LATENCY RESET, from commands/server/latency-reset.json. */
export type LatencyResetArgs = {
  readonly events: readonly string[];
};

export type LatencyResetResult = number;

/** LOLWUT, from commands/server/lolwut.json. */
export type LolwutArgs = {
  readonly version: number | undefined;
  readonly columns: (() => number) | undefined;
  readonly rows: (() => number) | undefined;
  readonly ignored: readonly Bytes[];
};

export type LolwutResult = Verbatim;

/** MEMORY DOCTOR, from commands/server/memory-doctor.json. */
export type MemoryDoctorArgs = Record<string, never>;

export type MemoryDoctorResult = Verbatim;

/** MEMORY MALLOC-STATS, from commands/server/memory-malloc-stats.json. */
export type MemoryMallocStatsArgs = Record<string, never>;

export type MemoryMallocStatsResult = Verbatim;

/** MEMORY PURGE, from commands/server/memory-purge.json. */
export type MemoryPurgeArgs = Record<string, never>;

export type MemoryPurgeResult = Status<'OK'>;

/** MEMORY STATS, from commands/server/memory-stats.json. */
export type MemoryStatsArgs = Record<string, never>;

export type MemoryStatsResult = MapReply<
  number | Double | { readonly 'overhead.hashtable.main': number; readonly 'overhead.hashtable.expires': number }
>;

/** MEMORY USAGE, from commands/server/memory-usage.json. */
export type MemoryUsageArgs = {
  readonly key: Bytes;
  readonly count: number | undefined;
};

export type MemoryUsageResult = number | null;

/** MODULE LIST, from commands/server/module-list.json. */
export type ModuleListArgs = Record<string, never>;

export type ModuleListResult = Items<{
  readonly name: Bulk;
  readonly ver: number;
  readonly path: Bulk;
  readonly args: Items<Bulk>;
}>;

/** MODULE LOAD, from commands/server/module-load.json. */
export type ModuleLoadArgs = {
  readonly path: string;
  readonly args: readonly string[];
};

export type ModuleLoadResult = Status<'OK'>;

/** MODULE LOADEX, from commands/server/module-loadex.json. */
export type ModuleLoadexArgs = {
  readonly path: string;
  readonly configs: readonly { readonly name: string; readonly value: string }[];
  readonly tail: { readonly args: readonly string[] } | undefined;
};

export type ModuleLoadexResult = Status<'OK'>;

/** MODULE UNLOAD, from commands/server/module-unload.json. */
export type ModuleUnloadArgs = {
  readonly name: string;
};

export type ModuleUnloadResult = Status<'OK'>;

/** MONITOR, from commands/server/monitor.json. */
export type MonitorArgs = Record<string, never>;

export type MonitorResult = Replies<Status<'OK'>>;

/** PSYNC, from commands/server/psync.json. */
export type PsyncArgs = {
  readonly id: string;
  readonly offset: () => number;
  readonly failover: boolean;
  readonly ignored: readonly Bytes[];
};

export type PsyncResult = Replies<Bulk>;

/** REPLCONF, from commands/server/replconf.json. */
export type ReplconfArgs = {
  readonly options: readonly { readonly name: string; readonly value: Bytes }[];
};

export type ReplconfResult = Replies<Status<'OK'>>;

/** REPLICAOF, from commands/server/replicaof.json. */
export type ReplicaofArgs = {
  readonly host: string;
  readonly port: Bytes;
};

export type ReplicaofResult = Status<'OK'> | Status<'OK Already connected to specified master'>;

/** RESTORE-ASKING, from commands/server/restore-asking.json. */
export type RestoreAskingArgs = {
  readonly key: Bytes;
  readonly ttl: () => Int64;
  readonly serializedValue: Bytes;
  readonly replace: boolean;
  readonly absttl: boolean;
  readonly past:
    | ({ readonly kind: 'seconds'; readonly value: number } | { readonly kind: 'frequency'; readonly value: number })
    | undefined;
};

export type RestoreAskingResult = Status<'OK'>;

/** ROLE, from commands/server/role.json. */
export type RoleArgs = Record<string, never>;

export type RoleResult =
  readonly ['master', number, Items<readonly [Bulk, Bulk, Bulk]>] | readonly ['slave', Bulk, number, Bulk, number];

/** SAVE, from commands/server/save.json. */
export type SaveArgs = Record<string, never>;

export type SaveResult = Status<'OK'>;

/** SHUTDOWN, from commands/server/shutdown.json. */
export type ShutdownArgs = {
  readonly saveSelector: ('nosave' | 'save') | undefined;
  readonly now: boolean;
  readonly force: boolean;
  readonly abort: boolean;
};

export type ShutdownResult = Reply;

/** SLAVEOF, from commands/server/slaveof.json. */
export type SlaveofArgs = {
  readonly host: string;
  readonly port: Bytes;
};

export type SlaveofResult = Status<'OK'> | Status<'OK Already connected to specified master'>;

/** SLOWLOG GET, from commands/server/slowlog-get.json. */
export type SlowlogGetArgs = {
  readonly count: number | undefined;
};

export type SlowlogGetResult = Items<readonly [number, number, number, Items<Bulk>, Bulk, Bulk]>;

/** SLOWLOG LEN, from commands/server/slowlog-len.json. */
export type SlowlogLenArgs = Record<string, never>;

export type SlowlogLenResult = number;

/** SLOWLOG RESET, from commands/server/slowlog-reset.json. */
export type SlowlogResetArgs = Record<string, never>;

export type SlowlogResetResult = Status<'OK'>;

/** SWAPDB, from commands/server/swapdb.json. */
export type SwapdbArgs = {
  readonly index1: number;
  readonly index2: number;
};

export type SwapdbResult = Status<'OK'>;

/** SYNC, from commands/server/sync.json. */
export type SyncArgs = Record<string, never>;

export type SyncResult = Replies<Bulk>;

/** TIME, from commands/server/time.json. */
export type TimeArgs = Record<string, never>;

export type TimeResult = readonly [Bulk, Bulk];

export interface ServerSignatures {
  'acl|cat': { args: AclCatArgs; reply: AclCatResult };
  'acl|deluser': { args: AclDeluserArgs; reply: AclDeluserResult };
  'acl|dryrun': { args: AclDryrunArgs; reply: AclDryrunResult };
  'acl|genpass': { args: AclGenpassArgs; reply: AclGenpassResult };
  'acl|getuser': { args: AclGetuserArgs; reply: AclGetuserResult };
  'acl|list': { args: AclListArgs; reply: AclListResult };
  'acl|load': { args: AclLoadArgs; reply: AclLoadResult };
  'acl|log': { args: AclLogArgs; reply: AclLogResult };
  'acl|save': { args: AclSaveArgs; reply: AclSaveResult };
  'acl|setuser': { args: AclSetuserArgs; reply: AclSetuserResult };
  'acl|users': { args: AclUsersArgs; reply: AclUsersResult };
  'acl|whoami': { args: AclWhoamiArgs; reply: AclWhoamiResult };
  bgrewriteaof: { args: BgrewriteaofArgs; reply: BgrewriteaofResult };
  bgsave: { args: BgsaveArgs; reply: BgsaveResult };
  command: { args: CommandArgs; reply: CommandResult };
  'command|count': { args: CommandCountArgs; reply: CommandCountResult };
  'command|docs': { args: CommandDocsArgs; reply: CommandDocsResult };
  'command|getkeys': { args: CommandGetkeysArgs; reply: CommandGetkeysResult };
  'command|getkeysandflags': { args: CommandGetkeysandflagsArgs; reply: CommandGetkeysandflagsResult };
  'command|info': { args: CommandInfoArgs; reply: CommandInfoResult };
  'command|list': { args: CommandListArgs; reply: CommandListResult };
  'config|get': { args: ConfigGetArgs; reply: ConfigGetResult };
  'config|resetstat': { args: ConfigResetstatArgs; reply: ConfigResetstatResult };
  'config|rewrite': { args: ConfigRewriteArgs; reply: ConfigRewriteResult };
  'config|set': { args: ConfigSetArgs; reply: ConfigSetResult };
  dbsize: { args: DbsizeArgs; reply: DbsizeResult };
  debug: { args: DebugArgs; reply: DebugResult };
  failover: { args: FailoverArgs; reply: FailoverResult };
  flushall: { args: FlushallArgs; reply: FlushallResult };
  flushdb: { args: FlushdbArgs; reply: FlushdbResult };
  info: { args: InfoArgs; reply: InfoResult };
  lastsave: { args: LastsaveArgs; reply: LastsaveResult };
  'latency|doctor': { args: LatencyDoctorArgs; reply: LatencyDoctorResult };
  'latency|graph': { args: LatencyGraphArgs; reply: LatencyGraphResult };
  'latency|histogram': { args: LatencyHistogramArgs; reply: LatencyHistogramResult };
  'latency|history': { args: LatencyHistoryArgs; reply: LatencyHistoryResult };
  'latency|latest': { args: LatencyLatestArgs; reply: LatencyLatestResult };
  'latency|reset': { args: LatencyResetArgs; reply: LatencyResetResult };
  lolwut: { args: LolwutArgs; reply: LolwutResult };
  'memory|doctor': { args: MemoryDoctorArgs; reply: MemoryDoctorResult };
  'memory|malloc-stats': { args: MemoryMallocStatsArgs; reply: MemoryMallocStatsResult };
  'memory|purge': { args: MemoryPurgeArgs; reply: MemoryPurgeResult };
  'memory|stats': { args: MemoryStatsArgs; reply: MemoryStatsResult };
  'memory|usage': { args: MemoryUsageArgs; reply: MemoryUsageResult };
  'module|list': { args: ModuleListArgs; reply: ModuleListResult };
  'module|load': { args: ModuleLoadArgs; reply: ModuleLoadResult };
  'module|loadex': { args: ModuleLoadexArgs; reply: ModuleLoadexResult };
  'module|unload': { args: ModuleUnloadArgs; reply: ModuleUnloadResult };
  monitor: { args: MonitorArgs; reply: MonitorResult };
  psync: { args: PsyncArgs; reply: PsyncResult };
  replconf: { args: ReplconfArgs; reply: ReplconfResult };
  replicaof: { args: ReplicaofArgs; reply: ReplicaofResult };
  'restore-asking': { args: RestoreAskingArgs; reply: RestoreAskingResult };
  role: { args: RoleArgs; reply: RoleResult };
  save: { args: SaveArgs; reply: SaveResult };
  shutdown: { args: ShutdownArgs; reply: ShutdownResult };
  slaveof: { args: SlaveofArgs; reply: SlaveofResult };
  'slowlog|get': { args: SlowlogGetArgs; reply: SlowlogGetResult };
  'slowlog|len': { args: SlowlogLenArgs; reply: SlowlogLenResult };
  'slowlog|reset': { args: SlowlogResetArgs; reply: SlowlogResetResult };
  swapdb: { args: SwapdbArgs; reply: SwapdbResult };
  sync: { args: SyncArgs; reply: SyncResult };
  time: { args: TimeArgs; reply: TimeResult };
}

// Generated from commands/server/ by `make generate`. Do not edit.

import { parseInt64, parseInteger, within } from '../../src/core/arguments/numbers.ts';
import { wordsBetween } from '../../src/core/arguments/words.ts';
import type { Argv, Bytes } from '../../src/core/bytes/bytes.ts';
import { badSubcommand, SYNTAX_ERROR } from '../../src/core/resp/errors.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import type {
  AclCatArgs,
  AclDeluserArgs,
  AclDryrunArgs,
  AclGenpassArgs,
  AclGetuserArgs,
  AclListArgs,
  AclLoadArgs,
  AclLogArgs,
  AclSaveArgs,
  AclSetuserArgs,
  AclUsersArgs,
  AclWhoamiArgs,
  BgrewriteaofArgs,
  BgsaveArgs,
  CommandArgs,
  CommandCountArgs,
  CommandDocsArgs,
  CommandGetkeysArgs,
  CommandGetkeysandflagsArgs,
  CommandInfoArgs,
  CommandListArgs,
  ConfigGetArgs,
  ConfigResetstatArgs,
  ConfigRewriteArgs,
  ConfigSetArgs,
  DbsizeArgs,
  FailoverArgs,
  FlushallArgs,
  FlushdbArgs,
  InfoArgs,
  LastsaveArgs,
  LatencyDoctorArgs,
  LatencyGraphArgs,
  LatencyHistogramArgs,
  LatencyHistoryArgs,
  LatencyLatestArgs,
  LatencyResetArgs,
  LolwutArgs,
  MemoryDoctorArgs,
  MemoryMallocStatsArgs,
  MemoryPurgeArgs,
  MemoryStatsArgs,
  MemoryUsageArgs,
  ModuleListArgs,
  ModuleLoadArgs,
  ModuleLoadexArgs,
  ModuleUnloadArgs,
  MonitorArgs,
  PsyncArgs,
  ReplconfArgs,
  ReplicaofArgs,
  RestoreAskingArgs,
  RoleArgs,
  SaveArgs,
  ShutdownArgs,
  SlaveofArgs,
  SlowlogGetArgs,
  SlowlogLenArgs,
  SlowlogResetArgs,
  SwapdbArgs,
  SyncArgs,
  TimeArgs,
} from './types.ts';

const ACL_GENPASS_ARGUMENT_MUST_BE_THE = new ReplyError(
  'ERR ACL GENPASS argument must be the number of bits for the output password, a positive number up to 4096',
);
const FAILOVER_TIMEOUT_MUST_BE_GREATER_THAN = new ReplyError('ERR FAILOVER timeout must be greater than 0');
const ERROR_LOADING_THE_EXTENSION_PLEASE_CHECK = new ReplyError(
  'ERR Error loading the extension. Please check the server logs.',
);
const INVALID_TTL_VALUE_MUST_BE_0 = new ReplyError('ERR Invalid TTL value, must be >= 0');
const INVALID_IDLETIME_VALUE_MUST_BE_0 = new ReplyError('ERR Invalid IDLETIME value, must be >= 0');
const INVALID_FREQ_VALUE_MUST_BE_0 = new ReplyError('ERR Invalid FREQ value, must be >= 0 and <= 255');
const COUNT_SHOULD_BE_GREATER_THAN_OR = new ReplyError('ERR count should be greater than or equal to -1');
const INVALID_FIRST_DB_INDEX = new ReplyError('ERR invalid first DB index');
const INVALID_SECOND_DB_INDEX = new ReplyError('ERR invalid second DB index');

/** ACL CAT, from commands/server/acl-cat.json. */
export function parseAclCatArgs(argv: Argv): AclCatArgs {
  if (argv.length > 3) throw badSubcommand(argv);
  let category: Bytes | undefined;
  let at = 2;
  if (at < argv.length) {
    category = argv[at++];
  }
  return { category };
}

/** ACL DELUSER, from commands/server/acl-deluser.json. */
export function parseAclDeluserArgs(argv: Argv): AclDeluserArgs {
  let at = 2;
  const usernames = new Array<string>(argv.length - at);
  for (let index = 0; at < argv.length; index++) {
    usernames[index] = argv[at++].toString();
  }
  return { usernames };
}

/** ACL DRYRUN, from commands/server/acl-dryrun.json. */
export function parseAclDryrunArgs(argv: Argv): AclDryrunArgs {
  const username = argv[2];
  const command = argv[3];
  const args = wordsBetween(argv, 4);
  return { username, command, args };
}

/** ACL GENPASS, from commands/server/acl-genpass.json. */
export function parseAclGenpassArgs(argv: Argv): AclGenpassArgs {
  if (argv.length > 3) throw badSubcommand(argv);
  let bits: number | undefined;
  let at = 2;
  if (at < argv.length) {
    bits = Number(within(parseInt64(argv[at++]), 1, 4096, ACL_GENPASS_ARGUMENT_MUST_BE_THE));
  }
  return { bits };
}

/** ACL GETUSER, from commands/server/acl-getuser.json. */
export function parseAclGetuserArgs(argv: Argv): AclGetuserArgs {
  const username = argv[2].toString();
  return { username };
}

/** ACL LIST, from commands/server/acl-list.json. */
export function parseAclListArgs(_argv: Argv): AclListArgs {
  return {};
}

/** ACL LOAD, from commands/server/acl-load.json. */
export function parseAclLoadArgs(_argv: Argv): AclLoadArgs {
  return {};
}

/** ACL LOG, from commands/server/acl-log.json. */
export function parseAclLogArgs(argv: Argv): AclLogArgs {
  if (argv.length > 3) throw badSubcommand(argv);
  let operation: ({ readonly kind: 'count'; readonly value: number } | { readonly kind: 'reset' }) | undefined;
  let at = 2;
  if (at < argv.length) {
    let chosen: { readonly kind: 'count'; readonly value: number } | { readonly kind: 'reset' };
    if (argv[at].isToken('RESET')) {
      at++;
      chosen = { kind: 'reset' };
    } else {
      chosen = { kind: 'count', value: parseInteger(argv[at++]) };
    }
    operation = chosen;
  }
  return { operation };
}

/** ACL SAVE, from commands/server/acl-save.json. */
export function parseAclSaveArgs(_argv: Argv): AclSaveArgs {
  return {};
}

/** ACL SETUSER, from commands/server/acl-setuser.json. */
export function parseAclSetuserArgs(argv: Argv): AclSetuserArgs {
  const username = argv[2].toString();
  let at = 3;
  const rules: string[] = [];
  while (at < argv.length) {
    rules.push(argv[at++].toString());
  }
  return { username, rules };
}

/** ACL USERS, from commands/server/acl-users.json. */
export function parseAclUsersArgs(_argv: Argv): AclUsersArgs {
  return {};
}

/** ACL WHOAMI, from commands/server/acl-whoami.json. */
export function parseAclWhoamiArgs(_argv: Argv): AclWhoamiArgs {
  return {};
}

/** BGREWRITEAOF, from commands/server/bgrewriteaof.json. */
export function parseBgrewriteaofArgs(_argv: Argv): BgrewriteaofArgs {
  return {};
}

/** BGSAVE, from commands/server/bgsave.json. */
export function parseBgsaveArgs(argv: Argv): BgsaveArgs {
  let schedule = false;
  let at = 1;
  while (at < argv.length) {
    if (argv[at].isToken('SCHEDULE')) {
      at++;
      schedule = true;
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { schedule };
}

/** COMMAND, from commands/server/command.json. */
export function parseCommandArgs(argv: Argv): CommandArgs {
  if (argv.length > 1) throw SYNTAX_ERROR;
  return {};
}

/** COMMAND COUNT, from commands/server/command-count.json. */
export function parseCommandCountArgs(_argv: Argv): CommandCountArgs {
  return {};
}

/** COMMAND DOCS, from commands/server/command-docs.json. */
export function parseCommandDocsArgs(argv: Argv): CommandDocsArgs {
  let at = 2;
  const commandNames: string[] = [];
  while (at < argv.length) {
    commandNames.push(argv[at++].toString());
  }
  return { commandNames };
}

/** COMMAND GETKEYS, from commands/server/command-getkeys.json. */
export function parseCommandGetkeysArgs(argv: Argv): CommandGetkeysArgs {
  const command = argv[2];
  const args = wordsBetween(argv, 3);
  return { command, args };
}

/** COMMAND GETKEYSANDFLAGS, from commands/server/command-getkeysandflags.json. */
export function parseCommandGetkeysandflagsArgs(argv: Argv): CommandGetkeysandflagsArgs {
  const command = argv[2];
  const args = wordsBetween(argv, 3);
  return { command, args };
}

/** COMMAND INFO, from commands/server/command-info.json. */
export function parseCommandInfoArgs(argv: Argv): CommandInfoArgs {
  let at = 2;
  const commandNames: string[] = [];
  while (at < argv.length) {
    commandNames.push(argv[at++].toString());
  }
  return { commandNames };
}

/** COMMAND LIST, from commands/server/command-list.json. */
export function parseCommandListArgs(argv: Argv): CommandListArgs {
  if (argv.length > 5) throw SYNTAX_ERROR;
  let filterby:
    | (
        | { readonly kind: 'moduleName'; readonly value: Bytes }
        | { readonly kind: 'category'; readonly value: string }
        | { readonly kind: 'pattern'; readonly value: Bytes }
      )
    | undefined;
  let at = 2;
  while (at < argv.length) {
    if (argv[at].isToken('FILTERBY') && at + 2 < argv.length && filterby === undefined) {
      at++;
      let chosen:
        | { readonly kind: 'moduleName'; readonly value: Bytes }
        | { readonly kind: 'category'; readonly value: string }
        | { readonly kind: 'pattern'; readonly value: Bytes };
      if (argv[at].isToken('MODULE')) {
        at++;
        chosen = { kind: 'moduleName', value: argv[at++] };
      } else if (argv[at].isToken('ACLCAT')) {
        at++;
        chosen = { kind: 'category', value: argv[at++].toString() };
      } else if (argv[at].isToken('PATTERN')) {
        at++;
        chosen = { kind: 'pattern', value: argv[at++] };
      } else {
        throw SYNTAX_ERROR;
      }
      filterby = chosen;
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { filterby };
}

/** CONFIG GET, from commands/server/config-get.json. */
export function parseConfigGetArgs(argv: Argv): ConfigGetArgs {
  let at = 2;
  const parameters = new Array<string>(argv.length - at);
  for (let index = 0; at < argv.length; index++) {
    parameters[index] = argv[at++].toString();
  }
  return { parameters };
}

/** CONFIG RESETSTAT, from commands/server/config-resetstat.json. */
export function parseConfigResetstatArgs(_argv: Argv): ConfigResetstatArgs {
  return {};
}

/** CONFIG REWRITE, from commands/server/config-rewrite.json. */
export function parseConfigRewriteArgs(_argv: Argv): ConfigRewriteArgs {
  return {};
}

/** CONFIG SET, from commands/server/config-set.json. */
export function parseConfigSetArgs(argv: Argv): ConfigSetArgs {
  if ((argv.length - 2) % 2 !== 0) throw SYNTAX_ERROR;
  let at = 2;
  const assignments = new Array<{ readonly parameter: string; readonly value: string }>((argv.length - at) / 2);
  for (let index = 0; at < argv.length; index++) {
    const parameter = argv[at++].toString();
    const value = argv[at++].toString();
    assignments[index] = { parameter, value };
  }
  return { assignments };
}

/** DBSIZE, from commands/server/dbsize.json. */
export function parseDbsizeArgs(_argv: Argv): DbsizeArgs {
  return {};
}

/** FAILOVER, from commands/server/failover.json. */
export function parseFailoverArgs(argv: Argv): FailoverArgs {
  if (argv.length > 8) throw SYNTAX_ERROR;
  let target: { readonly host: string; readonly port: number } | undefined;
  let force = false;
  let abort = false;
  let timeout: number | undefined;
  let at = 1;
  while (at < argv.length) {
    if (argv[at].isToken('TO') && at + 2 < argv.length && target === undefined) {
      at++;
      const host = argv[at++].toString();
      const port = parseInteger(argv[at++]);
      target = { host, port };
    } else if (argv[at].isToken('FORCE') && !force) {
      at++;
      force = true;
    } else if (argv[at].isToken('ABORT') && !abort) {
      at++;
      abort = true;
    } else if (argv[at].isToken('TIMEOUT') && at + 1 < argv.length && timeout === undefined) {
      at++;
      timeout = Number(within(parseInt64(argv[at++]), 1, Infinity, FAILOVER_TIMEOUT_MUST_BE_GREATER_THAN));
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  if (abort && (target !== undefined || force || timeout !== undefined)) throw SYNTAX_ERROR;
  return { target, force, abort, timeout };
}

/** FLUSHALL, from commands/server/flushall.json. */
export function parseFlushallArgs(argv: Argv): FlushallArgs {
  if (argv.length > 2) throw SYNTAX_ERROR;
  let flushType: ('async' | 'sync') | undefined;
  let at = 1;
  while (at < argv.length) {
    if (argv[at].isToken('ASYNC') && flushType === undefined) {
      at++;
      flushType = 'async';
    } else if (argv[at].isToken('SYNC') && flushType === undefined) {
      at++;
      flushType = 'sync';
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { flushType };
}

/** FLUSHDB, from commands/server/flushdb.json. */
export function parseFlushdbArgs(argv: Argv): FlushdbArgs {
  if (argv.length > 2) throw SYNTAX_ERROR;
  let flushType: ('async' | 'sync') | undefined;
  let at = 1;
  while (at < argv.length) {
    if (argv[at].isToken('ASYNC') && flushType === undefined) {
      at++;
      flushType = 'async';
    } else if (argv[at].isToken('SYNC') && flushType === undefined) {
      at++;
      flushType = 'sync';
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { flushType };
}

/** INFO, from commands/server/info.json. */
export function parseInfoArgs(argv: Argv): InfoArgs {
  let at = 1;
  const sections: string[] = [];
  while (at < argv.length) {
    sections.push(argv[at++].toString());
  }
  return { sections };
}

/** LASTSAVE, from commands/server/lastsave.json. */
export function parseLastsaveArgs(_argv: Argv): LastsaveArgs {
  return {};
}

/** LATENCY DOCTOR, from commands/server/latency-doctor.json. */
export function parseLatencyDoctorArgs(_argv: Argv): LatencyDoctorArgs {
  return {};
}

/** LATENCY GRAPH, from commands/server/latency-graph.json. */
export function parseLatencyGraphArgs(argv: Argv): LatencyGraphArgs {
  const event = argv[2].toString();
  return { event };
}

/** LATENCY HISTOGRAM, from commands/server/latency-histogram.json. */
export function parseLatencyHistogramArgs(argv: Argv): LatencyHistogramArgs {
  let at = 2;
  const names: string[] = [];
  while (at < argv.length) {
    names.push(argv[at++].toString());
  }
  return { names };
}

/** LATENCY HISTORY, from commands/server/latency-history.json. */
export function parseLatencyHistoryArgs(argv: Argv): LatencyHistoryArgs {
  const event = argv[2].toString();
  return { event };
}

/** LATENCY LATEST, from commands/server/latency-latest.json. */
export function parseLatencyLatestArgs(_argv: Argv): LatencyLatestArgs {
  return {};
}

/** LATENCY RESET, from commands/server/latency-reset.json. */
export function parseLatencyResetArgs(argv: Argv): LatencyResetArgs {
  let at = 2;
  const events: string[] = [];
  while (at < argv.length) {
    events.push(argv[at++].toString());
  }
  return { events };
}

/** LOLWUT, from commands/server/lolwut.json. */
export function parseLolwutArgs(argv: Argv): LolwutArgs {
  let version: number | undefined;
  let at = 1;
  while (at < argv.length) {
    if (argv[at].isToken('VERSION') && at + 1 < argv.length && version === undefined) {
      at++;
      version = parseInteger(argv[at++]);
    } else {
      break;
    }
  }
  let columns: (() => number) | undefined;
  if (at < argv.length) {
    const columnsWord = argv[at++];
    columns = () => parseInteger(columnsWord);
  }
  let rows: (() => number) | undefined;
  if (at < argv.length) {
    const rowsWord = argv[at++];
    rows = () => parseInteger(rowsWord);
  }
  const ignored = wordsBetween(argv, at);
  at = argv.length;
  return { version, columns, rows, ignored };
}

/** MEMORY DOCTOR, from commands/server/memory-doctor.json. */
export function parseMemoryDoctorArgs(_argv: Argv): MemoryDoctorArgs {
  return {};
}

/** MEMORY MALLOC-STATS, from commands/server/memory-malloc-stats.json. */
export function parseMemoryMallocStatsArgs(_argv: Argv): MemoryMallocStatsArgs {
  return {};
}

/** MEMORY PURGE, from commands/server/memory-purge.json. */
export function parseMemoryPurgeArgs(_argv: Argv): MemoryPurgeArgs {
  return {};
}

/** MEMORY STATS, from commands/server/memory-stats.json. */
export function parseMemoryStatsArgs(_argv: Argv): MemoryStatsArgs {
  return {};
}

/** MEMORY USAGE, from commands/server/memory-usage.json. */
export function parseMemoryUsageArgs(argv: Argv): MemoryUsageArgs {
  const key = argv[2];
  let count: number | undefined;
  let at = 3;
  while (at < argv.length) {
    if (argv[at].isToken('SAMPLES') && at + 1 < argv.length) {
      at++;
      count = Number(within(parseInt64(argv[at++]), 0, Infinity, SYNTAX_ERROR));
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { key, count };
}

/** MODULE LIST, from commands/server/module-list.json. */
export function parseModuleListArgs(_argv: Argv): ModuleListArgs {
  return {};
}

/** MODULE LOAD, from commands/server/module-load.json. */
export function parseModuleLoadArgs(argv: Argv): ModuleLoadArgs {
  const path = argv[2].toString();
  let at = 3;
  const args: string[] = [];
  while (at < argv.length) {
    args.push(argv[at++].toString());
  }
  return { path, args };
}

/** MODULE LOADEX, from commands/server/module-loadex.json. */
export function parseModuleLoadexArgs(argv: Argv): ModuleLoadexArgs {
  const path = argv[2].toString();
  const configs: { readonly name: string; readonly value: string }[] = [];
  let tail: { readonly args: readonly string[] } | undefined;
  let at = 3;
  while (at < argv.length) {
    if (argv[at].isToken('CONFIG') && at + 2 < argv.length) {
      at++;
      const name = argv[at++].toString();
      const value = argv[at++].toString();
      configs.push({ name, value });
    } else if (argv[at].isToken('ARGS')) {
      at++;
      const elements: string[] = [];
      while (at < argv.length) {
        elements.push(argv[at++].toString());
      }
      tail = { args: elements };
    } else {
      break;
    }
  }
  if (at < argv.length) throw ERROR_LOADING_THE_EXTENSION_PLEASE_CHECK;
  return { path, configs, tail };
}

/** MODULE UNLOAD, from commands/server/module-unload.json. */
export function parseModuleUnloadArgs(argv: Argv): ModuleUnloadArgs {
  const name = argv[2].toString();
  return { name };
}

/** MONITOR, from commands/server/monitor.json. */
export function parseMonitorArgs(_argv: Argv): MonitorArgs {
  return {};
}

/** PSYNC, from commands/server/psync.json. */
export function parsePsyncArgs(argv: Argv): PsyncArgs {
  const id = argv[1].toString();
  const offsetWord = argv[2];
  const offset = () => parseInteger(offsetWord);
  let failover = false;
  let at = 3;
  while (at < argv.length) {
    if (argv[at].isToken('FAILOVER') && !failover) {
      at++;
      failover = true;
    } else {
      break;
    }
  }
  const ignored = wordsBetween(argv, at);
  at = argv.length;
  return { id, offset, failover, ignored };
}

/** REPLCONF, from commands/server/replconf.json. */
export function parseReplconfArgs(argv: Argv): ReplconfArgs {
  if ((argv.length - 1) % 2 !== 0) throw SYNTAX_ERROR;
  let at = 1;
  const options: { readonly name: string; readonly value: Bytes }[] = [];
  while (at < argv.length) {
    const name = argv[at++].toString();
    const value = argv[at++];
    options.push({ name, value });
  }
  return { options };
}

/** REPLICAOF, from commands/server/replicaof.json. */
export function parseReplicaofArgs(argv: Argv): ReplicaofArgs {
  const host = argv[1].toString();
  const port = argv[2];
  return { host, port };
}

/** RESTORE-ASKING, from commands/server/restore-asking.json. */
export function parseRestoreAskingArgs(argv: Argv): RestoreAskingArgs {
  const key = argv[1];
  const ttlWord = argv[2];
  const ttl = () => within(parseInt64(ttlWord), 0, Infinity, INVALID_TTL_VALUE_MUST_BE_0);
  const serializedValue = argv[3];
  let replace = false;
  let absttl = false;
  let past:
    | ({ readonly kind: 'seconds'; readonly value: number } | { readonly kind: 'frequency'; readonly value: number })
    | undefined;
  let at = 4;
  while (at < argv.length) {
    if (argv[at].isToken('REPLACE')) {
      at++;
      replace = true;
    } else if (argv[at].isToken('ABSTTL')) {
      at++;
      absttl = true;
    } else if (
      argv[at].isToken('IDLETIME') &&
      at + 1 < argv.length &&
      (past === undefined || past.kind === 'seconds')
    ) {
      at++;
      past = {
        kind: 'seconds',
        value: Number(within(parseInt64(argv[at++]), 0, Infinity, INVALID_IDLETIME_VALUE_MUST_BE_0)),
      };
    } else if (argv[at].isToken('FREQ') && at + 1 < argv.length && (past === undefined || past.kind === 'frequency')) {
      at++;
      past = { kind: 'frequency', value: Number(within(parseInt64(argv[at++]), 0, 255, INVALID_FREQ_VALUE_MUST_BE_0)) };
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  return { key, ttl, serializedValue, replace, absttl, past };
}

/** ROLE, from commands/server/role.json. */
export function parseRoleArgs(_argv: Argv): RoleArgs {
  return {};
}

/** SAVE, from commands/server/save.json. */
export function parseSaveArgs(_argv: Argv): SaveArgs {
  return {};
}

/** SHUTDOWN, from commands/server/shutdown.json. */
export function parseShutdownArgs(argv: Argv): ShutdownArgs {
  let saveSelector: ('nosave' | 'save') | undefined;
  let now = false;
  let force = false;
  let abort = false;
  let at = 1;
  while (at < argv.length) {
    if (argv[at].isToken('NOSAVE') && (saveSelector === undefined || saveSelector === 'nosave')) {
      at++;
      saveSelector = 'nosave';
    } else if (argv[at].isToken('SAVE') && (saveSelector === undefined || saveSelector === 'save')) {
      at++;
      saveSelector = 'save';
    } else if (argv[at].isToken('NOW')) {
      at++;
      now = true;
    } else if (argv[at].isToken('FORCE')) {
      at++;
      force = true;
    } else if (argv[at].isToken('ABORT')) {
      at++;
      abort = true;
    } else {
      break;
    }
  }
  if (at < argv.length) throw SYNTAX_ERROR;
  if (abort && (saveSelector !== undefined || now || force)) throw SYNTAX_ERROR;
  return { saveSelector, now, force, abort };
}

/** SLAVEOF, from commands/server/slaveof.json. */
export function parseSlaveofArgs(argv: Argv): SlaveofArgs {
  const host = argv[1].toString();
  const port = argv[2];
  return { host, port };
}

/** SLOWLOG GET, from commands/server/slowlog-get.json. */
export function parseSlowlogGetArgs(argv: Argv): SlowlogGetArgs {
  if (argv.length > 3) throw badSubcommand(argv);
  let count: number | undefined;
  let at = 2;
  if (at < argv.length) {
    count = Number(
      within(parseInt64(argv[at++], COUNT_SHOULD_BE_GREATER_THAN_OR), -1, Infinity, COUNT_SHOULD_BE_GREATER_THAN_OR),
    );
  }
  return { count };
}

/** SLOWLOG LEN, from commands/server/slowlog-len.json. */
export function parseSlowlogLenArgs(_argv: Argv): SlowlogLenArgs {
  return {};
}

/** SLOWLOG RESET, from commands/server/slowlog-reset.json. */
export function parseSlowlogResetArgs(_argv: Argv): SlowlogResetArgs {
  return {};
}

/** SWAPDB, from commands/server/swapdb.json. */
export function parseSwapdbArgs(argv: Argv): SwapdbArgs {
  const index1 = Number(
    within(parseInt64(argv[1], INVALID_FIRST_DB_INDEX), -2147483648, 2147483647, INVALID_FIRST_DB_INDEX),
  );
  const index2 = Number(
    within(parseInt64(argv[2], INVALID_SECOND_DB_INDEX), -2147483648, 2147483647, INVALID_SECOND_DB_INDEX),
  );
  return { index1, index2 };
}

/** SYNC, from commands/server/sync.json. */
export function parseSyncArgs(_argv: Argv): SyncArgs {
  return {};
}

/** TIME, from commands/server/time.json. */
export function parseTimeArgs(_argv: Argv): TimeArgs {
  return {};
}

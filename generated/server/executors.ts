// Generated from commands/server/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import * as handlers from '../../src/handlers/server/index.ts';
import type { Services } from '../../src/handlers/services.ts';
import { Status } from '../../src/resp/reply.ts';
import {
  parseAclCatArgs,
  parseAclDeluserArgs,
  parseAclDryrunArgs,
  parseAclGenpassArgs,
  parseAclGetuserArgs,
  parseAclListArgs,
  parseAclLoadArgs,
  parseAclLogArgs,
  parseAclSaveArgs,
  parseAclSetuserArgs,
  parseAclUsersArgs,
  parseAclWhoamiArgs,
  parseBgrewriteaofArgs,
  parseBgsaveArgs,
  parseCommandArgs,
  parseCommandCountArgs,
  parseCommandDocsArgs,
  parseCommandGetkeysArgs,
  parseCommandGetkeysandflagsArgs,
  parseCommandInfoArgs,
  parseCommandListArgs,
  parseConfigGetArgs,
  parseConfigResetstatArgs,
  parseConfigRewriteArgs,
  parseConfigSetArgs,
  parseDbsizeArgs,
  parseFailoverArgs,
  parseFlushallArgs,
  parseFlushdbArgs,
  parseInfoArgs,
  parseLastsaveArgs,
  parseLatencyDoctorArgs,
  parseLatencyGraphArgs,
  parseLatencyHistogramArgs,
  parseLatencyHistoryArgs,
  parseLatencyLatestArgs,
  parseLatencyResetArgs,
  parseLolwutArgs,
  parseMemoryDoctorArgs,
  parseMemoryMallocStatsArgs,
  parseMemoryPurgeArgs,
  parseMemoryStatsArgs,
  parseMemoryUsageArgs,
  parseModuleListArgs,
  parseModuleLoadArgs,
  parseModuleLoadexArgs,
  parseModuleUnloadArgs,
  parseMonitorArgs,
  parsePsyncArgs,
  parseReplconfArgs,
  parseReplicaofArgs,
  parseRestoreAskingArgs,
  parseRoleArgs,
  parseSaveArgs,
  parseShutdownArgs,
  parseSlaveofArgs,
  parseSlowlogGetArgs,
  parseSlowlogLenArgs,
  parseSlowlogResetArgs,
  parseSwapdbArgs,
  parseSyncArgs,
  parseTimeArgs,
} from './parsers.ts';

const aclHelp = (): Status[] =>
  [
    'ACL <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'CAT [<category>]',
    '    Names the categories, or the commands in one.',
    'DELUSER <username> [<username> ...]',
    '    Deletes users and closes their connections.',
    'DRYRUN <username> <command> [<arg> [<arg> ...]]',
    '    Says whether a user may make a request, without running it.',
    'GENPASS [<bits>]',
    '    Makes up a password that cannot be guessed.',
    'GETUSER <username>',
    "    Describes a user's passwords and permissions.",
    'LIST',
    '    Gives the rules that would rebuild each user.',
    'LOAD',
    '    Replaces all users by those in the ACL file.',
    'LOG [<count>|RESET]',
    '    Gives or forgets the latest denied requests and failed logins.',
    'SAVE',
    '    Writes all users to the ACL file.',
    'SETUSER <username> [<rule> [<rule> ...]]',
    '    Applies rules to a user, creating it if it is missing.',
    'USERS',
    '    Names the users.',
    'WHOAMI',
    "    Names the connection's user.",
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

const commandHelp = (): Status[] =>
  [
    'COMMAND <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'COUNT',
    '    Counts the commands, leaving out subcommands.',
    'DOCS [<command-name> [<command-name> ...]]',
    '    Gives the documentation of the named commands, or of all of them.',
    'GETKEYS <command> [<arg> [<arg> ...]]',
    '    Picks the keys out of a request.',
    'GETKEYSANDFLAGS <command> [<arg> [<arg> ...]]',
    '    Picks the keys out of a request, and says how each is used.',
    'INFO [<command-name> [<command-name> ...]]',
    '    Describes the named commands, or all of them.',
    'LIST [FILTERBY (MODULE <module-name>|ACLCAT <category>|PATTERN <pattern>)]',
    '    Names the commands and subcommands, all or some.',
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

const configHelp = (): Status[] =>
  [
    'CONFIG <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'GET <parameter> [<parameter> ...]',
    '    Gives the directives whose names match any of the patterns.',
    'RESETSTAT',
    '    Sets the counters of INFO back to zero.',
    'REWRITE',
    '    Writes the current directives and users into the configuration file, keeping its comments.',
    'SET <parameter> <value> [<parameter> <value> ...]',
    '    Changes directives: all of them, or none if one is refused.',
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

const latencyHelp = (): Status[] =>
  [
    'LATENCY <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'DOCTOR',
    '    Sums up the recorded delays in words.',
    'GRAPH <event>',
    '    Draws the recorded delays of one event.',
    'HISTOGRAM [<command> [<command> ...]]',
    '    Gives how the durations of the named commands, or of all, are spread.',
    'HISTORY <event>',
    '    Gives the recorded delays of one event, oldest first.',
    'LATEST',
    '    Gives the latest and the longest delay of each event.',
    'RESET [<event> [<event> ...]]',
    '    Forgets the delays of the given events, or of all.',
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

const memoryHelp = (): Status[] =>
  [
    'MEMORY <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'DOCTOR',
    '    Describes what looks wrong in the use of memory.',
    'MALLOC-STATS',
    "    Describes the allocator's pages, by size class.",
    'PURGE',
    '    Starts to compact memory and give what is spare back to the system.',
    'STATS',
    '    Breaks the memory in use down by purpose.',
    'USAGE <key> [SAMPLES <count>]',
    '    Gives the memory that a key and its value take.',
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

const moduleHelp = (): Status[] =>
  [
    'MODULE <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'LIST',
    '    Lists the loaded modules.',
    'LOAD <path> [<arg> [<arg> ...]]',
    '    Loads a module from the file that `kvforge build` made.',
    'LOADEX <path> [CONFIG <name> <value> [CONFIG <name> <value> ...]] [ARGS <args> [<args> ...]]',
    '    Loads a module, with values for its directives.',
    'UNLOAD <name>',
    '    Unloads a module, and removes all that it has added.',
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

const slowlogHelp = (): Status[] =>
  [
    'SLOWLOG <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'GET [<count>]',
    '    Gives the latest slow commands, newest first: ten, as many as asked for, or all for -1.',
    'LEN',
    '    Counts the entries of the slow log.',
    'RESET',
    '    Empties the slow log.',
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    'acl|cat': (context, argv) =>
      (handlers.aclCat satisfies Handler<'acl|cat'>)(context, parseAclCatArgs(argv), services),
    'acl|deluser': (context, argv) =>
      (handlers.aclDeluser satisfies Handler<'acl|deluser'>)(context, parseAclDeluserArgs(argv), services),
    'acl|dryrun': (context, argv) =>
      (handlers.aclDryrun satisfies Handler<'acl|dryrun'>)(context, parseAclDryrunArgs(argv), services),
    'acl|genpass': (context, argv) =>
      (handlers.aclGenpass satisfies Handler<'acl|genpass'>)(context, parseAclGenpassArgs(argv), services),
    'acl|getuser': (context, argv) =>
      (handlers.aclGetuser satisfies Handler<'acl|getuser'>)(context, parseAclGetuserArgs(argv), services),
    'acl|list': (context, argv) =>
      (handlers.aclList satisfies Handler<'acl|list'>)(context, parseAclListArgs(argv), services),
    'acl|load': (context, argv) =>
      (handlers.aclLoad satisfies Handler<'acl|load'>)(context, parseAclLoadArgs(argv), services),
    'acl|log': (context, argv) =>
      (handlers.aclLog satisfies Handler<'acl|log'>)(context, parseAclLogArgs(argv), services),
    'acl|save': (context, argv) =>
      (handlers.aclSave satisfies Handler<'acl|save'>)(context, parseAclSaveArgs(argv), services),
    'acl|setuser': (context, argv) =>
      (handlers.aclSetuser satisfies Handler<'acl|setuser'>)(context, parseAclSetuserArgs(argv), services),
    'acl|users': (context, argv) =>
      (handlers.aclUsers satisfies Handler<'acl|users'>)(context, parseAclUsersArgs(argv), services),
    'acl|whoami': (context, argv) =>
      (handlers.aclWhoami satisfies Handler<'acl|whoami'>)(context, parseAclWhoamiArgs(argv), services),
    bgrewriteaof: (context, argv) =>
      (handlers.bgrewriteaof satisfies Handler<'bgrewriteaof'>)(context, parseBgrewriteaofArgs(argv), services),
    bgsave: (context, argv) => (handlers.bgsave satisfies Handler<'bgsave'>)(context, parseBgsaveArgs(argv), services),
    command: (context, argv) =>
      (handlers.command satisfies Handler<'command'>)(context, parseCommandArgs(argv), services),
    'command|count': (context, argv) =>
      (handlers.commandCount satisfies Handler<'command|count'>)(context, parseCommandCountArgs(argv), services),
    'command|docs': (context, argv) =>
      (handlers.commandDocs satisfies Handler<'command|docs'>)(context, parseCommandDocsArgs(argv), services),
    'command|getkeys': (context, argv) =>
      (handlers.commandGetkeys satisfies Handler<'command|getkeys'>)(context, parseCommandGetkeysArgs(argv), services),
    'command|getkeysandflags': (context, argv) =>
      (handlers.commandGetkeysandflags satisfies Handler<'command|getkeysandflags'>)(
        context,
        parseCommandGetkeysandflagsArgs(argv),
        services,
      ),
    'command|info': (context, argv) =>
      (handlers.commandInfo satisfies Handler<'command|info'>)(context, parseCommandInfoArgs(argv), services),
    'command|list': (context, argv) =>
      (handlers.commandList satisfies Handler<'command|list'>)(context, parseCommandListArgs(argv), services),
    'config|get': (context, argv) =>
      (handlers.configGet satisfies Handler<'config|get'>)(context, parseConfigGetArgs(argv), services),
    'config|resetstat': (context, argv) =>
      (handlers.configResetstat satisfies Handler<'config|resetstat'>)(
        context,
        parseConfigResetstatArgs(argv),
        services,
      ),
    'config|rewrite': (context, argv) =>
      (handlers.configRewrite satisfies Handler<'config|rewrite'>)(context, parseConfigRewriteArgs(argv), services),
    'config|set': (context, argv) =>
      (handlers.configSet satisfies Handler<'config|set'>)(context, parseConfigSetArgs(argv), services),
    dbsize: (context, argv) => (handlers.dbsize satisfies Handler<'dbsize'>)(context, parseDbsizeArgs(argv), services),
    debug: (context, argv) => (handlers.debug satisfies Handler<'debug'>)(context, argv, services),
    failover: (context, argv) =>
      (handlers.failover satisfies Handler<'failover'>)(context, parseFailoverArgs(argv), services),
    flushall: (context, argv) =>
      (handlers.flushall satisfies Handler<'flushall'>)(context, parseFlushallArgs(argv), services),
    flushdb: (context, argv) =>
      (handlers.flushdb satisfies Handler<'flushdb'>)(context, parseFlushdbArgs(argv), services),
    info: (context, argv) => (handlers.info satisfies Handler<'info'>)(context, parseInfoArgs(argv), services),
    lastsave: (context, argv) =>
      (handlers.lastsave satisfies Handler<'lastsave'>)(context, parseLastsaveArgs(argv), services),
    'latency|doctor': (context, argv) =>
      (handlers.latencyDoctor satisfies Handler<'latency|doctor'>)(context, parseLatencyDoctorArgs(argv), services),
    'latency|graph': (context, argv) =>
      (handlers.latencyGraph satisfies Handler<'latency|graph'>)(context, parseLatencyGraphArgs(argv), services),
    'latency|histogram': (context, argv) =>
      (handlers.latencyHistogram satisfies Handler<'latency|histogram'>)(
        context,
        parseLatencyHistogramArgs(argv),
        services,
      ),
    'latency|history': (context, argv) =>
      (handlers.latencyHistory satisfies Handler<'latency|history'>)(context, parseLatencyHistoryArgs(argv), services),
    'latency|latest': (context, argv) =>
      (handlers.latencyLatest satisfies Handler<'latency|latest'>)(context, parseLatencyLatestArgs(argv), services),
    'latency|reset': (context, argv) =>
      (handlers.latencyReset satisfies Handler<'latency|reset'>)(context, parseLatencyResetArgs(argv), services),
    lolwut: (context, argv) => (handlers.lolwut satisfies Handler<'lolwut'>)(context, parseLolwutArgs(argv), services),
    'memory|doctor': (context, argv) =>
      (handlers.memoryDoctor satisfies Handler<'memory|doctor'>)(context, parseMemoryDoctorArgs(argv), services),
    'memory|malloc-stats': (context, argv) =>
      (handlers.memoryMallocStats satisfies Handler<'memory|malloc-stats'>)(
        context,
        parseMemoryMallocStatsArgs(argv),
        services,
      ),
    'memory|purge': (context, argv) =>
      (handlers.memoryPurge satisfies Handler<'memory|purge'>)(context, parseMemoryPurgeArgs(argv), services),
    'memory|stats': (context, argv) =>
      (handlers.memoryStats satisfies Handler<'memory|stats'>)(context, parseMemoryStatsArgs(argv), services),
    'memory|usage': (context, argv) =>
      (handlers.memoryUsage satisfies Handler<'memory|usage'>)(context, parseMemoryUsageArgs(argv), services),
    'module|list': (context, argv) =>
      (handlers.moduleList satisfies Handler<'module|list'>)(context, parseModuleListArgs(argv), services),
    'module|load': (context, argv) =>
      (handlers.moduleLoad satisfies Handler<'module|load'>)(context, parseModuleLoadArgs(argv), services),
    'module|loadex': (context, argv) =>
      (handlers.moduleLoadex satisfies Handler<'module|loadex'>)(context, parseModuleLoadexArgs(argv), services),
    'module|unload': (context, argv) =>
      (handlers.moduleUnload satisfies Handler<'module|unload'>)(context, parseModuleUnloadArgs(argv), services),
    monitor: (context, argv) =>
      (handlers.monitor satisfies Handler<'monitor'>)(context, parseMonitorArgs(argv), services),
    psync: (context, argv) => (handlers.psync satisfies Handler<'psync'>)(context, parsePsyncArgs(argv), services),
    replconf: (context, argv) =>
      (handlers.replconf satisfies Handler<'replconf'>)(context, parseReplconfArgs(argv), services),
    replicaof: (context, argv) =>
      (handlers.replicaof satisfies Handler<'replicaof'>)(context, parseReplicaofArgs(argv), services),
    'restore-asking': (context, argv) =>
      (handlers.restoreAsking satisfies Handler<'restore-asking'>)(context, parseRestoreAskingArgs(argv), services),
    role: (context, argv) => (handlers.role satisfies Handler<'role'>)(context, parseRoleArgs(argv), services),
    save: (context, argv) => (handlers.save satisfies Handler<'save'>)(context, parseSaveArgs(argv), services),
    shutdown: (context, argv) =>
      (handlers.shutdown satisfies Handler<'shutdown'>)(context, parseShutdownArgs(argv), services),
    slaveof: (context, argv) =>
      (handlers.slaveof satisfies Handler<'slaveof'>)(context, parseSlaveofArgs(argv), services),
    'slowlog|get': (context, argv) =>
      (handlers.slowlogGet satisfies Handler<'slowlog|get'>)(context, parseSlowlogGetArgs(argv), services),
    'slowlog|len': (context, argv) =>
      (handlers.slowlogLen satisfies Handler<'slowlog|len'>)(context, parseSlowlogLenArgs(argv), services),
    'slowlog|reset': (context, argv) =>
      (handlers.slowlogReset satisfies Handler<'slowlog|reset'>)(context, parseSlowlogResetArgs(argv), services),
    swapdb: (context, argv) => (handlers.swapdb satisfies Handler<'swapdb'>)(context, parseSwapdbArgs(argv), services),
    sync: (context, argv) => (handlers.sync satisfies Handler<'sync'>)(context, parseSyncArgs(argv), services),
    time: (context, argv) => (handlers.time satisfies Handler<'time'>)(context, parseTimeArgs(argv), services),
    'acl|help': aclHelp,
    'command|help': commandHelp,
    'config|help': configHelp,
    'latency|help': latencyHelp,
    'memory|help': memoryHelp,
    'module|help': moduleHelp,
    'slowlog|help': slowlogHelp,
  };
}

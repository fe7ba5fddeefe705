// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import {
  configGet,
  configResetstat,
  configSet,
  info,
  shutdown,
  time,
} from '../../src/core/handlers/server/administration.ts';
import {
  command,
  commandCount,
  commandDocs,
  commandGetkeys,
  commandGetkeysandflags,
  commandInfo,
  commandList,
} from '../../src/core/handlers/server/command.ts';
import { configRewrite } from '../../src/core/handlers/server/config-rewrite.ts';
import { dbsize, flushall, flushdb, swapdb } from '../../src/core/handlers/server/databases.ts';
import {
  latencyDoctor,
  latencyGraph,
  latencyHistogram,
  latencyHistory,
  latencyLatest,
  latencyReset,
} from '../../src/core/handlers/server/latency.ts';
import { lolwut } from '../../src/core/handlers/server/lolwut.ts';
import { monitor } from '../../src/core/handlers/server/monitor.ts';
import { slowlogGet, slowlogLen, slowlogReset } from '../../src/core/handlers/server/slowlog.ts';
import {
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
  parseFlushallArgs,
  parseFlushdbArgs,
  parseInfoArgs,
  parseLatencyDoctorArgs,
  parseLatencyGraphArgs,
  parseLatencyHistogramArgs,
  parseLatencyHistoryArgs,
  parseLatencyLatestArgs,
  parseLatencyResetArgs,
  parseLolwutArgs,
  parseMonitorArgs,
  parseShutdownArgs,
  parseSlowlogGetArgs,
  parseSlowlogLenArgs,
  parseSlowlogResetArgs,
  parseSwapdbArgs,
  parseTimeArgs,
} from '../server/parsers.ts';

export type Services = ServicesOf<
  | typeof command
  | typeof commandCount
  | typeof commandDocs
  | typeof commandGetkeys
  | typeof commandGetkeysandflags
  | typeof commandInfo
  | typeof commandList
  | typeof configGet
  | typeof configResetstat
  | typeof configRewrite
  | typeof configSet
  | typeof dbsize
  | typeof flushall
  | typeof flushdb
  | typeof info
  | typeof latencyDoctor
  | typeof latencyGraph
  | typeof latencyHistogram
  | typeof latencyHistory
  | typeof latencyLatest
  | typeof latencyReset
  | typeof lolwut
  | typeof monitor
  | typeof shutdown
  | typeof slowlogGet
  | typeof slowlogLen
  | typeof slowlogReset
  | typeof swapdb
  | typeof time
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    command: (context, argv) => command(context, parseCommandArgs(argv), services),
    'command|count': (context, argv) => commandCount(context, parseCommandCountArgs(argv), services),
    'command|docs': (context, argv) => commandDocs(context, parseCommandDocsArgs(argv), services),
    'command|getkeys': (context, argv) => commandGetkeys(context, parseCommandGetkeysArgs(argv), services),
    'command|getkeysandflags': (context, argv) =>
      commandGetkeysandflags(context, parseCommandGetkeysandflagsArgs(argv), services),
    'command|info': (context, argv) => commandInfo(context, parseCommandInfoArgs(argv), services),
    'command|list': (context, argv) => commandList(context, parseCommandListArgs(argv), services),
    'config|get': (context, argv) => configGet(context, parseConfigGetArgs(argv), services),
    'config|resetstat': (context, argv) => configResetstat(context, parseConfigResetstatArgs(argv), services),
    'config|rewrite': (context, argv) => configRewrite(context, parseConfigRewriteArgs(argv), services),
    'config|set': (context, argv) => configSet(context, parseConfigSetArgs(argv), services),
    dbsize: (context, argv) => dbsize(context, parseDbsizeArgs(argv), services),
    flushall: (context, argv) => flushall(context, parseFlushallArgs(argv), services),
    flushdb: (context, argv) => flushdb(context, parseFlushdbArgs(argv), services),
    info: (context, argv) => info(context, parseInfoArgs(argv), services),
    'latency|doctor': (context, argv) => latencyDoctor(context, parseLatencyDoctorArgs(argv), services),
    'latency|graph': (context, argv) => latencyGraph(context, parseLatencyGraphArgs(argv), services),
    'latency|histogram': (context, argv) => latencyHistogram(context, parseLatencyHistogramArgs(argv), services),
    'latency|history': (context, argv) => latencyHistory(context, parseLatencyHistoryArgs(argv), services),
    'latency|latest': (context, argv) => latencyLatest(context, parseLatencyLatestArgs(argv), services),
    'latency|reset': (context, argv) => latencyReset(context, parseLatencyResetArgs(argv), services),
    lolwut: (context, argv) => lolwut(context, parseLolwutArgs(argv), services),
    monitor: (context, argv) => monitor(context, parseMonitorArgs(argv), services),
    shutdown: (context, argv) => shutdown(context, parseShutdownArgs(argv), services),
    'slowlog|get': (context, argv) => slowlogGet(context, parseSlowlogGetArgs(argv), services),
    'slowlog|len': (context, argv) => slowlogLen(context, parseSlowlogLenArgs(argv), services),
    'slowlog|reset': (context, argv) => slowlogReset(context, parseSlowlogResetArgs(argv), services),
    swapdb: (context, argv) => swapdb(context, parseSwapdbArgs(argv), services),
    time: (context, argv) => time(context, parseTimeArgs(argv), services),
  };
}

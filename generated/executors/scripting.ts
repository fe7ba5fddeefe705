// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import {
  fcall,
  fcallRo,
  functionDelete,
  functionFlush,
  functionKill,
  functionList,
  functionLoad,
  functionStats,
} from '../../src/features/scripting/handlers/functions.ts';
import {
  evalRo,
  evalsha,
  evalshaRo,
  evaluate,
  scriptDebug,
  scriptExists,
  scriptFlush,
  scriptKill,
  scriptLoad,
} from '../../src/features/scripting/handlers/scripts.ts';
import { functionDump, functionRestore } from '../../src/features/scripting/handlers/serialise.ts';
import {
  parseEvalArgs,
  parseEvalRoArgs,
  parseEvalshaArgs,
  parseEvalshaRoArgs,
  parseFcallArgs,
  parseFcallRoArgs,
  parseFunctionDeleteArgs,
  parseFunctionDumpArgs,
  parseFunctionFlushArgs,
  parseFunctionKillArgs,
  parseFunctionListArgs,
  parseFunctionLoadArgs,
  parseFunctionRestoreArgs,
  parseFunctionStatsArgs,
  parseScriptDebugArgs,
  parseScriptExistsArgs,
  parseScriptFlushArgs,
  parseScriptKillArgs,
  parseScriptLoadArgs,
} from '../scripting/parsers.ts';

export type Services = ServicesOf<
  | typeof evaluate
  | typeof evalRo
  | typeof evalsha
  | typeof evalshaRo
  | typeof fcall
  | typeof fcallRo
  | typeof functionDelete
  | typeof functionDump
  | typeof functionFlush
  | typeof functionKill
  | typeof functionList
  | typeof functionLoad
  | typeof functionRestore
  | typeof functionStats
  | typeof scriptDebug
  | typeof scriptExists
  | typeof scriptFlush
  | typeof scriptKill
  | typeof scriptLoad
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    eval: (context, argv) => evaluate(context, parseEvalArgs(argv), services),
    eval_ro: (context, argv) => evalRo(context, parseEvalRoArgs(argv), services),
    evalsha: (context, argv) => evalsha(context, parseEvalshaArgs(argv), services),
    evalsha_ro: (context, argv) => evalshaRo(context, parseEvalshaRoArgs(argv), services),
    fcall: (context, argv) => fcall(context, parseFcallArgs(argv), services),
    fcall_ro: (context, argv) => fcallRo(context, parseFcallRoArgs(argv), services),
    'function|delete': (context, argv) => functionDelete(context, parseFunctionDeleteArgs(argv), services),
    'function|dump': (context, argv) => functionDump(context, parseFunctionDumpArgs(argv), services),
    'function|flush': (context, argv) => functionFlush(context, parseFunctionFlushArgs(argv), services),
    'function|kill': (context, argv) => functionKill(context, parseFunctionKillArgs(argv), services),
    'function|list': (context, argv) => functionList(context, parseFunctionListArgs(argv), services),
    'function|load': (context, argv) => functionLoad(context, parseFunctionLoadArgs(argv), services),
    'function|restore': (context, argv) => functionRestore(context, parseFunctionRestoreArgs(argv), services),
    'function|stats': (context, argv) => functionStats(context, parseFunctionStatsArgs(argv), services),
    'script|debug': (context, argv) => scriptDebug(context, parseScriptDebugArgs(argv), services),
    'script|exists': (context, argv) => scriptExists(context, parseScriptExistsArgs(argv), services),
    'script|flush': (context, argv) => scriptFlush(context, parseScriptFlushArgs(argv), services),
    'script|kill': (context, argv) => scriptKill(context, parseScriptKillArgs(argv), services),
    'script|load': (context, argv) => scriptLoad(context, parseScriptLoadArgs(argv), services),
  };
}

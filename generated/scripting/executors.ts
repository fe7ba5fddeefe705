// Generated from commands/scripting/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import * as handlers from '../../src/handlers/scripting/index.ts';
import type { Services } from '../../src/handlers/services.ts';
import { Status } from '../../src/resp/reply.ts';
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
} from './parsers.ts';

const functionHelp = (): Status[] =>
  [
    'FUNCTION <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'DELETE <library-name>',
    '    Deletes a library and its functions.',
    'DUMP',
    '    Serialises all libraries for FUNCTION RESTORE.',
    'FLUSH [ASYNC|SYNC]',
    '    Deletes all libraries.',
    'KILL',
    '    Stops the busy function, if it has not written.',
    'LIST [LIBRARYNAME <library-name-pattern>] [WITHCODE]',
    '    Describes the libraries and their functions.',
    'LOAD [REPLACE] <function-code>',
    '    Compiles a library and registers its functions.',
    'RESTORE <serialized-value> [FLUSH|APPEND|REPLACE]',
    '    Loads the libraries that FUNCTION DUMP returned: all of them, or none.',
    'STATS',
    '    Describes the function that is running, and counts the libraries of each engine.',
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

const scriptHelp = (): Status[] =>
  [
    'SCRIPT <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'DEBUG (YES|SYNC|NO)',
    '    Enters or leaves debug mode. There is no step debugger, so in that mode EVAL says so and runs nothing.',
    'EXISTS <sha1> [<sha1> ...]',
    '    Says which of the scripts are in the cache.',
    'FLUSH [ASYNC|SYNC]',
    '    Empties the cache of scripts.',
    'KILL',
    '    Stops the busy script, if it has not written.',
    'LOAD <script>',
    '    Compiles a script and keeps it until the cache is flushed.',
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    eval: (context, argv) => (handlers.eval satisfies Handler<'eval'>)(context, parseEvalArgs(argv), services),
    eval_ro: (context, argv) =>
      (handlers.evalRo satisfies Handler<'eval_ro'>)(context, parseEvalRoArgs(argv), services),
    evalsha: (context, argv) =>
      (handlers.evalsha satisfies Handler<'evalsha'>)(context, parseEvalshaArgs(argv), services),
    evalsha_ro: (context, argv) =>
      (handlers.evalshaRo satisfies Handler<'evalsha_ro'>)(context, parseEvalshaRoArgs(argv), services),
    fcall: (context, argv) => (handlers.fcall satisfies Handler<'fcall'>)(context, parseFcallArgs(argv), services),
    fcall_ro: (context, argv) =>
      (handlers.fcallRo satisfies Handler<'fcall_ro'>)(context, parseFcallRoArgs(argv), services),
    'function|delete': (context, argv) =>
      (handlers.functionDelete satisfies Handler<'function|delete'>)(context, parseFunctionDeleteArgs(argv), services),
    'function|dump': (context, argv) =>
      (handlers.functionDump satisfies Handler<'function|dump'>)(context, parseFunctionDumpArgs(argv), services),
    'function|flush': (context, argv) =>
      (handlers.functionFlush satisfies Handler<'function|flush'>)(context, parseFunctionFlushArgs(argv), services),
    'function|kill': (context, argv) =>
      (handlers.functionKill satisfies Handler<'function|kill'>)(context, parseFunctionKillArgs(argv), services),
    'function|list': (context, argv) =>
      (handlers.functionList satisfies Handler<'function|list'>)(context, parseFunctionListArgs(argv), services),
    'function|load': (context, argv) =>
      (handlers.functionLoad satisfies Handler<'function|load'>)(context, parseFunctionLoadArgs(argv), services),
    'function|restore': (context, argv) =>
      (handlers.functionRestore satisfies Handler<'function|restore'>)(
        context,
        parseFunctionRestoreArgs(argv),
        services,
      ),
    'function|stats': (context, argv) =>
      (handlers.functionStats satisfies Handler<'function|stats'>)(context, parseFunctionStatsArgs(argv), services),
    'script|debug': (context, argv) =>
      (handlers.scriptDebug satisfies Handler<'script|debug'>)(context, parseScriptDebugArgs(argv), services),
    'script|exists': (context, argv) =>
      (handlers.scriptExists satisfies Handler<'script|exists'>)(context, parseScriptExistsArgs(argv), services),
    'script|flush': (context, argv) =>
      (handlers.scriptFlush satisfies Handler<'script|flush'>)(context, parseScriptFlushArgs(argv), services),
    'script|kill': (context, argv) =>
      (handlers.scriptKill satisfies Handler<'script|kill'>)(context, parseScriptKillArgs(argv), services),
    'script|load': (context, argv) =>
      (handlers.scriptLoad satisfies Handler<'script|load'>)(context, parseScriptLoadArgs(argv), services),
    'function|help': functionHelp,
    'script|help': scriptHelp,
  };
}

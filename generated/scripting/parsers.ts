// Generated from commands/scripting/ by `make generate`. Do not edit.

import { parseInt64, within } from '../../src/core/arguments/numbers.ts';
import { wordsBetween } from '../../src/core/arguments/words.ts';
import type { Argv, Bytes } from '../../src/core/bytes/bytes.ts';
import { badSubcommand, echoed, SYNTAX_ERROR } from '../../src/core/resp/errors.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import type {
  EvalArgs,
  EvalRoArgs,
  EvalshaArgs,
  EvalshaRest,
  EvalshaRoArgs,
  EvalshaRoRest,
  FcallArgs,
  FcallRest,
  FcallRoArgs,
  FcallRoRest,
  FunctionDeleteArgs,
  FunctionDumpArgs,
  FunctionFlushArgs,
  FunctionKillArgs,
  FunctionListArgs,
  FunctionLoadArgs,
  FunctionRestoreArgs,
  FunctionStatsArgs,
  ScriptDebugArgs,
  ScriptExistsArgs,
  ScriptFlushArgs,
  ScriptKillArgs,
  ScriptLoadArgs,
} from './types.ts';

const NUMBER_OF_KEYS_CAN_T_BE = new ReplyError("ERR Number of keys can't be negative");
const NUMBER_OF_KEYS_CAN_T_BE2 = new ReplyError("ERR Number of keys can't be greater than number of args");
const BAD_NUMBER_OF_KEYS_PROVIDED = new ReplyError('ERR Bad number of keys provided');
const FUNCTION_FLUSH_ONLY_SUPPORTS_SYNC_ASYNC = new ReplyError('ERR FUNCTION FLUSH only supports SYNC|ASYNC option');
const LIBRARY_NAME_ARGUMENT_WAS_NOT_GIVEN = new ReplyError('ERR library name argument was not given');
const WRONG_RESTORE_POLICY_GIVEN_VALUE_SHOULD = new ReplyError(
  'ERR Wrong restore policy given, value should be either FLUSH, APPEND or REPLACE.',
);
const USE_SCRIPT_DEBUG_YES_SYNC_NO = new ReplyError('ERR Use SCRIPT DEBUG YES/SYNC/NO');
const SCRIPT_FLUSH_ONLY_SUPPORT_SYNC_ASYNC = new ReplyError('ERR SCRIPT FLUSH only support SYNC|ASYNC option');

/** EVAL, from commands/scripting/eval.json. */
export function parseEvalArgs(argv: Argv): EvalArgs {
  const script = argv[1];
  const numkeys = Number(within(parseInt64(argv[2]), 0, Infinity, NUMBER_OF_KEYS_CAN_T_BE));
  const keysEnd = 3 + numkeys;
  if (keysEnd > argv.length) throw NUMBER_OF_KEYS_CAN_T_BE2;
  const keys = wordsBetween(argv, 3, keysEnd);
  let at = keysEnd;
  const args = wordsBetween(argv, at);
  at = argv.length;
  return { script, numkeys, keys, args };
}

/** EVAL_RO, from commands/scripting/eval_ro.json. */
export function parseEvalRoArgs(argv: Argv): EvalRoArgs {
  const script = argv[1];
  const numkeys = Number(within(parseInt64(argv[2]), 0, Infinity, NUMBER_OF_KEYS_CAN_T_BE));
  const keysEnd = 3 + numkeys;
  if (keysEnd > argv.length) throw NUMBER_OF_KEYS_CAN_T_BE2;
  const keys = wordsBetween(argv, 3, keysEnd);
  let at = keysEnd;
  const args = wordsBetween(argv, at);
  at = argv.length;
  return { script, numkeys, keys, args };
}

/** EVALSHA, from commands/scripting/evalsha.json. */
export function parseEvalshaArgs(argv: Argv): EvalshaArgs {
  const sha1 = argv[1];
  const rest = (): EvalshaRest => {
    const numkeys = Number(within(parseInt64(argv[2]), 0, Infinity, NUMBER_OF_KEYS_CAN_T_BE));
    const keysEnd = 3 + numkeys;
    if (keysEnd > argv.length) throw NUMBER_OF_KEYS_CAN_T_BE2;
    const keys = wordsBetween(argv, 3, keysEnd);
    let at = keysEnd;
    const args = wordsBetween(argv, at);
    at = argv.length;
    return { numkeys, keys, args };
  };
  return { sha1, rest };
}

/** EVALSHA_RO, from commands/scripting/evalsha_ro.json. */
export function parseEvalshaRoArgs(argv: Argv): EvalshaRoArgs {
  const sha1 = argv[1];
  const rest = (): EvalshaRoRest => {
    const numkeys = Number(within(parseInt64(argv[2]), 0, Infinity, NUMBER_OF_KEYS_CAN_T_BE));
    const keysEnd = 3 + numkeys;
    if (keysEnd > argv.length) throw NUMBER_OF_KEYS_CAN_T_BE2;
    const keys = wordsBetween(argv, 3, keysEnd);
    let at = keysEnd;
    const args = wordsBetween(argv, at);
    at = argv.length;
    return { numkeys, keys, args };
  };
  return { sha1, rest };
}

/** FCALL, from commands/scripting/fcall.json. */
export function parseFcallArgs(argv: Argv): FcallArgs {
  const name = argv[1].toString();
  const rest = (): FcallRest => {
    const numkeys = Number(
      within(parseInt64(argv[2], BAD_NUMBER_OF_KEYS_PROVIDED), 0, Infinity, NUMBER_OF_KEYS_CAN_T_BE),
    );
    const keysEnd = 3 + numkeys;
    if (keysEnd > argv.length) throw NUMBER_OF_KEYS_CAN_T_BE2;
    const keys = wordsBetween(argv, 3, keysEnd);
    let at = keysEnd;
    const args = wordsBetween(argv, at);
    at = argv.length;
    return { numkeys, keys, args };
  };
  return { name, rest };
}

/** FCALL_RO, from commands/scripting/fcall_ro.json. */
export function parseFcallRoArgs(argv: Argv): FcallRoArgs {
  const name = argv[1].toString();
  const rest = (): FcallRoRest => {
    const numkeys = Number(
      within(parseInt64(argv[2], BAD_NUMBER_OF_KEYS_PROVIDED), 0, Infinity, NUMBER_OF_KEYS_CAN_T_BE),
    );
    const keysEnd = 3 + numkeys;
    if (keysEnd > argv.length) throw NUMBER_OF_KEYS_CAN_T_BE2;
    const keys = wordsBetween(argv, 3, keysEnd);
    let at = keysEnd;
    const args = wordsBetween(argv, at);
    at = argv.length;
    return { numkeys, keys, args };
  };
  return { name, rest };
}

/** FUNCTION DELETE, from commands/scripting/function-delete.json. */
export function parseFunctionDeleteArgs(argv: Argv): FunctionDeleteArgs {
  const libraryName = argv[2].toString();
  return { libraryName };
}

/** FUNCTION DUMP, from commands/scripting/function-dump.json. */
export function parseFunctionDumpArgs(_argv: Argv): FunctionDumpArgs {
  return {};
}

/** FUNCTION FLUSH, from commands/scripting/function-flush.json. */
export function parseFunctionFlushArgs(argv: Argv): FunctionFlushArgs {
  if (argv.length > 3) throw badSubcommand(argv);
  let flushType: ('async' | 'sync') | undefined;
  let at = 2;
  if (at < argv.length) {
    let chosen: 'async' | 'sync';
    if (argv[at].isToken('ASYNC')) {
      at++;
      chosen = 'async';
    } else if (argv[at].isToken('SYNC')) {
      at++;
      chosen = 'sync';
    } else {
      throw FUNCTION_FLUSH_ONLY_SUPPORTS_SYNC_ASYNC;
    }
    flushType = chosen;
  }
  return { flushType };
}

/** FUNCTION KILL, from commands/scripting/function-kill.json. */
export function parseFunctionKillArgs(_argv: Argv): FunctionKillArgs {
  return {};
}

/** FUNCTION LIST, from commands/scripting/function-list.json. */
export function parseFunctionListArgs(argv: Argv): FunctionListArgs {
  let pattern: Bytes | undefined;
  let withcode = false;
  let at = 2;
  while (at < argv.length) {
    if (argv[at].isToken('LIBRARYNAME')) {
      if (!(pattern === undefined)) throw new ReplyError(`ERR Unknown argument ${echoed(argv[at])}`);
      if (!(at + 1 < argv.length)) throw LIBRARY_NAME_ARGUMENT_WAS_NOT_GIVEN;
      at++;
      pattern = argv[at++];
    } else if (argv[at].isToken('WITHCODE')) {
      if (withcode) throw new ReplyError(`ERR Unknown argument ${echoed(argv[at])}`);
      at++;
      withcode = true;
    } else {
      break;
    }
  }
  if (at < argv.length) throw new ReplyError(`ERR Unknown argument ${echoed(argv[at])}`);
  return { pattern, withcode };
}

/** FUNCTION LOAD, from commands/scripting/function-load.json. */
export function parseFunctionLoadArgs(argv: Argv): FunctionLoadArgs {
  let replace = false;
  let at = 2;
  while (at < argv.length) {
    if (argv[at].isToken('REPLACE')) {
      at++;
      replace = true;
    } else {
      break;
    }
  }
  const unknownOptions = wordsBetween(argv, at, argv.length - 1);
  at = argv.length - 1;
  const functionCode = argv[at++];
  if (at < argv.length) throw SYNTAX_ERROR;
  return { replace, unknownOptions, functionCode };
}

/** FUNCTION RESTORE, from commands/scripting/function-restore.json. */
export function parseFunctionRestoreArgs(argv: Argv): FunctionRestoreArgs {
  if (argv.length > 4) throw badSubcommand(argv);
  const serializedValue = argv[2];
  let policy: ('flush' | 'append' | 'replace') | undefined;
  let at = 3;
  if (at < argv.length) {
    let chosen: 'flush' | 'append' | 'replace';
    if (argv[at].isToken('FLUSH')) {
      at++;
      chosen = 'flush';
    } else if (argv[at].isToken('APPEND')) {
      at++;
      chosen = 'append';
    } else if (argv[at].isToken('REPLACE')) {
      at++;
      chosen = 'replace';
    } else {
      throw WRONG_RESTORE_POLICY_GIVEN_VALUE_SHOULD;
    }
    policy = chosen;
  }
  return { serializedValue, policy };
}

/** FUNCTION STATS, from commands/scripting/function-stats.json. */
export function parseFunctionStatsArgs(_argv: Argv): FunctionStatsArgs {
  return {};
}

/** SCRIPT DEBUG, from commands/scripting/script-debug.json. */
export function parseScriptDebugArgs(argv: Argv): ScriptDebugArgs {
  let at = 2;
  let mode: 'yes' | 'sync' | 'no';
  if (argv[at].isToken('YES')) {
    at++;
    mode = 'yes';
  } else if (argv[at].isToken('SYNC')) {
    at++;
    mode = 'sync';
  } else if (argv[at].isToken('NO')) {
    at++;
    mode = 'no';
  } else {
    throw USE_SCRIPT_DEBUG_YES_SYNC_NO;
  }
  return { mode };
}

/** SCRIPT EXISTS, from commands/scripting/script-exists.json. */
export function parseScriptExistsArgs(argv: Argv): ScriptExistsArgs {
  const digests = wordsBetween(argv, 2);
  return { digests };
}

/** SCRIPT FLUSH, from commands/scripting/script-flush.json. */
export function parseScriptFlushArgs(argv: Argv): ScriptFlushArgs {
  if (argv.length > 3) throw SCRIPT_FLUSH_ONLY_SUPPORT_SYNC_ASYNC;
  let flushType: ('async' | 'sync') | undefined;
  let at = 2;
  while (at < argv.length) {
    if (argv[at].isToken('ASYNC')) {
      if (!(flushType === undefined)) throw SCRIPT_FLUSH_ONLY_SUPPORT_SYNC_ASYNC;
      at++;
      flushType = 'async';
    } else if (argv[at].isToken('SYNC')) {
      if (!(flushType === undefined)) throw SCRIPT_FLUSH_ONLY_SUPPORT_SYNC_ASYNC;
      at++;
      flushType = 'sync';
    } else {
      break;
    }
  }
  if (at < argv.length) throw SCRIPT_FLUSH_ONLY_SUPPORT_SYNC_ASYNC;
  return { flushType };
}

/** SCRIPT KILL, from commands/scripting/script-kill.json. */
export function parseScriptKillArgs(_argv: Argv): ScriptKillArgs {
  return {};
}

/** SCRIPT LOAD, from commands/scripting/script-load.json. */
export function parseScriptLoadArgs(argv: Argv): ScriptLoadArgs {
  const script = argv[2];
  return { script };
}

import { Bytes, binaryToText } from '../../../../core/bytes/bytes.ts';
import type { Log, LogLevel } from '../../../../core/config/log-level.ts';
import { PropagationTarget } from '../../../../core/engine/keyspace/effects.ts';
import type { Platform } from '../../../../core/platform/platform.ts';
import { ReplyError } from '../../../../core/resp/reply.ts';
import { REDIS_VERSION } from '../../../../core/server/version.ts';
import type { ScriptRun } from '../../script-run.ts';
import { sha1 } from '../../sha1.ts';
import { LuaType } from '../vm/c-api.ts';
import type { HostFunction, Lua } from '../vm/lua.ts';
import { CallArgumentReader } from './call-arguments.ts';
import { pushCommandError, pushError, raiseError } from './errors.ts';
import { pushReply } from './push-reply.ts';

const LEVELS: readonly LogLevel[] = ['debug', 'verbose', 'notice', 'warning'];
/** The log truncates lines to less than this anyway. */
const LONGEST_LOGGED_WORD = 16 * 1024;
const WRONG_ARGUMENTS = 'ERR wrong number or type of arguments';

/** Returns the running script, or raises a Lua error if there is none. */
export type CurrentRun = (lua: Lua) => ScriptRun;

/** Pops the API table and stores it as both `redis` and `server` in the table at `globals`. */
export function nameApi(lua: Lua, globals: number): void {
  lua.pushCopy(-1);
  lua.setField(globals, 'server');
  lua.setField(globals, 'redis');
}

/** Pushes the part of the `redis` table that is also available while a library loads. */
export function pushCommonApi(lua: Lua, log: Log): void {
  lua.pushTable();
  lua.setFunctions({ log: (lua) => writeToLog(lua, log) });
  setNumbers(lua, Object.fromEntries(LEVELS.map((level, index) => [`LOG_${level.toUpperCase()}`, index])));
  setNumbers(lua, { REDIS_VERSION_NUM: REDIS_VERSION.split('.').reduce((sum, part) => sum * 256 + Number(part), 0) });
  lua.pushText(REDIS_VERSION);
  lua.setField(-2, 'REDIS_VERSION');
}

/** Pushes the `redis` table of a running script or function. */
export function pushRunApi(lua: Lua, log: Log, platform: Platform, current: CurrentRun): void {
  const requests = new CallArgumentReader();
  pushCommonApi(lua, log);
  lua.setFunctions({
    call: (lua) => (callCommand(lua, current(lua), requests) ? 1 : lua.raise()),
    pcall(lua) {
      callCommand(lua, current(lua), requests);
      return 1;
    },
    acl_check_cmd: (lua) => checkPermission(lua, current(lua), requests),
    setresp: (lua) => setProtocol(lua, current(lua)),
    set_repl: (lua) => setTargets(lua, current(lua)),
    sha1hex: (lua) => sha1hex(lua, platform),
    error_reply: errorReply,
    status_reply: statusReply,
  });
  setNumbers(lua, {
    REPL_NONE: PropagationTarget.None,
    REPL_AOF: PropagationTarget.Aof,
    REPL_REPLICA: PropagationTarget.Replicas,
    REPL_SLAVE: PropagationTarget.Replicas,
    REPL_ALL: PropagationTarget.All,
  });
}

/**
 * The functions that only EVAL scripts have. They do nothing, because scripts are always replicated by their effects
 * and there is no debugger.
 */
export const EVAL_ONLY_API: Readonly<Record<string, HostFunction>> = {
  replicate_commands: (lua) => returnBoolean(lua, true),
  breakpoint: (lua) => returnBoolean(lua, false),
  debug: () => 0,
};

/** Pushes the reply, and returns false if it is an error. */
function callCommand(lua: Lua, run: ScriptRun, requests: CallArgumentReader): boolean {
  const argv = requests.read(lua);
  if (typeof argv === 'string') {
    pushError(lua, `ERR ${argv}`);
    return false;
  }
  const reply = run.call(argv);
  if (reply instanceof ReplyError) {
    pushCommandError(lua, reply);
    return false;
  }
  pushReply(lua, reply, run.protocol);
  return true;
}

function checkPermission(lua: Lua, run: ScriptRun, requests: CallArgumentReader): number {
  const argv = requests.read(lua);
  if (typeof argv === 'string') raiseError(lua, argv);
  return returnBoolean(lua, run.mayCall(argv) ?? raiseError(lua, 'Invalid command passed to redis.acl_check_cmd()'));
}

function setProtocol(lua: Lua, run: ScriptRun): number {
  if (lua.top !== 1) raiseError(lua, 'redis.setresp() requires one argument.');
  const version = Math.trunc(lua.toNumber(1));
  if (version !== 2 && version !== 3) raiseError(lua, 'RESP version must be 2 or 3.');
  run.protocol = version;
  return 0;
}

function setTargets(lua: Lua, run: ScriptRun): number {
  if (lua.top !== 1) raiseError(lua, 'redis.set_repl() requires one argument.');
  const wanted = Math.trunc(lua.toNumber(1));
  run.propagateTo(
    Object.values(PropagationTarget).find((target) => target === wanted) ??
      raiseError(lua, 'Invalid replication flags. Use REPL_AOF, REPL_REPLICA, REPL_ALL or REPL_NONE.'),
  );
  return 0;
}

function writeToLog(lua: Lua, log: Log): number {
  const count = lua.top;
  if (count < 2) raiseError(lua, 'redis.log() requires two arguments or more.');
  if (!lua.isNumber(1)) raiseError(lua, 'First argument must be a number (log level).');
  const level = LEVELS[Math.trunc(lua.toNumber(1))] ?? raiseError(lua, 'Invalid log level.');
  const words: string[] = [];
  for (let index = 2; index <= count; index++) {
    const word = lua.toBytes(index);
    if (word !== undefined) words.push(word.slice(0, Math.min(word.length, LONGEST_LOGGED_WORD)).toString());
  }
  log(level, binaryToText(words.join(' ')));
  return 0;
}

function sha1hex(lua: Lua, platform: Platform): number {
  if (lua.top !== 1) raiseError(lua, 'wrong number of arguments');
  lua.pushText(sha1(platform, lua.toBytes(1) ?? Bytes.EMPTY));
  return 1;
}

function errorReply(lua: Lua): number {
  pushError(lua, hasOneString(lua) ? lua.checkBytes(1).toString().replace(/^-/, '') : WRONG_ARGUMENTS);
  return 1;
}

function statusReply(lua: Lua): number {
  if (hasOneString(lua)) {
    lua.pushTable(0, 1);
    lua.pushCopy(1);
    lua.setField(-2, 'ok');
  } else {
    pushError(lua, WRONG_ARGUMENTS);
  }
  return 1;
}

function hasOneString(lua: Lua): boolean {
  return lua.top === 1 && lua.type(1) === LuaType.String;
}

function returnBoolean(lua: Lua, value: boolean): number {
  lua.pushBoolean(value);
  return 1;
}

function setNumbers(lua: Lua, numbers: Readonly<Record<string, number>>): void {
  for (const [name, value] of Object.entries(numbers)) {
    lua.pushNumber(value);
    lua.setField(-2, name);
  }
}

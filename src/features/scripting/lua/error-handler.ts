import { ReplyError } from '../../../core/resp/reply.ts';
import { type LuaLibrary, overrides } from './library.ts';
import { readError, untilNul } from './redis/errors.ts';
import { GLOBALS, LuaType } from './vm/c-api.ts';
import type { Lua, RegistryRef } from './vm/lua.ts';

/** The offsets, in 32-bit words, of `source` and `currentline` in C's `lua_Debug`. */
const SOURCE_WORD = 4;
const LINE_WORD = 5;
const C_SOURCE = '=[C]';

/** Makes `pcall` return the text of an error table. Scripts written before Redis 7 expect errors to be strings. */
export const PCALL_WITH_STRING_ERRORS: LuaLibrary = overrides('_G', {
  pcall(lua, original) {
    const results = original(lua);
    if (lua.toBoolean(1) || lua.type(-1) !== LuaType.Table) return results;
    const type = lua.getField(-1, 'err');
    if (type === LuaType.String || type === LuaType.Number) lua.replace(-2);
    else lua.pop();
    return results;
  },
});

/** Turns the error that ended a script into a reply that says where it was raised. */
export class ScriptErrorHandler {
  private readonly lua: Lua;
  private handler: RegistryRef = 0;
  private place: string | undefined = undefined;

  constructor(lua: Lua) {
    this.lua = lua;
  }

  readonly library: LuaLibrary = (lua) => {
    lua.getField(GLOBALS, 'tostring');
    const tostring = lua.keep();
    lua.pushClosure(lua.define((lua) => this.handle(lua, tostring)));
    this.handler = lua.keep();
  };

  /** Pushes the error handler for a script that is about to run. */
  pushHandler(): void {
    this.place = undefined;
    this.lua.pushKept(this.handler);
  }

  /** Builds the error reply from the error value on top of the stack. */
  read(scriptName: string): ReplyError {
    const { lua, place } = this;
    // The handler does not run when memory or the C stack is used up.
    if (lua.type(-1) !== LuaType.Table) return failedToRun(scriptName, lua.toText(-1) ?? 'execution failure');
    return readError(lua, place === undefined ? '' : ` script: ${scriptName}, on ${place}.`);
  }

  private handle(lua: Lua, tostring: RegistryRef): number {
    this.place = findPlace(lua);
    if (lua.type(1) === LuaType.Table) return 1;
    lua.pushTable(0, 1);
    lua.pushText('ERR ');
    lua.pushKept(tostring);
    lua.pushCopy(1);
    lua.call(1, 1);
    lua.api.lua_concat(lua.state, 2);
    lua.setField(-2, 'err');
    return 1;
  }
}

export function failedToRun(scriptName: string, cause: string): ReplyError {
  return new ReplyError(`ERR Error running script ${scriptName}, ${untilNul(cause.slice(0, 100))}`);
}

/** The source and line where the error was raised. For an error in a C function, it is the place of the call. */
function findPlace({ api, state, wasm }: Lua): string | undefined {
  const record = wasm.scratch;
  for (let level = 1; api.lua_getstack(state, level, record) !== 0; level++) {
    api.lua_getinfo(state, wasm.constant('Sl'), record);
    const source = wasm.readCString(wasm.words[(record >> 2) + SOURCE_WORD]);
    if (source !== C_SOURCE || level > 1) return `${source}:${wasm.words[(record >> 2) + LINE_WORD]}`;
  }
  return undefined;
}

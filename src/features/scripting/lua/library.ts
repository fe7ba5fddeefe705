import { GLOBALS, LuaType } from './vm/c-api.ts';
import type { FunctionOverride, HostFunction, Lua } from './vm/lua.ts';

/**
 * Adds globals to a new interpreter. It runs once per interpreter, before the globals and all tables reachable from
 * them become read-only.
 */
export type LuaLibrary = (lua: Lua) => void;

/** Adds functions to a global table, which is created if it is missing. `_G` names the globals themselves. */
export function hostLibrary(name: string, functions: Readonly<Record<string, HostFunction>>): LuaLibrary {
  return (lua) => {
    pushGlobalTable(lua, name);
    lua.setFunctions(functions);
  };
}

/** Replaces functions of a standard library. */
export function overrides(name: string, functions: Readonly<Record<string, FunctionOverride>>): LuaLibrary {
  return (lua) => {
    pushGlobalTable(lua, name);
    lua.overrideFunctions(functions);
  };
}

function pushGlobalTable(lua: Lua, name: string): void {
  if (lua.getField(GLOBALS, name) === LuaType.Table) return;
  lua.pop();
  lua.pushTable();
  lua.pushCopy(-1);
  lua.setField(GLOBALS, name);
}

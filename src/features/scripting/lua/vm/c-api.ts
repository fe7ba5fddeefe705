import type { Memory, Table } from './web-assembly.ts';

/** An offset into the wasm memory or, for a function, an index into the wasm function table. */
export type Pointer = number;

export const LuaType = {
  None: -1,
  Nil: 0,
  Boolean: 1,
  LightUserdata: 2,
  Number: 3,
  String: 4,
  Table: 5,
  Function: 6,
  Userdata: 7,
  Thread: 8,
} as const;
export type LuaType = (typeof LuaType)[keyof typeof LuaType];

export const REGISTRY = -10_000;
export const GLOBALS = -10_002;

/** The stack index of the running closure's upvalue, counted from 1. */
export function upvalue(position: number): number {
  return GLOBALS - position;
}

/** The exports of the wasm that we use. The Lua 5.1 manual describes those named `lua*`. */
export interface LuaCApi {
  readonly memory: Memory;
  readonly __indirect_function_table: Table;
  __wasm_call_ctors(): void;
  emscripten_stack_init(): void;
  stackSave(): Pointer;
  stackRestore(top: Pointer): void;
  setThrew(threw: number, value: number): void;
  malloc(size: number): Pointer;
  free(block: Pointer): void;

  luaL_newstate(): Pointer;
  luaopen_base(state: Pointer): number;
  luaopen_math(state: Pointer): number;
  luaopen_string(state: Pointer): number;
  luaopen_table(state: Pointer): number;
  lua_atpanic(state: Pointer, handler: Pointer): Pointer;
  lua_gc(state: Pointer, action: number, data: number): number;
  lua_sethook(state: Pointer, hook: Pointer, mask: number, count: number): number;
  lua_getstack(state: Pointer, level: number, record: Pointer): number;
  lua_getinfo(state: Pointer, fields: Pointer, record: Pointer): number;
  lua_getupvalue(state: Pointer, index: number, position: number): Pointer;

  lua_checkstack(state: Pointer, slots: number): number;
  lua_settop(state: Pointer, index: number): void;
  lua_insert(state: Pointer, index: number): void;
  lua_replace(state: Pointer, index: number): void;

  lua_type(state: Pointer, index: number): LuaType;
  lua_typename(state: Pointer, type: LuaType): Pointer;
  lua_isnumber(state: Pointer, index: number): number;
  lua_toboolean(state: Pointer, index: number): number;
  lua_tonumber(state: Pointer, index: number): number;
  lua_tolstring(state: Pointer, index: number, length: Pointer): Pointer;
  lua_tocfunction(state: Pointer, index: number): Pointer;
  lua_topointer(state: Pointer, index: number): Pointer;
  lua_objlen(state: Pointer, index: number): number;

  lua_pushvalue(state: Pointer, index: number): void;
  lua_pushlstring(state: Pointer, bytes: Pointer, length: number): void;
  lua_pushlightuserdata(state: Pointer, value: Pointer): void;
  lua_pushcclosure(state: Pointer, code: Pointer, upvalues: number): void;

  lua_createtable(state: Pointer, items: number, fields: number): void;
  lua_setfield(state: Pointer, index: number, name: Pointer): void;
  lua_rawget(state: Pointer, index: number): void;
  lua_rawset(state: Pointer, index: number): void;
  lua_rawgeti(state: Pointer, index: number, position: number): void;
  lua_rawseti(state: Pointer, index: number, position: number): void;
  lua_next(state: Pointer, index: number): number;
  lua_getmetatable(state: Pointer, index: number): number;
  lua_setmetatable(state: Pointer, index: number): number;
  lua_concat(state: Pointer, count: number): void;
  luaL_ref(state: Pointer, index: number): number;
  luaL_unref(state: Pointer, index: number, reference: number): void;

  luaL_loadbuffer(state: Pointer, source: Pointer, length: number, name: Pointer): number;
  lua_call(state: Pointer, args: number, results: number): void;
  lua_pcall(state: Pointer, args: number, results: number, handler: number): number;
  lua_error(state: Pointer): never;
  luaL_where(state: Pointer, level: number): void;
  luaL_argerror(state: Pointer, index: number, message: Pointer): never;
  luaL_checktype(state: Pointer, index: number, type: LuaType): void;
  luaL_checknumber(state: Pointer, index: number): number;
  luaL_checklstring(state: Pointer, index: number, length: Pointer): Pointer;
}

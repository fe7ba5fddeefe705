// The wasm turns any integer argument beyond 32 bits into the smallest int. These overrides pass it the 32-bit value
// that has the same effect as the 64-bit one.

import { type LuaLibrary, overrides } from '../library.ts';
import { LuaType } from '../vm/c-api.ts';
import type { FunctionOverride, Lua } from '../vm/lua.ts';
import { INT_MAX, optionalLong, toInt, toLong } from './integers.ts';

type NarrowNumber = (value: number) => number;

/** Clamping changes no result, because no string is that long. */
const toPosition: NarrowNumber = (value) => Math.max(-INT_MAX, Math.min(toLong(value), INT_MAX));

function narrowArgument(lua: Lua, index: number, narrow: NarrowNumber): void {
  const value = lua.toNumber(index);
  if (Math.abs(value) <= INT_MAX) return;
  lua.pushNumber(narrow(value));
  lua.replace(index);
}

function narrowing(narrow: NarrowNumber, first: number, last: number = first): FunctionOverride {
  return (lua, original) => {
    for (let index = Math.min(last, lua.top); index >= first; index--) narrowArgument(lua, index, narrow);
    return original(lua);
  };
}

/** For very wide ranges, the original's result count overflows and it writes past the end of the stack. */
const unpack: FunctionOverride = (lua, original) => {
  if (lua.top > 1) {
    narrowArgument(lua, 2, toInt);
    narrowArgument(lua, 3, toInt);
    lua.checkType(1, LuaType.Table);
    const first = optionalLong(lua, 2, 1);
    if (optionalLong(lua, 3, lua.length(1)) - first >= INT_MAX) lua.fail('too many results to unpack');
  }
  return original(lua);
};

const BY_TABLE: Readonly<Record<string, Readonly<Record<string, FunctionOverride>>>> = {
  _G: {
    error: narrowing(toInt, 2),
    select: narrowing(toInt, 1),
    unpack,
  },
  string: {
    byte: narrowing(toPosition, 2, 3),
    char: narrowing(toInt, 1, INT_MAX),
    find: narrowing(toPosition, 3),
    gsub: narrowing(toInt, 4),
    match: narrowing(toPosition, 3),
    rep: narrowing(toInt, 2),
    sub: narrowing(toPosition, 2, 3),
  },
  table: {
    concat: narrowing(toInt, 3, 4),
    insert(lua, original) {
      if (lua.top === 3) narrowArgument(lua, 2, toInt);
      return original(lua);
    },
    remove: narrowing(toInt, 2),
  },
  math: { ldexp: narrowing(toInt, 2) },
};

export const WIDE_ARGUMENTS: LuaLibrary = (lua) => {
  for (const [table, functions] of Object.entries(BY_TABLE)) overrides(table, functions)(lua);
};

// In C, converting a double that does not fit the integer type is undefined. These functions match Redis on x86-64.
import { LuaType } from '../vm/c-api.ts';
import type { Lua } from '../vm/lua.ts';

export const INT_MAX = 2 ** 31 - 1;
export const LONG_LIMIT = 2 ** 63;

export function toLong(value: number): number {
  return Math.abs(value) < LONG_LIMIT ? Math.trunc(value) + 0 : -LONG_LIMIT;
}

/** Lua makes an `int` by way of a `long`, so it keeps the low 32 bits. */
export function toInt(value: number): number {
  return toLong(value) | 0;
}

export function toUnsignedLong(value: number): bigint {
  if (value >= 2 * LONG_LIMIT) return 0n;
  return BigInt.asUintN(64, BigInt(value >= LONG_LIMIT ? value : toLong(value)));
}

export function isAbsent(lua: Lua, index: number): boolean {
  return lua.type(index) <= LuaType.Nil;
}

export function optionalLong(lua: Lua, index: number, fallback: number): number {
  return isAbsent(lua, index) ? fallback : toLong(lua.checkNumber(index));
}

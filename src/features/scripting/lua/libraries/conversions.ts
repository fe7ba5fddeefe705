// `tonumber` and `tostring`. The wasm's C library reads only 32 bits in a base, and is slow with doubles, which it
// converts by way of emulated 128-bit floats.
import { toDouble } from '../../../../core/numbers/double.ts';
import { type LuaLibrary, overrides } from '../library.ts';
import { LuaType } from '../vm/c-api.ts';
import type { HostFunction, Lua } from '../vm/lua.ts';
import { optionalLong } from './integers.ts';
import { formatNumber, LUA_PRECISION, negativeNaN } from './number-text.ts';

const UNSIGNED_LONG_MAX = 2n ** 64n - 1n;
const INTEGER_IN_A_BASE = /^[ \t-\r]*([-+]?)([\da-z]+)[ \t-\r]*(?:\0|$)/i;

export const CONVERSIONS: LuaLibrary = overrides('_G', {
  tonumber(lua, original) {
    const base = optionalLong(lua, 2, 10) | 0;
    if (base === 10) return readDecimal(lua, original);
    const text = lua.checkBytes(1).toString();
    if (base < 2 || base > 36) lua.failArgument(2, 'base out of range');
    const value = toUnsignedInBase(text, base);
    if (value === undefined) lua.pushNil();
    else lua.pushNumber(Number(value));
    return 1;
  },
  tostring(lua, original) {
    const type = lua.type(1);
    // The only light userdata is cjson.null.
    if (type === LuaType.LightUserdata) lua.pushText('userdata: (nil)');
    else if (type !== LuaType.Number || Number.isNaN(lua.toNumber(1))) return original(lua);
    else lua.pushText(formatNumber(lua.toNumber(1), LUA_PRECISION));
    return 1;
  },
});

function readDecimal(lua: Lua, original: HostFunction): number {
  if (lua.top > 1) lua.setTop(1);
  if (lua.type(1) !== LuaType.String) return original(lua);
  const value = toDouble(lua.checkBytes(1));
  if (value !== undefined) {
    lua.pushNumber(value);
    return 1;
  }
  original(lua);
  if (lua.type(-1) === LuaType.Nil) return 1;
  // The wasm parses these two texts differently from Redis.
  const written = lua.checkBytes(1).toString();
  if (/^\s*[-+]?0x(?![\da-f.])/i.test(written)) lua.pushNil();
  else if (/^\s*-nan/i.test(written)) lua.pushNumber(negativeNaN());
  return 1;
}

/** Like `strtoul`: a number that is too large becomes the maximum, and a negative number wraps around. */
function toUnsignedInBase(text: string, base: number): bigint | undefined {
  const match = INTEGER_IN_A_BASE.exec(text);
  if (match === null) return undefined;
  const [, sign, word] = match;
  let value = 0n;
  for (const character of base === 16 ? word.replace(/^0x(?=.)/i, '') : word) {
    const digit = Number.parseInt(character, base);
    if (Number.isNaN(digit)) return undefined;
    if (value <= UNSIGNED_LONG_MAX) value = value * BigInt(base) + BigInt(digit);
  }
  if (value > UNSIGNED_LONG_MAX) return UNSIGNED_LONG_MAX;
  return sign === '-' ? BigInt.asUintN(64, -value) : value;
}

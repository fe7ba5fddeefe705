import { hostLibrary, type LuaLibrary } from '../library.ts';
import { LuaType } from '../vm/c-api.ts';
import type { HostFunction, Lua } from '../vm/lua.ts';

/**
 * Adding this constant rounds a number half to even, and leaves the integer in the double's low bits, in two's
 * complement.
 */
const ROUNDER = 2 ** 52 + 2 ** 51;
const HEX_DIGITS = 8;
const scratch: DataView = new DataView(new ArrayBuffer(8));

function bitsAt(lua: Lua, index: number): number {
  scratch.setFloat64(0, lua.checkNumber(index) + ROUNDER);
  return scratch.getInt32(4);
}

function returning(compute: (lua: Lua) => number): HostFunction {
  return (lua) => {
    lua.pushNumber(compute(lua) | 0);
    return 1;
  };
}

/**
 * Checks the first argument, and then the others from last to first. The order decides which bad argument an error
 * names.
 */
function folding(combine: (left: number, right: number) => number): HostFunction {
  return returning((lua) => {
    let bits = bitsAt(lua, 1);
    for (let index = lua.top; index > 1; index--) bits = combine(bits, bitsAt(lua, index));
    return bits;
  });
}

function shifting(shift: (bits: number, count: number) => number): HostFunction {
  return returning((lua) => shift(bitsAt(lua, 1), bitsAt(lua, 2)));
}

export const BIT: LuaLibrary = hostLibrary('bit', {
  tobit: returning((lua) => bitsAt(lua, 1)),
  bnot: returning((lua) => ~bitsAt(lua, 1)),
  band: folding((left, right) => left & right),
  bor: folding((left, right) => left | right),
  bxor: folding((left, right) => left ^ right),
  lshift: shifting((bits, count) => bits << count),
  rshift: shifting((bits, count) => bits >>> count),
  arshift: shifting((bits, count) => bits >> count),
  rol: shifting((bits, count) => (bits << count) | (bits >>> -count)),
  ror: shifting((bits, count) => (bits >>> count) | (bits << -count)),
  bswap: returning((lua) => {
    scratch.setInt32(0, bitsAt(lua, 1));
    return scratch.getInt32(0, true);
  }),
  tohex(lua) {
    const all = (bitsAt(lua, 1) >>> 0).toString(16).padStart(HEX_DIGITS, '0');
    const width = lua.type(2) === LuaType.None ? HEX_DIGITS : bitsAt(lua, 2);
    const digits = all.slice(Math.max(HEX_DIGITS - Math.abs(width), 0));
    lua.pushText(width < 0 ? digits.toUpperCase() : digits);
    return 1;
  },
});

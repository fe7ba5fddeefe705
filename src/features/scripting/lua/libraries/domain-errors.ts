import { type LuaLibrary, overrides } from '../library.ts';
import type { FunctionOverride } from '../vm/lua.ts';

/** Outside their domain these give `nan` in Redis, and in the wasm whichever NaN the processor makes. */
const withUnsignedNaN: FunctionOverride = (lua, original) => {
  original(lua);
  if (Number.isNaN(lua.toNumber(-1)) && !Number.isNaN(lua.toNumber(1))) lua.pushNumber(Number.NaN);
  return 1;
};

export const DOMAIN_ERRORS: LuaLibrary = overrides('math', {
  acos: withUnsignedNaN,
  asin: withUnsignedNaN,
  // The wasm leaves the exponent of NaN and infinity unset.
  frexp(lua, original) {
    const count = original(lua);
    if (Number.isFinite(lua.toNumber(1))) return count;
    lua.pop();
    lua.pushNumber(0);
    return count;
  },
  log10: withUnsignedNaN,
});

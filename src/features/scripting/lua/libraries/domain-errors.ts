import { type LuaLibrary, overrides } from '../library.ts';
import type { FunctionOverride } from '../vm/lua.ts';

/**
 * For arguments outside their domain, these functions give `nan` in Redis. The wasm gives whichever NaN the processor
 * produces.
 */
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

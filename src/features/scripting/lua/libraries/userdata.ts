import type { LuaCApi, Pointer } from '../vm/c-api.ts';
import type { Lua } from '../vm/lua.ts';

interface UserdataApi extends LuaCApi {
  lua_newuserdata(state: Pointer, size: number): Pointer;
}

/** Pushes a block of memory that counts towards the scripts' limit and that Lua's collector frees. */
export function pushUserdata({ api, state }: Lua, size: number): Pointer {
  return (api as UserdataApi).lua_newuserdata(state, size);
}

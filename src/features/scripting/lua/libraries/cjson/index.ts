import type { LuaLibrary } from '../../library.ts';
import { GLOBALS, type Pointer } from '../../vm/c-api.ts';
import type { HostFunction, Lua } from '../../vm/lua.ts';
import { JsonDecoder } from './decoder.ts';
import { JsonEncoder } from './encoder.ts';
import { configuring, pushSettings, SETTINGS } from './settings.ts';

const FUNCTIONS: Readonly<Record<string, HostFunction>> = {
  encode(lua) {
    requireOneArgument(lua);
    new JsonEncoder(lua).encode();
    return 1;
  },
  decode(lua) {
    requireOneArgument(lua);
    new JsonDecoder(lua, lua.checkBytes(1)).decode();
    return 1;
  },
  encode_sparse_array: configuring(SETTINGS.sparseAsObject, SETTINGS.sparseRatio, SETTINGS.sparseSafeLength),
  encode_max_depth: configuring(SETTINGS.encodeDepth),
  decode_max_depth: configuring(SETTINGS.decodeDepth),
  encode_number_precision: configuring(SETTINGS.precision),
  encode_keep_buffer: configuring(SETTINGS.keepBuffer),
  encode_invalid_numbers: configuring(SETTINGS.encodeInvalidNumbers),
  decode_invalid_numbers: configuring(SETTINGS.decodeInvalidNumbers),
};

export const CJSON: LuaLibrary = (lua) => {
  const addresses = new Map<string, Pointer>();
  const create: HostFunction = (lua) => pushInstance(lua, addresses);
  for (const [name, code] of Object.entries({ ...FUNCTIONS, new: create })) addresses.set(name, lua.define(code));
  create(lua);
  lua.setField(GLOBALS, 'cjson');
};

function requireOneArgument(lua: Lua): void {
  if (lua.top !== 1) lua.failArgument(1, 'expected 1 argument');
}

/** Pushes a `cjson` with settings of its own. */
function pushInstance(lua: Lua, addresses: ReadonlyMap<string, Pointer>): number {
  pushSettings(lua);
  lua.pushTable();
  for (const [name, address] of addresses) {
    lua.pushCopy(-2);
    lua.pushClosure(address, 1);
    lua.setField(-2, name);
  }
  lua.api.lua_pushlightuserdata(lua.state, 0);
  lua.setField(-2, 'null');
  lua.pushText('cjson');
  lua.setField(-2, '_NAME');
  lua.pushText('2.1.0');
  lua.setField(-2, '_VERSION');
  return 1;
}

import type { LuaLibrary } from '../../library.ts';
import { GLOBALS } from '../../vm/c-api.ts';
import type { Lua } from '../../vm/lua.ts';
import { optionalLong, toLong } from '../integers.ts';
import { LuaStringBuilder } from '../string-builder.ts';
import { MsgpackDecoder } from './decoder.ts';
import { MsgpackEncoder } from './encoder.ts';

/** The fields that scripts use to identify the original cmsgpack library. */
const IDENTITY: Readonly<Record<string, string>> = {
  _NAME: 'cmsgpack',
  _VERSION: 'lua-cmsgpack 0.4.0',
  _DESCRIPTION: 'MessagePack for the Lua of kvforge',
};

function pack(lua: Lua): number {
  const count = lua.top;
  if (count === 0) lua.failArgument(0, 'MessagePack pack needs input.');
  if (!lua.reserve(count)) lua.failArgument(0, 'Too many arguments for MessagePack pack.');
  const output = new LuaStringBuilder(lua);
  const packer = new MsgpackEncoder(lua, output);
  for (let index = 1; index <= count; index++) packer.pack(index, 0);
  output.push();
  return 1;
}

function unpackAll(lua: Lua): number {
  const unpacker = new MsgpackDecoder(lua, lua.checkBytes(1));
  let count = 0;
  for (; unpacker.remaining > 0; count++) unpacker.pushValue();
  return count;
}

/** Returns the next offset, or -1 at the end, and then the values. */
function unpackSome(lua: Lua, limit: number, offset: number): number {
  lua.setTop(1);
  if (limit === 0 && offset === 0) return unpackAll(lua);
  const input = lua.checkBytes(1);
  const { length } = input;
  // Redis's message shows the length where it says "limit".
  if (offset < 0 || limit < 0)
    lua.fail(`Invalid request to unpack with offset of ${offset | 0} and limit of ${length}.`);
  if (offset > length) lua.fail(`Start offset ${offset | 0} greater than input length ${length}.`);
  const unpacker = new MsgpackDecoder(lua, input.slice(offset));
  let count = 0;
  for (; unpacker.remaining > 0 && count < limit; count++) unpacker.pushValue();
  if (!lua.reserve(1)) lua.fail('stack overflow (in function mp_unpack_full)');
  lua.pushNumber(unpacker.remaining === 0 ? -1 : length - unpacker.remaining);
  lua.insert(2);
  return count + 1;
}

export const CMSGPACK: LuaLibrary = (lua) => {
  lua.pushTable();
  lua.setFunctions({
    pack,
    unpack: unpackAll,
    unpack_one: (lua) => unpackSome(lua, 1, optionalLong(lua, 2, 0)),
    unpack_limit: (lua) => unpackSome(lua, toLong(lua.checkNumber(2)), optionalLong(lua, 3, 0)),
  });
  for (const [name, text] of Object.entries(IDENTITY)) {
    lua.pushText(text);
    lua.setField(-2, name);
  }
  lua.setField(GLOBALS, 'cmsgpack');
};

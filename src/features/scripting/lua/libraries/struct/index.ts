import type { Bytes } from '../../../../../core/bytes/bytes.ts';
import { hostLibrary, type LuaLibrary } from '../../library.ts';
import type { Lua } from '../../vm/lua.ts';
import { optionalLong, toUnsignedLong } from '../integers.ts';
import { LuaStringBuilder } from '../string-builder.ts';
import { StructFormat } from './format.ts';
import { readNumber, writeNumber } from './numbers.ts';

const isNumber = (field: StructFormat): boolean => field.isInteger || field.option === 'f' || field.option === 'd';

function pack(lua: Lua): number {
  const field = new StructFormat(lua);
  // Push a nil, so that a missing argument reads as nil and not as the string builder's stack slot.
  lua.pushNil();
  const output = new LuaStringBuilder(lua);
  let argument = 2;
  while (field.next()) {
    const { option, size } = field;
    output.zeros(field.paddingAt(output.length));
    if (isNumber(field)) {
      const value = lua.checkNumber(argument++);
      const at = output.extend(size);
      writeNumber(lua.wasm.heap, at, field, value);
    } else if (option === 'c' || option === 's') {
      const text = lua.checkBytes(argument++);
      if (text.length < size) lua.failArgument(argument, 'string too short');
      output.copy(text, 0, size || text.length);
      if (option === 's') output.byte(0);
    } else if (option === 'x') {
      output.byte(0);
    } else {
      field.applySetting();
    }
  }
  output.push();
  return 1;
}

function unpack(lua: Lua): number {
  const field = new StructFormat(lua);
  const data = lua.checkBytes(2);
  const first = optionalLong(lua, 3, 1);
  if (first === 0) lua.failArgument(3, 'offset must be 1 or greater');
  const base = lua.top;
  let offset = first - 1;
  while (field.next()) {
    const { option } = field;
    let { size } = field;
    offset += field.paddingAt(offset);
    requireData(lua, data, offset, size);
    if (!lua.reserve(2)) lua.fail('stack overflow (too many results)');
    if (isNumber(field)) {
      lua.pushNumber(readNumber(lua.wasm.heap, data.start + offset, field));
    } else if (option === 'c') {
      size ||= popSize(lua, base);
      requireData(lua, data, offset, size);
      lua.pushBytes(data.slice(offset, offset + size));
    } else if (option === 's') {
      // Lua ends every string with a NUL, so the search stops there at the latest.
      const end = lua.wasm.heap.indexOf(0, data.start + offset) - data.start;
      if (end === data.length) lua.fail('unfinished string in data');
      lua.pushBytes(data.slice(offset, end));
      size = end + 1 - offset;
    } else if (option !== 'x') {
      field.applySetting();
    }
    offset += size;
  }
  lua.pushNumber(offset + 1);
  return lua.top - base;
}

function requireData(lua: Lua, data: Bytes, offset: number, size: number): void {
  if (offset < 0 || offset + size > data.length) lua.failArgument(2, 'data string too short');
}

/** `c0` takes its size from the result before it. */
function popSize(lua: Lua, base: number): number {
  if (lua.top === base || !lua.isNumber(-1)) lua.fail("format 'c0' needs a previous size");
  const size = Number(toUnsignedLong(lua.toNumber(-1)));
  lua.pop();
  return size;
}

function size(lua: Lua): number {
  const field = new StructFormat(lua);
  let total = 0;
  while (field.next()) {
    const { option } = field;
    if (option === 's') lua.failArgument(1, "option 's' has no fixed size");
    if (option === 'c' && field.size === 0) lua.failArgument(1, "option 'c0' has no fixed size");
    // Here, unlike in packing, an unknown letter or digit is no error.
    if (!/[a-z\d]/i.test(option)) field.applySetting();
    total += field.paddingAt(total) + field.size;
  }
  lua.pushNumber(total);
  return 1;
}

export const STRUCT: LuaLibrary = hostLibrary('struct', { pack, unpack, size });

import { LuaType } from '../../vm/c-api.ts';
import type { Lua } from '../../vm/lua.ts';
import { LONG_LIMIT } from '../integers.ts';
import type { LuaStringBuilder } from '../string-builder.ts';
import { Marker } from './markers.ts';

/** A table nested deeper than this is packed as nil, which also ends a cycle. */
const MAX_NESTING = 16;

/** Writes Lua values as MessagePack. */
export class MsgpackEncoder {
  private readonly lua: Lua;
  private readonly output: LuaStringBuilder;

  constructor(lua: Lua, output: LuaStringBuilder) {
    this.lua = lua;
    this.output = output;
  }

  /** The index counts from the bottom of the stack. */
  pack(index: number, nesting: number): void {
    const { lua, output } = this;
    const type = lua.type(index);
    if (type === LuaType.String) this.packString(index);
    else if (type === LuaType.Number) this.packNumber(lua.toNumber(index));
    else if (type === LuaType.Boolean) output.byte(lua.toBoolean(index) ? Marker.True : Marker.False);
    else if (type === LuaType.Table && nesting < MAX_NESTING) this.packTable(index, nesting + 1);
    else output.byte(Marker.Nil);
  }

  private packString(index: number): void {
    const text = this.lua.checkBytes(index);
    if (text.length < 32) this.output.byte(Marker.ShortString + text.length);
    else this.packSized(Marker.String8, 1, text.length);
    this.output.copy(text, 0, text.length);
  }

  private packNumber(value: number): void {
    const { wasm } = this.lua;
    if (Number.isInteger(value) && value >= -LONG_LIMIT && value < LONG_LIMIT) {
      if (value >= -32 && value < 128) this.output.byte(value);
      else this.packSized(value < 0 ? Marker.Signed8 : Marker.Unsigned8, 1, value);
    } else if (Math.fround(value) === value) {
      const at = this.open(Marker.Float32, 4);
      wasm.heap.writeFloatBE(value, at);
    } else {
      const at = this.open(Marker.Float64, 8);
      wasm.heap.writeDoubleBE(value, at);
    }
  }

  private packTable(table: number, nesting: number): void {
    const { lua } = this;
    if (!lua.reserve(3)) lua.fail('stack overflow (in function table_is_an_array)');
    const key = lua.top + 1;
    let count = 0;
    let highest = 0;
    for (lua.pushNil(); lua.next(table); lua.pop()) {
      const position = lua.type(key) === LuaType.Number ? lua.toNumber(key) : 0;
      highest = Number.isInteger(position) && position > 0 ? Math.max(highest, position) : Number.POSITIVE_INFINITY;
      count++;
    }
    const isArray = highest === count;
    if (count < 16) this.output.byte((isArray ? Marker.ShortArray : Marker.ShortMap) + count);
    else this.packSized(isArray ? Marker.Array16 : Marker.Map16, 2, count);
    if (isArray) {
      for (let position = 1; position <= count; position++) {
        lua.getItem(table, position);
        this.pack(key, nesting);
        lua.pop();
      }
    } else {
      for (lua.pushNil(); lua.next(table); lua.pop()) {
        this.pack(key, nesting);
        this.pack(key + 1, nesting);
      }
    }
  }

  /** Writes an integer in the first form that holds it, starting from this marker and its size. */
  private packSized(firstMarker: number, firstSize: number, value: number): void {
    const span = value < 0 ? -2 * value : value + 1;
    let marker = firstMarker;
    let size = firstSize;
    for (; size < 8 && span > 256 ** size; size *= 2) marker++;
    const at = this.open(marker, size);
    const { heap } = this.lua.wasm;
    for (let index = size - 1, rest = value; index >= 0; index--, rest = Math.floor(rest / 256))
      heap[at + index] = rest;
  }

  /** Writes a marker and returns where its payload goes. */
  private open(marker: number, size: number): number {
    this.output.byte(marker);
    return this.output.extend(size);
  }
}

import type { Bytes } from '../../../../../core/bytes/bytes.ts';
import type { Pointer } from '../../vm/c-api.ts';
import type { Lua } from '../../vm/lua.ts';
import { Marker } from './markers.ts';

const TOO_MANY_VALUES = 'stack overflow (too many return values at once; use unpack_one or unpack_limit instead.)';

/** A table that is being filled. For a map, keys and values both count. */
type TableBeingDecoded = {
  readonly isArray: boolean;
  readonly count: number;
  filled: number;
  readonly outer: TableBeingDecoded | undefined;
};

/** Reads MessagePack onto the stack. It does not recurse, so only the size of Lua's stack limits nesting. */
export class MsgpackDecoder {
  private readonly lua: Lua;
  private readonly end: Pointer;
  private position: Pointer;
  private open: TableBeingDecoded | undefined = undefined;

  /** The input must be part of a Lua string on the stack. */
  constructor(lua: Lua, input: Bytes) {
    this.lua = lua;
    this.position = input.start;
    this.end = input.end;
  }

  get remaining(): number {
    return this.end - this.position;
  }

  pushValue(): void {
    const { lua } = this;
    do {
      if (this.open?.isArray) lua.pushNumber(this.open.filled + 1);
      const before = this.open;
      this.pushNext();
      if (this.open === before) this.store();
    } while (this.open !== undefined);
  }

  /** Puts the finished value on top into its table, and so on for each table that this completes. */
  private store(): void {
    for (let table = this.open; table !== undefined; table = this.open) {
      table.filled++;
      if (table.isArray || table.filled % 2 === 0) this.lua.rawSet(-3);
      if (table.filled < table.count) return;
      this.open = table.outer;
    }
  }

  private pushNext(): void {
    const { lua } = this;
    const marker = this.readUnsigned(1);
    if (!lua.reserve(1)) lua.fail(TOO_MANY_VALUES);
    if (marker < Marker.ShortMap) lua.pushNumber(marker);
    else if (marker < Marker.ShortArray) this.openTable(false, marker - Marker.ShortMap);
    else if (marker < Marker.ShortString) this.openTable(true, marker - Marker.ShortArray);
    else if (marker < Marker.Nil) this.pushString(marker - Marker.ShortString);
    else if (marker === Marker.Nil) lua.pushNil();
    else if (marker === Marker.False || marker === Marker.True) lua.pushBoolean(marker === Marker.True);
    else if (marker >= Marker.ShortNegative) lua.pushNumber(marker - 256);
    else if (marker >= Marker.Map16) this.openTable(false, this.readUnsigned(2 << (marker - Marker.Map16)));
    else if (marker >= Marker.Array16) this.openTable(true, this.readUnsigned(2 << (marker - Marker.Array16)));
    else if (marker >= Marker.String8) this.pushString(this.readUnsigned(1 << (marker - Marker.String8)));
    else lua.pushNumber(this.readNumber(marker));
  }

  private readNumber(marker: number): number {
    const { heap } = this.lua.wasm;
    if (marker < Marker.Float32 || marker > Marker.Signed64) this.lua.fail('Bad data format in input.');
    if (marker === Marker.Float32) return heap.readFloatBE(this.take(4));
    if (marker === Marker.Float64) return heap.readDoubleBE(this.take(8));
    // Redis reads an unsigned 64-bit integer as signed too.
    if (marker === Marker.Unsigned64 || marker === Marker.Signed64) {
      return heap.readInt32BE(this.take(4)) * 2 ** 32 + this.readUnsigned(4);
    }
    if (marker < Marker.Signed8) return this.readUnsigned(1 << (marker - Marker.Unsigned8));
    const size = 1 << (marker - Marker.Signed8);
    return heap.readIntBE(this.take(size), size);
  }

  /** The table is not preallocated, because that would change the order of its keys, and its length if it has holes. */
  private openTable(isArray: boolean, length: number): void {
    const { lua } = this;
    lua.pushTable();
    if (isArray && !lua.reserve(1)) lua.fail('stack overflow (in function mp_decode_to_lua_array)');
    if (length > 0) this.open = { isArray, count: isArray ? length : length * 2, filled: 0, outer: this.open };
  }

  private pushString(length: number): void {
    this.lua.api.lua_pushlstring(this.lua.state, this.take(length), length);
  }

  private readUnsigned(size: number): number {
    const { heap } = this.lua.wasm;
    let value = 0;
    for (let at = this.take(size); at < this.position; at++) value = value * 256 + heap[at];
    return value;
  }

  private take(size: number): Pointer {
    if (size > this.remaining) this.lua.fail('Missing bytes in input.');
    this.position += size;
    return this.position - size;
  }
}

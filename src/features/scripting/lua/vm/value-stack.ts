import { Bytes } from '../../../../core/bytes/bytes.ts';
import { type LuaCApi, LuaType, type Pointer, REGISTRY } from './c-api.ts';
import type { LuaWasm } from './lua-wasm.ts';

// Where the pinned wasm keeps the members of Lua's structures, in words unless the name says bytes.
const THREAD = { top: 2, base: 3 } as const;
const VALUE = { payload: 0, type: 2 } as const;
const VALUE_BYTES = 16;
const STRING = { length: 3 } as const;
const STRING_HEADER_BYTES = 16;
const TABLE = { flags: 1, items: 3, fields: 4, itemCount: 7 } as const;
/** In a table's flags: the collector has passed it, and the logarithm of its room for fields. */
const IS_TRAVERSED = 4 << 8;
const FIELD_ROOM = 0xff << 24;
const NO_VALUE = 0;

/**
 * The operations on a Lua thread's stack that need no allocation. They work on the wasm's memory, because a call into it
 * costs several times as much, and leave the unusual cases to the C API. Indexes are those of that API.
 */
export class LuaValueStack {
  readonly wasm: LuaWasm;
  readonly api: LuaCApi;
  readonly state: Pointer;

  constructor(wasm: LuaWasm, state: Pointer) {
    this.wasm = wasm;
    this.api = wasm.api;
    this.state = state;
  }

  get top(): number {
    return ((this.wordOf(this.state, THREAD.top) - this.wordOf(this.state, THREAD.base)) / VALUE_BYTES) | 0;
  }

  setTop(index: number): void {
    const surplus = this.top - index;
    if (surplus >= 0) this.pop(surplus);
    else this.api.lua_settop(this.state, index);
  }

  pop(count = 1): void {
    this.wasm.words[(this.state >> 2) + THREAD.top] -= count * VALUE_BYTES;
  }

  type(index: number): LuaType {
    const value = this.valueAt(index);
    return value === NO_VALUE ? this.api.lua_type(this.state, index) : (this.wordOf(value, VALUE.type) as LuaType);
  }

  toBoolean(index: number): boolean {
    return this.api.lua_toboolean(this.state, index) !== 0;
  }

  toNumber(index: number): number {
    const value = this.valueAt(index);
    if (!this.holds(value, LuaType.Number)) return this.api.lua_tonumber(this.state, index);
    return this.wasm.doubles[value >> 3];
  }

  /** The identity of a table, function or userdata. */
  toPointer(index: number): Pointer {
    return this.objectAt(index, LuaType.Table) || this.api.lua_topointer(this.state, index);
  }

  /** A view of a string, valid until Lua next allocates. A number is turned into a string in its place. */
  toBytes(index: number): Bytes | undefined {
    const string = this.objectAt(index, LuaType.String);
    const start = string === 0 ? this.api.lua_tolstring(this.state, index, 0) : string + STRING_HEADER_BYTES;
    return start === 0 ? undefined : this.stringFrom(start);
  }

  /** Valid as long as the result of `toBytes`. */
  checkBytes(index: number): Bytes {
    return this.toBytes(index) ?? this.stringFrom(this.api.luaL_checklstring(this.state, index, 0));
  }

  /** False if the table is known to have nothing but numbered items. */
  mayHaveFields(index: number): boolean {
    const table = this.objectAt(index, LuaType.Table);
    if (table === 0 || (this.wordOf(table, TABLE.flags) & FIELD_ROOM) !== 0) return true;
    return !this.holds(this.wordOf(table, TABLE.fields), LuaType.Nil);
  }

  pushCopy(index: number): void {
    const value = this.valueAt(index);
    if (value === NO_VALUE) this.api.lua_pushvalue(this.state, index);
    else this.copyValue(value, this.pushSlot(LuaType.Nil));
  }

  pushNil(): void {
    this.pushSlot(LuaType.Nil);
  }

  pushBoolean(value: boolean): void {
    this.wasm.words[this.pushSlot(LuaType.Boolean) >> 2] = value ? 1 : 0;
  }

  pushNumber(value: number): void {
    this.wasm.doubles[this.pushSlot(LuaType.Number) >> 3] = value;
  }

  getItem(index: number, position: number): void {
    const item = this.itemOf(this.objectAt(index, LuaType.Table), position);
    if (item === NO_VALUE) this.api.lua_rawgeti(this.state, index, position);
    else this.copyValue(item, this.pushSlot(LuaType.Nil));
  }

  /** Pops a value into a table. */
  setItem(index: number, position: number): void {
    const table = this.objectAt(index, LuaType.Table);
    const item = this.itemOf(table, position);
    // The collector must hear of a change to a table that it has passed.
    if (item === NO_VALUE || (this.wordOf(table, TABLE.flags) & IS_TRAVERSED) !== 0) {
      this.api.lua_rawseti(this.state, index, position);
    } else {
      this.pop();
      this.copyValue(this.wordOf(this.state, THREAD.top), item);
    }
  }

  /** `NO_VALUE` past the top, and for the indexes that name no place on the stack. */
  private valueAt(index: number): Pointer {
    const top = this.wordOf(this.state, THREAD.top);
    if (index < 0) return index > REGISTRY ? top + index * VALUE_BYTES : NO_VALUE;
    const value = this.wordOf(this.state, THREAD.base) + (index - 1) * VALUE_BYTES;
    return value < top ? value : NO_VALUE;
  }

  /** Zero unless the value has this type. */
  private objectAt(index: number, type: LuaType): Pointer {
    const value = this.valueAt(index);
    return this.holds(value, type) ? this.wordOf(value, VALUE.payload) : 0;
  }

  private holds(value: Pointer, type: LuaType): boolean {
    return value !== NO_VALUE && this.wordOf(value, VALUE.type) === type;
  }

  private itemOf(table: Pointer, position: number): Pointer {
    if (table === 0 || position < 1 || position > this.wordOf(table, TABLE.itemCount)) return NO_VALUE;
    return this.wordOf(table, TABLE.items) + (position - 1) * VALUE_BYTES;
  }

  private stringFrom(start: Pointer): Bytes {
    return new Bytes(this.wasm.heap, start, start + this.wordOf(start - STRING_HEADER_BYTES, STRING.length));
  }

  private pushSlot(type: LuaType): Pointer {
    const { words } = this.wasm;
    const slot = words[(this.state >> 2) + THREAD.top];
    words[(this.state >> 2) + THREAD.top] = slot + VALUE_BYTES;
    words[(slot >> 2) + VALUE.type] = type;
    return slot;
  }

  private copyValue(from: Pointer, to: Pointer): void {
    const { words } = this.wasm;
    for (let word = 0; word <= VALUE.type; word++) words[(to >> 2) + word] = words[(from >> 2) + word];
  }

  private wordOf(structure: Pointer, member: number): number {
    return this.wasm.words[(structure >> 2) + member];
  }
}

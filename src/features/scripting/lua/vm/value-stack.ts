import { Bytes } from '../../../../core/bytes/bytes.ts';
import { type LuaCApi, LuaType, type Pointer, REGISTRY } from './c-api.ts';
import type { LuaWasm } from './lua-wasm.ts';

// Lua's stack lives in the wasm memory. This file reads and writes it there, because a call into the wasm costs several
// times as much. Anything that allocates, and every unusual case, goes through the C API.
//
//   lua_State    `base` points to stack index 1 and `top` to the first free slot
//   stack slot   16 bytes: an 8-byte payload (a double, a boolean or a pointer), then the type
//   string       a 16-byte header with the length, then the bytes and a NUL
//   table        flags, a pointer to its array part (slots as on the stack) with its size, and one to its hash part
//
// - The offsets below hold for the pinned build of the wasm only. They are in 32-bit words unless the name says bytes.
//   `assertLayout` checks the main ones for each new interpreter.
// - As in C, pushing does not check for room. Call `Lua.reserve` first if a function needs more than 20 slots.
// - Lua's collector is incremental, so a write to a table that it has already marked must go through the C API.
const THREAD = { top: 2, base: 3 } as const;
const VALUE = { payload: 0, type: 2 } as const;
const VALUE_BYTES = 16;
const STRING = { length: 3 } as const;
const STRING_HEADER_BYTES = 16;
const TABLE = { flags: 1, items: 3, fields: 4, itemCount: 7 } as const;
/** Masks for a table's flags: the collector's mark (black), and the log2 of the size of the hash part. */
const IS_TRAVERSED = 4 << 8;
const FIELD_ROOM = 0xff << 24;
const NO_VALUE = 0;

/** The operations on a Lua thread's stack that need no allocation. Stack indexes are those of the C API. */
export class LuaValueStack {
  readonly wasm: LuaWasm;
  readonly api: LuaCApi;
  readonly state: Pointer;

  constructor(wasm: LuaWasm, state: Pointer) {
    this.wasm = wasm;
    this.api = wasm.api;
    this.state = state;
  }

  /** Checks the offsets above against the C API, because a different build of the wasm would corrupt memory silently. */
  assertLayout(): void {
    const { api, state } = this;
    api.lua_createtable(state, 1, 0);
    this.pushNumber(0.5);
    this.setItem(-2, 1);
    api.lua_rawgeti(state, -1, 1);
    const matches = this.top === 2 && this.type(1) === LuaType.Table && api.lua_tonumber(state, -1) === 0.5;
    if (!matches) throw new Error('the Lua wasm does not have the expected memory layout');
    this.pop(2);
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

  /** A view of a string, valid until Lua next allocates. A number is converted to a string in its stack slot. */
  toBytes(index: number): Bytes | undefined {
    const string = this.objectAt(index, LuaType.String);
    const start = string === 0 ? this.api.lua_tolstring(this.state, index, 0) : string + STRING_HEADER_BYTES;
    return start === 0 ? undefined : this.stringFrom(start);
  }

  /** Like `toBytes`, but raises an argument error for a value of another type. */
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
    // The collector must be told of a change to a table that it has already marked.
    if (item === NO_VALUE || (this.wordOf(table, TABLE.flags) & IS_TRAVERSED) !== 0) {
      this.api.lua_rawseti(this.state, index, position);
    } else {
      this.pop();
      this.copyValue(this.wordOf(this.state, THREAD.top), item);
    }
  }

  /** The address of a stack slot. It is `NO_VALUE` above the top, and for pseudo-indexes such as the registry. */
  private valueAt(index: number): Pointer {
    const top = this.wordOf(this.state, THREAD.top);
    if (index < 0) return index > REGISTRY ? top + index * VALUE_BYTES : NO_VALUE;
    const value = this.wordOf(this.state, THREAD.base) + (index - 1) * VALUE_BYTES;
    return value < top ? value : NO_VALUE;
  }

  /** The address of the string or table at `index`, or 0 if the value has another type. */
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

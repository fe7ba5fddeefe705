import type { Bytes } from '../../../../core/bytes/bytes.ts';
import type { Pointer } from '../vm/c-api.ts';
import type { Lua } from '../vm/lua.ts';
import { SCRATCH_BYTES } from '../vm/lua-wasm.ts';
import { INT_MAX } from './integers.ts';
import { pushUserdata } from './userdata.ts';

/** Up to this length, copying in a loop is faster than a native call. */
const LOOP_LIMIT = 32;

/**
 * Builds a Lua string in Lua's own memory, so that `script-memory-limit` bounds it and an error leaks nothing. The
 * string starts in the scratch area, so until `push`, nothing else may push a string or run Lua code, except to raise
 * an error.
 */
export class LuaStringBuilder {
  private readonly lua: Lua;
  /** The stack slot that keeps the block alive once the string has outgrown the scratch area. */
  private readonly anchor: number;
  private start: Pointer;
  private end: Pointer;
  private limit: Pointer;

  /** Takes one slot of the stack. */
  constructor(lua: Lua) {
    lua.pushNil();
    this.lua = lua;
    this.anchor = lua.top;
    this.start = this.end = lua.wasm.scratch;
    this.limit = lua.wasm.scratch + SCRATCH_BYTES;
  }

  get length(): number {
    return this.end - this.start;
  }

  byte(value: number): void {
    const at = this.extend(1);
    this.lua.wasm.heap[at] = value;
  }

  text(text: string): void {
    const at = this.extend(text.length);
    const { heap } = this.lua.wasm;
    for (let index = 0; index < text.length; index++) heap[at + index] = text.charCodeAt(index);
  }

  /** Appends part of a Lua string. */
  copy({ start }: Bytes, from: number, to: number): void {
    const at = this.extend(to - from) - from;
    const { heap } = this.lua.wasm;
    if (to - from > LOOP_LIMIT) heap.copyWithin(at + from, start + from, start + to);
    else for (let index = from; index < to; index++) heap[at + index] = heap[start + index];
  }

  zeros(count: number): void {
    if (count === 0) return;
    const at = this.extend(count);
    this.lua.wasm.heap.fill(0, at, at + count);
  }

  /** Reserves bytes for the caller to fill in. This may grow the wasm memory and replace `wasm.heap`. */
  extend(count: number): Pointer {
    if (this.end + count > this.limit) this.grow(this.length + count);
    this.end += count;
    return this.end - count;
  }

  push(): void {
    this.lua.api.lua_pushlstring(this.lua.state, this.start, this.length);
  }

  private grow(needed: number): void {
    const { lua, length } = this;
    if (needed > INT_MAX) lua.fail('not enough memory', 0);
    const size = Math.min(needed + Math.max(length, SCRATCH_BYTES), INT_MAX);
    const block = pushUserdata(lua, size);
    lua.wasm.heap.copyWithin(block, this.start, this.end);
    lua.replace(this.anchor);
    this.start = block;
    this.end = block + length;
    this.limit = block + size;
  }
}

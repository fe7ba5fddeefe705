import { Bytes } from '../../../../core/bytes/bytes.ts';
import { type LuaType, type Pointer, REGISTRY } from './c-api.ts';
import { SCRATCH_BYTES } from './lua-wasm.ts';
import { LuaValueStack } from './value-stack.ts';

/** Up to this length a loop beats the fixed cost of a native call. */
const TEXT_LOOP_LIMIT = 32;
const LONGEST_ARGUMENT_COMPLAINT = 1024;
/** The first byte of a precompiled chunk. */
export const BYTECODE_MARK = 0x1b;

/**
 * A Lua function in TypeScript. It finds its arguments on the stack, pushes its results and returns their number.
 * It fails with `fail` or `raise`. These and any call that allocates unwind it with an exception that it must not
 * catch. Any other exception that it lets out costs the whole interpreter.
 */
export type HostFunction = (lua: Lua) => number;

/** Takes the place of a C function. `original` runs that on the stack as it is now, and returns its result count. */
export type FunctionOverride = (lua: Lua, original: HostFunction) => number;

/** The key of a value that is kept in the registry. */
export type RegistryRef = number;

/** The stack of one Lua thread. Indexes are those of the C API, and strings hold one byte a character. */
export class Lua extends LuaValueStack {
  insert(index: number): void {
    this.api.lua_insert(this.state, index);
  }

  replace(index: number): void {
    this.api.lua_replace(this.state, index);
  }

  /** A function starts with room for 20 values. Returns false if it cannot have that many more. */
  reserve(slots: number): boolean {
    return this.api.lua_checkstack(this.state, slots) !== 0;
  }

  typeName(index: number): string {
    return this.wasm.readCString(this.api.lua_typename(this.state, this.type(index)));
  }

  /** Also true of a string that reads as a number. */
  isNumber(index: number): boolean {
    return this.api.lua_isnumber(this.state, index) !== 0;
  }

  toText(index: number): string | undefined {
    return this.toBytes(index)?.toString();
  }

  length(index: number): number {
    return this.api.lua_objlen(this.state, index);
  }

  checkType(index: number, type: LuaType): void {
    this.api.luaL_checktype(this.state, index, type);
  }

  checkNumber(index: number): number {
    return this.api.luaL_checknumber(this.state, index);
  }

  /** Takes a view from `toBytes` as long as its string lives, whatever was allocated since. */
  pushBytes(bytes: Bytes): void {
    const { wasm, api, state } = this;
    const { length } = bytes;
    if (wasm.isHeap(bytes.buffer)) {
      api.lua_pushlstring(state, bytes.start, length);
    } else if (length <= SCRATCH_BYTES) {
      bytes.copyTo(wasm.heap, wasm.scratch);
      api.lua_pushlstring(state, wasm.scratch, length);
    } else {
      this.withCopy(bytes, (copy) => api.lua_pushlstring(state, copy, length));
    }
  }

  pushText(text: string): void {
    const { heap, scratch } = this.wasm;
    if (text.length > SCRATCH_BYTES) {
      this.pushBytes(Bytes.from(text));
      return;
    }
    if (text.length > TEXT_LOOP_LIMIT) heap.write(text, scratch, 'latin1');
    else for (let index = 0; index < text.length; index++) heap[scratch + index] = text.charCodeAt(index);
    this.api.lua_pushlstring(this.state, scratch, text.length);
  }

  pushTable(items = 0, fields = 0): void {
    this.api.lua_createtable(this.state, items, fields);
  }

  /** Gives the function an address for `pushClosure`. That is never freed, so this is for setting up only. */
  define(code: HostFunction): Pointer {
    return this.wasm.addFunction((state) => code(this.thread(state)));
  }

  /** Pops the upvalues. */
  pushClosure(code: Pointer, upvalues = 0): void {
    this.api.lua_pushcclosure(this.state, code, upvalues);
  }

  /** Adds functions to the table on top. For setting up only. */
  setFunctions(functions: Readonly<Record<string, HostFunction>>): void {
    for (const [name, code] of Object.entries(functions)) {
      this.pushClosure(this.define(code));
      this.setField(-2, name);
    }
  }

  /** Replaces C functions in the table on top. Their errors keep their texts and lines. For setting up only. */
  overrideFunctions(overrides: Readonly<Record<string, FunctionOverride>>): void {
    const table = this.top;
    for (const [name, override] of Object.entries(overrides)) {
      this.getField(table, name);
      const code = this.wasm.functionAt(this.api.lua_tocfunction(this.state, -1));
      const original: HostFunction = ({ state }) => code(state);
      let upvalues = 0;
      while (this.api.lua_getupvalue(this.state, table + 1, upvalues + 1) !== 0) upvalues++;
      this.pushClosure(
        this.define((lua) => override(lua, original)),
        upvalues,
      );
      this.setField(table, name);
      this.pop();
    }
  }

  /** Pushes a field of a table and returns its type. No metamethod runs. */
  getField(table: number, name: string): LuaType {
    this.pushText(name);
    this.rawGet(table < 0 && table > REGISTRY ? table - 1 : table);
    return this.type(-1);
  }

  /** Pops a value into a field. The name must not come from a script. */
  setField(table: number, name: string): void {
    this.api.lua_setfield(this.state, table, this.wasm.constant(name));
  }

  /** Replaces the key on top by its value. */
  rawGet(table: number): void {
    this.api.lua_rawget(this.state, table);
  }

  /** Pops a value and the key below it. */
  rawSet(table: number): void {
    this.api.lua_rawset(this.state, table);
  }

  /** Pops a key. Pushes the next key and its value, if there is one. */
  next(table: number): boolean {
    return this.api.lua_next(this.state, table) !== 0;
  }

  /** Pushes the metatable, if there is one. */
  getMetatable(index: number): boolean {
    return this.api.lua_getmetatable(this.state, index) !== 0;
  }

  setMetatable(index: number): void {
    this.api.lua_setmetatable(this.state, index);
  }

  /** Pops a value and keeps it until `release`. */
  keep(): RegistryRef {
    return this.api.luaL_ref(this.state, REGISTRY);
  }

  pushKept(reference: RegistryRef): void {
    this.api.lua_rawgeti(this.state, REGISTRY, reference);
  }

  release(reference: RegistryRef): void {
    this.api.luaL_unref(this.state, REGISTRY, reference);
  }

  /** Compiles source text, never bytecode. Pushes the function, or pushes the message and returns false. */
  load(source: Bytes, chunkName: string): boolean {
    // Behind a space, the mark is only a stray character.
    const text = source.length > 0 && source.at(0) === BYTECODE_MARK ? Bytes.from(` ${source}`) : source;
    const name = this.wasm.constant(chunkName);
    return this.withCopy(text, (copy) => this.api.luaL_loadbuffer(this.state, copy, text.length, name) === 0);
  }

  call(args: number, results: number): void {
    this.api.lua_call(this.state, args, results);
  }

  /** Returns false if the call failed, with the error on top. */
  tryCall(args: number, results: number, handler = 0): boolean {
    return this.api.lua_pcall(this.state, args, results, handler) === 0;
  }

  /** Raises the value on top. */
  raise(): never {
    return this.api.lua_error(this.state);
  }

  /** Raises a message behind the place of the function at `level`, as `luaL_error` does for level 1. */
  fail(message: string, level = 1): never {
    this.reserve(2);
    this.api.luaL_where(this.state, level);
    this.pushText(message);
    this.api.lua_concat(this.state, 2);
    return this.raise();
  }

  /** Raises "bad argument #index to 'name' (complaint)". */
  failArgument(index: number, complaint: string): never {
    const { heap, scratch } = this.wasm;
    heap.write(`${complaint.slice(0, LONGEST_ARGUMENT_COMPLAINT)}\0`, scratch, 'latin1');
    return this.api.luaL_argerror(this.state, index, scratch);
  }

  /** The stack of this thread or of a coroutine. */
  thread(state: Pointer): Lua {
    return state === this.state ? this : new Lua(this.wasm, state);
  }

  private withCopy<Result>(bytes: Bytes, use: (copy: Pointer) => Result): Result {
    const copy = this.api.malloc(bytes.length + 1);
    if (copy === 0) this.fail('not enough memory', 0);
    try {
      bytes.copyTo(this.wasm.heap, copy);
      return use(copy);
    } finally {
      this.api.free(copy);
    }
  }
}

import { Bytes } from '../../../../core/bytes/bytes.ts';
import { type LuaType, type Pointer, REGISTRY } from './c-api.ts';
import { SCRATCH_BYTES } from './lua-wasm.ts';
import { LuaValueStack } from './value-stack.ts';

/** Up to this length, copying in a loop is faster than a native call. */
const TEXT_LOOP_LIMIT = 32;
const LONGEST_ARGUMENT_COMPLAINT = 1024;
/** The first byte of a precompiled chunk. */
export const BYTECODE_MARK = 0x1b;

/**
 * A Lua function written in TypeScript. It reads its arguments from the stack, pushes its results and returns their
 * count. It reports errors with `fail` or `raise`. Those, and any call that allocates, can throw the exception that
 * unwinds Lua's stack, which the function must not catch. Any other exception breaks the interpreter.
 */
export type HostFunction = (lua: Lua) => number;

/** Replaces a C function. `original` runs the C function on the current stack and returns its result count. */
export type FunctionOverride = (lua: Lua, original: HostFunction) => number;

/** The key of a value that is kept in the registry. */
export type RegistryRef = number;

/**
 * The Lua C API for one Lua thread. Stack indexes are those of the C API. Strings are binary: one byte per character.
 */
export class Lua extends LuaValueStack {
  insert(index: number): void {
    this.api.lua_insert(this.state, index);
  }

  replace(index: number): void {
    this.api.lua_replace(this.state, index);
  }

  /**
   * Makes room for more values; a function starts with room for 20. Returns false if the stack cannot grow that far.
   */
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

  /** Also accepts a result of `toBytes` whose Lua string is still alive, even if the memory has grown since. */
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

  /** Returns a function pointer for `pushClosure`. The pointer is never freed, so call this only during setup. */
  define(code: HostFunction): Pointer {
    return this.wasm.addFunction((state) => code(this.thread(state)));
  }

  /** Pops the upvalues and pushes a closure over them. */
  pushClosure(code: Pointer, upvalues = 0): void {
    this.api.lua_pushcclosure(this.state, code, upvalues);
  }

  /** Adds functions to the table on top. Call this only during setup. */
  setFunctions(functions: Readonly<Record<string, HostFunction>>): void {
    for (const [name, code] of Object.entries(functions)) {
      this.pushClosure(this.define(code));
      this.setField(-2, name);
    }
  }

  /**
   * Replaces C functions in the table on top. The originals' errors keep their texts and line numbers. Call this only
   * during setup.
   */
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

  /** Pops a value into a field. The name is never freed, so it must not come from a script. */
  setField(table: number, name: string): void {
    this.api.lua_setfield(this.state, table, this.wasm.constant(name));
  }

  /** Replaces the key on top by its value. */
  rawGet(table: number): void {
    this.api.lua_rawget(this.state, table);
  }

  /** Pops a value and the key below it, and stores the pair in the table. */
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

  /** Pops a value and keeps it in the registry until `release`. */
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
    // With a leading space, Lua reads bytecode as source text and reports a syntax error.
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

  /** Raises a message, prefixed with the source position of the function at `level`. Level 1 matches `luaL_error`. */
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

  /** Returns the API for another Lua thread, such as a coroutine. */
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

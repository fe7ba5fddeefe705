import type { Timers } from '../../../core/platform/timers.ts';
import { LIBRARIES } from './libraries/index.ts';
import { hostLibrary, type LuaLibrary, overrides } from './library.ts';
import { ReadOnlyTables } from './read-only.ts';
import { GLOBALS, LuaType, upvalue } from './vm/c-api.ts';
import { BYTECODE_MARK, type HostFunction, type Lua, type RegistryRef } from './vm/lua.ts';

/** `newproxy` would let a script set finalizers, which run outside any script and cannot be interrupted. */
const REMOVED_GLOBALS = ['dofile', 'loadfile', 'print', 'newproxy'];

function osLibrary(timers: Timers): LuaLibrary {
  return hostLibrary('os', {
    clock(lua) {
      lua.pushNumber(timers.monotonicNow() / 1000);
      return 1;
    },
  });
}

/**
 * The globals of an interpreter. They hold only safe functions, and are read-only so that one script cannot affect the
 * next.
 */
export class Sandbox {
  /** The hidden, writable table behind the read-only globals. */
  readonly globals: RegistryRef;
  private readonly lua: Lua;
  private readonly readOnly: ReadOnlyTables;
  private readonly environment: RegistryRef;

  constructor(lua: Lua, timers: Timers, libraries: readonly LuaLibrary[]) {
    this.lua = lua;
    for (const open of [openStandardLibraries, refuseBytecode, osLibrary(timers), ...LIBRARIES, ...libraries]) {
      open(lua);
      lua.setTop(0);
    }
    this.readOnly = new ReadOnlyTables(lua);
    lua.pushCopy(GLOBALS);
    this.environment = lua.keep();
    lua.pushCopy(GLOBALS);
    this.globals = this.protectStrictly();
    this.protectStringMethods();
  }

  /** Pops a table and makes it read-only. Reading a missing field becomes an error. Returns the hidden table. */
  protectStrictly(): RegistryRef {
    const { lua } = this;
    lua.pushTable();
    lua.setFunctions({ __index: refuseMissingGlobal });
    lua.setMetatable(-2);
    return this.readOnly.protect();
  }

  /** Makes the fields of this hidden table the globals of all Lua code. */
  switchGlobals(globals: RegistryRef): void {
    const { lua } = this;
    lua.pushKept(this.environment);
    lua.getMetatable(-1);
    lua.pushKept(globals);
    lua.setField(-2, '__index');
    lua.pop(2);
  }

  /** Undoes a script's `setfenv(0, table)`, which would change the globals of all code compiled later. */
  restoreEnvironment(): void {
    this.lua.pushKept(this.environment);
    this.lua.replace(GLOBALS);
  }

  private protectStringMethods(): void {
    const { lua } = this;
    lua.pushText('');
    lua.getMetatable(-1);
    this.readOnly.protectMetatable();
    lua.pop();
  }
}

function openStandardLibraries(lua: Lua): void {
  const { api } = lua;
  for (const open of [api.luaopen_base, api.luaopen_table, api.luaopen_string, api.luaopen_math]) {
    lua.pushClosure(lua.wasm.addFunction(open));
    lua.call(0, 0);
  }
  for (const name of REMOVED_GLOBALS) {
    lua.pushNil();
    lua.setField(GLOBALS, name);
  }
}

/**
 * Lua does not verify bytecode, so bytecode could escape the sandbox. A leading space turns it into source text with a
 * syntax error.
 */
function refuseBytecode(lua: Lua): void {
  const readAfterSpace = lua.define((lua) => {
    if (lua.toBoolean(upvalue(2))) {
      lua.pushCopy(upvalue(1));
      lua.call(0, 1);
    } else {
      lua.pushBoolean(true);
      lua.replace(upvalue(2));
      lua.pushText(' ');
    }
    return 1;
  });
  overrides('_G', {
    loadstring(lua, original) {
      const source = lua.checkBytes(1);
      if (source.length > 0 && source.at(0) === BYTECODE_MARK) {
        lua.pushText(` ${source}`);
        lua.replace(1);
      }
      return original(lua);
    },
    load(lua, original) {
      lua.checkType(1, LuaType.Function);
      lua.pushCopy(1);
      lua.pushBoolean(false);
      lua.pushClosure(readAfterSpace, 2);
      lua.replace(1);
      return original(lua);
    },
  })(lua);
}

const refuseMissingGlobal: HostFunction = (lua) => {
  const name = lua.toText(2) ?? lua.fail('Second argument to luaProtectedTableError must be a string or number');
  return lua.fail(`Script attempted to access nonexistent global variable '${name}'`);
};

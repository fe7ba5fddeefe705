import { GLOBALS, LuaType, type Pointer } from './vm/c-api.ts';
import type { FunctionOverride, HostFunction, Lua, RegistryRef } from './vm/lua.ts';

const REFUSAL = 'Attempt to modify a readonly table';

/**
 * Read-only tables, which stock Lua 5.1 lacks. To protect a table, its fields move to a hidden table that its `__index`
 * points to. The visible table stays empty, so every assignment reaches `__newindex`, which raises an error. Functions
 * that bypass metatables, such as `rawset` and `next`, are overridden to handle these tables.
 */
export class ReadOnlyTables {
  private readonly lua: Lua;
  private readonly hidden = new Map<Pointer, RegistryRef>();
  private readonly refuseAssignment: Pointer;

  /** Overrides global functions, so the globals must still be writable. */
  constructor(lua: Lua) {
    this.lua = lua;
    this.refuseAssignment = lua.define((lua) => lua.fail(REFUSAL));
    const refusing: FunctionOverride = (lua, original) =>
      this.isReadOnly(lua, 1) ? lua.fail(REFUSAL, 0) : original(lua);
    const revealing: FunctionOverride = (lua, original) => this.reveal(lua, original);

    lua.pushCopy(GLOBALS);
    lua.overrideFunctions({ rawset: refusing, setmetatable: refusing, rawget: revealing, next: revealing });
    lua.getField(GLOBALS, 'next');
    const next = lua.keep();
    lua.overrideFunctions({
      pairs: (lua, original) => this.pairs(lua, original, next),
      getmetatable: (lua, original) => this.getMetatable(lua, original),
    });
    lua.getField(GLOBALS, 'table');
    lua.overrideFunctions({ insert: refusing, foreach: revealing });
    lua.pop(2);
  }

  /**
   * Pops a table and makes it read-only, along with all tables reachable from it. Returns the hidden table, which now
   * has the original's metatable.
   */
  protect(): RegistryRef {
    const { lua } = this;
    const table = lua.top;
    let hidden = this.hidden.get(lua.toPointer(table));
    if (hidden === undefined) {
      lua.reserve(8);
      lua.pushTable();
      lua.pushCopy(-1);
      hidden = lua.keep();
      this.hidden.set(lua.toPointer(table), hidden);
      // `hidden` is keyed by the table's address, so the table must never be collected.
      lua.pushCopy(table);
      lua.keep();
      this.moveFields(table, table + 1);
      this.guard(table, table + 1);
    }
    lua.setTop(table - 1);
    return hidden;
  }

  /** Pops a metatable, which keeps working, and makes `getmetatable` return a read-only copy of it. */
  protectMetatable(): void {
    const { lua } = this;
    const metatable = lua.top;
    lua.pushTable();
    for (lua.pushNil(); lua.next(metatable); lua.rawSet(metatable + 1)) {
      lua.pushCopy(-2);
      lua.insert(-2);
    }
    lua.pushCopy(-1);
    this.protect();
    lua.setField(metatable, '__metatable');
    lua.pop();
  }

  private moveFields(table: number, hidden: number): void {
    const { lua } = this;
    for (lua.pushNil(); lua.next(table); lua.pop()) {
      lua.pushCopy(-2);
      lua.pushCopy(-2);
      lua.rawSet(hidden);
      lua.pushCopy(-2);
      lua.pushNil();
      lua.rawSet(table);
      if (lua.type(-1) !== LuaType.Table) continue;
      lua.pushCopy(-1);
      this.protect();
    }
  }

  private guard(table: number, hidden: number): void {
    const { lua } = this;
    lua.pushTable();
    lua.pushCopy(hidden);
    lua.setField(-2, '__index');
    lua.pushClosure(this.refuseAssignment);
    lua.setField(-2, '__newindex');
    if (lua.getMetatable(table)) {
      lua.pushCopy(-1);
      this.protectMetatable();
      lua.getField(-1, '__metatable');
      lua.setField(-3, '__metatable');
      lua.setMetatable(hidden);
    } else {
      lua.pushBoolean(false);
      lua.setField(-2, '__metatable');
    }
    lua.setMetatable(table);
  }

  private isReadOnly(lua: Lua, index: number): boolean {
    return this.hidden.has(lua.toPointer(index));
  }

  /**
   * Calls `original` with the hidden table as its first argument. That is safe only for functions that read the table
   * and never pass it to the script.
   */
  private reveal(lua: Lua, original: HostFunction): number {
    const hidden = this.hidden.get(lua.toPointer(1));
    if (hidden !== undefined) {
      lua.pushKept(hidden);
      lua.replace(1);
    }
    return original(lua);
  }

  /**
   * A protected table that had no metatable has `__metatable = false`, because nil would expose the guard. Scripts must
   * see nil.
   */
  private getMetatable(lua: Lua, original: HostFunction): number {
    original(lua);
    if (!lua.toBoolean(-1) && this.isReadOnly(lua, 1)) lua.pushNil();
    return 1;
  }

  private pairs(lua: Lua, original: HostFunction, next: RegistryRef): number {
    if (!this.isReadOnly(lua, 1)) return original(lua);
    lua.pushKept(next);
    lua.pushCopy(1);
    lua.pushNil();
    return 3;
  }
}

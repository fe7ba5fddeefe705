import { LuaType } from '../../vm/c-api.ts';
import type { Lua } from '../../vm/lua.ts';
import { INT_MAX } from '../integers.ts';
import { formatNumber } from '../number-text.ts';
import { LuaStringBuilder } from '../string-builder.ts';
import { Char, SHORT_ESCAPES } from './characters.ts';
import { Choice, readSetting, SETTINGS } from './settings.ts';

/** The escape for each byte, or empty if the byte needs none. */
const ESCAPES: readonly string[] = Array.from({ length: 256 }, (_, byte) => {
  const letter = SHORT_ESCAPES.get(String.fromCharCode(byte));
  if (letter !== undefined) return `\\${letter}`;
  return byte < 0x20 || byte === 0x7f ? `\\u${byte.toString(16).padStart(4, '0')}` : '';
});

/** A table that is being written. For an object, the length is 0 and the current key is on the stack. */
type TableBeingEncoded = { readonly length: number; written: number };

/** Writes a Lua value as JSON. It does not recurse, so any depth that a script allows is safe. */
export class JsonEncoder {
  private readonly lua: Lua;
  private readonly output: LuaStringBuilder;
  private readonly open: TableBeingEncoded[] = [];

  constructor(lua: Lua) {
    this.lua = lua;
    this.output = new LuaStringBuilder(lua);
  }

  /** Pushes the JSON of the first argument. */
  encode(): void {
    const { lua, open } = this;
    lua.pushCopy(1);
    this.writeValue();
    while (open.length > 0) {
      const table = open[open.length - 1];
      if (table.length > 0 ? this.pushItem(table) : this.pushField(table)) {
        this.writeValue();
      } else {
        this.output.byte(table.length > 0 ? Char.CloseBracket : Char.CloseBrace);
        open.pop();
        lua.pop();
      }
    }
    this.output.push();
  }

  private pushItem(table: TableBeingEncoded): boolean {
    if (table.written === table.length) return false;
    if (table.written++ > 0) this.output.byte(Char.Comma);
    this.lua.getItem(-1, table.written);
    return true;
  }

  private pushField(table: TableBeingEncoded): boolean {
    const { lua, output } = this;
    if (!lua.next(-2)) return false;
    if (table.written++ > 0) output.byte(Char.Comma);
    const type = lua.type(-2);
    if (type === LuaType.String) this.writeString(-2);
    else if (type === LuaType.Number) output.text(`"${this.numberText(-2)}"`);
    else this.refuse(-2, 'table key must be a number or string');
    output.byte(Char.Colon);
    return true;
  }

  /** Pops and writes a scalar, or opens a table. */
  private writeValue(): void {
    const { lua, output } = this;
    const type = lua.type(-1);
    if (type === LuaType.String) this.writeString(-1);
    else if (type === LuaType.Number) output.text(this.numberText(-1));
    else if (type === LuaType.Table) this.openTable();
    else if (type === LuaType.Boolean) output.text(lua.toBoolean(-1) ? 'true' : 'false');
    else if (type === LuaType.Nil || type === LuaType.LightUserdata) output.text('null');
    else this.refuse(-1, 'type not supported');
    if (type !== LuaType.Table) lua.pop();
  }

  private openTable(): void {
    const { lua } = this;
    const depth = this.open.length + 1;
    if (depth > readSetting(lua, SETTINGS.encodeDepth) || !lua.reserve(3)) {
      lua.fail(`Cannot serialise, excessive nesting (${depth})`);
    }
    const length = this.arrayLength();
    this.open.push({ length, written: 0 });
    this.output.byte(length > 0 ? Char.OpenBracket : Char.OpenBrace);
    if (length === 0) lua.pushNil();
  }

  /** The array length of the table on top, or 0 if the table must be encoded as an object. */
  private arrayLength(): number {
    const { lua } = this;
    let count = 0;
    let length = 0;
    for (lua.pushNil(); lua.next(-2); lua.pop()) {
      const key = lua.type(-2) === LuaType.Number ? lua.toNumber(-2) : 0;
      if (key < 1 || Math.floor(key) !== key) {
        lua.pop(2);
        return 0;
      }
      // In Redis, a key too large for an int, such as a timestamp, overflows the length.
      length = key > INT_MAX ? 0 : Math.max(length, key);
      count++;
    }
    if (length <= count || !this.isTooSparse(length, count)) return length;
    return readSetting(lua, SETTINGS.sparseAsObject) === Choice.On ? 0 : this.refuse(-1, 'excessively sparse array');
  }

  private isTooSparse(length: number, count: number): boolean {
    const ratio = readSetting(this.lua, SETTINGS.sparseRatio);
    return ratio > 0 && length > count * ratio && length > readSetting(this.lua, SETTINGS.sparseSafeLength);
  }

  private numberText(index: number): string {
    const { lua } = this;
    const value = lua.toNumber(index);
    const choice = Number.isFinite(value) ? Choice.On : readSetting(lua, SETTINGS.encodeInvalidNumbers);
    if (choice === Choice.Off) this.refuse(index, 'must not be NaN or Inf');
    return choice === Choice.Null ? 'null' : formatNumber(value, readSetting(lua, SETTINGS.precision));
  }

  private writeString(index: number): void {
    const { lua, output } = this;
    const text = lua.checkBytes(index);
    const { start, length } = text;
    output.byte(Char.Quote);
    for (let from = 0; from < length; ) {
      const { heap } = lua.wasm;
      let to = from;
      // Every Lua string ends with a NUL, which needs an escape and so ends this loop.
      while (ESCAPES[heap[start + to]] === '') to++;
      const escaped = to < length ? ESCAPES[heap[start + to]] : '';
      output.copy(text, from, to);
      output.text(escaped);
      from = to + 1;
    }
    output.byte(Char.Quote);
  }

  private refuse(index: number, reason: string): never {
    return this.lua.fail(`Cannot serialise ${this.lua.typeName(index)}: ${reason}`);
  }
}

import type { Buffer } from '../../../../core/bytes/buffer.ts';
import { Bytes } from '../../../../core/bytes/bytes.ts';
import { fitInt64, INT64_MIN, type Int64 } from '../../../../core/numbers/integer.ts';
import { AggregateEncoder } from '../../../../core/resp/encoder.ts';
import {
  BigNumber,
  type Bulk,
  Double,
  MapReply,
  type Reply,
  ReplyError,
  SetReply,
  Status,
  Verbatim,
} from '../../../../core/resp/reply.ts';
import type { ScriptRun } from '../../script-run.ts';
import { LuaType } from '../vm/c-api.ts';
import type { Lua } from '../vm/lua.ts';
import { readError, untilNul } from './errors.ts';

const MAX_DEPTH = 2000;
const SLOTS_PER_LEVEL = 6;
/** The bytes that each value counts towards the size limit, in addition to its content. */
const VALUE_OVERHEAD = 32;
const MOST_VALUES_ON_HEAP = 16_384;
/** Longer strings are kept outside the JavaScript heap. */
const LONGEST_TEXT = 256;
const TOO_DEEP = new ReplyError('ERR reached lua stack limit');
const TOO_LARGE = new ReplyError("ERR The script's reply is larger than 'script-memory-limit'");

/**
 * Converts a script's return value to a reply that does not point into Lua's memory. No Lua code runs during the
 * conversion.
 */
export class ScriptResultReader {
  /** The errors in the reply, at any depth. */
  readonly errors: ReplyError[] = [];
  private readonly lua: Lua;
  private readonly run: ScriptRun;
  private valueCount = 0;
  /**
   * What remains of the size limit. A table can hold the same value many times, so a reply can be far larger than Lua's
   * memory.
   */
  private bytesLeft: number;
  private readonly stringBuffer: Buffer;
  private stringBufferUsed = 0;

  /** The reply's strings are copied into `stringBuffer` while they fit, which saves allocations. */
  constructor(lua: Lua, run: ScriptRun, byteLimit: number, stringBuffer: Buffer) {
    this.stringBuffer = stringBuffer;
    this.lua = lua;
    this.run = run;
    this.bytesLeft = byteLimit;
  }

  /** Reads the value on top, and leaves it there. */
  read(): Reply {
    const reply = this.readValue(this.lua.type(-1), 0);
    if (this.bytesLeft >= 0) return reply;
    this.errors.length = 0;
    return this.note(TOO_LARGE);
  }

  private readValue(type: LuaType, depth: number): Reply {
    const { lua } = this;
    this.bytesLeft -= VALUE_OVERHEAD;
    this.valueCount++;
    switch (type) {
      case LuaType.String:
        return this.readBulk();
      case LuaType.Number:
        return truncate(lua.toNumber(-1));
      case LuaType.Boolean:
        return this.run.protocol === 3 ? lua.toBoolean(-1) : lua.toBoolean(-1) ? 1 : null;
      case LuaType.Table:
        if (depth === MAX_DEPTH || !lua.reserve(SLOTS_PER_LEVEL)) return this.note(TOO_DEEP);
        return (lua.mayHaveFields(-1) ? this.readSpecial(depth + 1) : undefined) ?? this.readArray(depth + 1);
      default:
        return null;
    }
  }

  private readBulk(): Bulk {
    const bytes = this.lua.checkBytes(-1);
    this.bytesLeft -= bytes.length;
    if (this.bytesLeft < 0) return '';
    if (this.stringBufferUsed + bytes.length > this.stringBuffer.length) {
      return bytes.length > LONGEST_TEXT ? bytes.copy() : bytes.toString();
    }
    const start = this.stringBufferUsed;
    this.stringBufferUsed = bytes.copyTo(this.stringBuffer, start);
    return new Bytes(this.stringBuffer, start, this.stringBufferUsed);
  }

  private readLine(): string {
    return this.readBulk()
      .toString()
      .replace(/[\r\n]/g, ' ');
  }

  /** Reads a table such as `{ ok = ... }` or `{ map = ... }`. Returns undefined for any other table. */
  private readSpecial(depth: number): Reply | undefined {
    const { lua } = this;
    const table = lua.top;
    const reply = this.probe(table, depth);
    lua.setTop(table);
    return reply;
  }

  private probe(table: number, depth: number): Reply | undefined {
    if (this.has(table, 'err', LuaType.String)) {
      this.bytesLeft -= this.lua.length(-1);
      this.lua.pop();
      return this.note(readError(this.lua));
    }
    if (this.has(table, 'ok', LuaType.String)) return new Status(untilNul(this.readLine()));
    if (this.has(table, 'double', LuaType.Number)) return new Double(this.lua.toNumber(-1));
    if (this.has(table, 'big_number', LuaType.String)) return new BigNumber(this.readLine());
    const verbatim = this.has(table, 'verbatim_string', LuaType.Table) ? this.readVerbatim(table + 1) : undefined;
    if (verbatim !== undefined) return verbatim;
    if (this.has(table, 'map', LuaType.Table)) return this.readTable(depth, 'map');
    if (this.has(table, 'set', LuaType.Table)) return this.readTable(depth, 'set');
    return undefined;
  }

  /** Returns whether the field has this type, and if so leaves it on top of the stack. */
  private has(table: number, name: string, type: LuaType): boolean {
    if (this.lua.getField(table, name) === type) return true;
    this.lua.pop();
    return false;
  }

  private readVerbatim(table: number): Verbatim | undefined {
    if (!this.has(table, 'format', LuaType.String)) return undefined;
    const format = untilNul(this.readBulk().toString()).slice(0, 3).padEnd(3);
    return this.has(table, 'string', LuaType.String) ? new Verbatim(this.readBulk().toString(), format) : undefined;
  }

  private readTable(depth: number, kind: 'set' | 'map'): Reply {
    const { lua } = this;
    const items: Reply[] = [];
    let encoder: AggregateEncoder | undefined;
    for (lua.pushNil(); this.bytesLeft >= 0 && lua.next(-2); ) {
      const value = kind === 'map' ? this.readValue(lua.type(-1), depth) : undefined;
      lua.pop();
      items.push(this.readValue(lua.type(-1), depth));
      if (value !== undefined) items.push(value);
      encoder = this.encodeIfLong(items, encoder);
    }
    if (encoder !== undefined) return encoder.finish(kind);
    if (kind === 'set') return new SetReply(items);
    return new MapReply(Array.from({ length: items.length / 2 }, (_, at) => [items[at * 2], items[at * 2 + 1]]));
  }

  /** Reads the items of a table up to the first nil. */
  private readArray(depth: number): Reply {
    const { lua } = this;
    const items: Reply[] = [];
    let encoder: AggregateEncoder | undefined;
    for (let index = 1, type: LuaType = LuaType.None; type !== LuaType.Nil && this.bytesLeft >= 0; lua.pop()) {
      lua.getItem(-1, index++);
      type = lua.type(-1);
      if (type !== LuaType.Nil) items.push(this.readValue(type, depth));
      encoder = this.encodeIfLong(items, encoder);
    }
    return encoder?.finish('array') ?? items;
  }

  /** Once the reply has many values, moves the items into an encoder, which keeps them off the JavaScript heap. */
  private encodeIfLong(items: Reply[], started: AggregateEncoder | undefined): AggregateEncoder | undefined {
    if (this.valueCount <= MOST_VALUES_ON_HEAP) return undefined;
    const encoder = started ?? new AggregateEncoder(this.run.caller.protocol);
    for (const item of items) encoder.add(item);
    items.length = 0;
    return encoder;
  }

  private note(error: ReplyError): ReplyError {
    if (this.errors.length < MOST_VALUES_ON_HEAP) this.errors.push(error);
    else this.run.countNestedError(error);
    return error;
  }
}

/** A number that does not fit in 64 bits becomes the smallest integer, as it does in Redis on x86. */
function truncate(value: number): Int64 {
  const whole = Math.trunc(value) + 0;
  if (Number.isSafeInteger(whole)) return whole;
  return (Number.isFinite(whole) ? fitInt64(BigInt(whole)) : undefined) ?? INT64_MIN;
}

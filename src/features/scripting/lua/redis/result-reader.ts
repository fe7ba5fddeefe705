import type { Buffer } from '../../../../core/bytes/buffer.ts';
import { Bytes } from '../../../../core/bytes/bytes.ts';
import { fitInt64, INT64_MIN, type Int64 } from '../../../../core/numbers/integer.ts';
import { StreamingEncoder } from '../../../../core/resp/encoder.ts';
import {
  BigNumber,
  type Bulk,
  Double,
  MapReply,
  NO_REPLY,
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
 *
 * A reply of few values becomes objects. When there turn out to be many, the conversion starts again and encodes each
 * value as it is read, which keeps the reply off the JavaScript heap.
 */
export class ScriptResultReader {
  /** The errors in the reply, at any depth. */
  readonly errors: ReplyError[] = [];
  private readonly lua: Lua;
  private readonly run: ScriptRun;
  private readonly byteLimit: number;
  /** Only for a reply of many values. */
  private encoder: StreamingEncoder | undefined;
  /** The values read, or with an encoder, the values announced to it. */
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
    this.byteLimit = byteLimit;
    this.bytesLeft = byteLimit;
  }

  /** Reads the value on top, and leaves it there. */
  read(): Reply {
    let reply = this.readValue(this.lua.type(-1), 0);
    if (this.valueCount > MOST_VALUES_ON_HEAP) reply = this.readEncoded();
    if (this.bytesLeft >= 0) return reply;
    this.errors.length = 0;
    return this.note(TOO_LARGE);
  }

  private get mayGoOn(): boolean {
    return this.bytesLeft >= 0 && (this.valueCount <= MOST_VALUES_ON_HEAP || this.encoder !== undefined);
  }

  private readEncoded(): Reply {
    const encoder = new StreamingEncoder(this.run.caller.protocol);
    this.encoder = encoder;
    this.bytesLeft = this.byteLimit;
    this.valueCount = 0;
    this.errors.length = 0;
    encoder.add(this.readValue(this.lua.type(-1), 0));
    return this.bytesLeft >= 0 ? encoder.finish() : null;
  }

  /** With an encoder, a table with items is written to it, and `NO_REPLY` is returned in its place. */
  private readValue(type: LuaType, depth: number): Reply {
    const { lua } = this;
    this.bytesLeft -= VALUE_OVERHEAD;
    if (this.encoder === undefined) this.valueCount++;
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
    const { lua, encoder } = this;
    if (encoder !== undefined) this.announce(encoder, kind, this.countFields() * (kind === 'map' ? 2 : 1));
    const items: Reply[] = [];
    for (lua.pushNil(); this.mayGoOn && lua.next(-2); lua.pop()) {
      lua.pushCopy(-2);
      this.keep(items, this.readValue(lua.type(-1), depth));
      lua.pop();
      if (kind === 'map') this.keep(items, this.readValue(lua.type(-1), depth));
    }
    if (encoder !== undefined) return NO_REPLY;
    if (kind === 'set') return new SetReply(items);
    return new MapReply(Array.from({ length: items.length / 2 }, (_, at) => [items[at * 2], items[at * 2 + 1]]));
  }

  /** Reads the items of a table up to the first nil. */
  private readArray(depth: number): Reply {
    const { lua, encoder } = this;
    if (encoder !== undefined) this.announce(encoder, 'array', this.countItems());
    const items: Reply[] = [];
    for (let index = 1, type: LuaType = LuaType.None; type !== LuaType.Nil && this.mayGoOn; lua.pop()) {
      lua.getItem(-1, index++);
      type = lua.type(-1);
      if (type !== LuaType.Nil) this.keep(items, this.readValue(type, depth));
    }
    return encoder === undefined ? items : NO_REPLY;
  }

  private keep(items: Reply[], item: Reply): void {
    if (this.encoder === undefined) items.push(item);
    else this.encoder.add(item);
  }

  private announce(encoder: StreamingEncoder, kind: 'array' | 'set' | 'map', itemCount: number): void {
    encoder.begin(kind, itemCount);
    this.valueCount += itemCount;
    // Give up early, or a long table that holds itself would be counted again at every depth.
    if (this.valueCount * VALUE_OVERHEAD > this.byteLimit) this.bytesLeft = -1;
  }

  private countItems(): number {
    const { lua } = this;
    for (let count = 0; ; count++) {
      lua.getItem(-1, count + 1);
      const type = lua.type(-1);
      lua.pop();
      if (type === LuaType.Nil) return count;
    }
  }

  private countFields(): number {
    const { lua } = this;
    let count = 0;
    for (lua.pushNil(); lua.next(-2); lua.pop()) count++;
    return count;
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

import { Buffer } from '../bytes/buffer.ts';
import { Bytes } from '../bytes/bytes.ts';
import { toInt64 } from '../numbers/integer.ts';
import {
  Attributed,
  BigNumber,
  Double,
  Encoded,
  MapReply,
  NULL_ARRAY,
  type Pair,
  Push,
  type Reply,
  ReplyError,
  SetReply,
  Status,
  Verbatim,
} from './reply.ts';
import { ProtocolError } from './request-decoder.ts';

/** Deeper than a script can nest a reply. */
const MAX_DEPTH = 10_000;
const MAX_BULK_BYTES = 2 ** 31 - 1;
/** The greatest length of a value that becomes a JavaScript string. */
const MAX_TEXT_BYTES = 256 * 1024 * 1024;
const MAX_LINE_BYTES = 64 * 1024 * 1024;
const LINE_END = Buffer.from('\r\n');
export const DOUBLE_SYNTAX: RegExp = /^[+-]?(inf|nan|(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?)$/i;
export const BIG_NUMBER_SYNTAX: RegExp = /^[+-]?\d+$/;

/** Stands for `$-1` in a decoded reply, where null is RESP3's `_`. */
export const NULL_BULK: Encoded = new Encoded(Bytes.from('$-1\r\n'));
const SENT_NULL_ARRAY = new Encoded(Bytes.from('*-1\r\n'));

/** An aggregate whose elements have not all arrived. */
interface OpenAggregate {
  readonly marker: string;
  readonly items: Reply[];
  readonly expected: number;
}

/**
 * Turns a server's bytes, split anywhere, into reply values of either protocol. A bulk string becomes a view of a
 * chunk that was fed, so chunks must not be reused. A double keeps its text.
 */
export class ReplyDecoder {
  /** How many bytes have been read, up to the element in progress. */
  offset = 0;
  /** How many values have been read, at any depth. */
  valueCount = 0;
  private buffer: Buffer = Buffer.alloc(0);
  private position = 0;
  private waiting: Buffer[] = [];
  private waitingBytes = 0;
  /** There is no point in looking again before this many bytes are unread. */
  private neededBytes = 1;
  private readonly open: OpenAggregate[] = [];
  private readonly nullBulk: Reply;
  private readonly nullArray: Reply;

  /** `nullBulk` stands for `$-1`, for a caller that must tell it from RESP3's null. */
  constructor(nullBulk: Reply = null, nullArray: Reply = NULL_ARRAY) {
    this.nullBulk = nullBulk;
    this.nullArray = nullArray;
  }

  /**
   * A decoder that keeps the kinds of null apart. Encoding its replies in RESP3 gives back what was sent, in either
   * protocol.
   */
  static keepingNulls(): ReplyDecoder {
    return new ReplyDecoder(NULL_BULK, SENT_NULL_ARRAY);
  }

  feed(chunk: Buffer): void {
    this.waiting.push(chunk);
    this.waitingBytes += chunk.length;
  }

  /** Hands back the bytes after the last whole reply, for a stream that has other things between its replies. */
  takeUnread(): Buffer {
    this.gather();
    const unread = this.buffer.subarray(this.position);
    this.position = this.buffer.length;
    return unread;
  }

  /** The next whole reply, or undefined. Throws a ProtocolError. */
  next(): Reply | undefined {
    while (this.unreadBytes >= this.neededBytes) {
      this.gather();
      this.neededBytes = 1;
      let reply = this.readElement();
      for (let parent = this.open.at(-1); reply !== undefined; parent = this.open.at(-1)) {
        if (parent === undefined) return reply;
        if (parent.items.push(reply) < parent.expected) break;
        this.open.pop();
        reply = aggregate(parent.marker, parent.items);
      }
    }
    return undefined;
  }

  private get unreadBytes(): number {
    return this.buffer.length - this.position + this.waitingBytes;
  }

  private gather(): void {
    if (this.waiting.length === 0) return;
    const parts =
      this.position < this.buffer.length ? [this.buffer.subarray(this.position), ...this.waiting] : this.waiting;
    this.buffer = parts.length === 1 ? parts[0] : Buffer.concat(parts);
    this.position = this.waitingBytes = 0;
    this.waiting = [];
  }

  /** Returns undefined if it needs more bytes or has opened an aggregate. */
  private readElement(): Reply | undefined {
    const { buffer, position } = this;
    const lineEnd = buffer.indexOf(LINE_END, position);
    if (lineEnd < 0) {
      if (this.unreadBytes > MAX_LINE_BYTES) throw new ProtocolError(`a line is longer than ${MAX_LINE_BYTES} bytes`);
      this.neededBytes = this.unreadBytes + 1;
      return undefined;
    }
    const marker = String.fromCharCode(buffer[position]);
    const line = new Bytes(buffer, Math.min(position + 1, lineEnd), lineEnd);
    if ('$=!'.includes(marker)) return this.readBlob(marker, line);
    const reply = '*~>%|'.includes(marker) ? this.openAggregate(marker, line) : simple(marker, line);
    this.advanceTo(lineEnd + 2);
    return reply;
  }

  private readBlob(marker: string, line: Bytes): Reply | undefined {
    const length = lengthOf(line, marker === '$');
    if (marker !== '$' && length > MAX_TEXT_BYTES) {
      throw new ProtocolError(`a text is longer than ${MAX_TEXT_BYTES} bytes`);
    }
    const start = line.end + 2;
    const end = length < 0 ? line.end : start + length;
    if (end + 2 > this.buffer.length) {
      this.neededBytes = end + 2 - this.position;
      return undefined;
    }
    if (this.buffer[end] !== LINE_END[0] || this.buffer[end + 1] !== LINE_END[1]) {
      throw new ProtocolError(`a string does not end after the ${length} bytes announced`);
    }
    const blob = new Bytes(this.buffer, start, end);
    if (marker === '=' && blob.slice(3, Math.min(4, length)).toString() !== ':') {
      throw new ProtocolError('a verbatim string has no format');
    }
    this.advanceTo(end + 2);
    if (marker === '$') return length < 0 ? this.nullBulk : blob;
    return marker === '!'
      ? new ReplyError(blob.toString())
      : new Verbatim(blob.slice(4).toString(), blob.slice(0, 3).toString());
  }

  private openAggregate(marker: string, line: Bytes): Reply | undefined {
    const length = lengthOf(line, marker === '*');
    if (length < 0) return this.nullArray;
    // Attributes are followed by the reply that they describe.
    const expected = marker === '|' ? length * 2 + 1 : marker === '%' ? length * 2 : length;
    if (expected === 0) return aggregate(marker, []);
    if (this.open.length === MAX_DEPTH) throw new ProtocolError(`a reply is nested more than ${MAX_DEPTH} deep`);
    this.open.push({ marker, items: [], expected });
    return undefined;
  }

  private advanceTo(position: number): void {
    this.valueCount++;
    this.offset += position - this.position;
    this.position = position;
  }
}

function lengthOf(line: Bytes, mayBeNull: boolean): number {
  const length = toInt64(line);
  if (typeof length === 'number' && length >= (mayBeNull ? -1 : 0) && length <= MAX_BULK_BYTES) return length;
  throw new ProtocolError(`invalid length ${quoted(line)}`);
}

function simple(marker: string, line: Bytes): Reply {
  const integer = marker === ':' ? toInt64(line) : undefined;
  if (integer !== undefined) return integer;
  const text = line.toString();
  if (marker === '+') return new Status(text);
  if (marker === '-') return new ReplyError(text);
  if (marker === '_' && text === '') return null;
  if (marker === '#' && (text === 't' || text === 'f')) return text === 't';
  if (marker === ',' && DOUBLE_SYNTAX.test(text)) return new Double(text);
  if (marker === '(' && BIG_NUMBER_SYNTAX.test(text)) return new BigNumber(text);
  throw new ProtocolError(`not a RESP value: ${JSON.stringify(marker)} followed by ${quoted(line)}`);
}

function aggregate(marker: string, items: Reply[]): Reply {
  if (marker === '*') return items;
  if (marker === '~') return new SetReply(items);
  if (marker === '>') return new Push(items);
  const pairs = Array.from(
    { length: items.length >> 1 },
    (_, at): Pair<Reply, Reply> => [items[at * 2], items[at * 2 + 1]],
  );
  return marker === '%' ? new MapReply(pairs) : new Attributed(pairs, items[items.length - 1]);
}

function quoted(line: Bytes): string {
  return JSON.stringify(line.slice(0, Math.min(line.length, 40)).toString());
}

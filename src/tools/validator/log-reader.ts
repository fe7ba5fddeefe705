import { type Argv, Bytes } from '../../core/bytes/bytes.ts';
import type { Reply } from '../../core/resp/reply.ts';
import { NULL_BULK, ReplyDecoder } from '../../core/resp/reply-decoder.ts';
import { ProtocolError } from '../../core/resp/request-decoder.ts';
import { END_OF_REQUEST } from '../../features/recording/reqres.ts';
import { showText } from './show.ts';

const CR = 0x0d;
const LF = 0x0a;
const ZERO = 0x30;
const MAX_LENGTH_DIGITS = 10;
const UTF8_MARK = Buffer.from([0xef, 0xbb, 0xbf]);
/** How a log starts if it has been compressed or re-encoded since the server wrote it. */
const FOREIGN_STARTS: readonly (readonly [start: RegExp, cause: string])[] = [
  [/^(\xff\xfe|\xfe\xff|\d\0|\0\d|\0\0)/, 'it is saved as UTF-16 or UTF-32, which changes the lengths in it'],
  [/^.\x8b/s, 'it is compressed with gzip; unpack it first'],
];

export interface LogRecord {
  /** From 1. */
  readonly number: number;
  /** The offset of the record's first byte. */
  readonly offset: number;
  readonly request: Argv;
  /** At least one: the reply, or the several of a subscription, and any pushes around them. */
  readonly replies: readonly Reply[];
}

/** The limits on one record, which bound the memory that reading takes. */
export interface RecordLimits {
  readonly bytes: number;
  /** Words of the request and values of the reply, at any depth. */
  readonly values: number;
}

const RECORD_LIMITS: RecordLimits = { bytes: 2 ** 30, values: 2 ** 22 };

/** The log cannot be read past this point. The message names the cause and its offset. */
export class LogDamage extends Error {
  /** The number and the offset of the record that is lost. */
  readonly record: number;
  readonly offset: number;

  constructor(message: string, record: number, offset: number) {
    super(message);
    this.record = record;
    this.offset = offset;
  }
}

/**
 * Turns a .reqres log, split anywhere, into records. They are views of the chunks fed, so those must not be reused.
 * A length starts with a digit and a reply never does, which tells where each part of a record ends.
 */
export class LogReader {
  private readonly onRecord: (record: LogRecord) => void;
  private readonly limits: RecordLimits;
  private readonly decoder = new ReplyDecoder(NULL_BULK);
  private state: 'in-request' | 'after-end-word' | 'in-reply' | 'after-reply' = 'in-request';
  private buffer: Buffer = Buffer.alloc(0);
  private position = 0;
  private waiting: Buffer[] = [];
  private fedBytes = 0;
  /** The offset of `position` in the log. Inside a reply, adding the decoder's own offset gives the present one. */
  private offset = 0;
  /** There is no point in looking again before the log is this long. */
  private neededBytes = UTF8_MARK.length;
  private recordNumber = 1;
  private recordOffset = 0;
  private valuesBefore = 0;
  private request: Bytes[] = [];
  private replies: Reply[] = [];

  constructor(onRecord: (record: LogRecord) => void, limits: RecordLimits = RECORD_LIMITS) {
    this.onRecord = onRecord;
    this.limits = limits;
  }

  /** A record is passed on when the next one begins. Throws LogDamage, after which the reader is of no more use. */
  feed(chunk: Buffer): void {
    const isFirst = this.fedBytes < UTF8_MARK.length;
    this.fedBytes += chunk.length;
    if (this.state === 'in-reply') this.decoder.feed(chunk);
    else this.waiting.push(chunk);
    if (this.fedBytes >= this.neededBytes) {
      this.gather();
      if (isFirst) this.readStart();
      while (this.step());
    }
    this.enforceLimits(this.fedBytes);
  }

  /** Throws LogDamage if the log stops in the middle of a record. */
  end(): void {
    this.gather();
    while (this.step());
    if (this.state === 'after-reply') this.finishRecord();
    if (this.recordOffset === this.fedBytes) return;
    const part = this.state === 'in-request' ? 'request' : 'reply';
    throw this.damage(`the log is cut off at offset ${this.fedBytes}, in this record's ${part}`);
  }

  private gather(): void {
    if (this.waiting.length === 0) return;
    const parts = [this.buffer.subarray(this.position), ...this.waiting].filter(({ length }) => length > 0);
    this.buffer = parts.length === 1 ? parts[0] : Buffer.concat(parts);
    this.position = 0;
    this.waiting = [];
  }

  private readStart(): void {
    const start = this.buffer.subarray(0, UTF8_MARK.length);
    const [, cause] = FOREIGN_STARTS.find(([pattern]) => pattern.test(start.toString('latin1'))) ?? [];
    if (cause !== undefined) throw this.damage(`the log cannot be read at offset 0: ${cause}`);
    if (!start.equals(UTF8_MARK)) return;
    this.advance(UTF8_MARK.length);
    this.recordOffset = this.offset;
  }

  /** Returns whether there may be more to read. */
  private step(): boolean {
    if (this.state === 'in-reply') return this.readReply();
    if (this.position === this.buffer.length) return false;
    if (this.state === 'in-request') return this.readWord();
    const byte = this.buffer[this.position];
    if (this.state === 'after-end-word' && isDigit(byte)) {
      // More words follow, so that `__argv_end__` was an argument and not the end of the request.
      this.request.push(END_OF_REQUEST);
      this.state = 'in-request';
    } else if (this.state === 'after-reply' && (isDigit(byte) || isLineEnd(byte))) {
      this.finishRecord();
    } else {
      this.beginReply();
    }
    return true;
  }

  private readWord(): boolean {
    const { buffer, position } = this;
    if (this.request.length === 0 && isLineEnd(buffer[position])) {
      this.advance(1);
      this.recordOffset = this.offset;
      return true;
    }
    let length = 0;
    let at = position;
    for (; at < position + MAX_LENGTH_DIGITS && isDigit(buffer[at]); at++) length = length * 10 + buffer[at] - ZERO;
    if (at === buffer.length || (at > position && at + 1 === buffer.length && buffer[at] === CR)) return false;
    if (at === position || buffer[at] !== CR || buffer[at + 1] !== LF) throw this.badLength(at);
    const end = at + 2 + length;
    this.neededBytes = this.offset + end + 2 - position;
    this.enforceLimits(this.neededBytes);
    if (end + 2 > buffer.length) return false;
    if (buffer[end] !== CR || buffer[end + 1] !== LF) {
      throw this.damagedAt(this.offset, `a word does not end after the ${length} bytes announced`);
    }
    const word = new Bytes(buffer, at + 2, end);
    if (word.equals(END_OF_REQUEST)) this.state = 'after-end-word';
    else this.request.push(word);
    this.advance(end + 2 - position);
    return true;
  }

  private badLength(at: number): LogDamage {
    const { buffer, position, offset } = this;
    if (at > position && isLineEnd(buffer[at])) {
      return this.damagedAt(offset, 'a line does not end in CR LF, so the line ends were converted; copy it as binary');
    }
    const found = showText(buffer.toString('latin1', position, at + 1));
    return this.damagedAt(offset, `expected the length of a word, found ${found}`);
  }

  private beginReply(): void {
    if (this.request.length === 0) throw this.damagedAt(this.recordOffset, 'a request has no words');
    this.decoder.feed(this.buffer.subarray(this.position));
    this.position = this.buffer.length;
    this.offset -= this.decoder.offset;
    this.state = 'in-reply';
  }

  private readReply(): boolean {
    const reply = this.decodeReply();
    if (reply === undefined) return false;
    this.replies.push(reply);
    this.offset += this.decoder.offset;
    this.buffer = this.decoder.takeUnread();
    this.position = 0;
    this.state = 'after-reply';
    return true;
  }

  private decodeReply(): Reply | undefined {
    try {
      return this.decoder.next();
    } catch (thrown) {
      if (!(thrown instanceof ProtocolError)) throw thrown;
      throw this.damagedAt(this.offset + this.decoder.offset, thrown.message);
    }
  }

  private finishRecord(): void {
    this.enforceLimits(this.offset);
    const { recordNumber: number, recordOffset: offset, request, replies } = this;
    this.recordNumber++;
    this.recordOffset = this.offset;
    this.valuesBefore = this.decoder.valueCount;
    this.request = [];
    this.replies = [];
    this.state = 'in-request';
    this.onRecord({ number, offset, request, replies });
  }

  private advance(bytes: number): void {
    this.position += bytes;
    this.offset += bytes;
  }

  private enforceLimits(reachedOffset: number): void {
    const { bytes, values } = this.limits;
    if (reachedOffset - this.recordOffset > bytes) throw this.tooLarge(`${bytes} bytes`);
    if (this.request.length + this.decoder.valueCount - this.valuesBefore > values)
      throw this.tooLarge(`${values} values`);
  }

  private tooLarge(limit: string): LogDamage {
    return this.damage(`the record at offset ${this.recordOffset} is over the limit of ${limit}`);
  }

  private damagedAt(offset: number, cause: string): LogDamage {
    return this.damage(`the log is damaged at offset ${offset}: ${cause}`);
  }

  private damage(message: string): LogDamage {
    return new LogDamage(message, this.recordNumber, this.recordOffset);
  }
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

function isLineEnd(byte: number): boolean {
  return byte === CR || byte === LF;
}

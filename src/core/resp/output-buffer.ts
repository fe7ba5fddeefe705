import { Buffer } from '../bytes/buffer.ts';
import { Bytes } from '../bytes/bytes.ts';
import { copyWords, WORDS, withWords, wordsOf } from '../bytes/word-buffer.ts';
import { decimalLength, type Int64, writeDecimal } from '../numbers/integer.ts';

/** A batch of replies usually fits one chunk, and so takes one system call. */
const CHUNK_BYTES = 64 * 1024;
const POOLED_CHUNKS = 64;
/** A writer that can fill up gets at most this much at a time, because it copies whatever it cannot send. */
const LARGEST_PIECE = 1024 * 1024;
/** A marker, a sign, 19 digits and a line end. */
const LONGEST_NUMBER_LINE = 23;
/** Up to this length a loop beats the fixed cost of a native call. */
const TEXT_LOOP_LIMIT = 48;
/** Beyond this a native copy beats `bulkRun`. */
const LONGEST_RUN_ITEM = 240;
const LONGEST_RUN_LINE = LONGEST_RUN_ITEM + '$240\r\n\r\n'.length;
/** Up to this length the header has two digits at most. */
const LONGEST_SHORT_BULK = 99;
const SHORT_BULK_FRAME = '$64\r\n\r\n'.length;
const ZERO = 0x30;
const CR = 0x0d;
const LF = 0x0a;
const LINE_END = CR | (LF << 8);
const DOLLAR = 0x24;
/** By length, the first four bytes of a bulk string's header. */
const RUN_HEADERS = Int32Array.from({ length: LONGEST_RUN_ITEM + 1 }, (_, length) =>
  Buffer.from(`$${length}\r\n`).readInt32LE(),
);
const NO_CHUNK = Buffer.alloc(0);

export interface OutputChunkSource {
  /** `heldBytes` is how much the caller has collected already. */
  take(minimumBytes: number, heldBytes: number): Buffer;
  give(chunk: Buffer): void;
}

/** Chunks shared by a server's connections, so that an idle one holds none. */
export class ChunkPool implements OutputChunkSource {
  private readonly spare: Buffer[] = [];
  private unmade: number;

  constructor(chunks: number = POOLED_CHUNKS) {
    this.unmade = chunks;
  }

  take(minimumBytes: number, heldBytes: number): Buffer {
    if (minimumBytes > CHUNK_BYTES) return Buffer.allocUnsafe(minimumBytes);
    const spare = this.spare.pop();
    if (spare !== undefined) return spare;
    // Chunks start small and grow with use, so that one message to thousands of clients takes little memory.
    if (this.unmade === 0) return Buffer.allocUnsafe(Math.max(minimumBytes, Math.min(heldBytes * 2, CHUNK_BYTES), 256));
    this.unmade--;
    return withWords(Buffer.allocUnsafeSlow(CHUNK_BYTES));
  }

  give(chunk: Buffer): void {
    if (chunk.length === CHUNK_BYTES && chunk.byteOffset === 0 && this.spare.length < POOLED_CHUNKS)
      this.spare.push(chunk);
  }
}

export interface ChunkWriter {
  /** While the writer is full, the remaining bytes stay in the buffer. */
  readonly isFull?: boolean;
  /** Takes the first `length` bytes of a chunk, which is reused after the call. */
  write(chunk: Buffer, length: number): void;
}

/** Collects the lines of RESP. Everything is copied in, so no view outlives the call that passes it. */
export class OutputBuffer {
  private readonly pool: OutputChunkSource;
  private readonly filled: { readonly chunk: Buffer; readonly length: number }[] = [];
  private filledBytes = 0;
  private chunk: Buffer = NO_CHUNK;
  private position = 0;

  constructor(pool: OutputChunkSource) {
    this.pool = pool;
  }

  get length(): number {
    return this.filledBytes + this.position;
  }

  get chunkCount(): number {
    return this.filled.length + Number(this.position > 0);
  }

  numberLine(marker: number, value: Int64): void {
    const chunk = this.reserve(LONGEST_NUMBER_LINE);
    chunk[this.position] = marker;
    this.endLine(writeDecimal(chunk, this.position + 1, value));
  }

  textLine(marker: number, text: string): void {
    this.reserve(text.length + 3)[this.position++] = marker;
    this.text(text);
  }

  bulkBytes(bytes: Bytes): void {
    const { length } = bytes;
    if (length > LONGEST_SHORT_BULK) {
      this.numberLine(DOLLAR, length);
      const chunk = this.reserve(length + 2);
      this.endLine(bytes.copyTo(chunk, this.position));
    } else {
      const chunk = this.reserve(length + SHORT_BULK_FRAME);
      this.endLine(bytes.copyTo(chunk, writeShortHeader(chunk, this.position, length)));
    }
  }

  /** The digits of a safe integer as a bulk string. */
  bulkInteger(value: number): void {
    const chunk = this.reserve(LONGEST_NUMBER_LINE + SHORT_BULK_FRAME);
    this.endLine(writeDecimal(chunk, writeShortHeader(chunk, this.position, decimalLength(value)), value));
  }

  /**
   * Writes the items from `first` on as bulk strings, for as long as `suitsRun` holds, and returns the index of the
   * one it stopped at. Setting up costs more than `bulkBytes`, but then each item costs less.
   */
  bulkRun(items: readonly unknown[], first: number): number {
    const chunk = this.reserve(LONGEST_RUN_LINE);
    const to = wordsOf(chunk);
    const lastPosition = chunk.length - LONGEST_RUN_LINE;
    let { position } = this;
    let index = first;
    for (; index < items.length && position <= lastPosition; index++) {
      const item = items[index];
      if (!(item instanceof Bytes)) break;
      const { buffer, start, length } = item;
      const from = buffer[WORDS];
      if (from === undefined || length > LONGEST_RUN_ITEM) break;
      to.setInt32(position, RUN_HEADERS[length], true);
      position += length < 10 ? 4 : length < 100 ? 5 : 6;
      to.setUint16(position - 2, LINE_END, true);
      if (length >= 4) copyWords(from, start, to, position, length);
      else for (let at = 0; at < length; at++) to.setUint8(position + at, from.getUint8(start + at));
      to.setUint16(position + length, LINE_END, true);
      position += length + 2;
    }
    this.position = position;
    return index;
  }

  /** A binary string and a line end, with no marker. */
  text(text: string): void {
    const chunk = this.reserve(text.length + 2);
    const { position } = this;
    if (text.length > TEXT_LOOP_LIMIT) chunk.write(text, position, 'latin1');
    else for (let index = 0; index < text.length; index++) chunk[position + index] = text.charCodeAt(index);
    this.endLine(position + text.length);
  }

  raw(bytes: Bytes): void {
    const chunk = this.reserve(bytes.length);
    this.position = bytes.copyTo(chunk, this.position);
  }

  /** Returns all that is collected in one piece, and starts again empty. */
  takeAll(): Bytes {
    const all = Buffer.allocUnsafe(this.length);
    let offset = 0;
    this.drain({
      write(chunk: Buffer, length: number): void {
        offset = new Bytes(chunk, 0, length).copyTo(all, offset);
      },
    });
    return Bytes.of(all);
  }

  /** Hands over what is collected, in order, until the writer is full. */
  drain(writer: ChunkWriter): void {
    if (this.position > LARGEST_PIECE) this.seal();
    while (this.filledBytes > 0 && !writer.isFull) this.drainFirst(writer);
    const { chunk, position } = this;
    if (writer.isFull || position === 0) return;
    this.chunk = NO_CHUNK;
    this.position = 0;
    this.handOver(writer, chunk, position);
  }

  private drainFirst(writer: ChunkWriter): void {
    const { chunk, length } = this.filled[0];
    if (length > LARGEST_PIECE && writer.isFull !== undefined) {
      this.filled[0] = { chunk: chunk.subarray(LARGEST_PIECE), length: length - LARGEST_PIECE };
      this.filledBytes -= LARGEST_PIECE;
      writer.write(chunk, LARGEST_PIECE);
    } else {
      this.filled.shift();
      this.filledBytes -= length;
      this.handOver(writer, chunk, length);
    }
  }

  private handOver(writer: ChunkWriter, chunk: Buffer, length: number): void {
    writer.write(chunk, length);
    this.pool.give(chunk);
  }

  private endLine(offset: number): void {
    this.chunk[offset] = CR;
    this.chunk[offset + 1] = LF;
    this.position = offset + 2;
  }

  private reserve(bytes: number): Buffer {
    if (this.position + bytes > this.chunk.length) this.startChunk(bytes);
    return this.chunk;
  }

  private startChunk(bytes: number): void {
    const next = this.pool.take(bytes, this.length);
    const { position } = this;
    // Copying a small chunk costs less than a write of its own.
    if (position > 0 && position + bytes <= next.length && this.chunk.length < CHUNK_BYTES) {
      this.chunk.copy(next, 0, 0, position);
    } else {
      this.seal();
    }
    this.chunk = next;
  }

  private seal(): void {
    if (this.position > 0) this.filled.push({ chunk: this.chunk, length: this.position });
    this.filledBytes += this.position;
    this.chunk = NO_CHUNK;
    this.position = 0;
  }
}

export function suitsRun(item: unknown): boolean {
  return item instanceof Bytes && item.length <= LONGEST_RUN_ITEM && item.buffer[WORDS] !== undefined;
}

/** Returns the offset after it. The length is below 100. */
function writeShortHeader(chunk: Buffer, offset: number, length: number): number {
  const tens = (length / 10) | 0;
  let at = offset;
  chunk[at++] = DOLLAR;
  if (tens > 0) chunk[at++] = ZERO + tens;
  chunk[at] = ZERO + length - tens * 10;
  chunk[at + 1] = CR;
  chunk[at + 2] = LF;
  return at + 3;
}

import type { Uint64 } from '../arguments/unsigned.ts';
import { Buffer } from '../bytes/buffer.ts';
import type { Bytes } from '../bytes/bytes.ts';
import { withWords } from '../bytes/word-buffer.ts';
import { type Int64, toInt64 } from '../numbers/integer.ts';
import { Crc64 } from './crc64.ts';
import { CHECKSUM_BYTES, LengthPrefix } from './format.ts';
import type { LzfCompressor } from './lzf.ts';

const FIRST_CHUNK_BYTES = 512;
const CHUNK_BYTES = 1 << 16;
const LONGEST_INT32 = 11;
const LONGEST_UNCOMPRESSED = 20;
/** What compression must save to pay for its header. */
const LEAST_SAVING = 4;
const WORD = 2 ** 32;

/** It may keep the chunk. */
export type RdbSink = (chunk: Buffer) => void;

/** Writes the numbers and strings of an RDB, and hands them on in chunks of up to 64 KiB. */
export class RdbOutput {
  readonly compressor: LzfCompressor | undefined;
  private readonly sink: RdbSink;
  private readonly crc: Crc64 | undefined;
  private buffer: Buffer = Buffer.allocUnsafe(FIRST_CHUNK_BYTES);
  private start = 0;
  private at = 0;
  private flushedBytes = 0;

  constructor(sink: RdbSink, compressor: LzfCompressor | undefined, hasChecksum: boolean) {
    this.sink = sink;
    this.compressor = compressor;
    this.crc = hasChecksum ? new Crc64() : undefined;
  }

  get offset(): number {
    return this.flushedBytes + this.at - this.start;
  }

  byte(value: number): void {
    this.reserve(1);
    this.buffer[this.at++] = value;
  }

  bytes(bytes: Bytes): void {
    let rest = bytes;
    while (rest.length > this.buffer.length - this.at) {
      const room = this.buffer.length - this.at;
      this.at = rest.slice(0, room).copyTo(this.buffer, this.at);
      rest = rest.slice(room);
      this.reserve(1);
    }
    this.at = rest.copyTo(this.buffer, this.at);
  }

  int64(value: Int64): void {
    this.reserve(8);
    this.at = writeInt64(this.buffer, this.at, value);
  }

  double(value: number): void {
    this.reserve(8);
    this.at = this.buffer.writeDoubleLE(value, this.at);
  }

  bigEndianUint64(value: Uint64): void {
    this.reserve(8);
    const { buffer, at } = this;
    if (typeof value === 'bigint') this.at = buffer.writeBigUInt64BE(value, at);
    else this.at = buffer.writeUInt32BE(value >>> 0, buffer.writeUInt32BE(Math.floor(value / WORD), at));
  }

  /** Writes a number in RDB's length encoding. */
  unsigned(value: Uint64): void {
    if (typeof value === 'bigint' || value >= WORD) {
      this.byte(LengthPrefix.Length64);
      this.bigEndianUint64(value);
    } else if (value < 2 ** 6) {
      this.byte(value);
    } else if (value < 2 ** 14) {
      this.byte(LengthPrefix.Length14 | (value >>> 8));
      this.byte(value);
    } else {
      this.byte(LengthPrefix.Length32);
      this.reserve(4);
      this.at = this.buffer.writeUInt32BE(value, this.at);
    }
  }

  string(bytes: Bytes): void {
    const { length } = bytes;
    const integer = length <= LONGEST_INT32 ? toInt64(bytes) : undefined;
    if (typeof integer === 'number' && (integer | 0) === integer) {
      this.integerString(integer);
      return;
    }
    const packed = length > LONGEST_UNCOMPRESSED ? this.compressor?.compress(bytes, length - LEAST_SAVING) : undefined;
    this.stringHead(length, packed?.length);
    this.bytes(packed ?? bytes);
  }

  /** What precedes the bytes of a string. */
  stringHead(length: number, compressedLength: number | undefined): void {
    if (compressedLength !== undefined) {
      this.byte(LengthPrefix.Compressed);
      this.unsigned(compressedLength);
    }
    this.unsigned(length);
  }

  flush(): void {
    const { buffer, start, at } = this;
    if (at === start) return;
    this.crc?.update(buffer, start, at);
    this.flushedBytes += at - start;
    this.start = at;
    this.sink(buffer.subarray(start, at));
  }

  /** Ends with the checksum, or with zeros if there is none. */
  end(): void {
    this.flush();
    this.flushedBytes += CHECKSUM_BYTES;
    this.sink(this.crc?.digest() ?? Buffer.alloc(CHECKSUM_BYTES));
  }

  private integerString(value: number): void {
    const width = (value << 24) >> 24 === value ? 1 : (value << 16) >> 16 === value ? 2 : 4;
    this.byte(LengthPrefix.Int8 + (width >>> 1));
    for (let index = 0; index < width; index++) this.byte(value >> (index * 8));
  }

  private reserve(length: number): void {
    if (this.at + length <= this.buffer.length) return;
    this.flush();
    this.buffer = withWords(Buffer.allocUnsafe(Math.min(this.buffer.length * 4, CHUNK_BYTES)));
    this.start = 0;
    this.at = 0;
  }
}

/** Returns the offset after it. */
export function writeInt64(buffer: Buffer, offset: number, value: Int64): number {
  if (!Number.isSafeInteger(value) || typeof value === 'bigint') {
    return buffer.writeBigInt64LE(BigInt.asIntN(64, BigInt(value)), offset);
  }
  return buffer.writeInt32LE(Math.floor(value / WORD), buffer.writeUInt32LE(value >>> 0, offset));
}

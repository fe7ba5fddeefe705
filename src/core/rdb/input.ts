import { normaliseUint64, type Uint64 } from '../arguments/unsigned.ts';
import { Buffer } from '../bytes/buffer.ts';
import { Bytes } from '../bytes/bytes.ts';
import { withWords } from '../bytes/word-buffer.ts';
import { decimalLength, type Int64, normaliseInt64, writeDecimal } from '../numbers/integer.ts';
import { Crc64 } from './crc64.ts';
import { bad } from './errors.ts';
import { LengthPrefix } from './format.ts';
import { decompress } from './lzf.ts';
import type { PackedElement } from './packed/elements.ts';
import type { RdbSource } from './source.ts';

/** Leaves room in the largest block of the arena. */
const MAX_STRING_BYTES: number = 2 ** 31 - 2 ** 28;

const FIRST_SPARE_BYTES = 2000;
const MOST_SPARE_BYTES = 64 * 1024;
const LONG_STRING_BYTES = 256 * 1024;

/** Work that pauses when its slice is used up, or when the source has nothing yet. */
export type RdbReading<Result = void> = Generator<'more' | 'starved', Result>;

/** What precedes the bytes of a string. */
export interface RdbStringHeader {
  readonly isCompressed: boolean;
  readonly storedLength: number;
  readonly length: number;
}

/** Is told of a flaw in the data that the reader could put right without losing anything. */
export type RepairListener = (flaw: string) => void;

class NeedsMoreInput {}

/**
 * Reads the numbers and strings of an RDB. The views that it returns stay valid. It takes memory only for bytes that
 * have arrived, never for a length that the input claims.
 *
 * The input may come from a socket, so any read can run out of bytes. Reading is therefore done in units: callbacks
 * passed to `once`, `times` or `whilst`. A unit that runs out of bytes is run again from its start when more have come,
 * so it must do all its reading before it changes anything.
 */
export class RdbInput {
  /** The offset from which to pause. */
  sliceEnd: number = Number.POSITIVE_INFINITY;
  private readonly onRepair: RepairListener | undefined;
  private readonly source: RdbSource;
  private readonly crc: Crc64 | undefined;
  private buffer: Buffer = Bytes.EMPTY.buffer;
  private at = 0;
  private unitStart = 0;
  /** How many bytes came before `buffer`. The checksum covers exactly those. */
  private passedBytes = 0;
  /** Chunks that follow `buffer`. They are joined to it once they have enough bytes for the pending read. */
  private waiting: Buffer[] = [];
  private waitingBytes = 0;
  private spare: Buffer = Bytes.EMPTY.buffer;
  private spareStart = 0;

  constructor(source: RdbSource, hasChecksum = false, onRepair?: RepairListener) {
    this.onRepair = onRepair;
    this.source = source;
    this.crc = hasChecksum ? new Crc64() : undefined;
  }

  get offset(): number {
    return this.passedBytes + this.at;
  }

  /** What was taken from the source but not read. */
  get unread(): Buffer {
    return Buffer.concat([this.buffer.subarray(this.at), ...this.waiting]);
  }

  /** The checksum of all that was read. Call it between units. */
  checksum(): Buffer | undefined {
    this.unitStart = this.at;
    this.dropPassed();
    return this.crc?.digest();
  }

  reportRepair(flaw: string): void {
    this.onRepair?.(flaw);
  }

  /** Runs the unit until it returns false. */
  *whilst(unit: () => boolean): RdbReading {
    for (let state = this.run(unit); state !== 'done'; state = this.run(unit)) yield state;
  }

  *times(count: number, unit: () => void): RdbReading {
    let left = count;
    if (left === 0) return;
    yield* this.whilst(() => {
      unit();
      return --left > 0;
    });
  }

  *once<Result>(unit: () => Result): RdbReading<Result> {
    for (;;) {
      this.unitStart = this.at;
      try {
        return unit();
      } catch (thrown) {
        this.rewindAfter(thrown);
        yield 'starved';
      }
    }
  }

  byte(): number {
    if (this.at === this.buffer.length) this.fill(1);
    return this.buffer[this.at++];
  }

  bytes(length: number): Bytes {
    const start = this.skip(length);
    return new Bytes(this.buffer, start, this.at);
  }

  int32(): number {
    const start = this.skip(4);
    return this.buffer.readInt32LE(start);
  }

  int64(): Int64 {
    const start = this.skip(8);
    return readInt64(this.buffer, start);
  }

  double(): number {
    const start = this.skip(8);
    return this.buffer.readDoubleLE(start);
  }

  bigEndianUint64(): Uint64 {
    const start = this.skip(8);
    return readBigEndianUint64(this.buffer, start);
  }

  /** Reads a number in RDB's length encoding. */
  unsigned(): Uint64 {
    return this.unsignedAfter(this.byte());
  }

  /** How many things follow, or another number that need not be exact beyond 2^53. */
  count(): number {
    return Number(this.unsigned());
  }

  string(): Bytes {
    const prefix = this.byte();
    if (prefix < LengthPrefix.Int8) return this.bytes(stringLength(this.unsignedAfter(prefix)));
    if (prefix === LengthPrefix.Int8) return this.decimal((this.byte() << 24) >> 24);
    if (prefix === LengthPrefix.Int16) return this.decimal(((this.byte() << 16) | (this.byte() << 24)) >> 16);
    if (prefix === LengthPrefix.Int32) return this.decimal(this.int32());
    if (prefix !== LengthPrefix.Compressed) bad(`unknown string encoding ${prefix - LengthPrefix.Int8}`);
    const storedLength = stringLength(this.unsigned());
    const length = stringLength(this.unsigned());
    return decompress(this.bytes(storedLength), length, this.allocate);
  }

  /** Reads the header of a long string. For a short string it returns undefined and consumes nothing. */
  longStringHead(): RdbStringHeader | undefined {
    const { offset } = this;
    const prefix = this.byte();
    const isCompressed = prefix === LengthPrefix.Compressed;
    if (isCompressed || prefix === LengthPrefix.Length32 || prefix === LengthPrefix.Length64) {
      const storedLength = stringLength(isCompressed ? this.unsigned() : this.unsignedAfter(prefix));
      const length = isCompressed ? stringLength(this.unsigned()) : storedLength;
      if (length >= LONG_STRING_BYTES) return { isCompressed, storedLength, length };
    }
    this.backTo(offset);
    return undefined;
  }

  /** Converts an integer element to its decimal text. It consumes no input. */
  text(element: PackedElement): Bytes {
    return element instanceof Bytes ? element : this.decimal(element);
  }

  /** Rewinds to an offset within the current unit. */
  backTo(offset: number): void {
    this.at = offset - this.passedBytes;
  }

  private decimal(value: Int64): Bytes {
    const bytes = this.allocate(decimalLength(value));
    writeDecimal(bytes.buffer, bytes.start, value);
    return bytes;
  }

  /** Short strings share a buffer, because making one costs more than filling it. */
  private readonly allocate = (length: number): Bytes => {
    if (this.spareStart + length > this.spare.length) {
      const usual = Math.min(this.spare.length * 2 || FIRST_SPARE_BYTES, MOST_SPARE_BYTES);
      this.spare = withWords(Buffer.allocUnsafe(Math.max(length, usual)));
      this.spareStart = 0;
    }
    this.spareStart += length;
    return new Bytes(this.spare, this.spareStart - length, this.spareStart);
  };

  private run(unit: () => boolean): 'done' | 'more' | 'starved' {
    try {
      while (this.offset < this.sliceEnd) {
        this.unitStart = this.at;
        if (!unit()) return 'done';
      }
      return 'more';
    } catch (thrown) {
      this.rewindAfter(thrown);
      return 'starved';
    }
  }

  private rewindAfter(thrown: unknown): void {
    if (!(thrown instanceof NeedsMoreInput)) throw thrown;
    this.at = this.unitStart;
  }

  private unsignedAfter(prefix: number): Uint64 {
    if (prefix < LengthPrefix.Length14) return prefix;
    if (prefix < LengthPrefix.Length32) return ((prefix - LengthPrefix.Length14) << 8) | this.byte();
    if (prefix === LengthPrefix.Length64) return this.bigEndianUint64();
    if (prefix !== LengthPrefix.Length32) bad(`unknown length encoding ${prefix}`);
    const start = this.skip(4);
    return this.buffer.readUInt32BE(start);
  }

  /** Returns where the bytes start in `buffer`, which it may replace. */
  private skip(length: number): number {
    if (this.at + length > this.buffer.length) this.fill(length);
    this.at += length;
    return this.at - length;
  }

  private fill(length: number): void {
    while (this.buffer.length - this.at + this.waitingBytes < length) {
      const chunk = this.source();
      if (chunk === 'starved') throw new NeedsMoreInput();
      if (chunk === 'end') bad('unexpected end of data');
      this.waiting.push(chunk);
      this.waitingBytes += chunk.length;
    }
    this.dropPassed();
    const { buffer, waiting } = this;
    this.buffer = withWords(
      buffer.length === 0 && waiting.length === 1 ? waiting[0].subarray() : Buffer.concat([buffer, ...waiting]),
    );
    this.waiting = [];
    this.waitingBytes = 0;
  }

  private dropPassed(): void {
    const { unitStart } = this;
    if (unitStart === 0) return;
    this.crc?.update(this.buffer, 0, unitStart);
    this.buffer = this.buffer.subarray(unitStart);
    this.passedBytes += unitStart;
    this.at -= unitStart;
    this.unitStart = 0;
  }
}

/** Runs work whose source never starves to its end. */
export function readAll<Result>(reading: RdbReading<Result>): Result {
  for (;;) {
    const step = reading.next();
    if (step.done) return step.value;
  }
}

export function readInt64(buffer: Buffer, offset: number): Int64 {
  const value = buffer.readInt32LE(offset + 4) * 2 ** 32 + buffer.readUInt32LE(offset);
  return Number.isSafeInteger(value) ? value : normaliseInt64(buffer.readBigInt64LE(offset));
}

export function readBigEndianUint64(buffer: Buffer, offset: number): Uint64 {
  const value = buffer.readUInt32BE(offset) * 2 ** 32 + buffer.readUInt32BE(offset + 4);
  return Number.isSafeInteger(value) ? value : normaliseUint64(buffer.readBigUInt64BE(offset));
}

function stringLength(claimed: Uint64): number {
  if (typeof claimed === 'number' && claimed <= MAX_STRING_BYTES) return claimed;
  return bad(`a string claims ${claimed} bytes, and the limit is ${MAX_STRING_BYTES}`);
}

import { Bytes } from '../../../core/bytes/bytes.ts';
import { type Int64, normaliseInt64 } from '../../../core/numbers/integer.ts';
import { mergeDense, raiseDense, tallyDense } from './dense.ts';
import { estimateFromTally } from './estimate.ts';
import { observe, rankOf, registerOf } from './hash.ts';
import {
  CACHED_COUNT,
  DENSE_BYTES,
  ENCODING,
  HEADER_BYTES,
  REGISTER_VALUES,
  REGISTERS,
  type ResizableString,
} from './layout.ts';
import { describeSparse, encodeRun, mergeSparse, raiseSparse, tallySparse } from './sparse.ts';

const MAGIC = Bytes.from('HYLL');
const DENSE = 0;
const SPARSE = 1;
/** The cached count's highest bit says that it is stale. */
const STALE_BYTE = CACHED_COUNT + 7;
const STALE = 0x80;

/** A short-lived handle on a string that holds a HyperLogLog. Its methods throw `CORRUPTED` for runs that do not add up. */
export class HyperLogLog {
  private readonly value: ResizableString;
  private readonly mostSparseBytes: number;

  private constructor(value: ResizableString, mostSparseBytes: number) {
    this.value = value;
    this.mostSparseBytes = mostSparseBytes;
  }

  /** Returns undefined for a string that is no HyperLogLog. */
  static open(value: ResizableString, mostSparseBytes: number): HyperLogLog | undefined {
    const { buffer, start, length } = value;
    if (length < HEADER_BYTES || !MAGIC.standsAt(buffer, start)) return undefined;
    const encoding = buffer[start + ENCODING];
    const isValid = encoding === SPARSE || (encoding === DENSE && length === DENSE_BYTES);
    return isValid ? new HyperLogLog(value, mostSparseBytes) : undefined;
  }

  /** Overwrites a string with an empty HyperLogLog. */
  static create(value: ResizableString, mostSparseBytes: number): HyperLogLog {
    const zeros = encodeRun(0, REGISTERS);
    value.splice(0, value.length, HEADER_BYTES + zeros.length);
    const { buffer, start } = value;
    buffer.fill(0, MAGIC.copyTo(buffer, start), start + HEADER_BYTES);
    buffer[start + ENCODING] = SPARSE;
    buffer.set(zeros, start + HEADER_BYTES);
    const created = new HyperLogLog(value, mostSparseBytes);
    created.forgetCount();
    return created;
  }

  get isDense(): boolean {
    return this.value.buffer[this.value.start + ENCODING] === DENSE;
  }

  get cachedCount(): Int64 | undefined {
    const { buffer, start } = this.value;
    if (buffer[start + STALE_BYTE] >= STALE) return undefined;
    const at = start + CACHED_COUNT;
    return buffer.readUInt32LE(at + 4) === 0 ? buffer.readUInt32LE(at) : normaliseInt64(buffer.readBigInt64LE(at));
  }

  /** Returns whether a register changed. */
  add(element: Bytes): boolean {
    const observation = observe(element);
    return this.raise(registerOf(observation), rankOf(observation));
  }

  /** Estimates the count from the registers, and caches it. */
  recount(): Int64 {
    const { value } = this;
    const tally = new Int32Array(REGISTER_VALUES);
    if (this.isDense) tallyDense(value, tally);
    else tallySparse(value, tally);
    const count = estimateFromTally(tally);
    value.buffer.writeBigInt64LE(BigInt(count), value.start + CACHED_COUNT);
    return count;
  }

  /** Raises each of `ranks` to its register here, and returns them. */
  mergeInto(ranks: Uint8Array = new Uint8Array(REGISTERS)): Uint8Array {
    if (this.isDense) mergeDense(this.value, ranks);
    else mergeSparse(this.value, ranks);
    return ranks;
  }

  /** Raises each register to its place in `ranks`. */
  mergeFrom(ranks: Uint8Array): void {
    for (let register = 0; register < REGISTERS; register++) {
      if (ranks[register] > 0) this.raise(register, ranks[register]);
    }
    this.forgetCount();
  }

  /** Returns whether it was sparse. The cached count stays good. */
  makeDense(): boolean {
    if (this.isDense) return false;
    const { value } = this;
    const ranks = this.mergeInto();
    value.splice(HEADER_BYTES, value.length - HEADER_BYTES, DENSE_BYTES - HEADER_BYTES);
    value.buffer.fill(0, value.start + HEADER_BYTES, value.start + DENSE_BYTES);
    value.buffer[value.start + ENCODING] = DENSE;
    for (let register = 0; register < REGISTERS; register++) raiseDense(value, register, ranks[register]);
    return true;
  }

  /** Only for a sparse value. */
  describeRuns(): string {
    return describeSparse(this.value);
  }

  private raise(register: number, rank: number): boolean {
    const outcome = this.isDense ? undefined : raiseSparse(this.value, register, rank, this.mostSparseBytes);
    if (outcome === 'unchanged') return false;
    if (outcome === 'outgrown') this.makeDense();
    if (outcome !== 'raised' && !raiseDense(this.value, register, rank)) return false;
    this.forgetCount();
    return true;
  }

  private forgetCount(): void {
    this.value.buffer[this.value.start + STALE_BYTE] |= STALE;
  }
}

import { Buffer } from '../../../core/bytes/buffer.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import type { Int64 } from '../../../core/numbers/integer.ts';
import { bad } from '../../../core/rdb/errors.ts';
import { readInt64 } from '../../../core/rdb/input.ts';
import type { PackedElements } from '../../../core/rdb/packed/elements.ts';
import type { IntegerSet } from '../structure/integer-set.ts';

// An intset: the width of an integer (4), their count (4), the integers in ascending order.
const HEADER_BYTES = 8;

export class IntsetReader implements PackedElements {
  readonly expected: number;
  private readonly bytes: Bytes;
  private readonly width: number;
  private at: number;
  private previous: Int64 = Number.NEGATIVE_INFINITY;

  constructor(bytes: Bytes) {
    const { buffer, start, length } = bytes;
    if (length < HEADER_BYTES) bad('an intset is cut off');
    this.bytes = bytes;
    this.width = buffer.readUInt32LE(start);
    this.expected = buffer.readUInt32LE(start + 4);
    this.at = start + HEADER_BYTES;
    if (this.width !== 2 && this.width !== 4 && this.width !== 8) bad(`an intset has the width ${this.width}`);
    if (HEADER_BYTES + this.width * this.expected !== length) bad('an intset does not have the size it claims');
  }

  get integerBytes(): Bytes {
    return this.bytes.slice(HEADER_BYTES);
  }

  next(): Int64 | undefined {
    const { bytes, at, width } = this;
    if (at === bytes.end) return undefined;
    const value = width === 8 ? readInt64(bytes.buffer, at) : bytes.buffer.readIntLE(at, width);
    if (value <= this.previous) bad('an intset is out of order');
    this.previous = value;
    this.at += width;
    return value;
  }
}

export function intsetOf({ size, integerBytes }: IntegerSet): Bytes {
  const buffer = Buffer.allocUnsafe(HEADER_BYTES + integerBytes.length);
  buffer.writeUInt32LE(integerBytes.length / size, 0);
  buffer.writeUInt32LE(size, 4);
  integerBytes.copyTo(buffer, HEADER_BYTES);
  return Bytes.of(buffer);
}

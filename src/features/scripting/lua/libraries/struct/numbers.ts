import type { Buffer } from '../../../../../core/bytes/buffer.ts';
import { toUnsignedLong } from '../integers.ts';
import type { StructFormat } from './format.ts';

/** The size of a C long. A wider field is padded with zeros. */
const LONG_BYTES = 8;
/** The widest integer that a Buffer reads and writes as a number. */
const SAFE_BYTES = 6;

export function writeNumber(heap: Buffer, at: number, field: StructFormat, value: number): void {
  const { option, size, isLittleEndian } = field;
  if (option === 'f') heap.writeFloatLE(value, at);
  else if (option === 'd') heap.writeDoubleLE(value, at);
  else writeInteger(heap, at, size, value);
  if (isLittleEndian) return;
  for (let low = at, high = at + size - 1; low < high; low++, high--) [heap[low], heap[high]] = [heap[high], heap[low]];
}

export function readNumber(heap: Buffer, at: number, field: StructFormat): number {
  const { option, isLittleEndian } = field;
  if (option === 'f') return isLittleEndian ? heap.readFloatLE(at) : heap.readFloatBE(at);
  if (option === 'd') return isLittleEndian ? heap.readDoubleLE(at) : heap.readDoubleBE(at);
  return readInteger(heap, at, field);
}

function writeInteger(heap: Buffer, at: number, size: number, value: number): void {
  let rest = toUnsignedLong(value);
  for (let index = 0; index < size; index++, rest >>= 8n) heap[at + index] = Number(rest & 0xffn);
}

function readInteger(heap: Buffer, at: number, { option, size, isLittleEndian }: StructFormat): number {
  const isSigned = option >= 'a';
  if (size === 0) return 0;
  if (size <= SAFE_BYTES) {
    if (isSigned) return isLittleEndian ? heap.readIntLE(at, size) : heap.readIntBE(at, size);
    return isLittleEndian ? heap.readUIntLE(at, size) : heap.readUIntBE(at, size);
  }
  const width = Math.min(size, LONG_BYTES);
  let value = 0n;
  for (let index = width - 1; index >= 0; index--) {
    value = (value << 8n) | BigInt(heap[isLittleEndian ? at + index : at + size - 1 - index]);
  }
  return Number(isSigned ? BigInt.asIntN(width * 8, value) : value);
}

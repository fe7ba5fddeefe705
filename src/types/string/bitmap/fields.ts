// Integers of 1 to 64 bits at any bit offset of a string. Only the wide ones and overflows take a bigint.
import type { BitType } from '../../../core/arguments/bits.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import { addInt64, INT64_MIN, type Int64, normaliseInt64 } from '../../../core/numbers/integer.ts';
import { byteOf } from './bits.ts';

export type BitfieldOverflow = 'wrap' | 'sat' | 'fail';

const WORD_BITS = 32;

/** Bits beyond the end are 0. */
export function readField(bytes: Bytes, offset: number, type: BitType): Int64 {
  const highBits = type.bits - WORD_BITS;
  if (highBits <= 0) {
    const word = readWord(bytes, offset, type.bits);
    return type.isSigned ? (word << -highBits) >> -highBits : word;
  }
  const high = BigInt(readWord(bytes, offset, highBits));
  return wrap((high << 32n) | BigInt(readWord(bytes, offset + highBits, WORD_BITS)), type);
}

/** The field must lie inside the string. */
export function writeField(bytes: Bytes, offset: number, { bits }: BitType, value: Int64): void {
  const highBits = bits - WORD_BITS;
  if (highBits <= 0) {
    writeWord(bytes, offset, bits, Number(value));
  } else {
    writeWord(bytes, offset, highBits, Number(BigInt(value) >> 32n));
    writeWord(bytes, offset + highBits, WORD_BITS, Number(BigInt.asUintN(WORD_BITS, BigInt(value))));
  }
}

/** What a field holds after an increment, or undefined if that fails. */
export function fitSum(value: Int64, increment: Int64, type: BitType, overflow: BitfieldOverflow): Int64 | undefined {
  return fit(addInt64(value, increment) ?? BigInt(value) + BigInt(increment), type, overflow);
}

/** What a field holds after it is set, or undefined if that fails. */
export function fitValue(value: Int64, type: BitType, overflow: BitfieldOverflow): Int64 | undefined {
  // Redis saturates upwards where its 64-bit arithmetic wraps: for any negative value in an unsigned field, and in a
  // signed one for a value 2^63 or more below the field's greatest.
  const looksHuge = value < 0 && (!type.isSigned || (type.bits < 64 && value < INT64_MIN + BigInt(ceilingOf(type))));
  return fit(looksHuge ? BigInt.asUintN(64, BigInt(value)) : value, type, overflow);
}

function fit(value: Int64, type: BitType, overflow: BitfieldOverflow): Int64 | undefined {
  const ceiling = ceilingOf(type);
  const least = type.isSigned ? -ceiling : 0;
  if (value >= least && value < ceiling) return value;
  if (overflow === 'fail') return undefined;
  if (overflow === 'wrap') return wrap(BigInt(value), type);
  return normaliseInt64(value < least ? BigInt(least) : BigInt(ceiling) - 1n);
}

/** One more than the greatest value: a power of two, so exact as a number. */
function ceilingOf({ bits, isSigned }: BitType): number {
  return 2 ** (isSigned ? bits - 1 : bits);
}

function wrap(value: bigint, { bits, isSigned }: BitType): Int64 {
  return normaliseInt64(isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));
}

function readWord(bytes: Bytes, offset: number, bits: number): number {
  let word = 0;
  for (let left = bits, index = byteOf(offset), skipped = offset & 7; left > 0; index++, skipped = 0) {
    const taken = Math.min(left, 8 - skipped);
    const byte = index < bytes.length ? bytes.at(index) : 0;
    word = (word << taken) | ((byte & (0xff >>> skipped)) >>> (8 - skipped - taken));
    left -= taken;
  }
  return word >>> 0;
}

function writeWord({ buffer, start }: Bytes, offset: number, bits: number, word: number): void {
  for (let left = bits, at = start + byteOf(offset), skipped = offset & 7; left > 0; at++, skipped = 0) {
    const taken = Math.min(left, 8 - skipped);
    const shift = 8 - skipped - taken;
    const mask = ((1 << taken) - 1) << shift;
    left -= taken;
    buffer[at] = (buffer[at] & ~mask) | (((word >>> left) << shift) & mask);
  }
}

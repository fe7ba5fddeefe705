// A string as a row of bits, the highest bit of each byte first. Offsets pass 2^32, so they are divided, not shifted.
import type { Bytes } from '../../../core/bytes/bytes.ts';

export const WORD_BYTES = 4;

/** The index of the byte that holds a bit. */
export function byteOf(offset: number): number {
  return Math.floor(offset / 8);
}

/** Bits beyond the end are 0. */
export function bitAt(bytes: Bytes, offset: number): number {
  const index = byteOf(offset);
  return index < bytes.length ? (bytes.at(index) >>> (7 - (offset & 7))) & 1 : 0;
}

export function flipBit({ buffer, start }: Bytes, offset: number): void {
  buffer[start + byteOf(offset)] ^= 0x80 >>> (offset & 7);
}

/** How many bits are set from `first` to `last`, both included and both inside the string. */
export function countBits(bytes: Bytes, first: number, last: number): number {
  const [firstByte, lastByte] = [byteOf(first), byteOf(last)];
  const before = bytes.at(firstByte) >>> (8 - (first & 7));
  const after = bytes.at(lastByte) & (0x7f >>> (last & 7));
  return countInBytes(bytes.slice(firstByte, lastByte + 1)) - countInWord(before) - countInWord(after);
}

/** The offset of the first `bit` from `first` to `last`, both included and both inside the string, or -1. */
export function findBit(bytes: Bytes, bit: number, first: number, last: number): number {
  const unwanted = bit === 1 ? 0 : 0xff;
  const end = byteOf(last) + 1;
  let index = byteOf(first);
  let matches = (bytes.at(index) ^ unwanted) & (0xff >>> (first & 7));
  if (matches === 0) {
    index += 1 + lengthOfRun(bytes.slice(index + 1, end), unwanted);
    if (index === end) return -1;
    matches = bytes.at(index) ^ unwanted;
  }
  const offset = index * 8 + Math.clz32(matches << 24);
  return offset <= last ? offset : -1;
}

/** The same memory, for reading words at any alignment. */
export function wordsOf({ buffer, start, length }: Bytes): DataView {
  return new DataView(buffer.buffer, buffer.byteOffset + start, length);
}

function countInBytes(bytes: Bytes): number {
  const { length } = bytes;
  const words = wordsOf(bytes);
  let count = 0;
  let at = 0;
  for (; at + WORD_BYTES <= length; at += WORD_BYTES) count += countInWord(words.getInt32(at, true));
  for (; at < length; at++) count += countInWord(bytes.at(at));
  return count;
}

function countInWord(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** How many of the leading bytes equal `byte`. */
function lengthOfRun(bytes: Bytes, byte: number): number {
  const { length } = bytes;
  const words = wordsOf(bytes);
  const word = Math.imul(byte, 0x01010101);
  let at = 0;
  while (at + WORD_BYTES <= length && words.getInt32(at, true) === word) at += WORD_BYTES;
  while (at < length && bytes.at(at) === byte) at++;
  return at;
}

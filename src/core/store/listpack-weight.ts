import type { Bytes } from '../bytes/bytes.ts';
import { toInt64 } from '../numbers/integer.ts';

// The weight of some data is the number of bytes that it would take in a Redis listpack. Redis's size limits count
// those bytes. We count them too, so that lists and streams convert and split at the same points as in Redis.

/** The bytes that a word takes in a listpack. */
export function weightOf(word: Bytes): number {
  const integer = toInt64(word);
  if (integer !== undefined) return integerWeight(Number(integer));
  const { length } = word;
  if (length < 64) return length + 2;
  const size = length + (length < 4096 ? 2 : 5);
  // The size is repeated after the word, seven bits a byte.
  if (size < 128) return size + 1;
  if (size < 2 ** 14 - 1) return size + 2;
  if (size < 2 ** 21 - 1) return size + 3;
  return size + (size < 2 ** 28 - 1 ? 4 : 5);
}

export function integerWeight(value: number): number {
  if (value >= 0 && value < 128) return 2;
  const magnitude = value < 0 ? -value - 1 : value;
  if (magnitude < 2 ** 12) return 3;
  if (magnitude < 2 ** 15) return 4;
  if (magnitude < 2 ** 23) return 5;
  return magnitude < 2 ** 31 ? 6 : 10;
}

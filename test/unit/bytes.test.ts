import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { withWords } from '../../src/core/bytes/word-buffer.ts';
import { decimalLength, writeDecimal } from '../../src/core/numbers/integer.ts';
import { holds, poisonedStore } from '../support/properties.ts';

const SIZE = 320;
const pattern = (factor) => Buffer.from(Array.from({ length: SIZE + 3 }, (_, index) => index * factor)).subarray(3);
const KINDS = [(buffer) => buffer, withWords];

test('bytes are copied, compared and hashed alike at every length, with words or without', () => {
  const { hasher } = poisonedStore();
  for (const [ofSource, ofTarget] of KINDS.flatMap((first) => KINDS.map((second) => [first, second]))) {
    for (let length = 0; length < 300; length++) {
      const [source, target, expected] = [ofSource(pattern(7)), ofTarget(pattern(13)), pattern(13)];
      const [from, to] = [length % 5, length % 11];
      const bytes = new Bytes(source, from, from + length);
      source.copy(expected, to, from, from + length);
      expect(bytes.copyTo(target, to)).toBe(to + length);
      expect(target.equals(expected)).toBe(true);
      expect(bytes.standsAt(target, to)).toBe(true);
      expect(hasher.hash(new Bytes(target, to, to + length))).toBe(hasher.hash(bytes));
      const unnoticed = Array.from({ length }, (_, index) => index).filter((index) => {
        target[to + index] ^= 0x80;
        const isSame = bytes.standsAt(target, to);
        target[to + index] ^= 0x80;
        return isSame;
      });
      expect(unnoticed).toEqual([]);
    }
  }
});

test('a safe integer is printed as JavaScript prints it', () => {
  const nearRound = fc
    .tuple(fc.integer({ min: -9, max: 9 }), fc.nat(15), fc.integer({ min: -1, max: 1 }))
    .map(([digit, power, step]) => digit * 10 ** power + step);
  holds(
    fc.property(fc.oneof(nearRound, fc.maxSafeInteger()), (value) => {
      const buffer = Buffer.alloc(24);
      expect(buffer.toString('latin1', 2, writeDecimal(buffer, 2, value))).toBe(String(value));
      expect(decimalLength(value)).toBe(String(value).length);
    }),
    2000,
  );
});

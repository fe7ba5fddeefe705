import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { normaliseInt64 } from '../../src/core/numbers/integer.ts';
import { countBits, findBit } from '../../src/types/string/bitmap/bits.ts';
import { combineBits } from '../../src/types/string/bitmap/combine.ts';
import { fitSum, readField, writeField } from '../../src/types/string/bitmap/fields.ts';

const RUNS = { seed: 7, numRuns: 500 };

/** At any alignment, between bytes that would change the result if they were read. */
const bitmap = (minLength) =>
  fc
    .tuple(
      fc.nat(3),
      fc.array(fc.tuple(fc.oneof(fc.constantFrom(0, 255), fc.nat(255)), fc.integer({ min: 1, max: 9 })), { minLength }),
    )
    .map(([skipped, runs]) => {
      const bytes = runs.flatMap(([byte, length]) => Array(length).fill(byte));
      return Bytes.of(Buffer.from([...Array(skipped).fill(0x5a), ...bytes, 0x5a])).slice(
        skipped,
        skipped + bytes.length,
      );
    });
const fieldType = fc
  .record({ isSigned: fc.boolean(), bits: fc.integer({ min: 1, max: 64 }) })
  .filter(({ isSigned, bits }) => isSigned || bits < 64);
const digitsOf = (bytes) => [...bytes.toBuffer()].map((byte) => byte.toString(2).padStart(8, '0')).join('');
const narrow = (value, { isSigned, bits }) => (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, value);

test('counting and finding agree with a string of digits', () =>
  fc.assert(
    fc.property(bitmap(1), fc.nat(), fc.nat(), fc.nat(1), (bytes, one, other, bit) => {
      const digits = digitsOf(bytes);
      const [first, last] = [one % digits.length, other % digits.length].sort((left, right) => left - right);
      expect(countBits(bytes, first, last)).toBe(digits.slice(first, last + 1).replaceAll('0', '').length);
      expect(findBit(bytes, bit, first, last)).toBe(digits.slice(0, last + 1).indexOf(String(bit), first));
    }),
    RUNS,
  ));

test('combining agrees with doing it byte by byte', () =>
  fc.assert(
    fc.property(fc.array(bitmap(0), { minLength: 1, maxLength: 4 }), (sources) => {
      const buffers = sources.map((source) => source.toBuffer());
      const length = Math.max(...buffers.map((buffer) => buffer.length));
      for (const [name, fold] of Object.entries({ and: (a, b) => a & b, or: (a, b) => a | b, xor: (a, b) => a ^ b })) {
        const expected = Array.from({ length }, (_, at) => buffers.map((buffer) => buffer[at] ?? 0).reduce(fold));
        expect([...combineBits(name, sources).toBuffer()]).toEqual(expected);
      }
      expect([...combineBits('not', [sources[0]]).toBuffer()]).toEqual([...buffers[0]].map((byte) => 255 - byte));
    }),
    RUNS,
  ));

test('a field is its digits, and writing it changes no others', () =>
  fc.assert(
    fc.property(bitmap(9), fieldType, fc.nat(), fc.bigInt(), (bytes, type, place, any) => {
      const digits = digitsOf(bytes);
      const from = place % digits.length;
      const read = BigInt(`0b${digits.slice(from, from + type.bits).padEnd(type.bits, '0')}`);
      expect(readField(bytes, from, type)).toBe(normaliseInt64(narrow(read, type)));

      const to = place % (digits.length - type.bits + 1);
      writeField(bytes, to, type, normaliseInt64(narrow(any, type)));
      const written = BigInt.asUintN(type.bits, any).toString(2).padStart(type.bits, '0');
      expect(digitsOf(bytes)).toBe(digits.slice(0, to) + written + digits.slice(to + type.bits));
    }),
    RUNS,
  ));

test('sums overflow as exact arithmetic says', () =>
  fc.assert(
    fc.property(fieldType, fc.bigInt(), fc.bigInt(), fc.integer({ min: 1, max: 64 }), (type, one, other, width) => {
      const [value, increment] = [narrow(one, type), BigInt.asIntN(width, other)];
      const least = type.isSigned ? -(2n ** BigInt(type.bits - 1)) : 0n;
      const most = least + 2n ** BigInt(type.bits) - 1n;
      const sum = value + increment;
      const saturated = sum < least ? least : sum > most ? most : sum;
      const result = (overflow) => fitSum(normaliseInt64(value), normaliseInt64(increment), type, overflow);
      expect(result('wrap')).toBe(normaliseInt64(narrow(sum, type)));
      expect(result('sat')).toBe(normaliseInt64(saturated));
      expect(result('fail')).toBe(saturated === sum ? normaliseInt64(sum) : undefined);
    }),
    RUNS,
  ));

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import {
  formatDouble,
  formatFixed,
  formatSignificant,
  toDouble,
  toLenientDouble,
} from '../../src/core/numbers/double.ts';

// The tables are confirmed with Redis 7.4.1 on x86-64, and those of formatFixed with glibc's printf.

/** The neighbouring bytes would change the result if they were read. */
const view = (text) => Bytes.from(`-${text}1`).slice(1, text.length + 1);
const SEEDED = { seed: 1, numRuns: 3000 };
const anyBits = fc
  .tuple(fc.nat(0x7fefffff), fc.integer())
  .map(([high, low]) => new Float64Array(new Uint32Array([low, high]).buffer)[0]);
const finite = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.noBias(anyBits));

describe('reading a double', () => {
  it.each([
    ['-12.5', -12.5],
    ['-0', -0],
    ['+007', 7],
    ['.5', 0.5],
    ['5.', 5],
    ['1.E+2', 100],
    ['0e99999999999999999999', 0],
    ['9007199254740993', 2 ** 53],
    ['2.5e-324', 5e-324],
    ['1.7976931348623158e308', Number.MAX_VALUE],
    ['+iNf', Infinity],
    ['-Infinity', -Infinity],
    ['0x1e', 30],
    ['-0X.8P-1', -0.25],
    ['0x1.00000000000008', 1],
    ['0x1.000000000000080001', 1 + 2 ** -52],
    ['0x1.00000000000018', 1 + 2 ** -51],
    ['0x1.1p-1075', 5e-324],
  ])('accepts %j', (text, expected) => {
    expect(toDouble(view(text))).toBe(expected);
    expect(toLenientDouble(view(text))).toBe(expected);
  });

  it.each([
    ' ',
    '-',
    '.',
    '-.',
    '1 ',
    '1..',
    '--1',
    '1e',
    '1e+',
    'e1',
    '1p1',
    '0x',
    '0x.',
    '0x1p',
    '0b1',
    'nan',
    'infin',
  ])('refuses %j', (text) => {
    expect(toDouble(view(text))).toBeUndefined();
    expect(toLenientDouble(view(text))).toBeUndefined();
  });

  it.each([
    ['', 0],
    [' \t\n1', 1],
    ['2\0x', 2],
    ['-1e309', -Infinity],
    ['2.4e-324', 0],
    ['0x1.fffffffffffff8p1023', Infinity],
    ['0x1p-1075', 0],
    ['0x1p99999999999999999999', Infinity],
    ['0x1p-99999999999999999999', 0],
  ])('accepts %j only when lenient', (text, expected) => {
    expect(toDouble(view(text))).toBeUndefined();
    expect(toLenientDouble(view(text))).toBe(expected);
  });

  it('lets a digit break a tie however far away it is', () => {
    const zeros = '0'.repeat(9000);
    expect(toDouble(view(`9007199254740993.${zeros}`))).toBe(2 ** 53);
    expect(toDouble(view(`9007199254740993.${zeros}1`))).toBe(2 ** 53 + 2);
    expect(toDouble(view(`9007199254740993${zeros}.1e-9000`))).toBe(2 ** 53 + 2);
    expect(toDouble(view(`0.${zeros}1e9001`))).toBe(1);
  });

  it('reads decimals as JavaScript does', () => {
    const decimals = fc.stringMatching(/^[-+]?\d{1,12}(\.\d{0,12})?(e-?\d{1,2})?$/);
    fc.assert(
      fc.property(decimals, (text) => Object.is(toDouble(view(text)), Number(text))),
      SEEDED,
    );
  });

  it('reads hex exactly', () => {
    const asHex = (value) => `0x${Math.abs(value).toString(16)}`;
    fc.assert(
      fc.property(finite, (value) => toDouble(view(asHex(value))) === Math.abs(value)),
      SEEDED,
    );
  });
});

describe('formatDouble', () => {
  it.each([
    [0, '0'],
    [-0, '-0'],
    [Infinity, 'inf'],
    [-Infinity, '-inf'],
    [NaN, 'nan'],
    [1e18, '1000000000000000000'],
    [-(2 ** 62), '-4611686018427387904'],
    [2 ** 62 + 1024, '4611686018427389000'],
    [5e18, '5e+18'],
    [1.23456789013e19, '1.23456789013e+19'],
    [1.234567890123e19, '12345678901230000000'],
    [-0.1, '-0.1'],
    [0.1 + 0.2, '0.30000000000000004'],
    [0.000001, '0.000001'],
    [0.0000015, '1.5e-6'],
    [0.0012345, '0.0012345'],
    [0.0001234, '1.234e-4'],
    [9999.1234567, '9999.1234567'],
    [10000.123456, '10000.123456'],
    [10000.1234567, '1.00001234567e+4'],
    [5e-324, '5e-324'],
    [2 ** -1022, '2.2250738585072014e-308'],
    [Number.MAX_VALUE, '1.7976931348623157e+308'],
  ])('prints %d as %s', (value, expected) => {
    expect(formatDouble(value)).toBe(expected);
  });

  it.each([
    [1e23, '99999999999999990000000'],
    [0.002877, '0.0028769999999999998'],
    [0.0009367, '9.366999999999999e-4'],
    [5.166e-12, '5.1660000000000004e-12'],
    [3.78e-20, '3.7799999999999997e-20'],
    [7328.349999999999, '7328.3499999999995'],
    [713317351234399.8, '713317351234399.7'],
  ])('prints %d with the digits of Grisu2, as %s', (value, expected) => {
    expect(formatDouble(value)).toBe(expected);
  });

  it('prints what reads back the same', () => {
    fc.assert(
      fc.property(finite, (value) => Object.is(toDouble(view(formatDouble(value))), value)),
      SEEDED,
    );
  });
});

describe('formatFixed', () => {
  it.each([
    [0.5, 0, '0'],
    [1.5, 0, '2'],
    [-2.5, 0, '-2'],
    [0.125, 2, '0.12'],
    [0.375, 2, '0.38'],
    [1.005, 2, '1.00'],
    [-0, 1, '-0.0'],
    [-0.001, 2, '-0.00'],
    [0.1, 20, '0.10000000000000000555'],
    [1e23, 1, '99999999999999991611392.0'],
    [-Infinity, 2, '-inf'],
  ])('prints %d with %d decimals as %s', (value, digits, expected) => {
    expect(formatFixed(value, digits)).toBe(expected);
  });

  it('loses nothing given enough decimals', () => {
    fc.assert(
      fc.property(finite, (value) => Object.is(Number(formatFixed(value, 1074)), value)),
      { ...SEEDED, numRuns: 500 },
    );
  });
});

describe('formatSignificant', () => {
  it.each([
    [0, 17, '0'],
    [-0, 17, '-0'],
    [120, 17, '120'],
    [0.1, 17, '0.10000000000000001'],
    [-2.5, 17, '-2.5'],
    [1e16, 17, '10000000000000000'],
    [1e17, 17, '1e+17'],
    [0.0001, 17, '0.0001'],
    [1e-5, 17, '1.0000000000000001e-05'],
    [1234567890123456.2, 17, '1234567890123456.2'],
    [1234567890123456.8, 17, '1234567890123456.8'],
    [5e-324, 17, '4.9406564584124654e-324'],
    [2.5, 1, '2'],
    [999.9, 3, '1e+03'],
    [0.125, 2, '0.12'],
    [-Infinity, 17, '-inf'],
  ])('prints %d to %i digits as %s', (value, precision, text) => {
    expect(formatSignificant(value, precision)).toBe(text);
  });
});

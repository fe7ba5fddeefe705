import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import {
  addLongDoubles,
  formatLongDouble,
  isFiniteLongDouble,
  LONG_DOUBLE_ZERO,
  toLongDouble,
} from '../../src/core/numbers/long-double.ts';

// The tables are confirmed with INCRBYFLOAT of Redis 7.4.1 on x86-64.

const read = (text) => toLongDouble(Bytes.from(text));
const sum = (left, right) => formatLongDouble(addLongDoubles(read(left), read(right)));
const SEEDED = { seed: 1, numRuns: 2000 };

describe('long doubles', () => {
  it.each([
    ['0.1', '0.2', '0.3'],
    ['10.50', '0.1', '10.6'],
    ['5.0e3', '2.0e2', '5200'],
    ['1000', '1.8', '1001.79999999999999999'],
    ['128', '0.1', '128.10000000000000001'],
    ['1', '-1', '0'],
    ['-0', '-0', '0'],
    ['0', '-4e-18', '0'],
    ['0', '-6e-18', '-0.00000000000000001'],
    ['0', '0x1p-18', '0.00000381469726562'],
    ['0', '0x3p-18', '0.00001144409179688'],
    ['18446744073709551615', '2', '18446744073709551616'],
    ['18446744073709551615', '4', '18446744073709551620'],
    ['0', '18446744073709551617.0000000000000000000000001', '18446744073709551618'],
    ['0', '1e30', '1000000000000000000024696061952'],
    ['1', '2e-4951', '1'],
    ['1e4932', '-1e4932', '0'],
    ['0e99999999999', '0x10', '16'],
  ])('%s + %s is %s', (left, right, expected) => {
    expect(sum(left, right)).toBe(expected);
  });

  it.each([
    '',
    ' 1',
    '1 ',
    '1\0',
    'nan',
    '1.2e4932',
    '1e-4951',
    '0x1p16384',
    '0x1p-16446',
    '1e9999999999',
    '1e-9999999999',
  ])('refuses %j', (text) => {
    expect(read(text)).toBeUndefined();
  });

  it('reads at most 5119 bytes', () => {
    expect(sum('0', '1.'.padEnd(5119, '0'))).toBe('1');
    expect(read('1.'.padEnd(5120, '0'))).toBeUndefined();
  });

  it('reads infinity, but has no infinite sum', () => {
    expect(isFiniteLongDouble(read('-inf'))).toBe(false);
    expect(formatLongDouble(read('-inf'))).toBe('-inf');
    expect(isFiniteLongDouble(read('1e4932'))).toBe(true);
    expect(addLongDoubles(LONG_DOUBLE_ZERO, read('inf'))).toBeUndefined();
    expect(addLongDoubles(read('inf'), read('-inf'))).toBeUndefined();
    expect(addLongDoubles(read('1e4932'), read('1e4932'))).toBeUndefined();
  });

  it('adds 64-bit integers exactly', () => {
    const int64 = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
    fc.assert(
      fc.property(int64, int64, (left, right) => sum(`${left}`, `${right}`) === `${left + right}`),
      SEEDED,
    );
  });

  it('adds small amounts of money without visible error', () => {
    const cents = fc.integer({ min: -1500, max: 1500 });
    fc.assert(
      fc.property(cents, cents, (left, right) => sum(`${left}e-2`, `${right}e-2`) === `${(left + right) / 100}`),
      SEEDED,
    );
  });

  it('prints every digit of a large value', () => {
    const property = fc.property(fc.bigInt(1n, 2n ** 64n - 1n), fc.nat(16_320), (bits, shift) => {
      const digits = `${bits << BigInt(shift)}`;
      expect(sum('0', `0x${bits.toString(16)}p${shift}`)).toBe(digits);
      expect(sum('0', digits)).toBe(digits);
    });
    fc.assert(property, { ...SEEDED, numRuns: 200 });
  });
});

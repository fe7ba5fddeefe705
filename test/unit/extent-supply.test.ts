import { expect, test } from 'vitest';
import { EXTENT_BYTES } from '../../src/core/store/arena/extent.ts';
import { ExtentSupply } from '../../src/core/store/arena/extent-supply.ts';

/** A supply whose system has room for so many extents. */
function supplyOf(room) {
  const system = { room, given: 0 };
  const supply = new ExtentSupply((length) => {
    if (system.given === system.room) throw new RangeError('Array buffer allocation failed');
    return { length, number: system.given++ };
  });
  return { supply, system };
}

test('batches double up to eight, and no memory is handed out twice', () => {
  const { supply, system } = supplyOf(100);
  const taken = Array.from({ length: 23 }, () => ({ ...supply.take(), allocated: system.given }));
  expect([...new Set(taken.map(({ allocated }) => allocated))]).toEqual([1, 3, 7, 15, 23]);
  expect(new Set(taken.map(({ number }) => number)).size).toBe(23);
  expect(new Set(taken.map(({ length }) => length))).toEqual(new Set([EXTENT_BYTES]));
});

test('it fails only when the system has not even one extent left, and then recovers', () => {
  const { supply, system } = supplyOf(5);
  expect(Array.from({ length: 5 }, () => supply.take().number).sort()).toEqual([0, 1, 2, 3, 4]);
  expect(() => supply.take()).toThrow('allocation failed');
  system.room = 100;
  expect([supply.take().number, system.given]).toEqual([5, 6]);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockSizeOf, classOf } from '../../src/core/store/arena/size-classes.ts';
import { holds } from '../support/properties.ts';

test('a size gets the smallest blocks that hold it', () => {
  const nearRound = fc.tuple(fc.integer({ min: 8, max: 30 }), fc.integer({ min: -2, max: 130 }));
  const sizes = fc.oneof(
    fc.integer({ min: 9, max: 5000 }),
    fc.integer({ min: 9, max: 2 ** 30 }),
    nearRound.map(([power, more]) => 2 ** power + more),
  );
  holds(
    fc.property(sizes, (size) => {
      const sizeClass = classOf(size);
      expect(blockSizeOf(sizeClass)).toBeGreaterThanOrEqual(size);
      expect(blockSizeOf(sizeClass - 1)).toBeLessThan(size);
      expect(classOf(blockSizeOf(sizeClass))).toBe(sizeClass);
    }),
    3000,
  );
});

test.each([1, 2, 4, 16, 64, 1024])('a value of %i KB wastes nothing but the rest of the room for its key', (kb) => {
  expect(blockSizeOf(classOf(kb * 1024 + 40))).toBe(kb * 1024 + 128);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rand48 } from '../../src/features/scripting/lua/random.ts';

test('the two halves compute what 48-bit arithmetic does', () => {
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const generator = new Rand48();
      generator.seed(seed);
      let state = (BigInt(seed >>> 0) << 16n) | 0x330en;
      for (let step = 0; step < 50; step++) {
        state = BigInt.asUintN(48, state * 0x5deece66dn + 0xbn);
        expect(generator.next()).toBe(Number(state >> 17n));
      }
    }),
    { seed: 48 },
  );
});

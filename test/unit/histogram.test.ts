import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Histogram } from '../../src/core/engine/diagnostics/histogram.ts';
import { holds } from '../support/properties.ts';

test('a histogram agrees with the sorted durations, within its precision', () => {
  const microseconds = fc.oneof(fc.nat(100), fc.nat(30_000_000)).map((whole) => whole + 0.3);
  holds(
    fc.property(fc.array(microseconds, { minLength: 1 }), fc.nat(100), (durations, percent) => {
      const histogram = new Histogram();
      for (const duration of durations) histogram.add(duration / 1000);
      const rank = Math.max(Math.round((percent / 100) * durations.length), 1);
      const exact = durations.toSorted((left, right) => left - right)[rank - 1];
      expect(histogram.percentile(percent)).toBeGreaterThanOrEqual(exact);
      expect(histogram.percentile(percent)).toBeLessThanOrEqual(exact * 1.032 + 0.032);
      const steps = histogram.cumulative();
      expect(steps).toEqual(steps.map(([bound]) => [bound, durations.filter((duration) => duration < bound).length]));
      expect(steps.at(-1)[1]).toBe(durations.length);
    }),
    300,
  );
});

import { expect, test } from 'vitest';
import { survivesChaos } from '../support/cluster-chaos.ts';

test.each(Array.from({ length: 30 }, (_, batch) => 1000 + batch * 10))('ten seeds from %i on', (first) => {
  const votes = Array.from({ length: 10 }, (_, offset) => survivesChaos(first + offset, 30));
  expect(Math.max(...votes)).toBeGreaterThan(0);
});

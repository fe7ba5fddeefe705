import { expect, test } from 'vitest';
import { populationOf, sample } from '../../src/core/handlers/shared/sampling.ts';
import { Random } from '../../src/core/store/random.ts';
import { Store } from '../../src/core/store/store.ts';

const SIZE = 12;
const ROUNDS = 6000;
const client = { link: { expect: () => undefined } };
const db = { store: new Store(new Random([1])) };

test.each([1, 3, 9, -3, -30])('a count of %i favours no item', (count) => {
  const random = new Random([count]);
  const population = populationOf([...Array(SIZE).keys()], random);
  const hits = Array(SIZE).fill(0);
  for (let round = 0; round < ROUNDS; round++) {
    for (const item of sample({ random, client, db }, population, count, () => 1)) hits[item]++;
  }
  const expected = (ROUNDS * Math.abs(count)) / SIZE;
  for (const times of hits) expect(Math.abs(times - expected)).toBeLessThan(4 * Math.sqrt(expected));
});

test.each([5, -5])('a count of %i does not list a large collection', (count) => {
  const random = new Random([1]);
  const all = () => expect.unreachable();
  const population = { size: 1e9, all, randomId: () => random.below(1e9), itemOf: (id) => id };
  expect(sample({ random, client, db }, population, count, () => 1)).toHaveLength(5);
});

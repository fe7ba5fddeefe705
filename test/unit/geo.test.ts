import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { Random } from '../../src/core/store/random.ts';
import { Store } from '../../src/core/store/store.ts';
import { boxAround, circleAround } from '../../src/types/sorted-set/geo/area.ts';
import { cellAt, positionOf, scoreAt } from '../../src/types/sorted-set/geo/grid.ts';
import { ROUNDED_TRIGONOMETRY } from '../../src/types/sorted-set/geo/rounded-trigonometry.ts';
import { findWithin } from '../../src/types/sorted-set/geo/search.ts';
import { distanceBetween, EARTH_RADIUS } from '../../src/types/sorted-set/geo/sphere.ts';
import { LargeSortedSet } from '../../src/types/sorted-set/structure/large.ts';

const RUNS = { seed: 7, numRuns: 200 };
const within = (limit) => fc.integer({ min: -limit * 1e6, max: limit * 1e6 - 1 }).map((millionths) => millionths / 1e6);
const position = (latitudes = 85) => fc.record({ longitude: within(180), latitude: within(latitudes) });

test('a score interleaves the digits of its cell, and leads back to the position', () =>
  fc.assert(
    fc.property(position(), (place) => {
      const { column, row } = cellAt(place, 26);
      const [columns, rows] = [column, row].map((index) => [...index.toString(2).padStart(26, '0')]);
      const score = scoreAt(place);
      expect(score).toBe(Number.parseInt(columns.map((digit, at) => digit + rows[at]).join(''), 2));
      expect(distanceBetween(place, positionOf(score))).toBeLessThan(0.34);
      expect(scoreAt(positionOf(score))).toBe(score);
    }),
    RUNS,
  ));

test('a distance is the arc over the chord', () => {
  const vector = ({ longitude, latitude }) => {
    const [x, y] = [longitude, latitude].map((degrees) => (degrees * Math.PI) / 180);
    return [Math.cos(y) * Math.cos(x), Math.cos(y) * Math.sin(x), Math.sin(y)];
  };
  fc.assert(
    fc.property(position(), position(), (from, to) => {
      const chord = Math.hypot(...vector(from).map((part, axis) => part - vector(to)[axis]));
      const arc = 2 * EARTH_RADIUS * Math.asin(Math.min(chord / 2, 1));
      expect(distanceBetween(from, to)).toBeCloseTo(arc, 0);
      expect(distanceBetween(from, to, ROUNDED_TRIGONOMETRY)).toBeCloseTo(arc, 0);
    }),
    RUNS,
  );
});

test('the rounded functions agree with series in 300-bit arithmetic', () => {
  const ONE = 2n ** 300n;
  const series = (angle, firstPower) => {
    const x = BigInt(angle * 2 ** 300);
    let sum = 0n;
    for (let term = firstPower === 0n ? ONE : x, power = firstPower + 2n; term !== 0n; power += 2n) {
      sum += term;
      term = (-term * x * x) / (ONE * ONE * power * (power - 1n));
    }
    return Number(sum) / 2 ** 300;
  };
  fc.assert(
    fc.property(within(3), (angle) => {
      expect(ROUNDED_TRIGONOMETRY.sin(angle)).toBe(series(angle, 1n));
      expect(ROUNDED_TRIGONOMETRY.cos(angle)).toBe(series(angle, 0n));
    }),
    RUNS,
  );
});

test('a search finds what a look at every member finds', () =>
  fc.assert(
    fc.property(position(75), fc.nat(19), fc.boolean(), fc.integer(), (centre, scale, isBox, seed) => {
      const random = new Random([seed]);
      const store = new Store(random);
      const set = new LargeSortedSet(store);
      const size = 2 ** scale * (1 + random.fraction());
      const area = isBox ? boxAround(centre, 2 * size, size, 1) : circleAround(centre, size, 1);
      const scatter = () => ((random.fraction() - 0.5) * size) / 30_000;
      const inside = [];
      for (let member = 0; member < 300; member++) {
        const longitude = ((centre.longitude + 2 * scatter() + 540) % 360) - 180;
        const score = scoreAt({ longitude, latitude: Math.min(Math.max(centre.latitude + scatter(), -85), 85) });
        set.set(Bytes.from(String(member)), score);
        if (area.distanceTo(positionOf(score)) !== undefined) inside.push(String(member));
      }
      const found = (limit) => findWithin(store, set, area, limit).map(({ member }) => String(member));
      expect(found().sort()).toEqual(inside.sort());
      expect(found(5)).toEqual(found().slice(0, 5));
    }),
    RUNS,
  ));

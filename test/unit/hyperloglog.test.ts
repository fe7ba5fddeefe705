import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { estimateFromRanks } from '../../src/types/string/hyperloglog/estimate.ts';
import { observe, rankOf, registerOf } from '../../src/types/string/hyperloglog/hash.ts';
import { HyperLogLog } from '../../src/types/string/hyperloglog/hyperloglog.ts';
import { CORRUPTED, REGISTERS } from '../../src/types/string/hyperloglog/layout.ts';
import { ScratchString } from '../../src/types/string/hyperloglog/self-test.ts';

const times = (value) => BigInt.asUintN(64, value * 0xc6a4a7935bd1e995n);
const mixed = (value) => value ^ (value >> 47n);

function naiveObservation(bytes) {
  let hash = 0xadc83b19n ^ times(BigInt(bytes.length));
  for (let at = 0; at < bytes.length; at += 8) {
    const block = Buffer.concat([bytes.subarray(at, at + 8)], 8).readBigUInt64LE();
    hash = times(hash ^ (at + 8 <= bytes.length ? times(mixed(times(block))) : block));
  }
  hash = mixed(times(mixed(hash)));
  return [Number(hash % 16384n), /10*$/.exec(`1${(hash >> 14n).toString(2).padStart(50, '0')}`)[0].length];
}

function observation(bytes) {
  const observed = observe(Bytes.of(Buffer.from([9, ...bytes, 9])).slice(1, bytes.length + 1));
  return [registerOf(observed), rankOf(observed)];
}

test('the hash agrees with one in 64-bit arithmetic', () =>
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 40, size: 'max' }), (bytes) => {
      expect(observation(bytes)).toEqual(naiveObservation(bytes));
    }),
    { seed: 7, numRuns: 2000 },
  ));

test('a rank may reach into the high half of the hash', () => {
  const element = Bytes.of(Buffer.alloc(4));
  for (let number = 0; number < 1e7 && rankOf(observe(element)) < 21; number++) element.buffer.writeInt32LE(number);
  expect(observation(element.buffer)[1]).toBeGreaterThan(20);
  expect(observation(element.buffer)).toEqual(naiveObservation(element.buffer));
});

test('registers agree with an array, across the change of encoding', () => {
  // Close registers and equal ranks make runs split and join.
  const register = fc.oneof(fc.nat(12), fc.nat(200), fc.integer({ min: REGISTERS - 70, max: REGISTERS - 1 }));
  const rank = fc.oneof({ weight: 30, arbitrary: fc.integer({ min: 1, max: 3 }) }, fc.integer({ min: 31, max: 63 }));
  const raises = fc.array(fc.tuple(register, rank), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(raises, fc.constantFrom(18, 40, 3000), (steps, mostBytes) => {
      const value = new ScratchString();
      const counter = HyperLogLog.create(value, mostBytes);
      const model = new Uint8Array(REGISTERS);
      for (const [index, raised] of steps) {
        model[index] = Math.max(model[index], raised);
        counter.mergeFrom(model);
        if (!counter.isDense) expect(value.length).toBeLessThanOrEqual(mostBytes);
      }
      expect(Buffer.compare(counter.mergeInto(), model)).toBe(0);
      expect(counter.cachedCount).toBeUndefined();
      expect(counter.recount()).toBe(estimateFromRanks(model));
      expect(counter.cachedCount).toBe(estimateFromRanks(model));
    }),
    { seed: 7, numRuns: 100 },
  );
});

test('any runs are used or refused as corrupt, and nothing is written past them', () =>
  fc.assert(
    fc.property(fc.uint8Array(), fc.string(), (runs, element) => {
      const value = new ScratchString();
      const counter = HyperLogLog.create(value, 3000);
      value.splice(16, 2, runs.length);
      value.buffer.fill(0xff, 16).set(runs, 16);
      for (const use of [() => counter.add(Bytes.from(element)), () => counter.recount(), () => counter.mergeInto()]) {
        try {
          use();
        } catch (thrown) {
          expect(thrown).toBe(CORRUPTED);
        }
      }
      expect(value.buffer.subarray(16 + runs.length + 4, 64).every((byte) => byte === 0xff)).toBe(true);
    }),
    { seed: 7, numRuns: 500 },
  ));

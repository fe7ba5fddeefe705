import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { Arena } from '../../src/core/store/arena/arena.ts';
import { FIRST_FORM } from '../../src/core/store/entry-tags.ts';
import { Keyspace } from '../../src/core/store/keyspace.ts';
import { Random } from '../../src/core/store/random.ts';
import { STRING_TYPE } from '../../src/types/string/entry-tags.ts';
import { holds, poisonedStore } from '../support/properties.ts';

function put(keyspace, name, text = '') {
  const key = Bytes.from(name);
  const entry = keyspace.find(key) ?? keyspace.add(key, keyspace.hashOf(key), STRING_TYPE, FIRST_FORM, 0);
  entry.resize(text.length);
  Bytes.from(text).copyTo(entry.buffer, entry.start);
}

const find = (keyspace, name) => keyspace.find(Bytes.from(name));

describe('the arena', () => {
  test('gives blocks that are large enough, waste little and never overlap', () => {
    const size = fc.oneof(fc.nat(300), fc.nat(70_000));
    const steps = fc.array(fc.tuple(size, fc.option(fc.nat())), { maxLength: 200, size: 'max' });
    holds(
      fc.property(steps, (plan) => {
        const arena = new Arena(true);
        const live = [];
        const contentOf = ({ ref, length }) =>
          arena.pageOf(ref).bytes.subarray(arena.pageOf(ref).offsetOf(ref)).subarray(0, length);
        for (const [index, [length, victim]] of plan.entries()) {
          const block = { ref: arena.allocate(length), length, mark: index };
          expect(arena.pageOf(block.ref).blockSize - length).toBeLessThanOrEqual(Math.max(8, length / 8));
          contentOf(block).fill(index);
          live.push(block);
          if (victim !== null && victim % 2 === 0) arena.release(live.splice(victim % live.length, 1)[0].ref);
          arena.reclaim();
        }
        for (const block of live) expect(contentOf(block).equals(Buffer.alloc(block.length, block.mark))).toBe(true);
        for (const { ref } of live) arena.release(ref);
        expect(arena.usedBytes).toBe(0);
      }),
      30,
    );
  });

  test('keeps a released block readable until it is reclaimed, and gives empty pages back', () => {
    const arena = new Arena(true);
    const refs = Array.from({ length: 200_000 }, () => arena.allocate(64));
    const page = arena.pageOf(refs[0]);
    page.bytes[page.offsetOf(refs[0]) + 10] = 7;
    for (const ref of refs) arena.release(ref);
    expect(page.bytes[page.offsetOf(refs[0]) + 10]).toBe(7);
    arena.reclaim();
    expect(page.bytes[page.offsetOf(refs[0]) + 10]).not.toBe(7);
    expect(arena.reservedBytes).toBeLessThanOrEqual(1 << 20);
  });
});

describe('a keyspace', () => {
  test('behaves like a map with expiries, through growth and shrinking', () => {
    holds(
      fc.property(fc.integer(), fc.constantFrom(5, 100, 2000), (seed, range) => {
        const [store, random, model] = [poisonedStore(seed), new Random([seed, 1]), new Map()];
        const keyspace = new Keyspace(store);
        for (let step = 0; step < 6000; step++) {
          const name = `k${random.below(range)}`;
          const entry = find(keyspace, name);
          const seen = entry && `${entry.value} ${entry.expiresAt}`;
          const known = model.get(name);
          if (seen !== (known && `${known.text} ${known.at}`)) expect.unreachable(`${name} is ${seen} at step ${step}`);
          const roll = random.fraction();
          if (roll < (step < 3000 ? 0.1 : 0.9)) {
            entry?.remove();
            model.delete(name);
          } else if (entry === undefined || random.below(2) === 0) {
            const text = String(step).repeat(random.below(40));
            put(keyspace, name, text);
            model.set(name, { text, at: known?.at });
          } else {
            known.at = [undefined, random.below(1000), 2n ** 60n + BigInt(step)][random.below(3)];
            if (known.at === undefined) entry.persist();
            else entry.expireAt(known.at);
          }
          store.arena.reclaim();
        }
        expect(keyspace.size).toBe(model.size);

        const due = [];
        for (let entry = keyspace.firstExpired(500); entry !== undefined; entry = keyspace.firstExpired(500)) {
          due.push(entry.expiresAt);
          entry.remove();
        }
        const expected = [...model.values()].map(({ at }) => at).filter((at) => at < 500);
        expect(due).toEqual(expected.sort((left, right) => left - right));
        keyspace.free();
        expect(store.usedBytes).toBe(0);
      }),
      20,
    );
  });

  test('expires tens of thousands of keys in order, and gives their places back', () => {
    const store = poisonedStore();
    const keyspace = new Keyspace(store);
    const times = Array.from({ length: 30_000 }, (_, index) => (index * 7919) % 10_007);
    for (const [index, time] of times.entries()) {
      put(keyspace, `k${index}`);
      find(keyspace, `k${index}`).expireAt(time);
    }
    const due = times.map(() => {
      const entry = keyspace.firstExpired(20_000);
      const { expiresAt } = entry;
      entry.remove();
      return expiresAt;
    });
    expect(due).toEqual(times.toSorted((left, right) => left - right));
    expect(keyspace.expiries.byteLength).toBeLessThan(100);
  });

  test('a scan meets every lasting key, however the table resizes meanwhile', () => {
    holds(
      fc.property(fc.integer(), fc.array(fc.nat(1500), { minLength: 1 }), (seed, populations) => {
        const keyspace = new Keyspace(poisonedStore(seed));
        const unseen = new Set(Array.from({ length: 60 }, (_, index) => `lasting${index}`));
        for (const name of unseen) put(keyspace, name);
        let [cursor, passing] = [0, 0];
        const targets = [...populations];
        do {
          const target = targets.pop() ?? passing;
          while (passing < target) put(keyspace, `passing${passing++}`);
          while (passing > target) find(keyspace, `passing${--passing}`).remove();
          const step = keyspace.scan(cursor, 5);
          for (const entry of step.entries) unseen.delete(entry.key.toString());
          cursor = step.cursor;
        } while (cursor !== 0);
        expect([...unseen]).toEqual([]);
      }),
      60,
    );
  });

  test('picks every key about as often as the others', () => {
    const keyspace = new Keyspace(poisonedStore());
    for (let index = 0; index < 97; index++) put(keyspace, String(index));
    expect(keyspace.table.isResizing).toBe(true);
    const picks = new Array(97).fill(0);
    for (let round = 0; round < 50_000; round++) picks[Number(keyspace.randomEntry().key)]++;
    expect(Math.min(...picks)).toBeGreaterThan(400);
    expect(Math.max(...picks)).toBeLessThan(630);
  });
});

import { expect, test } from 'vitest';
import {
  compareIds,
  GREATEST_ID,
  idAfter,
  idBefore,
  LEAST_ID,
  parseStreamId,
} from '../../src/core/arguments/stream-id.ts';
import { normaliseUint64 } from '../../src/core/arguments/unsigned.ts';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { MemoryAccount } from '../../src/core/store/arena/memory-account.ts';
import { Random } from '../../src/core/store/random.ts';
import { finish } from '../../src/core/store/sliced-work.ts';
import { Store } from '../../src/core/store/store.ts';
import { IdPrinter } from '../../src/types/stream/handlers/id-text.ts';
import { IdTree } from '../../src/types/stream/structure/id-tree.ts';
import { Stream } from '../../src/types/stream/structure/stream.ts';

// The models take an ID for one 128-bit number.
const idOf = (number) => ({ ms: normaliseUint64(number >> 64n), seq: normaliseUint64(BigInt.asUintN(64, number)) });
const numberOf = (id) => id && (BigInt(id.ms) << 64n) | BigInt(id.seq);
const ascending = (left, right) => (left < right ? -1 : 1);

function setUp(seed) {
  const random = new Random([seed]);
  return { random, store: new Store(random, true), pick: (items) => items[random.below(items.length)] };
}

function drain(cursor, limit = Number.POSITIVE_INFINITY) {
  const found = [];
  for (let id = cursor.next(); id !== undefined && found.length < limit; id = cursor.next()) {
    found.push({ id: numberOf(id), words: cursor.fields.map(String) });
  }
  return found;
}

test('IDs step, print and parse across every border of their representation', () => {
  const { store } = setUp(1);
  const printer = new IdPrinter(store.arena);
  const borders = [1n, 10n ** 8n, 10n ** 9n, 2n ** 32n, 10n ** 15n, 2n ** 53n - 1n, 2n ** 53n, 2n ** 64n - 2n];
  const parts = borders.flatMap((border) => [border - 1n, border, border + 1n]);
  for (const [ms, seq] of parts.flatMap((ms) => parts.map((seq) => [ms, seq]))) {
    const number = (ms << 64n) | seq;
    const id = idOf(number);
    expect(String(printer.print(id))).toBe(`${ms}-${seq}`);
    expect(parseStreamId(Bytes.from(`${ms}-${seq}`))).toEqual(id);
    for (const other of parts.flatMap((part) => [(part << 64n) | seq, (ms << 64n) | part])) {
      expect(Math.sign(compareIds(id, idOf(other)))).toBe(other === number ? 0 : ascending(number, other));
    }
    expect(idAfter(id)).toEqual(number === 2n ** 128n - 1n ? undefined : idOf(number + 1n));
    expect(idBefore(id)).toEqual(number === 0n ? undefined : idOf(number - 1n));
  }
  expect(store.usedBytes).toBe(0);
});

test.each([1, 2])('the tree of IDs agrees with a map as it grows to three levels and empties, seed %i', (seed) => {
  const { random, store } = setUp(seed);
  const tree = new IdTree({ account: new MemoryAccount(store), epoch: 0, frozen: undefined }, 4);
  const model = new Map();
  const anyId = () => ({ ms: random.below(3000), seq: random.below(3) });
  const keyOf = (id) => id && id.ms * 3 + id.seq;
  const nearest = (key, step) => {
    for (let at = key; at >= 0 && at < 9000; at += step) if (model.has(at)) return at;
  };
  for (const insertsInTen of [9, 1, 6]) {
    for (let step = 0; step < 12_000; step++) {
      const id = anyId();
      const place = tree.find(id);
      if (place?.view.getInt32(place.payload) !== model.get(keyOf(id))) expect.fail(`wrong payload at step ${step}`);
      if (random.below(10) >= insertsInTen) {
        const victim = tree.atOrAfter(id);
        if (victim !== undefined && model.delete(keyOf(victim.id))) tree.remove(victim);
      } else if (place === undefined) {
        const { view, payload } = tree.insert(id);
        view.setInt32(payload, step);
        model.set(keyOf(id), step);
      }
      if (step % 20 === 0) {
        const found = [tree.atOrAfter(id), tree.atOrBefore(id), tree.first, tree.last].map((one) => keyOf(one?.id));
        expect(found).toEqual([nearest(keyOf(id), 1), nearest(keyOf(id), -1), nearest(0, 1), nearest(8999, -1)]);
      }
      store.arena.reclaim();
    }
    expect(Array.from(tree.walk(LEAST_ID), ({ id }) => keyOf(id))).toEqual([...model.keys()].sort(ascending));
  }
  for (const place of tree.walk(LEAST_ID)) tree.remove(place);
  expect([tree.size, tree.nodeCount]).toEqual([0, 1]);
  finish(tree.freeInSlices());
  expect(store.usedBytes).toBe(0);
});

test.each([
  [1, 4096, 0n],
  [4, 0, 2n ** 53n - 200n],
  [0, 300, 1_700_000_000_000n],
  [100, 4096, 2n ** 63n],
  [0, 0, 0n],
])('entries agree with a list, in chunks of %i entries and %i bytes', (maxEntries, maxBytes, firstMs) => {
  const { random, store, pick } = setUp(maxEntries + maxBytes);
  const limits = { 'stream-node-max-entries': maxEntries, 'stream-node-max-bytes': maxBytes };
  let stream = new Stream(store);
  let model = [];
  let last = firstMs << 64n;
  const nearby = () => (pick(model)?.id ?? last + 1n) + pick([0n, 0n, 1n, -1n]);
  for (let step = 0; step < 2500; step++) {
    const { entries } = stream;
    const [action, id] = [random.below(100), nearby()];
    const threshold = random.below(2) === 0 ? Math.max(model.length - random.below(12), 0) : idOf(model[3]?.id ?? id);
    const beyond = () =>
      typeof threshold === 'number'
        ? model.length - threshold
        : model.filter((one) => one.id < numberOf(threshold)).length;
    if (action < 60) {
      last = pick([last + 1n, last + 1n, last + 70_000n, ((last >> 64n) + pick([1n, 1n, 1n, 2n ** 32n])) << 64n]);
      const words = pick([['a'], ['a'], ['a', 'b'], ['']]).flatMap((name) => [name, 'v'.repeat(pick([0, 5, 200]))]);
      const fields = words.flatMap((word, at) =>
        at % 2 ? [{ field: Bytes.from(words[at - 1]), value: Bytes.from(word) }] : [],
      );
      stream.add(idOf(last), fields, limits);
      model.push({ id: last, words });
    } else if (action < 78) {
      expect(stream.delete(idOf(id))).toBe(model.some((one) => one.id === id));
      model = model.filter((one) => one.id !== id);
    } else if (action < 80) {
      expect(entries.trim(threshold)).toBe(model.splice(0, beyond()).length);
    } else if (action < 82) {
      const trimmed = entries.trimChunks(threshold, 7);
      expect(trimmed).toBeLessThanOrEqual(Math.min(beyond(), 7));
      model.splice(0, trimmed);
    } else if (action < 83) {
      const original = stream;
      stream = original.clone();
      original.free();
    } else if (action < 85) {
      last = model.at(-1)?.id ?? last;
      stream.setLastId(idOf(last));
    } else {
      expect(drain(entries.from(idOf(id)), 5)).toEqual(model.filter((one) => one.id >= id).slice(0, 5));
      expect(drain(entries.downFrom(idOf(id)), 5)).toEqual(
        model
          .filter((one) => one.id <= id)
          .slice(-5)
          .reverse(),
      );
    }
    store.arena.reclaim();
    const { length, firstId, lastId } = stream.entries;
    expect([length, numberOf(firstId), numberOf(lastId)]).toEqual([model.length, model[0]?.id, model.at(-1)?.id]);
  }
  expect(model.length).toBeGreaterThan(200);
  expect(drain(stream.entries.downFrom(GREATEST_ID)).reverse()).toEqual(model);
  stream.free();
  expect(store.usedBytes).toBe(0);
});

test.each([1, 2])('a pending list agrees with a map, for the group and for each consumer, seed %i', (seed) => {
  const { random, store, pick } = setUp(seed);
  let stream = new Stream(store);
  stream.addGroup('g', LEAST_ID, undefined);
  const model = new Map();
  const plain = ({ id, consumer, deliveredAt, deliveries }) => [id.ms, consumer.name, deliveredAt, deliveries];
  for (let step = 1; step <= 6000; step++) {
    const group = stream.group('g');
    const name = pick(['ann', 'bob', 'cat']);
    const consumer = group.consumer(name) ?? group.addConsumer(name, step);
    const id = { ms: random.below(1500), seq: 0 };
    if (step % 1300 === 0) {
      group.removeConsumer(consumer);
      for (const [ms, [, holder]] of model) if (holder === name) model.delete(ms);
    } else if (step % 500 === 0) {
      const original = stream;
      stream = original.clone();
      original.free();
    } else if (random.below(3) === 0) {
      expect(group.acknowledge(id)).toBe(model.delete(id.ms));
    } else {
      const pending = { id, consumer, deliveredAt: 1.7e12 + step, deliveries: pick([0, 3, 2n ** 60n]) };
      group.setPending(pending);
      model.set(id.ms, plain(pending));
    }
    store.arena.reclaim();
    if (step % 250 !== 1) continue;
    const expected = [...model.values()].filter(([ms]) => ms >= id.ms).sort(([left], [right]) => left - right);
    expect(group.pendingCount).toBe(model.size);
    expect(Array.from(group.pendingFrom(id), plain)).toEqual(expected);
    expect(Array.from(group.pendingFrom(id, consumer), plain)).toEqual(
      expected.filter(([, holder]) => holder === name),
    );
  }
  stream.free();
  expect(store.usedBytes).toBe(0);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { Defragmenter } from '../../src/core/memory/defragmenter.ts';
import { EXTENT_BYTES, Extent } from '../../src/core/store/arena/extent.ts';
import { Page } from '../../src/core/store/arena/page.ts';
import { FIRST_FORM } from '../../src/core/store/entry-tags.ts';
import { Keyspace } from '../../src/core/store/keyspace.ts';
import { Random } from '../../src/core/store/random.ts';
import { HASH_TYPE } from '../../src/types/hash/entry-tags.ts';
import { FieldTable } from '../../src/types/hash/structure/field-table.ts';
import { LIST_TYPE } from '../../src/types/list/entry-tags.ts';
import { rangeOf } from '../../src/types/list/structure/list.ts';
import { Quicklist } from '../../src/types/list/structure/quicklist.ts';
import { SET_TYPE } from '../../src/types/set/entry-tags.ts';
import { TableSet } from '../../src/types/set/structure/table-set.ts';
import { SORTED_SET_TYPE } from '../../src/types/sorted-set/entry-tags.ts';
import { LargeSortedSet } from '../../src/types/sorted-set/structure/large.ts';
import { STREAM_TYPE } from '../../src/types/stream/entry-tags.ts';
import { Stream } from '../../src/types/stream/structure/stream.ts';
import { STRING_TYPE } from '../../src/types/string/entry-tags.ts';
import { holds, poisonedStore } from '../support/properties.ts';

const CHUNK_LIMITS = { 'stream-node-max-bytes': 0, 'stream-node-max-entries': 2 };
const LEAST = { ms: 0, seq: 0 };

const named = (number) => Bytes.from(String(number).padStart(20 + (number % 3) * 30, '0'));
const idOf = (number) => ({ ms: number, seq: 0 });
const ascending = (numbers) => numbers.map(Number).sort((left, right) => left - right);

function add(keyspace, name, type = STRING_TYPE, length = 0) {
  return keyspace.add(name, keyspace.hashOf(name), type, FIRST_FORM, length);
}

function holding(keyspace, type, object) {
  add(keyspace, Bytes.from('owner'), type).setObject(object);
  return object;
}

/** Each kind of owner as a set of numbers, which are added in rising order. `all` reads them by every index it has. */
const KINDS = {
  keyspace: (keyspace) => ({
    add(number) {
      const entry = add(keyspace, named(number), HASH_TYPE);
      entry.expireAt(number);
      entry.scheduleFields(number);
    },
    remove: (number) => keyspace.find(named(number)).remove(),
    all: () =>
      Array.from({ length: keyspace.expiries.size }, (_, place) => {
        const { key, hash } = keyspace.entryAt(keyspace.expiries.refAt(place));
        return keyspace.find(key).expiresAt === keyspace.fieldExpiries.timeOf(key, hash) ? key : Number.NaN;
      }),
  }),
  set(keyspace) {
    const set = holding(keyspace, SET_TYPE, new TableSet(keyspace.store));
    return {
      add: (number) => set.add(named(number)),
      remove: (number) => set.remove(named(number)),
      all: () => [...set.all()].filter((member) => set.has(member)),
    };
  },
  hash(keyspace) {
    const hash = holding(keyspace, HASH_TYPE, new FieldTable(keyspace.store));
    return {
      add(number) {
        hash.set(named(number), named(number), false);
        hash.expireAt(named(number), number);
      },
      remove: (number) => hash.delete(named(number)),
      all() {
        const values = [];
        hash.forEach((_, value, expiresAt) => void values.push(Number(value) === expiresAt ? value : Number.NaN));
        return Number(hash.earliestField) === hash.earliestExpiry ? values : [];
      },
    };
  },
  'sorted set'(keyspace) {
    const set = holding(keyspace, SORTED_SET_TYPE, new LargeSortedSet(keyspace.store, { leaf: 8, branch: 8 }));
    return {
      add: (number) => set.set(named(number), number % 5),
      remove: (number) => set.delete(named(number)),
      all: () => set.members(0, set.size).filter((member, rank) => set.rankOf(member) === rank),
    };
  },
  list(keyspace) {
    const list = holding(keyspace, LIST_TYPE, new Quicklist(keyspace.store, 2));
    return {
      add: (number) => list.push('right', named(number)),
      remove: (number) => list.removeEqual(named(number), 'left', 1),
      all: () => rangeOf(list, 0, list.length),
    };
  },
  stream(keyspace) {
    const stream = holding(keyspace, STREAM_TYPE, new Stream(keyspace.store));
    const group = stream.addGroup('group', LEAST, 0);
    const consumer = group.addConsumer('consumer', 0);
    return {
      add(number) {
        stream.add(idOf(number), [{ field: Bytes.from('f'), value: named(number) }], CHUNK_LIMITS);
        group.setPending({ id: idOf(number), consumer, deliveredAt: 0, deliveries: 1 });
      },
      remove: (number) => stream.delete(idOf(number)) && group.acknowledge(idOf(number)),
      all: () => [...group.pendingFrom(LEAST, consumer)].map(({ id }) => stream.entries.find(id).fields[1]),
    };
  },
};

/** An owner that had 3,000 elements and has lost nine in ten. */
function thinnedOut(kind, seed) {
  const store = poisonedStore(seed);
  const random = new Random([seed]);
  const keyspace = new Keyspace(store);
  const owner = KINDS[kind](keyspace);
  const model = [];
  let last = 0;
  const grow = () => {
    model.push(++last);
    owner.add(last);
  };
  const shrink = () => owner.remove(model.splice(random.below(model.length), 1)[0]);
  while (model.length < 3000) grow();
  while (model.length > 300) shrink();
  store.arena.reclaim();
  return { store, keyspace, owner, model, grow, shrink, compactor: new Defragmenter(store, () => [keyspace]) };
}

test.each(Object.keys(KINDS))('compaction packs a %s that changes meanwhile, and loses nothing', (kind) => {
  for (const seed of [1, 2]) {
    const { store, keyspace, owner, model, grow, shrink, compactor } = thinnedOut(kind, seed);
    const stranded = () => store.arena.reservedBytes - store.arena.usedBytes;
    const before = stranded();
    compactor.start();
    for (let step = 0; compactor.step(); step++) if (step < 200) (step % 2 === 0 ? shrink : grow)();
    expect(ascending(owner.all())).toEqual(model);
    expect(stranded()).toBeLessThan(before / 2);
    expect(keyspace.account.bytes).toBe(store.usedBytes);
  }
});

test.each(Object.keys(KINDS))(
  'a %s that is dropped during a pass stops counting at once, and goes in steps',
  (kind) => {
    const { store, keyspace, compactor } = thinnedOut(kind, 3);
    compactor.start();
    compactor.step();
    compactor.step();
    store.garbage.add(keyspace, 7);
    expect([store.usedBytes, store.garbage.lazyCount]).toEqual([0, 7]);
    while (store.garbage.step()) expect(store.usedBytes).toBe(0);
    while (compactor.step());
    expect([store.arena.usedBytes, store.indexBytes, store.garbage.lazyCount]).toEqual([0, 0, 0]);
  },
);

test('every block of every kind can leave its page', () => {
  for (const kind of Object.keys(KINDS)) {
    const { store, keyspace, owner, model } = thinnedOut(kind, 4);
    const pages = store.arena.allPages;
    for (const page of pages) store.arena.startDraining(page);
    for (const each of [keyspace, ...store.objects()]) for (const _ of each.compact()) store.arena.reclaim();
    store.arena.reclaim();
    expect([kind, pages.filter((page) => !page.isEmpty).length]).toEqual([kind, 0]);
    expect(ascending(owner.all())).toEqual(model);
  }
});

test('extents that are mostly gaps are emptied and dropped', () => {
  const store = poisonedStore();
  const keyspace = new Keyspace(store);
  const compactor = new Defragmenter(store, () => [keyspace]);
  for (let number = 0; number < 1000; number++) add(keyspace, named(number), STRING_TYPE, 100_000);
  for (let number = 0; number < 1000; number++) if (number % 20 !== 0) keyspace.find(named(number)).remove();
  store.arena.reclaim();
  do {
    while (compactor.step());
    compactor.startIfFragmented();
    compactor.shrinkTo(store.arena.reservedBytes);
  } while (compactor.isRunning);
  expect(keyspace.size).toBe(50);
  expect(store.arena.source.residentBytes).toBeLessThan(store.usedBytes + 10 * 2 ** 20);
});

test.each(Object.keys(KINDS))('a %s keeps no view of a page that moves', (kind) => {
  const { store, owner, model, grow, shrink } = thinnedOut(kind, 5);
  for (const page of store.arena.allPages) {
    const old = page.bytes;
    page.moveTo(Buffer.alloc(old.length));
    old.fill(0xdd);
  }
  grow();
  shrink();
  expect(ascending(owner.all())).toEqual(model);
});

test('the pages of an extent keep their bytes while others come, go and slide', () => {
  const extent = new Extent(Buffer.allocUnsafeSlow(EXTENT_BYTES));
  const take = (blockSize, mostBlocks) =>
    extent.take({ blockSize, leastBlocks: 1, mostBlocks }, (bytes) => new Page(1, 0, blockSize, bytes));
  const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 5000 }), fc.nat()), { maxLength: 200, size: 'max' });
  holds(
    fc.property(steps, (plan) => {
      const live = [];
      for (const [mark, [length, choice]] of plan.entries()) {
        live.push({ mark, page: take(length, 3) });
        live.at(-1).page.bytes.fill(mark);
        if (choice % 2 === 0) extent.give(live.splice(choice % live.length, 1)[0].page.bytes);
        const run = choice % 5 === 0 ? extent.closestGaps(length) : undefined;
        if (run === undefined) continue;
        extent.join(run);
        expect(extent.closestGaps(length).bytesBetween).toBe(0);
      }
      expect(live.filter(({ mark, page }) => !page.bytes.equals(Buffer.alloc(page.bytes.length, mark)))).toEqual([]);
      for (const { page } of live) extent.give(page.bytes);
      expect(extent.closestGaps(extent.touchedBytes || 1)?.bytesBetween ?? 0).toBe(0);
      expect(extent.takenBytes).toBe(0);
    }),
  );
});

test('a table without room to grow fills further first', () => {
  const store = poisonedStore();
  store.hasRoomFor.add(() => false);
  const keyspace = new Keyspace(store);
  const capacityWith = (size) => {
    while (keyspace.size < size) add(keyspace, named(keyspace.size));
    return keyspace.table.arrays.at(-1).capacity;
  };
  expect([capacityWith(896), capacityWith(897)]).toEqual([1024, 2048]);
});

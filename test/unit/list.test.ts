import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { FIRST_FORM } from '../../src/core/store/entry-tags.ts';
import { Keyspace } from '../../src/core/store/keyspace.ts';
import { LIST_CODEC } from '../../src/types/list/codec/list-codec.ts';
import { LIST_TYPE } from '../../src/types/list/entry-tags.ts';
import { adoptQuicklist, listIn, listWithRoomFor, packIfShrunk, rangeOf } from '../../src/types/list/structure/list.ts';
import { PackedList } from '../../src/types/list/structure/packed-list.ts';
import { Quicklist } from '../../src/types/list/structure/quicklist.ts';
import { holds, poisonedStore } from '../support/properties.ts';

const listElements = (entry) => rangeOf(listIn(entry), 0, listIn(entry).length);
const texts = (elements) => elements.map(String);
const seenFrom = (side, model) => (side === 'left' ? [...model] : model.toReversed());
const takeFrom = (side, model, count) =>
  seenFrom(side, model.splice(side === 'left' ? 0 : model.length - count, count));

function addList(keyspace, name) {
  const key = Bytes.from(name);
  const entry = keyspace.add(key, keyspace.hashOf(key), LIST_TYPE, FIRST_FORM, 0);
  PackedList.emptyIn(entry);
  return entry;
}

/** Each does the same to a list and to an array. `index` is that of an element. */
const GROWING = {
  push(list, model, { side, text }) {
    list.push(side, Bytes.from(text));
    model.splice(side === 'left' ? 0 : model.length, 0, text);
  },
  insert(list, model, { side, index, text }) {
    const place = side === 'left' ? index : index + 1;
    list.insert(place, Bytes.from(text));
    model.splice(place, 0, text);
  },
  replace(list, model, { index, text }) {
    list.replace(index, Bytes.from(text));
    model[index] = text;
  },
};

/** Those that return elements give the real ones and the expected ones. */
const OTHERS = {
  at: (list, model, { index }) => [[list.at(index)], [model[index]]],
  range: (list, model, { index }) => [rangeOf(list, index, model.length - index), model.slice(index)],
  pop: (list, model, { side }) => [[list.pop(side)], takeFrom(side, model, 1)],
  popMany(list, model, { side, index }) {
    const popped = [];
    list.popMany(side, index + 1, popped);
    return [popped, takeFrom(side, model, index + 1)];
  },
  drop(list, model, { side, index }) {
    list.drop(side, index >> 1);
    takeFrom(side, model, index >> 1);
  },
  search(list, model, { side, index, text }) {
    const distances = [];
    list.search(Bytes.from(text), side, index + 1, (distance) => distances.push(distance) < 3);
    const all = seenFrom(side, model).flatMap((each, at) => (each === text && at <= index ? [at] : []));
    expect(distances).toEqual(all.slice(0, 3));
  },
  removeEqual(list, model, { side, index, text }) {
    const most = (index % 5) + 1;
    let removed = 0;
    const kept = seenFrom(side, model).filter((each) => each !== text || removed++ >= most);
    expect(list.removeEqual(Bytes.from(text), side, most)).toBe(Math.min(removed, most));
    model.splice(0, model.length, ...seenFrom(side, kept));
  },
};

const text = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom('', 'a', 'b', '7', '-5000', '9007199254740993', '\xff\x80\0') },
  { weight: 4, arbitrary: fc.nat(300).map((length) => String(length).padEnd(length, '\x81')) },
  fc.constantFrom(127, 128, 1500, 4096, 16_383, 16_384).map((length) => 'x'.repeat(length)),
);
const step = fc.record({
  name: fc.constantFrom(...Object.keys(OTHERS), 'replace', ...Array(4).fill('insert'), ...Array(8).fill('push')),
  side: fc.constantFrom('left', 'right'),
  pick: fc.nat(),
  text,
});

test('a list follows an array through both forms, and gives back all of its memory', () => {
  const conversions = new Set();
  const steps = fc.array(step, { maxLength: 250, size: 'max' });
  holds(
    fc.property(fc.constantFrom(-5, -2, -1, 0, 2, 5, 40), fc.constantFrom(0, 0, 1, 100), steps, (fill, large, plan) => {
      const store = Object.assign(poisonedStore(), { quicklistPackedThreshold: large });
      const startBytes = store.usedBytes;
      const keyspace = new Keyspace(store);
      const [entry, model] = [addList(keyspace, 'list'), []];
      for (const { name: wanted, pick, ...rest } of plan) {
        const name = model.length === 0 ? 'push' : wanted;
        const args = { ...rest, index: pick % model.length };
        const before = LIST_CODEC.encodingOf(entry);
        const list = name in GROWING ? listWithRoomFor(entry, [Bytes.from(args.text)], fill) : listIn(entry);
        const [elements, expected] = (GROWING[name] ?? OTHERS[name])(list, model, args) ?? [[], []];
        if (model.length > 0) packIfShrunk(entry, fill);
        expect(texts(elements)).toEqual(expected);
        store.arena.reclaim();
        expect(listIn(entry).length).toBe(model.length);
        expect(texts(listElements(entry))).toEqual(model);
        conversions.add(`${before} to ${LIST_CODEC.encodingOf(entry)}`);
      }
      const copy = addList(keyspace, 'copy');
      copy.copyFrom(entry);
      entry.remove();
      store.arena.reclaim();
      expect(texts(listElements(copy))).toEqual(model);
      keyspace.free();
      expect(store.usedBytes).toBe(startBytes);
    }),
  );
  expect([...conversions]).toEqual(expect.arrayContaining(['listpack to quicklist', 'quicklist to listpack']));
});

test('a list built whole is packed exactly when the limit allows', () => {
  const store = poisonedStore();
  const entry = addList(new Keyspace(store), 'list');
  for (const [letters, encoding] of [
    ['abcd', 'quicklist'],
    ['abc', 'listpack'],
  ]) {
    const deque = new Quicklist(store, 3);
    for (const letter of letters) deque.push('right', Bytes.from(letter));
    adoptQuicklist(entry, deque, 3);
    store.arena.reclaim();
    expect([LIST_CODEC.encodingOf(entry), listElements(entry).join('')]).toEqual([encoding, letters]);
  }
});

test.each([
  ['pushing', (deque, element) => deque.push('left', element)],
  ['inserting in the middle', (deque, element) => deque.insert(deque.length >> 1, element)],
  [
    'inserting all over',
    (deque, element) => deque.insert(((deque.length ** 2 + 1) % 7919) % (deque.length + 1), element),
  ],
])('%s wastes little memory', (_, add) => {
  const store = poisonedStore();
  const deque = new Quicklist(store, -2);
  const element = Bytes.from('x'.repeat(32));
  while (deque.length < 20_000) add(deque, element);
  expect(store.usedBytes / deque.length).toBeLessThan(element.length * 1.6);
});

test('an element as long as the threshold gets a chunk of its own', () => {
  const store = Object.assign(poisonedStore(), { quicklistPackedThreshold: 3 });
  const deque = new Quicklist(store, -2);
  for (const element of ['ab', 'cd']) deque.push('right', Bytes.from(element));
  expect(deque.onlyBlock.length).toBe(2);
  deque.push('right', Bytes.from('efg'));
  expect(deque.onlyBlock).toBeUndefined();
});

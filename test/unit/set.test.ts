import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { FIRST_FORM } from '../../src/core/store/entry-tags.ts';
import { Keyspace } from '../../src/core/store/keyspace.ts';
import { SET_CODEC } from '../../src/types/set/codec/set-codec.ts';
import { SET_TYPE, SetForm } from '../../src/types/set/entry-tags.ts';
import {
  fillWithDifference,
  fillWithIntersection,
  fillWithUnion,
  intersectionSize,
  withScratchSet,
} from '../../src/types/set/structure/algebra.ts';
import { addMember, addMembers, membersOf, resetSet } from '../../src/types/set/structure/set.ts';
import { holds, poisonedStore } from '../support/properties.ts';

const LIMITS = { 'set-max-intset-entries': 12, 'set-max-listpack-entries': 20, 'set-max-listpack-value': 150 };
const EDGES = [15n, 31n, 53n, 63n].flatMap((bits) => [2n ** bits - 1n, -(2n ** bits)]);

const integer = fc.oneof(fc.integer({ min: -15, max: 15 }), fc.constantFrom(...EDGES, 2 ** 15, 2 ** 31)).map(String);
const text = fc.constantFrom('', 'a', 'b', '-0', '01', '\xff\0', String(2n ** 63n), 'x'.repeat(130), 'x'.repeat(151));
const member = fc.oneof({ arbitrary: integer, weight: 9 }, { arbitrary: text, weight: 1 });
const isInteger = (word) => /^(0|-?[1-9]\d*)$/.test(word) && BigInt.asIntN(64, BigInt(word)) === BigInt(word);
const texts = (members) => members.map(String);

function emptySet(keyspace, name) {
  const key = Bytes.from(name);
  const entry = keyspace.add(key, keyspace.hashOf(key), SET_TYPE, FIRST_FORM, 0);
  resetSet(entry, SetForm.Intset);
  return entry;
}

class Model {
  members = [];
  encoding = 'intset';

  add(word) {
    if (this.members.includes(word)) return false;
    const size = this.members.push(word);
    if (this.encoding === 'intset' && isInteger(word)) {
      this.members.sort((left, right) => Number(BigInt(left) - BigInt(right)));
      if (size > LIMITS['set-max-intset-entries']) this.encoding = 'hashtable';
    } else if (this.encoding !== 'hashtable') {
      const fits = size <= LIMITS['set-max-listpack-entries'] && word.length <= LIMITS['set-max-listpack-value'];
      this.encoding = fits ? 'listpack' : 'hashtable';
    }
    return true;
  }

  remove(word) {
    return this.members.includes(word) && this.members.splice(this.members.indexOf(word), 1).length === 1;
  }
}

test('a set agrees with a list through every conversion, and gives its memory back', () => {
  const conversions = new Set();
  const step = fc.tuple(fc.constantFrom('add', 'add', 'add', 'add', 'remove', 'take', 'has'), member);
  holds(
    fc.property(fc.array(step, { maxLength: 120, size: 'max' }), (steps) => {
      const store = poisonedStore();
      const keyspace = new Keyspace(store);
      const startingBytes = store.usedBytes;
      const [entry, model] = [emptySet(keyspace, 'key'), new Model()];
      for (const [action, word] of steps) {
        const [set, bytes, before] = [membersOf(entry), Bytes.from(word), model.encoding];
        if (action === 'add') expect(addMember(entry, bytes, LIMITS)).toBe(model.add(word));
        else if (action === 'remove') expect(set.remove(bytes)).toBe(model.remove(word));
        else if (action === 'has') expect(set.has(bytes)).toBe(model.members.includes(word));
        else if (set.size > 0) expect(model.remove(String(set.take(set.randomId())))).toBe(true);
        store.arena.reclaim();

        const settle = (words) => (model.encoding === 'hashtable' ? words.toSorted() : words);
        expect(settle(texts([...membersOf(entry).all()]))).toEqual(settle(model.members));
        expect([membersOf(entry).size, SET_CODEC.encodingOf(entry)]).toEqual([model.members.length, model.encoding]);
        if (before !== model.encoding) conversions.add(`${before} to ${model.encoding}`);
      }
      entry.remove();
      expect(store.usedBytes).toBe(startingBytes);
    }),
  );
  expect([...conversions].sort()).toEqual(['intset to hashtable', 'intset to listpack', 'listpack to hashtable']);
});

test('unions, differences and intersections agree with filters, and leave no memory behind', () => {
  const operand = fc.option(fc.array(member, { minLength: 1, maxLength: 60, size: 'max' }), { nil: undefined });
  holds(
    fc.property(fc.array(operand, { minLength: 1, maxLength: 4 }), fc.integer({ min: 1, max: 9 }), (lists, limit) => {
      const store = poisonedStore();
      const keyspace = new Keyspace(store);
      const operands = lists.map((words, index) => {
        const entry = words && emptySet(keyspace, String(index));
        if (entry) addMembers(entry, words.map(Bytes.from), LIMITS);
        return entry;
      });
      const startingBytes = store.usedBytes;
      const resultOf = (fill) =>
        withScratchSet(store, (result) => {
          fill(result, operands, LIMITS);
          return texts([...membersOf(result).all()]).sort();
        });
      const all = [...new Set(lists.flatMap((words) => words ?? []))].sort();
      const common = all.filter((word) => lists.every((words) => words?.includes(word)));
      expect(resultOf(fillWithUnion)).toEqual(all);
      expect(resultOf(fillWithIntersection)).toEqual(common);
      expect(resultOf(fillWithDifference)).toEqual(
        all.filter((word) => !lists.slice(1).some((words) => words?.includes(word))),
      );
      expect(intersectionSize(operands, limit)).toBe(Math.min(common.length, limit));
      expect(store.usedBytes).toBe(startingBytes);
    }),
  );
});

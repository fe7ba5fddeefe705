import { describe, expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { Keyspace } from '../../src/core/store/keyspace.ts';
import { Random } from '../../src/core/store/random.ts';
import { Store } from '../../src/core/store/store.ts';
import { SORTED_SET_TYPE, SortedSetForm } from '../../src/types/sorted-set/entry-tags.ts';
import { adoptSortedSet, setScore, sortedSetOf } from '../../src/types/sorted-set/structure/forms.ts';
import { LargeSortedSet } from '../../src/types/sorted-set/structure/large.ts';
import { PackedSortedSet } from '../../src/types/sorted-set/structure/packed.ts';
import { poisonedStore } from '../support/properties.ts';

const KEY = Bytes.from('key');
/** With these, more than 7^3 members need four levels. */
const TINY_NODES = { leaf: 8, branch: 8 };
const EDGE_SCORES = [-Infinity, Infinity, 0, 253, 254, 255, -1, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), 0.5, 5e-324];

const SCORES = {
  scattered: (random) => random.fraction() * 2000 - 1000,
  'at the edges of the formats': (random) => EDGE_SCORES[random.below(EDGE_SCORES.length)],
  equal: () => 7,
  rising: (_, step) => step,
  falling: (_, step) => -step - 1,
};

const limitsOf = (entries, value) => ({ 'zset-max-listpack-entries': entries, 'zset-max-listpack-value': value });

function setUp(seed) {
  const store = new Store(new Random([seed]), true);
  const keyspace = new Keyspace(store);
  const startingBytes = store.usedBytes;
  const entry = keyspace.add(KEY, keyspace.hashOf(KEY), SORTED_SET_TYPE, SortedSetForm.Listpack, 0);
  PackedSortedSet.createIn(entry);
  return { store, entry, startingBytes };
}

function pairsOf(walk) {
  const pairs = [];
  walk((member, score) => pairs.push([member.toString(), score]));
  return pairs;
}

const contentOf = (set) => pairsOf((visit) => set.forEach(0, set.size, visit));

/** Grows a set and empties it again, beside a sorted array. Returns the greatest size it had. */
function exercise(entry, limits, scoreAt, steps, seed) {
  const random = new Random([seed, 1]);
  const model = [];
  const anyMember = () => {
    if (model.length > 0 && random.below(4) === 0) return model[random.below(model.length)][0];
    return (
      '\xff'.repeat(random.below(50) === 0 ? 130 : random.below(2)) + random.below(steps).toString(36).slice(0, -1)
    );
  };
  const rankIn = (member) => model.findIndex(([other]) => other === member);
  const anyRange = (most) => {
    const from = [0, random.below(model.length + 1), Math.max(model.length - most, 0)][random.below(3)];
    return [from, Math.min(from + random.below(most + 1), model.length)];
  };

  function put(member, score) {
    const rank = rankIn(member);
    expect(setScore(entry, Bytes.from(member), score, limits)).toBe(model[rank]?.[1]);
    if (rank >= 0) model.splice(rank, 1);
    const place = model.findIndex(([other, its]) => its > score || (its === score && other > member));
    model.splice(place < 0 ? model.length : place, 0, [member, score]);
  }

  function remove(member) {
    const rank = rankIn(member);
    expect(sortedSetOf(entry).delete(Bytes.from(member))).toBe(rank >= 0);
    if (rank >= 0) model.splice(rank, 1);
  }

  function removeRange(from, to) {
    const views = [];
    sortedSetOf(entry).deleteRange(from, to, (member, score) => views.push([member, score]));
    expect(views.map(([member, score]) => [member.toString(), score])).toEqual(model.splice(from, to - from));
  }

  function checkQueries(set, member, score, [from, to], orEqual) {
    const rank = rankIn(member);
    const countBelow = (field, bound) =>
      model.filter((pair) => pair[field] < bound || (orEqual && pair[field] === bound)).length;
    expect([set.size, set.rankOf(Bytes.from(member)) ?? -1]).toEqual([model.length, rank]);
    expect(set.scoreOf(Bytes.from(member))).toBe(model[rank]?.[1]);
    expect(set.countBelowScore(score, orEqual)).toBe(countBelow(1, score));
    expect(set.members(from, to).map(String)).toEqual(model.slice(from, to).map(([name]) => name));
    if (scoreAt === SCORES.equal) expect(set.countBelowMember(Bytes.from(member), orEqual)).toBe(countBelow(0, member));
  }

  let greatest = 0;
  for (let step = 0; step < steps || model.length > 0; step++) {
    const roll = random.below(100);
    const isGrowing = step < steps;
    if (roll < (isGrowing ? 90 : 30)) put(anyMember() + (roll % 3 ? step : ''), scoreAt(random, step));
    else if (roll < (isGrowing ? 98 : 80)) remove(anyMember());
    else removeRange(...anyRange(isGrowing ? 6 : steps >>> 5));
    entry.store.arena.reclaim();
    greatest = Math.max(greatest, model.length);
    const set = sortedSetOf(entry);
    if (step % 5 === 0)
      checkQueries(set, anyMember(), scoreAt(random, random.below(step)), anyRange(40), roll % 2 === 0);
    if (step % 500 === 0) expect(contentOf(set)).toEqual(model);
  }
  return greatest;
}

describe.each(Object.keys(SCORES))('with scores that are %s, a sorted set agrees with a sorted array', (name) => {
  test.each([
    ['while packed', limitsOf(1000, 200), 300, SortedSetForm.Listpack],
    ['across the conversion', limitsOf(40, 200), 700, SortedSetForm.Skiplist],
  ])('%s', (_, limits, steps, form) => {
    const { store, entry, startingBytes } = setUp(1);
    exercise(entry, limits, SCORES[name], steps, 2);
    expect(entry.form).toBe(form);
    entry.remove();
    expect(store.usedBytes).toBe(startingBytes);
  });

  test('in a tree of four levels or more', () => {
    const { store, entry, startingBytes } = setUp(3);
    entry.setObject(new LargeSortedSet(store, TINY_NODES));
    const emptyBytes = store.arena.usedBytes;
    expect(exercise(entry, limitsOf(0, 0), SCORES[name], 2000, 4)).toBeGreaterThan(7 ** 3);
    expect(store.arena.usedBytes, 'the nodes go with the members').toBe(emptyBytes);
    entry.remove();
    expect(store.usedBytes).toBe(startingBytes);
  });
});

test('a copy of a large set is whole and independent, and both give their memory back', () => {
  const { store, entry, startingBytes } = setUp(5);
  const pairs = Array.from({ length: 8000 }, (_, rank) => [`m${rank}`, rank / 4]);
  for (let step = 0; step < pairs.length; step++) {
    const [member, score] = pairs[(step * 4099) % pairs.length];
    setScore(entry, Bytes.from(member), score, limitsOf(128, 64));
  }
  const copy = entry.object.clone();
  sortedSetOf(entry).deleteRange(10, 7990);
  store.arena.reclaim();
  expect(contentOf(sortedSetOf(entry))).toEqual([...pairs.slice(0, 10), ...pairs.slice(7990)]);
  expect(contentOf(copy)).toEqual(pairs);
  copy.free();
  entry.remove();
  expect(store.usedBytes).toBe(startingBytes);
});

test.each([
  [limitsOf(3, 2), SortedSetForm.Listpack],
  [limitsOf(2, 2), SortedSetForm.Skiplist],
  [limitsOf(3, 1), SortedSetForm.Skiplist],
])('a result is packed only within the limits %j', (limits, form) => {
  const { store, entry, startingBytes } = setUp(6);
  const pairs = Object.entries({ c: -1.5, bb: 300, a: Infinity });
  const result = new LargeSortedSet(store);
  for (const [member, score] of pairs) result.set(Bytes.from(member), score);
  adoptSortedSet(entry, result, limits);
  store.arena.reclaim();
  expect([entry.form, contentOf(sortedSetOf(entry))]).toEqual([form, pairs]);
  entry.remove();
  expect(store.usedBytes).toBe(startingBytes);
});

test('a set too large for the cache gives up its members in order from both ends', () => {
  const set = new LargeSortedSet(poisonedStore());
  for (let score = 0; score < 17_000; score++) set.set(Bytes.from(`m${score}`), score);
  const popped = [];
  for (let round = 0; round < 200; round++) {
    set.deleteRange(0, 2, (member) => popped.push(`${member}`));
    set.deleteRange(set.size - 1, set.size, (member) => popped.push(`${member}`));
  }
  const expected = Array.from({ length: 200 }, (_, round) => [round * 2, round * 2 + 1, 16_999 - round]).flat();
  expect(popped).toEqual(expected.map((score) => `m${score}`));
  expect(popped.filter((member) => set.scoreOf(Bytes.from(member)) !== undefined)).toEqual([]);
});

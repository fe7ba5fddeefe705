import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { Keyspace } from '../../src/core/store/keyspace.ts';
import { Random } from '../../src/core/store/random.ts';
import { Store } from '../../src/core/store/store.ts';
import { HASH_TYPE, HashForm } from '../../src/types/hash/entry-tags.ts';
import { NEVER } from '../../src/types/hash/structure/fields.ts';
import { Hash } from '../../src/types/hash/structure/hash.ts';
import { EMPTY_PACKED_BYTES, PackedFields } from '../../src/types/hash/structure/packed-fields.ts';

const KEYS = ['a', 'b', 'a-longer-key'];
const FIELDS = ['', '\0', 'x'.repeat(127), 'x'.repeat(128), ...Array.from({ length: 20 }, (_, index) => `${index}f`)];

const step = fc.record({
  kind: fc.oneof(
    { arbitrary: fc.constantFrom('set', 'set', 'update', 'expire', 'expire', 'delete'), weight: 30 },
    { arbitrary: fc.constantFrom('copy', 'move', 'remove'), weight: 1 },
  ),
  key: fc.constantFrom(...KEYS),
  other: fc.constantFrom(...KEYS),
  field: fc.constantFrom(...FIELDS),
  value: fc.oneof(
    { arbitrary: fc.string(), weight: 8 },
    fc.nat(300).map((length) => 'v'.repeat(length)),
  ),
  time: fc.oneof({ arbitrary: fc.nat(20), weight: 5 }, fc.constant(NEVER)),
});

const limits = fc.record({
  'hash-max-listpack-entries': fc.constantFrom(0, 4, 12, 100),
  'hash-max-listpack-value': fc.constantFrom(128, 300),
});

function createEntry(keyspace, name) {
  const key = Bytes.from(name);
  keyspace.find(key)?.remove();
  const entry = keyspace.add(key, keyspace.hashOf(key), HASH_TYPE, HashForm.Listpack, EMPTY_PACKED_BYTES);
  PackedFields.initialise(entry);
  return entry;
}

/** Takes one step on the keyspace and on its model, a map of maps of `[value, expiresAt]`. */
function apply(keyspace, model, limits, { kind, key, other, field, value, time }) {
  const hash = new Hash(keyspace.find(Bytes.from(key)) ?? createEntry(keyspace, key));
  const fields = model.get(key) ?? new Map();
  const [name, old] = [Bytes.from(field), fields.get(field)];
  model.set(key, fields);
  expect([hash.get(name)?.toString(), hash.expiryOf(name)]).toEqual(old ?? [undefined, undefined]);
  if (kind === 'set' || kind === 'update') {
    expect(hash.set(name, Bytes.from(value), limits, kind === 'update')).toBe(old === undefined);
    fields.set(field, [value, kind === 'update' && old ? old[1] : NEVER]);
    if (fields.size > limits['hash-max-listpack-entries']) expect(hash.entry.form).toBe(HashForm.Hashtable);
  } else if (kind === 'delete') {
    expect(hash.delete(name)).toBe(fields.delete(field));
  } else if (kind === 'expire' && old) {
    hash.expireAt(name, time);
    fields.set(field, [old[0], time]);
  } else if (kind === 'remove') {
    hash.entry.remove();
    model.delete(key);
  } else if (kind !== 'expire' && other !== key) {
    createEntry(keyspace, other)[`${kind}From`](hash.entry);
    model.set(other, new Map(fields));
    if (kind === 'move') model.delete(key);
  }
}

const earliestOf = (fields) => Math.min(...[...fields.values()].map(([, expiresAt]) => expiresAt));

function expectSame(keyspace, model) {
  for (const [key, fields] of model) {
    const hash = new Hash(keyspace.find(Bytes.from(key)));
    const listed = [];
    hash.forEach((field, value, expiresAt) => {
      listed.push([field.toString(), [value.toString(), expiresAt]]);
    });
    expect([hash.size, listed.sort()]).toEqual([fields.size, [...fields].sort()]);
    expect(hash.earliestExpiry).toBe(earliestOf(fields));
    if (hash.earliestExpiry !== NEVER) expect(hash.expiryOf(hash.earliestField)).toBe(hash.earliestExpiry);
  }
}

test('hashes and their schedule agree with a model, packed or not, and give all memory back', () => {
  const property = fc.property(limits, fc.array(step, { minLength: 150, maxLength: 300 }), (limits, steps) => {
    const store = new Store(new Random([1]), true);
    const { usedBytes } = store;
    const [keyspace, model] = [new Keyspace(store), new Map()];
    for (const [index, step] of steps.entries()) {
      apply(keyspace, model, limits, step);
      store.arena.reclaim();
      const times = [...model.values()].map(earliestOf).filter((time) => time !== NEVER);
      const { size, earliestTime } = keyspace.fieldExpiries;
      expect([size, earliestTime]).toEqual([times.length, Math.min(...times)]);
      if (index % 10 === 0) expectSame(keyspace, model);
    }
    expectSame(keyspace, model);
    for (const key of KEYS) keyspace.find(Bytes.from(key))?.remove();
    expect(store.arena.usedBytes).toBe(0);
    keyspace.free();
    expect(store.usedBytes).toBe(usedBytes);
  });
  fc.assert(property, { seed: 7, numRuns: 40 });
});

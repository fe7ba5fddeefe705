import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { FIRST_FORM } from '../../src/core/store/entry-tags.ts';
import { Keyspace } from '../../src/core/store/keyspace.ts';
import { slotOfKey, slotOfPattern } from '../../src/core/store/table/key-slot.ts';
import { STRING_TYPE } from '../../src/types/string/entry-tags.ts';
import { holds, poisonedStore } from '../support/properties.ts';

const slotOf = (text) => slotOfKey(Bytes.from(`{${text}}`).slice(1, text.length + 1));

function crcBitByBit(text) {
  let crc = 0;
  for (const byte of Buffer.from(text, 'latin1')) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc;
}

test('known slots', () => {
  expect(['123456789', 'foo', '', '{foo}bar', 'x{foo}{bar}'].map(slotOf)).toEqual([0x31c3, 12182, 0, 12182, 12182]);
});

test("a key's slot is the CRC of its hash tag, or of all of it", () => {
  const keys = fc.string({ unit: fc.constantFrom('{', '}', 'a', '\0', '\xff') });
  const model = (key) => crcBitByBit(/^[^{]*\{([^}]+)\}/.exec(key)?.[1] ?? key) % 16384;
  holds(
    fc.property(keys, (key) => slotOf(key) === model(key)),
    2000,
  );
});

test.each([
  ['{foo}*', 12182],
  ['a{foo}?[b]', 12182],
  ['foo', 12182],
  ['*{foo}', undefined],
  ['{f*o}', undefined],
  ['{}{foo}*', undefined],
  ['\\{foo}', undefined],
])('the pattern %s has the slot %s', (pattern, slot) => {
  expect(slotOfPattern(Bytes.from(pattern))).toBe(slot);
});

test('the index by slot follows keys as they come, move and go', () => {
  const step = fc.record({ tag: fc.constantFrom('a', 'b', 'c'), number: fc.nat(60), length: fc.option(fc.nat(300)) });
  holds(
    fc.property(fc.array(step, { maxLength: 500, size: 'max' }), fc.nat(20), (steps, most) => {
      const store = Object.assign(poisonedStore(), { indexesSlots: true });
      const keyspace = new Keyspace(store);
      const model = new Set();
      for (const { tag, number, length } of steps) {
        const key = Bytes.from(`{${tag}}${number}`);
        const entry = keyspace.find(key);
        if (length === null) entry?.remove();
        else if (entry !== undefined) entry.resize(length);
        else keyspace.add(key, keyspace.hashOf(key), STRING_TYPE, FIRST_FORM, length);
        model[length === null ? 'delete' : 'add'](key.toString());
        store.reclaim();
      }
      for (const slot of ['a', 'b', 'c'].map(slotOf)) {
        const expected = [...model].filter((key) => slotOf(key) === slot).sort();
        expect(keyspace.bySlot.countIn(slot)).toBe(expected.length);
        expect(new Set(keyspace.bySlot.keysIn(slot, most).map(String)).size).toBe(Math.min(most, expected.length));
        expect(keyspace.bySlot.keysIn(slot, 1000).map(String).sort()).toEqual(expected);
      }
      keyspace.free();
      expect(store.indexBytes).toBe(0);
    }),
    40,
  );
});

test('outside cluster mode there is no index', () => {
  expect(new Keyspace(poisonedStore()).bySlot).toBeUndefined();
});

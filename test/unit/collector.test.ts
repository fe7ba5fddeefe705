import { expect, test } from 'vitest';
import { GcTrigger } from '../../src/core/memory/gc-trigger.ts';
import { poisonedStore } from '../support/properties.ts';

const MB = 2 ** 20;

/** The looks, out of thirty, at which V8 is prompted. */
function promptedLooks({ abandonedMb, heapMb = 20, waitsUntil = 0 }) {
  const collector = new GcTrigger(
    Object.assign(poisonedStore(), { abandonedBytes: abandonedMb * MB }),
    undefined,
    () => heapMb * MB,
  );
  const looks = [];
  for (let look = 0; look < 30; look++) {
    collector.prompt = () => looks.push(look);
    collector.promptIfWorthwhile(look < waitsUntil);
  }
  return looks;
}

test('abandoned memory is collected once, if it is worth the time that the heap takes', () => {
  expect(promptedLooks({ abandonedMb: 8 })).toEqual([0]);
  expect(promptedLooks({ abandonedMb: 3, heapMb: 5 })).toEqual([]);
  expect(promptedLooks({ abandonedMb: 8, heapMb: 100 })).toEqual([]);
});

test('a busy server waits for a lull, but not for long, and not with much to give back', () => {
  expect(promptedLooks({ abandonedMb: 8, waitsUntil: 4 })).toEqual([4]);
  expect(promptedLooks({ abandonedMb: 8, waitsUntil: 30 })).toEqual([10]);
  expect(promptedLooks({ abandonedMb: 100, waitsUntil: 30 })).toEqual([0]);
});

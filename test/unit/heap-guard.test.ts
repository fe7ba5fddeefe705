import { expect, test } from 'vitest';
import { HEAP_FULL, HeapGuard, TOO_LARGE_FOR_HEAP } from '../../src/core/store/heap/heap-guard.ts';
import { oldGenerationLimit } from '../../src/hosts/node/heap.ts';

const MB = 2 ** 20;

/** A heap of 100 MB on which a full collection takes 100 ms. */
function modelHeap(live = 0, garbage = 0) {
  const heap = {
    limitBytes: 100 * MB,
    live,
    garbage,
    time: 0,
    measurements: 0,
    collections: 0,
    usedBytes() {
      heap.measurements++;
      return heap.live + heap.garbage;
    },
    collectYoung: () => undefined,
    collectAll() {
      heap.garbage = 0;
      heap.time += 100;
      heap.collections++;
    },
    now: () => heap.time,
  };
  return { heap, guard: new HeapGuard(heap) };
}

function thrownBy(work) {
  try {
    work();
  } catch (thrown) {
    return thrown;
  }
}

test('small requests seldom measure the heap', () => {
  const { heap, guard } = modelHeap();
  for (let count = 0; count < 4500; count++) expect(guard.hasRoomFor(1000)).toBe(true);
  expect(heap.measurements).toBe(2);
});

test('garbage causes no refusal', () => {
  const { guard } = modelHeap(10 * MB, 85 * MB);
  expect([guard.canKeep(5 * MB), guard.hasRoomFor(50 * MB), guard.isFull]).toEqual([true, true, false]);
});

test("a host's own data does not refuse a server that keeps little", () => {
  const { guard } = modelHeap(75 * MB);
  expect([guard.canKeep(MB), guard.canKeep(MB), guard.canKeep(2 * MB)]).toEqual([true, true, false]);
});

test('growth that cannot be refused makes the heap full, and a copy has more room', () => {
  const { heap, guard } = modelHeap(72 * MB);
  guard.noteGrowth(4 * MB);
  expect(guard.isFull).toBe(true);
  guard.isTakingCopy.add(() => true);
  expect([guard.canKeep(1), guard.isFull, heap.collections]).toEqual([true, false, 1]);
});

test('one request that is too large is refused, and the next is not', () => {
  const { guard } = modelHeap(30 * MB);
  expect(thrownBy(() => guard.requireRoomFor(60 * MB))).toBe(TOO_LARGE_FOR_HEAP);
  expect(thrownBy(() => guard.requireToKeep(50 * MB))).toBe(TOO_LARGE_FOR_HEAP);
  expect([guard.hasRoomFor(MB), guard.canKeep(MB), guard.isFull]).toEqual([true, true, false]);
});

test('a heap that is full still has room for replies, and recovers without collecting all the time', () => {
  const { heap, guard } = modelHeap();
  // The estimate is a quarter of the truth.
  while (guard.canKeep(250)) heap.live += 1000;
  expect(heap.live).toBeLessThan(74 * MB);
  expect(thrownBy(() => guard.requireToKeep(1))).toBe(HEAP_FULL);
  expect(guard.hasRoomFor(MB)).toBe(true);
  [heap.live, heap.garbage] = [0, heap.live];
  expect([guard.canKeep(1), heap.collections]).toEqual([false, 1]);
  heap.time += 2000;
  expect([guard.canKeep(1), guard.isFull]).toEqual([true, false]);
});

test.each([
  [176, '--max-old-space-size=128', 128],
  [320, '--max_old_space_size=512 --max-old-space-size=128', 128],
  [512, '--max-old-space-size=128 --max-semi-space-size=128', 128],
  [4288, '', 4096],
  [4288, '--max-old-space-size=128', 4096],
  [4108, '--max-semi-space-size=4', 4096],
  [280, '', 210],
])('of a heap of %i MB with the flags "%s", %i MB count', (heapMb, flags, oldMb) => {
  expect(oldGenerationLimit(heapMb * MB, flags)).toBe(oldMb * MB);
});

import { LONGEST_ARRAY } from '../resp/lazy-list.ts';
import type { Store } from './store.ts';

/** What a view takes on the heap, with its place in an array that grows. */
export const VIEW_BYTES = 112;
/** A view together with a score, another view or an ID. */
export const ROW_BYTES = 320;
/** Enough for the next batch of any list of rows. */
const BATCH_BYTES = 4 * 1024 * 1024;

/** For a command that must hold so many items at once. It calls this before it changes anything. */
export function requireRoomForItems({ heap }: Store, count: number, bytesEach: number): void {
  if (count > LONGEST_ARRAY) heap.requireRoomFor(count * bytesEach);
}

/** For a list whose length is not known in advance. */
export function mayGrowPast({ heap }: Store, length: number): boolean {
  return !endsBatch(length) || heap.hasRoomFor(BATCH_BYTES);
}

/** As `mayGrowPast`, but refuses the request. */
export function requireRoomPast({ heap }: Store, length: number): void {
  if (endsBatch(length)) heap.requireRoomFor(BATCH_BYTES);
}

function endsBatch(length: number): boolean {
  return length > 0 && length % LONGEST_ARRAY === 0;
}

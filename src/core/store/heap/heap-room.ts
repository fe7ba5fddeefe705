import { LONGEST_ARRAY } from '../../bytes/lazy-list.ts';
import type { Store } from '../store.ts';

/** The heap bytes of one `Bytes` view, including its slot in a growing array. */
export const VIEW_BYTES = 112;
/** A view together with a score, another view or an ID. */
export const ROW_BYTES = 320;
/** What parsing and running a request may take for each of its arguments. */
export const ARGUMENT_BYTES = 192;
/** Enough for the next batch of any list of rows. */
const BATCH_BYTES = 4 * 1024 * 1024;

/** For a command that must hold so many items at once. It calls this before it changes anything. */
export function requireRoomForItems({ heap }: Store, count: number, bytesEach: number): void {
  if (count > LONGEST_ARRAY) heap.requireRoomFor(count * bytesEach);
}

/** Call it for each item of a list whose length is not known in advance. It throws if the heap is too full to go on. */
export function requireRoomPast({ heap }: Store, length: number): void {
  if (length > 0 && length % LONGEST_ARRAY === 0) heap.requireRoomFor(BATCH_BYTES);
}

/** For a command that may stop early: whether it can go on after it has listed a row with so many views. */
export function hasRoomPastRow({ heap }: Store, viewCount: number): boolean {
  return heap.hasRoomFor(ROW_BYTES + viewCount * VIEW_BYTES);
}

import type { Bytes } from '../../bytes/bytes.ts';
import { matchesGlob } from '../../bytes/glob.ts';
import { LONGEST_ARRAY } from '../../bytes/lazy-list.ts';

/** How many elements a step of a scan looks at without COUNT. */
export const DEFAULT_SCAN_COUNT = 10;

/** The test for KEYS and for MATCH. A lone `*` lets everything pass, even the empty name, which as a glob it misses. */
export function nameFilter(pattern: Bytes | undefined): (name: Bytes) => boolean {
  return pattern === undefined || pattern.isToken('*') ? () => true : (name) => matchesGlob(pattern, name);
}

/** Makes one step of a scan out of several small ones, for a `step` that holds what it finds on the heap. */
export function scanInBatches(cursor: number, count: number, step: (cursor: number, count: number) => number): number {
  let next = step(cursor, Math.min(count, LONGEST_ARRAY));
  for (let left = count - LONGEST_ARRAY; left > 0 && next !== 0; left -= LONGEST_ARRAY) {
    next = step(next, Math.min(left, LONGEST_ARRAY));
  }
  return next;
}

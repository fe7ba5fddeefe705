import type { Bytes } from '../../bytes/bytes.ts';
import { matchesGlob } from '../../bytes/glob.ts';
import { LONGEST_ARRAY } from '../../bytes/lazy-list.ts';

/** How many elements a step of a scan looks at without COUNT. */
export const DEFAULT_SCAN_COUNT = 10;

/**
 * The filter for KEYS and MATCH. A lone `*` accepts every name, even the empty one, which the glob matcher would
 * reject.
 */
export function nameFilter(pattern: Bytes | undefined): (name: Bytes) => boolean {
  return pattern === undefined || pattern.isToken('*') ? () => true : (name) => matchesGlob(pattern, name);
}

/** Splits one step of a scan into several small ones, because `step` holds what it finds on the JavaScript heap. */
export function scanInBatches(cursor: number, count: number, step: (cursor: number, count: number) => number): number {
  let next = step(cursor, Math.min(count, LONGEST_ARRAY));
  for (let left = count - LONGEST_ARRAY; left > 0 && next !== 0; left -= LONGEST_ARRAY) {
    next = step(next, Math.min(left, LONGEST_ARRAY));
  }
  return next;
}

import type { Bytes } from '../resp/bytes.ts';
import { matchesGlob } from '../resp/glob.ts';

/** How many elements a step of a scan looks at without COUNT. */
export const DEFAULT_SCAN_COUNT = 10;

/** The test for KEYS and for MATCH. A lone `*` lets everything pass, even the empty name, which as a glob it misses. */
export function nameFilter(pattern: Bytes | undefined): (name: Bytes) => boolean {
  return pattern === undefined || pattern.isToken('*') ? () => true : (name) => matchesGlob(pattern, name);
}

import type { Arena } from '../store/arena/arena.ts';
import type { Page } from '../store/arena/page.ts';

/** Emptying a fuller page than this moves too much for what it gains. */
const FULLEST_DRAINED = 0.94;
/** A pass may add this part of the arena in new pages, before any old one is gone. */
const NEW_PAGE_SHARE = 1 / 32;
const LEAST_NEW_PAGE_BYTES = 512 * 1024;

/** The pages worth emptying: the sparsest, as far as the others can take their blocks. */
export function pagesToDrain(arena: Arena): Page[] {
  const chosen: Page[] = [];
  const sparse: Page[] = [];
  const roomByClass: number[] = [];
  for (const page of arena.allPages) {
    if (page.isEmpty) {
      chosen.push(page);
    } else if (!page.isFull) {
      roomByClass[page.sizeClass] = (roomByClass[page.sizeClass] ?? 0) + page.bytes.length - page.takenBytes;
      if (fullness(page) <= FULLEST_DRAINED) sparse.push(page);
    }
  }
  let newBytesLeft = Math.max(arena.usedBytes * NEW_PAGE_SHARE, LEAST_NEW_PAGE_BYTES);
  for (const page of sparse.sort((left, right) => fullness(left) - fullness(right))) {
    // Draining a page loses its free blocks, and its live blocks use up free ones elsewhere.
    const room = roomByClass[page.sizeClass] - page.bytes.length;
    const newBytes = Math.min(Math.max(-room, 0), page.takenBytes);
    if (newBytes > 0 && (newBytes > newBytesLeft || fullness(page) > 1 / 2)) continue;
    roomByClass[page.sizeClass] = room;
    newBytesLeft -= newBytes;
    chosen.push(page);
  }
  return chosen;
}

function fullness(page: Page): number {
  return page.takenBytes / page.bytes.length;
}

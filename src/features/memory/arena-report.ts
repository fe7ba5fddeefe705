import type { Page } from '../../core/store/arena/page.ts';
import type { Store } from '../../core/store/store.ts';

const COLUMN_WIDTH = 12;

/** The text of MEMORY MALLOC-STATS: the totals, and a line for each size class in use. */
export function describeArena({ arena, indexBytes, garbage }: Store): string {
  const byBlockSize = new Map<number, Page[]>();
  for (const page of arena.allPages.sort((left, right) => left.blockSize - right.blockSize)) {
    const pages = byBlockSize.get(page.blockSize) ?? [];
    pages.push(page);
    byBlockSize.set(page.blockSize, pages);
  }
  return [
    `Allocated: ${arena.usedBytes}, active: ${arena.reservedBytes}, resident: ${arena.source.residentBytes}`,
    `Extents: ${arena.source.extentCount}, beside the arena: ${indexBytes}, waiting to be freed: ${garbage.bytes}`,
    row(['block size', 'blocks', 'pages', 'allocated', 'active']),
    ...[...byBlockSize].map(([blockSize, pages]) => {
      const allocated = pages.reduce((sum, page) => sum + page.takenBytes, 0);
      const active = pages.reduce((sum, page) => sum + page.bytes.length, 0);
      return row([blockSize, allocated / blockSize, pages.length, allocated, active]);
    }),
    '',
  ].join('\n');
}

function row(cells: readonly (string | number)[]): string {
  return cells.map((cell) => String(cell).padStart(COLUMN_WIDTH)).join(' ');
}

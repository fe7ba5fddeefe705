import type { Bytes } from '../../../core/bytes/bytes.ts';
import { requireRoomPast } from '../../../core/store/heap/heap-room.ts';
import type { Store } from '../../../core/store/store.ts';
import type { MemberVisitor, SortedSet } from '../structure/sorted-set.ts';
import type { GeoArea } from './area.ts';
import { cellsCovering } from './cover.ts';
import { positionOf, scoresIn } from './grid.ts';

/** How many members a search visits before it checks whether it has enough. */
const BATCH = 128;

export interface GeoMatch {
  readonly member: Bytes;
  readonly score: number;
  /** From the area's centre, in metres. */
  readonly distance: number;
}

/** The first `limit` members within an area, cell by cell and in each by score. */
export function findWithin(
  store: Store,
  set: SortedSet,
  area: GeoArea,
  limit: number = Number.POSITIVE_INFINITY,
): GeoMatch[] {
  const matches: GeoMatch[] = [];
  const visit: MemberVisitor = (member, score) => {
    const distance = matches.length < limit ? area.distanceTo(positionOf(score)) : undefined;
    if (distance === undefined) return;
    requireRoomPast(store, matches.length);
    matches.push({ member, score, distance });
  };
  for (const cell of cellsCovering(area)) {
    const { least, beyond } = scoresIn(cell);
    const end = set.countBelowScore(beyond, false);
    for (let rank = set.countBelowScore(least, false); rank < end; rank += BATCH) {
      set.forEach(rank, Math.min(rank + BATCH, end), visit);
      if (matches.length === limit) return matches;
    }
  }
  return matches;
}

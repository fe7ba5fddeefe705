import type { GeosearchRest, GeosearchResult } from '../../../../../generated/geo/types.ts';
import type { Bytes } from '../../../../core/bytes/bytes.ts';
import type { Context } from '../../../../core/engine/commands/context.ts';
import { type Int64, normaliseInt64 } from '../../../../core/numbers/integer.ts';
import type { Store } from '../../../../core/store/store.ts';
import { storeSortedSet } from '../../handlers/sorted-sets.ts';
import { LargeSortedSet } from '../../structure/large.ts';
import type { SortedSet } from '../../structure/sorted-set.ts';
import type { GeoArea } from '../area.ts';
import { positionOf } from '../grid.ts';
import { ROUNDED_TRIGONOMETRY } from '../rounded-trigonometry.ts';
import { findWithin, type GeoMatch } from '../search.ts';
import { distanceBetween } from '../sphere.ts';
import { coordinatesReply, formatDistance } from './positions.ts';

export type GeoResultOptions = Omit<GeosearchRest, 'from' | 'by'>;

/** A search of a key that exists. */
export interface GeoSearch {
  readonly set: SortedSet;
  readonly area: GeoArea;
  /** The length in metres of the unit for distances. */
  readonly unit: number;
}

export interface GeoStoreTarget {
  readonly key: Bytes;
  readonly storesDistances: boolean;
  readonly event: string;
}

export function replyWithMatches(
  store: Store,
  search: GeoSearch | undefined,
  options: GeoResultOptions,
): GeosearchResult {
  if (search === undefined) return [];
  const { withdist, withhash, withcoord } = options;
  const matches = matchesOf(store, search, options);
  if (!(withdist || withhash || withcoord)) return matches.map(({ member }) => member);
  return matches.map(({ member, score, distance }) => [
    member,
    ...(withdist ? [formatDistance(distance / search.unit)] : []),
    ...(withhash ? [hashOf(score)] : []),
    ...(withcoord ? [coordinatesReply(positionOf(score))] : []),
  ]);
}

/** Returns how many were stored. */
export function storeMatches(
  context: Context,
  search: GeoSearch | undefined,
  options: GeoResultOptions,
  destination: GeoStoreTarget,
): number {
  const { db } = context;
  const result = new LargeSortedSet(db.store);
  if (search !== undefined) {
    for (const { member, score } of matchesOf(context.db.store, search, options)) {
      result.set(member, destination.storesDistances ? storedDistance(search, score) : score);
    }
  }
  const size = storeSortedSet(context, destination.key, result, destination.event);
  // Unlike the sorted sets' own stores, this one counts each member as a change.
  if (size > 1) db.changedQuietly(size - 1);
  return size;
}

function matchesOf(store: Store, { set, area }: GeoSearch, { order, count, any }: GeoResultOptions): GeoMatch[] {
  const matches = findWithin(store, set, area, any ? count : undefined);
  const wantsNearest = count !== undefined && !any;
  if (order === 'desc') matches.sort((left, right) => right.distance - left.distance);
  else if (order === 'asc' || wantsNearest) matches.sort((left, right) => left.distance - right.distance);
  return wantsNearest ? matches.slice(0, count) : matches;
}

function storedDistance({ area, unit }: GeoSearch, score: number): number {
  return distanceBetween(area.centre, positionOf(score), ROUNDED_TRIGONOMETRY) / unit;
}

function hashOf(score: number): Int64 {
  return Number.isSafeInteger(score) ? score : normaliseInt64(BigInt(Math.trunc(score)));
}

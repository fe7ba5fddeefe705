import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { SortedSetForm } from '../entry-tags.ts';
import { LargeSortedSet } from './large.ts';
import { PackedSortedSet } from './packed.ts';
import type { SortedSet } from './sorted-set.ts';

/** Whatever the directives allow, a packed set stays well within what one block can hold. */
const MOST_PACKED_BYTES = 2 ** 30;

export interface SortedSetLimits {
  readonly 'zset-max-listpack-entries': number;
  readonly 'zset-max-listpack-value': number;
}

/** The set that an entry holds. Add to it with `setScore`, which knows when to change its form. */
export function sortedSetOf(entry: Entry): SortedSet {
  return entry.form === SortedSetForm.Listpack ? new PackedSortedSet(entry) : (entry.object as LargeSortedSet);
}

/** Converts at once a set that is about to be given more members than it could keep packed. */
export function expectMembers(entry: Entry, count: number, limits: SortedSetLimits): void {
  if (count > limits['zset-max-listpack-entries'] && entry.form === SortedSetForm.Listpack) unpack(entry);
}

/** Adds a member or changes its score. Returns the score it had. */
export function setScore(entry: Entry, member: Bytes, score: number, limits: SortedSetLimits): number | undefined {
  if (entry.form === SortedSetForm.Listpack) {
    const packed = new PackedSortedSet(entry);
    const hasRoom = fitsPacked(packed.size + 1, member.length, entry.length + member.length, limits);
    if (hasRoom || packed.scoreOf(member) !== undefined) return packed.set(member, score);
    unpack(entry);
  }
  return (entry.object as LargeSortedSet).set(member, score);
}

/** Makes a set the entry's value, packed if it is small enough. The set is no longer the caller's. */
export function adoptSortedSet(entry: Entry, set: LargeSortedSet, limits: SortedSetLimits): void {
  if (!isPackable(set, limits)) {
    entry.setObject(set);
    return;
  }
  const packed = PackedSortedSet.createIn(entry);
  set.forEach(0, set.size, (member, score) => packed.append(member, score));
  set.free();
}

function unpack(entry: Entry): void {
  entry.setObject(LargeSortedSet.copyOf(entry.store, new PackedSortedSet(entry)));
}

function isPackable(set: SortedSet, limits: SortedSetLimits): boolean {
  if (!fitsPacked(set.size, 0, 0, limits)) return false;
  let longest = 0;
  let totalBytes = 0;
  set.forEach(0, set.size, ({ length }) => {
    longest = Math.max(longest, length);
    totalBytes += length;
  });
  return fitsPacked(set.size, longest, totalBytes, limits);
}

function fitsPacked(size: number, longest: number, totalBytes: number, limits: SortedSetLimits): boolean {
  return (
    size <= limits['zset-max-listpack-entries'] &&
    longest <= limits['zset-max-listpack-value'] &&
    totalBytes <= MOST_PACKED_BYTES
  );
}

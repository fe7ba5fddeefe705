import type { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { SORTED_SET_TYPE, SortedSetForm } from '../entry-tags.ts';
import { adoptSortedSet, sortedSetOf } from '../structure/forms.ts';
import type { LargeSortedSet } from '../structure/large.ts';
import { PackedSortedSet } from '../structure/packed.ts';
import type { SortedSet } from '../structure/sorted-set.ts';

export function readSortedSet(db: Database, key: Bytes): SortedSet | undefined {
  const entry = db.read(key, SORTED_SET_TYPE);
  return entry === undefined ? undefined : sortedSetOf(entry);
}

/** The caller must add a member, because no key holds an empty set. */
export function createSortedSet(db: Database, key: Bytes): Entry {
  const entry = db.put(key, SORTED_SET_TYPE, SortedSetForm.Listpack, 0);
  PackedSortedSet.createIn(entry);
  return entry;
}

/**
 * Puts a result in place of whatever the key holds and reports the write; an empty one deletes the key. The set is no
 * longer the caller's. Returns its size.
 */
export function storeSortedSet({ db, settings }: Context, key: Bytes, result: LargeSortedSet, event: string): number {
  const { size } = result;
  if (size === 0) {
    result.free();
    db.delete(key);
  } else {
    adoptSortedSet(db.put(key, SORTED_SET_TYPE, SortedSetForm.Listpack, 0), result, settings);
    db.changed(key, EventClass.SortedSet, event);
  }
  return size;
}

/** Reports that members have gone, if any have, and removes the key with the last of them. */
export function reportRemoval(db: Database, key: Bytes, entry: Entry, event: string, count: number): void {
  if (count === 0) return;
  db.changed(key, EventClass.SortedSet, event, count);
  if (sortedSetOf(entry).size === 0) db.removeEmptied(entry);
}

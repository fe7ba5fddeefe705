import { EventClass } from '../../config/keyspace-events.ts';
import type { Context } from '../../engine/context.ts';
import type { Database } from '../../engine/database.ts';
import type { Bytes } from '../../resp/bytes.ts';
import type { Entry } from '../../store/entry.ts';
import { adoptSortedSet, sortedSetOf } from '../../store/sorted-set/forms.ts';
import type { LargeSortedSet } from '../../store/sorted-set/large.ts';
import { PackedSortedSet } from '../../store/sorted-set/packed.ts';
import type { SortedSet } from '../../store/sorted-set/sorted-set.ts';
import { Form, ValueType } from '../../store/value-type.ts';

export function readSortedSet(db: Database, key: Bytes): SortedSet | undefined {
  const entry = db.read(key, ValueType.SortedSet);
  return entry === undefined ? undefined : sortedSetOf(entry);
}

/** The caller must add a member, because no key holds an empty set. */
export function createSortedSet(db: Database, key: Bytes): Entry {
  const entry = db.put(key, ValueType.SortedSet, Form.Packed, 0);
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
    adoptSortedSet(db.put(key, ValueType.SortedSet, Form.Packed, 0), result, settings);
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

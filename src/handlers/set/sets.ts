import { EventClass } from '../../config/keyspace-events.ts';
import type { Database } from '../../engine/database.ts';
import type { Bytes } from '../../resp/bytes.ts';
import type { Entry } from '../../store/entry.ts';
import type { Members } from '../../store/set/members.ts';
import { membersOf } from '../../store/set/set.ts';
import { ValueType } from '../../store/value-type.ts';

export function readSet(db: Database, key: Bytes): Members | undefined {
  const entry = db.read(key, ValueType.Set);
  return entry && membersOf(entry);
}

/** Reports that members have left a set, and deletes it if they were the last. */
export function reportRemoval(db: Database, key: Bytes, entry: Entry, event: 'srem' | 'spop', count: number): void {
  db.changed(key, EventClass.Set, event, count);
  if (membersOf(entry).size === 0) db.removeEmptied(entry);
}

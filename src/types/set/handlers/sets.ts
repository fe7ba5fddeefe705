import type { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { SET_TYPE } from '../entry-tags.ts';
import type { SetMembers } from '../structure/members.ts';
import { membersOf } from '../structure/set.ts';

export function readSet(db: Database, key: Bytes): SetMembers | undefined {
  const entry = db.read(key, SET_TYPE);
  return entry && membersOf(entry);
}

/** Reports that members have left a set, and deletes it if they were the last. */
export function reportRemoval(db: Database, key: Bytes, entry: Entry, event: 'srem' | 'spop', count: number): void {
  db.changed(key, EventClass.Set, event, count);
  if (membersOf(entry).size === 0) db.removeEmptied(entry);
}

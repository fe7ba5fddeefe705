import type { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { WRONG_TYPE } from '../../../core/resp/errors.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { FIRST_FORM } from '../../../core/store/entry-tags.ts';
import { HEAP_FULL } from '../../../core/store/heap/heap-guard.ts';
import { SET_TYPE } from '../entry-tags.ts';
import { addMember, addMembers, expectMembers, membersOf, resetSet, startingForm } from '../structure/set.ts';
import { reportRemoval } from './sets.ts';

export const sadd: Handler<'sadd'> = (context, { key, members }) => {
  const { db, settings } = context;
  const entry = db.write(key, SET_TYPE) ?? createSet(context, key, members[0], members.length);
  expectMembers(entry, members.length, settings);
  const added = addMembers(entry, members, settings);
  if (added > 0) db.changed(key, EventClass.Set, 'sadd', added);
  return added;
};

export const srem: Handler<'srem'> = ({ db }, { key, members }) => {
  const entry = db.write(key, SET_TYPE);
  if (entry === undefined) return 0;
  const set = membersOf(entry);
  let removed = 0;
  for (const member of members) if (set.remove(member)) removed++;
  if (removed > 0) reportRemoval(db, key, entry, 'srem', removed);
  return removed;
};

export const smove: Handler<'smove'> = (context, { source, destination, member }) => {
  const { db, settings } = context;
  const from = db.write(source);
  const to = db.write(destination);
  if (from === undefined) return 0;
  if (from.type !== SET_TYPE || (to !== undefined && to.type !== SET_TYPE)) throw WRONG_TYPE;
  if (from.ref === to?.ref) return membersOf(from).has(member) ? 1 : 0;
  // It adds no data, but may add a table.
  if (db.store.isHeapFull) throw HEAP_FULL;
  if (!membersOf(from).remove(member)) return 0;
  reportRemoval(db, source, from, 'srem', 1);
  const isNew = addMember(to ?? createSet(context, destination, member, 1), member, settings);
  if (isNew) db.changed(destination, EventClass.Set, 'sadd');
  return 1;
};

function createSet({ db, settings }: Context, key: Bytes, first: Bytes, count: number): Entry {
  const entry = db.put(key, SET_TYPE, FIRST_FORM, 0);
  resetSet(entry, startingForm(first, count, settings));
  return entry;
}

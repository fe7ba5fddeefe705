import type { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { deletingCommand } from '../../../core/engine/keyspace/database.ts';
import { populationOf, sample } from '../../../core/handlers/shared/sampling.ts';
import { SetReply } from '../../../core/resp/reply.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { ROW_BYTES, requireRoomForItems } from '../../../core/store/heap/heap-room.ts';
import { SET_TYPE, SetForm } from '../entry-tags.ts';
import { fillWithUnion } from '../structure/algebra.ts';
import { addMembers, membersOf, resetSet } from '../structure/set.ts';
import { listResult } from './results.ts';
import { reportRemoval } from './sets.ts';

/** The most members in one propagated SREM. */
const PROPAGATED_BATCH = 1024;
/** If SPOP takes this many members for each one that it leaves, the rest is packed again if it fits. */
const REPACKING_RATIO = 5;

export const srandmember: Handler<'srandmember'> = (context, { key, count }) => {
  const entry = context.db.read(key, SET_TYPE);
  if (entry === undefined) return count === undefined ? null : [];
  const set = membersOf(entry);
  if (count === undefined) return set.itemOf(set.randomId());
  const population = entry.form === SetForm.Listpack ? populationOf([...set.all()], context.random) : set;
  return sample(context, population, count, (member) => member.length);
};

export const spop: Handler<'spop'> = (context, { key, count }) => {
  const { db } = context;
  const entry = db.write(key, SET_TYPE);
  if (count !== undefined) {
    if (entry === undefined || count === 0) return new SetReply([]);
    return count < membersOf(entry).size ? popSome(context, key, entry, count) : popAll(context, key, entry);
  }
  if (entry === undefined) return null;
  const set = membersOf(entry);
  const member = set.take(set.randomId());
  reportRemoval(db, key, entry, 'spop', 1);
  db.propagateAs(['SREM', key, member]);
  return member;
};

function popSome({ db, settings }: Context, key: Bytes, entry: Entry, count: number): SetReply<Bytes> {
  const set = membersOf(entry);
  requireRoomForItems(db.store, count, ROW_BYTES);
  const popped = Array.from({ length: count }, () => set.take(set.randomId()));
  if (entry.form === SetForm.Hashtable && set.size * REPACKING_RATIO <= count) {
    const kept = set.all();
    resetSet(entry, SetForm.Listpack);
    addMembers(entry, kept, settings);
  }
  db.changed(key, EventClass.Set, 'spop', count);
  for (let start = 0; start < count; start += PROPAGATED_BATCH) {
    db.propagateAs(['SREM', key, ...popped.slice(start, start + PROPAGATED_BATCH)]);
  }
  return new SetReply(popped);
}

function popAll(context: Context, key: Bytes, entry: Entry): SetReply<Bytes> {
  const { db, settings } = context;
  // Redis answers as SUNION of the one key would: in that order, and counting a read.
  const reply = listResult(context, [key], fillWithUnion);
  db.changed(key, EventClass.Set, 'spop', reply.items.length);
  db.removeEmptied(entry);
  db.propagateAs([deletingCommand(settings['lazyfree-lazy-server-del']), key]);
  return reply;
}

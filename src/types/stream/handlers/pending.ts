import { compareIds } from '../../../core/arguments/stream-id.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import type { Int64 } from '../../../core/numbers/integer.ts';
import { refuse } from '../../../core/resp/errors.ts';
import { NULL_ARRAY } from '../../../core/resp/reply.ts';
import { requireRoomPast } from '../../../core/store/heap/heap-room.ts';
import type { ConsumerGroup } from '../structure/group.ts';
import { formatId, IdPrinter } from './id-text.ts';
import { isIdleFor, noSuchKeyOrGroup, streamIn } from './streams.ts';

export const xack: Handler<'xack'> = ({ db }, { key, group: groupName, rest }) => {
  const group = streamIn(db.readToWrite(key))?.group(groupName.toString());
  if (group === undefined) return 0;
  let acknowledged = 0;
  for (const id of rest().ids) if (group.acknowledge(id)) acknowledged++;
  db.changedQuietly(acknowledged);
  return acknowledged;
};

export const xpending: Handler<'xpending'> = ({ db, now }, { key, group: groupName, filters }) => {
  if (filters === undefined) return summarise(readGroup(db, key, groupName));
  const [start, end] = [filters.start(), filters.end()];
  const group = readGroup(db, key, groupName);
  const holder = filters.consumer && group.consumer(filters.consumer.toString());
  if (filters.consumer !== undefined && holder === undefined) return [];

  const printer = new IdPrinter(db.store.arena);
  const listed: [Bytes, string, number, Int64][] = [];
  for (const pending of group.pendingFrom(start, holder)) {
    const { id, consumer, deliveredAt, deliveries } = pending;
    if (listed.length >= filters.count || compareIds(id, end) > 0) break;
    if (!isIdleFor(pending, filters.minIdleTime ?? 0, now)) continue;
    requireRoomPast(db.store, listed.length);
    listed.push([printer.print(id), consumer.name, Math.max(now - deliveredAt, 0), deliveries]);
  }
  return listed;
};

function readGroup(db: Database, key: Bytes, name: Bytes): ConsumerGroup {
  return streamIn(db.read(key))?.group(name.toString()) ?? refuse(noSuchKeyOrGroup(key, name));
}

function summarise(group: ConsumerGroup): ReturnType<Handler<'xpending'>> {
  const { firstPendingId, lastPendingId } = group;
  if (firstPendingId === undefined || lastPendingId === undefined) return [0, null, null, NULL_ARRAY];
  const holders = group.consumers.filter(({ pending }) => pending.size > 0);
  const counts = holders.map(({ name, pending }) => [name, String(pending.size)] as const);
  return [group.pendingCount, formatId(firstPendingId), formatId(lastPendingId), counts];
}

import { GREATEST_ID, LEAST_ID } from '../../../core/arguments/stream-id.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { ItemOf } from '../../../core/bytes/lazy-list.ts';
import { arrayOf, mapLazily } from '../../../core/bytes/lazy-list.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import type { Int64 } from '../../../core/numbers/integer.ts';
import { NO_SUCH_KEY, refuse } from '../../../core/resp/errors.ts';
import { ROW_BYTES, requireRoomForItems } from '../../../core/store/heap/heap-room.ts';
import type { ConsumerGroup, PendingEntry, StreamConsumer } from '../structure/group.ts';
import { lagOf } from '../structure/progress.ts';
import type { Stream } from '../structure/stream.ts';
import { formatId } from './id-text.ts';
import { groupIn, limitOf, readRange, streamIn } from './streams.ts';

type FullGroup = ItemOf<Extract<ReturnType<Handler<'xinfo|stream'>>, { entries: unknown }>['groups']>;

interface GroupProgress {
  readonly 'last-delivered-id': string;
  readonly 'entries-read': Int64 | null;
  readonly lag: Int64 | null;
}

const DEFAULT_FULL_COUNT = 10;

export const xinfoStream: Handler<'xinfo|stream'> = ({ db }, { key, rest }) => {
  const stream = readStream(db, key);
  const { full } = rest();
  const { entries } = stream;
  const summary = {
    length: entries.length,
    'radix-tree-keys': entries.chunkCount,
    'radix-tree-nodes': entries.nodeCount,
    'last-generated-id': formatId(stream.lastId),
    'max-deleted-entry-id': formatId(stream.maxDeletedId),
    'entries-added': stream.entriesAdded,
    'recorded-first-entry-id': formatId(entries.firstId ?? LEAST_ID),
  };
  if (full === undefined) {
    return {
      ...summary,
      groups: stream.groupCount,
      'first-entry': arrayOf(readRange(db, stream, LEAST_ID, GREATEST_ID, 1)).at(0) ?? null,
      'last-entry': arrayOf(readRange(db, stream, LEAST_ID, GREATEST_ID, 1, -1)).at(0) ?? null,
    };
  }
  const count = full.count?.() ?? DEFAULT_FULL_COUNT;
  const limit = count < 0 ? DEFAULT_FULL_COUNT : limitOf(count);
  // Each pending entry is listed twice.
  const rowsOf = (group: ConsumerGroup): number =>
    1 + group.consumerCount + 2 * Math.min(group.pendingCount, limit * (group.consumerCount + 1));
  requireRoomForItems(
    db.store,
    stream.groups.reduce((sum, group) => sum + rowsOf(group), 0),
    ROW_BYTES,
  );
  return {
    ...summary,
    entries: readRange(db, stream, LEAST_ID, GREATEST_ID, limit),
    groups: stream.groups.map((group) => describeFully(stream, group, limit)),
  };
};

export const xinfoGroups: Handler<'xinfo|groups'> = ({ db }, { key }) => {
  const stream = readStream(db, key);
  return mapLazily(stream.groups, (group) => ({
    name: group.name,
    consumers: group.consumerCount,
    pending: group.pendingCount,
    ...progressOf(stream, group),
  }));
};

export const xinfoConsumers: Handler<'xinfo|consumers'> = ({ db, now }, { key, group }) =>
  mapLazily(groupIn(readStream(db, key), key, group).consumers, ({ name, pending, seenAt, activeAt }) => ({
    name,
    pending: pending.size,
    idle: Math.max(now - seenAt, 0),
    inactive: activeAt === undefined ? -1 : Math.max(now - activeAt, 0),
  }));

function readStream(db: Database, key: Bytes): Stream {
  return streamIn(db.read(key)) ?? refuse(NO_SUCH_KEY);
}

function progressOf(stream: Stream, group: ConsumerGroup): GroupProgress {
  return {
    'last-delivered-id': formatId(group.lastDelivered),
    'entries-read': group.entriesRead ?? null,
    lag: lagOf(stream, group) ?? null,
  };
}

function describeFully(stream: Stream, group: ConsumerGroup, limit: number): FullGroup {
  return {
    name: group.name,
    ...progressOf(stream, group),
    'pel-count': group.pendingCount,
    pending: firstPending(group, limit).map((one) => [
      formatId(one.id),
      one.consumer.name,
      one.deliveredAt,
      one.deliveries,
    ]),
    consumers: group.consumers.map((consumer) => ({
      name: consumer.name,
      'seen-time': consumer.seenAt,
      'active-time': consumer.activeAt ?? -1,
      'pel-count': consumer.pending.size,
      pending: firstPending(group, limit, consumer).map((one) => [formatId(one.id), one.deliveredAt, one.deliveries]),
    })),
  };
}

function firstPending(group: ConsumerGroup, limit: number, consumer?: StreamConsumer): PendingEntry[] {
  const first: PendingEntry[] = [];
  for (const pending of group.pendingFrom(LEAST_ID, consumer)) if (first.push(pending) === limit) break;
  return first;
}

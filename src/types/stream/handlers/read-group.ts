import { GREATEST_ID, idAfter, parseStreamId, type StreamId } from '../../../core/arguments/stream-id.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import { NULL_ARRAY, type NullArray, type Pair, PairedMap, ReplyError } from '../../../core/resp/reply.ts';
import { hasRoomPastRow } from '../../../core/store/heap/heap-room.ts';
import { STREAM_TYPE } from '../entry-tags.ts';
import type { ConsumerGroup } from '../structure/group.ts';
import { advance } from '../structure/progress.ts';
import { oneMore, type Stream } from '../structure/stream.ts';
import { StreamDelivery } from './delivery.ts';
import { IdPrinter } from './id-text.ts';
import type { StreamServices } from './services.ts';
import { limitOf, noSuchKeyOrGroup, type StreamEntryReply, streamIn } from './streams.ts';

type HistoryReply = readonly [id: Bytes, fields: readonly Bytes[] | NullArray];

interface GroupToRead {
  readonly key: Bytes;
  readonly stream: Stream;
  readonly group: ConsumerGroup;
  /** Where to start among the consumer's pending entries. Undefined asks for new ones. */
  readonly historyStart: StreamId | undefined;
}

export const xreadgroup: Handler<'xreadgroup', StreamServices> = (context, args, { blocking }) => {
  const { db, client } = context;
  const { reader, count, block, noack } = args;
  const { keys, ids } = args.streams;
  const sources = keys.map((key, index) => sourceOf(db, key, reader.group, ids[index]));
  const found: Pair<Bytes, HistoryReply[]>[] = [];
  for (const source of sources) {
    const { key, group, historyStart } = source;
    // Redis counts a second hit here.
    db.read(key);
    const delivery = new StreamDelivery(context, key, group, reader.consumer);
    if (historyStart !== undefined) {
      found.push([key, readHistory(db, source, historyStart, delivery, limitOf(count))]);
    } else {
      const entries = readNew(db, source, delivery, limitOf(count), noack);
      if (entries.length > 0) found.push([key, entries]);
    }
  }
  if (found.length > 0) return new PairedMap(found);
  if (block === undefined) return NULL_ARRAY;
  const type = STREAM_TYPE;
  return blocking.wait(client, { keys, type, timeoutMs: block, timedOut: NULL_ARRAY, wakesWhenGone: true });
};

function sourceOf(db: Database, key: Bytes, groupName: Bytes, idWord: Bytes): GroupToRead {
  const stream = streamIn(db.readToWrite(key));
  const group = stream?.group(groupName.toString());
  if (stream === undefined || group === undefined) {
    throw noSuchKeyOrGroup(key, groupName, ' in XREADGROUP with GROUP option');
  }
  if (idWord.isToken('$') || idWord.isToken('+')) throw meaningless(idWord.toString());
  // The greatest ID means the same as `>`.
  return { key, stream, group, historyStart: idAfter(idWord.isToken('>') ? GREATEST_ID : parseStreamId(idWord)) };
}

function readNew(
  db: Database,
  source: GroupToRead,
  delivery: StreamDelivery,
  limit: number,
  noack: boolean,
): StreamEntryReply[] {
  const { stream, group } = source;
  const printer = new IdPrinter(db.store.arena);
  const start = idAfter(group.lastDelivered);
  const cursor = start && stream.entries.from(start);
  const entries: StreamEntryReply[] = [];
  while (cursor !== undefined && entries.length < limit) {
    const id = cursor.next();
    if (id === undefined) break;
    advance(stream, group, id);
    if (!noack) delivery.give(id, 1);
    const { fields } = cursor;
    entries.push([printer.print(id), fields]);
    if (!hasRoomPastRow(db.store, fields.length)) break;
  }
  if (entries.length > 0) db.changedQuietly();
  delivery.finish(entries.length > 0);
  return entries;
}

function readHistory(
  db: Database,
  source: GroupToRead,
  start: StreamId,
  delivery: StreamDelivery,
  limit: number,
): HistoryReply[] {
  const printer = new IdPrinter(db.store.arena);
  const entries: HistoryReply[] = [];
  for (const { id, deliveries } of source.group.pendingFrom(start, delivery.consumer)) {
    const fields = source.stream.entries.find(id)?.fields;
    if (fields !== undefined) delivery.record(id, oneMore(deliveries));
    if (entries.push([printer.print(id), fields ?? NULL_ARRAY]) === limit) break;
    if (!hasRoomPastRow(db.store, fields?.length ?? 0)) break;
  }
  delivery.finish(false);
  return entries;
}

function meaningless(id: string): ReplyError {
  return new ReplyError(
    `ERR The ${id} ID is meaningless in the context of XREADGROUP: you want to read the history of this consumer by ` +
      `specifying a proper ID, or use the > ID to get new messages. The ${id} ID would just return an empty result set.`,
  );
}

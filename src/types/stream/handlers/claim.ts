import { compareIds, LEAST_ID, type StreamId } from '../../../core/arguments/stream-id.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import { type Items, LazyList, mapLazily } from '../../../core/bytes/lazy-list.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { Int64 } from '../../../core/numbers/integer.ts';
import { hasRoomPastRow } from '../../../core/store/heap/heap-room.ts';
import { oneMore, type Stream } from '../structure/stream.ts';
import { StreamDelivery } from './delivery.ts';
import { formatId, IdPrinter } from './id-text.ts';
import { isIdleFor, noSuchKeyOrGroup, type StreamEntryReply, streamIn } from './streams.ts';

const DEFAULT_CLAIMS = 100;
/** XAUTOCLAIM looks at this many pending entries for each that it may claim. */
const LOOKS_PER_CLAIM = 10;

export const xclaim: Handler<'xclaim'> = (context, { key, group: groupName, consumer, rest }) => {
  const { db, now } = context;
  const stream = streamIn(db.readToWrite(key));
  const group = stream?.group(groupName.toString());
  if (stream === undefined || group === undefined) throw noSuchKeyOrGroup(key, groupName);
  const { minIdleTime, ids, delivered, retrycount = -1, force, justid, lastid = LEAST_ID } = rest();
  const wantedTime = delivered?.kind === 'idle' ? now - delivered.value : (delivered?.value ?? now);
  // The client's clock may differ from ours, which is no reason to refuse.
  const deliveredAt = wantedTime >= 0 && wantedTime <= now ? wantedTime : now;
  const movesGroup = compareIds(lastid, group.lastDelivered) > 0;
  if (movesGroup) group.lastDelivered = lastid;

  const delivery = new StreamDelivery(context, key, group, consumer);
  const claimed: StreamId[] = [];
  let dropped = 0;
  for (const id of ids) {
    const pending = group.findPending(id);
    const entry = stream.entries.find(id);
    if (entry !== undefined && (pending === undefined ? force : isIdleFor(pending, minIdleTime, now))) {
      delivery.give(id, retrycount >= 0 ? retrycount : recount(pending?.deliveries ?? 1, justid), deliveredAt);
      claimed.push(id);
    } else if (entry === undefined && pending !== undefined) {
      delivery.drop(pending);
      dropped++;
    }
  }
  // Each propagated claim carries the group's position.
  const isMoveUntold = movesGroup && claimed.length + dropped === 0;
  delivery.finish(isMoveUntold);
  db.changedQuietly(isMoveUntold ? 1 : claimed.length + dropped);
  return justid ? mapLazily(claimed, formatId) : entriesAt(stream, claimed);
};

export const xautoclaim: Handler<'xautoclaim'> = (context, { key, group: groupName, consumer, rest }) => {
  const { db, now } = context;
  const stored = db.readToWrite(key);
  const { minIdleTime, start, count = DEFAULT_CLAIMS, justid } = rest();
  const stream = streamIn(stored);
  const group = stream?.group(groupName.toString());
  if (stream === undefined || group === undefined) throw noSuchKeyOrGroup(key, groupName);

  const delivery = new StreamDelivery(context, key, group, consumer);
  const printer = new IdPrinter(db.store.arena);
  const claimed: StreamEntryReply[] = [];
  const dropped: Bytes[] = [];
  let looksLeft = count * LOOKS_PER_CLAIM;
  let resumeAt = LEAST_ID;
  let hasRoom = true;
  for (const pending of group.pendingFrom(start)) {
    const { id } = pending;
    if (looksLeft-- === 0 || claimed.length + dropped.length === count || !hasRoom) {
      resumeAt = id;
      break;
    }
    const entry = stream.entries.find(id);
    if (entry === undefined) {
      delivery.drop(pending);
      dropped.push(printer.print(id));
      hasRoom = hasRoomPastRow(db.store, 0);
    } else if (isIdleFor(pending, minIdleTime, now)) {
      delivery.give(id, recount(pending.deliveries, justid));
      const fields = justid ? [] : entry.fields;
      claimed.push([printer.print(id), fields]);
      hasRoom = hasRoomPastRow(db.store, fields.length);
    }
  }
  delivery.finish(false);
  db.changedQuietly(claimed.length + dropped.length);
  return [printer.print(resumeAt), justid ? idsOf(claimed) : claimed, dropped];
};

/** A claim of the ID alone delivers nothing. */
function recount(deliveries: Int64, justid: boolean): Int64 {
  return justid ? deliveries : oneMore(deliveries);
}

/** Each is read while the reply is written, because a few IDs can stand for very many fields. */
function entriesAt({ entries }: Stream, ids: readonly StreamId[]): Items<StreamEntryReply> {
  return new LazyList(ids.length, (visit) => {
    for (const id of ids) visit([Bytes.from(formatId(id)), entries.find(id)?.fields ?? []]);
  });
}

function idsOf(entries: readonly StreamEntryReply[]): Bytes[] {
  return entries.map(([id]) => id);
}

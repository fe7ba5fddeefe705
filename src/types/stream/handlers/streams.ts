import { compareIds, type StreamId } from '../../../core/arguments/stream-id.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import { type Items, LazyList } from '../../../core/bytes/lazy-list.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import { echoed, WRONG_TYPE } from '../../../core/resp/errors.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { hasRoomPastRow } from '../../../core/store/heap/heap-room.ts';
import { STREAM_TYPE, StreamForm } from '../entry-tags.ts';
import type { ConsumerGroup, PendingEntry } from '../structure/group.ts';
import { storeStream, streamOf } from '../structure/packed-stream.ts';
import { Stream } from '../structure/stream.ts';
import type { StreamCursor } from '../structure/stream-entries.ts';
import { formatId, IdPrinter } from './id-text.ts';

export type StreamEntryReply = readonly [id: Bytes, fields: readonly Bytes[]];

/** A longer reply is read from the stream while it is written, so that it takes no room on the heap. */
const MOST_LISTED_WORDS = 16_384;

export const NO_LIMIT: number = Number.POSITIVE_INFINITY;

/** The stream in a key that was looked up. A key of another type is refused. */
export function streamIn(entry: Entry | undefined): Stream | undefined {
  if (entry === undefined) return undefined;
  if (entry.type !== STREAM_TYPE) throw WRONG_TYPE;
  return streamOf(entry);
}

/** The new stream is stored under its key only by `keepChanges`. */
export function newStream(db: Database): Stream {
  return new Stream(db.store, true);
}

/** Call it after every change to a stream that may be new or packed. `entry` is what the key held before. */
export function keepChanges(db: Database, key: Bytes, entry: Entry | undefined, stream: Stream): void {
  if (entry?.form !== StreamForm.Tree)
    storeStream(stream, () => entry ?? db.put(key, STREAM_TYPE, StreamForm.Packed, 0));
}

/** For a COUNT that limits nothing unless it is positive. */
export function limitOf(count: number | undefined): number {
  return count !== undefined && count > 0 ? count : NO_LIMIT;
}

/** The entries between two IDs, both included, starting from the end if `step` is -1. */
export function readRange(
  db: Database,
  { entries }: Stream,
  start: StreamId,
  end: StreamId,
  limit: number,
  step: 1 | -1 = 1,
): Items<StreamEntryReply> {
  const walk = (most: number, visit: (id: StreamId, cursor: StreamCursor) => void): number => {
    const cursor = step > 0 ? entries.from(start) : entries.downFrom(end);
    const last = step > 0 ? end : start;
    let count = 0;
    for (; count < most; count++) {
      const id = cursor.next();
      if (id === undefined || compareIds(id, last) * step > 0) break;
      visit(id, cursor);
    }
    return count;
  };
  const printer = new IdPrinter(db.store.arena);
  const found: StreamEntryReply[] = [];
  let wordCount = 0;
  const count = walk(limit, (id, cursor) => {
    if (wordCount > MOST_LISTED_WORDS) return;
    const { fields } = cursor;
    wordCount += hasRoomPastRow(db.store, fields.length) ? fields.length : MOST_LISTED_WORDS + 1;
    found.push([printer.print(id), fields]);
  });
  if (count === found.length) return found;
  return new LazyList(count, (visit) => walk(count, (id, cursor) => visit([Bytes.from(formatId(id)), cursor.fields])));
}

/** Refuses a name that the stream does not know. */
export function groupIn(stream: Stream, key: Bytes, name: Bytes): ConsumerGroup {
  const group = stream.group(name.toString());
  if (group !== undefined) return group;
  throw new ReplyError(`NOGROUP No such consumer group '${echoed(name)}' for key name '${echoed(key)}'`);
}

export function noSuchKeyOrGroup(key: Bytes, group: Bytes, ending = ''): ReplyError {
  return new ReplyError(`NOGROUP No such key '${echoed(key)}' or consumer group '${echoed(group)}'${ending}`);
}

export function isIdleFor({ deliveredAt }: PendingEntry, milliseconds: number, now: number): boolean {
  return milliseconds <= 0 || now - deliveredAt >= milliseconds;
}

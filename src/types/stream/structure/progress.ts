import { compareIds, LEAST_ID, type StreamId } from '../../../core/arguments/stream-id.ts';
import { addInt64, type Int64 } from '../../../core/numbers/integer.ts';
import type { ConsumerGroup } from './group.ts';
import { oneMore, type Stream } from './stream.ts';

/** Moves a group on to the entry that follows its last. */
export function advance(stream: Stream, group: ConsumerGroup, id: StreamId): void {
  if (group.entriesRead !== undefined && !hasGapFrom(stream, id)) group.entriesRead = oneMore(group.entriesRead);
  else if (stream.entriesAdded !== 0) group.entriesRead = addedUpTo(stream, id);
  group.lastDelivered = id;
}

/** How many entries the group has yet to read, if that can be told without counting them. */
export function lagOf(stream: Stream, { entriesRead, lastDelivered }: ConsumerGroup): Int64 | undefined {
  if (stream.entriesAdded === 0) return 0;
  const isCounted = entriesRead !== undefined && !hasGapFrom(stream, lastDelivered);
  const read = isCounted ? entriesRead : addedUpTo(stream, lastDelivered);
  return read === undefined ? undefined : addInt64(stream.entriesAdded, -read);
}

/** Whether an entry was deleted from the midst of the stream, at `id` or after it. */
function hasGapFrom(stream: Stream, id: StreamId): boolean {
  const { maxDeletedId, entries } = stream;
  if (compareIds(maxDeletedId, id) < 0 || compareIds(maxDeletedId, LEAST_ID) === 0) return false;
  const { firstId } = entries;
  return firstId !== undefined && compareIds(firstId, maxDeletedId) <= 0;
}

/** How many entries were ever added up to `id`. That is known only at the ends of the stream. */
export function addedUpTo(stream: Stream, id: StreamId): Int64 | undefined {
  const { entriesAdded, entries } = stream;
  const againstLast = compareIds(id, stream.lastId);
  if (againstLast > 0) return undefined;
  const { firstId } = entries;
  if (againstLast === 0 || firstId === undefined) return entriesAdded;
  const againstFirst = compareIds(id, firstId);
  if (againstFirst > 0 || hasGapFrom(stream, firstId)) return undefined;
  return addInt64(entriesAdded, (againstFirst === 0 ? 1 : 0) - entries.length);
}

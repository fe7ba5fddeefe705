import { compareIds, type StreamId } from '../../arguments/stream-id.ts';
import type { Bytes } from '../../resp/bytes.ts';
import type { Steps } from '../../store/steps.ts';
import type { Group } from '../../store/stream/group.ts';
import type { Stream } from '../../store/stream/stream.ts';
import { eachChunkOfStream, eachPending } from '../value-steps.ts';
import type { CommandWriter } from './command-writer.ts';

const FIRST_ID: StreamId = { ms: 0, seq: 1 };

/** An ID can be claimed only while it has an entry, so one that is pending without gets a stand-in for a while. */
export function* writeStream(writer: CommandWriter, key: Bytes, stream: Stream): Steps {
  const { firstId } = stream.entries;
  const standIns = yield* writeEntries(writer, key, stream);
  for (const group of stream.groups) yield* writeGroup(writer, key, group);
  // Trimming, unlike deleting, leaves the greatest deleted ID alone.
  if (firstId === undefined) writer.command(['XTRIM', key, 'MAXLEN', 0]);
  else if (standIns.length > 0) writer.command(['XTRIM', key, 'MINID', textOf(firstId)]);
  for (const id of standIns) {
    if (firstId !== undefined && compareIds(id, firstId) > 0) writer.command(['XDEL', key, textOf(id)]);
  }
  const counters = ['ENTRIESADDED', stream.entriesAdded, 'MAXDELETEDID', textOf(stream.maxDeletedId)];
  writer.command(['XSETID', key, textOf(stream.lastId), ...counters]);
}

/** Returns the IDs of the stand-ins. */
function* writeEntries(writer: CommandWriter, key: Bytes, stream: Stream): Generator<void, StreamId[]> {
  const wanted = yield* pendingIds(stream);
  if (wanted.length === 0 && stream.entries.length === 0) wanted.push(FIRST_ID);
  const standIns: StreamId[] = [];
  let next = 0;
  const fillUpTo = (bound: StreamId | undefined): void => {
    for (; next < wanted.length; next++) {
      const order = bound === undefined ? -1 : compareIds(wanted[next], bound);
      if (order > 0) return;
      if (order === 0) continue;
      standIns.push(wanted[next]);
      writer.command(['XADD', key, textOf(wanted[next]), 'x', 'y']);
    }
  };
  yield* eachChunkOfStream(stream, (chunk) => {
    for (let slot = chunk.firstLiveSlot; slot < chunk.slotCount; slot++) {
      if (!chunk.isLive(slot)) continue;
      const id = chunk.idAt(slot);
      fillUpTo(id);
      writer.command(['XADD', key, textOf(id), ...chunk.fieldsAt(slot)]);
    }
  });
  fillUpTo(undefined);
  return standIns;
}

/** Of all groups, in order and each once. */
function* pendingIds(stream: Stream): Generator<void, StreamId[]> {
  const ids: StreamId[] = [];
  for (const group of stream.groups)
    yield* eachPending(
      (start) => group.pendingFrom(start),
      ({ id }) => ids.push(id),
    );
  return ids.sort(compareIds).filter((id, index) => index === 0 || compareIds(id, ids[index - 1]) !== 0);
}

function* writeGroup(writer: CommandWriter, key: Bytes, group: Group): Steps {
  const { name, lastDelivered, entriesRead } = group;
  writer.command(['XGROUP', 'CREATE', key, name, textOf(lastDelivered), 'ENTRIESREAD', entriesRead ?? -1]);
  for (const consumer of group.consumers) writer.command(['XGROUP', 'CREATECONSUMER', key, name, consumer.name]);
  yield* eachPending(
    (start) => group.pendingFrom(start),
    ({ id, consumer, deliveredAt, deliveries }) => {
      const options = ['TIME', deliveredAt, 'RETRYCOUNT', deliveries, 'JUSTID', 'FORCE'];
      writer.command(['XCLAIM', key, name, consumer.name, 0, textOf(id), ...options]);
    },
  );
}

function textOf({ ms, seq }: StreamId): string {
  return `${ms}-${seq}`;
}

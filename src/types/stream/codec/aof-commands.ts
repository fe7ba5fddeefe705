import type { CommandWriter } from '../../../core/aof/command-writer.ts';
import { LEAST_ID, type StreamId } from '../../../core/arguments/stream-id.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import type { GroupImage } from '../structure/group-image.ts';
import type { StreamChunk } from '../structure/stream-chunk.ts';
import type { StreamImage, WordPinner } from '../structure/stream-image.ts';

export function* rewriteStream(writer: CommandWriter, key: Bytes, stream: StreamImage): SlicedWork {
  const { groups } = stream;
  if (groups.length === 0 && stream.length === 0) {
    writer.command(['XADD', key, '0-1', 'x', 'y']);
    removeStandIns(writer, key);
  }
  for (const group of groups) yield* writeGroup(writer, key, group);
  yield* stream.walk(
    (chunk) => {
      for (let slot = chunk.firstLiveSlot; slot < chunk.slotCount; slot++) {
        if (chunk.isLive(slot)) writer.command(['XADD', key, textOf(chunk.idAt(slot)), ...chunk.fieldsAt(slot)]);
      }
    },
    function* (chunk: StreamChunk, pin: WordPinner): SlicedWork {
      for (let slot = chunk.firstLiveSlot; slot < chunk.slotCount; slot++) {
        if (!chunk.isLive(slot)) continue;
        yield* writer.commandInSteps(['XADD', key, textOf(chunk.idAt(slot)), ...chunk.fieldsAt(slot).map(pin)]);
        yield;
        chunk.refresh();
      }
    },
  );
  const counters = ['ENTRIESADDED', stream.entriesAdded, 'MAXDELETEDID', textOf(stream.maxDeletedId)];
  writer.command(['XSETID', key, textOf(stream.lastId), ...counters]);
  for (const { name, lastDelivered, entriesRead } of groups) {
    writer.command(['XGROUP', 'SETID', key, name, textOf(lastDelivered), 'ENTRIESREAD', entriesRead ?? -1]);
  }
}

/**
 * XCLAIM works only on an ID that has an entry, but a pending ID's entry may have been deleted. So each pending ID gets
 * a temporary entry, which is removed afterwards.
 */
function* writeGroup(writer: CommandWriter, key: Bytes, group: GroupImage): SlicedWork {
  const { name } = group;
  writer.command(['XGROUP', 'CREATE', key, name, 0, 'MKSTREAM']);
  for (const consumer of group.consumers) {
    writer.command(['XGROUP', 'CREATECONSUMER', key, name, consumer.name]);
    yield;
  }
  if (group.pendingCount === 0) return;
  yield* group.eachPending(({ id, consumer, deliveredAt, deliveries }) => {
    const options = ['TIME', deliveredAt, 'RETRYCOUNT', deliveries, 'JUSTID', 'FORCE'];
    writer.command(['XADD', key, textOf(id), 'x', 'y']);
    writer.command(['XCLAIM', key, name, consumer.name, 0, textOf(id), ...options]);
  });
  removeStandIns(writer, key);
}

/** It trims the entries, because XSETID cannot lower the last ID past an entry that XDEL has deleted. */
function removeStandIns(writer: CommandWriter, key: Bytes): void {
  writer.command(['XTRIM', key, 'MAXLEN', 0]);
  writer.command(['XSETID', key, textOf(LEAST_ID)]);
}

function textOf({ ms, seq }: StreamId): string {
  return `${ms}-${seq}`;
}

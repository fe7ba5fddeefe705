import { LEAST_ID, type StreamId } from '../../../core/arguments/stream-id.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Steps } from '../../../core/store/steps.ts';
import type { Chunk } from '../../../types/stream/structure/chunk.ts';
import type { GroupImage } from '../../../types/stream/structure/group-image.ts';
import type { Lasting, StreamImage } from '../../../types/stream/structure/stream-image.ts';

import type { CommandWriter } from './command-writer.ts';

export function* writeStream(writer: CommandWriter, key: Bytes, stream: StreamImage): Steps {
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
    function* (chunk: Chunk, lasting: Lasting): Steps {
      for (let slot = chunk.firstLiveSlot; slot < chunk.slotCount; slot++) {
        if (!chunk.isLive(slot)) continue;
        yield* writer.commandInSteps(['XADD', key, textOf(chunk.idAt(slot)), ...chunk.fieldsAt(slot).map(lasting)]);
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

/** An ID can be claimed only while it has an entry, and a pending one may have none. So each gets a stand-in. */
function* writeGroup(writer: CommandWriter, key: Bytes, group: GroupImage): Steps {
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

/** Trimming, unlike deleting, lets the last ID go back. */
function removeStandIns(writer: CommandWriter, key: Bytes): void {
  writer.command(['XTRIM', key, 'MAXLEN', 0]);
  writer.command(['XSETID', key, textOf(LEAST_ID)]);
}

function textOf({ ms, seq }: StreamId): string {
  return `${ms}-${seq}`;
}

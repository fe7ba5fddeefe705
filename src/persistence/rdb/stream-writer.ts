import { LEAST_ID, type StreamId } from '../../arguments/stream-id.ts';
import { UINT64_MAX, type Uint64 } from '../../arguments/unsigned.ts';
import { Bytes } from '../../resp/bytes.ts';
import { type Int64, normaliseInt64 } from '../../resp/integer.ts';
import type { Steps } from '../../store/steps.ts';
import type { Chunk } from '../../store/stream/chunk.ts';
import type { Group } from '../../store/stream/group.ts';
import { ID_BYTES } from '../../store/stream/stored-id.ts';
import type { Stream } from '../../store/stream/stream.ts';
import { eachChunkOfStream, eachPending } from '../value-steps.ts';
import { Layout, StreamFlag } from './format.ts';
import type { ListpackBuilder } from './listpack.ts';
import type { RdbOutput } from './output.ts';

/** Each chunk becomes one of Redis's nodes, without its deleted entries. */
export function* writeStream(output: RdbOutput, listpack: ListpackBuilder, stream: Stream, layout: Layout): Steps {
  const { entries } = stream;
  let nodeCount = 0;
  yield* eachChunkOfStream(stream, () => nodeCount++);
  output.unsigned(nodeCount);
  yield* eachChunkOfStream(stream, (chunk) => {
    const base = chunk.idAt(chunk.firstLiveSlot);
    output.unsigned(ID_BYTES);
    writeRawId(output, base);
    output.string(nodeOf(listpack, chunk, base));
  });
  output.unsigned(entries.length);
  writeId(output, stream.lastId);
  writeId(output, entries.firstId ?? LEAST_ID);
  writeId(output, stream.maxDeletedId);
  output.unsigned(stream.entriesAdded);
  output.unsigned(stream.groupCount);
  for (const group of stream.groups) yield* writeGroup(output, group, layout);
}

function nodeOf(listpack: ListpackBuilder, chunk: Chunk, base: StreamId): Bytes {
  const names = chunk.fieldsAt(chunk.firstLiveSlot).filter((_, index) => index % 2 === 0);
  listpack.addInteger(chunk.liveCount);
  listpack.addInteger(0);
  listpack.addInteger(names.length);
  for (const name of names) listpack.add(name);
  listpack.addInteger(0);
  for (let slot = chunk.firstLiveSlot; slot < chunk.slotCount; slot++) {
    if (!chunk.isLive(slot)) continue;
    const id = chunk.idAt(slot);
    const words = chunk.fieldsAt(slot);
    const sharesNames = words.length === names.length * 2 && names.every((name, at) => name.equals(words[at * 2]));
    listpack.addInteger(sharesNames ? StreamFlag.SharesNames : 0);
    listpack.addInteger(distance(base.ms, id.ms));
    listpack.addInteger(distance(base.seq, id.seq));
    if (sharesNames) {
      for (let index = 1; index < words.length; index += 2) listpack.add(words[index]);
    } else {
      listpack.addInteger(words.length / 2);
      for (const word of words) listpack.add(word);
    }
    // How many elements lead back to the entry's start.
    listpack.addInteger(sharesNames ? names.length + 3 : words.length + 4);
  }
  return listpack.finish();
}

function* writeGroup(output: RdbOutput, group: Group, layout: Layout): Steps {
  output.string(Bytes.from(group.name));
  writeId(output, group.lastDelivered);
  output.unsigned(group.entriesRead ?? UINT64_MAX);
  output.unsigned(group.pendingCount);
  yield* eachPending(
    (start) => group.pendingFrom(start),
    ({ id, deliveredAt, deliveries }) => {
      writeRawId(output, id);
      output.int64(deliveredAt);
      output.unsigned(deliveries);
    },
  );
  output.unsigned(group.consumerCount);
  for (const { name, seenAt, activeAt, pending } of group.consumers) {
    output.string(Bytes.from(name));
    output.int64(seenAt);
    if (layout === Layout.Stream3) output.int64(activeAt ?? -1);
    output.unsigned(pending.size);
    yield* eachPending(
      (start) => pending.walk(start),
      ({ id }) => writeRawId(output, id),
    );
    yield;
  }
}

function writeId(output: RdbOutput, { ms, seq }: StreamId): void {
  output.unsigned(ms);
  output.unsigned(seq);
}

function writeRawId(output: RdbOutput, { ms, seq }: StreamId): void {
  output.bigEndianUint64(ms);
  output.bigEndianUint64(seq);
}

/** It wraps around at 64 bits. */
function distance(from: Uint64, to: Uint64): Int64 {
  if (typeof from === 'number' && typeof to === 'number') return to - from;
  return normaliseInt64(BigInt.asIntN(64, BigInt(to) - BigInt(from)));
}

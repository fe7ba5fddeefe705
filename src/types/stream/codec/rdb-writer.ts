import type { StreamId } from '../../../core/arguments/stream-id.ts';
import { UINT64_MAX, type Uint64 } from '../../../core/arguments/unsigned.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import { type Int64, normaliseInt64 } from '../../../core/numbers/integer.ts';
import { RdbType } from '../../../core/rdb/format.ts';
import { writeLongString } from '../../../core/rdb/long-string-writer.ts';
import type { RdbOutput } from '../../../core/rdb/output.ts';
import type { ListpackBuilder } from '../../../core/rdb/packed/listpack.ts';
import type { RdbValueWriter } from '../../../core/rdb/value-writer.ts';
import { PIECE_BYTES } from '../../../core/store/frozen/long-bytes.ts';
import { finish, type SlicedWork } from '../../../core/store/sliced-work.ts';
import type { GroupImage } from '../structure/group-image.ts';
import { ID_BYTES } from '../structure/stored-id.ts';
import type { StreamChunk } from '../structure/stream-chunk.ts';
import type { StreamImage, WordPinner } from '../structure/stream-image.ts';
import { StreamFlag } from './rdb-flags.ts';

const SLOTS_PER_STEP = 256;

/** Each chunk becomes one of Redis's nodes, without its deleted entries. */
export function* saveStream(writer: RdbValueWriter, stream: StreamImage): SlicedWork {
  const { output, listpack } = writer;
  const rdbType = writer.version >= 11 ? RdbType.Stream3 : RdbType.Stream2;
  writer.begin(rdbType);
  output.unsigned(stream.chunkCount);
  yield* stream.walk(
    (chunk) => {
      writeNodeKey(output, chunk);
      finish(fillNode(listpack, chunk, (word) => listpack.add(word)));
      output.string(listpack.finish());
    },
    function* (chunk: StreamChunk, pin: WordPinner): SlicedWork {
      writeNodeKey(output, chunk);
      yield* fillNode(listpack, chunk, (word) =>
        word.length > PIECE_BYTES ? listpack.addLong(pin(word)) : listpack.add(word),
      );
      yield* writeLongString(output, listpack.finishLong());
    },
  );
  output.unsigned(stream.length);
  writeId(output, stream.lastId);
  writeId(output, stream.firstId);
  writeId(output, stream.maxDeletedId);
  output.unsigned(stream.entriesAdded);
  output.unsigned(stream.groups.length);
  for (const group of stream.groups) yield* writeGroup(output, group, rdbType);
}

function writeNodeKey(output: RdbOutput, chunk: StreamChunk): void {
  output.unsigned(ID_BYTES);
  writeRawId(output, chunk.idAt(chunk.firstLiveSlot));
}

function* fillNode(listpack: ListpackBuilder, chunk: StreamChunk, add: (word: Bytes) => void): SlicedWork {
  const base = chunk.idAt(chunk.firstLiveSlot);
  let names = firstNamesOf(chunk);
  listpack.addInteger(chunk.liveCount);
  listpack.addInteger(0);
  listpack.addInteger(names.length);
  for (const name of names) add(name);
  listpack.addInteger(0);
  for (let slot = chunk.firstLiveSlot; slot < chunk.slotCount; slot++) {
    if ((slot + 1) % SLOTS_PER_STEP === 0) {
      yield;
      names = firstNamesOf(chunk.refresh());
    }
    if (!chunk.isLive(slot)) continue;
    const id = chunk.idAt(slot);
    const words = chunk.fieldsAt(slot);
    const sharesNames = slot === chunk.firstLiveSlot || hasNames(words, names);
    listpack.addInteger(sharesNames ? StreamFlag.SharesNames : 0);
    listpack.addInteger(distance(base.ms, id.ms));
    listpack.addInteger(distance(base.seq, id.seq));
    if (sharesNames) {
      for (let index = 1; index < words.length; index += 2) add(words[index]);
    } else {
      listpack.addInteger(words.length / 2);
      for (const word of words) add(word);
    }
    // How many elements lead back to the entry's start.
    listpack.addInteger(sharesNames ? names.length + 3 : words.length + 4);
  }
}

function firstNamesOf(chunk: StreamChunk): Bytes[] {
  return chunk.fieldsAt(chunk.firstLiveSlot).filter((_, index) => index % 2 === 0);
}

function hasNames(words: readonly Bytes[], names: readonly Bytes[]): boolean {
  return words.length === names.length * 2 && names.every((name, at) => name.equals(words[at * 2]));
}

function* writeGroup(output: RdbOutput, group: GroupImage, rdbType: RdbType): SlicedWork {
  output.string(Bytes.from(group.name));
  writeId(output, group.lastDelivered);
  output.unsigned(group.entriesRead ?? UINT64_MAX);
  output.unsigned(group.pendingCount);
  yield* group.eachPending(({ id, deliveredAt, deliveries }) => {
    writeRawId(output, id);
    output.int64(deliveredAt);
    output.unsigned(deliveries);
  });
  const { consumers } = group;
  output.unsigned(consumers.length);
  for (const consumer of consumers) {
    const { name, seenAt, activeAt } = consumer;
    output.string(Bytes.from(name));
    output.int64(seenAt);
    if (rdbType === RdbType.Stream3) output.int64(activeAt ?? -1);
    output.unsigned(group.pendingCountOf(consumer));
    yield* group.eachPendingIdOf(consumer, (id) => writeRawId(output, id));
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

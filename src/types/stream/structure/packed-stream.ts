import type { Entry } from '../../../core/store/entry.ts';
import { STREAM_TYPE, StreamForm } from '../entry-tags.ts';
import { readId, readUint64, writeId, writeUint64 } from './stored-id.ts';
import { Stream } from './stream.ts';
import { StreamChunk } from './stream-chunk.ts';

// A small stream without groups lies in its key's entry and takes no room on the heap: these counters, then, unless it
// is empty, the base ID and the bytes of its one chunk.
const LAST_ID = 0;
const MAX_DELETED_ID = 16;
const ENTRIES_ADDED = 32;
const BASE_ID = 40;
const CHUNK = 56;

/** Every command copies a packed stream, so one with a larger chunk is converted to an object and stays one. */
export const LARGEST_PACKED_CHUNK = 2048;

/** A packed stream gives a transient copy, whose changes are lost without `storeStream`. */
export function streamOf(entry: Entry): Stream {
  if (entry.form === StreamForm.Tree && entry.object instanceof Stream) return entry.object;
  const { view, start, length } = entry;
  const stream = new Stream(entry.store, true);
  stream.lastId = readId(view, start + LAST_ID);
  stream.maxDeletedId = readId(view, start + MAX_DELETED_ID);
  stream.entriesAdded = readUint64(view, start + ENTRIES_ADDED);
  if (length > BASE_ID) {
    stream.entries.adopt(
      StreamChunk.unpack(stream.account, readId(view, start + BASE_ID), entry.value.slice(CHUNK, length)),
    );
  }
  return stream;
}

/** Stores the stream in an entry. `entryOf` is called only after the heap has been found to have room. */
export function storeStream(stream: Stream, entryOf: () => Entry): void {
  if (stream.isTransient && isPackable(stream)) {
    pack(stream, entryOf());
  } else {
    const lasting = stream.isTransient ? stream.clone() : stream;
    entryOf().setObject(lasting);
  }
}

/** For a stream that was built as an object. */
export function packIfSmall(stream: Stream, entry: Entry): void {
  if (isPackable(stream)) pack(stream, entry);
}

function isPackable({ groupCount, entries }: Stream): boolean {
  return groupCount === 0 && entries.chunkCount <= 1 && (entries.firstChunk?.filledBytes ?? 0) <= LARGEST_PACKED_CHUNK;
}

function pack({ lastId, maxDeletedId, entriesAdded, entries }: Stream, entry: Entry): void {
  const chunk = entries.firstChunk;
  entry.reset(STREAM_TYPE, StreamForm.Packed, chunk === undefined ? BASE_ID : CHUNK + chunk.filledBytes);
  const { view, buffer, start } = entry;
  writeId(view, start + LAST_ID, lastId);
  writeId(view, start + MAX_DELETED_ID, maxDeletedId);
  writeUint64(view, start + ENTRIES_ADDED, entriesAdded);
  if (chunk === undefined) return;
  writeId(view, start + BASE_ID, chunk.base);
  chunk.packInto(buffer, start + CHUNK);
}

import { LEAST_ID, type StreamId } from '../arguments/stream-id.ts';
import type { Bytes } from '../resp/bytes.ts';
import type { Entry } from '../store/entry.ts';
import { type FieldVisitor, NEVER } from '../store/hash/fields.ts';
import type { Hash } from '../store/hash/hash.ts';
import { rangeOf, runsIn } from '../store/list/list.ts';
import type { StoredObject } from '../store/memory-owner.ts';
import type { Ref } from '../store/page.ts';
import { forEachMember, membersOf } from '../store/set/set.ts';
import { sortedSetOf } from '../store/sorted-set/forms.ts';
import type { MemberVisitor } from '../store/sorted-set/sorted-set.ts';
import type { Steps } from '../store/steps.ts';
import type { Chunk } from '../store/stream/chunk.ts';
import type { Stream } from '../store/stream/stream.ts';
import { Form } from '../store/value-type.ts';

// Walks of a value that pause now and then. The value must not change meanwhile, but its blocks may move and its table
// may go on resizing. So an entry is used only up to the first pause, and a visitor must keep no view across one.

/** About how much of a value goes between two pauses. */
export const STEP_BYTES: number = 64 * 1024;
const MOST_ITEMS_PER_STEP = 256;

/** Looks a key up again, since its block may have moved. */
export type EntryFinder = () => Entry;

export function* eachPieceOfString(find: EntryFinder, visit: (piece: Bytes, index: number) => void): Steps {
  const { length } = find();
  for (let start = 0; start === 0 || start < length; start += STEP_BYTES) {
    if (start > 0) yield;
    visit(find().value.slice(start, Math.min(start + STEP_BYTES, length)), start / STEP_BYTES);
  }
}

export function* eachRunOfList(entry: Entry, visit: (elements: Bytes[]) => void): Steps {
  let isFirst = true;
  for (const run of runsIn(entry)) {
    if (!isFirst) yield;
    isFirst = false;
    visit(rangeOf(run, 0, run.length));
  }
}

export function* eachMemberOfSet(entry: Entry, visit: (member: Bytes) => void): Steps {
  const set = membersOf(entry);
  const count = itemsPerStep(objectIn(entry), set.size);
  if (count >= set.size) return forEachMember(entry, visit);
  yield* scanning((from) => {
    const { cursor, members } = set.scan(from, count);
    for (const member of members) visit(member);
    return cursor;
  });
}

export function* eachMemberOfSortedSet(entry: Entry, visit: MemberVisitor): Steps {
  const set = sortedSetOf(entry);
  const { size } = set;
  const count = itemsPerStep(objectIn(entry), size);
  for (let rank = 0; rank < size; rank += count) {
    if (rank > 0) yield;
    set.forEach(rank, Math.min(rank + count, size), visit);
  }
}

/** The handle of a hash that is large enough to pause lasts, and may be walked again. */
export function* eachFieldOfHash(hash: Hash, visit: FieldVisitor): Steps {
  const { table } = hash;
  const count = itemsPerStep(table, hash.size);
  if (table === undefined || count >= hash.size) return hash.forEach(visit);
  const isTimed = hash.earliestExpiry !== NEVER;
  yield* scanning((from) => {
    // One short loop for the slots and one for the records let their cache misses overlap.
    const refs: Ref[] = [];
    const cursor = table.hashTable.scan(from, count, (ref) => refs.push(ref));
    for (const [index, field] of refs.map((ref) => table.fieldAt(ref)).entries()) {
      visit(field, table.valueAt(refs[index]), isTimed ? (table.expiryOf(field) ?? NEVER) : NEVER);
    }
    return cursor;
  });
}

/** Trimming can leave a chunk with deleted entries only, which is passed over. */
export function eachChunkOfStream(stream: Stream, visit: (chunk: Chunk) => void): Steps {
  const { entries } = stream;
  return inOrderOfIds(
    (start) => entries.eachChunk(start),
    ({ base }) => base,
    itemsPerStep(stream, entries.chunkCount),
    (chunk) => {
      if (chunk.liveCount > 0) visit(chunk);
    },
  );
}

export function eachPending<Item extends { readonly id: StreamId }>(
  walk: (start: StreamId) => Iterable<Item>,
  visit: (item: Item) => void,
): Steps {
  return inOrderOfIds(walk, ({ id }) => id, MOST_ITEMS_PER_STEP, visit);
}

function* inOrderOfIds<Item>(
  walk: (start: StreamId) => Iterable<Item>,
  idOf: (item: Item) => StreamId,
  count: number,
  visit: (item: Item) => void,
): Steps {
  const stepFrom = (start: StreamId): StreamId | undefined => {
    let left = count;
    for (const item of walk(start)) {
      if (left-- === 0) return idOf(item);
      visit(item);
    }
    return undefined;
  };
  for (let next = stepFrom(LEAST_ID); next !== undefined; next = stepFrom(next)) yield;
}

/** A scan repeats items only if its table begins to shrink, which takes a change. */
function* scanning(stepFrom: (cursor: number) => number): Steps {
  for (let cursor = stepFrom(0); cursor !== 0; cursor = stepFrom(cursor)) yield;
}

function objectIn(entry: Entry): StoredObject | undefined {
  return entry.form === Form.Object ? entry.object : undefined;
}

/** A value that lies in its entry takes one step. */
function itemsPerStep(object: StoredObject | undefined, size: number): number {
  if (object === undefined || object.account.bytes <= STEP_BYTES) return size;
  return Math.min(Math.ceil((STEP_BYTES * size) / object.account.bytes), MOST_ITEMS_PER_STEP);
}

import { compareIds, GREATEST_ID, LEAST_ID, type StreamId } from '../../../core/arguments/stream-id.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { MemoryAccount } from '../../../core/store/arena/memory-account.ts';
import type { Ref } from '../../../core/store/arena/page.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import type { IdTreeOwner } from './frozen-trees.ts';
import type { IdTreePosition } from './id-leaf.ts';
import { IdTree } from './id-tree.ts';
import { StreamChunk } from './stream-chunk.ts';
import type { StreamField } from './weight.ts';

/** The most that the names and values of one entry may hold, and that a chunk may weigh. */
export const MAX_ENTRY_BYTES: number = 2 ** 30;

const REF_BYTES = 4;
/** A new chunk expects to grow as large as the last one, up to this size. */
const LARGEST_RESERVE = 8192;

/** Where chunks are cut. Zero is no limit. */
export interface StreamNodeLimits {
  readonly 'stream-node-max-bytes': number;
  readonly 'stream-node-max-entries': number;
}

/** What to keep: so many entries, or those from an ID on. */
export type TrimThreshold = number | StreamId;

export function contentBytes(fields: readonly StreamField[]): number {
  let bytes = 0;
  for (const { field, value } of fields) bytes += field.length + value.length;
  return bytes;
}

/** The entries of a stream in the order of their IDs: chunks, and a tree that finds them by their first ID. */
export class StreamEntries {
  length = 0;
  private readonly account: MemoryAccount;
  readonly chunks: IdTree;
  /** The last chunk, from one append to the next. Whatever adds, drops or moves a chunk forgets it. */
  private tail: StreamChunk | undefined = undefined;
  private readonly owner: IdTreeOwner;

  constructor(owner: IdTreeOwner) {
    this.account = owner.account;
    this.owner = owner;
    this.chunks = new IdTree(owner, REF_BYTES, true);
  }

  /** Only trimming can leave a chunk without entries, and it is the first. */
  get liveChunkCount(): number {
    const { first, size } = this.chunks;
    return first !== undefined && chunkAt(this.account, first).liveCount === 0 ? size - 1 : size;
  }

  get firstChunk(): StreamChunk | undefined {
    const { first } = this.chunks;
    return first && chunkAt(this.account, first);
  }

  get chunkCount(): number {
    return this.chunks.size;
  }

  /** The nodes of the tree, with the chunks as its lowest level. */
  get nodeCount(): number {
    return this.chunks.nodeCount + this.chunks.size;
  }

  get firstId(): StreamId | undefined {
    return this.from(LEAST_ID).next();
  }

  get lastId(): StreamId | undefined {
    return this.downFrom(GREATEST_ID).next();
  }

  /** The ID must be greater than that of every entry, deleted ones too. */
  append(id: StreamId, fields: readonly StreamField[], limits: StreamNodeLimits): void {
    const tail = this.tail?.refresh() ?? this.findTail();
    const hasRoom = tail !== undefined && fits(tail, fields, limits);
    if (tail !== undefined) {
      if (hasRoom && this.owner.frozen !== undefined) this.beforeEditing(this.chunks.last, tail);
      const { ref } = tail;
      if (hasRoom) tail.append(id, fields);
      else tail.seal();
      const place = tail.ref === ref ? undefined : this.chunks.last;
      place?.view.setInt32(place.payload, tail.ref, true);
    }
    if (!hasRoom) {
      this.addChunk(
        id,
        StreamChunk.create(this.account, id, fields, Math.min(tail?.filledBytes ?? 0, LARGEST_RESERVE)).ref,
      );
    }
    this.length++;
  }

  /** Forgets the deleted entries after `id`, so that their IDs can be used again. No live entry may be after it. */
  forgetAfter(id: StreamId): void {
    const place = this.chunks.last;
    if (place === undefined) return;
    const tail = chunkAt(this.account, place);
    const rank = tail.rankOf(id);
    const kept = tail.holdsAt(rank, id) ? rank + 1 : rank;
    if (kept === 0) {
      this.dropChunk(place, tail);
    } else {
      this.beforeEditing(place, tail);
      tail.truncate(kept);
    }
  }

  /** Goes through the entries from `start` on. */
  from(start: StreamId): StreamCursor {
    const cursor = new StreamCursor(this.account, this.chunks.atOrBefore(start) ?? this.chunks.first, 1);
    return cursor.seek(start);
  }

  /** Goes backwards through the entries up to `end`. */
  downFrom(end: StreamId): StreamCursor {
    return new StreamCursor(this.account, this.chunks.atOrBefore(end), -1).seek(end);
  }

  /** Returns a cursor that stands on the entry. */
  find(id: StreamId): StreamCursor | undefined {
    const cursor = this.from(id);
    const found = cursor.next();
    return found !== undefined && compareIds(found, id) === 0 ? cursor : undefined;
  }

  delete(id: StreamId): boolean {
    const place = this.chunks.atOrBefore(id);
    if (place === undefined) return false;
    const chunk = chunkAt(this.account, place);
    const slot = chunk.rankOf(id, place.neighbour(1)?.id);
    if (!chunk.holdsAt(slot, id) || !chunk.isLive(slot)) return false;
    if (chunk.liveCount === 1) {
      this.dropChunk(place, chunk);
    } else {
      this.beforeEditing(place, chunk);
      this.deleteAt(chunk, slot);
    }
    return true;
  }

  /** Removes the oldest chunks that lie wholly beyond the threshold, up to `limit` entries. Returns how many went. */
  trimChunks(threshold: TrimThreshold, limit: number): number {
    const before = this.length;
    while (typeof threshold !== 'number' || this.length > threshold) {
      const place = this.chunks.first;
      if (place === undefined) break;
      const chunk = chunkAt(this.account, place);
      const isBeyond =
        typeof threshold === 'number'
          ? this.length - chunk.liveCount >= threshold
          : compareIds(chunk.idAt(chunk.slotCount - 1), threshold) < 0;
      if (!isBeyond || before - this.length + chunk.liveCount > limit) break;
      this.dropChunk(place, chunk);
    }
    return before - this.length;
  }

  /** Removes every entry beyond the threshold. Returns how many went. */
  trim(threshold: TrimThreshold): number {
    const before = this.length;
    this.trimChunks(threshold, Number.POSITIVE_INFINITY);
    const place = this.chunks.first;
    if (place === undefined) return before;
    const chunk = chunkAt(this.account, place);
    this.beforeEditing(place, chunk);
    if (typeof threshold === 'number') {
      while (this.length > threshold) this.deleteAt(chunk, chunk.firstLiveSlot);
    } else {
      const end = chunk.rankOf(threshold);
      while (chunk.firstLiveSlot < end) this.deleteAt(chunk, chunk.firstLiveSlot);
    }
    return before - this.length;
  }

  /** There must be no entries here yet. */
  copyFrom(source: StreamEntries): void {
    for (const place of source.chunks.walk(LEAST_ID)) this.addChunk(place.id, chunkAt(this.account, place).copy());
    this.length = source.length;
  }

  /** Takes over a chunk of its own account. */
  adopt(chunk: StreamChunk): void {
    this.addChunk(chunk.base, chunk.ref);
    this.length += chunk.liveCount;
  }

  compact(): SlicedWork {
    const { arena } = this.account.pool;
    return this.chunks.compact(({ view, payload }) => {
      const ref = view.getInt32(payload, true);
      if (!arena.isDraining(ref)) return;
      view.setInt32(payload, arena.relocate(ref), true);
      this.tail = undefined;
    });
  }

  freeInSlices(): SlicedWork {
    return this.chunks.freeInSlices(({ view, payload }) => this.account.release(view.getInt32(payload, true)));
  }

  private beforeEditing(place: IdTreePosition | undefined, chunk: StreamChunk): void {
    if (place === undefined || this.owner.frozen === undefined) return;
    this.chunks.beforeChanging(place.leaf);
    chunk.leavePinnedBlock();
    place.view.setInt32(place.payload, chunk.ref, true);
    if (chunk !== this.tail) this.tail = undefined;
  }

  private findTail(): StreamChunk | undefined {
    const place = this.chunks.last;
    this.tail = place && chunkAt(this.account, place);
    return this.tail;
  }

  private addChunk(base: StreamId, ref: Ref): void {
    this.tail = undefined;
    const { view, payload } = this.chunks.insert(base);
    view.setInt32(payload, ref, true);
  }

  private dropChunk(place: IdTreePosition, chunk: StreamChunk): void {
    this.tail = undefined;
    this.length -= chunk.liveCount;
    this.chunks.remove(place);
    this.account.release(chunk.ref);
  }

  private deleteAt(chunk: StreamChunk, slot: number): void {
    chunk.deleteAt(slot);
    this.length--;
  }
}

/** Iterates over live entries in one direction. Any change to the stream invalidates it. */
export class StreamCursor {
  private readonly account: MemoryAccount;
  private readonly step: 1 | -1;
  private place: IdTreePosition | undefined;
  private chunk: StreamChunk | undefined;
  private slot = 0;

  constructor(account: MemoryAccount, place: IdTreePosition | undefined, step: 1 | -1) {
    this.account = account;
    this.step = step;
    this.place = place;
    this.chunk = place && chunkAt(account, place);
  }

  /** The names and values, in turn, of the entry that `next` has returned. */
  get fields(): Bytes[] {
    if (this.chunk === undefined) throw new Error('The cursor has passed the last entry');
    return this.chunk.fieldsAt(this.slot);
  }

  /** Stands just short of `id`, within the present chunk. */
  seek(id: StreamId): this {
    const { chunk } = this;
    if (chunk === undefined) return this;
    const rank = chunk.rankOf(id, this.place?.neighbour(1)?.id);
    if (this.step > 0) this.slot = Math.max(rank, chunk.firstLiveSlot) - 1;
    else this.slot = chunk.holdsAt(rank, id) ? rank + 1 : rank;
    return this;
  }

  /** Moves to the next entry and returns its ID. */
  next(): StreamId | undefined {
    for (let { chunk } = this; chunk !== undefined; chunk = this.enterNextChunk()) {
      const { slotCount } = chunk;
      for (this.slot += this.step; this.slot >= 0 && this.slot < slotCount; this.slot += this.step) {
        if (chunk.isLive(this.slot)) return chunk.idAt(this.slot);
      }
    }
    return undefined;
  }

  private enterNextChunk(): StreamChunk | undefined {
    this.place = this.place?.neighbour(this.step);
    this.chunk = this.place && chunkAt(this.account, this.place);
    if (this.chunk !== undefined) this.slot = this.step > 0 ? -1 : this.chunk.slotCount;
    return this.chunk;
  }
}

export function chunkAt(account: MemoryAccount, place: IdTreePosition): StreamChunk {
  return new StreamChunk(account, place.view.getInt32(place.payload, true), place.id);
}

function fits(chunk: StreamChunk, fields: readonly StreamField[], limits: StreamNodeLimits): boolean {
  const maxEntries = limits['stream-node-max-entries'];
  const maxBytes = Math.min(limits['stream-node-max-bytes'] || MAX_ENTRY_BYTES, MAX_ENTRY_BYTES);
  return (maxEntries === 0 || chunk.slotCount < maxEntries) && chunk.weight + contentBytes(fields) < maxBytes;
}

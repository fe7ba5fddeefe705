import { compareIds, LEAST_ID, type StreamId } from '../../../core/arguments/stream-id.ts';
import { addInt64, type Int64 } from '../../../core/numbers/integer.ts';
import { TransientAccount } from '../../../core/store/arena/transient-account.ts';
import { StoredObject } from '../../../core/store/memory-owner.ts';
import { finish, type SlicedWork } from '../../../core/store/sliced-work.ts';
import type { Store } from '../../../core/store/store.ts';
import { FrozenTrees, type IdTreeOwner } from './frozen-trees.ts';
import { ConsumerGroup, sortedByName } from './group.ts';
import { StreamEntries, type StreamNodeLimits } from './stream-entries.ts';
import { StreamImage } from './stream-image.ts';
import type { StreamField } from './weight.ts';

/** About what a stream takes on the JavaScript heap, apart from its groups and its tree's nodes. */
const STREAM_HEAP_BYTES = 450;

/** A stream: its entries, what it remembers of those that are gone, and its consumer groups. */
export class Stream extends StoredObject implements IdTreeOwner {
  readonly store: Store;
  readonly entries: StreamEntries;
  /** New IDs must exceed it. Its entry may be gone. Lower it only with `setLastId`. */
  lastId: StreamId = LEAST_ID;
  /** The greatest ID that was deleted other than by trimming. */
  maxDeletedId: StreamId = LEAST_ID;
  entriesAdded: Int64 = 0;
  /** A working copy of a packed stream, which lasts as long as a view. */
  readonly isTransient: boolean;
  epoch = 0;
  frozen: FrozenTrees | undefined = undefined;
  private byName: Map<string, ConsumerGroup> | undefined = undefined;

  constructor(store: Store, isTransient = false) {
    if (!isTransient) store.heap.requireToKeep(STREAM_HEAP_BYTES * 2);
    super(store, STREAM_HEAP_BYTES, isTransient ? new TransientAccount(store) : undefined);
    this.store = store;
    this.isTransient = isTransient;
    this.entries = new StreamEntries(this);
  }

  /** It assumes that all groups are like the first, so that it takes constant time. */
  get pieceCount(): number {
    const [group]: Iterable<ConsumerGroup | undefined> = this.byName?.values() ?? [];
    return this.entries.nodeCount + this.groupCount * (1 + (group?.pendingCount ?? 0));
  }

  /** Version 10 has no active time for a consumer, and loading takes it to be the time when it was last seen. */
  override get neededRdbVersion(): number {
    for (const { consumers } of this.eachGroup()) {
      if (consumers.some(({ seenAt, activeAt }) => activeAt !== seenAt)) return 11;
    }
    return 0;
  }

  get groupCount(): number {
    return this.byName?.size ?? 0;
  }

  /** In the order of their names. */
  get groups(): ConsumerGroup[] {
    return sortedByName(this.byName?.values() ?? []);
  }

  /** The ID must exceed `lastId`. */
  add(id: StreamId, fields: readonly StreamField[], limits: StreamNodeLimits): void {
    this.entries.append(id, fields, limits);
    this.lastId = id;
    this.entriesAdded = oneMore(this.entriesAdded);
  }

  /** No entry may have a greater ID. */
  setLastId(id: StreamId): void {
    this.entries.forgetAfter(id);
    this.lastId = id;
  }

  /** Returns whether the entry was there. */
  delete(id: StreamId): boolean {
    if (!this.entries.delete(id)) return false;
    if (compareIds(id, this.maxDeletedId) > 0) this.maxDeletedId = id;
    return true;
  }

  eachGroup(): Iterable<ConsumerGroup> {
    return this.byName?.values() ?? [];
  }

  group(name: string): ConsumerGroup | undefined {
    return this.byName?.get(name);
  }

  /** The name must be new. */
  addGroup(name: string, lastDelivered: StreamId, entriesRead: Int64 | undefined): ConsumerGroup {
    const group = new ConsumerGroup(this, name, lastDelivered, entriesRead);
    this.byName ??= new Map();
    this.byName.set(name, group);
    return group;
  }

  removeGroup(group: ConsumerGroup): void {
    this.byName?.delete(group.name);
    finish(group.freeInSlices());
  }

  clone(): Stream {
    const copy = new Stream(this.store);
    copy.entries.copyFrom(this.entries);
    copy.lastId = this.lastId;
    copy.maxDeletedId = this.maxDeletedId;
    copy.entriesAdded = this.entriesAdded;
    try {
      for (const group of this.groups)
        copy.addGroup(group.name, group.lastDelivered, group.entriesRead).copyFrom(group);
    } catch (refusal) {
      // The heap has no room for its groups.
      this.store.garbage.add(copy, 0);
      throw refusal;
    }
    return copy;
  }

  freeze(): StreamImage {
    if (this.frozen !== undefined) throw new Error('The stream is frozen already');
    this.epoch++;
    this.frozen = new FrozenTrees(this.store);
    return new StreamImage(this, this.frozen);
  }

  thaw(): void {
    this.frozen?.release();
    this.frozen = undefined;
  }

  *compact(): SlicedWork {
    yield* this.entries.compact();
    for (const group of this.eachGroup()) yield* group.compact();
  }

  protected *releaseBlocks(): SlicedWork {
    for (const group of this.eachGroup()) yield* group.freeInSlices();
    yield* this.entries.freeInSlices();
  }
}

/** Counters that a client can set stop at the greatest 64-bit integer. */
export function oneMore(count: Int64): Int64 {
  return addInt64(count, 1) ?? count;
}

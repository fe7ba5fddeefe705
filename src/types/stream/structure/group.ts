import { LEAST_ID, type StreamId } from '../../../core/arguments/stream-id.ts';
import type { Int64 } from '../../../core/numbers/integer.ts';
import type { MemoryAccount } from '../../../core/store/arena/memory-account.ts';
import { finish, type SlicedWork } from '../../../core/store/sliced-work.ts';
import type { IdTreeOwner } from './frozen-trees.ts';
import type { IdTreePosition } from './id-leaf.ts';
import { IdTree } from './id-tree.ts';
import { readUint64, writeUint64 } from './stored-id.ts';

// What a group keeps with a pending ID: its consumer's number (4), the time of delivery (8), the deliveries (8).
const DELIVERED_AT = 4;
const DELIVERIES = 12;
const PENDING_BYTES = 20;

// About what each takes on the JavaScript heap, apart from its name and its tree's nodes.
const GROUP_HEAP_BYTES = 480;
const CONSUMER_HEAP_BYTES = 224;

export interface StreamConsumer {
  readonly name: string;
  /** The number by which the group's pending list refers to this consumer. */
  readonly number: number;
  /** The IDs that it has yet to acknowledge. Only the group changes them. */
  readonly pending: IdTree;
  /** When it last tried to read or claim, in Unix milliseconds. */
  seenAt: number;
  /** When it last got a new entry by doing so. */
  activeAt: number | undefined;
}

/** An entry that was delivered and is not acknowledged. */
export interface PendingEntry {
  readonly id: StreamId;
  readonly consumer: StreamConsumer;
  /** In Unix milliseconds. */
  readonly deliveredAt: number;
  readonly deliveries: Int64;
}

/** A consumer group: how far it has read, its consumers, and which of them holds each pending entry. */
export class ConsumerGroup {
  readonly name: string;
  lastDelivered: StreamId;
  /** Redis's `entries-read`: how many of all the entries ever added the group has read, if that is known. */
  entriesRead: Int64 | undefined;
  private readonly account: MemoryAccount;
  readonly pending: IdTree;
  private readonly owner: IdTreeOwner;
  private readonly byName = new Map<string, StreamConsumer>();
  private readonly byNumber: (StreamConsumer | undefined)[] = [];
  private readonly unusedNumbers: number[] = [];

  constructor(owner: IdTreeOwner, name: string, lastDelivered: StreamId, entriesRead: Int64 | undefined) {
    owner.account.pool.heap.requireToKeep(GROUP_HEAP_BYTES * 2 + name.length);
    this.account = owner.account;
    this.owner = owner;
    this.name = name;
    this.lastDelivered = lastDelivered;
    this.entriesRead = entriesRead;
    this.pending = new IdTree(owner, PENDING_BYTES);
    this.account.charge(GROUP_HEAP_BYTES + name.length);
  }

  get pendingCount(): number {
    return this.pending.size;
  }

  get firstPendingId(): StreamId | undefined {
    return this.pending.first?.id;
  }

  get lastPendingId(): StreamId | undefined {
    return this.pending.last?.id;
  }

  get consumerCount(): number {
    return this.byName.size;
  }

  /** In the order of their names. */
  get consumers(): StreamConsumer[] {
    return sortedByName(this.byName.values());
  }

  consumer(name: string): StreamConsumer | undefined {
    return this.byName.get(name);
  }

  /** The name must be new. */
  /** By number. The copies keep today's times and share the trees. */
  copyConsumers(): (StreamConsumer | undefined)[] {
    return this.byNumber.map((consumer) => consumer && { ...consumer });
  }

  addConsumer(name: string, seenAt: number): StreamConsumer {
    this.account.pool.heap.requireToKeep(CONSUMER_HEAP_BYTES * 2 + name.length);
    const number = this.unusedNumbers.pop() ?? this.byNumber.length;
    const consumer: StreamConsumer = { name, number, pending: new IdTree(this.owner, 0), seenAt, activeAt: undefined };
    this.byName.set(name, consumer);
    this.byNumber[number] = consumer;
    this.account.charge(CONSUMER_HEAP_BYTES + name.length);
    return consumer;
  }

  /** Its pending entries go with it. */
  removeConsumer(consumer: StreamConsumer): void {
    for (const { id } of consumer.pending.walk(LEAST_ID)) this.pending.remove(placeIn(this.pending, id));
    this.byName.delete(consumer.name);
    this.byNumber[consumer.number] = undefined;
    this.unusedNumbers.push(consumer.number);
    finish(this.dismantleConsumer(consumer));
  }

  findPending(id: StreamId): PendingEntry | undefined {
    const place = this.pending.find(id);
    return place && pendingAt(place, this.byNumber);
  }

  /** The pending entries from `start` on, of all consumers or of one. The list may be changed between two steps. */
  *pendingFrom(start: StreamId, consumer?: StreamConsumer): Generator<PendingEntry, void> {
    if (consumer === undefined) for (const place of this.pending.walk(start)) yield pendingAt(place, this.byNumber);
    else for (const { id } of consumer.pending.walk(start)) yield pendingAt(placeIn(this.pending, id), this.byNumber);
  }

  /** Adds a pending entry, or replaces the one with its ID. */
  setPending({ id, consumer, deliveredAt, deliveries }: PendingEntry): void {
    const existing = this.pending.find(id);
    const holder = existing && holderAt(existing, this.byNumber);
    if (holder !== consumer) {
      holder?.pending.remove(placeIn(holder.pending, id));
      consumer.pending.insert(id);
    }
    if (existing !== undefined) this.pending.beforeChanging(existing.leaf);
    const { view, payload } = existing ?? this.pending.insert(id);
    view.setInt32(payload, consumer.number, true);
    view.setFloat64(payload + DELIVERED_AT, deliveredAt, true);
    writeUint64(view, payload + DELIVERIES, deliveries);
  }

  /** Returns whether the ID was pending. */
  acknowledge(id: StreamId): boolean {
    const place = this.pending.find(id);
    if (place === undefined) return false;
    const held = holderAt(place, this.byNumber).pending;
    held.remove(placeIn(held, id));
    this.pending.remove(place);
    return true;
  }

  /** This group must have no consumers. */
  copyFrom(source: ConsumerGroup): void {
    for (const original of source.byName.values()) {
      const consumer = this.addConsumer(original.name, original.seenAt);
      consumer.activeAt = original.activeAt;
      for (const pending of source.pendingFrom(LEAST_ID, original)) this.setPending({ ...pending, consumer });
    }
  }

  *compact(): SlicedWork {
    yield* this.pending.compact();
    for (const { pending } of this.byName.values()) yield* pending.compact();
  }

  *freeInSlices(): SlicedWork {
    for (const consumer of this.byName.values()) yield* this.dismantleConsumer(consumer);
    yield* this.pending.freeInSlices();
    this.account.charge(-GROUP_HEAP_BYTES - this.name.length);
  }

  private *dismantleConsumer({ name, pending }: StreamConsumer): SlicedWork {
    yield* pending.freeInSlices();
    this.account.charge(-CONSUMER_HEAP_BYTES - name.length);
  }
}

export function pendingAt(place: IdTreePosition, byNumber: readonly (StreamConsumer | undefined)[]): PendingEntry {
  const { id, view, payload } = place;
  return {
    id,
    consumer: holderAt(place, byNumber),
    deliveredAt: view.getFloat64(payload + DELIVERED_AT, true),
    deliveries: readUint64(view, payload + DELIVERIES),
  };
}

function holderAt(
  { view, payload }: IdTreePosition,
  byNumber: readonly (StreamConsumer | undefined)[],
): StreamConsumer {
  const consumer = byNumber[view.getInt32(payload, true)];
  if (consumer === undefined) throw new Error('A pending entry has no consumer');
  return consumer;
}

export function sortedByName<Named extends { readonly name: string }>(items: Iterable<Named>): Named[] {
  return [...items].sort((left, right) => (left.name < right.name ? -1 : 1));
}

function placeIn(tree: IdTree, id: StreamId): IdTreePosition {
  const place = tree.find(id);
  if (place === undefined) throw new Error('A group and its consumer disagree on what is pending');
  return place;
}

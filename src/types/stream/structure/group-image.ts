import type { StreamId } from '../../../core/arguments/stream-id.ts';
import type { Int64 } from '../../../core/numbers/integer.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import { type ConsumerGroup, type PendingEntry, pendingAt, type StreamConsumer, sortedByName } from './group.ts';
import type { IdTreePosition } from './id-leaf.ts';
import type { IdTree } from './id-tree.ts';

/** Redis writes groups and consumers by name but reads any order, and sorting more than this is a long wait. */
const MOST_SORTED = 4096;
const PLACES_PER_STEP = 256;

export interface IdTreeReader {
  sizeOf(tree: IdTree): number;
  walk(tree: IdTree): Iterable<IdTreePosition>;
}

/** A consumer group as it was when the image of its stream was made. */
export class GroupImage {
  readonly name: string;
  readonly lastDelivered: StreamId;
  readonly entriesRead: Int64 | undefined;
  readonly pendingCount: number;
  private readonly pending: IdTree;
  private readonly byNumber: readonly (StreamConsumer | undefined)[];
  private readonly trees: IdTreeReader;

  constructor(group: ConsumerGroup, trees: IdTreeReader) {
    this.name = group.name;
    this.lastDelivered = group.lastDelivered;
    this.entriesRead = group.entriesRead;
    this.pendingCount = group.pendingCount;
    this.pending = group.pending;
    this.byNumber = group.copyConsumers();
    this.trees = trees;
  }

  get consumers(): StreamConsumer[] {
    return inFileOrder(this.byNumber.filter((consumer) => consumer !== undefined));
  }

  pendingCountOf(consumer: StreamConsumer): number {
    return this.trees.sizeOf(consumer.pending);
  }

  eachPending(visit: (pending: PendingEntry) => void): SlicedWork {
    return this.eachPlace(this.pending, (place) => visit(pendingAt(place, this.byNumber)));
  }

  eachPendingIdOf(consumer: StreamConsumer, visit: (id: StreamId) => void): SlicedWork {
    return this.eachPlace(consumer.pending, ({ id }) => visit(id));
  }

  private *eachPlace(tree: IdTree, visit: (place: IdTreePosition) => void): SlicedWork {
    let count = 0;
    for (const place of this.trees.walk(tree)) {
      visit(place);
      if (++count % PLACES_PER_STEP === 0) yield;
    }
  }
}

export function inFileOrder<Named extends { readonly name: string }>(items: Named[]): Named[] {
  return items.length <= MOST_SORTED ? sortedByName(items) : items;
}

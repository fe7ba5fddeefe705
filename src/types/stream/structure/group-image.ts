import type { StreamId } from '../../../core/arguments/stream-id.ts';
import type { Int64 } from '../../../core/numbers/integer.ts';
import type { Steps } from '../../../core/store/steps.ts';
import { type Consumer, type Group, type Pending, pendingAt, sortedByName } from './group.ts';
import type { Place } from './id-leaf.ts';
import type { IdTree } from './id-tree.ts';

/** Redis writes groups and consumers by name but reads any order, and sorting more than this is a long wait. */
const MOST_SORTED = 4096;
const PLACES_PER_STEP = 256;

export interface TreeReader {
  sizeOf(tree: IdTree): number;
  walk(tree: IdTree): Iterable<Place>;
}

/** A consumer group as it was when the image of its stream was made. */
export class GroupImage {
  readonly name: string;
  readonly lastDelivered: StreamId;
  readonly entriesRead: Int64 | undefined;
  readonly pendingCount: number;
  private readonly pending: IdTree;
  private readonly byNumber: readonly (Consumer | undefined)[];
  private readonly trees: TreeReader;

  constructor(group: Group, trees: TreeReader) {
    this.name = group.name;
    this.lastDelivered = group.lastDelivered;
    this.entriesRead = group.entriesRead;
    this.pendingCount = group.pendingCount;
    this.pending = group.pending;
    this.byNumber = group.copyConsumers();
    this.trees = trees;
  }

  get consumers(): Consumer[] {
    return inFileOrder(this.byNumber.filter((consumer) => consumer !== undefined));
  }

  pendingCountOf(consumer: Consumer): number {
    return this.trees.sizeOf(consumer.pending);
  }

  eachPending(visit: (pending: Pending) => void): Steps {
    return this.eachPlace(this.pending, (place) => visit(pendingAt(place, this.byNumber)));
  }

  eachPendingIdOf(consumer: Consumer, visit: (id: StreamId) => void): Steps {
    return this.eachPlace(consumer.pending, ({ id }) => visit(id));
  }

  private *eachPlace(tree: IdTree, visit: (place: Place) => void): Steps {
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

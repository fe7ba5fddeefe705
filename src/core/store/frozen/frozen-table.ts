import type { Bytes } from '../../bytes/bytes.ts';
import { NO_REF, type Ref } from '../arena/page.ts';
import type { SlicedWork } from '../sliced-work.ts';
import type { Store } from '../store.ts';
import type { HashTable } from '../table/hash-table.ts';
import { OldTableItems } from './old-items.ts';
import { PinnedBytes } from './pinned-bytes.ts';
import type { FrozenImage, ItemVisitor, LongItemVisitor, TableImage } from './value-image.ts';

const ITEMS_PER_STEP = 64;
/** A longer item is pinned and written in pieces, so no step handles much more than a megabyte. */
const LONGEST_SHORT_ITEM = 16 * 1024;

/** A live hash, set or sorted set, as its frozen view reads it. */
export interface LiveTable {
  readonly store: Store;
  readonly table: HashTable;
  /** Empty unless it is a hash. */
  valueAt(record: Ref): Bytes;
  /** A member's score or a field's expiry. */
  numberAt(record: Ref): number;
  /** Is called when the frozen image no longer needs to be told of changes. */
  onDetached(): void;
}

interface LongItem {
  readonly member: PinnedBytes;
  readonly value: PinnedBytes;
  readonly number: number;
}

/**
 * The frozen image of a hash, set or sorted set. It walks the live table in an order that changes do not affect.
 *
 * A change to a member that the walk has passed needs no action. Before the first change to a member ahead of the walk,
 * that member is copied into `OldTableItems` with its old item, or with none if it is new. The walk skips those
 * members, and visits their old items at the end.
 *
 * Invariant: each item that existed at the freeze is visited exactly once, with the content that it had then.
 */
export abstract class FrozenTable implements TableImage, FrozenImage {
  readonly size: number;
  protected readonly live: LiveTable;
  private oldItems: OldTableItems | undefined = undefined;
  private readonly longItems: LongItem[] = [];

  constructor(live: LiveTable) {
    this.size = live.table.size;
    this.live = live;
  }

  *walk(visit: ItemVisitor, visitLong: LongItemVisitor): SlicedWork {
    for (let hasMore = true; hasMore; ) {
      const records: Ref[] = [];
      hasMore = this.advance(ITEMS_PER_STEP, records);
      if (!hasMore) this.live.onDetached();
      this.visitRecords(records, visit);
      yield;
      if (this.longItems.length > 0) yield* this.visitLongItems(visitLong);
    }
    if (this.oldItems !== undefined) yield* this.oldItems.walk(ITEMS_PER_STEP, visit);
  }

  release(): void {
    this.live.onDetached();
    this.oldItems?.discard();
    this.oldItems = undefined;
    for (const item of this.longItems.splice(0)) releaseItem(item);
  }

  /** Moves the walk past about `count` live records and adds them to `records`. Returns whether more are left. */
  protected abstract advance(count: number, records: Ref[]): boolean;

  /** Call it before a member ahead of the walk changes. `record` is NO_REF for one that is being added. */
  protected keep(member: Bytes, record: Ref): void {
    const { live } = this;
    this.oldItems ??= new OldTableItems(live.store);
    if (this.oldItems.has(member)) return;
    if (record === NO_REF || this.pinIfLong(record, member, live.valueAt(record))) this.oldItems.add(member);
    else this.oldItems.add(member, live.valueAt(record), live.numberAt(record));
  }

  private visitRecords(records: readonly Ref[], visit: ItemVisitor): void {
    const { live, oldItems } = this;
    // Finding all members in one short loop lets their cache misses overlap.
    const members = records.map((record) => live.table.keyOf(record));
    for (let index = 0; index < records.length; index++) {
      const record = records[index];
      const member = members[index];
      if (oldItems?.has(member)) continue;
      const value = live.valueAt(record);
      if (!this.pinIfLong(record, member, value)) visit(member, value, live.numberAt(record));
    }
  }

  private pinIfLong(record: Ref, member: Bytes, value: Bytes): boolean {
    if (member.length + value.length <= LONGEST_SHORT_ITEM) return false;
    const { live } = this;
    this.longItems.push({
      member: new PinnedBytes(live.store, record, member),
      value: new PinnedBytes(live.store, record, value),
      number: live.numberAt(record),
    });
    return true;
  }

  /** An item stays in the list until it is written, so that `release` finds it. More may be added meanwhile. */
  private *visitLongItems(visitLong: LongItemVisitor): SlicedWork {
    const { longItems } = this;
    while (longItems.length > 0) {
      const index = longItems.length - 1;
      const item = longItems[index];
      yield* visitLong(item.member, item.value, item.number);
      longItems.splice(index, 1);
      releaseItem(item);
    }
  }
}

function releaseItem({ member, value }: LongItem): void {
  member.release();
  value.release();
}

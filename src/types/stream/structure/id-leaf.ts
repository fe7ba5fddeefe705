import type { StreamId } from '../../../core/arguments/stream-id.ts';
import type { MemoryAccount } from '../../../core/store/arena/memory-account.ts';
import { NO_REF, type Page, type Ref } from '../../../core/store/arena/page.ts';
import { compareStoredId, ID_BYTES, readId, writeId } from './stored-id.ts';

export const LEAF_RECORDS = 64;

/** A sorted run of records of one size, each an ID and a payload, in a block that grows and shrinks with it. */
export class IdLeaf {
  count = 0;
  previous: IdLeaf | undefined = undefined;
  next: IdLeaf | undefined = undefined;
  page: Page;
  /** See `IdTreeOwner.epoch`. */
  epoch = 0;
  private ref: Ref;
  private readonly account: MemoryAccount;
  private readonly recordBytes: number;

  constructor(account: MemoryAccount, recordBytes: number, capacity: number) {
    this.account = account;
    this.recordBytes = recordBytes;
    this.ref = account.allocate(capacity * recordBytes);
    this.page = account.pageOf(this.ref);
  }

  offsetOf(index: number): number {
    return this.page.offsetOf(this.ref) + index * this.recordBytes;
  }

  idAt(index: number): StreamId {
    return readId(this.page.view, this.offsetOf(index));
  }

  holdsAt(index: number, id: StreamId): boolean {
    return index < this.count && compareStoredId(this.page.view, this.offsetOf(index), id) === 0;
  }

  /** How many records have a smaller ID. */
  rankOf(id: StreamId): number {
    const { view } = this.page;
    const start = this.offsetOf(0);
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compareStoredId(view, start + middle * this.recordBytes, id) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  insertAt(index: number, id: StreamId): void {
    const { count } = this;
    if ((count + 1) * this.recordBytes > this.page.blockSize) this.move(Math.min(count * 2, LEAF_RECORDS));
    if (index < count) this.page.bytes.copyWithin(this.offsetOf(index + 1), this.offsetOf(index), this.offsetOf(count));
    writeId(this.page.view, this.offsetOf(index), id);
    this.count++;
  }

  removeAt(index: number): void {
    this.page.bytes.copyWithin(this.offsetOf(index), this.offsetOf(index + 1), this.offsetOf(this.count));
    this.count--;
    if (this.count > 0 && this.count * this.recordBytes * 8 <= this.page.blockSize) this.move(this.count * 2);
  }

  /** Moves the records from `index` on into a new leaf, which follows this one. */
  splitAt(index: number): IdLeaf {
    const upper = new IdLeaf(this.account, this.recordBytes, LEAF_RECORDS);
    this.page.bytes.copy(upper.page.bytes, upper.offsetOf(0), this.offsetOf(index), this.offsetOf(this.count));
    upper.count = this.count - index;
    this.count = index;
    upper.previous = this;
    upper.next = this.next;
    if (this.next !== undefined) this.next.previous = upper;
    this.next = upper;
    return upper;
  }

  copy(account: MemoryAccount): IdLeaf {
    const copy = new IdLeaf(account, this.recordBytes, Math.max(this.count, 1));
    this.page.bytes.copy(copy.page.bytes, copy.offsetOf(0), this.offsetOf(0), this.offsetOf(this.count));
    copy.count = this.count;
    return copy;
  }

  compact(): void {
    if (this.account.pageOf(this.ref).isDraining) this.move(Math.max(this.count, 1));
  }

  /** Also takes it out from between its neighbours. It is left empty, and a walk can go on from it. */
  free(): void {
    if (this.previous !== undefined) this.previous.next = this.next;
    if (this.next !== undefined) this.next.previous = this.previous;
    this.account.release(this.ref);
    this.ref = NO_REF;
    this.count = 0;
  }

  private move(capacity: number): void {
    const ref = this.account.allocate(capacity * this.recordBytes);
    const page = this.account.pageOf(ref);
    this.page.bytes.copy(page.bytes, page.offsetOf(ref), this.offsetOf(0), this.offsetOf(this.count));
    this.account.release(this.ref);
    this.ref = ref;
    this.page = page;
  }
}

/** Points at a record, until the next insertion or removal. */
export class IdTreePosition {
  readonly leaf: IdLeaf;
  readonly index: number;

  constructor(leaf: IdLeaf, index: number) {
    this.leaf = leaf;
    this.index = index;
  }

  /** An index just outside the leaf stands for the nearest record of its neighbour. */
  static near(leaf: IdLeaf, index: number): IdTreePosition | undefined {
    if (index < 0) return leaf.previous && new IdTreePosition(leaf.previous, leaf.previous.count - 1);
    return index < leaf.count ? new IdTreePosition(leaf, index) : leaf.next && new IdTreePosition(leaf.next, 0);
  }

  get id(): StreamId {
    return this.leaf.idAt(this.index);
  }

  get view(): DataView {
    return this.leaf.page.view;
  }

  /** Where the payload begins in `view`. */
  get payload(): number {
    return this.leaf.offsetOf(this.index) + ID_BYTES;
  }

  neighbour(step: 1 | -1): IdTreePosition | undefined {
    return IdTreePosition.near(this.leaf, this.index + step);
  }
}

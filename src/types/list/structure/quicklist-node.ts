import { Bytes } from '../../../core/bytes/bytes.ts';
import type { MemoryAccount } from '../../../core/store/arena/memory-account.ts';
import { NO_REF, type Ref } from '../../../core/store/arena/page.ts';
import { PinnedBytes } from '../../../core/store/frozen/pinned-bytes.ts';
import type { Store } from '../../../core/store/store.ts';
import { ListBlock } from './list-block.ts';
import type { ListSide } from './list-value.ts';

const HEAP_BYTES = 136;

/** What the nodes of one quicklist share. */
export interface QuicklistNodeOwner {
  readonly store: Store;
  readonly account: MemoryAccount;
  /** How often the list has been frozen. */
  readonly epoch: number;
  readonly frozen: QuicklistObserver | undefined;
}

/** The frozen image of a list, which must see a node before it changes. */
export interface QuicklistObserver {
  /** Call it before a node's right neighbour changes. */
  keepNeighbour(node: QuicklistNode): void;
  /** Call it before a node's items change or are freed. */
  keepItems(node: QuicklistNode): void;
}

/** One node of a quicklist. Its block has room on both sides of the items, so that a push or a pop moves nothing. */
export class QuicklistNode extends ListBlock {
  left: QuicklistNode | undefined = undefined;
  right: QuicklistNode | undefined = undefined;
  /** It holds one large element and takes no other. */
  isPlain = false;
  /** See `FrozenList`. */
  epoch: number;
  private readonly owner: QuicklistNodeOwner;
  private ref: Ref;
  private blockStart: number;
  private blockEnd: number;

  /** All of the room is on the side it `growsTo`. */
  constructor(owner: QuicklistNodeOwner, capacity: number, growsTo: ListSide) {
    const { account } = owner;
    const ref = account.allocate(capacity);
    const page = account.pageOf(ref);
    const blockStart = page.offsetOf(ref);
    const start = growsTo === 'left' ? blockStart + page.blockSize : blockStart;
    super(page, start, start);
    this.epoch = owner.epoch;
    this.owner = owner;
    account.charge(HEAP_BYTES);
    this.ref = ref;
    this.blockStart = blockStart;
    this.blockEnd = blockStart + page.blockSize;
  }

  /** A node with another block's elements from `index` on. */
  static copyOf(owner: QuicklistNodeOwner, source: ListBlock, index = 0): QuicklistNode {
    const node = new QuicklistNode(owner, source.size, 'right');
    node.append(source, index);
    return node;
  }

  /** Moves to a smaller block if more than a quarter of this one is unused. */
  shrinkToFit(): void {
    const room = this.blockEnd - this.blockStart - this.size;
    if (room >= 16 && room * 3 > this.size) this.move(this.end, 0, 0, 0);
  }

  /** It does nothing to a node that has been freed. */
  compact(): void {
    if (this.owner.account.pageOf(this.ref).isDraining) this.move(this.end, 0, 0, 0);
  }

  free(): void {
    this.owner.account.release(this.ref);
    this.owner.account.charge(-HEAP_BYTES);
    this.ref = NO_REF;
  }

  pinItems(): PinnedBytes {
    return new PinnedBytes(this.owner.store, this.ref, new Bytes(this.buffer, this.start, this.end));
  }

  protected override beforeChange(): void {
    const { frozen, account } = this.owner;
    if (frozen === undefined) return;
    frozen.keepItems(this);
    // A plain element is never edited, only removed.
    if (!this.isPlain) account.pool.arena.beforeOverwrite(this.ref, this.blockStart, this.blockEnd);
  }

  protected override splice(offset: number, removed: number, inserted: number): number {
    this.beforeChange();
    const { buffer, start, end } = this;
    const growth = inserted - removed;
    if (growth === 0) return offset;
    const before = offset - start;
    const after = end - offset - removed;
    if (before <= after && start - growth >= this.blockStart) {
      if (before > 0) buffer.copyWithin(start - growth, start, offset);
      this.start = start - growth;
      return offset - growth;
    }
    if (after <= before && end + growth <= this.blockEnd) {
      if (after > 0) buffer.copyWithin(offset + inserted, offset + removed, end);
      this.end = end + growth;
      return offset;
    }
    return this.move(offset, removed, inserted, (end - start) >>> 1);
  }

  protected override keep(bytes: Bytes): Bytes {
    return bytes;
  }

  /** Splices into the middle of a new block that has `room` to spare. */
  private move(offset: number, removed: number, inserted: number, room: number): number {
    const { buffer, start, end } = this;
    const { account } = this.owner;
    const size = end - start + inserted - removed;
    const ref = account.allocate(size + room);
    const page = account.pageOf(ref);
    account.release(this.ref);
    this.ref = ref;
    this.page = page;
    this.blockStart = page.offsetOf(ref);
    this.blockEnd = this.blockStart + page.blockSize;
    this.start = this.blockStart + ((page.blockSize - size) >>> 1);
    const gap = new Bytes(buffer, start, offset).copyTo(page.bytes, this.start);
    this.end = new Bytes(buffer, offset + removed, end).copyTo(page.bytes, gap + inserted);
    return gap;
  }
}

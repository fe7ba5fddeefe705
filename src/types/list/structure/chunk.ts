import { Bytes } from '../../../core/bytes/bytes.ts';
import { NO_REF, type Ref } from '../../../core/store/arena/page.ts';
import { PinnedBytes } from '../../../core/store/frozen/pinned-bytes.ts';
import type { Chain } from './chain.ts';
import { Run } from './run.ts';
import type { Side } from './sequence.ts';

const HEAP_BYTES = 136;

/** One link of a deque. Its block has room on both sides of the items, so that a push or a pop moves nothing. */
export class Chunk extends Run {
  left: Chunk | undefined = undefined;
  right: Chunk | undefined = undefined;
  /** It holds one large element and takes no other. */
  isSolitary = false;
  /** See `FrozenList`. */
  epoch: number;
  private readonly chain: Chain;
  private ref: Ref;
  private blockStart: number;
  private blockEnd: number;

  /** All of the room is on the side it `growsTo`. */
  constructor(chain: Chain, capacity: number, growsTo: Side) {
    const owner = chain.account;
    const ref = owner.allocate(capacity);
    const page = owner.pageOf(ref);
    const blockStart = page.offsetOf(ref);
    const start = growsTo === 'left' ? blockStart + page.blockSize : blockStart;
    super(page, start, start);
    this.epoch = chain.epoch;
    this.chain = chain;
    owner.charge(HEAP_BYTES);
    this.ref = ref;
    this.blockStart = blockStart;
    this.blockEnd = blockStart + page.blockSize;
  }

  /** A chunk with another run's elements from `index` on. */
  static copyOf(chain: Chain, source: Run, index = 0): Chunk {
    const chunk = new Chunk(chain, source.size, 'right');
    chunk.append(source, index);
    return chunk;
  }

  /** Moves to a smaller block if more than a quarter of this one is unused. */
  shrinkToFit(): void {
    const room = this.blockEnd - this.blockStart - this.size;
    if (room >= 16 && room * 3 > this.size) this.move(this.end, 0, 0, 0);
  }

  /** It does nothing to a chunk that has been freed. */
  compact(): void {
    if (this.chain.account.pageOf(this.ref).isDraining) this.move(this.end, 0, 0, 0);
  }

  free(): void {
    this.chain.account.release(this.ref);
    this.chain.account.charge(-HEAP_BYTES);
    this.ref = NO_REF;
  }

  pinItems(): PinnedBytes {
    return new PinnedBytes(this.chain.account.store, this.ref, new Bytes(this.buffer, this.start, this.end));
  }

  protected override beforeChange(): void {
    const { frozen, account } = this.chain;
    if (frozen === undefined) return;
    frozen.keepItems(this);
    // A solitary element is never edited, only removed.
    if (!this.isSolitary) account.store.arena.beforeOverwrite(this.ref, this.blockStart, this.blockEnd);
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
    const owner = this.chain.account;
    const size = end - start + inserted - removed;
    const ref = owner.allocate(size + room);
    const page = owner.pageOf(ref);
    owner.release(this.ref);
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

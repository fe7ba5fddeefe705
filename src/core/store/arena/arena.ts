import { Buffer } from '../../bytes/buffer.ts';
import { Bytes } from '../../bytes/bytes.ts';
import { ReplyError } from '../../resp/reply.ts';
import { invariant } from '../invariant.ts';
import { type BlockPin, CACHE_LINE_BYTES, MAX_SLOTS, Page, type Ref, SLOT_BITS } from './page.ts';
import { PageSource } from './page-source.ts';
import { blockSizeOf, classOf } from './size-classes.ts';

const MAX_PAGES = 2 ** (32 - SLOT_BITS);
const MAX_BLOCK_BYTES = 2 ** 31 - 2 ** 27;
const FIRST_PAGE_BYTES = 2048;
const FULL_PAGE_BYTES = 1 << 20;
/** A new page is this fraction of all pages of its size class, which limits the class's unused memory. */
const PAGE_GROWTH = 1 / 16;
/** A gap of at least this length between pages is filled with a short page, unless page IDs are running out. */
const SHORTEST_FILLER_BYTES = 16 * 1024;
const LARGEST_IDLE_PAGE_BYTES = 32 * 1024;
const RELEASE_LIST_KEPT = 4096;
const POISON = 0xdd;

const ARENA_FULL = new ReplyError('OOM the store cannot address more memory');

interface SizeClass {
  readonly open: Page[];
  reservedBytes: number;
}

/**
 * The allocator of all stored data. It hands out blocks of memory outside the JavaScript heap, so the garbage collector
 * never has to trace the data, and Node's heap limit does not bound it.
 *
 * Layout, from large to small:
 * - An extent is 33 MB from the system, and pages are cut from it (`PageSource`). A small server has no extents, and
 *   gives each page a buffer of its own.
 * - A page is divided into blocks of one size class. A class's pages grow from 2 KB to 1 MB, so an idle server holds
 *   almost nothing. Empty pages are given back.
 * - A block is named by a 32-bit `Ref`: its page's ID and its slot in the page.
 *
 * Invariants:
 * - A released block keeps its bytes until `reclaim`, which runs between commands. So a reply can point straight into
 *   the store, even at a value that the command has deleted.
 * - A pinned block is not reused, even if it is released, until its last pin is removed.
 * - A page is in its class's `open` list exactly when it has a free block and is not draining.
 * - Blocks and pages move only between commands. A `Bytes` view of the store must not outlive its command.
 */
export class Arena {
  /** The capacity of all live blocks. */
  usedBytes = 0;
  /** The size of all pages. */
  reservedBytes = 0;
  /** The size of the pages added since the store last asked. */
  addedBytes = 0;
  readonly source = new PageSource();
  /** Stands in every unused place of `pages`. It holds page 0, so no block has the ref zero. */
  private readonly noPage = new Page(0, 0, 0, Buffer.alloc(0));
  private readonly pages: Page[] = [this.noPage];
  private readonly unusedIds: number[] = [];
  private readonly classes: SizeClass[] = [];
  private released = new Int32Array(RELEASE_LIST_KEPT);
  private releasedCount = 0;
  private readonly poisons: boolean;

  /** With `poisons`, new and freed blocks are overwritten, so that a test notices a stale or unwritten byte. */
  constructor(poisons = false) {
    this.poisons = poisons;
  }

  get allPages(): Page[] {
    return this.pages.filter((page) => page !== this.noPage);
  }

  pageOf(ref: Ref): Page {
    return this.pages[ref >>> SLOT_BITS];
  }

  /** Reads the start of each block. It overwrites `refs`, which keeps the compiler from dropping the reads. */
  prefetch(refs: Int32Array, count: number): void {
    const { pages } = this;
    let seen = 0;
    for (let index = 0; index < count; index++) {
      const ref = refs[index];
      const page = pages[ref >>> SLOT_BITS];
      const offset = page.offsetOf(ref);
      // Read through both `view` and `bytes`, because those two objects are likely to be out of the cache too.
      seen ^= page.view.getInt8(offset) ^ page.bytes[offset + Math.min(page.blockSize - 1, CACHE_LINE_BYTES)];
    }
    refs[0] = seen;
  }

  /** The block's content is undefined. Its capacity is its page's `blockSize`. */
  allocate(size: number): Ref {
    if (size > MAX_BLOCK_BYTES) throw ARENA_FULL;
    const sizeClass = classOf(size);
    while (this.classes.length <= sizeClass) this.classes.push({ open: [], reservedBytes: 0 });
    const { open } = this.classes[sizeClass];
    const page = open.length > 0 ? open[open.length - 1] : this.addPage(sizeClass);
    const ref = page.take();
    if (page.isFull) open.pop();
    this.usedBytes += page.blockSize;
    if (this.poisons) poison(page, ref);
    return ref;
  }

  /** Whether a block can be kept for `size` bytes: they fit, they fill at least half of it, and it is not pinned. */
  suits(ref: Ref, size: number): boolean {
    const { blockSize, pinned } = this.pageOf(ref);
    return size <= blockSize && size * 2 >= blockSize && (pinned === undefined || !pinned.has(ref));
  }

  /** Keeps a block from being reused until `unpin`. */
  pin(ref: Ref, pin: BlockPin): void {
    const page = this.pageOf(ref);
    page.pinned ??= new Map();
    const block = page.pinned.get(ref);
    if (block === undefined) page.pinned.set(ref, { pins: [pin], isReleased: false });
    else block.pins.push(pin);
  }

  unpin(ref: Ref, pin: BlockPin): void {
    const page = this.pageOf(ref);
    const block = page.pinned?.get(ref);
    if (page.pinned === undefined || !block?.pins.includes(pin)) throw new Error('The block does not have this pin');
    block.pins.splice(block.pins.indexOf(pin), 1);
    if (block.pins.length > 0) return;
    page.pinned.delete(ref);
    if (page.pinned.size === 0) page.pinned = undefined;
    if (block.isReleased) this.freeLater(ref);
  }

  /** Call it before editing bytes in place that may be pinned. The offsets are those of the block's page. */
  beforeOverwrite(ref: Ref, start: number, end: number): void {
    const block = this.pageOf(ref).pinned?.get(ref);
    if (block !== undefined) for (const pin of block.pins) pin.beforeOverwrite(start, end);
  }

  /** Gives a block up. It stays readable until `reclaim`, because a reply may still point into it. */
  release(ref: Ref): void {
    this.usedBytes -= this.pageOf(ref).blockSize;
    this.freeLater(ref);
  }

  /** Makes released blocks reusable. Call it when no view into the store is alive. */
  reclaim(): void {
    if (this.releasedCount === 0) return;
    for (let index = 0; index < this.releasedCount; index++) this.free(this.released[index]);
    if (this.releasedCount > RELEASE_LIST_KEPT) this.released = new Int32Array(RELEASE_LIST_KEPT);
    this.releasedCount = 0;
  }

  /** Stops allocating from a page, so that it is dropped when its last block is freed. */
  startDraining(page: Page): void {
    if (!page.isFull) this.close(page);
    page.isDraining = true;
    if (page.isEmpty) this.dropPage(page);
  }

  /** Puts a page back to use, unless it has been dropped. */
  stopDraining(page: Page): void {
    if (page.isEmpty) return;
    page.isDraining = false;
    if (!page.isFull) this.open(page);
  }

  isDraining(ref: Ref): boolean {
    return this.pageOf(ref).isDraining;
  }

  /** Copies a block to another of its size, and releases it. */
  relocate(ref: Ref): Ref {
    const page = this.pageOf(ref);
    const offset = page.offsetOf(ref);
    const moved = this.allocate(page.blockSize);
    const target = this.pageOf(moved);
    new Bytes(page.bytes, offset, offset + page.blockSize).copyTo(target.bytes, target.offsetOf(moved));
    this.release(ref);
    return moved;
  }

  private freeLater(ref: Ref): void {
    if (this.releasedCount === this.released.length) this.growReleaseList();
    this.released[this.releasedCount++] = ref;
  }

  private growReleaseList(): void {
    const longer = new Int32Array(this.released.length * 2);
    longer.set(this.released);
    this.released = longer;
  }

  private free(ref: Ref): void {
    const page = this.pageOf(ref);
    const pinnedBlock = page.pinned?.get(ref);
    if (pinnedBlock !== undefined) {
      pinnedBlock.isReleased = true;
      return;
    }
    if (this.poisons) poison(page, ref);
    if (page.isFull && !page.isDraining) this.open(page);
    page.give(ref);
    if (!page.isEmpty) return;
    if (!page.isDraining) {
      // A class keeps its last open page, or one key set and deleted in turn would add a page each time.
      if (this.classes[page.sizeClass].open.length === 1 && page.bytes.length <= LARGEST_IDLE_PAGE_BYTES) return;
      this.close(page);
    }
    this.dropPage(page);
  }

  private open(page: Page): void {
    page.openIndex = this.classes[page.sizeClass].open.push(page) - 1;
  }

  private close(page: Page): void {
    const { open } = this.classes[page.sizeClass];
    const last = open[open.length - 1];
    last.openIndex = page.openIndex;
    open[page.openIndex] = last;
    open.pop();
  }

  private addPage(sizeClass: number): Page {
    const owner = this.classes[sizeClass];
    const id = this.unusedIds.at(-1) ?? this.pages.length;
    if (id === MAX_PAGES) throw ARENA_FULL;
    const blockSize = blockSizeOf(sizeClass);
    const pageBytes = Math.min(Math.max(owner.reservedBytes * PAGE_GROWTH, FIRST_PAGE_BYTES), FULL_PAGE_BYTES);
    const mostBlocks = Math.min(Math.max(Math.floor(pageBytes / blockSize), 1), MAX_SLOTS);
    const hasIdsToSpare = this.pages.length - this.unusedIds.length < MAX_PAGES / 4;
    const leastBlocks = Math.min(
      mostBlocks,
      Math.ceil((hasIdsToSpare ? SHORTEST_FILLER_BYTES : pageBytes) / blockSize),
    );
    const page = this.source.take(
      { blockSize, leastBlocks, mostBlocks },
      (bytes) => new Page(id, sizeClass, blockSize, bytes),
    );
    this.unusedIds.pop();
    this.pages[id] = page;
    this.open(page);
    owner.reservedBytes += page.bytes.length;
    this.reservedBytes += page.bytes.length;
    this.addedBytes += page.bytes.length;
    return page;
  }

  private dropPage(page: Page): void {
    invariant(page.isEmpty && page.pinned === undefined, 'a page is dropped only when it has no blocks');
    this.classes[page.sizeClass].reservedBytes -= page.bytes.length;
    this.reservedBytes -= page.bytes.length;
    this.source.give(page.bytes);
    this.pages[page.id] = this.noPage;
    this.unusedIds.push(page.id);
  }
}

function poison(page: Page, ref: Ref): void {
  const offset = page.offsetOf(ref);
  page.bytes.fill(POISON, offset, offset + page.blockSize);
}

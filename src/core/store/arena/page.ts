import type { Buffer } from '../../bytes/buffer.ts';
import { withWords, wordsOf } from '../../bytes/word-buffer.ts';

/** Names a block of the arena in 32 bits: its page in the upper half, its slot in the lower. Zero is no block. */
export type Ref = number;

export const NO_REF: Ref = 0;
export const CACHE_LINE_BYTES = 64;
export const SYSTEM_PAGE_BYTES = 4096;
export const SLOT_BITS = 16;
export const MAX_SLOTS: number = 1 << SLOT_BITS;

const SLOT_MASK = MAX_SLOTS - 1;
const NO_SLOT = -1;

/** A reader that needs a block's bytes to stay as they are. */
export interface BlockPin {
  /** The offsets are those of the block's page. */
  beforeOverwrite(start: number, end: number): void;
}

export interface PinnedBlock {
  readonly pins: BlockPin[];
  /** Its owner has given it up, so it is freed with its last pin. */
  isReleased: boolean;
}

/** A run of memory cut into blocks of one size. Free blocks form a list through their first four bytes. */
export class Page {
  readonly id: number;
  readonly sizeClass: number;
  readonly blockSize: number;
  /** This changes when the page moves. Code that outlives a command must keep the `Page` and not this buffer. */
  bytes: Buffer;
  /** The same memory as `bytes`, for numbers. */
  view: DataView;
  /** This page's place among the pages of its class that have room. */
  openIndex = 0;
  /** Compaction is moving its blocks out, and it gives no new ones. */
  isDraining = false;
  /** Keeps the compiler from dropping the reads of `prefetch`. */
  prefetched = 0;
  /** Undefined while no block here is pinned. */
  pinned: Map<Ref, PinnedBlock> | undefined = undefined;
  private readonly slots: number;
  private taken = 0;
  private firstFree = NO_SLOT;
  /** Slots from here on were never used, and are in no list. */
  private untouched = 0;

  constructor(id: number, sizeClass: number, blockSize: number, bytes: Buffer) {
    this.id = id;
    this.sizeClass = sizeClass;
    this.blockSize = blockSize;
    this.slots = (bytes.length / blockSize) | 0;
    this.bytes = bytes;
    this.view = wordsOf(withWords(bytes));
  }

  get takenBytes(): number {
    return this.taken * this.blockSize;
  }

  get isFull(): boolean {
    return this.taken === this.slots;
  }

  get isEmpty(): boolean {
    return this.taken === 0;
  }

  offsetOf(ref: Ref): number {
    return (ref & SLOT_MASK) * this.blockSize;
  }

  /** Reads a byte at each step, in a loop so short that the waits for main memory overlap. */
  prefetch(start: number, end: number, step: number = CACHE_LINE_BYTES): void {
    const { bytes } = this;
    let seen = 0;
    for (let at = start; at < end; at += step) seen ^= bytes[at];
    this.prefetched = seen;
  }

  /** The two places may overlap. */
  moveTo(bytes: Buffer): this {
    bytes.set(this.bytes);
    this.bytes = bytes;
    this.view = wordsOf(withWords(bytes));
    return this;
  }

  take(): Ref {
    let slot = this.firstFree;
    if (slot === NO_SLOT) slot = this.untouched++;
    else this.firstFree = this.view.getInt32(slot * this.blockSize, true);
    this.taken++;
    return (this.id << SLOT_BITS) | slot;
  }

  give(ref: Ref): void {
    this.view.setInt32(this.offsetOf(ref), this.firstFree, true);
    this.firstFree = ref & SLOT_MASK;
    this.taken--;
  }
}

import type { Buffer } from '../../bytes/buffer.ts';
import type { Page } from './page.ts';

/**
 * The C library maps memory of this size by itself and unmaps it when it is freed. Anything smaller may land in its
 * heap, which it seldom gives back to the system.
 */
export const EXTENT_BYTES: number = 33 * 2 ** 20;

const ALIGNMENT = 64;

/** The size of page that a class asks for. It accepts a shorter one, so that gaps between other pages get used. */
export interface PageRequest {
  readonly blockSize: number;
  readonly leastBlocks: number;
  readonly mostBlocks: number;
}

/** A run of gaps, by their places in an extent, and how many bytes of pages lie between them. */
export interface GapRun {
  readonly extent: Extent;
  readonly first: number;
  readonly last: number;
  readonly bytesBetween: number;
}

interface Gap {
  start: number;
  end: number;
}

/** A large piece of memory from which pages are cut. The lowest gap that fits is taken, so the top stays untouched. */
export class Extent {
  readonly bytes: Buffer;
  /** By where they start. */
  readonly pages = new Map<number, Page>();
  takenBytes = 0;
  /** Nothing from here on was ever used, so the system has not had to back it with memory. */
  touchedBytes = 0;
  /** Its pages are moving out, and it gives no new ones. */
  isClosed = false;
  /** In order of address, and never adjacent. */
  private readonly gaps: Gap[] = [{ start: 0, end: EXTENT_BYTES }];
  /** Every gap is shorter than this, so a request of this length fails without a search. */
  private tooLong: number = Number.POSITIVE_INFINITY;

  /** It takes `EXTENT_BYTES` that were never touched. */
  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  /**
   * Cuts a page from the lowest gap that fits. `pageOn` creates a page on the bytes, or moves an existing one to them.
   */
  take({ blockSize, leastBlocks, mostBlocks }: PageRequest, pageOn: (bytes: Buffer) => Page): Page | undefined {
    const least = blockSize * leastBlocks;
    if (this.isClosed || least >= this.tooLong) return undefined;
    const index = this.gaps.findIndex(({ start, end }) => end - start >= least);
    if (index < 0) {
      this.tooLong = least;
      return undefined;
    }
    const { start, end } = this.gaps[index];
    return this.cut(index, blockSize * Math.min(Math.floor((end - start) / blockSize), mostBlocks), pageOn);
  }

  /** Takes back the bytes that a page had. */
  give(piece: Buffer): void {
    const { gaps } = this;
    const start = piece.byteOffset - this.bytes.byteOffset;
    const freed: Gap = { start, end: start + aligned(piece.length) };
    this.pages.delete(start);
    this.takenBytes -= freed.end - start;
    const after = gaps.findLastIndex((gap) => gap.start < start) + 1;
    let [from, to] = [after, after];
    if (from > 0 && gaps[from - 1].end === start) freed.start = gaps[--from].start;
    if (to < gaps.length && gaps[to].start === freed.end) freed.end = gaps[to++].end;
    gaps.splice(from, to - from, freed);
    this.tooLong = Math.max(this.tooLong, freed.end - freed.start + 1);
  }

  /** Finds consecutive gaps in touched memory that add up to `bytes`, with the fewest bytes of pages between them. */
  closestGaps(bytes: number): GapRun | undefined {
    const { gaps, touchedBytes } = this;
    const endOf = (index: number): number => Math.min(gaps[index].end, touchedBytes);
    const lengthOf = (index: number): number => endOf(index) - gaps[index].start;
    let best: GapRun | undefined;
    for (let first = 0, last = 0, sum = 0; last < gaps.length; last++) {
      for (sum += lengthOf(last); sum - lengthOf(first) >= bytes; first++) sum -= lengthOf(first);
      const bytesBetween = endOf(last) - gaps[first].start - sum;
      if (sum >= bytes && bytesBetween < (best?.bytesBetween ?? EXTENT_BYTES))
        best = { extent: this, first, last, bytesBetween };
    }
    return best;
  }

  /** Makes one gap of a run, by sliding the pages between them down. */
  join({ first, last }: GapRun): void {
    for (const { end } = this.gaps[last]; this.gaps[first].end < end; ) {
      const page = this.pages.get(this.gaps[first].end);
      if (page === undefined) throw new Error('No page follows a gap');
      this.give(page.bytes);
      this.cut(first, page.bytes.length, (bytes) => page.moveTo(bytes));
    }
  }

  private cut(index: number, length: number, pageOn: (bytes: Buffer) => Page): Page {
    const gap = this.gaps[index];
    const { start } = gap;
    gap.start += aligned(length);
    if (gap.start === gap.end) this.gaps.splice(index, 1);
    this.takenBytes += aligned(length);
    this.touchedBytes = Math.max(this.touchedBytes, gap.start);
    const page = pageOn(this.bytes.subarray(start, start + length));
    this.pages.set(start, page);
    return page;
  }
}

function aligned(length: number): number {
  return Math.ceil(length / ALIGNMENT) * ALIGNMENT;
}

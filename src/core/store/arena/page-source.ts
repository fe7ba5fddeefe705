import { Buffer } from '../../bytes/buffer.ts';
import type { SlicedWork } from '../sliced-work.ts';
import { EXTENT_BYTES, Extent, type GapRun, type PageRequest } from './extent.ts';
import { ExtentSupply } from './extent-supply.ts';
import type { Page } from './page.ts';

/** A server with less than this has no extent, so that many small servers can share a process. */
const LOOSE_BYTES = 2 * 2 ** 20;
/** Fewer unused bytes than this in an extent are not worth emptying it. */
const LEAST_SPARE_BYTES = 8 * 2 ** 20;

/**
 * Supplies the memory for the arena's pages. Memory that one size class gives up can be used by another at once. Pages
 * may be moved only while no view into the store is alive.
 */
export class PageSource {
  /** All the bytes that were ever dropped. They stay resident until V8 collects them. */
  abandonedBytes = 0;
  private looseBytes = 0;
  /** The longest gap that a page has needed since the last `prepareGap`. */
  private neededBytes = 0;
  /** The oldest comes first, and is filled first. */
  private readonly extents = new Map<ArrayBufferLike, Extent>();
  private readonly supply = new ExtentSupply();

  get extentCount(): number {
    return this.extents.size;
  }

  /** The pages, and the gaps between them. */
  get residentBytes(): number {
    let bytes = this.looseBytes;
    for (const extent of this.extents.values()) bytes += extent.touchedBytes;
    return bytes;
  }

  /** `pageOn` makes a page of the bytes, or moves one to them. */
  take(wish: PageRequest, pageOn: (bytes: Buffer) => Page): Page {
    this.neededBytes = Math.max(this.neededBytes, wish.blockSize * wish.leastBlocks);
    for (const extent of this.extents.values()) {
      const page = extent.take(wish, pageOn);
      if (page !== undefined) return page;
    }
    const length = wish.blockSize * wish.mostBlocks;
    if (length > EXTENT_BYTES || this.looseBytes + length <= LOOSE_BYTES) {
      const page = pageOn(Buffer.allocUnsafeSlow(length));
      this.looseBytes += length;
      return page;
    }
    const extent = new Extent(this.supply.take());
    this.extents.set(extent.bytes.buffer, extent);
    return this.take(wish, pageOn);
  }

  give(piece: Buffer): void {
    const extent = this.extents.get(piece.buffer);
    if (extent !== undefined) {
      extent.give(piece);
    } else {
      this.looseBytes -= piece.length;
      this.abandonedBytes += piece.length;
    }
  }

  /** Joins short gaps, if it must, so that a page somewhat longer than the latest ones needs no new memory. */
  prepareGap(): void {
    const bytes = this.neededBytes * 1.5;
    this.neededBytes = 0;
    if (bytes === 0) return;
    const runs: GapRun[] = [];
    for (const extent of this.extents.values()) {
      const run = extent.isClosed ? undefined : extent.closestGaps(bytes);
      if (run?.bytesBetween === 0) return;
      if (run !== undefined) runs.push(run);
    }
    const best = runs.sort((left, right) => left.bytesBetween - right.bytesBetween).at(0);
    best?.extent.join(best);
  }

  /** Moves the pages out of the extents that are mostly gaps, the emptiest first. */
  *emptySparseExtents(): SlicedWork {
    const byTaken = [...this.extents.values()].sort((left, right) => left.takenBytes - right.takenBytes);
    for (const extent of byTaken) {
      if (extent.touchedBytes - extent.takenBytes < Math.max(extent.takenBytes, LEAST_SPARE_BYTES)) continue;
      extent.isClosed = true;
      for (const page of extent.pages.values()) {
        const old = page.bytes;
        this.take({ blockSize: old.length, leastBlocks: 1, mostBlocks: 1 }, (bytes) => page.moveTo(bytes));
        extent.give(old);
        yield;
      }
    }
    this.dropEmptyExtents(0);
  }

  /** Drops empty extents, as long as `keptBytes` stay resident. */
  dropEmptyExtents(keptBytes: number): void {
    for (const [buffer, extent] of this.extents) {
      if (extent.takenBytes > 0 || this.residentBytes - extent.touchedBytes < keptBytes) continue;
      this.extents.delete(buffer);
      this.abandonedBytes += extent.touchedBytes;
    }
  }
}

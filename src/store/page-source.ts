import { EXTENT_BYTES, Extent } from './extent.ts';

/** A server with less than this has no extent, so that many small servers can share a process. */
const LOOSE_BYTES = 2 * 2 ** 20;
/** Fewer unused bytes than this in an extent are not worth emptying it. */
const LEAST_SPARE_BYTES = 8 * 2 ** 20;

/** The memory under the arena's pages. What one size class gives up, another can use at once. */
export class PageSource {
  /** All the bytes that were ever dropped. They stay resident until V8 collects them. */
  abandonedBytes = 0;
  private looseBytes = 0;
  /** The oldest comes first, and is filled first. */
  private readonly extents = new Map<ArrayBufferLike, Extent>();

  get extentCount(): number {
    return this.extents.size;
  }

  /** The pages, and the gaps between them. */
  get residentBytes(): number {
    let bytes = this.looseBytes;
    for (const extent of this.extents.values()) bytes += extent.touchedBytes;
    return bytes;
  }

  take(length: number): Buffer {
    for (const extent of this.extents.values()) {
      const piece = extent.take(length);
      if (piece !== undefined) return piece;
    }
    if (length > EXTENT_BYTES || this.looseBytes + length <= LOOSE_BYTES) {
      const piece = Buffer.allocUnsafeSlow(length);
      this.looseBytes += length;
      return piece;
    }
    const extent = new Extent();
    this.extents.set(extent.bytes.buffer, extent);
    return this.take(length);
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

  isClosing(piece: Buffer): boolean {
    return this.extents.get(piece.buffer)?.isClosed === true;
  }

  /** Closes the emptier half of the extents that are mostly gaps. Their pages will fit in the other half. */
  closeSparseExtents(): void {
    const sparse = [...this.extents.values()]
      .filter(({ takenBytes, touchedBytes }) => touchedBytes - takenBytes >= Math.max(takenBytes, LEAST_SPARE_BYTES))
      .sort((left, right) => left.takenBytes - right.takenBytes);
    for (const extent of sparse.slice(0, Math.ceil(sparse.length / 2))) extent.isClosed = true;
  }

  /** Opens the extents that could not be emptied. */
  reopenExtents(): void {
    for (const extent of this.extents.values()) if (extent.takenBytes > 0) extent.isClosed = false;
  }

  dropEmptyExtents(): void {
    for (const [buffer, extent] of this.extents) {
      if (extent.takenBytes > 0) continue;
      this.extents.delete(buffer);
      this.abandonedBytes += extent.touchedBytes;
    }
  }
}

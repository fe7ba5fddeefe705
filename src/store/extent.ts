/**
 * The C library maps memory of this size by itself and unmaps it when it is freed. Anything smaller may land in its
 * heap, which it seldom gives back to the system.
 */
export const EXTENT_BYTES: number = 33 * 2 ** 20;

const ALIGNMENT = 64;

interface Gap {
  start: number;
  end: number;
}

/** A large piece of memory from which pages are cut. The lowest gap that fits is taken, so the top stays untouched. */
export class Extent {
  readonly bytes: Buffer = Buffer.allocUnsafeSlow(EXTENT_BYTES);
  takenBytes = 0;
  /** Nothing from here on was ever used, so the system has not had to back it with memory. */
  touchedBytes = 0;
  /** Its pages are moving out, and it gives no new ones. */
  isClosed = false;
  /** In order of address, and never adjacent. */
  private readonly gaps: Gap[] = [{ start: 0, end: EXTENT_BYTES }];
  /** No gap is as long as this. */
  private tooLong: number = Number.POSITIVE_INFINITY;

  take(length: number): Buffer | undefined {
    const size = aligned(length);
    if (this.isClosed || size >= this.tooLong) return undefined;
    const index = this.gaps.findIndex(({ start, end }) => end - start >= size);
    if (index < 0) {
      this.tooLong = size;
      return undefined;
    }
    const gap = this.gaps[index];
    const { start } = gap;
    gap.start += size;
    if (gap.start === gap.end) this.gaps.splice(index, 1);
    this.takenBytes += size;
    this.touchedBytes = Math.max(this.touchedBytes, start + size);
    return this.bytes.subarray(start, start + length);
  }

  give(piece: Buffer): void {
    const { gaps } = this;
    const start = piece.byteOffset - this.bytes.byteOffset;
    const freed: Gap = { start, end: start + aligned(piece.length) };
    this.takenBytes -= freed.end - start;
    const after = gaps.findLastIndex((gap) => gap.start < start) + 1;
    let [from, to] = [after, after];
    if (from > 0 && gaps[from - 1].end === start) freed.start = gaps[--from].start;
    if (to < gaps.length && gaps[to].start === freed.end) freed.end = gaps[to++].end;
    gaps.splice(from, to - from, freed);
    this.tooLong = Math.max(this.tooLong, freed.end - freed.start + 1);
  }
}

function aligned(length: number): number {
  return Math.ceil(length / ALIGNMENT) * ALIGNMENT;
}

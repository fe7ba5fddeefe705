import { Bytes } from './bytes.ts';

/**
 * Joins views that are adjacent in memory, so that they can be copied at once. The views must stay valid until then.
 */
export class ByteRun {
  length = 0;
  private first: Bytes = Bytes.EMPTY;

  /** Returns false, and stays as it is, if the bytes do not follow those that it has. */
  extend(bytes: Bytes): boolean {
    if (this.length === 0) this.first = bytes;
    else if (bytes.buffer !== this.first.buffer || bytes.start !== this.first.start + this.length) return false;
    this.length += bytes.length;
    return true;
  }

  /** Leaves it empty. */
  take(): Bytes {
    const all = this.first.slice(0, this.length);
    this.first = Bytes.EMPTY;
    this.length = 0;
    return all;
  }
}

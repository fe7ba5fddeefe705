import { Buffer } from '../bytes/buffer.ts';
import { withWords } from '../bytes/word-buffer.ts';

const SMALLEST_BYTES = 1024;
export const LARGEST_REPLY_BUFFER: number = 16 * 1024;
const DEFAULT_PEAK_MS = 5000;
const NO_BYTES = Buffer.alloc(0);

/** How all of a server's reply buffers are sized. DEBUG REPLYBUFFER changes it. */
export class ReplyBufferPolicy {
  resizes = true;
  /** Buffers do not grow near `maxmemory`. That would evict keys, and each eviction would notify tracking clients. */
  readonly hasRoomFor: (bytes: number) => boolean;
  /** For how long a peak keeps a buffer from shrinking. Negative is for ever. */
  peakMs: number = DEFAULT_PEAK_MS;

  constructor(hasRoomFor: (bytes: number) => boolean) {
    this.hasRoomFor = hasRoomFor;
  }

  reset(): void {
    this.resizes = true;
    this.resetPeakTime();
  }

  resetPeakTime(): void {
    this.peakMs = DEFAULT_PEAK_MS;
  }
}

/**
 * The memory in which one connection's replies are collected, sized by its recent use. Resizing replaces `bytes` and
 * leaves the old ones as they are.
 */
export class ReplyBuffer {
  bytes: Buffer = NO_BYTES;
  peak = 0;
  private peakSince = 0;

  /** Grows the buffer towards this size, if the policy allows. Returns whether `bytes` was replaced. */
  grow(neededBytes: number, { resizes, hasRoomFor }: ReplyBufferPolicy): boolean {
    const size = resizes && hasRoomFor(LARGEST_REPLY_BUFFER) ? sizeFor(neededBytes) : SMALLEST_BYTES;
    if (size <= this.bytes.length) return false;
    this.bytes = withWords(Buffer.allocUnsafeSlow(size));
    return true;
  }

  noteUse(usedBytes: number): void {
    if (usedBytes > this.peak) this.peak = Math.min(usedBytes, this.bytes.length);
  }

  /** Returns whether it has shrunk. */
  shrink(now: number, { resizes, peakMs }: ReplyBufferPolicy): boolean {
    const shrinks = resizes && this.bytes.length > SMALLEST_BYTES && this.peak * 2 < this.bytes.length;
    if (shrinks) this.bytes = withWords(Buffer.allocUnsafeSlow(sizeFor(this.peak)));
    if (this.peak === 0 || (peakMs >= 0 && now - this.peakSince >= peakMs)) {
      this.peak = 0;
      this.peakSince = Math.floor(now);
    }
    return shrinks;
  }
}

function sizeFor(bytes: number): number {
  let size = SMALLEST_BYTES;
  while (size < bytes && size < LARGEST_REPLY_BUFFER) size *= 2;
  return size;
}

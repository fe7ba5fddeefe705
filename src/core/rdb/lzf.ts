import { Buffer } from '../bytes/buffer.ts';
import { Bytes } from '../bytes/bytes.ts';
import { withWords } from '../bytes/word-buffer.ts';
import { bad } from './errors.ts';

// LZF is a series of tokens. The top three bits of a token's first byte are 0 for a run of literal bytes; otherwise they
// give the length of a copy from earlier output, and 7 says that a further byte adds to it.

const LONGEST_RUN = 32;
const SHORTEST_COPY = 3;
const LONGEST_COPY = 264;
const FARTHEST_COPY = 8192;
const EXTENDED = 7;
/** Three bytes give the longest copy. */
export const GREATEST_RATIO: number = LONGEST_COPY / 3;
const TABLE_BITS = 13;
const KEPT_BUFFER_BYTES = 1 << 17;

/** How far `expand` has come: what is left of its piece, and how much output there is. */
export interface LzfProgress {
  readonly unread: number;
  readonly filled: number;
}

/** `allocate` is asked only for a length that is possible. */
export function decompress(stored: Bytes, length: number, allocate: (length: number) => Bytes): Bytes {
  checkClaim(stored.length, length);
  const result = allocate(length);
  expand(stored, result, 0, length);
  return result;
}

export function checkClaim(storedLength: number, length: number): void {
  if (length > storedLength * GREATEST_RATIO) bad('a compressed string claims more bytes than it can hold');
}

/**
 * Decompresses one piece into `target`, after the `filled` bytes that are there already. Pass the expected total
 * `length` with the last piece. In any other piece, a final token that may be incomplete is left unread.
 */
export function expand(piece: Bytes, target: Bytes, filled: number, length: number | undefined): LzfProgress {
  const { buffer, start, end } = piece;
  const { buffer: output, start: first, end: limit } = target;
  const lastStart = length === undefined ? end - LONGEST_RUN : end;
  let to = first + filled;
  let at = start;
  while (at < lastStart) {
    const token = buffer[at++];
    if (token < LONGEST_RUN) {
      const stop = at + token + 1;
      if (stop > end || to + token >= limit) bad('a compressed string overruns its length');
      while (at < stop) output[to++] = buffer[at++];
      continue;
    }
    const isExtended = token >>> 5 === EXTENDED;
    if (at + (isExtended ? 2 : 1) > end) bad('a compressed string is cut off');
    const stop = to + (token >>> 5) + 2 + (isExtended ? buffer[at++] : 0);
    let from = to - (((token & 0x1f) << 8) | buffer[at++]) - 1;
    if (from < first || stop > limit) bad('a compressed string refers outside itself');
    while (to < stop) output[to++] = output[from++];
  }
  if (length !== undefined && to - first !== length) bad('a compressed string is shorter than it claims');
  return { unread: end - at, filled: to - first };
}

export class LzfCompressor {
  /**
   * The position at which each hash of three bytes was last seen. Positions keep rising from one string to the next, so
   * the table never needs clearing.
   */
  private readonly places = new Int32Array(1 << TABLE_BITS);
  private nextPlace = 1;
  private kept: Buffer = Bytes.EMPTY.buffer;

  /** Undefined if the result would be longer than `limit`. It lasts until the next call. */
  compress({ buffer, start, end }: Bytes, limit: number): Bytes | undefined {
    const { places } = this;
    const output = this.bufferOf(limit + LONGEST_RUN);
    const shift = this.claimPlaces(end - start) - start;
    // `header` is kept free for the length of the literal run that is being written.
    let header = 0;
    let to = 1;
    for (let at = start; at < end; ) {
      if (to > limit) return undefined;
      let from = -1;
      if (at + SHORTEST_COPY <= end) {
        const triple = buffer[at] | (buffer[at + 1] << 8) | (buffer[at + 2] << 16);
        const slot = Math.imul(triple, 0x9e3779b1) >>> (32 - TABLE_BITS);
        from = places[slot] - shift;
        places[slot] = at + shift;
      }
      const length = from >= start && at - from <= FARTHEST_COPY ? sharedLength(buffer, from, at, end) : 0;
      if (length < SHORTEST_COPY) {
        output[to++] = buffer[at++];
        if (to - header <= LONGEST_RUN) continue;
        output[header] = LONGEST_RUN - 1;
      } else {
        to = writeCopy(output, closeRun(output, header, to), at - from - 1, length - 2);
        at += length;
      }
      header = to++;
    }
    to = closeRun(output, header, to);
    return to > limit ? undefined : new Bytes(output, 0, to);
  }

  /** Compresses even if the result is longer. All pieces of a compressed string must be in LZF form. */
  compressAnyway(bytes: Bytes): Bytes {
    const packed = this.compress(bytes, bytes.length + Math.ceil(bytes.length / LONGEST_RUN) + 1);
    if (packed === undefined) throw new Error('Compression has added more than a byte to each run');
    return packed;
  }

  private claimPlaces(count: number): number {
    if (this.nextPlace + count >= 2 ** 31) {
      this.places.fill(0);
      this.nextPlace = 1;
    }
    this.nextPlace += count;
    return this.nextPlace - count;
  }

  private bufferOf(length: number): Buffer {
    if (length > KEPT_BUFFER_BYTES) return Buffer.allocUnsafe(length);
    if (length > this.kept.length) this.kept = withWords(Buffer.allocUnsafe(length * 2));
    return this.kept;
  }
}

function sharedLength(buffer: Buffer, from: number, at: number, end: number): number {
  const most = Math.min(end - at, LONGEST_COPY);
  let length = 0;
  while (length < most && buffer[from + length] === buffer[at + length]) length++;
  return length;
}

/** Returns where the next token goes. An empty run is dropped. */
function closeRun(output: Buffer, header: number, to: number): number {
  if (to === header + 1) return header;
  output[header] = to - header - 2;
  return to;
}

function writeCopy(output: Buffer, offset: number, distance: number, length: number): number {
  let to = offset;
  output[to++] = (Math.min(length, EXTENDED) << 5) | (distance >>> 8);
  if (length >= EXTENDED) output[to++] = length - EXTENDED;
  output[to++] = distance;
  return to;
}

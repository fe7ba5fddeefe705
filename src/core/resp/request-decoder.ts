import { Buffer } from '../bytes/buffer.ts';
import { type Argv, Bytes } from '../bytes/bytes.ts';
import { LONGEST_ARRAY } from '../bytes/lazy-list.ts';
import { splitWords } from '../bytes/split-words.ts';
import { withWords } from '../bytes/word-buffer.ts';
import { toInt64 } from '../numbers/integer.ts';

const CR = 0x0d;
const LF = 0x0a;
const STAR = 0x2a;
const DOLLAR = 0x24;
const ZERO = 0x30;
/** The longest inline request, and the longest line that may announce a length. */
const MAX_LINE_BYTES = 64 * 1024;
const MAX_ARGUMENTS = 2 ** 31 - 1;
/** The limits for a client that has not authenticated yet. They are enough for AUTH and HELLO. */
const UNAUTHENTICATED = { arguments: 10, bulkBytes: 16 * 1024 } as const;
/** What an argument costs beyond its bytes, so that a flood of empty ones also meets the query buffer limit. */
const ARGUMENT_OVERHEAD = 64;
/** Room for more arguments than this is made only as they arrive. */
const PRESIZED_ARGUMENTS = 1024;
/**
 * An argument up to this size gets its whole buffer as soon as its length is read. The buffer is reused for the next.
 */
const LARGEST_RESERVED = 1024 * 1024;
/** A buffer smaller than this is not worth keeping for reuse, or shrinking. */
const SMALLEST_SPARE = 32 * 1024;
/** A marker, two digits and a line end. */
const SHORT_LINE_BYTES = 5;
const INCOMPLETE = Number.MIN_SAFE_INTEGER;
const UNKNOWN = -1;
const NO_BYTES = Buffer.alloc(0);
const NO_ARGUMENTS: Bytes[] = [];

/** The stream is not RESP, so nothing after this point can be understood. */
export class ProtocolError extends Error {}

/** A request has been skipped, because its arguments did not fit in memory. The next one can be read. */
export class TooManyArguments extends Error {}

export interface DecoderLimits {
  readonly 'proto-max-bulk-len': number;
}

/**
 * Turns a connection's bytes, split anywhere, into requests.
 *
 * Arguments are views of the chunk that was fed, which is only borrowed: `release` copies what is still needed. So a
 * request that arrives whole is never copied, and no announced length costs more than `LARGEST_RESERVED`.
 */
export class RequestDecoder {
  /** Lowers the limits for the lengths that are read from now on. */
  isUnauthenticated = false;
  /** The size of the arguments that the request in progress has so far. */
  receivedBytes = 0;
  private readonly limits: DecoderLimits;
  private readonly admitsArguments: (count: number) => boolean;
  private buffer: Buffer = NO_BYTES;
  /** An emptied buffer, and the most room that was needed since the last `shrink`. */
  private spare: Buffer = NO_BYTES;
  private peak = 0;
  private isBorrowed = false;
  private borrowedFrom = 0;
  private position = 0;
  private end = 0;
  /** The request in progress. */
  private argv: Bytes[] = NO_ARGUMENTS;
  private expected = 0;
  private received = 0;
  /** How many of its arguments are known not to point into the borrowed chunk. */
  private secured = 0;
  private bulkLength = UNKNOWN;
  private isSkipping = false;

  /** `admitsArguments` is asked now and then while a request with very many arguments arrives. */
  constructor(limits: DecoderLimits, admitsArguments: (count: number) => boolean = () => true) {
    this.admitsArguments = admitsArguments;
    this.limits = limits;
  }

  /** The memory held for requests that have not been handed out. */
  get heldBytes(): number {
    return this.end - this.position + this.receivedBytes + this.received * ARGUMENT_OVERHEAD;
  }

  /** The memory that the decoder has allocated, which does not include a borrowed chunk. */
  get memoryBytes(): number {
    const ownBytes = this.isBorrowed ? 0 : this.buffer.length;
    return ownBytes + this.spare.length + this.receivedBytes + this.received * ARGUMENT_OVERHEAD;
  }

  /** While a chunk is borrowed, the requests in it that were handed out still take its room. */
  get bufferedBytes(): number {
    return this.end - (this.isBorrowed ? this.borrowedFrom : this.position);
  }

  get freeBytes(): number {
    return this.buffer.length - this.end + this.spare.length;
  }

  private get reservedBytes(): number {
    return this.bulkLength + 2 <= LARGEST_RESERVED ? this.bulkLength + 2 : 0;
  }

  /** Borrows `length` bytes of the chunk until `release`. */
  feed(chunk: Buffer, length: number, start = 0): void {
    if (this.position === this.end) {
      this.buffer = chunk;
      this.isBorrowed = true;
      this.position = this.borrowedFrom = start;
      this.end = start + length;
      return;
    }
    if (this.end + length > this.buffer.length) this.relocate(length);
    this.end += chunk.copy(this.buffer, this.end, start, start + length);
  }

  release(): void {
    if (this.isBorrowed && this.secured < this.received) this.copyBorrowedArguments();
    this.secured = this.received;
    if (this.expected === 0) this.argv = NO_ARGUMENTS;
    if (this.position === this.end) this.vacate();
    else if (this.isBorrowed) this.relocate(0);
    this.isBorrowed = false;
  }

  /** Gives up the room that was not needed since the last call, or all that is free. Not for use before `release`. */
  shrink(isResting: boolean): void {
    const wanted = Math.max(this.peak, this.reservedBytes, SMALLEST_SPARE);
    this.peak = 0;
    if (isResting) this.spare = NO_BYTES;
    else if (this.spare.length > wanted * 2) this.spare = Buffer.allocUnsafe(wanted);
    if (isResting && this.freeBytes >= SMALLEST_SPARE) this.moveTo(Buffer.allocUnsafe(this.end - this.position));
  }

  /** The next whole request, if there is one. Throws `ProtocolError` or `TooManyArguments`. */
  next(): Argv | undefined {
    while (this.expected === 0) {
      if (this.position === this.end) return undefined;
      if (this.buffer[this.position] !== STAR) {
        const words = this.readInline();
        if (words === undefined || words.length > 0) return words;
      } else if (!this.readArgumentCount()) {
        return undefined;
      }
    }
    return this.readArguments(this.received === 0 ? new Array(Math.min(this.expected, PRESIZED_ARGUMENTS)) : this.argv);
  }

  private readArgumentCount(): boolean {
    const count = this.readLength(STAR);
    if (count === INCOMPLETE) return false;
    if (!(count <= MAX_ARGUMENTS)) throw new ProtocolError('invalid multibulk length');
    if (count > UNAUTHENTICATED.arguments && this.isUnauthenticated) {
      throw new ProtocolError('unauthenticated multibulk length');
    }
    if (count > 0) this.expected = count | 0;
    return true;
  }

  private readArguments(argv: Bytes[]): Argv | undefined {
    if (this.bulkLength === UNKNOWN && this.expected <= LONGEST_ARRAY && !this.isSkipping)
      this.readShortArguments(argv);
    if (this.received < this.expected) this.readAnyArguments(argv);
    if (this.received < this.expected) {
      // Stored as late as possible, because putting a new object into an old one costs a write barrier.
      this.argv = argv;
      return undefined;
    }
    this.expected = this.received = this.secured = this.receivedBytes = 0;
    if (!this.isSkipping) return argv;
    this.isSkipping = false;
    throw new TooManyArguments("a request has more arguments than fit on Node's heap (--max-old-space-size)");
  }

  /** The arguments are copied into one buffer, because a buffer for each would be larger than a short argument. */
  private copyBorrowedArguments(): void {
    const { argv, secured, received } = this;
    const from = argv[secured].start;
    const { buffer } = new Bytes(this.buffer, from, argv[received - 1].end).copy();
    for (let index = secured; index < received; index++) {
      argv[index] = new Bytes(buffer, argv[index].start - from, argv[index].end - from);
    }
  }

  /** Drops the arguments so far, and only counts down the rest. */
  private skipArguments(argv: Bytes[]): void {
    this.isSkipping = true;
    this.expected -= this.received;
    argv.length = this.received = this.secured = this.receivedBytes = 0;
  }

  /**
   * The fast path, for arguments that have arrived whole and are below every limit. It stops at the first that is not.
   */
  private readShortArguments(argv: Bytes[]): void {
    const { buffer, end, expected } = this;
    let { position, received, receivedBytes } = this;
    while (received < expected && position + SHORT_LINE_BYTES <= end && buffer[position] === DOLLAR) {
      const length = shortLengthAt(buffer, position);
      const start = position + shortLineBytes(length);
      if (length === UNKNOWN || start + length + 2 > end) break;
      argv[received++] = new Bytes(buffer, start, start + length);
      receivedBytes += length;
      position = start + length + 2;
    }
    this.position = position;
    this.received = received;
    this.receivedBytes = receivedBytes;
  }

  private readAnyArguments(argv: Bytes[]): void {
    const { buffer } = this;
    while (this.received < this.expected) {
      if (this.bulkLength === UNKNOWN) {
        const length = this.readLength(DOLLAR);
        if (length === INCOMPLETE) break;
        if (!(length >= 0 && length <= this.limits['proto-max-bulk-len'])) {
          throw new ProtocolError('invalid bulk length');
        }
        if (length > UNAUTHENTICATED.bulkBytes && this.isUnauthenticated) {
          throw new ProtocolError('unauthenticated bulk length');
        }
        this.bulkLength = length;
      }
      const end = this.position + this.bulkLength;
      if (end + 2 > this.end) break;
      argv[this.received++] = new Bytes(buffer, this.position, end);
      this.receivedBytes += this.bulkLength;
      this.position = end + 2;
      this.bulkLength = UNKNOWN;
      const isRefused = this.received % LONGEST_ARRAY === 0 && !this.admitsArguments(this.received);
      if (isRefused || this.isSkipping) this.skipArguments(argv);
    }
  }

  /** Reads a line such as `$12`. Returns NaN if it holds no integer. */
  private readLength(marker: number): number {
    const { buffer, position } = this;
    const isThere = position + SHORT_LINE_BYTES <= this.end && buffer[position] === marker;
    const length = isThere ? shortLengthAt(buffer, position) : UNKNOWN;
    if (length === UNKNOWN) return this.readAnyLength(marker);
    this.position = position + shortLineBytes(length);
    return length;
  }

  private readAnyLength(marker: number): number {
    const { buffer, position } = this;
    const lineEnd = this.find(CR, marker === STAR ? 'too big mbulk count string' : 'too big bulk count string');
    if (lineEnd + 2 > this.end) return INCOMPLETE;
    if (buffer[position] !== marker) {
      throw new ProtocolError(`expected '$', got '${String.fromCharCode(buffer[position])}'`);
    }
    this.position = lineEnd + 2;
    const length = toInt64(new Bytes(buffer, position + 1, lineEnd));
    return length === undefined ? Number.NaN : Math.max(Number(length), -1);
  }

  private readInline(): Argv | undefined {
    const lineEnd = this.find(LF, 'too big inline request');
    if (lineEnd === this.end) return undefined;
    const hasCr = lineEnd > this.position && this.buffer[lineEnd - 1] === CR;
    const words = splitWords(this.buffer.toString('latin1', this.position, hasCr ? lineEnd - 1 : lineEnd));
    if (words === undefined) throw new ProtocolError('unbalanced quotes in request');
    this.position = lineEnd + 1;
    return words.map(Bytes.from);
  }

  /** Returns `end` if the byte has not come yet. */
  private find(byte: number, tooLong: string): number {
    let at = this.position;
    while (at < this.end && this.buffer[at] !== byte) at++;
    if (at === this.end && at - this.position > MAX_LINE_BYTES) throw new ProtocolError(tooLong);
    return at;
  }

  private vacate(): void {
    const { length } = this.buffer;
    // The arguments of a request in progress may point into it.
    const isReusable = !this.isBorrowed && this.received === 0;
    if (isReusable && length >= SMALLEST_SPARE && length <= LARGEST_RESERVED) this.spare = this.buffer;
    this.buffer = NO_BYTES;
    this.position = this.end = 0;
    const { reservedBytes } = this;
    if (reservedBytes >= SMALLEST_SPARE && reservedBytes > this.spare.length)
      this.spare = Buffer.allocUnsafe(reservedBytes);
  }

  private relocate(incoming: number): void {
    const unread = this.end - this.position;
    const needed = unread + incoming;
    const awaited = this.bulkLength + 2;
    // Doubling keeps the copying linear; there is no point in doubling past the end of a large argument.
    const towardsAwaited = this.reservedBytes || Math.min(needed * 2, awaited);
    const capacity = awaited >= needed ? towardsAwaited : needed + unread;
    const { spare } = this;
    this.peak = Math.max(this.peak, capacity);
    this.spare = NO_BYTES;
    this.moveTo(capacity <= spare.length ? spare : Buffer.allocUnsafe(capacity));
  }

  /** Moves the unread bytes. The old buffer stays as it is, since arguments may point into it. */
  private moveTo(buffer: Buffer): void {
    this.end = this.buffer.copy(buffer, 0, this.position, this.end);
    this.buffer = withWords(buffer);
    this.position = 0;
  }
}

/** The one or two digits that follow the marker at `at`, or `UNKNOWN` if the line is of another kind. */
function shortLengthAt(buffer: Buffer, at: number): number {
  const first = buffer[at + 1] - ZERO;
  const second = buffer[at + 2] - ZERO;
  if (first < 0 || first > 9) return UNKNOWN;
  if (second === CR - ZERO) return first;
  return first > 0 && second >= 0 && second <= 9 && buffer[at + 3] === CR ? first * 10 + second : UNKNOWN;
}

function shortLineBytes(length: number): number {
  return length < 10 ? SHORT_LINE_BYTES - 1 : SHORT_LINE_BYTES;
}

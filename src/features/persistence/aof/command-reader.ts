import { Buffer } from '../../../core/bytes/buffer.ts';
import { type Argv, Bytes } from '../../../core/bytes/bytes.ts';
import { LONGEST_ARRAY } from '../../../core/bytes/lazy-list.ts';

const CHUNK_BYTES = 256 * 1024;
const MOST_DIGITS = 15;
const [CR, LF, HASH, DOLLAR, STAR, ZERO] = Buffer.from('\r\n#$*0');
const END = -1;

/** Fills part of a buffer from a position in the file, and returns how many bytes it read. */
export type ReadAt = (target: Buffer, offset: number, length: number, position: number) => number;

/** The file is corrupt: it has bytes that an interrupted write cannot explain. */
export class AofFormatError extends Error {
  readonly offset: number;

  constructor(offset: number, cause: string) {
    super(cause);
    this.offset = offset;
  }
}

/**
 * Reads the commands of an AOF file. It never allocates more than the file's size, whatever lengths the file claims.
 */
export class CommandReader {
  /** Called at intervals with the number of words that a long command has so far. It throws if there are too many. */
  private readonly onManyWords: ((count: number) => void) | undefined;
  private readonly readAt: ReadAt;
  private readonly size: number;
  private readonly chunkBytes: number;
  private chunk: Buffer = Buffer.alloc(0);
  /** The file offset at which the chunk begins. */
  private chunkStart: number;
  private at = 0;

  constructor(
    readAt: ReadAt,
    start: number,
    size: number,
    chunkBytes: number = CHUNK_BYTES,
    onManyWords?: (count: number) => void,
  ) {
    this.onManyWords = onManyWords;
    this.readAt = readAt;
    this.size = size;
    this.chunkStart = start;
    this.chunkBytes = chunkBytes;
  }

  get offset(): number {
    return this.chunkStart + this.at;
  }

  /**
   * Returns the next command, whose words stay valid after later calls. `cut` means that the file ends inside a command
   * or an annotation. Throws `AofFormatError`.
   */
  next(): Argv | 'annotation' | 'end' | 'cut' {
    const first = this.byte();
    if (first === END) return 'end';
    if (first === HASH) return this.skipLine();
    if (first !== STAR) this.refuse("expected '*'");
    const count = this.length();
    if (count === 0) this.refuse('a command has no words');
    const words: Bytes[] = [];
    while (words.length < count) {
      const word = this.word();
      if (word === undefined) return 'cut';
      if (words.push(word) % LONGEST_ARRAY === 0) this.onManyWords?.(words.length);
    }
    return count === END ? 'cut' : words;
  }

  private skipLine(): 'annotation' | 'cut' {
    for (let byte = this.byte(); byte !== END; byte = this.byte()) if (byte === LF) return 'annotation';
    return 'cut';
  }

  private word(): Bytes | undefined {
    if (!this.expect(DOLLAR, "expected '$'")) return undefined;
    const length = this.length();
    if (length === END || !this.has(length)) return undefined;
    const word = new Bytes(this.chunk, this.at, this.at + length);
    this.at += length;
    const cause = 'a word is longer or shorter than it says';
    return this.expect(CR, cause) && this.expect(LF, cause) ? word : undefined;
  }

  private length(): number {
    let value = 0;
    for (let digits = 0; ; digits++) {
      const byte = this.byte();
      if (byte === END) return END;
      if (byte === CR && digits > 0) return this.expect(LF, 'expected CR LF') ? value : END;
      if (byte === LF && digits > 0) this.refuse('a line ends in LF alone, as if the file was converted as text');
      if (byte < ZERO || byte > ZERO + 9 || digits === MOST_DIGITS) this.refuse('expected a length');
      value = value * 10 + byte - ZERO;
    }
  }

  /** Returns false at the end of the file. */
  private expect(wanted: number, cause: string): boolean {
    const byte = this.byte();
    if (byte !== wanted && byte !== END) this.refuse(cause);
    return byte === wanted;
  }

  private byte(): number {
    return this.has(1) ? this.chunk[this.at++] : END;
  }

  private has(length: number): boolean {
    if (this.at + length <= this.chunk.length) return true;
    const { offset } = this;
    if (offset + length > this.size) return false;
    const chunk = Buffer.allocUnsafeSlow(Math.min(Math.max(length, this.chunkBytes), this.size - offset));
    for (let filled = 0; filled < chunk.length; ) {
      const read = this.readAt(chunk, filled, Math.min(chunk.length - filled, 2 ** 30), offset + filled);
      if (read === 0) throw new AofFormatError(offset + filled, 'the file shrank while it was read');
      filled += read;
    }
    this.chunk = chunk;
    this.chunkStart = offset;
    this.at = 0;
    return true;
  }

  private refuse(cause: string): never {
    throw new AofFormatError(this.offset - 1, cause);
  }
}

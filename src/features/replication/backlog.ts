import { Buffer } from '../../core/bytes/buffer.ts';
import { type Argv, Bytes } from '../../core/bytes/bytes.ts';
import { withWords } from '../../core/bytes/word-buffer.ts';
import { FRAME_BYTES, writeWord, writeWordCount, writeWordLength } from '../../core/resp/request-frames.ts';

const BLOCK_BYTES = 64 * 1024;
const LINE_END = Bytes.from('\r\n');

/**
 * The replication backlog: the most recent bytes of the replication stream. One copy serves the connected replicas and
 * those that return for a partial sync. An offset is the number of bytes before a position, so a reader needs no state
 * but its offset.
 *
 * The bytes are kept in a list of 64 KiB blocks:
 *
 *   firstBlockOffset   start                 tailOffset   end
 *   v                  v                     v            v
 *   [ trimmed          | full ] [ full ] ... [ used       | free ]
 *
 * - Every block but the tail is full, so a division finds the block of an offset.
 * - firstBlockOffset <= start <= end, and the bytes from `start` to `end` can be read.
 *
 * It is not a ring buffer, because a lagging replica may need more than `repl-backlog-size`. The owner decides how much
 * to keep by calling `trim`. One trimmed block is kept for reuse, so a steady stream allocates nothing.
 */
export class Backlog {
  /** The earliest offset that can be read from. */
  start: number;
  private readonly blocks: Buffer[] = [];
  private firstBlockOffset: number;
  private tail: Buffer = Buffer.alloc(0);
  /** The offset of the tail block. A new backlog pretends to have a full tail, so the first append adds a block. */
  private tailOffset: number;
  private used = BLOCK_BYTES;
  private spare: Buffer | undefined = undefined;

  constructor(offset: number) {
    this.start = this.firstBlockOffset = offset;
    this.tailOffset = offset - BLOCK_BYTES;
  }

  get end(): number {
    return this.tailOffset + this.used;
  }

  get length(): number {
    return this.end - this.start;
  }

  get memoryBytes(): number {
    return this.blocks.length * BLOCK_BYTES;
  }

  append({ buffer, start, end }: Bytes): void {
    for (let from = start; from < end; ) {
      if (this.used === BLOCK_BYTES) this.startBlock();
      const copied = buffer.copy(this.tail, this.used, from, end);
      this.used += copied;
      from += copied;
    }
  }

  appendCommand(argv: Argv): void {
    let mostBytes = FRAME_BYTES;
    for (let index = 0; index < argv.length; index++) mostBytes += argv[index].length + FRAME_BYTES;
    if (this.used + mostBytes > BLOCK_BYTES) {
      this.appendAcrossBlocks(argv);
      return;
    }
    const { tail } = this;
    let at = writeWordCount(tail, this.used, argv.length);
    for (let index = 0; index < argv.length; index++) at = writeWord(tail, at, argv[index]);
    this.used = at;
  }

  /** Returns the bytes from `offset` to the end of its block. The view is valid until the next `trim`. */
  read(offset: number): Buffer {
    if (offset < this.start || offset >= this.end) throw new RangeError(`the backlog does not hold offset ${offset}`);
    const distance = offset - this.firstBlockOffset;
    const block = this.blocks[Math.floor(distance / BLOCK_BYTES)];
    return block.subarray(distance % BLOCK_BYTES, block === this.tail ? this.used : BLOCK_BYTES);
  }

  /** Drops the bytes before the offset. */
  trim(offset: number): void {
    this.start = Math.max(this.start, Math.min(offset, this.end));
    const count = Math.floor((Math.min(this.start, this.tailOffset) - this.firstBlockOffset) / BLOCK_BYTES);
    if (count <= 0) return;
    [this.spare] = this.blocks.splice(0, count);
    this.firstBlockOffset += count * BLOCK_BYTES;
  }

  /** Adds `distance` to all offsets. This is for bytes that were written before their place in the stream was known. */
  shift(distance: number): void {
    this.start += distance;
    this.firstBlockOffset += distance;
    this.tailOffset += distance;
  }

  private appendAcrossBlocks(argv: Argv): void {
    const header = Buffer.allocUnsafe(FRAME_BYTES);
    this.append(new Bytes(header, 0, writeWordCount(header, 0, argv.length)));
    for (const word of argv) {
      this.append(new Bytes(header, 0, writeWordLength(header, 0, word.length)));
      this.append(word);
      this.append(LINE_END);
    }
  }

  private startBlock(): void {
    this.tail = this.spare ?? withWords(Buffer.allocUnsafeSlow(BLOCK_BYTES));
    this.spare = undefined;
    this.blocks.push(this.tail);
    this.tailOffset += BLOCK_BYTES;
    this.used = 0;
  }
}

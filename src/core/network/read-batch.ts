import { Buffer } from '../bytes/buffer.ts';
import { Bytes } from '../bytes/bytes.ts';
import { withWords } from '../bytes/word-buffer.ts';
import type { FlushQueue } from './flush-queue.ts';

const BATCH_BYTES = 256 * 1024;
/** A longer read is served at once, because copying it would cost more than batching saves. */
const LONGEST_BATCHED_READ = 8 * 1024;

export interface BatchedReader {
  /** Serves the read that the batch keeps for it, unless it has done so already. */
  serveBatchedRead(): void;
}

/**
 * Collects what is read in one turn of the event loop, and serves it in order once all sockets have been read. A system
 * call evicts the server's code and data from the processor's caches, so requests run faster with none between them.
 */
export class ReadBatch {
  /** What is kept here stays as it is until every reader has been served. */
  readonly buffer: Buffer = withWords(Buffer.allocUnsafeSlow(BATCH_BYTES));
  private readonly flushQueue: FlushQueue;
  private readers: BatchedReader[] = [];
  private usedBytes = 0;

  constructor(flushQueue: FlushQueue) {
    this.flushQueue = flushQueue;
  }

  /** Returns where in `buffer` the copy starts, or undefined if the read has to be served at once. */
  keep(reader: BatchedReader, chunk: Buffer, length: number): number | undefined {
    const start = this.usedBytes;
    if (length > LONGEST_BATCHED_READ || start + length > BATCH_BYTES) return undefined;
    this.usedBytes = new Bytes(chunk, 0, length).copyTo(this.buffer, start);
    if (this.readers.push(reader) === 1) this.flushQueue.resumeLater(this);
    return start;
  }

  catchUp(): void {
    for (const reader of this.readers) reader.serveBatchedRead();
    this.readers = [];
    this.usedBytes = 0;
  }
}

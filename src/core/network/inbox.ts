import { Buffer } from '../bytes/buffer.ts';
import { Bytes } from '../bytes/bytes.ts';
import { withWords } from '../bytes/word-buffer.ts';
import type { Outbox } from './outbox.ts';

const ROOM_BYTES = 256 * 1024;
/** Copying a longer read would cost more than waiting saves. */
const LONGEST_KEPT = 8 * 1024;
const NO_ROOM = Buffer.alloc(0);

export interface Reader {
  /** Serves the read that the inbox keeps for it, unless it has done so already. */
  serveKept(): void;
}

/**
 * Keeps a turn's reads until all readable sockets have been read, and then has them served in order. A system call
 * evicts the server's code and data from the processor's caches, so requests are cheaper with none between them.
 */
export class Inbox {
  /** What is kept here stays as it is until every reader has been served. */
  room: Buffer = NO_ROOM;
  private readonly outbox: Outbox;
  private readers: Reader[] = [];
  private usedBytes = 0;

  constructor(outbox: Outbox) {
    this.outbox = outbox;
  }

  /** Returns where in `room` the copy starts, or undefined if the read has to be served at once. */
  keep(reader: Reader, chunk: Buffer, length: number): number | undefined {
    const start = this.usedBytes;
    if (length > LONGEST_KEPT || start + length > ROOM_BYTES) return undefined;
    if (this.room === NO_ROOM) this.room = withWords(Buffer.allocUnsafeSlow(ROOM_BYTES));
    this.usedBytes = new Bytes(chunk, 0, length).copyTo(this.room, start);
    if (this.readers.push(reader) === 1) this.outbox.resumeLater(this);
    return start;
  }

  catchUp(): void {
    for (const reader of this.readers) reader.serveKept();
    this.readers = [];
    this.usedBytes = 0;
  }
}

import type { StreamId } from '../../../core/arguments/stream-id.ts';
import type { Buffer } from '../../../core/bytes/buffer.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import { writeDecimal } from '../../../core/numbers/integer.ts';
import type { Arena } from '../../../core/store/arena/arena.ts';

const LONGEST_ID = 41;
const FIRST_BLOCK = 256;
const LARGEST_BLOCK = 4096;
const DASH = 0x2d;

export function formatId({ ms, seq }: StreamId): string {
  return `${ms}-${seq}`;
}

export function printId(buffer: Buffer, offset: number, { ms, seq }: StreamId): Bytes {
  const dash = writeDecimal(buffer, offset, ms);
  buffer[dash] = DASH;
  return new Bytes(buffer, offset, writeDecimal(buffer, dash + 1, seq));
}

/**
 * Formats IDs where speed matters, without making strings. It writes to blocks that it has already released, which
 * last until the reply is encoded.
 */
export class IdPrinter {
  private readonly arena: Arena;
  private buffer: Buffer = Bytes.EMPTY.buffer;
  private position = 0;
  private end = 0;
  private blockBytes = FIRST_BLOCK;

  constructor(arena: Arena) {
    this.arena = arena;
  }

  print(id: StreamId): Bytes {
    if (this.position + LONGEST_ID > this.end) this.takeBlock();
    const printed = printId(this.buffer, this.position, id);
    this.position = printed.end;
    return printed;
  }

  private takeBlock(): void {
    const ref = this.arena.allocate(this.blockBytes);
    const page = this.arena.pageOf(ref);
    this.arena.release(ref);
    this.buffer = page.bytes;
    this.position = page.offsetOf(ref);
    this.end = this.position + page.blockSize;
    this.blockBytes = Math.min(this.blockBytes * 4, LARGEST_BLOCK);
  }
}

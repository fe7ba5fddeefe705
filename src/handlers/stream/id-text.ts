import type { StreamId } from '../../arguments/stream-id.ts';
import type { Uint64 } from '../../arguments/unsigned.ts';
import { Bytes } from '../../resp/bytes.ts';
import { writeDecimal } from '../../resp/integer.ts';
import type { Arena } from '../../store/arena.ts';

const LONGEST_ID = 41;
const LARGEST_BLOCK = 4096;
const DASH = 0x2d;
const ZERO = 0x30;
/** A time in milliseconds is split here, into two parts that small-integer arithmetic can print. */
const LOW_DIGITS = 8;
const LOW_LIMIT = 10 ** LOW_DIGITS;

export function formatId({ ms, seq }: StreamId): string {
  return `${ms}-${seq}`;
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
  private blockBytes = LONGEST_ID;

  constructor(arena: Arena) {
    this.arena = arena;
  }

  print({ ms, seq }: StreamId): Bytes {
    if (this.position + LONGEST_ID > this.end) this.takeBlock();
    const { buffer, position } = this;
    const dash = writePart(buffer, position, ms);
    buffer[dash] = DASH;
    this.position = writePart(buffer, dash + 1, seq);
    return new Bytes(buffer, position, this.position);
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

function writePart(buffer: Buffer, offset: number, part: Uint64): number {
  if (typeof part === 'bigint') return writeDecimal(buffer, offset, part);
  if (part < LOW_LIMIT) return writeDecimal(buffer, offset, part | 0);
  const high = Math.floor(part / LOW_LIMIT);
  const low = (part - high * LOW_LIMIT) | 0;
  const at = writeDecimal(buffer, offset, high | 0);
  writeFourDigits(buffer, at, (low / 10_000) | 0);
  writeFourDigits(buffer, at + 4, low % 10_000);
  return at + LOW_DIGITS;
}

function writeFourDigits(buffer: Buffer, offset: number, value: number): void {
  const hundreds = (value / 100) | 0;
  const rest = value - hundreds * 100;
  buffer[offset] = ZERO + ((hundreds / 10) | 0);
  buffer[offset + 1] = ZERO + (hundreds % 10);
  buffer[offset + 2] = ZERO + ((rest / 10) | 0);
  buffer[offset + 3] = ZERO + (rest % 10);
}

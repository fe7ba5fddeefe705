import { Bytes } from '../../resp/bytes.ts';
import type { Elements } from './elements.ts';
import { bad } from './errors.ts';

// A zipmap: its count of pairs (1), fields and values in turn, an end mark. Each has its length first. A value then says
// how many unused bytes come after it.

const WIDE = 0xfe;
const END = 0xff;

/** What Redis packed hashes into before version 2.6. */
export class ZipmapReader implements Elements {
  readonly expected: number;
  private readonly buffer: Buffer;
  private readonly end: number;
  private at: number;
  private count = 0;

  constructor({ buffer, start, end, length }: Bytes) {
    if (length < 2 || buffer[end - 1] !== END) bad('a zipmap has no end mark');
    this.buffer = buffer;
    this.end = end - 1;
    this.at = start + 1;
    this.expected = buffer[start] * 2;
  }

  next(): Bytes | undefined {
    const { buffer } = this;
    if (this.at === this.end) {
      if (this.expected < WIDE * 2 && this.expected !== this.count) bad('a zipmap miscounts its fields');
      return undefined;
    }
    const first = buffer[this.take(1)];
    if (first === END) bad('a zipmap ends early');
    const length = first === WIDE ? buffer.readUInt32LE(this.take(4)) : first;
    const unused = this.count++ % 2 === 0 ? 0 : buffer[this.take(1)];
    const start = this.take(length + unused);
    return new Bytes(buffer, start, start + length);
  }

  private take(length: number): number {
    if (this.at + length > this.end) bad('an element overruns its zipmap');
    this.at += length;
    return this.at - length;
  }
}

import { Bytes } from '../../../core/bytes/bytes.ts';
import { bad } from '../../../core/rdb/errors.ts';
import { END_MARK, FramedReader } from '../../../core/rdb/packed/framed-reader.ts';

// A zipmap: its count of pairs (1), fields and values in turn, an end mark. Each has its length first. A value then says
// how many unused bytes come after it.

const HEADER_BYTES = 1;
const WIDE = 0xfe;

/** What Redis packed hashes into before version 2.6. */
export class ZipmapReader extends FramedReader {
  readonly expected: number;

  constructor(bytes: Bytes) {
    super('zipmap', bytes, HEADER_BYTES);
    this.expected = bytes.at(0) * 2;
  }

  next(): Bytes | undefined {
    if (this.isAtEnd(WIDE * 2)) return undefined;
    const { buffer } = this;
    const first = buffer[this.take(1)];
    if (first === END_MARK) bad('a zipmap ends early');
    const length = first === WIDE ? buffer.readUInt32LE(this.take(4)) : first;
    const unused = this.count++ % 2 === 0 ? 0 : buffer[this.take(1)];
    const start = this.take(length + unused);
    return new Bytes(buffer, start, start + length);
  }
}

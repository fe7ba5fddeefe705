import { Bytes } from '../../bytes/bytes.ts';
import { bad } from '../errors.ts';
import { readInt64 } from '../input.ts';
import type { PackedElement } from './elements.ts';
import { END_MARK, FramedReader } from './framed-reader.ts';

// A ziplist: its size (4), the offset of its last element (4), its count (2), the elements, an end mark. An element is
// the size of the one before it, a tag, and its content.

const HEADER_BYTES = 10;
const UNKNOWN_COUNT = 0xffff;
const WIDE_SIZE = 0xfe;
const Tag = { String14: 0x40, String32: 0x80, Integers: 0xc0, Zero: 0xf1, Twelve: 0xfd } as const;
const INTEGER_WIDTHS: Readonly<Record<number, number | undefined>> = { 192: 2, 208: 4, 224: 8, 240: 3, 254: 1 };

/** What Redis packed collections into before version 7. */
export class ZiplistReader extends FramedReader {
  readonly expected: number;
  private readonly statedLast: number;
  private last: number;

  constructor(bytes: Bytes) {
    super('ziplist', bytes, HEADER_BYTES);
    this.checkSize(bytes);
    const { buffer, start } = bytes;
    this.statedLast = start + buffer.readUInt32LE(start + 4);
    this.expected = buffer.readUInt16LE(start + 8);
    this.last = this.at;
  }

  next(): PackedElement | undefined {
    const { buffer, at } = this;
    if (this.isAtEnd(UNKNOWN_COUNT)) {
      if (this.count > 0 && this.statedLast !== this.last) bad('a ziplist misplaces its last element');
      return undefined;
    }
    const first = buffer[this.take(1)];
    const sizeBefore = first === WIDE_SIZE ? buffer.readUInt32LE(this.take(4)) : first;
    if (first === END_MARK || sizeBefore !== at - this.last) bad('an element of a ziplist misstates a size');
    this.last = at;
    this.count++;
    return this.content(buffer[this.take(1)]);
  }

  private content(tag: number): PackedElement {
    const { buffer } = this;
    if (tag < Tag.String14) return this.string(tag);
    if (tag < Tag.String32) return this.string(((tag - Tag.String14) << 8) | buffer[this.take(1)]);
    if (tag < Tag.Integers) return this.string(buffer.readUInt32BE(this.take(4)));
    if (tag >= Tag.Zero && tag <= Tag.Twelve) return tag - Tag.Zero;
    const width = INTEGER_WIDTHS[tag] ?? bad(`a ziplist has the unknown tag ${tag}`);
    return width === 8 ? readInt64(buffer, this.take(8)) : buffer.readIntLE(this.take(width), width);
  }

  private string(length: number): Bytes {
    return new Bytes(this.buffer, this.take(length), this.at);
  }
}

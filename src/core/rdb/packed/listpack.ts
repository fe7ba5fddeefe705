import { Buffer } from '../../bytes/buffer.ts';
import { Bytes } from '../../bytes/bytes.ts';
import { withWords } from '../../bytes/word-buffer.ts';
import { type Int64, toInt64 } from '../../numbers/integer.ts';
import { concatenation, inPieces, type LongBytes } from '../../store/frozen/long-bytes.ts';
import { bad } from '../errors.ts';
import { readInt64 } from '../input.ts';
import { writeInt64 } from '../output.ts';
import type { PackedElement } from './elements.ts';
import { END_MARK, FramedReader } from './framed-reader.ts';

// A listpack: its size (4), its count (2), the elements, an end mark. An element is a tag, its content, and the size
// of those two, for reading backwards.

const HEADER_BYTES = 6;
const UNKNOWN_COUNT = 0xffff;
const Tag = { String6: 0x80, Int13: 0xc0, String12: 0xe0, String32: 0xf0, Int16: 0xf1, Int64: 0xf4 } as const;
/** A tag with a 32-bit length, the longest size after it, and the end mark. Integers need no more. */
const GREATEST_OVERHEAD = 11;

export class ListpackReader extends FramedReader {
  readonly expected: number;

  constructor(bytes: Bytes) {
    super('listpack', bytes, HEADER_BYTES);
    this.checkSize(bytes);
    this.expected = bytes.buffer.readUInt16LE(bytes.start + 4);
  }

  next(): PackedElement | undefined {
    if (this.isAtEnd(UNKNOWN_COUNT)) return undefined;
    const { buffer, at } = this;
    const tag = buffer[at];
    if (tag < Tag.String6) {
      this.pass(1);
      return tag;
    }
    if (tag < Tag.Int13) return this.string(1, tag - Tag.String6);
    if (tag < Tag.String12) {
      this.pass(2);
      return ((tag << 27) >> 19) | buffer[at + 1];
    }
    if (tag < Tag.String32) return this.string(2, ((tag - Tag.String12) << 8) | buffer[at + 1]);
    if (tag === Tag.String32) return this.string(5, at + 5 > this.end ? 0 : buffer.readUInt32LE(at + 1));
    if (tag > Tag.Int64) bad(`a listpack has the unknown tag ${tag}`);
    const width = tag === Tag.Int64 ? 8 : tag - Tag.Int16 + 2;
    this.pass(1 + width);
    return width === 8 ? readInt64(buffer, at + 1) : buffer.readIntLE(at + 1, width);
  }

  private string(tagBytes: number, length: number): Bytes {
    const start = this.at + tagBytes;
    this.pass(tagBytes + length);
    return new Bytes(this.buffer, start, start + length);
  }

  private pass(size: number): void {
    let stated = 0;
    for (let at = this.take(size + sizeBytes(size)) + size; at < this.at; at++)
      stated = stated * 128 + (this.buffer[at] & 0x7f);
    if (stated !== size) bad('an element of a listpack misstates its size');
    this.count++;
  }
}

/** Builds one listpack after another in the same memory. */
export class ListpackBuilder {
  private buffer: Buffer = withWords(Buffer.allocUnsafe(256));
  private at = HEADER_BYTES;
  private count = 0;
  /** Elements that are left where they lie, each with its place in the buffer. */
  private longElements: { readonly at: number; readonly bytes: LongBytes }[] = [];

  add(element: Bytes): void {
    const integer = toInt64(element);
    if (integer !== undefined) {
      this.addInteger(integer);
      return;
    }
    const { length } = element;
    const buffer = this.reserve(length);
    let { at } = this;
    if (length < 2 ** 6) {
      buffer[at++] = Tag.String6 | length;
    } else if (length < 2 ** 12) {
      buffer[at++] = Tag.String12 | (length >>> 8);
      buffer[at++] = length;
    } else {
      buffer[at] = Tag.String32;
      at = buffer.writeUInt32LE(length, at + 1);
    }
    this.close(element.copyTo(buffer, at));
  }

  /** It is not copied, so the listpack must end with `finishLong`. */
  addLong(element: LongBytes): void {
    const buffer = this.reserve(0);
    buffer[this.at] = Tag.String32;
    const at = buffer.writeUInt32LE(element.length, this.at + 1);
    this.longElements.push({ at, bytes: element });
    this.close(at, element.length);
  }

  addInteger(value: Int64): void {
    const buffer = this.reserve(0);
    const { at } = this;
    if (typeof value === 'bigint' || (value | 0) !== value) {
      buffer[at] = Tag.Int64;
      this.close(writeInt64(buffer, at + 1, value));
    } else if (value >= 0 && value < Tag.String6) {
      buffer[at] = value;
      this.close(at + 1);
    } else if ((value << 19) >> 19 === value) {
      buffer[at] = Tag.Int13 | ((value >> 8) & 0x1f);
      buffer[at + 1] = value;
      this.close(at + 2);
    } else {
      const width = (value << 16) >> 16 === value ? 2 : (value << 8) >> 8 === value ? 3 : 4;
      buffer[at] = Tag.Int16 + width - 2;
      this.close(buffer.writeIntLE(value, at + 1, width));
    }
  }

  /** The listpack lasts until the next is begun. */
  finish(): Bytes {
    const { buffer, at } = this;
    buffer[at] = END_MARK;
    buffer.writeUInt32LE(at + 1, 0);
    buffer.writeUInt16LE(Math.min(this.count, UNKNOWN_COUNT), 4);
    this.at = HEADER_BYTES;
    this.count = 0;
    return new Bytes(buffer, 0, at + 1);
  }

  /** Like `finish`, for a listpack that may be long or have long elements. */
  finishLong(): LongBytes {
    const { longElements } = this;
    this.longElements = [];
    const frame = this.finish();
    const parts: LongBytes[] = [];
    let from = 0;
    for (const { at, bytes } of longElements) {
      parts.push(inPieces(frame.slice(from, at)), bytes);
      from = at;
    }
    const whole = concatenation([...parts, inPieces(frame.slice(from, frame.length))]);
    frame.buffer.writeUInt32LE(whole.length, 0);
    return whole;
  }

  private close(contentEnd: number, bytesElsewhere = 0): void {
    const size = contentEnd - this.at + bytesElsewhere;
    const width = sizeBytes(size);
    this.buffer[contentEnd] = size >>> ((width - 1) * 7);
    for (let index = 1; index < width; index++) {
      this.buffer[contentEnd + index] = (size >>> ((width - 1 - index) * 7)) | 0x80;
    }
    this.at = contentEnd + width;
    this.count++;
  }

  private reserve(length: number): Buffer {
    const needed = this.at + length + GREATEST_OVERHEAD;
    if (needed > this.buffer.length) {
      const larger = Buffer.allocUnsafe(needed + (needed >>> 1));
      this.buffer.copy(larger, 0, 0, this.at);
      this.buffer = withWords(larger);
    }
    return this.buffer;
  }
}

/** How many bytes a size takes. Redis moves to the next width one value earlier than it needs to, and so must we. */
function sizeBytes(size: number): number {
  if (size < 2 ** 7) return 1;
  if (size < 2 ** 14 - 1) return 2;
  if (size < 2 ** 21 - 1) return 3;
  return size < 2 ** 28 - 1 ? 4 : 5;
}

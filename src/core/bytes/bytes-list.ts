import { Buffer } from './buffer.ts';
import { Bytes } from './bytes.ts';
import { type Items, itemsByIndex, LONGEST_ARRAY } from './lazy-list.ts';
import { WORDS, type WordBuffer, withWords } from './word-buffer.ts';

const SLAB_BYTES = 256 * 1024;
/** Copying up to this much costs less than finding the number of the buffer. */
const LONGEST_COPIED = 32;
const NUMBERS_PER_ITEM = 3;

/**
 * A list of views that takes a bounded room on the JavaScript heap, however long it grows. An item is valid for as long
 * as the view that was pushed.
 *
 * The first `LONGEST_ARRAY` items are kept as they are. Each later one is three numbers in a typed array: which buffer,
 * where it starts and how long it is. That pays only for buffers that many items share, such as the arena's pages, which
 * are the ones that carry `WORDS`. The bytes of any other buffer are copied into slabs that the list owns.
 */
export class BytesList {
  length = 0;
  private readonly first: Bytes[] = [];
  private rest: PackedViews | undefined = undefined;

  /** For a reply. Nothing may be pushed afterwards. */
  get items(): Items<Bytes> {
    return this.rest === undefined ? this.first : itemsByIndex(this.length, (index) => this.at(index));
  }

  at(index: number): Bytes {
    return index < LONGEST_ARRAY || this.rest === undefined ? this.first[index] : this.rest.at(index - LONGEST_ARRAY);
  }

  every(holds: (item: Bytes) => boolean): boolean {
    for (const item of this) if (!holds(item)) return false;
    return true;
  }

  /** As `push`, for an item that has a buffer of its own, which a long list must not keep on the heap. */
  pushLoose(item: Bytes): void {
    if (this.rest === undefined) {
      this.push(item);
    } else {
      this.rest.pushCopy(item);
      this.length++;
    }
  }

  [Symbol.iterator](): Iterator<Bytes> {
    return this.rest === undefined ? this.first.values() : this.each();
  }

  private *each(): Generator<Bytes, void> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  push(item: Bytes): void {
    if (this.length++ < LONGEST_ARRAY) {
      this.first.push(item);
    } else {
      this.rest ??= new PackedViews();
      this.rest.push(item);
    }
  }
}

/** Views as numbers in a typed array. */
export class PackedViews {
  length = 0;
  private positions = new Uint32Array(LONGEST_ARRAY * NUMBERS_PER_ITEM);
  private readonly buffers: WordBuffer[] = [];
  private readonly bufferNumbers = new Map<WordBuffer, number>();
  private slab: WordBuffer = Bytes.EMPTY.buffer;
  private slabNumber = this.buffers.push(this.slab) - 1;
  private slabUsed = 0;

  at(index: number): Bytes {
    const { positions } = this;
    const offset = index * NUMBERS_PER_ITEM;
    const start = positions[offset + 1];
    return new Bytes(this.buffers[positions[offset]], start, start + positions[offset + 2]);
  }

  push(item: Bytes): void {
    const { buffer, length } = item;
    if (length <= LONGEST_COPIED || (buffer[WORDS] === undefined && length < SLAB_BYTES)) this.pushCopy(item);
    else this.note(this.numberOf(buffer), item.start, length);
  }

  /** The item stays valid whatever becomes of the view. */
  pushCopy(item: Bytes): void {
    const { length } = item;
    if (this.slabUsed + length > this.slab.length) {
      this.slab = withWords(Buffer.allocUnsafeSlow(Math.max(length, SLAB_BYTES)));
      this.slabNumber = this.buffers.push(this.slab) - 1;
      this.slabUsed = 0;
    }
    this.note(this.slabNumber, this.slabUsed, length);
    this.slabUsed = item.copyTo(this.slab, this.slabUsed);
  }

  private numberOf(buffer: WordBuffer): number {
    let number = this.bufferNumbers.get(buffer);
    if (number === undefined) {
      number = this.buffers.push(buffer) - 1;
      this.bufferNumbers.set(buffer, number);
    }
    return number;
  }

  private note(bufferNumber: number, start: number, length: number): void {
    const offset = this.length++ * NUMBERS_PER_ITEM;
    if (offset === this.positions.length) {
      const larger = new Uint32Array(offset * 2);
      larger.set(this.positions);
      this.positions = larger;
    }
    this.positions[offset] = bufferNumber;
    this.positions[offset + 1] = start;
    this.positions[offset + 2] = length;
  }
}

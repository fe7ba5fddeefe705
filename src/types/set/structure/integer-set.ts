import { Buffer } from '../../../core/bytes/buffer.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import { BytesList } from '../../../core/bytes/bytes-list.ts';
import { decimalLength, type Int64, toInt64, writeDecimal } from '../../../core/numbers/integer.ts';
import type { Entry, EntryMaker } from '../../../core/store/entry.ts';
import { SET_TYPE, SetForm } from '../entry-tags.ts';
import type { SetMembers, SetScanStep } from './members.ts';

// The value: how many bytes each integer takes (1), then the integers in ascending order.
const HEADER_BYTES = 1;
const NARROWEST = 2;
/** The longest decimal form of an integer, by its width in bytes. */
const LONGEST_TEXT: Readonly<Record<number, number>> = { 2: 6, 4: 11, 8: 20 };

/** A short-lived view of an entry in `SetForm.Intset`. */
export class IntegerSet implements SetMembers {
  private readonly entry: Entry;

  constructor(entry: Entry) {
    this.entry = entry;
  }

  /** Replaces the entry's value by an empty set. */
  static reset(entry: Entry): void {
    entry.reset(SET_TYPE, SetForm.Intset, HEADER_BYTES);
    entry.buffer[entry.start] = NARROWEST;
  }

  /** Makes a set of `count` integers, as `integerBytes` gives them. */
  static make(makeEntry: EntryMaker, count: number, integers: Bytes): Entry {
    const entry = makeEntry(SET_TYPE, SetForm.Intset, HEADER_BYTES + integers.length);
    entry.buffer[entry.start] = integers.length / count;
    integers.copyTo(entry.buffer, entry.start + HEADER_BYTES);
    return entry;
  }

  get size(): number {
    return (this.entry.length - HEADER_BYTES) / this.width;
  }

  /** The integers as they are stored: ascending, little-endian and of one width. */
  get integerBytes(): Bytes {
    return this.entry.value.slice(HEADER_BYTES);
  }

  /** The length of the longest member as text. */
  get longestMember(): number {
    const { size } = this;
    return size === 0 ? 0 : Math.max(decimalLength(this.at(0)), decimalLength(this.at(size - 1)));
  }

  has(member: Bytes): boolean {
    return this.indexOf(member) >= 0;
  }

  /** Returns whether it is new. */
  add(value: Int64): boolean {
    const index = this.firstNotBelow(value);
    if (index < this.size && this.at(index) === value) return false;
    if (widthOf(value) > this.width) this.widen(widthOf(value));
    this.entry.splice(HEADER_BYTES + index * this.width, 0, this.width);
    this.write(index, value);
    return true;
  }

  remove(member: Bytes): boolean {
    const index = this.indexOf(member);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  all(): BytesList {
    const { size } = this;
    const text = Buffer.allocUnsafe(size * LONGEST_TEXT[this.width]);
    const members = new BytesList();
    for (let index = 0, start = 0; index < size; index++) {
      const end = writeDecimal(text, start, this.at(index));
      members.push(new Bytes(text, start, end));
      start = end;
    }
    return members;
  }

  scan(): SetScanStep {
    return { cursor: 0, members: [...this.all()] };
  }

  randomId(): number {
    return this.entry.store.random.below(this.size);
  }

  itemOf(index: number): Bytes {
    const text = Buffer.allocUnsafe(LONGEST_TEXT[this.width]);
    return new Bytes(text, 0, writeDecimal(text, 0, this.at(index)));
  }

  take(index: number): Bytes {
    const member = this.itemOf(index);
    this.removeAt(index);
    return member;
  }

  private get width(): number {
    return this.entry.buffer[this.entry.start];
  }

  private indexOf(member: Bytes): number {
    const value = toInt64(member);
    if (value === undefined) return -1;
    const index = this.firstNotBelow(value);
    return index < this.size && this.at(index) === value ? index : -1;
  }

  private firstNotBelow(value: Int64): number {
    let low = 0;
    for (let high = this.size; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.at(middle) < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private removeAt(index: number): void {
    this.entry.splice(HEADER_BYTES + index * this.width, this.width, 0);
  }

  private at(index: number, width: number = this.width): Int64 {
    const { view, start } = this.entry;
    const offset = start + HEADER_BYTES + index * width;
    if (width === 2) return view.getInt16(offset, true);
    if (width === 4) return view.getInt32(offset, true);
    const rounded = view.getInt32(offset + 4, true) * 2 ** 32 + view.getUint32(offset, true);
    return Number.isSafeInteger(rounded) ? rounded : view.getBigInt64(offset, true);
  }

  private write(index: number, value: Int64): void {
    const { width } = this;
    const { view, start } = this.entry;
    const offset = start + HEADER_BYTES + index * width;
    if (width === 2) view.setInt16(offset, Number(value), true);
    else if (width === 4) view.setInt32(offset, Number(value), true);
    else view.setBigInt64(offset, BigInt(value), true);
  }

  private widen(width: number): void {
    const { entry, size, width: narrow } = this;
    entry.resize(HEADER_BYTES + size * width);
    entry.buffer[entry.start] = width;
    // From the back, so that no integer is overwritten before it has moved.
    for (let index = size - 1; index >= 0; index--) this.write(index, this.at(index, narrow));
  }
}

function widthOf(value: Int64): number {
  if (value >= -(2 ** 15) && value < 2 ** 15) return 2;
  return value >= -(2 ** 31) && value < 2 ** 31 ? 4 : 8;
}

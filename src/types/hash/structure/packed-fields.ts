import type { Buffer } from '../../../core/bytes/buffer.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import { elementSize, readElement, sizeOfElements, writeElement, writeElements } from '../../../core/store/element.ts';
import type { Entry, EntryMaker } from '../../../core/store/entry.ts';
import { HASH_TYPE, HashForm } from '../entry-tags.ts';
import { type FieldVisitor, type HashFields, NEVER } from './fields.ts';

// The entry's value is the number of fields (4), then a row for each field: its name and its value, as elements. In
// `HashForm.ListpackWithExpiries` each row starts with its expiry time (8), and the rows are in order of expiry, which
// is how Redis lists them.
const COUNT_BYTES = 4;
const EXPIRY_BYTES = 8;
const NOT_FOUND = -1;
/** Below this, an element's first byte is its whole length. */
const SHORT_ELEMENT = 0x80;

export const EMPTY_PACKED_BYTES: number = COUNT_BYTES;
/** At most this much is reserved for a new hash, because its fields may be duplicates or may end up in a table. */
const MOST_ROOM = 1024;

export interface FieldAndValue {
  readonly field: Bytes;
  readonly value: Bytes;
}

/** How long to make the entry of a new hash that is about to get these fields. */
export function roomFor(pairs: readonly FieldAndValue[]): number {
  let bytes = COUNT_BYTES;
  for (const { field, value } of pairs) bytes += elementSize(field.length) + elementSize(value.length);
  return bytes > MOST_ROOM ? COUNT_BYTES : bytes;
}

/** A short-lived handle on a small hash that lies in its entry. Rows are named by their offset in the entry's buffer. */
export class PackedFields implements HashFields {
  private readonly entry: Entry;
  private expiryBytes: number;

  constructor(entry: Entry) {
    this.entry = entry;
    this.expiryBytes = entry.form === HashForm.ListpackWithExpiries ? EXPIRY_BYTES : 0;
  }

  /** Makes an empty hash of an entry that has `EMPTY_PACKED_BYTES` or more. */
  static initialise(entry: Entry): void {
    entry.resizeInPlace(COUNT_BYTES);
    entry.view.setInt32(entry.start, 0, true);
  }

  /** Makes a whole hash at once. `words` are distinct fields and their values, in turn. */
  static make(makeEntry: EntryMaker, words: readonly Bytes[]): Entry {
    const entry = makeEntry(HASH_TYPE, HashForm.Listpack, COUNT_BYTES + sizeOfElements(words));
    entry.view.setInt32(entry.start, words.length / 2, true);
    writeElements(entry.buffer, entry.start + COUNT_BYTES, words);
    return entry;
  }

  get size(): number {
    return this.entry.view.getInt32(this.entry.start, true);
  }

  get earliestExpiry(): number {
    return this.expiryBytes === 0 || this.size === 0 ? NEVER : this.expiryAt(this.firstRow);
  }

  get earliestField(): Bytes {
    return readElement(this.entry.buffer, this.firstRow + this.expiryBytes);
  }

  get(field: Bytes): Bytes | undefined {
    const row = this.find(field);
    return row === NOT_FOUND ? undefined : readElement(this.entry.buffer, this.valueOffset(row));
  }

  set(field: Bytes, value: Bytes, keepsExpiry: boolean): boolean {
    const row = this.find(field);
    if (row === NOT_FOUND) {
      this.insert(this.end, field, value, NEVER);
    } else if (keepsExpiry || this.expiryAt(row) === NEVER) {
      this.replaceValue(row, value);
    } else {
      this.remove(row);
      this.insert(this.end, field, value, NEVER);
    }
    return row === NOT_FOUND;
  }

  delete(field: Bytes): boolean {
    const row = this.find(field);
    if (row !== NOT_FOUND) this.remove(row);
    return row !== NOT_FOUND;
  }

  expiryOf(field: Bytes): number | undefined {
    const row = this.find(field);
    return row === NOT_FOUND ? undefined : this.expiryAt(row);
  }

  /** The row goes before those that expire at `before` or later. */
  expireAt(field: Bytes, time: number, before: number = time): void {
    this.addExpiryColumn();
    const row = this.find(field);
    const value = readElement(this.entry.buffer, this.valueOffset(row)).copy();
    this.remove(row);
    this.insert(time === NEVER ? this.end : this.firstRowFrom(before), field, value, time);
  }

  forEach(visit: FieldVisitor): void {
    const { buffer } = this.entry;
    for (let row = this.firstRow, end = this.end; row < end; ) {
      const field = readElement(buffer, row + this.expiryBytes);
      const value = readElement(buffer, field.end);
      visit(field, value, this.expiryAt(row));
      row = value.end;
    }
  }

  scan(_cursor: number, _count: number, visit: FieldVisitor): number {
    this.forEach(visit);
    return 0;
  }

  /** Gives every row room for an expiry. */
  addExpiryColumn(): void {
    if (this.expiryBytes > 0) return;
    const { entry, size } = this;
    const rows = new Bytes(entry.buffer, this.firstRow, this.end).copy().buffer;
    entry.resize(entry.length + size * EXPIRY_BYTES);
    entry.form = HashForm.ListpackWithExpiries;
    this.expiryBytes = EXPIRY_BYTES;
    for (let from = 0, to = this.firstRow; from < rows.length; ) {
      const next = skipElement(rows, skipElement(rows, from));
      entry.view.setFloat64(to, NEVER, true);
      to = new Bytes(rows, from, next).copyTo(entry.buffer, to + EXPIRY_BYTES);
      from = next;
    }
  }

  private get firstRow(): number {
    return this.entry.start + COUNT_BYTES;
  }

  private get end(): number {
    return this.entry.start + this.entry.length;
  }

  private find(field: Bytes): number {
    const { expiryBytes, end } = this;
    const { buffer } = this.entry;
    const size = elementSize(field.length);
    // Fields often differ only towards their end, so the last byte rules most of them out.
    const lastByte = field.length === 0 ? 0 : field.at(field.length - 1);
    for (let row = this.firstRow; row < end; ) {
      const start = row + expiryBytes;
      const after = skipElement(buffer, start);
      if (after - start === size && buffer[after - 1] === lastByte && field.standsAt(buffer, after - field.length)) {
        return row;
      }
      row = skipElement(buffer, after);
    }
    return NOT_FOUND;
  }

  /** The first row that expires no earlier than `time`, or the end. */
  private firstRowFrom(time: number): number {
    const { end } = this;
    let row = this.firstRow;
    while (row < end && this.expiryAt(row) < time) row = this.rowAfter(row);
    return row;
  }

  private expiryAt(row: number): number {
    return this.expiryBytes === 0 ? NEVER : this.entry.view.getFloat64(row, true);
  }

  private valueOffset(row: number): number {
    return skipElement(this.entry.buffer, row + this.expiryBytes);
  }

  private rowAfter(row: number): number {
    return skipElement(this.entry.buffer, this.valueOffset(row));
  }

  private insert(row: number, field: Bytes, value: Bytes, expiresAt: number): void {
    const { entry, expiryBytes } = this;
    const start = this.splice(row, row, expiryBytes + elementSize(field.length) + elementSize(value.length));
    if (expiryBytes > 0) entry.view.setFloat64(start, expiresAt, true);
    writeElement(entry.buffer, writeElement(entry.buffer, start + expiryBytes, field), value);
    entry.view.setInt32(entry.start, this.size + 1, true);
  }

  private replaceValue(row: number, value: Bytes): void {
    const offset = this.valueOffset(row);
    const start = this.splice(offset, skipElement(this.entry.buffer, offset), elementSize(value.length));
    writeElement(this.entry.buffer, start, value);
  }

  private remove(row: number): void {
    this.splice(row, this.rowAfter(row), 0);
    this.entry.view.setInt32(this.entry.start, this.size - 1, true);
  }

  /** Returns where the gap starts, since the entry may have moved. */
  private splice(from: number, to: number, inserted: number): number {
    const { entry } = this;
    const at = from - entry.start;
    entry.splice(at, to - from, inserted);
    return entry.start + at;
  }
}

function skipElement(buffer: Buffer, offset: number): number {
  const first = buffer[offset];
  return first < SHORT_ELEMENT ? offset + 1 + first : readElement(buffer, offset).end;
}

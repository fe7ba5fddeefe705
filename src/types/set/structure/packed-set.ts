import type { Bytes } from '../../../core/bytes/bytes.ts';
import { BytesList } from '../../../core/bytes/bytes-list.ts';
import { elementSize, readElement, sizeOfElements, writeElement, writeElements } from '../../../core/store/element.ts';
import type { Entry, EntryMaker } from '../../../core/store/entry.ts';
import { SET_TYPE, SetForm } from '../entry-tags.ts';
import type { SetMembers, SetScanStep } from './members.ts';

// The value: the number of members (4), then one element for each, oldest first.
const HEADER_BYTES = 4;

/** A short-lived view of a set's entry in `SetForm.Listpack`. A member's id is its offset in the entry's buffer. */
export class PackedSet implements SetMembers {
  private readonly entry: Entry;

  constructor(entry: Entry) {
    this.entry = entry;
  }

  /** Replaces the entry's value by an empty set. */
  static reset(entry: Entry): void {
    entry.reset(SET_TYPE, SetForm.Listpack, HEADER_BYTES);
    entry.view.setInt32(entry.start, 0, true);
  }

  /** Makes a whole set at once. The members must be distinct. */
  static make(makeEntry: EntryMaker, members: readonly Bytes[]): Entry {
    const entry = makeEntry(SET_TYPE, SetForm.Listpack, HEADER_BYTES + sizeOfElements(members));
    entry.view.setInt32(entry.start, members.length, true);
    writeElements(entry.buffer, entry.start + HEADER_BYTES, members);
    return entry;
  }

  get size(): number {
    return this.entry.view.getInt32(this.entry.start, true);
  }

  has(member: Bytes): boolean {
    return this.offsetOf(member) >= 0;
  }

  /** The member must be new. */
  append(member: Bytes): void {
    const { entry } = this;
    const { length } = entry;
    entry.resize(length + elementSize(member.length));
    writeElement(entry.buffer, entry.start + length, member);
    this.count(1);
  }

  remove(member: Bytes): boolean {
    const offset = this.offsetOf(member);
    if (offset >= 0) this.removeAt(offset, member.length);
    return offset >= 0;
  }

  all(): BytesList {
    const { buffer, start, length } = this.entry;
    const members = new BytesList();
    for (let offset = start + HEADER_BYTES; offset < start + length; ) {
      const member = readElement(buffer, offset);
      members.push(member);
      offset = member.end;
    }
    return members;
  }

  scan(): SetScanStep {
    return { cursor: 0, members: [...this.all()] };
  }

  randomId(): number {
    const { buffer, start, store } = this.entry;
    let offset = start + HEADER_BYTES;
    for (let skipped = store.random.below(this.size); skipped > 0; skipped--) offset = readElement(buffer, offset).end;
    return offset;
  }

  itemOf(offset: number): Bytes {
    return readElement(this.entry.buffer, offset);
  }

  take(offset: number): Bytes {
    const member = this.itemOf(offset).copy();
    this.removeAt(offset, member.length);
    return member;
  }

  private offsetOf(member: Bytes): number {
    const { buffer, start, length } = this.entry;
    const last = member.length - 1;
    for (let offset = start + HEADER_BYTES; offset < start + length; ) {
      const { start: from, end } = readElement(buffer, offset);
      // Members tend to share a prefix, so the last byte tells them apart soonest.
      const mayMatch = end - from === member.length && (last < 0 || buffer[from + last] === member.at(last));
      if (mayMatch && member.standsAt(buffer, from)) return offset;
      offset = end;
    }
    return -1;
  }

  private removeAt(offset: number, length: number): void {
    this.entry.splice(offset - this.entry.start, elementSize(length), 0);
    this.count(-1);
  }

  private count(change: number): void {
    this.entry.view.setInt32(this.entry.start, this.size + change, true);
  }
}

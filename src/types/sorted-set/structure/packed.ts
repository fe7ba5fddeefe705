import type { Buffer } from '../../../core/bytes/buffer.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import { elementSize, readElement, sizeOfElements, writeElement } from '../../../core/store/element.ts';
import type { Entry, EntryMaker } from '../../../core/store/entry.ts';
import { SORTED_SET_TYPE, SortedSetForm } from '../entry-tags.ts';
import type { MemberVisitor, SortedSet } from './sorted-set.ts';

// The value: the number of members (4), then in order each member as an element, followed by its score.
const SIZE_BYTES = 4;
// A score's first byte is the score itself, or one of these two and says what follows.
const INT32 = 254;
const FLOAT64 = 255;

/** A small sorted set inside its entry. Every operation walks it from the start. */
export class PackedSortedSet implements SortedSet {
  private readonly entry: Entry;

  constructor(entry: Entry) {
    this.entry = entry;
  }

  /** Replaces an entry's value by an empty set. */
  static createIn(entry: Entry): PackedSortedSet {
    entry.reset(SORTED_SET_TYPE, SortedSetForm.Listpack, SIZE_BYTES);
    entry.view.setInt32(entry.start, 0, true);
    return new PackedSortedSet(entry);
  }

  /** Makes a whole set at once. The members must be distinct and in order. */
  static make(makeEntry: EntryMaker, members: readonly Bytes[], scores: readonly number[]): Entry {
    let length = SIZE_BYTES + sizeOfElements(members);
    for (const score of scores) length += scoreSize(leadByteOf(score));
    const entry = makeEntry(SORTED_SET_TYPE, SortedSetForm.Listpack, length);
    entry.view.setInt32(entry.start, members.length, true);
    for (let index = 0, at = entry.start + SIZE_BYTES; index < members.length; index++) {
      at = writeRow(entry, at, members[index], scores[index]);
    }
    return entry;
  }

  get size(): number {
    return this.entry.view.getInt32(this.entry.start, true);
  }

  scoreOf(member: Bytes): number | undefined {
    const at = this.find(member);
    return at === undefined ? undefined : readScore(this.entry.view, at + elementSize(member.length));
  }

  rankOf(member: Bytes): number | undefined {
    const { buffer } = this.entry;
    for (let rank = 0, at = this.first, { end } = this; at < end; rank++) {
      const other = readElement(buffer, at);
      if (isSame(member, other)) return rank;
      at = afterScore(buffer, other.end);
    }
    return undefined;
  }

  countBelowScore(score: number, orEqual: boolean): number {
    return this.countWhile((_, other) => other < score || (orEqual && other === score));
  }

  countBelowMember(member: Bytes, orEqual: boolean): number {
    return this.countWhile((other) => other.compare(member) < (orEqual ? 1 : 0));
  }

  members(from: number, to: number): Bytes[] {
    const { buffer } = this.entry;
    const members = new Array<Bytes>(to - from);
    for (let index = 0, at = this.skip(this.first, from); index < to - from; index++) {
      const member = readElement(buffer, at);
      members[index] = member;
      at = afterScore(buffer, member.end);
    }
    return members;
  }

  scores(from: number, to: number): number[] {
    const scores = new Array<number>(to - from);
    let index = 0;
    this.forEach(from, to, (_, score) => {
      scores[index++] = score;
    });
    return scores;
  }

  forEach(from: number, to: number, visit: MemberVisitor): void {
    const { buffer, view } = this.entry;
    for (let rank = from, at = this.skip(this.first, from); rank < to; rank++) {
      const member = readElement(buffer, at);
      visit(member, readScore(view, member.end));
      at = afterScore(buffer, member.end);
    }
  }

  scan(_cursor: number, _count: number, visit: MemberVisitor): number {
    this.forEach(0, this.size, visit);
    return 0;
  }

  set(member: Bytes, score: number): number | undefined {
    const at = this.find(member);
    let previous: number | undefined;
    if (at !== undefined) {
      previous = readScore(this.entry.view, at + elementSize(member.length));
      if (previous === score) return previous;
      this.cut(at, 1);
    }
    this.insertAt(this.placeFor(member, score), member, score);
    return previous;
  }

  /** Adds a member that sorts after all the others. */
  append(member: Bytes, score: number): void {
    this.insertAt(this.end, member, score);
  }

  delete(member: Bytes): boolean {
    const at = this.find(member);
    if (at !== undefined) this.cut(at, 1);
    return at !== undefined;
  }

  deleteRange(from: number, to: number, visit?: MemberVisitor): void {
    // The members that follow are about to move over these.
    if (visit !== undefined) this.forEach(from, to, (member, score) => visit(member.copy(), score));
    this.cut(this.skip(this.first, from), to - from);
  }

  private get first(): number {
    return this.entry.start + SIZE_BYTES;
  }

  private get end(): number {
    return this.entry.start + this.entry.length;
  }

  private skip(offset: number, count: number): number {
    const { buffer } = this.entry;
    let at = offset;
    for (let left = count; left > 0; left--) at = afterScore(buffer, readElement(buffer, at).end);
    return at;
  }

  private find(member: Bytes): number | undefined {
    const { buffer } = this.entry;
    for (let at = this.first, { end } = this; at < end; ) {
      const other = readElement(buffer, at);
      if (isSame(member, other)) return at;
      at = afterScore(buffer, other.end);
    }
    return undefined;
  }

  private placeFor(member: Bytes, score: number): number {
    const { buffer, view } = this.entry;
    let at = this.first;
    for (const { end } = this; at < end; ) {
      const { start, end: scoreAt } = readElement(buffer, at);
      const other = readScore(view, scoreAt);
      if (other > score || (other === score && member.compare(new Bytes(buffer, start, scoreAt)) < 0)) break;
      at = afterScore(buffer, scoreAt);
    }
    return at;
  }

  private countWhile(holds: (member: Bytes, score: number) => boolean): number {
    const { buffer, view } = this.entry;
    let count = 0;
    for (let at = this.first, { end } = this; at < end; count++) {
      const member = readElement(buffer, at);
      if (!holds(member, readScore(view, member.end))) break;
      at = afterScore(buffer, member.end);
    }
    return count;
  }

  private insertAt(at: number, member: Bytes, score: number): void {
    const { entry } = this;
    const place = at - entry.start;
    entry.splice(place, 0, elementSize(member.length) + scoreSize(leadByteOf(score)));
    writeRow(entry, entry.start + place, member, score);
    entry.view.setInt32(entry.start, this.size + 1, true);
  }

  private cut(at: number, count: number): void {
    const { entry } = this;
    entry.splice(at - entry.start, this.skip(at, count) - at, 0);
    entry.view.setInt32(entry.start, this.size - count, true);
  }
}

/** Returns the offset after it. */
function writeRow({ buffer, view }: Entry, at: number, member: Bytes, score: number): number {
  const lead = leadByteOf(score);
  const scoreAt = writeElement(buffer, at, member);
  buffer[scoreAt] = lead;
  if (lead === INT32) view.setInt32(scoreAt + 1, score, true);
  if (lead === FLOAT64) view.setFloat64(scoreAt + 1, score, true);
  return scoreAt + scoreSize(lead);
}

/** Members often share a prefix, so the last byte tells them apart soonest. */
function isSame(member: Bytes, { buffer, start, end }: Bytes): boolean {
  if (end - start !== member.length) return false;
  return end === start || (buffer[end - 1] === member.buffer[member.end - 1] && member.standsAt(buffer, start));
}

/** Negative zero becomes zero, as it does in Redis's small sets. */
function leadByteOf(score: number): number {
  if ((score | 0) !== score) return FLOAT64;
  return score >= 0 && score < INT32 ? score | 0 : INT32;
}

function scoreSize(lead: number): number {
  if (lead < INT32) return 1;
  return lead === INT32 ? 5 : 9;
}

function afterScore(buffer: Buffer, at: number): number {
  return at + scoreSize(buffer[at]);
}

function readScore(view: DataView, at: number): number {
  const lead = view.getUint8(at);
  if (lead < INT32) return lead;
  return lead === INT32 ? view.getInt32(at + 1, true) : view.getFloat64(at + 1, true);
}

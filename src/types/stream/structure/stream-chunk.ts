import { compareIds, type StreamId } from '../../../core/arguments/stream-id.ts';
import type { Buffer } from '../../../core/bytes/buffer.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import type { MemoryAccount } from '../../../core/store/arena/memory-account.ts';
import type { Page, Ref } from '../../../core/store/arena/page.ts';
import { elementSize, readElement, writeElement } from '../../../core/store/element.ts';
import { integerWeight } from '../../../core/store/listpack-weight.ts';
import { ID_BYTES, readId, writeId } from './stored-id.ts';
import { entryWeight, openingWeight, type StreamField } from './weight.ts';

// A chunk's block: these numbers, the first entry's field names, the entries, free space, and from the end backwards
// a slot for each entry with its offset.
const USED = 0;
const SLOTS = 4;
const LIVE = 8;
const FIRST_LIVE = 12;
const WEIGHT = 16;
const HEADER_BYTES = 20;
const SLOT_BYTES = 4;

// An entry: these flags, its ID, and its values, each after its field's name unless it shares the first entry's.
const DELETED = 1;
const SHARES_NAMES = 2;
/** The ID is 32 bits of milliseconds since the chunk's base and 16 bits of sequence. */
const SHORT_ID = 4;
const SHORT_ID_BYTES = 6;

const LARGEST_GROWTH = 1 << 26;
const PREFETCHED_SLOT_BYTES = 384;
const PREFETCHED_ENTRY_BYTES = 768;
/** By how many slots a guess may be off and still help. */
const LEEWAY = 2;

/**
 * A short-lived handle on consecutive entries of a stream in one block. Redis calls this a stream node. A deleted entry
 * is only marked.
 */
export class StreamChunk {
  /** The ID of its first entry, deleted or not. */
  readonly base: StreamId;
  /** Appending and sealing may move the block, and the owner must then note this. */
  ref: Ref;
  private readonly account: MemoryAccount;
  private page: Page;
  private bytes: Buffer;
  private view: DataView;
  private start: number;
  private end: number;
  private names: readonly Bytes[] | undefined = undefined;

  constructor(account: MemoryAccount, ref: Ref, base: StreamId) {
    const page = account.pageOf(ref);
    this.account = account;
    this.base = base;
    this.ref = ref;
    this.page = page;
    this.bytes = page.bytes;
    this.view = page.view;
    this.start = page.offsetOf(ref);
    this.end = this.start + page.blockSize;
  }

  static create(account: MemoryAccount, id: StreamId, fields: readonly StreamField[], leastBytes: number): StreamChunk {
    const bytes = HEADER_BYTES + entryBytes(fields, SHORT_ID) + SLOT_BYTES;
    const chunk = new StreamChunk(account, account.allocate(Math.max(bytes, leastBytes)), id);
    let at = chunk.start + HEADER_BYTES;
    for (const { field } of fields) at = writeElement(chunk.bytes, at, field);
    chunk.set(USED, at - chunk.start);
    chunk.set(SLOTS, 0);
    chunk.set(LIVE, 0);
    chunk.set(FIRST_LIVE, 0);
    chunk.set(WEIGHT, openingWeight(fields));
    chunk.add(id, fields, SHARES_NAMES);
    return chunk;
  }

  /** Undoes `packInto`. */
  static unpack(account: MemoryAccount, base: StreamId, packed: Bytes): StreamChunk {
    const chunk = new StreamChunk(account, account.allocate(packed.length), base);
    packed.copyTo(chunk.bytes, chunk.start);
    const slotBytes = chunk.slotCount * SLOT_BYTES;
    chunk.bytes.copyWithin(chunk.end - slotBytes, chunk.start + packed.length - slotBytes, chunk.start + packed.length);
    return chunk;
  }

  get block(): Bytes {
    return new Bytes(this.bytes, this.start, this.end);
  }

  /** Counts deleted entries too. */
  get slotCount(): number {
    return this.get(SLOTS);
  }

  get liveCount(): number {
    return this.get(LIVE);
  }

  /** Equal to `slotCount` if all are deleted. */
  get firstLiveSlot(): number {
    return this.get(FIRST_LIVE);
  }

  get weight(): number {
    return this.get(WEIGHT) + integerWeight(this.liveCount) + integerWeight(this.slotCount - this.liveCount);
  }

  get filledBytes(): number {
    return this.get(USED) + this.slotCount * SLOT_BYTES;
  }

  /** Call it to use a handle again after a pause, in which the block's page may have moved. */
  refresh(): this {
    if (this.bytes !== this.page.bytes) this.attachTo(this.page);
    return this;
  }

  isLive(slot: number): boolean {
    return (this.bytes[this.offsetOf(slot)] & DELETED) === 0;
  }

  idAt(slot: number): StreamId {
    const { bytes, view } = this;
    const at = this.offsetOf(slot);
    if ((bytes[at] & SHORT_ID) === 0) return readId(view, at + 1);
    return { ms: Number(this.base.ms) + view.getUint32(at + 1, true), seq: view.getUint16(at + 5, true) };
  }

  /** Names and values in turn. */
  fieldsAt(slot: number): Bytes[] {
    const { bytes } = this;
    const start = this.offsetOf(slot);
    const flags = bytes[start];
    let at = start + 1 + idBytes(flags);
    if ((flags & SHARES_NAMES) === 0) {
      return this.elements(at, slot + 1 < this.slotCount ? this.offsetOf(slot + 1) : this.start + this.get(USED));
    }
    this.names ??= this.elements(this.start + HEADER_BYTES, this.offsetOf(0));
    const { names } = this;
    const fields = new Array<Bytes>(names.length * 2);
    for (let index = 0; index < names.length; index++) {
      const value = readElement(bytes, at);
      fields[index * 2] = names[index];
      fields[index * 2 + 1] = value;
      at = value.end;
    }
    return fields;
  }

  /** How many entries, deleted or not, have a smaller ID. The base of the next chunk makes the search quicker. */
  rankOf(id: StreamId, nextBase?: StreamId): number {
    if (compareIds(id, this.base) <= 0) return 0;
    this.page.prefetch(Math.max(this.end - PREFETCHED_SLOT_BYTES, this.start), this.end);
    if (nextBase === undefined) return this.search(id, 1, this.slotCount);
    // Each step of a search may wait for main memory, and entries mostly come at an even pace.
    const { slotCount } = this;
    const guess = Math.floor(shareOfWay(this.base, id, nextBase) * slotCount);
    const low = Math.max(Math.min(guess - LEEWAY, slotCount - 1), 0);
    const high = low + LEEWAY * 2;
    this.page.prefetch(this.offsetOf(low), Math.min(this.offsetOf(low) + PREFETCHED_ENTRY_BYTES, this.end));
    if (!this.isBefore(low, id)) return this.search(id, 1, low);
    return this.search(id, low + 1, high < slotCount && !this.isBefore(high, id) ? high : slotCount);
  }

  holdsAt(slot: number, id: StreamId): boolean {
    return slot < this.slotCount && compareIds(this.idAt(slot), id) === 0;
  }

  append(id: StreamId, fields: readonly StreamField[]): void {
    this.add(id, fields, this.hasNames(fields) ? SHARES_NAMES : 0);
  }

  /** The entry must be live. */
  deleteAt(slot: number): void {
    this.bytes[this.offsetOf(slot)] |= DELETED;
    this.set(LIVE, this.liveCount - 1);
    let first = this.firstLiveSlot;
    while (first < this.slotCount && !this.isLive(first)) first++;
    this.set(FIRST_LIVE, first);
  }

  /** Forgets the entries from `slot` on, which must all be deleted. */
  truncate(slot: number): void {
    if (slot === this.slotCount) return;
    this.set(USED, this.offsetOf(slot) - this.start);
    this.set(SLOTS, slot);
    this.set(FIRST_LIVE, Math.min(this.firstLiveSlot, slot));
  }

  /** Gives up the free space, once no more entries will come. */
  seal(): void {
    if (this.filledBytes * 9 < (this.end - this.start) * 8) this.move(this.filledBytes);
  }

  /** Returns a new block with the same content. */
  copy(capacity: number = this.filledBytes): Ref {
    const { bytes, start, end } = this;
    const ref = this.account.allocate(capacity);
    const target = this.account.pageOf(ref);
    const offset = target.offsetOf(ref);
    const slotBytes = this.slotCount * SLOT_BYTES;
    bytes.copy(target.bytes, offset, start, start + this.get(USED));
    bytes.copy(target.bytes, offset + target.blockSize - slotBytes, end - slotBytes, end);
    return ref;
  }

  /** A pinned block is being saved, so edits go to a copy. */
  leavePinnedBlock(): void {
    if (this.page.pinned?.has(this.ref)) this.move(this.end - this.start);
  }

  /** Writes `filledBytes` bytes: the block without its free space. */
  packInto(target: Buffer, offset: number): void {
    const used = this.get(USED);
    this.bytes.copy(target, offset, this.start, this.start + used);
    this.bytes.copy(target, offset + used, this.end - this.slotCount * SLOT_BYTES, this.end);
  }

  private add(id: StreamId, fields: readonly StreamField[], namesFlag: number): void {
    const distance = this.shortDistanceTo(id);
    const flags = distance < 0 ? namesFlag : namesFlag | SHORT_ID;
    const slot = this.slotCount;
    const used = this.get(USED);
    const needed = used + entryBytes(fields, flags) + (slot + 1) * SLOT_BYTES;
    if (needed > this.end - this.start) this.move(needed + Math.min(needed >>> 1, LARGEST_GROWTH));

    const { bytes, view } = this;
    let at = this.start + used;
    bytes[at++] = flags;
    if (distance < 0 || typeof id.seq !== 'number') {
      writeId(view, at, id);
    } else {
      view.setUint32(at, distance, true);
      view.setUint16(at + 4, id.seq, true);
    }
    at += idBytes(flags);
    for (const { field, value } of fields) {
      if (namesFlag === 0) at = writeElement(bytes, at, field);
      at = writeElement(bytes, at, value);
    }
    view.setInt32(this.end - (slot + 1) * SLOT_BYTES, used, true);
    this.set(USED, at - this.start);
    this.set(SLOTS, slot + 1);
    this.set(LIVE, this.liveCount + 1);
    this.set(WEIGHT, this.get(WEIGHT) + entryWeight(this.base, id, fields, namesFlag !== 0));
  }

  /** The rank is known to be from `least` to `most`. */
  private search(id: StreamId, least: number, most: number): number {
    let low = least;
    for (let high = most; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.isBefore(middle, id)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private isBefore(slot: number, id: StreamId): boolean {
    const { view } = this;
    const at = this.offsetOf(slot);
    const { ms: baseMs } = this.base;
    if ((this.bytes[at] & SHORT_ID) === 0 || typeof baseMs !== 'number') return compareIds(this.idAt(slot), id) < 0;
    const ms = baseMs + view.getUint32(at + 1, true);
    return ms < id.ms || (ms === id.ms && view.getUint16(at + 5, true) < id.seq);
  }

  /** In milliseconds from the base. Negative if the ID does not suit the short form. */
  private shortDistanceTo({ ms, seq }: StreamId): number {
    const { ms: baseMs } = this.base;
    if (typeof ms !== 'number' || typeof baseMs !== 'number' || typeof seq !== 'number') return -1;
    return ms - baseMs < 2 ** 32 && seq < 2 ** 16 ? ms - baseMs : -1;
  }

  private hasNames(fields: readonly StreamField[]): boolean {
    const end = this.offsetOf(0);
    let at = this.start + HEADER_BYTES;
    for (const { field } of fields) {
      if (at === end) return false;
      const name = readElement(this.bytes, at);
      if (!name.equals(field)) return false;
      at = name.end;
    }
    return at === end;
  }

  private elements(start: number, end: number): Bytes[] {
    const elements = [];
    for (let at = start; at < end; ) {
      const element = readElement(this.bytes, at);
      elements.push(element);
      at = element.end;
    }
    return elements;
  }

  private move(capacity: number): void {
    const ref = this.copy(capacity);
    const page = this.account.pageOf(ref);
    this.account.release(this.ref);
    this.ref = ref;
    this.start = page.offsetOf(ref);
    this.end = this.start + page.blockSize;
    this.attachTo(page);
  }

  private attachTo(page: Page): void {
    this.page = page;
    this.bytes = page.bytes;
    this.view = page.view;
    this.names = undefined;
  }

  private offsetOf(slot: number): number {
    return this.start + this.view.getInt32(this.end - (slot + 1) * SLOT_BYTES, true);
  }

  private get(position: number): number {
    return this.view.getInt32(this.start + position, true);
  }

  private set(position: number, value: number): void {
    this.view.setInt32(this.start + position, value, true);
  }
}

function shareOfWay(from: StreamId, at: StreamId, to: StreamId): number {
  const part = from.ms === to.ms ? 'seq' : 'ms';
  return (Number(at[part]) - Number(from[part])) / (Number(to[part]) - Number(from[part])) || 0;
}

function idBytes(flags: number): number {
  return (flags & SHORT_ID) === 0 ? ID_BYTES : SHORT_ID_BYTES;
}

function entryBytes(fields: readonly StreamField[], flags: number): number {
  let bytes = 1 + idBytes(flags);
  for (const { field, value } of fields) {
    bytes += elementSize(value.length) + ((flags & SHARES_NAMES) === 0 ? elementSize(field.length) : 0);
  }
  return bytes;
}

import { Bytes } from '../resp/bytes.ts';
import { NO_REF, type Ref } from './page.ts';
import { Slots } from './slots.ts';
import type { Store } from './store.ts';

const MIN_CAPACITY = 8;
const CACHE_LINE_BYTES = 64;
/**
 * How many slots of the old array each write moves. Growth must end before the new array is three quarters full,
 * and shrinking before deletions make a random pick slow; any value from 16 up does both.
 */
const SLOTS_PER_WRITE = 32;

/**
 * Finds records in the arena by their key. A record starts with its key's length in four bytes, and the key stands
 * at `keyOffset`; the rest belongs to the owner, who also releases the records.
 *
 * It resizes a few slots per write, because moving millions at once would stall every client.
 */
export class HashTable {
  size = 0;
  private readonly store: Store;
  private readonly keyOffset: number;
  private current: Slots;
  /** The array being emptied into `current`. */
  private previous: Slots | undefined = undefined;
  private movedSlots = 0;

  constructor(store: Store, keyOffset: number) {
    this.store = store;
    this.keyOffset = keyOffset;
    this.current = this.allocateSlots(MIN_CAPACITY);
  }

  get isResizing(): boolean {
    return this.previous !== undefined;
  }

  get byteLength(): number {
    return this.current.byteLength + (this.previous?.byteLength ?? 0);
  }

  /** A record that holds its key and has room for `extraBytes` after it. It is not yet in the table. */
  allocateRecord(key: Bytes, extraBytes: number): Ref {
    const { arena } = this.store;
    const ref = arena.allocate(this.keyOffset + key.length + extraBytes);
    const page = arena.pageOf(ref);
    const offset = page.offsetOf(ref);
    page.view.setInt32(offset, key.length, true);
    key.copyTo(page.bytes, offset + this.keyOffset);
    return ref;
  }

  keyOf(ref: Ref): Bytes {
    const page = this.store.arena.pageOf(ref);
    const offset = page.offsetOf(ref);
    const start = offset + this.keyOffset;
    return new Bytes(page.bytes, start, start + page.view.getInt32(offset, true));
  }

  find(key: Bytes, hash: number): Ref {
    const ref = this.findIn(this.current, key, hash);
    return ref !== NO_REF || this.previous === undefined ? ref : this.findIn(this.previous, key, hash);
  }

  /**
   * Reads the slots and then the records that these hashes lead to, in loops so short that the processor overlaps
   * their cache misses. It overwrites `hashes`, which also keeps the compiler from dropping the reads.
   */
  prefetch(hashes: Int32Array, count: number): void {
    const { current, previous } = this;
    const { arena } = this.store;
    let seen = 0;
    for (let index = 0; index < count; index++) {
      seen ^= current.refAt(hashes[index] & current.mask) ^ (previous?.refAt(hashes[index] & previous.mask) ?? 0);
    }
    for (let index = 0; index < count; index++) {
      hashes[index] = current.firstWith(hashes[index]) || (previous?.firstWith(hashes[index]) ?? NO_REF);
    }
    for (let index = 0; index < count; index++) {
      if (hashes[index] === NO_REF) continue;
      const page = arena.pageOf(hashes[index]);
      const offset = page.offsetOf(hashes[index]);
      seen ^= page.bytes[offset] ^ page.bytes[offset + Math.min(page.blockSize - 1, CACHE_LINE_BYTES)];
    }
    hashes[0] = seen;
  }

  /** The key must not be in the table. */
  insert(hash: number, ref: Ref): void {
    if (this.previous !== undefined) this.continueResize(SLOTS_PER_WRITE);
    else if (this.size * 4 >= this.current.capacity * 3) this.startResize(this.current.capacity * 2);
    this.current.insert(hash, ref);
    this.size++;
  }

  /** Follows a record that has moved to another block. */
  replace(hash: number, from: Ref, to: Ref): void {
    const slots = this.slotsHolding(hash, from);
    slots.set(slots.slotOf(hash, from), hash, to);
  }

  remove(hash: number, ref: Ref): void {
    const slots = this.slotsHolding(hash, ref);
    slots.removeAt(slots.slotOf(hash, ref));
    this.size--;
    const { capacity } = this.current;
    if (this.previous !== undefined) this.continueResize(SLOTS_PER_WRITE);
    else if (capacity > MIN_CAPACITY && this.size * 8 < capacity) this.startResize(capacity / 2);
  }

  /** Every record is equally likely. Returns NO_REF from an empty table. */
  randomRef(): Ref {
    const { current, previous } = this;
    while (this.size > 0) {
      const slot = this.store.random.below(current.capacity + (previous?.capacity ?? 0));
      const inPrevious = previous !== undefined && slot >= current.capacity;
      const ref = inPrevious ? previous.refAt(slot - current.capacity) : current.refAt(slot);
      if (ref !== NO_REF) return ref;
    }
    return NO_REF;
  }

  /** The table must not change meanwhile. */
  forEach(visit: (ref: Ref, hash: number) => void): void {
    this.previous?.forEach(visit);
    this.current.forEach(visit);
  }

  /**
   * Visits about `count` records from `cursor` on and returns the next cursor, which is 0 at the end. Home slots are
   * taken in reverse binary order, so a record that is present throughout is visited however the table resizes
   * between calls. The table must not change during one.
   */
  scan(cursor: number, count: number, visit: (ref: Ref, hash: number) => void): number {
    const { current, previous } = this;
    const mask = current.mask & (previous?.mask ?? current.mask);
    let visited = 0;
    const counted = (ref: Ref, hash: number): void => {
      visited++;
      visit(ref, hash);
    };
    const arrays = previous === undefined ? [current] : [previous, current];
    let home = cursor & mask;
    // A sparse stretch must not make one call long.
    let homesLeft = count * 10;
    do {
      for (const slots of arrays) {
        for (let slot = home; slot <= slots.mask; slot += mask + 1) slots.visitHome(slot, counted);
      }
      home = nextInReverseBinary(home, mask);
    } while (home !== 0 && visited < count && --homesLeft > 0);
    return this.size === 0 ? 0 : home;
  }

  /** Moves at least this many slots of a resize, if one is under way. */
  continueResize(slotCount: number): void {
    const { previous, current } = this;
    if (previous === undefined) return;
    const goal = this.movedSlots + slotCount;
    let slot = this.movedSlots;
    // Stopping inside a run of full slots would cut the rest of the run off from its home.
    for (; slot < previous.capacity && (slot < goal || previous.refAt(slot) !== NO_REF); slot++) {
      if (previous.refAt(slot) === NO_REF) continue;
      current.insert(previous.hashAt(slot), previous.refAt(slot));
      previous.set(slot, 0, NO_REF);
    }
    this.movedSlots = slot;
    if (slot < previous.capacity) return;
    this.store.indexBytes -= previous.byteLength;
    this.previous = undefined;
  }

  /** Ends the table's life. The records are the owner's to release. */
  free(): void {
    this.store.indexBytes -= this.byteLength;
  }

  private findIn(slots: Slots, key: Bytes, hash: number): Ref {
    for (let slot = hash & slots.mask; ; slot = slots.after(slot)) {
      const ref = slots.refAt(slot);
      if (ref === NO_REF || (slots.hashAt(slot) === hash && this.hasKey(ref, key))) return ref;
    }
  }

  private hasKey(ref: Ref, key: Bytes): boolean {
    const page = this.store.arena.pageOf(ref);
    const offset = page.offsetOf(ref);
    return page.view.getInt32(offset, true) === key.length && key.standsAt(page.bytes, offset + this.keyOffset);
  }

  private slotsHolding(hash: number, ref: Ref): Slots {
    const { previous } = this;
    return previous !== undefined && previous.slotOf(hash, ref) >= 0 ? previous : this.current;
  }

  private startResize(capacity: number): void {
    const next = this.allocateSlots(capacity);
    this.previous = this.current;
    this.current = next;
    this.movedSlots = 0;
    this.continueResize(SLOTS_PER_WRITE);
  }

  private allocateSlots(capacity: number): Slots {
    const slots = new Slots(capacity);
    this.store.indexBytes += slots.byteLength;
    return slots;
  }
}

/** Adds one to the number read with its bits in reverse. Wraps to 0. */
function nextInReverseBinary(value: number, mask: number): number {
  let result = value;
  let bit = (mask + 1) >>> 1;
  for (; (result & bit) !== 0; bit >>>= 1) result ^= bit;
  return result | bit;
}

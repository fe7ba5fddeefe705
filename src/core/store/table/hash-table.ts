import { Bytes } from '../../bytes/bytes.ts';
import type { MemoryAccount } from '../arena/memory-account.ts';
import { NO_REF, type Ref, SYSTEM_PAGE_BYTES } from '../arena/page.ts';
import { invariant } from '../invariant.ts';
import type { MemoryPool } from '../memory-pool.ts';
import type { SlicedWork } from '../sliced-work.ts';
import { BYTES_PER_SLOT, SLOTS_PER_LINE, SlotArray } from './slots.ts';

const MIN_CAPACITY = 8;
/**
 * How many slots of the old array each write moves. Growth must end before the new array is three quarters full,
 * and shrinking before deletions make a random pick slow; any value from 16 up does both.
 */
const SLOTS_PER_WRITE = 32;
const SLOTS_PER_STEP = 512;
const MOST_PREFETCHED_BYTES = 8 * SYSTEM_PAGE_BYTES;

/**
 * Finds records in the arena by their key. It is the index of every keyspace and of every large hash, set and sorted
 * set. A JavaScript `Map` would put each key on the heap, and would stall every client while it rehashes.
 *
 * Layout: a `SlotArray` of (hash, ref) pairs, with open addressing and linear probing. A record starts with its key's
 * length in four bytes, and has the key at `keyOffset`. The rest of the record belongs to the table's owner, who also
 * releases it.
 *
 * Like a Redis dict, it resizes incrementally: there are then two arrays, and each write moves a few slots from the old
 * one to the new one. It doubles when it is three quarters full, and halves when it is less than an eighth full.
 *
 * Invariants:
 * - Each record is in exactly one slot of one array. New records go into `current`.
 * - There is no empty slot between a record's home slot (`hash & mask`) and its actual slot, so a probe can stop at the
 *   first empty one. Deleting shifts records back, and leaves no tombstone.
 * - An array is never full, and at most one resize is under way.
 */
export class HashTable {
  size = 0;
  private readonly account: MemoryAccount;
  private readonly pool: MemoryPool;
  private readonly keyOffset: number;
  private current: SlotArray;
  /** The array being emptied into `current`. */
  private previous: SlotArray | undefined = undefined;
  private movedSlots = 0;

  constructor(account: MemoryAccount, keyOffset: number) {
    this.account = account;
    this.pool = account.pool;
    this.keyOffset = keyOffset;
    this.current = this.allocateSlots(MIN_CAPACITY);
  }

  get isResizing(): boolean {
    return this.previous !== undefined;
  }

  /** Two during a resize, the one being emptied first. */
  get arrays(): SlotArray[] {
    return this.previous === undefined ? [this.current] : [this.previous, this.current];
  }

  get byteLength(): number {
    return this.current.byteLength + (this.previous?.byteLength ?? 0);
  }

  /** A record that holds its key and has room for `extraBytes` after it. It is not yet in the table. */
  allocateRecord(key: Bytes, extraBytes: number): Ref {
    const { account } = this;
    const ref = account.allocate(this.keyOffset + key.length + extraBytes);
    const page = account.pageOf(ref);
    const offset = page.offsetOf(ref);
    page.view.setInt32(offset, key.length, true);
    key.copyTo(page.bytes, offset + this.keyOffset);
    return ref;
  }

  keyOf(ref: Ref): Bytes {
    const page = this.pool.arena.pageOf(ref);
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
   * their cache misses. It overwrites `hashes`.
   */
  prefetch(hashes: Int32Array, count: number): void {
    const { current, previous } = this;
    current.prefetch(hashes, count);
    previous?.prefetch(hashes, count);
    let found = 0;
    for (let index = 0; index < count; index++) {
      const hash = hashes[index];
      const ref = current.firstWith(hash) || (previous?.firstWith(hash) ?? NO_REF);
      if (ref !== NO_REF) hashes[found++] = ref;
    }
    this.pool.arena.prefetch(hashes, found);
  }

  /** The key must not be in the table. */
  insert(hash: number, ref: Ref): void {
    if (this.previous !== undefined) this.continueResize(SLOTS_PER_WRITE);
    else if (this.size * 4 >= this.current.capacity * 3) this.grow();
    this.current.insert(hash, ref);
    this.size++;
  }

  holds(hash: number, ref: Ref): boolean {
    return this.slotsHolding(hash, ref).slotOf(hash, ref) >= 0;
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
    if (this.previous !== undefined) this.continueResize(SLOTS_PER_WRITE);
    else this.shrinkIfSparse();
  }

  /** Grows at once to hold so many records, which saves a bulk load the steps in between. */
  reserve(count: number): void {
    let { capacity } = this.current;
    while (count * 4 > capacity * 3) capacity *= 2;
    if (capacity === this.current.capacity) return;
    this.continueResize(Number.POSITIVE_INFINITY);
    this.startResize(capacity);
    this.continueResize(Number.POSITIVE_INFINITY);
  }

  shrinkIfSparse(): void {
    const { capacity } = this.current;
    const isSparse = capacity > MIN_CAPACITY && this.size * 8 < capacity;
    if (isSparse && !this.isResizing && this.pool.resizesTables) this.startResize(capacity / 2);
  }

  /** Every record is equally likely. Returns NO_REF from an empty table. */
  randomRef(): Ref {
    // A table that is only drawn from would otherwise keep both arrays for good.
    this.continueResize(SLOTS_PER_WRITE);
    const { current, previous } = this;
    while (this.size > 0) {
      const slot = this.pool.random.below(current.capacity + (previous?.capacity ?? 0));
      const inPrevious = previous !== undefined && slot >= current.capacity;
      const ref = inPrevious ? previous.refAt(slot - current.capacity) : current.refAt(slot);
      if (ref !== NO_REF) return ref;
    }
    return NO_REF;
  }

  /**
   * Like many calls of `randomRef`, but brings the records into the processor's cache together. Some draws hit an
   * empty slot, so it returns how many places of the arrays it has filled.
   */
  drawMany(refs: Int32Array, hashes: Int32Array): number {
    this.continueResize(SLOTS_PER_WRITE);
    const { current, previous } = this;
    const slotCount = current.capacity + (previous?.capacity ?? 0);
    let count = 0;
    for (let drawn = 0; drawn < refs.length; drawn += SLOTS_PER_LINE) {
      // Neighbouring slots hold unrelated records, and cost one cache miss together.
      const line = this.pool.random.below(slotCount / SLOTS_PER_LINE) * SLOTS_PER_LINE;
      const slots = previous !== undefined && line >= current.capacity ? previous : current;
      const start = slots === current ? line : line - current.capacity;
      for (let slot = start; slot < start + SLOTS_PER_LINE; slot++) {
        hashes[count] = slots.hashAt(slot);
        refs[count] = slots.refAt(slot);
        count += Number(refs[count] !== NO_REF);
      }
    }
    const first = refs[0];
    this.pool.arena.prefetch(refs, count);
    refs[0] = first;
    return count;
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
    const { arrays } = this;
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
    this.account.charge(-previous.byteLength);
    this.previous = undefined;
  }

  /** The records, a few at a time. If the table changes between two batches, some may be missed or repeated. */
  *batches(): Generator<Ref[], void> {
    for (const slots of this.arrays) {
      for (let from = 0; from < slots.capacity; from += SLOTS_PER_STEP) yield slots.refsIn(from, from + SLOTS_PER_STEP);
    }
  }

  /** Moves the records out of draining pages. `follow` updates whatever else points at one. */
  *compact(follow?: (from: Ref, to: Ref) => void): SlicedWork {
    const { arena, hasher } = this.pool;
    for (const refs of this.batches()) {
      for (const ref of refs) {
        if (!arena.isDraining(ref)) continue;
        const moved = arena.relocate(ref);
        this.replace(hasher.hash(this.keyOf(ref)), ref, moved);
        follow?.(ref, moved);
      }
      yield;
    }
  }

  /** Frees all records. The table cannot be used afterwards. */
  *releaseRecords(): SlicedWork {
    for (const refs of this.batches()) {
      for (const ref of refs) this.account.release(ref);
      yield;
    }
  }

  private findIn(slots: SlotArray, key: Bytes, hash: number): Ref {
    for (let slot = hash & slots.mask; ; slot = slots.after(slot)) {
      const ref = slots.refAt(slot);
      if (ref === NO_REF || (slots.hashAt(slot) === hash && this.hasKey(ref, key))) return ref;
    }
  }

  private hasKey(ref: Ref, key: Bytes): boolean {
    const page = this.pool.arena.pageOf(ref);
    const offset = page.offsetOf(ref);
    if (page.blockSize > SYSTEM_PAGE_BYTES) {
      // A large value is usually copied next. Touching each of its system pages now lets their TLB misses overlap.
      page.prefetch(offset, offset + Math.min(page.blockSize, MOST_PREFETCHED_BYTES), SYSTEM_PAGE_BYTES / 2);
    }
    return page.view.getInt32(offset, true) === key.length && key.standsAt(page.bytes, offset + this.keyOffset);
  }

  private slotsHolding(hash: number, ref: Ref): SlotArray {
    const { previous } = this;
    return previous !== undefined && previous.slotOf(hash, ref) >= 0 ? previous : this.current;
  }

  /** Probing is still quick up to seven eighths full, which is better than evicting keys to pay for the slots. */
  private grow(): void {
    const { pool, current } = this;
    const mustGrow = this.size * 8 >= current.capacity * 7;
    if (mustGrow || (pool.resizesTables && pool.hasRoomFor.every(current.byteLength * 2))) {
      this.startResize(current.capacity * 2);
    }
  }

  private startResize(capacity: number): void {
    invariant(this.previous === undefined && this.size < capacity, 'one resize runs at a time, and all records fit');
    const next = this.allocateSlots(capacity);
    this.previous = this.current;
    this.current = next;
    this.movedSlots = 0;
    this.continueResize(SLOTS_PER_WRITE);
  }

  private allocateSlots(capacity: number): SlotArray {
    const slots = new SlotArray(capacity, this.account.indexBuffers?.(capacity * BYTES_PER_SLOT));
    this.account.charge(slots.byteLength);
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

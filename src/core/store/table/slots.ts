import { NO_REF, type Ref } from '../arena/page.ts';
import { invariant } from '../invariant.ts';

export const BYTES_PER_SLOT = 8;
export const SLOTS_PER_LINE = 8;
/** Odd, so that multiplying by it permutes the lines. */
const SCATTERING_FACTOR = 0x9e3779b9;

/**
 * One array of a hash table: open addressing with linear probing, each slot a hash and a ref. With the hash at hand,
 * probing and resizing never touch the records, which saves a cache miss for each one passed.
 */
export class SlotArray {
  readonly mask: number;
  /** Keeps the compiler from dropping the reads of `prefetch`. */
  prefetched = 0;
  private readonly cells: Int32Array;

  /** `capacity` is a power of two from 8 up, and the caller always leaves a slot empty. */
  constructor(capacity: number, buffer?: ArrayBufferLike) {
    invariant((capacity & (capacity - 1)) === 0, "a table's capacity is a power of two");
    this.mask = capacity - 1;
    this.cells = buffer === undefined ? new Int32Array(capacity * 2) : new Int32Array(buffer, 0, capacity * 2);
  }

  get capacity(): number {
    return this.mask + 1;
  }

  get byteLength(): number {
    return this.capacity * BYTES_PER_SLOT;
  }

  hashAt(slot: number): number {
    return this.cells[slot << 1];
  }

  refAt(slot: number): Ref {
    return this.cells[(slot << 1) + 1];
  }

  after(slot: number): number {
    return (slot + 1) & this.mask;
  }

  set(slot: number, hash: number, ref: Ref): void {
    this.cells[slot << 1] = hash;
    this.cells[(slot << 1) + 1] = ref;
  }

  insert(hash: number, ref: Ref): void {
    let slot = hash & this.mask;
    while (this.refAt(slot) !== NO_REF) slot = this.after(slot);
    this.set(slot, hash, ref);
  }

  /** Reads the home slots of these hashes. */
  prefetch(hashes: Int32Array, count: number): void {
    const { cells, mask } = this;
    let seen = 0;
    for (let index = 0; index < count; index++) seen ^= cells[(hashes[index] & mask) << 1];
    this.prefetched = seen;
  }

  /** The first record with this hash, whatever its key. */
  firstWith(hash: number): Ref {
    let slot = hash & this.mask;
    while (this.refAt(slot) !== NO_REF && this.hashAt(slot) !== hash) slot = this.after(slot);
    return this.refAt(slot);
  }

  /** Returns -1 if the ref is not here. */
  slotOf(hash: number, ref: Ref): number {
    for (let slot = hash & this.mask; this.refAt(slot) !== NO_REF; slot = this.after(slot)) {
      if (this.refAt(slot) === ref) return slot;
    }
    return -1;
  }

  /** Empties a slot and closes the gap, so that no later record is cut off from its home slot. */
  removeAt(slot: number): void {
    let gap = slot;
    for (let next = this.after(gap); this.refAt(next) !== NO_REF; next = this.after(next)) {
      const distanceFromHome = (next - this.hashAt(next)) & this.mask;
      if (distanceFromHome >= ((next - gap) & this.mask)) {
        this.set(gap, this.hashAt(next), this.refAt(next));
        gap = next;
      }
    }
    this.set(gap, 0, NO_REF);
  }

  /** The records in a range of slots, which may reach past the end. */
  refsIn(from: number, to: number): Ref[] {
    const refs: Ref[] = [];
    for (let slot = from; slot < Math.min(to, this.capacity); slot++) {
      if (this.refAt(slot) !== NO_REF) refs.push(this.refAt(slot));
    }
    return refs;
  }

  /** Visits the records whose home is this slot, wherever probing has put them. */
  visitHome(home: number, visit: (ref: Ref, hash: number) => void): void {
    for (let slot = home; this.refAt(slot) !== NO_REF; slot = this.after(slot)) {
      if ((this.hashAt(slot) & this.mask) === home) visit(this.refAt(slot), this.hashAt(slot));
    }
  }

  /**
   * Hops from one cache line of slots to a distant one. Records that came in slot order would crowd one end of any
   * smaller table they were copied to, and make filling it quadratic.
   */
  forEach(visit: (ref: Ref, hash: number) => void): void {
    for (let line = 0; line <= this.mask; line += SLOTS_PER_LINE) {
      const first = Math.imul(line, SCATTERING_FACTOR) & this.mask;
      for (let slot = first; slot < first + SLOTS_PER_LINE; slot++) {
        if (this.refAt(slot) !== NO_REF) visit(this.refAt(slot), this.hashAt(slot));
      }
    }
  }
}

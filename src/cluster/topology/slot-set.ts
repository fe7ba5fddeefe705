import { SLOT_COUNT } from '../../store/key-slot.ts';

export const SLOT_SET_BYTES: number = SLOT_COUNT / 8;

/** The first and the last slot of a run. */
export type SlotRange = readonly [first: number, last: number];

/** Some hash slots, as the bitmap that the bus carries. */
export class SlotSet {
  readonly bits: Buffer;

  constructor(bits: Buffer = Buffer.alloc(SLOT_SET_BYTES)) {
    this.bits = bits;
  }

  static of(slots: Iterable<number>): SlotSet {
    const set = new SlotSet();
    for (const slot of slots) set.add(slot);
    return set;
  }

  has(slot: number): boolean {
    return (this.bits[slot >> 3] & (1 << (slot & 7))) !== 0;
  }

  add(slot: number): void {
    this.bits[slot >> 3] |= 1 << (slot & 7);
  }

  delete(slot: number): void {
    this.bits[slot >> 3] &= ~(1 << (slot & 7));
  }

  /** In rising order. */
  toArray(): number[] {
    const slots: number[] = [];
    for (let index = 0; index < SLOT_SET_BYTES; index++) {
      for (let rest = this.bits[index]; rest !== 0; rest &= rest - 1) {
        slots.push(index * 8 + 31 - Math.clz32(rest & -rest));
      }
    }
    return slots;
  }

  /** The slots that are here and not in `other`. */
  without(other: SlotSet): number[] {
    if (this.bits.equals(other.bits)) return [];
    const difference = new SlotSet();
    for (let index = 0; index < SLOT_SET_BYTES; index++) difference.bits[index] = this.bits[index] & ~other.bits[index];
    return difference.toArray();
  }

  toRanges(): SlotRange[] {
    const ranges: [number, number][] = [];
    for (let slot = 0; slot < SLOT_COUNT; slot++) {
      if (this.bits[slot >> 3] === 0) slot |= 7;
      if (!this.has(slot)) continue;
      const first = slot;
      while (slot + 1 < SLOT_COUNT && this.has(slot + 1)) slot += this.bits[(slot + 1) >> 3] === 0xff ? 8 : 1;
      ranges.push([first, slot]);
    }
    return ranges;
  }
}

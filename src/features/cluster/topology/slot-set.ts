import { Buffer } from '../../../core/bytes/buffer.ts';
import { SLOT_COUNT } from '../../../core/store/table/key-slot.ts';

export const SLOT_SET_BYTES: number = SLOT_COUNT / 8;

/** A range of slots, including both ends. */
export type SlotRange = readonly [first: number, last: number];

/** A set of hash slots, stored as the bitmap that packets carry. */
export class SlotSet {
  readonly bits: Buffer;
  /** Caches `toString`. Moving one slot rewrites nodes.conf with every node's set, though only two have changed. */
  private text: string | undefined = undefined;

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
    this.text = undefined;
  }

  delete(slot: number): void {
    this.bits[slot >> 3] &= ~(1 << (slot & 7));
    this.text = undefined;
  }

  /** In ascending order. */
  toArray(): number[] {
    const slots: number[] = [];
    for (let index = 0; index < SLOT_SET_BYTES; index++) {
      for (let rest = this.bits[index]; rest !== 0; rest &= rest - 1) {
        slots.push(index * 8 + 31 - Math.clz32(rest & -rest));
      }
    }
    return slots;
  }

  /** The slots that are in this set and not in `other`. */
  without(other: SlotSet): number[] {
    if (this.bits.equals(other.bits)) return [];
    const difference = new SlotSet();
    for (let index = 0; index < SLOT_SET_BYTES; index++) difference.bits[index] = this.bits[index] & ~other.bits[index];
    return difference.toArray();
  }

  toRanges(): SlotRange[] {
    const ranges: SlotRange[] = [];
    for (let first = this.seek(0, true); first < SLOT_COUNT; ) {
      const end = this.seek(first, false);
      ranges.push([first, end - 1]);
      first = this.seek(end, true);
    }
    return ranges;
  }

  /** As in nodes.conf: `0-99 101`. */
  toString(): string {
    this.text ??= this.toRanges()
      .map(([first, last]) => (first === last ? first : `${first}-${last}`))
      .join(' ');
    return this.text;
  }

  /** The first slot at or after `from` whose membership equals `isMember`, or `SLOT_COUNT` if there is none. */
  private seek(from: number, isMember: boolean): number {
    const byteWithNone = isMember ? 0 : 0xff;
    let slot = from;
    while (slot < SLOT_COUNT && this.has(slot) !== isMember) {
      slot = this.bits[slot >> 3] === byteWithNone ? (slot | 7) + 1 : slot + 1;
    }
    return slot;
  }
}

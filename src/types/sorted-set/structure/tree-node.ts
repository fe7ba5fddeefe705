import type { Arena } from '../../../core/store/arena/arena.ts';
import type { MemoryAccount } from '../../../core/store/arena/memory-account.ts';
import type { Page, Ref } from '../../../core/store/arena/page.ts';

// A node's block: slots in use (2), bytes a slot (2), the slots.
// A leaf's slot is a score (8) and a member's record (4). A branch's slot is those of the first member under a child,
// then the child (4) and the number of members under it (4).
const SLOT_BYTES = 2;
const HEADER_BYTES = 4;
const RECORD = 8;
const CHILD = 12;
const WEIGHT = 16;
const LEAF_SLOT_BYTES = 12;
const BRANCH_SLOT_BYTES = 20;

/** A short-lived handle on one node of a `RankTree`. */
export class RankTreeNode {
  readonly ref: Ref;
  private readonly page: Page;
  private readonly offset: number;
  private readonly slotBytes: number;

  constructor(arena: Arena, ref: Ref) {
    const page = arena.pageOf(ref);
    const offset = page.offsetOf(ref);
    this.ref = ref;
    this.page = page;
    this.offset = offset;
    this.slotBytes = page.view.getUint16(offset + SLOT_BYTES, true);
  }

  static create(account: MemoryAccount, isLeaf: boolean, capacity: number): RankTreeNode {
    const slotBytes = isLeaf ? LEAF_SLOT_BYTES : BRANCH_SLOT_BYTES;
    const ref = account.allocate(HEADER_BYTES + capacity * slotBytes);
    const page = account.pageOf(ref);
    page.view.setUint16(page.offsetOf(ref), 0, true);
    page.view.setUint16(page.offsetOf(ref) + SLOT_BYTES, slotBytes, true);
    return new RankTreeNode(account.pool.arena, ref);
  }

  get isLeaf(): boolean {
    return this.slotBytes === LEAF_SLOT_BYTES;
  }

  get length(): number {
    return this.page.view.getUint16(this.offset, true);
  }

  scoreAt(slot: number): number {
    return this.page.view.getFloat64(this.startOf(slot), true);
  }

  recordAt(slot: number): Ref {
    return this.page.view.getInt32(this.startOf(slot) + RECORD, true);
  }

  childAt(slot: number): Ref {
    return this.page.view.getInt32(this.startOf(slot) + CHILD, true);
  }

  weightAt(slot: number): number {
    return this.page.view.getInt32(this.startOf(slot) + WEIGHT, true);
  }

  /** How many members lie in or under the slots before this one. */
  weightBefore(slot: number): number {
    if (this.isLeaf) return slot;
    let weight = 0;
    for (let before = 0; before < slot; before++) weight += this.weightAt(before);
    return weight;
  }

  setMember(slot: number, score: number, record: Ref): void {
    this.page.view.setFloat64(this.startOf(slot), score, true);
    this.page.view.setInt32(this.startOf(slot) + RECORD, record, true);
  }

  setChild(slot: number, child: RankTreeNode, weight: number = child.weightBefore(child.length)): void {
    this.setMember(slot, child.scoreAt(0), child.recordAt(0));
    this.page.view.setInt32(this.startOf(slot) + CHILD, child.ref, true);
    this.setWeight(slot, weight);
  }

  setWeight(slot: number, weight: number): void {
    this.page.view.setInt32(this.startOf(slot) + WEIGHT, weight, true);
  }

  /** Makes a gap for the caller to fill. */
  open(slot: number, count: number): void {
    this.shift(slot, count);
  }

  close(slot: number, count: number): void {
    this.shift(slot + count, -count);
  }

  /** Moves slots into another node of the same level. */
  moveTo(target: RankTreeNode, targetSlot: number, slot: number, count: number): void {
    target.open(targetSlot, count);
    this.page.bytes.copy(target.page.bytes, target.startOf(targetSlot), this.startOf(slot), this.startOf(slot + count));
    this.close(slot, count);
  }

  private shift(slot: number, distance: number): void {
    const { length } = this;
    if (slot < length)
      this.page.bytes.copyWithin(this.startOf(slot + distance), this.startOf(slot), this.startOf(length));
    this.page.view.setUint16(this.offset, length + distance, true);
  }

  private startOf(slot: number): number {
    return this.offset + HEADER_BYTES + slot * this.slotBytes;
  }
}

import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Arena } from '../../../core/store/arena/arena.ts';
import type { MemoryAccount } from '../../../core/store/arena/memory-account.ts';
import type { Ref } from '../../../core/store/arena/page.ts';
import { invariant } from '../../../core/store/invariant.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import type { HashTable } from '../../../core/store/table/hash-table.ts';
import { RankTreeNode } from './tree-node.ts';

/** How many slots a node has, eight or more. It splits when they are all used, and is refilled below a quarter. */
export interface RankTreeCapacities {
  readonly leaf: number;
  readonly branch: number;
}

/** These fill arena blocks of 768 and 1,536 bytes, and hold a million members in four levels. */
const CAPACITIES: RankTreeCapacities = { leaf: 63, branch: 76 };

/** Gets the slots of a leaf from `from` up to but not including `to`. */
export type LeafRangeVisitor = (leaf: RankTreeNode, from: number, to: number) => void;

/**
 * Keeps the members of a large sorted set in order of score, and of their bytes where scores are equal. It does the job
 * of Redis's skiplist with fewer cache misses: scores lie side by side in the nodes, and a search reads a member only
 * to break a tie.
 *
 * Layout: a B+ tree whose nodes are blocks of the arena (see `RankTreeNode`). A leaf holds (score, record) pairs. For
 * each child, a branch holds the first pair under that child and the number of members under it, so finding a rank
 * takes O(log n). The records belong to the set's hash table.
 *
 * Invariants:
 * - All leaves are at the same depth, and each node's slots are in order.
 * - A branch's first pair and count for a child are always exact.
 * - No node stays full: it splits when its last slot is used. One that drops below a quarter is merged with a sibling
 *   or refilled from it.
 */
export class RankTree {
  private readonly account: MemoryAccount;
  private readonly arena: Arena;
  private readonly table: HashTable;
  private readonly capacities: RankTreeCapacities;
  private root: RankTreeNode;

  constructor(account: MemoryAccount, table: HashTable, capacities: RankTreeCapacities = CAPACITIES) {
    this.account = account;
    this.arena = account.pool.arena;
    this.table = table;
    this.capacities = capacities;
    this.root = this.createNode(true);
  }

  /** The record must be in the tree, with this score. */
  rankOf(score: number, record: Ref): number {
    return this.countLeading((node) => this.slotsUpTo(node, score, record)) - 1;
  }

  countBelowScore(score: number, orEqual: boolean): number {
    const holds = (node: RankTreeNode, slot: number): boolean =>
      orEqual ? node.scoreAt(slot) <= score : node.scoreAt(slot) < score;
    return this.countLeading((node) => leadingSlots(node, holds));
  }

  countBelowKey(key: Bytes, orEqual: boolean): number {
    const holds = (node: RankTreeNode, slot: number): boolean =>
      this.table.keyOf(node.recordAt(slot)).compare(key) < (orEqual ? 1 : 0);
    return this.countLeading((node) => leadingSlots(node, holds));
  }

  /** Visits a range of ranks in order, a leaf at a time. */
  forEachLeafRange(from: number, to: number, visit: LeafRangeVisitor): void {
    if (from < to) this.visitUnder(this.root, from, to, visit);
  }

  insert(score: number, record: Ref): void {
    const { root } = this;
    const sibling = this.insertUnder(root, score, record);
    if (sibling === undefined) return;
    this.root = this.createNode(false);
    this.root.open(0, 2);
    this.root.setChild(0, root);
    this.root.setChild(1, sibling);
  }

  /** The record must be in the tree, with this score. */
  remove(score: number, record: Ref): void {
    this.removeUnder(this.root, score, record);
    this.dropIdleRoot();
  }

  /** Removes a range of ranks in order. Each leaf's part is visited just before it is removed. */
  removeRange(from: number, to: number, visit: LeafRangeVisitor): void {
    for (let left = to - from; left > 0; ) {
      left -= this.removeFromLeaf(this.root, from, left, visit);
      this.dropIdleRoot();
    }
  }

  /** Moves the nodes above a member out of draining pages. Returns how many members its leaf has from it on. */
  compactPathTo(rank: number): number {
    this.root = this.outOfDrainingPage(this.root);
    let node = this.root;
    let rankInNode = rank;
    while (!node.isLeaf) {
      let slot = 0;
      while (rankInNode >= node.weightAt(slot)) rankInNode -= node.weightAt(slot++);
      const child = this.outOfDrainingPage(this.childOf(node, slot));
      node.setChild(slot, child, node.weightAt(slot));
      node = child;
    }
    return node.length - rankInNode;
  }

  /** Frees the nodes, after which the tree cannot be used. The owner must release the records. */
  releaseNodes(): SlicedWork {
    return this.releaseUnder(this.root);
  }

  /** How many members meet a condition that holds for a prefix of the order, given how many slots of a node do. */
  private countLeading(slotsIn: (node: RankTreeNode) => number): number {
    let count = 0;
    for (let node = this.root; ; ) {
      const slots = slotsIn(node);
      if (node.isLeaf || slots === 0) return count + slots;
      count += node.weightBefore(slots - 1);
      node = this.childOf(node, slots - 1);
    }
  }

  /** How many slots sort at or before this record. It takes no callback, because every write calls it. */
  private slotsUpTo(node: RankTreeNode, score: number, record: Ref): number {
    let low = 0;
    for (let high = node.length; low < high; ) {
      const middle = (low + high) >>> 1;
      const other = node.scoreAt(middle);
      if (other < score || (other === score && this.compareKeys(node.recordAt(middle), record) <= 0)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private compareKeys(first: Ref, second: Ref): number {
    return first === second ? 0 : this.table.keyOf(first).compare(this.table.keyOf(second));
  }

  /** The ranks count from the node's first member, and may reach beyond it on either side. */
  private visitUnder(node: RankTreeNode, from: number, to: number, visit: LeafRangeVisitor): void {
    const { length } = node;
    if (node.isLeaf) {
      visit(node, Math.max(from, 0), Math.min(to, length));
      return;
    }
    for (let slot = 0, passed = 0; slot < length && passed < to; slot++) {
      const weight = node.weightAt(slot);
      if (passed + weight > from) this.visitUnder(this.childOf(node, slot), from - passed, to - passed, visit);
      passed += weight;
    }
  }

  /** Returns the node's new right-hand sibling, if it had to split. */
  private insertUnder(node: RankTreeNode, score: number, record: Ref): RankTreeNode | undefined {
    const place = this.slotsUpTo(node, score, record);
    if (node.isLeaf) {
      node.open(place, 1);
      node.setMember(place, score, record);
      return this.splitIfFull(node, place);
    }
    const slot = Math.max(place - 1, 0);
    const child = this.childOf(node, slot);
    const sibling = this.insertUnder(child, score, record);
    if (sibling === undefined) {
      node.setWeight(slot, node.weightAt(slot) + 1);
      if (place === 0) node.setMember(0, score, record);
      return undefined;
    }
    node.open(slot + 1, 1);
    node.setChild(slot, child);
    node.setChild(slot + 1, sibling);
    return this.splitIfFull(node, slot + 1);
  }

  private splitIfFull(node: RankTreeNode, newSlot: number): RankTreeNode | undefined {
    const { length } = node;
    if (length < this.capacityOf(node)) return undefined;
    // Rising scores, such as times, never come back to the left-hand node, so it is left fuller.
    const moved = newSlot === length - 1 ? length >>> 2 : length >>> 1;
    const sibling = this.createNode(node.isLeaf);
    node.moveTo(sibling, 0, length - moved, moved);
    return sibling;
  }

  private removeUnder(node: RankTreeNode, score: number, record: Ref): void {
    const slot = this.slotsUpTo(node, score, record) - 1;
    if (node.isLeaf) {
      node.close(slot, 1);
      return;
    }
    const child = this.childOf(node, slot);
    this.removeUnder(child, score, record);
    this.mend(node, slot, child, 1);
  }

  /** Removes up to `most` members from `rank` on, as far as its leaf goes. Returns how many. */
  private removeFromLeaf(node: RankTreeNode, rank: number, most: number, visit: LeafRangeVisitor): number {
    if (node.isLeaf) {
      const count = Math.min(most, node.length - rank);
      visit(node, rank, rank + count);
      node.close(rank, count);
      return count;
    }
    let slot = 0;
    let rankInChild = rank;
    while (rankInChild >= node.weightAt(slot)) rankInChild -= node.weightAt(slot++);
    const child = this.childOf(node, slot);
    const count = this.removeFromLeaf(child, rankInChild, most, visit);
    this.mend(node, slot, child, count);
    return count;
  }

  /** Brings a branch up to date with a child that has lost members. */
  private mend(branch: RankTreeNode, slot: number, child: RankTreeNode, lost: number): void {
    if (child.length >= this.capacityOf(child) >>> 2) branch.setChild(slot, child, branch.weightAt(slot) - lost);
    else this.rebalance(branch, Math.max(slot - 1, 0));
  }

  /** Merges the child in this slot with the next, or evens the two out if one node would soon split again. */
  private rebalance(branch: RankTreeNode, slot: number): void {
    invariant(slot + 1 < branch.length, 'every node of a rank tree but the root has a sibling');
    const left = this.childOf(branch, slot);
    const right = this.childOf(branch, slot + 1);
    const total = left.length + right.length;
    if (total * 4 <= this.capacityOf(left) * 3) {
      right.moveTo(left, left.length, 0, right.length);
      this.account.release(right.ref);
      branch.close(slot + 1, 1);
    } else {
      const half = total >>> 1;
      if (left.length < half) right.moveTo(left, left.length, 0, half - left.length);
      else left.moveTo(right, 0, half, left.length - half);
      branch.setChild(slot + 1, right);
    }
    branch.setChild(slot, left);
  }

  private dropIdleRoot(): void {
    const { root } = this;
    if (root.isLeaf || root.length > 1) return;
    this.root = this.childOf(root, 0);
    this.account.release(root.ref);
  }

  private outOfDrainingPage(node: RankTreeNode): RankTreeNode {
    return this.arena.isDraining(node.ref) ? new RankTreeNode(this.arena, this.arena.relocate(node.ref)) : node;
  }

  private *releaseUnder(node: RankTreeNode): SlicedWork {
    if (!node.isLeaf) {
      for (let slot = 0; slot < node.length; slot++) yield* this.releaseUnder(this.childOf(node, slot));
      yield;
    }
    this.account.release(node.ref);
  }

  private childOf(branch: RankTreeNode, slot: number): RankTreeNode {
    return new RankTreeNode(this.arena, branch.childAt(slot));
  }

  private capacityOf(node: RankTreeNode): number {
    return node.isLeaf ? this.capacities.leaf : this.capacities.branch;
  }

  private createNode(isLeaf: boolean): RankTreeNode {
    return RankTreeNode.create(this.account, isLeaf, isLeaf ? this.capacities.leaf : this.capacities.branch);
  }
}

function leadingSlots(node: RankTreeNode, holds: (node: RankTreeNode, slot: number) => boolean): number {
  let low = 0;
  for (let high = node.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (holds(node, middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

import type { Bytes } from '../../../core/bytes/bytes.ts';
import { invariant } from '../../../core/store/invariant.ts';
import { StoredObject } from '../../../core/store/memory-owner.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import type { Store } from '../../../core/store/store.ts';
import { FrozenList } from './frozen-list.ts';
import { itemSize } from './item.ts';
import { EMPTY_WEIGHT, isWithin, type ListpackSizeLimit, weightLimit } from './limits.ts';
import type { ListBlock } from './list-block.ts';
import type { ListMatchVisitor, ListSide, ListValue } from './list-value.ts';
import { inward, QuicklistNodes } from './node-list.ts';
import { QuicklistNode } from './quicklist-node.ts';

/** When asking whether a node has room, an element is assumed to weigh this much more than its bytes. */
const ELEMENT_ALLOWANCE = 8;
const HEAP_BYTES = 200;

interface ElementPosition {
  readonly node: QuicklistNode;
  readonly index: number;
}

/**
 * A long list: a double-ended queue, like Redis's quicklist.
 *
 * Layout: a doubly linked list of nodes. Each node is a small JavaScript object, and holds its elements side by side in
 * one block of the arena, with free room at both ends. So a push or a pop takes constant time, an element needs no
 * pointer, and finding an index skips whole nodes.
 *
 * Invariants:
 * - No node is empty, and `length` is the sum of the nodes' lengths.
 * - Each node is within the `list-max-listpack-size` that applied when the list was made. The exception is a plain
 *   node, which holds exactly one large element.
 * - While the list is frozen, `FrozenList` is told before a node's elements or its right neighbour change.
 */
export class Quicklist extends StoredObject implements ListValue {
  length = 0;
  private readonly store: Store;
  private readonly fill: ListpackSizeLimit;
  private readonly nodeList: QuicklistNodes;

  constructor(store: Store, fill: ListpackSizeLimit) {
    super(store, HEAP_BYTES);
    this.store = store;
    this.fill = fill;
    this.nodeList = new QuicklistNodes(store, this.account);
  }

  get pieceCount(): number {
    return this.nodeList.size;
  }

  /** The node that holds all elements, if one does and could be a packed list. */
  get onlyBlock(): ListBlock | undefined {
    const { first, last } = this.nodeList;
    return first === last && !first?.isPlain ? first : undefined;
  }

  get blocks(): ListBlock[] {
    const blocks: ListBlock[] = [];
    for (let node = this.nodeList.first; node !== undefined; node = node.right) blocks.push(node);
    return blocks;
  }

  /** Adds a copy of a block at the right, as one node. */
  append(block: ListBlock, isPlain = false): void {
    if (block.length === 0) return;
    const node = QuicklistNode.copyOf(this.nodeList, block);
    node.isPlain = isPlain;
    this.nodeList.append(node);
    this.length += block.length;
  }

  clone(): Quicklist {
    const copy = new Quicklist(this.store, this.fill);
    for (let node = this.nodeList.first; node !== undefined; node = node.right) copy.append(node, node.isPlain);
    invariant(copy.length === this.length, "a list's length is the sum of its nodes' lengths");
    return copy;
  }

  freeze(): FrozenList {
    invariant(this.nodeList.frozen === undefined, 'a list has one frozen image at a time');
    return new FrozenList(this.nodeList);
  }

  *compact(): SlicedWork {
    for (let node = this.nodeList.first; node !== undefined; node = node.right) {
      node.compact();
      yield;
    }
  }

  protected *releaseBlocks(): SlicedWork {
    for (let node = this.nodeList.first; node !== undefined; node = node.right) {
      node.free();
      yield;
    }
  }

  at(index: number): Bytes {
    const place = this.locate(index);
    return place.node.at(place.index);
  }

  collect(index: number, count: number, found: Bytes[]): void {
    const place = this.locate(index);
    let skipped = place.index;
    let wanted = count;
    for (let node: QuicklistNode | undefined = place.node; node !== undefined && wanted > 0; node = node.right) {
      const taken = Math.min(wanted, node.length - skipped);
      node.collect(skipped, taken, found, count - wanted);
      wanted -= taken;
      skipped = 0;
    }
  }

  search(element: Bytes, from: ListSide, limit: number, onMatch: ListMatchVisitor): void {
    let passed = 0;
    const onMatchInNode = (distance: number): boolean => onMatch(passed + distance);
    for (let node = this.nodeList.outermost(from); node !== undefined && passed < limit; node = inward(node, from)) {
      if (!node.search(element, from, limit - passed, onMatchInNode)) return;
      passed += node.length;
    }
  }

  push(side: ListSide, element: Bytes): void {
    const outer = this.nodeList.outermost(side);
    if (outer !== undefined && this.hasRoom(outer, element)) {
      outer.push(side, element);
    } else {
      // A list that has filled one node is likely to fill the next.
      const expected = outer === undefined || outer.isPlain ? 0 : Math.min(outer.size * 2, weightLimit(this.fill));
      outer?.shrinkToFit();
      const node = this.nodeOf(element, side, expected);
      if (side === 'left') this.nodeList.link(undefined, node, outer);
      else this.nodeList.append(node);
    }
    this.length++;
  }

  insert(index: number, element: Bytes): void {
    if (index === 0 || index === this.length) {
      this.push(index === 0 ? 'left' : 'right', element);
      return;
    }
    const { node, index: kept } = this.locate(index);
    if (this.hasRoom(node, element)) node.insert(kept, element);
    else if (kept === 0) this.insertBefore(node, element);
    else this.insertBefore(this.split(node, kept), element);
    this.length++;
  }

  replace(index: number, element: Bytes): void {
    const { node, index: inNode } = this.locate(index);
    const growth = element.length - node.at(inNode).length;
    const fits = growth <= 0 || node.weight + growth <= weightLimit(this.fill);
    if (fits && !node.isPlain && !this.isLarge(element)) {
      node.replace(inNode, element);
      return;
    }
    this.insert(index, element);
    const old = this.locate(index + 1);
    old.node.removeAt(old.index);
    this.noteRemoval(old.node, 1);
  }

  pop(side: ListSide): Bytes {
    const node = this.outermost(side);
    const element = node.pop(side);
    this.noteRemoval(node, 1);
    return element;
  }

  popMany(side: ListSide, count: number, popped: Bytes[]): void {
    for (const length = this.length - count; this.length > length; ) {
      const node = this.outermost(side);
      const taken = Math.min(this.length - length, node.length);
      node.popMany(side, taken, popped);
      this.noteRemoval(node, taken);
    }
  }

  drop(side: ListSide, count: number): void {
    for (const length = this.length - count; this.length > length; ) {
      const node = this.outermost(side);
      const taken = Math.min(this.length - length, node.length);
      if (taken === node.length) this.nodeList.remove(node);
      else node.drop(side, taken);
      this.length -= taken;
    }
  }

  removeEqual(element: Bytes, from: ListSide, most: number): number {
    let removed = 0;
    for (let node = this.nodeList.outermost(from); node !== undefined && removed < most; node = inward(node, from)) {
      const count = node.removeEqual(element, from, most - removed);
      if (count === 0) continue;
      removed += count;
      this.noteRemoval(node, count);
      if (node.length > 0) node.shrinkToFit();
    }
    return removed;
  }

  private noteRemoval(node: QuicklistNode, count: number): void {
    this.length -= count;
    if (node.length === 0) this.nodeList.remove(node);
  }

  /** Returns the new node, which has the elements from `index` on. */
  private split(node: QuicklistNode, index: number): QuicklistNode {
    const rest = QuicklistNode.copyOf(this.nodeList, node, index);
    node.drop('right', rest.length);
    this.nodeList.link(node, rest, node.right);
    return rest;
  }

  private insertBefore(right: QuicklistNode, element: Bytes): void {
    const { left } = right;
    if (left !== undefined && this.hasRoom(left, element)) left.push('right', element);
    else if (this.hasRoom(right, element)) right.push('left', element);
    else this.nodeList.link(left, this.nodeOf(element, 'right', 0), right);
    // Without merging, inserts would wear a list down to a node for each element.
    this.mergeWithNext(right);
    if (left !== undefined && !this.mergeWithNext(left.left)) left.shrinkToFit();
  }

  /** Returns whether the two fitted in one. */
  private mergeWithNext(node: QuicklistNode | undefined): boolean {
    const next = node?.right;
    if (node === undefined || next === undefined) return false;
    const fits = isWithin(this.fill, node.weight + next.weight - EMPTY_WEIGHT, node.length + next.length);
    const merges = fits && !node.isPlain && !next.isPlain;
    if (merges) {
      node.append(next);
      this.nodeList.remove(next);
    }
    node.shrinkToFit();
    return merges;
  }

  private nodeOf(element: Bytes, growsTo: ListSide, expectedBytes: number): QuicklistNode {
    const isPlain = this.isLarge(element);
    const capacity = Math.max(itemSize(element.length), isPlain ? 0 : expectedBytes);
    const node = new QuicklistNode(this.nodeList, capacity, growsTo);
    node.isPlain = isPlain;
    node.push(growsTo, element);
    return node;
  }

  private hasRoom(node: QuicklistNode, element: Bytes): boolean {
    if (node.isPlain || this.isLarge(element)) return false;
    return isWithin(this.fill, node.weight + element.length + ELEMENT_ALLOWANCE, node.length + 1);
  }

  private isLarge({ length }: Bytes): boolean {
    const threshold = this.store.quicklistPackedThreshold;
    return threshold === 0 ? length > weightLimit(this.fill) : length >= threshold;
  }

  private outermost(side: ListSide): QuicklistNode {
    const node = this.nodeList.outermost(side);
    if (node === undefined) throw new Error('The list is empty');
    return node;
  }

  private locate(index: number): ElementPosition {
    const from = index * 2 < this.length ? 'left' : 'right';
    let distance = from === 'left' ? index : this.length - 1 - index;
    for (let node = this.nodeList.outermost(from); node !== undefined; node = inward(node, from)) {
      if (distance < node.length) return { node, index: from === 'left' ? distance : node.length - 1 - distance };
      distance -= node.length;
    }
    throw new Error(`A list of ${this.length} elements has no index ${index}`);
  }
}

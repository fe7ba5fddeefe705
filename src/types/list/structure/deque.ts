import type { Bytes } from '../../../core/bytes/bytes.ts';
import { StoredObject } from '../../../core/store/memory-owner.ts';
import type { Steps } from '../../../core/store/steps.ts';
import type { Store } from '../../../core/store/store.ts';
import { Chain, inward } from './chain.ts';
import { Chunk } from './chunk.ts';
import { FrozenList } from './frozen-list.ts';
import { itemSize } from './item.ts';
import { EMPTY_WEIGHT, type Fill, isWithin, weightLimit } from './limits.ts';
import type { Run } from './run.ts';
import type { OnMatch, Sequence, Side } from './sequence.ts';

/** What an element is taken to weigh beyond its bytes, in asking whether a chunk has room. */
const ELEMENT_ALLOWANCE = 8;
const HEAP_BYTES = 200;

interface Place {
  readonly chunk: Chunk;
  readonly index: number;
}

/** A long list: a chain of chunks, none of them empty, each within the limit that held when the deque was made. */
export class Deque extends StoredObject implements Sequence {
  readonly encoding = 'quicklist';
  length = 0;
  private readonly store: Store;
  private readonly fill: Fill;
  private readonly chain = new Chain(this.account);

  constructor(store: Store, fill: Fill) {
    super(store, HEAP_BYTES);
    this.store = store;
    this.fill = fill;
  }

  get pieceCount(): number {
    return this.chain.size;
  }

  /** The chunk that holds all elements, if one does and could be a packed list. */
  get onlyRun(): Run | undefined {
    const { first, last } = this.chain;
    return first === last && !first?.isSolitary ? first : undefined;
  }

  get runs(): Run[] {
    const runs: Run[] = [];
    for (let chunk = this.chain.first; chunk !== undefined; chunk = chunk.right) runs.push(chunk);
    return runs;
  }

  /** Adds a copy of a run at the right, as one chunk. */
  append(run: Run, isSolitary = false): void {
    if (run.length === 0) return;
    const chunk = Chunk.copyOf(this.chain, run);
    chunk.isSolitary = isSolitary;
    this.chain.append(chunk);
    this.length += run.length;
  }

  clone(): Deque {
    const copy = new Deque(this.store, this.fill);
    for (let chunk = this.chain.first; chunk !== undefined; chunk = chunk.right) copy.append(chunk, chunk.isSolitary);
    return copy;
  }

  freeze(): FrozenList {
    return new FrozenList(this.chain);
  }

  *compact(): Steps {
    for (let chunk = this.chain.first; chunk !== undefined; chunk = chunk.right) {
      chunk.compact();
      yield;
    }
  }

  protected *releaseBlocks(): Steps {
    for (let chunk = this.chain.first; chunk !== undefined; chunk = chunk.right) {
      chunk.free();
      yield;
    }
  }

  at(index: number): Bytes {
    const place = this.locate(index);
    return place.chunk.at(place.index);
  }

  collect(index: number, count: number, found: Bytes[]): void {
    const place = this.locate(index);
    let skipped = place.index;
    let wanted = count;
    for (let chunk: Chunk | undefined = place.chunk; chunk !== undefined && wanted > 0; chunk = chunk.right) {
      const taken = Math.min(wanted, chunk.length - skipped);
      chunk.collect(skipped, taken, found, count - wanted);
      wanted -= taken;
      skipped = 0;
    }
  }

  search(element: Bytes, from: Side, limit: number, onMatch: OnMatch): void {
    let passed = 0;
    const onMatchInChunk = (distance: number): boolean => onMatch(passed + distance);
    for (let chunk = this.chain.outermost(from); chunk !== undefined && passed < limit; chunk = inward(chunk, from)) {
      if (!chunk.search(element, from, limit - passed, onMatchInChunk)) return;
      passed += chunk.length;
    }
  }

  push(side: Side, element: Bytes): void {
    const outer = this.chain.outermost(side);
    if (outer !== undefined && this.hasRoom(outer, element)) {
      outer.push(side, element);
    } else {
      // A list that has filled one chunk is likely to fill the next.
      const expected = outer === undefined || outer.isSolitary ? 0 : Math.min(outer.size * 2, weightLimit(this.fill));
      outer?.shrinkToFit();
      const chunk = this.chunkOf(element, side, expected);
      if (side === 'left') this.chain.link(undefined, chunk, outer);
      else this.chain.append(chunk);
    }
    this.length++;
  }

  insert(index: number, element: Bytes): void {
    if (index === 0 || index === this.length) {
      this.push(index === 0 ? 'left' : 'right', element);
      return;
    }
    const { chunk, index: kept } = this.locate(index);
    if (this.hasRoom(chunk, element)) chunk.insert(kept, element);
    else if (kept === 0) this.insertBefore(chunk, element);
    else this.insertBefore(this.split(chunk, kept), element);
    this.length++;
  }

  replace(index: number, element: Bytes): void {
    const { chunk, index: inChunk } = this.locate(index);
    const growth = element.length - chunk.at(inChunk).length;
    const fits = growth <= 0 || chunk.weight + growth <= weightLimit(this.fill);
    if (fits && !chunk.isSolitary && !this.isLarge(element)) {
      chunk.replace(inChunk, element);
      return;
    }
    this.insert(index, element);
    const old = this.locate(index + 1);
    old.chunk.removeAt(old.index);
    this.noteRemoval(old.chunk, 1);
  }

  pop(side: Side): Bytes {
    const chunk = this.outermost(side);
    const element = chunk.pop(side);
    this.noteRemoval(chunk, 1);
    return element;
  }

  popMany(side: Side, count: number, popped: Bytes[]): void {
    for (const length = this.length - count; this.length > length; ) {
      const chunk = this.outermost(side);
      const taken = Math.min(this.length - length, chunk.length);
      chunk.popMany(side, taken, popped);
      this.noteRemoval(chunk, taken);
    }
  }

  drop(side: Side, count: number): void {
    for (const length = this.length - count; this.length > length; ) {
      const chunk = this.outermost(side);
      const taken = Math.min(this.length - length, chunk.length);
      if (taken === chunk.length) this.chain.remove(chunk);
      else chunk.drop(side, taken);
      this.length -= taken;
    }
  }

  removeEqual(element: Bytes, from: Side, most: number): number {
    let removed = 0;
    for (let chunk = this.chain.outermost(from); chunk !== undefined && removed < most; chunk = inward(chunk, from)) {
      const count = chunk.removeEqual(element, from, most - removed);
      if (count === 0) continue;
      removed += count;
      this.noteRemoval(chunk, count);
      if (chunk.length > 0) chunk.shrinkToFit();
    }
    return removed;
  }

  private noteRemoval(chunk: Chunk, count: number): void {
    this.length -= count;
    if (chunk.length === 0) this.chain.remove(chunk);
  }

  /** Returns the new chunk, which has the elements from `index` on. */
  private split(chunk: Chunk, index: number): Chunk {
    const rest = Chunk.copyOf(this.chain, chunk, index);
    chunk.drop('right', rest.length);
    this.chain.link(chunk, rest, chunk.right);
    return rest;
  }

  private insertBefore(right: Chunk, element: Bytes): void {
    const { left } = right;
    if (left !== undefined && this.hasRoom(left, element)) left.push('right', element);
    else if (this.hasRoom(right, element)) right.push('left', element);
    else this.chain.link(left, this.chunkOf(element, 'right', 0), right);
    // Without merging, inserts would wear a list down to a chunk for each element.
    this.mergeWithNext(right);
    if (left !== undefined && !this.mergeWithNext(left.left)) left.shrinkToFit();
  }

  /** Returns whether the two fitted in one. */
  private mergeWithNext(chunk: Chunk | undefined): boolean {
    const next = chunk?.right;
    if (chunk === undefined || next === undefined) return false;
    const fits = isWithin(this.fill, chunk.weight + next.weight - EMPTY_WEIGHT, chunk.length + next.length);
    const merges = fits && !chunk.isSolitary && !next.isSolitary;
    if (merges) {
      chunk.append(next);
      this.chain.remove(next);
    }
    chunk.shrinkToFit();
    return merges;
  }

  private chunkOf(element: Bytes, growsTo: Side, expectedBytes: number): Chunk {
    const isSolitary = this.isLarge(element);
    const capacity = Math.max(itemSize(element.length), isSolitary ? 0 : expectedBytes);
    const chunk = new Chunk(this.chain, capacity, growsTo);
    chunk.isSolitary = isSolitary;
    chunk.push(growsTo, element);
    return chunk;
  }

  private hasRoom(chunk: Chunk, element: Bytes): boolean {
    if (chunk.isSolitary || this.isLarge(element)) return false;
    return isWithin(this.fill, chunk.weight + element.length + ELEMENT_ALLOWANCE, chunk.length + 1);
  }

  private isLarge({ length }: Bytes): boolean {
    const threshold = this.store.solitaryElementBytes;
    return threshold === 0 ? length > weightLimit(this.fill) : length >= threshold;
  }

  private outermost(side: Side): Chunk {
    const chunk = this.chain.outermost(side);
    if (chunk === undefined) throw new Error('The list is empty');
    return chunk;
  }

  private locate(index: number): Place {
    const from = index * 2 < this.length ? 'left' : 'right';
    let distance = from === 'left' ? index : this.length - 1 - index;
    for (let chunk = this.chain.outermost(from); chunk !== undefined; chunk = inward(chunk, from)) {
      if (distance < chunk.length) return { chunk, index: from === 'left' ? distance : chunk.length - 1 - distance };
      distance -= chunk.length;
    }
    throw new Error(`A list of ${this.length} elements has no index ${index}`);
  }
}

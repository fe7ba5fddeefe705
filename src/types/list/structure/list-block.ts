import type { Buffer } from '../../../core/bytes/buffer.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import type { Page } from '../../../core/store/arena/page.ts';
import { readElement } from '../../../core/store/element.ts';
import { weightOf } from '../../../core/store/listpack-weight.ts';
import { itemAfter, itemBefore, itemSize, writeItem } from './item.ts';
import { EMPTY_WEIGHT } from './limits.ts';
import type { ListSide, ListValue } from './list-value.ts';

/**
 * List elements that lie side by side in one block, like a Redis listpack: a whole packed list, or one node of a
 * quicklist.
 */
export abstract class ListBlock implements ListValue {
  length = 0;
  weight: number = EMPTY_WEIGHT;
  protected page: Page;
  protected start: number;
  protected end: number;

  constructor(page: Page, start: number, end: number) {
    this.page = page;
    this.start = start;
    this.end = end;
  }

  get size(): number {
    return this.end - this.start;
  }

  protected get buffer(): Buffer {
    return this.page.bytes;
  }

  at(index: number): Bytes {
    return readElement(this.buffer, this.offsetOf(index));
  }

  /** Can also fill `found` from its place `first` on. */
  collect(index: number, count: number, found: Bytes[], first = 0): void {
    const { buffer } = this;
    let offset = this.offsetOf(index);
    for (let place = first; place < first + count; place++) {
      const element = readElement(buffer, offset);
      found[place] = element;
      offset += itemSize(element.length);
    }
  }

  /** Also tells `onMatch` the item's offset. Returns false if that ended the search. */
  search(
    element: Bytes,
    from: ListSide,
    limit: number,
    onMatch: (distance: number, offset: number) => boolean,
  ): boolean {
    const { buffer } = this;
    const isForward = from === 'left';
    const size = itemSize(element.length);
    const count = Math.min(limit, this.length);
    let edge = isForward ? this.start : this.end;
    for (let distance = 0; distance < count; distance++) {
      const next = isForward ? itemAfter(buffer, edge) : itemBefore(buffer, edge);
      const offset = Math.min(edge, next);
      const isEqual = Math.abs(next - edge) === size && element.equals(readElement(buffer, offset));
      if (isEqual && !onMatch(distance, offset)) return false;
      edge = next;
    }
    return true;
  }

  push(side: ListSide, element: Bytes): void {
    this.insertAt(side === 'left' ? this.start : this.end, element);
  }

  insert(index: number, element: Bytes): void {
    this.insertAt(this.offsetOf(index), element);
  }

  replace(index: number, element: Bytes): void {
    const offset = this.offsetOf(index);
    const old = readElement(this.buffer, offset);
    const gained = weightOf(element) - weightOf(old);
    const gap = this.splice(offset, itemSize(old.length), itemSize(element.length));
    writeItem(this.buffer, gap, element);
    this.account(0, gained);
  }

  pop(side: ListSide): Bytes {
    const offset = side === 'left' ? this.start : itemBefore(this.buffer, this.end);
    const element = this.keep(readElement(this.buffer, offset), side);
    this.splice(offset, itemSize(element.length), 0);
    this.account(-1, -weightOf(element));
    return element;
  }

  popMany(side: ListSide, count: number, popped: Bytes[]): void {
    const { buffer, start, end } = this.keep(this.outerItems(side, count), side);
    let offset = side === 'left' ? start : end;
    for (let left = count; left > 0; left--) {
      if (side === 'right') offset = itemBefore(buffer, offset);
      popped.push(readElement(buffer, offset));
      if (side === 'left') offset = itemAfter(buffer, offset);
    }
    this.drop(side, count);
  }

  drop(side: ListSide, count: number): void {
    if (count > 0) this.cut(this.outerItems(side, count), count);
  }

  removeAt(index: number): void {
    const offset = this.offsetOf(index);
    this.cut(new Bytes(this.buffer, offset, itemAfter(this.buffer, offset)), 1);
  }

  removeEqual(element: Bytes, from: ListSide, most: number): number {
    const offsets: number[] = [];
    this.search(element, from, this.length, (_, offset) => offsets.push(offset) < most);
    if (offsets.length === 0) return 0;
    if (from === 'right') offsets.reverse();
    // Compact the items between the matches first. That leaves a single gap, so no byte moves more than twice.
    const size = itemSize(element.length);
    this.beforeChange();
    let gap = offsets[0];
    for (let index = 1; index < offsets.length; index++) {
      const kept = offsets[index - 1] + size;
      this.buffer.copyWithin(gap, kept, offsets[index]);
      gap += offsets[index] - kept;
    }
    this.splice(gap, size * offsets.length, 0);
    this.account(-offsets.length, -weightOf(element) * offsets.length);
    return offsets.length;
  }

  /** Copies another block's elements, from `index` on, to the right of this one's. */
  append(source: ListBlock, index = 0): void {
    const count = source.length - index;
    const items = source.outerItems('right', count);
    const gap = this.splice(this.end, 0, items.length);
    items.copyTo(this.buffer, gap);
    this.account(count, index === 0 ? source.weight - EMPTY_WEIGHT : weightOfItems(items));
  }

  /** Replaces `removed` bytes at `offset` by a gap of `inserted` bytes, and returns where that gap now is. */
  protected abstract splice(offset: number, removed: number, inserted: number): number;

  /** Returns the bytes in a place where their removal from this side will not overwrite them. */
  protected abstract keep(bytes: Bytes, side: ListSide): Bytes;

  protected beforeChange(): void {
    // Only the node of a long list can be frozen.
  }

  protected account(elements: number, weight: number): void {
    this.length += elements;
    this.weight += weight;
  }

  private insertAt(offset: number, element: Bytes): void {
    const gap = this.splice(offset, 0, itemSize(element.length));
    writeItem(this.buffer, gap, element);
    this.account(1, weightOf(element));
  }

  private cut(items: Bytes, count: number): void {
    const weight = weightOfItems(items);
    this.splice(items.start, items.length, 0);
    this.account(-count, -weight);
  }

  private outerItems(side: ListSide, count: number): Bytes {
    return side === 'left'
      ? new Bytes(this.buffer, this.start, this.offsetOf(count))
      : new Bytes(this.buffer, this.offsetOf(this.length - count), this.end);
  }

  private offsetOf(index: number): number {
    const { buffer, length } = this;
    let offset = this.start;
    if (index * 2 <= length) {
      for (let at = 0; at < index; at++) offset = itemAfter(buffer, offset);
    } else {
      offset = this.end;
      for (let at = length; at > index; at--) offset = itemBefore(buffer, offset);
    }
    return offset;
  }
}

function weightOfItems({ buffer, start, end }: Bytes): number {
  let weight = 0;
  for (let offset = start; offset < end; offset = itemAfter(buffer, offset)) {
    weight += weightOf(readElement(buffer, offset));
  }
  return weight;
}

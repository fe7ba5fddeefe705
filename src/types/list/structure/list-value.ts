import type { Bytes } from '../../../core/bytes/bytes.ts';

/** An end of a list. Index 0 is at the left. */
export type ListSide = 'left' | 'right';

/** Hears of a match, so many elements from the side where the search began, and returns whether to go on. */
export type ListMatchVisitor = (distance: number) => boolean;

/**
 * What both forms of a list can do. Indexes and counts must be in range, and an element passed in must not be a view
 * of the same list. An element that comes out, popped or not, is valid until the list next changes.
 */
export interface ListValue {
  readonly length: number;
  at(index: number): Bytes;
  /** Fills `found` from its start with `count` elements, from `index` rightwards. */
  collect(index: number, count: number, found: Bytes[]): void;
  /** Looks at no more than `limit` elements. */
  search(element: Bytes, from: ListSide, limit: number, onMatch: ListMatchVisitor): void;
  push(side: ListSide, element: Bytes): void;
  insert(index: number, element: Bytes): void;
  replace(index: number, element: Bytes): void;
  pop(side: ListSide): Bytes;
  /** Appends the elements to `popped`, the outermost first. */
  popMany(side: ListSide, count: number, popped: Bytes[]): void;
  drop(side: ListSide, count: number): void;
  /** Removes the `most` equal elements nearest to a side, and returns how many there were. */
  removeEqual(element: Bytes, from: ListSide, most: number): number;
}

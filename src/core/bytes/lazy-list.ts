/** A list up to this long is an array, which is the fastest to encode. A longer one is not held on the heap. */
export const LONGEST_ARRAY = 4096;

export type Visitor<Item> = (item: Item) => void;

/**
 * A list whose items are made one at a time while it is read, so that a reply of any length takes no room on the
 * JavaScript heap. It stands wherever a reply may have an array.
 *
 * `walk` runs after the handler has returned, and may run never, once or several times. So it must change nothing, and
 * must visit the same `length` items each time. Like a view, the list is valid until what it reads is next changed.
 */
export class LazyList<Item> {
  readonly kind = 'lazy-list';
  readonly length: number;
  readonly forEach: (visit: Visitor<Item>) => void;

  constructor(length: number, walk: (visit: Visitor<Item>) => void) {
    this.length = length;
    this.forEach = walk;
  }
}

/** The items of an array, a set or a map in a reply. */
export type Items<Item> = readonly Item[] | LazyList<Item>;

export type ItemOf<List> = List extends Items<infer Item> ? Item : never;

/** The items that `itemAt` gives for each index. It is bound by the rules of a `LazyList`'s walk. */
export function itemsByIndex<Item>(length: number, itemAt: (index: number) => Item): Items<Item> {
  if (length <= LONGEST_ARRAY) {
    const items: Item[] = [];
    for (let index = 0; index < length; index++) items.push(itemAt(index));
    return items;
  }
  return new LazyList(length, (visit) => {
    for (let index = 0; index < length; index++) visit(itemAt(index));
  });
}

export function mapItems<From, To>(items: Items<From>, convert: (item: From) => To): Items<To> {
  if (!(items instanceof LazyList)) return items.map(convert);
  return new LazyList(items.length, (visit) => items.forEach((item) => void visit(convert(item))));
}

/** Like `map`, but the results of a long array are made while they are read. */
export function mapLazily<From, To>(items: readonly From[], convert: (item: From) => To): Items<To> {
  return itemsByIndex(items.length, (index) => convert(items[index]));
}

/** Puts all items on the heap, so it is only for lists that are known to be short or to be arrays. */
export function arrayOf<Item>(items: Items<Item>): readonly Item[] {
  if (!(items instanceof LazyList)) return items;
  const array: Item[] = [];
  items.forEach((item) => void array.push(item));
  return array;
}

/** `batchOf` gives the items from one index up to another. */
export function itemsInBatches<Item>(
  length: number,
  batchOf: (from: number, to: number) => readonly Item[],
): Items<Item> {
  if (length <= LONGEST_ARRAY) return batchOf(0, length);
  return new LazyList(length, (visit) => {
    for (let from = 0; from < length; from += LONGEST_ARRAY) {
      for (const item of batchOf(from, Math.min(from + LONGEST_ARRAY, length))) visit(item);
    }
  });
}

import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { ListForm } from '../entry-tags.ts';
import { isWithin, isWithinHalf, type ListpackSizeLimit } from './limits.ts';
import type { ListBlock } from './list-block.ts';
import type { ListValue } from './list-value.ts';
import { PackedList } from './packed-list.ts';
import { Quicklist } from './quicklist.ts';

/** The list in an entry, to read it or take from it. It is stale once the list changes its form. */
export function listIn(entry: Entry): ListValue {
  return entry.form === ListForm.Listpack ? new PackedList(entry) : quicklistIn(entry);
}

/** The list in an entry, in a form that has room for these elements. */
export function listWithRoomFor(entry: Entry, elements: readonly Bytes[], fill: ListpackSizeLimit): ListValue {
  if (entry.form !== ListForm.Listpack) return quicklistIn(entry);
  const block = new PackedList(entry);
  let { weight } = block;
  for (const element of elements) weight += element.length;
  if (isWithin(fill, weight, block.length + elements.length)) return block;
  const quicklist = new Quicklist(entry.store, fill);
  quicklist.append(block);
  entry.setObject(quicklist);
  return quicklist;
}

/** Packs a list that has shrunk far enough. Elements taken from it stay readable. */
export function packIfShrunk(entry: Entry, fill: ListpackSizeLimit): void {
  const block = entry.form === ListForm.Listpack ? undefined : quicklistIn(entry).onlyBlock;
  if (block !== undefined && isWithinHalf(fill, block.weight, block.length)) pack(entry, block);
}

/** The pieces of a list from left to right, to read it without holding all of its elements. */
export function blocksIn(entry: Entry): ListBlock[] {
  return entry.form === ListForm.Listpack ? [new PackedList(entry)] : quicklistIn(entry).blocks;
}

export function rangeOf(list: ListValue, index: number, count: number): Bytes[] {
  const elements = new Array<Bytes>(count);
  if (count > 0) list.collect(index, count, elements);
  return elements;
}

/** Gives a list's entry a quicklist as its value, packed if the limit allows. */
export function adoptQuicklist(entry: Entry, quicklist: Quicklist, fill: ListpackSizeLimit): void {
  const block = quicklist.onlyBlock;
  entry.setObject(quicklist);
  if (block !== undefined && isWithin(fill, block.weight, block.length)) pack(entry, block);
}

/** Emptying the entry releases the quicklist's memory, which stays readable until the command ends. */
function pack(entry: Entry, block: ListBlock): void {
  PackedList.emptyIn(entry).append(block);
}

/** Only for an entry in `ListForm.Quicklist`. */
export function quicklistIn({ object }: Entry): Quicklist {
  if (object instanceof Quicklist) return object;
  throw new Error("A list's entry holds an object of another type");
}

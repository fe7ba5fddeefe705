import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Entry, EntryMaker } from '../../../core/store/entry.ts';
import { weightOf } from '../../../core/store/listpack-weight.ts';
import { LIST_TYPE, ListForm } from '../entry-tags.ts';
import { itemSize, writeItem } from './item.ts';
import { EMPTY_WEIGHT } from './limits.ts';
import { ListBlock } from './list-block.ts';
import type { ListSide } from './list-value.ts';

// The value of a packed list: its length (4), its weight (4), its items.
const WEIGHT = 4;
export const PACKED_HEADER_BYTES = 8;

/** A short-lived handle on a list that lies in its entry. */
export class PackedList extends ListBlock {
  private readonly entry: Entry;

  constructor(entry: Entry) {
    super(entry.page, entry.start + PACKED_HEADER_BYTES, entry.start + entry.length);
    this.entry = entry;
    this.length = entry.view.getInt32(entry.start, true);
    this.weight = entry.view.getInt32(entry.start + WEIGHT, true);
  }

  /** Replaces the entry's value by an empty list. */
  static emptyIn(entry: Entry): PackedList {
    entry.reset(LIST_TYPE, ListForm.Listpack, PACKED_HEADER_BYTES);
    writeHeader(entry, 0, EMPTY_WEIGHT);
    return new PackedList(entry);
  }

  /** Makes a whole list at once. */
  static make(makeEntry: EntryMaker, elements: readonly Bytes[]): Entry {
    let length = PACKED_HEADER_BYTES;
    for (const element of elements) length += itemSize(element.length);
    const entry = makeEntry(LIST_TYPE, ListForm.Listpack, length);
    let weight = EMPTY_WEIGHT;
    let at = entry.start + PACKED_HEADER_BYTES;
    for (const element of elements) {
      writeItem(entry.buffer, at, element);
      at += itemSize(element.length);
      weight += weightOf(element);
    }
    writeHeader(entry, elements.length, weight);
    return entry;
  }

  protected override splice(offset: number, removed: number, inserted: number): number {
    const { entry } = this;
    const at = offset - entry.start;
    entry.splice(at, removed, inserted);
    this.page = entry.page;
    this.start = entry.start + PACKED_HEADER_BYTES;
    this.end = entry.start + entry.length;
    return entry.start + at;
  }

  protected override keep(bytes: Bytes, side: ListSide): Bytes {
    return side === 'left' && this.length > 1 ? bytes.copy() : bytes;
  }

  protected override account(elements: number, weight: number): void {
    super.account(elements, weight);
    writeHeader(this.entry, this.length, this.weight);
  }
}

function writeHeader({ view, start }: Entry, length: number, weight: number): void {
  view.setInt32(start, length, true);
  view.setInt32(start + WEIGHT, weight, true);
}

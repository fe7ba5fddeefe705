import { Bytes } from '../../../core/bytes/bytes.ts';
import { toLenientDouble } from '../../../core/numbers/double.ts';
import { toInt64 } from '../../../core/numbers/integer.ts';
import { ListNode, RdbType } from '../../../core/rdb/format.ts';
import type { RdbInput } from '../../../core/rdb/input.ts';
import { ListpackReader } from '../../../core/rdb/packed/listpack.ts';
import type { Entry, EntryMaker } from '../../../core/store/entry.ts';
import type { Store } from '../../../core/store/store.ts';
import { PackedFields } from '../../../types/hash/structure/packed-fields.ts';
import { isWithin } from '../../../types/list/structure/limits.ts';
import { PackedList } from '../../../types/list/structure/packed-list.ts';
import { IntsetReader } from '../../../types/set/codec/intset.ts';
import { IntegerSet } from '../../../types/set/structure/integer-set.ts';
import { PackedSet } from '../../../types/set/structure/packed-set.ts';
import { PackedSortedSet } from '../../../types/sorted-set/structure/packed.ts';
import type { EncodingLimits } from './builders.ts';

const MOST_ELEMENTS = 1024;
const MOST_BYTES = 1 << 20;
/** A power of two, and twice what can be put in. */
const SLOTS = MOST_ELEMENTS * 2;
/** Up to here, comparing each with each costs less than hashing. */
const MOST_COMPARED = 12;

/** Makes an entry with a value that is known to be good. */
export type Recipe = (makeEntry: EntryMaker) => Entry;

/**
 * A short cut for the collections that end up packed in the store, which most do. It checks all elements first and
 * writes them at once. Whatever is unusual about a value, it leaves to `ValueReader`.
 */
export class SmallValueReader {
  private readonly input: RdbInput;
  private readonly store: Store;
  private readonly limits: EncodingLimits;
  /** A hash table of indexes from one, to find an element that is there twice. */
  private readonly seen = new Uint16Array(SLOTS);

  constructor(input: RdbInput, store: Store, limits: EncodingLimits) {
    this.input = input;
    this.store = store;
    this.limits = limits;
  }

  /** If it gives nothing, it has read nothing. */
  read(layout: number): Recipe | undefined {
    const { offset } = this.input;
    const recipe = this.attempt(layout);
    if (recipe === undefined) this.input.backTo(offset);
    return recipe;
  }

  private attempt(layout: number): Recipe | undefined {
    if (layout === RdbType.HashListpack) return this.hash();
    if (layout === RdbType.SetListpack) return this.set();
    if (layout === RdbType.Set) return this.plainSet();
    if (layout === RdbType.Intset) return this.integers();
    if (layout === RdbType.SortedSetListpack) return this.sortedSet();
    return layout === RdbType.ListOfListpacks ? this.list() : undefined;
  }

  private hash(): Recipe | undefined {
    const words = this.words(this.limits['hash-max-listpack-entries'] * 2);
    if (words === undefined || words.length % 2 !== 0 || this.hasRepeat(words, 2)) return undefined;
    return (makeEntry) => PackedFields.make(makeEntry, words);
  }

  private set(): Recipe | undefined {
    const members = this.words(this.limits['set-max-listpack-entries']);
    if (members === undefined || this.hasRepeat(members, 1)) return undefined;
    return (makeEntry) => PackedSet.make(makeEntry, members);
  }

  /** Version 10 has no other layout for a small set of words. */
  private plainSet(): Recipe | undefined {
    const { input, limits } = this;
    const count = input.count();
    if (count === 0 || count > Math.min(limits['set-max-listpack-entries'], MOST_ELEMENTS)) return undefined;
    const longest = Math.min(limits['set-max-listpack-value'], MOST_BYTES / count);
    const members = new Array<Bytes>(count);
    for (let index = 0; index < count; index++) {
      members[index] = input.string();
      if (members[index].length > longest) return undefined;
    }
    // A set that begins with integers has them sorted.
    if (toInt64(members[0]) !== undefined || this.hasRepeat(members, 1)) return undefined;
    return (makeEntry) => PackedSet.make(makeEntry, members);
  }

  private integers(): Recipe | undefined {
    const reader = new IntsetReader(this.input.string());
    const { expected } = reader;
    if (expected === 0 || expected > Math.min(this.limits['set-max-intset-entries'], MOST_ELEMENTS)) return undefined;
    // Walking it checks the order.
    while (reader.next() !== undefined);
    return (makeEntry) => IntegerSet.make(makeEntry, expected, reader.integerBytes);
  }

  private sortedSet(): Recipe | undefined {
    const reader = readerOf(this.input.string(), this.limits['zset-max-listpack-entries'] * 2);
    if (reader === undefined || reader.expected % 2 !== 0) return undefined;
    const members = new Array<Bytes>(reader.expected >>> 1);
    const scores = new Array<number>(members.length);
    for (let index = 0; index < members.length; index++) {
      const member = reader.next();
      const stated = reader.next();
      if (member === undefined || stated === undefined) return undefined;
      const score = stated instanceof Bytes ? toLenientDouble(stated) : Number(stated);
      if (score === undefined || Number.isNaN(score)) return undefined;
      members[index] = this.input.text(member);
      scores[index] = score;
      if (index === 0 || scores[index - 1] < score) continue;
      if (scores[index - 1] > score || members[index - 1].compare(members[index]) >= 0) return undefined;
    }
    if (reader.next() !== undefined || this.hasRepeat(members, 1)) return undefined;
    return (makeEntry) => PackedSortedSet.make(makeEntry, members, scores);
  }

  private list(): Recipe | undefined {
    const { input } = this;
    if (input.count() !== 1 || input.count() !== ListNode.Listpack) return undefined;
    const packed = input.string();
    const words = this.words(MOST_ELEMENTS, packed);
    if (words === undefined || !isWithin(this.limits['list-max-listpack-size'], packed.length, words.length))
      return undefined;
    return (makeEntry) => PackedList.make(makeEntry, words);
  }

  private words(most: number, packed: Bytes = this.input.string()): Bytes[] | undefined {
    const reader = readerOf(packed, most);
    if (reader === undefined) return undefined;
    const words = new Array<Bytes>(reader.expected);
    for (let index = 0; index < words.length; index++) {
      const element = reader.next();
      if (element === undefined) return undefined;
      words[index] = this.input.text(element);
    }
    return reader.next() === undefined ? words : undefined;
  }

  private hasRepeat(words: readonly Bytes[], stride: number): boolean {
    if (words.length <= MOST_COMPARED * stride) return hasEqualPair(words, stride);
    const { seen } = this;
    const mask = (2 << (32 - Math.clz32(words.length - 1))) - 1;
    for (let slot = 0; slot <= mask; slot++) seen[slot] = 0;
    for (let index = 0; index < words.length; index += stride) {
      let slot = this.store.hasher.hash(words[index]) & mask;
      for (; seen[slot] !== 0; slot = (slot + 1) & mask) if (words[seen[slot] - 1].equals(words[index])) return true;
      seen[slot] = index + 1;
    }
    return false;
  }
}

/** Undefined unless the listpack is small and says how many elements it has. */
function readerOf(packed: Bytes, most: number): ListpackReader | undefined {
  const reader = new ListpackReader(packed);
  const { expected } = reader;
  return expected > 0 && expected <= Math.min(most, MOST_ELEMENTS) && packed.length <= MOST_BYTES ? reader : undefined;
}

function hasEqualPair(words: readonly Bytes[], stride: number): boolean {
  for (let later = stride; later < words.length; later += stride) {
    for (let earlier = 0; earlier < later; earlier += stride) if (words[earlier].equals(words[later])) return true;
  }
  return false;
}

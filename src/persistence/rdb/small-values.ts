import { Bytes } from '../../resp/bytes.ts';
import { toLenientDouble } from '../../resp/double.ts';
import type { Entry } from '../../store/entry.ts';
import { PackedFields } from '../../store/hash/packed-fields.ts';
import { isWithin } from '../../store/list/limits.ts';
import { PackedRun } from '../../store/list/packed-run.ts';
import { IntegerSet } from '../../store/set/integer-set.ts';
import { PackedSet } from '../../store/set/packed-set.ts';
import { PackedSortedSet } from '../../store/sorted-set/packed.ts';
import type { Store } from '../../store/store.ts';
import type { EncodingLimits } from './builders.ts';
import type { Element } from './elements.ts';
import { Layout, ListNode } from './format.ts';
import type { RdbInput } from './input.ts';
import { IntsetReader } from './intset.ts';
import { ListpackReader } from './listpack.ts';

const MOST_ELEMENTS = 1024;
const MOST_BYTES = 1 << 20;
/** A power of two, and twice what can be put in. */
const SLOTS = MOST_ELEMENTS * 2;

/** Gives an entry a value that is known to be good. */
export type Filling = (entry: Entry) => void;

/**
 * A short cut for the collections that are packed both in the file and in the store, which most are. It checks all
 * elements first and writes them at once. Whatever is unusual about a value, it leaves to `ValueReader`.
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
  read(layout: number): Filling | undefined {
    const { offset } = this.input;
    const filling = this.attempt(layout);
    if (filling === undefined) this.input.backTo(offset);
    return filling;
  }

  private attempt(layout: number): Filling | undefined {
    if (layout === Layout.HashListpack) return this.hash();
    if (layout === Layout.SetListpack) return this.set();
    if (layout === Layout.Intset) return this.integers();
    if (layout === Layout.SortedSetListpack) return this.sortedSet();
    return layout === Layout.ListOfListpacks ? this.list() : undefined;
  }

  private hash(): Filling | undefined {
    const words = this.words(this.limits['hash-max-listpack-entries'] * 2);
    if (words === undefined || words.length % 2 !== 0 || this.hasRepeat(words, 2)) return undefined;
    return (entry) => PackedFields.fill(entry, words);
  }

  private set(): Filling | undefined {
    const members = this.words(this.limits['set-max-listpack-entries']);
    if (members === undefined || this.hasRepeat(members, 1)) return undefined;
    return (entry) => PackedSet.fill(entry, members);
  }

  private integers(): Filling | undefined {
    const reader = new IntsetReader(this.input.string());
    const { expected } = reader;
    if (expected === 0 || expected > Math.min(this.limits['set-max-intset-entries'], MOST_ELEMENTS)) return undefined;
    // Walking it checks the order.
    while (reader.next() !== undefined);
    return (entry) => IntegerSet.fill(entry, expected, reader.integerBytes);
  }

  private sortedSet(): Filling | undefined {
    const elements = this.elements(this.input.string(), this.limits['zset-max-listpack-entries'] * 2);
    if (elements === undefined || elements.length % 2 !== 0) return undefined;
    const members = new Array<Bytes>(elements.length / 2);
    const scores = new Array<number>(members.length);
    for (let index = 0; index < members.length; index++) {
      const stated = elements[index * 2 + 1];
      const score = stated instanceof Bytes ? toLenientDouble(stated) : Number(stated);
      if (score === undefined || Number.isNaN(score)) return undefined;
      members[index] = this.input.text(elements[index * 2]);
      scores[index] = score;
      if (index === 0 || scores[index - 1] < score) continue;
      if (scores[index - 1] > score || members[index - 1].compare(members[index]) >= 0) return undefined;
    }
    return this.hasRepeat(members, 1) ? undefined : (entry) => PackedSortedSet.fill(entry, members, scores);
  }

  private list(): Filling | undefined {
    const { input } = this;
    if (input.count() !== 1 || input.count() !== ListNode.Listpack) return undefined;
    const packed = input.string();
    const words = this.words(MOST_ELEMENTS, packed);
    if (words === undefined || !isWithin(this.limits['list-max-listpack-size'], packed.length, words.length))
      return undefined;
    return (entry) => PackedRun.fill(entry, words);
  }

  private words(most: number, packed: Bytes = this.input.string()): Bytes[] | undefined {
    return this.elements(packed, most)?.map((element) => this.input.text(element));
  }

  private elements(packed: Bytes, most: number): Element[] | undefined {
    const reader = new ListpackReader(packed);
    const { expected } = reader;
    if (expected === 0 || expected > Math.min(most, MOST_ELEMENTS) || packed.length > MOST_BYTES) return undefined;
    const elements = new Array<Element>(expected);
    for (let index = 0; index < expected; index++) {
      const element = reader.next();
      if (element === undefined) return undefined;
      elements[index] = element;
    }
    return reader.next() === undefined ? elements : undefined;
  }

  private hasRepeat(words: readonly Bytes[], stride: number): boolean {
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

import type { Bytes } from '../bytes/bytes.ts';
import type { Settings } from '../config/settings.ts';
import type { Hasher } from '../store/table/hasher.ts';
import type { RdbInput } from './input.ts';
import type { PackedElements } from './packed/elements.ts';
import { ListpackReader } from './packed/listpack.ts';

/** The limits of a compact value, which is read and checked in one go. */
export const MOST_COMPACT_ELEMENTS = 1024;
export const MOST_COMPACT_BYTES: number = 1 << 20;
/** A power of two, and twice the number of elements that can be put in. */
const SLOTS = MOST_COMPACT_ELEMENTS * 2;
/** Up to this many elements, comparing each pair costs less than hashing. */
const MOST_COMPARED = 12;

/** What a data type reads a value from, with helpers for the listpacks in which Redis saves small collections. */
export class RdbValueReader {
  readonly input: RdbInput;
  readonly settings: Readonly<Settings>;
  private readonly hasher: Hasher;
  /** A hash table of indexes, counted from one, that finds duplicates. */
  private seen: Uint16Array | undefined = undefined;

  constructor(input: RdbInput, settings: Readonly<Settings>, hasher: Hasher) {
    this.input = input;
    this.settings = settings;
    this.hasher = hasher;
  }

  /** Visits each element as text, and returns the number of visits. The visitor may take further elements itself. */
  each(elements: PackedElements, visit: (element: Bytes) => void): number {
    let count = 0;
    for (let element = elements.next(); element !== undefined; element = elements.next()) {
      visit(this.input.text(element));
      count++;
    }
    return count;
  }

  /** All elements of a listpack as text. Undefined unless it is compact and has from one to `most` of them. */
  compactElements(packed: Bytes, most: number): Bytes[] | undefined {
    const reader = compactListpack(packed, most);
    if (reader === undefined) return undefined;
    const words = new Array<Bytes>(reader.expected);
    for (let index = 0; index < words.length; index++) {
      const element = reader.next();
      if (element === undefined) return undefined;
      words[index] = this.input.text(element);
    }
    return reader.next() === undefined ? words : undefined;
  }

  /** Whether two of every `stride`th word are equal. There must be no more than `MOST_COMPACT_ELEMENTS` words. */
  hasDuplicate(words: readonly Bytes[], stride: number): boolean {
    if (words.length <= MOST_COMPARED * stride) return hasEqualPair(words, stride);
    this.seen ??= new Uint16Array(SLOTS);
    const { seen } = this;
    const mask = (2 << (32 - Math.clz32(words.length - 1))) - 1;
    for (let slot = 0; slot <= mask; slot++) seen[slot] = 0;
    for (let index = 0; index < words.length; index += stride) {
      let slot = this.hasher.hash(words[index]) & mask;
      for (; seen[slot] !== 0; slot = (slot + 1) & mask) if (words[seen[slot] - 1].equals(words[index])) return true;
      seen[slot] = index + 1;
    }
    return false;
  }
}

/** Undefined unless the listpack is compact and states that it has from one to `most` elements. */
export function compactListpack(packed: Bytes, most: number): ListpackReader | undefined {
  const reader = new ListpackReader(packed);
  const { expected } = reader;
  const isCompact = expected <= Math.min(most, MOST_COMPACT_ELEMENTS) && packed.length <= MOST_COMPACT_BYTES;
  return expected > 0 && isCompact ? reader : undefined;
}

function hasEqualPair(words: readonly Bytes[], stride: number): boolean {
  for (let later = stride; later < words.length; later += stride) {
    for (let earlier = 0; earlier < later; earlier += stride) if (words[earlier].equals(words[later])) return true;
  }
  return false;
}

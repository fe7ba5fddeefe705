import type { Bytes } from '../../bytes/bytes.ts';
import type { Int64 } from '../../numbers/integer.ts';

/** An integer stands for its decimal text. */
export type PackedElement = Bytes | Int64;

/** Walks a collection that Redis packs into one string, and checks it on the way. */
export interface PackedElements {
  /** How many there are if the string is honest, or fewer. Only for choosing a form to load them into. */
  readonly expected: number;
  /** Undefined at the end. */
  next(): PackedElement | undefined;
}

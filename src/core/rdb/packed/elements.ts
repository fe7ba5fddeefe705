import type { Bytes } from '../../bytes/bytes.ts';
import type { Int64 } from '../../numbers/integer.ts';

/** An integer stands for its decimal text. */
export type PackedElement = Bytes | Int64;

/** Walks a collection that Redis packs into one string, and checks it on the way. */
export interface PackedElements {
  /** The count in the header, which may be false or too small. Use it only to choose a form for the value. */
  readonly expected: number;
  /** Undefined at the end. */
  next(): PackedElement | undefined;
}

import type { Buffer } from './buffer.ts';

/** A symbol, because V8 does not optimise the reading of a name that some typed arrays lack. */
export const WORDS: unique symbol = Symbol('words');

/**
 * A Buffer that may carry a DataView of the same memory. V8 checks a buffer again for each byte that it reads or writes,
 * so copying and comparing four at a time is much faster.
 */
export type WordBuffer = Buffer & { readonly [WORDS]?: DataView };

/** Use it only for a long-lived buffer: making the view costs as much as copying a few hundred bytes. */
export function withWords(buffer: Buffer): WordBuffer {
  return Object.assign(buffer, { [WORDS]: wordsOf(buffer) });
}

export function wordsOf(buffer: WordBuffer): DataView {
  return buffer[WORDS] ?? new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
}

/** `length` is at least 4, and the ranges do not overlap. */
export function copyWords(source: DataView, from: number, target: DataView, to: number, length: number): void {
  const last = length - 4;
  let at = 0;
  for (; at + 4 < last; at += 8) {
    target.setInt32(to + at, source.getInt32(from + at, true), true);
    target.setInt32(to + at + 4, source.getInt32(from + at + 4, true), true);
  }
  if (at < last) target.setInt32(to + at, source.getInt32(from + at, true), true);
  target.setInt32(to + last, source.getInt32(from + last, true), true);
}

/** `length` is at least 4. */
export function haveSameWords(left: DataView, here: number, right: DataView, there: number, length: number): boolean {
  const last = length - 4;
  for (let at = 0; at < last; at += 4) {
    if (left.getInt32(here + at, true) !== right.getInt32(there + at, true)) return false;
  }
  return left.getInt32(here + last, true) === right.getInt32(there + last, true);
}

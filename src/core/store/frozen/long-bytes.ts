import type { Bytes } from '../../bytes/bytes.ts';

/** About how much of a value a snapshot handles between two pauses. */
export const PIECE_BYTES: number = 64 * 1024;

/** Bytes that may be too many for one step. Unlike a view of the store, they can be read across pauses. */
export interface LongBytes {
  readonly length: number;
  /** No piece is empty or longer than `PIECE_BYTES`, and each is valid until the next pause. It gives the same pieces each time. */
  pieces(): Iterable<Bytes>;
}

/** The bytes must stay where they are, and unchanged, for as long as they are read. */
export function inPieces(bytes: Bytes): LongBytes {
  const { length } = bytes;
  return {
    length,
    *pieces(): Generator<Bytes, void> {
      for (let at = 0; at < length; at += PIECE_BYTES) yield bytes.slice(at, Math.min(at + PIECE_BYTES, length));
    },
  };
}

export function concatenation(parts: readonly LongBytes[]): LongBytes {
  return {
    length: parts.reduce((sum, { length }) => sum + length, 0),
    *pieces(): Generator<Bytes, void> {
      for (const part of parts) yield* part.pieces();
    },
  };
}

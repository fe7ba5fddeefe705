import type { ValueImage } from './value-image.ts';

/**
 * A large value as it was at one moment, for a snapshot to write in slices while commands go on changing it.
 *
 * Freezing takes constant time and copies nothing. From then on the live value tells the frozen one before it changes
 * a part, and the frozen one keeps that part's old state. What it keeps is charged to `Store.copyOnWrite`.
 *
 * - A value has at most one frozen view at a time, and that view is read once.
 * - Whoever freezes a `StoredObject` also holds it with `Garbage.hold`, so that deleting its key does not free it.
 * - Blocks and pages move between two steps of a reader, so no `Bytes` lasts across a pause. `LongBytes` do.
 */
export type FrozenValue = ValueImage & FrozenImage;

export interface FrozenImage {
  /** Frees what was kept, and lets the live value change at no extra cost. */
  release(): void;
}

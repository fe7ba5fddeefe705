import type { Bytes } from '../../bytes/bytes.ts';
import type { SlicedWork } from '../sliced-work.ts';
import type { LongBytes } from './long-bytes.ts';

// An image is a value as the writers of RDB and AOF files read it. Each data type has its own kind. A live image reads
// the value where it lies, so nothing else may run meanwhile. A frozen image can be read while commands go on.

/**
 * A large value as it was at one moment, which a snapshot writes in slices while commands go on changing it. It stands
 * in for the copy-on-write that Redis gets from `fork`.
 *
 * Freezing takes constant time and copies nothing. From then on, the live value tells the frozen image before it
 * changes a part, and the image keeps that part's old state. What it keeps is charged to `Store.copyOnWrite`.
 *
 * Invariants:
 * - A value has at most one frozen image at a time, and that image is read once.
 * - Whoever freezes a `StoredObject` also holds it with `Garbage.hold`, so that deleting its key does not free it.
 * - Blocks and pages can move whenever the reader pauses, so a `Bytes` is invalid after a pause. `LongBytes` stay valid.
 */
export interface FrozenImage {
  /** Frees what was kept, and lets the live value change at no extra cost. */
  release(): void;
}

/** A walk through an image, which yields wherever it may be paused. A walk that has finished already yields nothing. */
export type ImageWalk = Iterable<void>;

export const FINISHED_WALK: ImageWalk = [];

/** Gets one item of a table: a member, with the bytes and the number that its type attaches to it, if any. */
export type ItemVisitor = (member: Bytes, value: Bytes, number: number) => void;
export type LongItemVisitor = (member: LongBytes, value: LongBytes, number: number) => SlicedWork;

/** The image of a collection whose items are found by name, such as a set or a hash. */
export interface TableImage {
  readonly size: number;
  /** Calls one of the two visitors for each item, depending on its length. */
  walk(visit: ItemVisitor, visitLong: LongItemVisitor): ImageWalk;
}

export function liveTableImage(size: number, forEach: (visit: ItemVisitor) => void): TableImage {
  return {
    size,
    walk(visit: ItemVisitor): ImageWalk {
      forEach(visit);
      return FINISHED_WALK;
    },
  };
}

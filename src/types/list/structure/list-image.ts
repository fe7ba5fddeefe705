import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { LongBytes } from '../../../core/store/frozen/long-bytes.ts';
import type { ImageWalk } from '../../../core/store/frozen/value-image.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';

export interface ListImage {
  readonly nodeCount: number;
  /** Calls one of the two visitors for each node. A long element has a node to itself. */
  walk(visit: (elements: Bytes[]) => void, visitLong: (element: LongBytes) => SlicedWork): ImageWalk;
}

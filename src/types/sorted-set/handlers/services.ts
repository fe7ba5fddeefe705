import type { Blocking } from '../../../core/engine/execution/blocking.ts';

/** What the blocking commands of sorted sets may use. */
export interface SortedSetServices {
  readonly blocking: Blocking;
}

import type { Blocking } from '../../../core/engine/execution/blocking.ts';

/** What the blocking commands of lists may use. */
export interface ListServices {
  readonly blocking: Blocking;
}

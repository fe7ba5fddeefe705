import type { Blocking } from '../../../core/engine/execution/blocking.ts';

/** What the blocking commands of streams may use. */
export interface StreamServices {
  readonly blocking: Blocking;
}

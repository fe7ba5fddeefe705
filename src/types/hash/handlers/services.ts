import type { Statistics } from '../../../core/engine/diagnostics/statistics.ts';
import type { Time } from '../../../core/engine/time.ts';

/** What the commands of hashes may use. */
export interface HashServices {
  readonly statistics: Statistics;
  readonly time: Time;
}

import type { Timers } from '../../platform/timers.ts';
import type { Scheduler } from './scheduler.ts';

/** The platform's timers, and the scheduler that runs one server's background work on them. */
export interface ServerTimers extends Timers {
  readonly scheduler: Scheduler;
}

/** What `rdb-key-save-delay` or `key-load-delay` asks for each key. A setting of -n is a microsecond for n keys. */
export function keyDelayMs(setting: number): number {
  return (setting < 0 ? -1 / setting : setting) / 1000;
}

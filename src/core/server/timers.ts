import type { CancelTimer } from '../engine/time.ts';
import type { Scheduler } from './scheduler.ts';

/** Real time, which paces work on files even where the server's clock is a manual one. */
export interface ServerTimers {
  monotonicNow(): number;
  afterIo(callback: () => void): void;
  readonly scheduler: Scheduler;
  afterDelay(delayMs: number, callback: () => void): CancelTimer;
}

/** What `rdb-key-save-delay` or `key-load-delay` asks for each key. A setting of -n is a microsecond for n keys. */
export function keyDelayMs(setting: number): number {
  return (setting < 0 ? -1 / setting : setting) / 1000;
}

/** Stops the whole process. */
export function sleep(milliseconds: number): void {
  if (milliseconds > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

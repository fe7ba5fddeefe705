import type { CancelTimer, Clock } from '../../engine/time.ts';
import type { Timers } from '../../platform/timers.ts';

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const CHECK_EVERY_MS = 100;
const TOLERATED_DRIFT_MS = 2;

/** The machine's time. Unix time is worked out from the monotonic clock, so that a command needs one reading, not two. */
export class SystemClock implements Clock {
  private readonly timers: Timers;
  private origin: number;
  private nextCheck = 0;

  constructor(timers: Timers) {
    this.timers = timers;
    this.origin = timers.timeOrigin;
  }

  monotonic(): number {
    return this.timers.monotonicNow();
  }

  unixTimeAt(monotonic: number): number {
    if (monotonic >= this.nextCheck) this.followSystemTime();
    return this.origin + monotonic;
  }

  setTimer(delayMs: number, callback: () => void): CancelTimer {
    const due = this.monotonic() + delayMs;
    // A platform's timer has a longest delay, and may fire a little early.
    const wait = (): CancelTimer =>
      this.timers.afterDelay(Math.min(Math.max(Math.ceil(due - this.monotonic()), 1), LONGEST_TIMEOUT_MS), wake);
    const wake = (): void => {
      if (this.monotonic() >= due) callback();
      else cancel = wait();
    };
    let cancel = wait();
    return () => cancel();
  }

  /** The system's time can be set, and runs on while the machine sleeps. */
  private followSystemTime(): void {
    const before = this.monotonic();
    const origin = this.timers.unixNow() + 0.5 - before;
    const uncertainty = this.monotonic() - before;
    if (Math.abs(origin - this.origin) > TOLERATED_DRIFT_MS + uncertainty) this.origin = origin;
    this.nextCheck = before + CHECK_EVERY_MS;
  }
}

import type { CancelTimer, Clock } from '../../core/engine/time.ts';
import { monotonicNow } from '../node/real-time.ts';

interface Timer {
  /** In Unix time. */
  dueAt: number;
  readonly callback: () => void;
}

/** A clock whose Unix time and timers move only when told to. Durations are still measured in real time. */
export class ManualClock implements Clock {
  now: number;
  private readonly startedAt: number;
  /** The earliest first. Those due together are in the order they were set. */
  private readonly timers: Timer[] = [];

  constructor(startedAt: number) {
    this.startedAt = startedAt;
    this.now = startedAt;
  }

  get nextTimerAt(): number {
    return this.timers[0]?.dueAt ?? Number.POSITIVE_INFINITY;
  }

  monotonic(): number {
    return monotonicNow();
  }

  unixTimeAt(): number {
    return this.now;
  }

  setTimer(delayMs: number, callback: () => void): CancelTimer {
    const timer: Timer = { dueAt: this.now + delayMs, callback };
    this.timers.splice(this.timers.findLastIndex(({ dueAt }) => dueAt <= timer.dueAt) + 1, 0, timer);
    return () => {
      const index = this.timers.indexOf(timer);
      if (index >= 0) this.timers.splice(index, 1);
    };
  }

  fireDueTimers(): void {
    while (this.nextTimerAt <= this.now) this.timers.shift()?.callback();
  }

  /** Goes back to the start. Timers keep the time they have left. */
  rewind(): void {
    for (const timer of this.timers) timer.dueAt -= this.now - this.startedAt;
    this.now = this.startedAt;
  }
}

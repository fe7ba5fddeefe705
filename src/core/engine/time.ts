export type CancelTimer = () => void;

/** Where a server gets its time from. */
export interface Clock {
  /** Milliseconds, with fractions, that only go forward. Durations are measured in these. */
  monotonic(): number;
  /** The Unix time in milliseconds, with fractions, at a reading of `monotonic`. */
  unixTimeAt(monotonic: number): number;
  setTimer(delayMs: number, callback: () => void): CancelTimer;
}

/** The time as commands see it. It stands still between ticks, so no key expires in the middle of a command. */
export class Time {
  readonly clock: Clock;
  /** Unix time in whole milliseconds. */
  now = 0;
  /** The clock's monotonic reading at the last tick. */
  tickedAt = 0;
  /** While commands are replayed nothing expires, because each must find the keys that it found the first time. */
  isReplaying = false;

  constructor(clock: Clock) {
    this.clock = clock;
    this.tick();
  }

  /** The time by which keys and fields expire. */
  get expiryNow(): number {
    return this.isReplaying ? 0 : this.now;
  }

  get nowInMicroseconds(): number {
    return Math.floor(this.clock.unixTimeAt(this.tickedAt) * 1000);
  }

  /** Only a unit of work calls this when it begins, and a top-level command when it ends. */
  tick(monotonic: number = this.clock.monotonic()): void {
    this.tickedAt = monotonic;
    this.now = Math.floor(this.clock.unixTimeAt(monotonic));
  }
}

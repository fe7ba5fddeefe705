import type { ServerTimers } from '../../../core/server/background/timers.ts';

const FIRST_DELAY_MS = 1000;
const LONGEST_DELAY_MS = 5 * 60_000;
/** After this long without a failed sync, the delay starts again from `FIRST_DELAY_MS`. */
const FORGET_AFTER_MS = 2 * LONGEST_DELAY_MS;

/** Delays full syncs that are likely to fail again, because each one costs the primary a snapshot. */
export class SyncBackoff {
  private readonly timers: Pick<ServerTimers, 'monotonicNow'>;
  private delayMs = 0;
  private endsAt = Number.NEGATIVE_INFINITY;

  constructor(timers: Pick<ServerTimers, 'monotonicNow'>) {
    this.timers = timers;
  }

  get remainingMs(): number {
    return Math.max(this.endsAt - this.timers.monotonicNow(), 0);
  }

  /** Starts a delay that is twice as long as the last one. */
  extend(): void {
    const now = this.timers.monotonicNow();
    const isFirst = now - this.endsAt > FORGET_AFTER_MS;
    this.delayMs = isFirst ? FIRST_DELAY_MS : Math.min(this.delayMs * 2, LONGEST_DELAY_MS);
    this.endsAt = now + this.delayMs;
  }
}

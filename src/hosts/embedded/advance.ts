import type { ServerParts } from '../../core/server/parts.ts';
import type { ManualClock } from './manual-clock.ts';

/**
 * Moves the clock forward, and stops at each moment when something is due. There it expires keys and fields, fires
 * timers, and then serves the requests that those released. The event loop does not run in between, so the outcome is
 * the same every time.
 */
export function advanceTo(target: number, clock: ManualClock, { activeExpiry, connections }: ServerParts): void {
  do {
    clock.now = Math.max(clock.now, Math.min(clock.nextTimerAt, activeExpiry.nextExpiryAt, target));
    activeExpiry.expireThroughNow();
    clock.fireDueTimers();
    connections.catchUp();
  } while (clock.now < target);
}

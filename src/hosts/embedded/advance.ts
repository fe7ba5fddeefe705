import type { ServerParts } from '../../core/server/parts.ts';
import type { ManualClock } from './manual-clock.ts';

/**
 * Moves the clock, and stops at each moment when something is due. Keys and fields go first, then timers, then the
 * requests that waited behind those. The event loop does not turn meanwhile, so the outcome owes nothing to chance.
 */
export function advanceTo(target: number, clock: ManualClock, { activeExpiry, connections }: ServerParts): void {
  do {
    clock.now = Math.max(clock.now, Math.min(clock.nextTimerAt, activeExpiry.nextExpiryAt, target));
    activeExpiry.expireThroughNow();
    clock.fireDueTimers();
    connections.catchUp();
  } while (clock.now < target);
}

import type { Server } from '../server/server.ts';
import type { ManualClock } from './manual-clock.ts';

/**
 * Moves the clock, and stops at each moment when something is due. Keys and fields go first, then timers, then the
 * requests that waited behind those. The event loop does not turn meanwhile, so the outcome owes nothing to chance.
 */
export function advanceTo(target: number, clock: ManualClock, { engine, upkeep, connections }: Server): void {
  do {
    clock.now = Math.max(clock.now, Math.min(clock.nextTimerAt, upkeep.nextExpiryAt, target));
    upkeep.expireThroughNow();
    clock.fireDueTimers();
    connections.catchUp();
  } while (clock.now < target);
  engine.time.tick();
}

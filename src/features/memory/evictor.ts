import type { Settings } from '../../core/config/settings.ts';
import type { Engine } from '../../core/engine/engine.ts';
import type { MemoryLedger } from '../../core/memory/ledger.ts';
import { EvictionPolicy } from './eviction-policy.ts';

// Eviction runs in cycles: before each request (see `MemoryGate`) and from cron. A cycle works out how far memory use
// is over `maxmemory`, and removes the keys that `EvictionPolicy` picks until that much is freed.
//
// - A cycle never runs inside a command, because the command may be using a key. Each eviction is propagated by itself.
// - A cycle normally stops after the time that `maxmemory-eviction-tenacity` allows, and the next one continues. Writes
//   are accepted meanwhile, and are refused only when no key can be evicted.
// - Fast writers could outrun such short cycles. So a cycle runs past its time while the excess is larger than the
//   previous cycle left it, within the two bounds below.

const KEYS_PER_CLOCK_READING = 16;
/**
 * A cycle runs overtime only while the excess is above this fraction of `maxmemory`, and only until it has freed
 * `MOST_OVERTIME_BYTES`.
 */
const TOLERATED_EXCESS = 1 / 64;
const MOST_OVERTIME_BYTES = 4 * 2 ** 20;

/**
 * `within`: memory use is within the limit. `unfinished`: time ran out, and more can be evicted. `full`: over the
 * limit, and the policy allows no key to be evicted.
 */
export type EvictionResult = 'within' | 'unfinished' | 'full';

/** Removes keys until the memory in use is within `maxmemory`. */
export class Evictor {
  /** While this returns true, no key is evicted and no command is refused. */
  private readonly isSuspended: () => boolean;
  private readonly engine: Engine;
  private readonly settings: Readonly<Settings>;
  private readonly ledger: MemoryLedger;
  private readonly policy: EvictionPolicy;
  /** When memory use went over the limit, by the monotonic clock. */
  private exceededSince: number | undefined = undefined;
  /** How far over the limit the last cycle left the server. */
  private lastExcess = 0;

  constructor(engine: Engine, settings: Readonly<Settings>, ledger: MemoryLedger, isSuspended: () => boolean) {
    this.isSuspended = isSuspended;
    this.engine = engine;
    this.settings = settings;
    this.ledger = ledger;
    this.policy = new EvictionPolicy(settings, engine.access);
  }

  /** How long memory use has been over the limit, or 0 if it is within the limit. */
  get exceededMs(): number {
    return this.exceededSince === undefined ? 0 : this.engine.time.clock.monotonic() - this.exceededSince;
  }

  hasRoomFor(bytes: number): boolean {
    const { maxmemory } = this.settings;
    return maxmemory === 0 || this.ledger.countedBytes + bytes <= maxmemory;
  }

  /** Call this when `maxmemory` or `maxmemory-policy` has changed. */
  settingsChanged(): void {
    this.policy.clearPool();
    // An excess caused by lowering the limit does not come from writes, so cycles do not run overtime for it.
    this.lastExcess = Number.POSITIVE_INFINITY;
  }

  /** Evicts for as long as `maxmemory-eviction-tenacity` allows. Do not call this inside a command. */
  runCycle(): EvictionResult {
    const { maxmemory } = this.settings;
    const excess = maxmemory === 0 ? 0 : this.ledger.countedBytes - maxmemory;
    const result = excess <= 0 || this.isSuspended() ? 'within' : this.evictTimed(excess);
    if (result !== 'within') {
      this.exceededSince ??= this.engine.time.clock.monotonic();
      return result;
    }
    this.engine.statistics.evictionExceededMs += this.exceededMs;
    this.exceededSince = undefined;
    this.lastExcess = 0;
    return result;
  }

  private evictTimed(excess: number): EvictionResult {
    const { time, diagnostics } = this.engine;
    const startedAt = time.clock.monotonic();
    const result = this.evict(excess);
    diagnostics.latency.note('eviction-cycle', time.clock.monotonic() - startedAt);
    return result;
  }

  /**
   * The goal is measured in `lastingBytes`, which leaves out the short-lived memory of the messages that eviction
   * itself sends.
   */
  private evict(excess: number): EvictionResult {
    const { engine, settings, ledger } = this;
    const { store, time, effects } = engine;
    const databases = engine.databases.inUse;
    const goal = ledger.lastingBytes - excess;
    const deadline = time.clock.monotonic() + cycleMs(settings['maxmemory-eviction-tenacity']);
    const tolerated = Math.max(this.lastExcess, settings.maxmemory * TOLERATED_EXCESS, excess - MOST_OVERTIME_BYTES);
    let result: EvictionResult = 'within';
    for (let count = 0; ledger.lastingBytes > goal && result === 'within'; ) {
      const key = this.policy.next(databases);
      if (key === undefined) return 'full';
      key.db.evict(key.entry);
      effects.commit();
      const left = ledger.lastingBytes - goal;
      const mayStop = ++count % KEYS_PER_CLOCK_READING === 0 && left > 0 && left <= tolerated;
      if (mayStop && time.clock.monotonic() > deadline) result = 'unfinished';
    }
    this.lastExcess = ledger.lastingBytes - goal;
    store.reclaim();
    // Don't count the time spent evicting as part of the next command's duration.
    engine.unit.restartClock();
    return result;
  }
}

/** Redis's scale: 50 microseconds a step up to 10, then 15% more with each, and no limit at 100. */
function cycleMs(tenacity: number): number {
  if (tenacity === 100) return Number.POSITIVE_INFINITY;
  return 0.05 * Math.min(tenacity, 10) * 1.15 ** Math.max(tenacity - 10, 0);
}

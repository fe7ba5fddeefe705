import type { Settings } from '../../core/config/settings.ts';
import type { Engine } from '../../core/engine/engine.ts';
import type { Ledger } from '../../core/memory/ledger.ts';
import { Victims } from './victims.ts';

const KEYS_PER_CLOCK_READING = 16;
/** Further over the limit than this part of it, a cycle outlasts its time to make up for the latest writes. */
const TOLERATED_EXCESS = 1 / 64;
const MOST_OVERTIME_BYTES = 4 * 2 ** 20;

/** `unfinished`: time ran out, and more can be evicted. `full`: over the limit, with nothing that may be evicted. */
export type Outcome = 'within' | 'unfinished' | 'full';

/** Removes keys until the memory in use is within `maxmemory`. */
export class Evictor {
  /** While it says so, no key is evicted and no command refused. */
  private readonly isSuspended: () => boolean;
  private readonly engine: Engine;
  private readonly settings: Readonly<Settings>;
  private readonly ledger: Ledger;
  private readonly victims: Victims;
  /** The monotonic time since which the limit has been exceeded. */
  private exceededSince: number | undefined = undefined;
  /** How far over the limit the last cycle left the server. */
  private lastExcess = 0;

  constructor(engine: Engine, settings: Readonly<Settings>, ledger: Ledger, isSuspended: () => boolean) {
    this.isSuspended = isSuspended;
    this.engine = engine;
    this.settings = settings;
    this.ledger = ledger;
    this.victims = new Victims(settings, engine.access);
  }

  /** For how long the limit has now been exceeded. */
  get exceededMs(): number {
    return this.exceededSince === undefined ? 0 : this.engine.time.clock.monotonic() - this.exceededSince;
  }

  hasRoomFor(bytes: number): boolean {
    const { maxmemory } = this.settings;
    return maxmemory === 0 || this.ledger.countedBytes + bytes <= maxmemory;
  }

  /** Call it when the limit or the policy has changed. */
  reconsider(): void {
    this.victims.forget();
    // What a lower limit asks for was not written by anyone, so no cycle works overtime for it.
    this.lastExcess = Number.POSITIVE_INFINITY;
  }

  /** Evicts for as long as `maxmemory-eviction-tenacity` allows. Not for use inside a command. */
  runCycle(): Outcome {
    const { maxmemory } = this.settings;
    const excess = maxmemory === 0 ? 0 : this.ledger.countedBytes - maxmemory;
    const outcome = excess <= 0 || this.isSuspended() ? 'within' : this.evictTimed(excess);
    if (outcome !== 'within') {
      this.exceededSince ??= this.engine.time.clock.monotonic();
      return outcome;
    }
    this.engine.statistics.evictionExceededMs += this.exceededMs;
    this.exceededSince = undefined;
    this.lastExcess = 0;
    return outcome;
  }

  private evictTimed(excess: number): Outcome {
    const { time, diagnostics } = this.engine;
    const startedAt = time.clock.monotonic();
    const outcome = this.evict(excess);
    diagnostics.latency.note('eviction-cycle', time.clock.monotonic() - startedAt);
    return outcome;
  }

  /** The messages that evicting sends take memory too, but not for long, so they do not move the goal. */
  private evict(excess: number): Outcome {
    const { engine, settings, ledger } = this;
    const { store, time, effects } = engine;
    const databases = engine.databases.inUse;
    const goal = ledger.lastingBytes - excess;
    const deadline = time.clock.monotonic() + cycleMs(settings['maxmemory-eviction-tenacity']);
    const tolerated = Math.max(this.lastExcess, settings.maxmemory * TOLERATED_EXCESS, excess - MOST_OVERTIME_BYTES);
    let outcome: Outcome = 'within';
    for (let count = 0; ledger.lastingBytes > goal && outcome === 'within'; ) {
      const victim = this.victims.next(databases);
      if (victim === undefined) return 'full';
      victim.db.evict(victim.entry);
      effects.commit();
      const left = ledger.lastingBytes - goal;
      const mayStop = ++count % KEYS_PER_CLOCK_READING === 0 && left > 0 && left <= tolerated;
      if (mayStop && time.clock.monotonic() > deadline) outcome = 'unfinished';
    }
    this.lastExcess = ledger.lastingBytes - goal;
    store.reclaim();
    // The time was not the next command's.
    engine.unit.restartClock();
    return outcome;
  }
}

/** Redis's scale: 50 microseconds a step up to 10, then 15% more with each, and no limit at 100. */
function cycleMs(tenacity: number): number {
  if (tenacity === 100) return Number.POSITIVE_INFINITY;
  return 0.05 * Math.min(tenacity, 10) * 1.15 ** Math.max(tenacity - 10, 0);
}

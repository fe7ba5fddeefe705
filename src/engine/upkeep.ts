import type { Database } from './database.ts';
import type { Engine } from './engine.ts';

/** The longest that upkeep holds clients up. */
const SLICE_MS = 2;
/** How much work goes between two looks at the clock. */
const EXPIRIES_PER_STEP = 32;
const SLOTS_PER_STEP = 4096;

/** The work on the keyspace that no command asks for: removing expired keys and fields, and finishing resizes. */
export class Upkeep {
  /** DEBUG SET-ACTIVE-EXPIRE turns this off, to test lazy expiry. */
  expiresActively = true;
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** Returns whether work is left, in which case the next slice should follow soon. */
  runSlice(): boolean {
    const { time, databases, statistics } = this.engine;
    time.tick();
    const startedAt = time.tickedAt;
    const deadline = startedAt + SLICE_MS;
    // Databases take turns, so that a backlog in one does not starve the others.
    let busy = databases.inUse;
    do busy = busy.filter((db) => this.step(db));
    while (busy.length > 0 && time.clock.monotonic() < deadline);
    if (busy.some((db) => db.keyspace.expiries.earliestTime < time.now)) statistics.expiryTimeCapReached++;
    const milliseconds = time.clock.monotonic() - startedAt;
    statistics.upkeepMilliseconds += milliseconds;
    this.engine.diagnostics.latency.note('expire-cycle', milliseconds);
    return busy.length > 0;
  }

  /** Returns whether the database may have more to do. */
  private step(db: Database): boolean {
    const { table } = db.keyspace;
    table.continueResize(SLOTS_PER_STEP);
    table.shrinkIfSparse();
    let expired = 0;
    while (this.expiresActively && expired < EXPIRIES_PER_STEP) {
      const removed = db.expireNext();
      if (removed === 0) break;
      expired += removed;
      this.engine.settle();
    }
    return expired >= EXPIRIES_PER_STEP || table.isResizing;
  }
}

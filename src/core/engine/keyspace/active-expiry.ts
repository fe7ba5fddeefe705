import type { Engine } from '../engine.ts';
import type { Database } from './database.ts';

/** How much work is done between two readings of the clock. */
const EXPIRIES_PER_STEP = 32;
const SLOTS_PER_STEP = 4096;

/** The work on the keyspace that no command asks for: removing expired keys and fields, and finishing resizes. */
export class ActiveExpiry {
  /** DEBUG SET-ACTIVE-EXPIRE turns this off, to test lazy expiry. */
  expiresActively = true;
  /**
   * Random picks depend on how far a resize has come. With this off, only writes advance a resize, so the picks are
   * reproducible.
   */
  finishesResizes = true;
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** The Unix time at which the next key or field is due. */
  get nextExpiryAt(): number {
    return this.engine.databases.inUse.reduce((least, db) => Math.min(least, this.dueAt(db)), Number.POSITIVE_INFINITY);
  }

  /** Whether a hash has an expired field that this server may remove. */
  get hasDueFields(): boolean {
    const { time, databases, effects } = this.engine;
    const isDue = ({ keyspace }: Database): boolean => keyspace.fieldExpiries.earliestTime < time.now;
    return this.expiresActively && effects.allowsRemovals && databases.inUse.some(isDue);
  }

  /**
   * Removes everything that has expired, and also what expires in the current millisecond. Such a key normally lives
   * until the millisecond is over, and on a manual clock that may never happen.
   */
  expireThroughNow(): void {
    const { time, databases, unit } = this.engine;
    unit.run(() => {
      for (const db of databases.inUse) {
        while (this.dueAt(db) <= time.now) {
          time.now++;
          db.expireNext();
          unit.restartClock();
          unit.next();
        }
      }
    });
  }

  /** Returns whether work is left, in which case the next slice should follow soon. Call it inside `unit.run`. */
  runSlice(budgetMs: number): boolean {
    const { time, databases, statistics } = this.engine;
    const startedAt = time.tickedAt;
    const deadline = startedAt + budgetMs;
    // Databases take turns, so that a backlog in one does not starve the others.
    let busy = databases.inUse;
    do busy = busy.filter((db) => this.step(db));
    while (busy.length > 0 && time.clock.monotonic() < deadline);
    if (busy.some((db) => db.keyspace.expiries.earliestTime < time.now)) statistics.expiryTimeCapReached++;
    const milliseconds = time.clock.monotonic() - startedAt;
    statistics.activeExpiryMilliseconds += milliseconds;
    this.engine.diagnostics.latency.note('expire-cycle', milliseconds);
    return busy.length > 0;
  }

  private dueAt({ keyspace }: Database): number {
    if (!this.expiresActively) return Number.POSITIVE_INFINITY;
    return Math.min(keyspace.expiries.earliestTime, keyspace.fieldExpiries.earliestTime);
  }

  /** Returns whether the database may have more to do. */
  private step(db: Database): boolean {
    const { table } = db.keyspace;
    if (this.finishesResizes) {
      table.continueResize(SLOTS_PER_STEP);
      table.shrinkIfSparse();
    }
    const isClearing = db.keyspace.clearAbandonedMarks();
    let expired = 0;
    while (this.expiresActively && expired < EXPIRIES_PER_STEP) {
      const removed = db.expireNext();
      if (removed === 0) break;
      expired += removed;
      this.engine.unit.next();
    }
    return isClearing || expired >= EXPIRIES_PER_STEP || (this.finishesResizes && table.isResizing);
  }
}

import { Hook } from '../../events/hook.ts';
import type { Store } from '../../store/store.ts';
import type { Effects } from '../keyspace/effects.ts';
import type { CancelTimer, Time } from '../time.ts';

export interface UnitParts {
  readonly time: Time;
  readonly effects: Effects;
  readonly store: Store;
  isInCommand(): boolean;
  /** Serves the clients that are blocked or held, and can now go on. */
  wakeClients(): void;
}

/**
 * The one way into the data, for requests, timers and background work alike.
 *
 * A unit is work that others see whole or not at all: a command, a transaction, a script, or the expiry of a key.
 * It begins by freezing the time. When it ends, its writes go to the AOF and the replicas, the memory that it has
 * released becomes reusable, and the clients that waited for it are served. So no view of the store outlives a unit.
 *
 * Work that starts inside a command, as other clients' requests do while a script is busy, joins that command's unit.
 */
export class UnitOfWork {
  /** For work that must not run in the middle of a command. What it writes still belongs to the unit that is ending. */
  readonly ending: Hook = new Hook();
  private readonly parts: UnitParts;

  constructor(parts: UnitParts) {
    this.parts = parts;
  }

  run<Result>(work: () => Result): Result {
    this.restartClock();
    try {
      return work();
    } finally {
      this.next();
    }
  }

  /** Runs the work as a unit after a delay on the server's clock. */
  runAfter(delayMs: number, work: () => void): CancelTimer {
    return this.parts.time.clock.setTimer(delayMs, () => this.run(work));
  }

  /** For code that we did not call, such as a module's after an `await`. Its unit lasts until it next yields. */
  runUntilYield(onEnd: () => void): void {
    this.restartClock();
    void Promise.resolve().then(() => {
      onEnd();
      this.next();
    });
  }

  /** Inside `run`, for work that is a series of units: ends this one, and begins the next without reading the clock. */
  next(): void {
    if (this.parts.isInCommand()) return;
    this.commit();
    this.parts.wakeClients();
  }

  /** Like `next`, but wakes nobody. It is for the code that is waking clients, between one and the next. */
  commit(): void {
    const { ending, parts } = this;
    if (ending.isUsed) ending.emit();
    parts.effects.commit();
    parts.store.reclaim();
  }

  /** Inside `run`, between commands: takes the present time, after work that may have been slow. */
  restartClock(): void {
    if (!this.parts.isInCommand()) this.parts.time.tick();
  }
}

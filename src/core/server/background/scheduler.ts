import type { Timers } from '../../platform/timers.ts';

/** Does background work for about so long. If more remains, it asks for another slice. */
export type Slice = (budgetMs: number) => void;

type EventLoop = Pick<Timers, 'afterIo' | 'monotonicNow'>;

/** The shortest slice. A client that comes to an otherwise idle server may have to wait this long. */
const LEAST_BUDGET_MS = 0.25;
/** Up to this limit, background work gets as much time as the clients took in the turn. */
const EQUAL_BUDGET_MS = 10;
/** Beyond it, background work gets this share of the clients' time, so that it adds little to a long wait. */
const LEAST_SHARE = 1 / 4;
const MOST_BUDGET_MS = 100;

/**
 * Shares the one thread between clients and background work. Background work runs once per turn of the event loop, and
 * its budget grows with the time that clients took in that turn. With a fixed budget it would starve when turns are
 * long.
 */
export class Scheduler {
  /** The budget of the slice that is running, or that ran last. */
  budgetMs: number = LEAST_BUDGET_MS;
  private readonly loop: EventLoop;
  private waiting: Slice[] = [];
  private isTurnDue = false;

  constructor(loop: EventLoop) {
    this.loop = loop;
  }

  request(slice: Slice): void {
    this.waiting.push(slice);
    if (!this.isTurnDue) this.awaitTurn();
  }

  /** The event loop does not sleep while a callback is pending, so all the time until then is spent on clients. */
  private awaitTurn(): void {
    const since = this.loop.monotonicNow();
    this.isTurnDue = true;
    this.loop.afterIo(() => this.runTurn(this.loop.monotonicNow() - since));
  }

  private runTurn(foregroundMs: number): void {
    const slices = this.waiting;
    const deadline = this.loop.monotonicNow() + budgetAfter(foregroundMs);
    this.waiting = [];
    try {
      for (let slice = slices.shift(); slice !== undefined; slice = slices.shift()) {
        // Time that one slice leaves unused goes to the next.
        this.budgetMs = Math.max((deadline - this.loop.monotonicNow()) / (slices.length + 1), LEAST_BUDGET_MS);
        slice(this.budgetMs);
      }
    } finally {
      this.waiting.unshift(...slices);
      this.isTurnDue = false;
      if (this.waiting.length > 0) this.awaitTurn();
    }
  }
}

function budgetAfter(foregroundMs: number): number {
  return Math.min(foregroundMs, Math.max(EQUAL_BUDGET_MS, foregroundMs * LEAST_SHARE), MOST_BUDGET_MS);
}

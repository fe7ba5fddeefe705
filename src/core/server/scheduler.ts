import type { Timers } from '../platform/timers.ts';

/** Does background work for about so long. If more remains, it asks for another slice. */
export type Slice = (budgetMs: number) => void;

type EventLoop = Pick<Timers, 'afterIo' | 'monotonicNow'>;

/** What a client that comes to an idle server may have to wait. */
const LEAST_BUDGET_MS = 0.25;
/** Up to here, background work gets as long as clients took. */
const EQUAL_BUDGET_MS = 10;
/** After that it gets this share, so that it adds little to a wait that is long already. */
const LEAST_SHARE = 1 / 4;
const MOST_BUDGET_MS = 100;

/**
 * Shares the one thread between clients and background work. It runs once per turn of the event loop, for a time that
 * follows the time clients took in that turn. A fixed slice would starve when turns are long.
 */
export class Scheduler {
  /** Of the slice that is running, or ran last. */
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

  /** The loop does not sleep until then, so all the time that passes is work. */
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
        // What one leaves unused goes to the next.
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

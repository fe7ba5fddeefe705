import type { Log } from '../config/log-level.ts';
import type { Settings } from '../config/settings.ts';
import type { Scheduler } from '../engine/scheduler.ts';
import type { CancelTimer } from '../engine/time.ts';
import { stackOf } from '../text/thrown.ts';
import { afterDelay } from './real-time.ts';

/** Does a slice of background work, and returns true if more is waiting. */
export type Chore = (budgetMs: number) => boolean | undefined;

const BEAT_BUDGET_MS = 2;

/** Runs the server's chores `hz` times a second, and again at once, after pending I/O, while one has work left. */
export class Heartbeat {
  /** DEBUG PAUSE-CRON sets it. */
  isPaused = false;
  private readonly chores: Chore[] = [];
  private readonly settings: Readonly<Settings>;
  private readonly log: Log;
  private cancelBeat: CancelTimer | undefined = undefined;
  private readonly scheduler: Scheduler;
  /** Those that wait for a slice. A beat leaves them alone. */
  private readonly unfinished = new Set<Chore>();

  constructor(settings: Readonly<Settings>, log: Log, scheduler: Scheduler) {
    this.scheduler = scheduler;
    this.settings = settings;
    this.log = log;
  }

  add(chore: Chore): void {
    this.chores.push(chore);
  }

  start(): void {
    this.cancelBeat = afterDelay(1000 / this.settings.hz, () => {
      this.start();
      for (const chore of this.chores) if (!this.unfinished.has(chore)) this.run(chore, BEAT_BUDGET_MS);
    });
  }

  stop(): void {
    this.cancelBeat?.();
    this.unfinished.clear();
  }

  private run(chore: Chore, budgetMs: number): void {
    if (this.isPaused || !this.attempt(chore, budgetMs)) return;
    this.unfinished.add(chore);
    this.scheduler.request((nextBudgetMs) => {
      if (this.unfinished.delete(chore)) this.run(chore, nextBudgetMs);
    });
  }

  private attempt(chore: Chore, budgetMs: number): boolean | undefined {
    try {
      return chore(budgetMs);
    } catch (thrown) {
      this.log('warning', `Internal error in background work: ${stackOf(thrown)}`);
      return false;
    }
  }
}

import type { Log } from '../../config/log-level.ts';
import type { Settings } from '../../config/settings.ts';
import type { UnitOfWork } from '../../engine/execution/unit-of-work.ts';
import type { CancelTimer } from '../../engine/time.ts';
import { stackOf } from '../../text/thrown.ts';
import type { ServerTimers } from './timers.ts';

/** Does a slice of background work, and returns true if more is waiting. */
export type CronJob = (budgetMs: number) => boolean | undefined;

const TICK_BUDGET_MS = 2;

/** Runs the server's jobs `hz` times a second, and again at once, after pending I/O, while one has work left. */
export class Cron {
  /** DEBUG PAUSE-CRON sets it. */
  isPaused = false;
  private readonly jobs: CronJob[] = [];
  private readonly settings: Readonly<Settings>;
  private readonly log: Log;
  private cancelTick: CancelTimer | undefined = undefined;
  private readonly timers: ServerTimers;
  private readonly unit: UnitOfWork;
  /** The jobs that are waiting for the scheduler. A tick skips them. */
  private readonly unfinished = new Set<CronJob>();

  constructor(settings: Readonly<Settings>, log: Log, timers: ServerTimers, unit: UnitOfWork) {
    this.unit = unit;
    this.timers = timers;
    this.settings = settings;
    this.log = log;
  }

  add(job: CronJob): void {
    this.jobs.push(job);
  }

  start(): void {
    this.cancelTick = this.timers.afterDelay(1000 / this.settings.hz, () => {
      this.start();
      for (const job of this.jobs) if (!this.unfinished.has(job)) this.run(job, TICK_BUDGET_MS);
    });
  }

  stop(): void {
    this.cancelTick?.();
    this.unfinished.clear();
  }

  private run(job: CronJob, budgetMs: number): void {
    if (this.isPaused || !this.attempt(job, budgetMs)) return;
    this.unfinished.add(job);
    this.timers.scheduler.request((nextBudgetMs) => {
      if (this.unfinished.delete(job)) this.run(job, nextBudgetMs);
    });
  }

  private attempt(job: CronJob, budgetMs: number): boolean | undefined {
    try {
      return this.unit.run(() => job(budgetMs));
    } catch (thrown) {
      this.log('warning', `Internal error in background work: ${stackOf(thrown)}`);
      return false;
    }
  }
}

import type { Log } from '../config/log-level.ts';
import type { Settings } from '../config/settings.ts';
import type { CancelTimer } from '../engine/time.ts';
import { stackOf } from '../text/thrown.ts';
import { afterDelay } from './real-time.ts';

/** Does a slice of background work, and returns true if more is waiting. */
export type Chore = () => boolean | undefined;

/** Runs the server's chores `hz` times a second, and again at once, after pending I/O, while one has work left. */
export class Heartbeat {
  /** DEBUG PAUSE-CRON sets it. */
  isPaused = false;
  private readonly chores: Chore[] = [];
  private readonly settings: Readonly<Settings>;
  private readonly log: Log;
  private cancelBeat: CancelTimer | undefined = undefined;
  private cancelFollowUp: CancelTimer | undefined = undefined;

  constructor(settings: Readonly<Settings>, log: Log) {
    this.settings = settings;
    this.log = log;
  }

  add(chore: Chore): void {
    this.chores.push(chore);
  }

  start(): void {
    this.cancelBeat = afterDelay(1000 / this.settings.hz, () => {
      this.start();
      this.run(this.chores);
    });
  }

  stop(): void {
    this.cancelBeat?.();
    this.cancelFollowUp?.();
  }

  private run(chores: readonly Chore[]): void {
    if (this.isPaused) return;
    const unfinished = chores.filter((chore) => this.attempt(chore));
    this.cancelFollowUp?.();
    if (unfinished.length > 0) this.cancelFollowUp = afterDelay(1, () => this.run(unfinished));
  }

  private attempt(chore: Chore): boolean | undefined {
    try {
      return chore();
    } catch (thrown) {
      this.log('warning', `Internal error in background work: ${stackOf(thrown)}`);
      return false;
    }
  }
}

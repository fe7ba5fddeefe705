import type { Log } from '../config/log-level.ts';
import type { Persistence, ShutdownOptions } from '../persistence/persistence.ts';

/** Stops a server, but only once its data is safe. */
export class Shutdown {
  /** Makes the attempts that were scheduled. The executable lets a signal interrupt them. */
  runScheduled: (attempt: () => void) => void = (attempt) => attempt();
  private readonly persistence: Persistence;
  private readonly log: Log;
  private readonly halt: () => void;
  private scheduled: ShutdownOptions | undefined = undefined;
  private hasHalted = false;

  /** `halt` lets no further command run. */
  constructor(persistence: Persistence, log: Log, halt: () => void) {
    this.persistence = persistence;
    this.log = log;
    this.halt = halt;
  }

  get isScheduled(): boolean {
    return this.scheduled !== undefined;
  }

  /** Returns whether the server stops. If not, it goes on serving. */
  attempt(options: ShutdownOptions): boolean {
    this.scheduled = undefined;
    if (this.hasHalted) return true;
    if (!this.persistence.prepareToStop(options)) {
      this.log('warning', 'Errors trying to shut down the server. Check the logs for more information.');
      return false;
    }
    this.hasHalted = true;
    this.persistence.stop();
    this.halt();
    return true;
  }

  /** For a signal. The next heartbeat makes the attempt; a server that is loading has none, and nothing to save. */
  schedule(options: ShutdownOptions): void {
    if (this.persistence.loading.isActive) this.attempt(options);
    else this.scheduled = options;
  }

  /** Returns whether one was scheduled. */
  abort(): boolean {
    const { isScheduled } = this;
    this.scheduled = undefined;
    if (isScheduled) this.log('notice', 'Shutdown manually aborted.');
    return isScheduled;
  }

  tick(): undefined {
    const { scheduled } = this;
    if (scheduled !== undefined) this.runScheduled(() => this.attempt(scheduled));
  }
}

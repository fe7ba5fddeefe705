import type { Persistence, ShutdownOptions } from '../persistence/persistence.ts';
import type { Farewell } from '../replication/primary/farewell.ts';

export interface ShutdownRequest extends ShutdownOptions {
  /** Do not wait for replicas. */
  readonly isNow?: boolean;
}

/** Stops a server, but only once its data is safe. */
export class Shutdown {
  /** Makes the attempts that were scheduled. The executable lets a signal interrupt them. */
  runScheduled: (attempt: () => void) => void = (attempt) => attempt();
  /** Whether it has stopped because it could not go on. */
  hasPanicked = false;
  hasHalted = false;
  private readonly persistence: Persistence;
  private readonly farewell: Farewell;
  private readonly halt: () => void;
  private scheduled: ShutdownRequest | undefined = undefined;
  /** Those who have asked for the shutdown that waits for replicas. */
  private waiters: ((hasStopped: boolean) => void)[] | undefined = undefined;

  /** `halt` lets no further command run. */
  constructor(persistence: Persistence, farewell: Farewell, halt: () => void) {
    this.persistence = persistence;
    this.farewell = farewell;
    this.halt = halt;
  }

  /** Returns whether the server stops, or undefined if replicas have to catch up first. Only then is `onEnd` called. */
  request(request: ShutdownRequest, onEnd: (hasStopped: boolean) => void = () => undefined): boolean | undefined {
    this.scheduled = undefined;
    if (request.isNow || this.hasHalted || this.persistence.loading.isActive) return this.attempt(request);
    if (this.waiters === undefined && !this.farewell.begin(() => this.finish(request))) return this.attempt(request);
    this.waiters = [...(this.waiters ?? []), onEnd];
    return undefined;
  }

  /** Waits for nobody. Returns whether the server stops. If not, it goes on serving. */
  attempt(options: ShutdownOptions): boolean {
    this.scheduled = undefined;
    if (this.hasHalted) return true;
    this.farewell.logOutcome();
    this.hasHalted = this.persistence.prepareToStop(options);
    if (this.hasHalted) {
      this.persistence.stop();
      this.halt();
    } else {
      this.persistence.parts.log(
        'warning',
        'Errors trying to shut down, so the server goes on. The lines above name them.',
      );
    }
    this.endWait();
    return this.hasHalted;
  }

  panic(cause: string): void {
    this.persistence.parts.log('warning', `${cause}. Stopping without saving.`);
    this.hasPanicked = true;
    this.attempt({ saves: false, isForced: true });
  }

  /** For a signal. The next heartbeat makes the attempt; a server that is loading has none, and nothing to save. */
  schedule(request: ShutdownRequest): void {
    if (this.persistence.loading.isActive) this.attempt(request);
    else this.scheduled = request;
  }

  /** Returns whether one was scheduled or waiting. */
  abort(): boolean {
    if (this.scheduled === undefined && this.waiters === undefined) return false;
    this.scheduled = undefined;
    this.persistence.parts.log('notice', 'Shutdown manually aborted.');
    this.endWait();
    return true;
  }

  tick(): undefined {
    const { scheduled } = this;
    if (scheduled !== undefined) this.runScheduled(() => this.request(scheduled));
  }

  private finish(options: ShutdownOptions): void {
    this.runScheduled(() => this.attempt(options));
    if (!this.hasHalted) this.persistence.parts.engine.settle();
  }

  /** The writes that were held must not run after the last save. */
  private endWait(): void {
    const { waiters = [], hasHalted } = this;
    this.waiters = undefined;
    if (hasHalted) this.farewell.stopLooking();
    else this.farewell.end();
    for (const onEnd of waiters) onEnd(hasHalted);
  }
}

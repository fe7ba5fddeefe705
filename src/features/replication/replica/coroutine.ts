import type { ReplicationParts } from '../parts.ts';
import type { CoroutineSteps } from './primary-connection.ts';

/** Drives steps that wait. Unlike an async function it can be cancelled at once, with all its cleaning up done. */
export class Coroutine {
  private readonly parts: ReplicationParts;
  private readonly steps: CoroutineSteps;
  private readonly onFailure: (error: unknown) => void;
  private state: 'waiting' | 'yielding' | 'running' = 'waiting';
  private isCancelled = false;

  /** The steps begin at the first `wake`. */
  constructor(parts: ReplicationParts, steps: CoroutineSteps, onFailure: (error: unknown) => void) {
    this.parts = parts;
    this.steps = steps;
    this.onFailure = onFailure;
  }

  /** Whether it has something to do without any further event. */
  get isWorking(): boolean {
    return this.state !== 'waiting';
  }

  /** Not for use inside a command. */
  wake(): void {
    if (this.state === 'waiting') this.proceed();
  }

  cancel(): void {
    this.isCancelled = true;
    if (this.state !== 'running') this.steps.return();
  }

  private proceed(): void {
    if (!this.isCancelled) this.parts.engine.unit.run(() => this.step());
  }

  private step(): void {
    const { timers } = this.parts;
    this.state = 'running';
    try {
      const { value } = this.steps.next();
      this.state = value === 'turn' ? 'yielding' : 'waiting';
      if (this.isCancelled) this.steps.return();
      else if (value === 'turn') timers.scheduler.request(() => this.proceed());
    } catch (error) {
      this.state = 'waiting';
      if (!this.isCancelled) this.onFailure(error);
    }
  }
}

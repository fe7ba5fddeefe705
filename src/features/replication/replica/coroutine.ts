import type { ReplicationParts } from '../parts.ts';
import type { CoroutineSteps } from './primary-connection.ts';

/**
 * Runs a generator that waits for I/O. Unlike an async function, it can be cancelled synchronously, and its `finally`
 * blocks have run when `cancel` returns. If it cancels itself, they run at its next `yield`.
 */
export class Coroutine {
  private readonly parts: ReplicationParts;
  private readonly steps: CoroutineSteps;
  private readonly onFailure: (error: unknown) => void;
  private state: 'waiting' | 'yielding' | 'running' = 'waiting';
  private isCancelled = false;

  /** The generator starts at the first `wake`. */
  constructor(parts: ReplicationParts, steps: CoroutineSteps, onFailure: (error: unknown) => void) {
    this.parts = parts;
    this.steps = steps;
    this.onFailure = onFailure;
  }

  /** Whether the generator has work to do without waiting for an event. */
  get isWorking(): boolean {
    return this.state !== 'waiting';
  }

  /** Resumes the generator if it waits for an event. Do not call it inside a command. */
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

import type { ShutdownDelay } from '../../../core/server/shutdown.ts';
import type { ReplicationHistory } from '../history.ts';
import type { ReplicationParts } from '../parts.ts';
import type { Replica } from './replica.ts';
import type { Replicas } from './replicas.ts';

const POLL_MS = 10;

/** Lets the replicas catch up before a shutdown, for as long as `shutdown-timeout` allows. */
export class ShutdownWait implements ShutdownDelay {
  private readonly parts: ReplicationParts;
  private readonly history: ReplicationHistory;
  private readonly replicas: Replicas;
  private waiting: { readonly deadline: number; readonly releaseWrites: () => void } | undefined = undefined;
  private cancelTimer: (() => void) | undefined = undefined;

  constructor(parts: ReplicationParts, history: ReplicationHistory, replicas: Replicas) {
    this.parts = parts;
    this.history = history;
    this.replicas = replicas;
  }

  /** Undefined unless a shutdown is waiting. */
  get millisecondsLeft(): number | undefined {
    return this.waiting && Math.max(Math.ceil(this.waiting.deadline - this.parts.timers.monotonicNow()), 0);
  }

  private get laggingReplicas(): Replica[] {
    const { offset } = this.history;
    return [...this.replicas.all].filter(
      ({ usesOldSync, sentOffset, appliedOffset }) => ((usesOldSync ? sentOffset : appliedOffset) ?? 0) !== offset,
    );
  }

  /** Returns undefined if no replica lags. Otherwise it pauses writes until `end`, and calls `onDone` once. */
  begin(onDone: () => void): ShutdownDelay | undefined {
    const { settings, timers, pause, log } = this.parts;
    if (settings['shutdown-timeout'] === 0 || this.laggingReplicas.length === 0) return undefined;
    const deadline = timers.monotonicNow() + settings['shutdown-timeout'] * 1000;
    const poll = (): void => {
      if (this.laggingReplicas.length === 0 || timers.monotonicNow() >= deadline) onDone();
      else this.cancelTimer = timers.afterDelay(POLL_MS, poll);
    };
    log('notice', 'The shutdown waits for replicas to catch up');
    if (!pause.isActive) this.replicas.askForAcknowledgements();
    this.waiting = { deadline, releaseWrites: pause.holdWrites() };
    this.cancelTimer = timers.afterDelay(1, poll);
    return this;
  }

  end(hasHalted: boolean): void {
    this.cancelTimer?.();
    if (hasHalted) return;
    this.waiting?.releaseWrites();
    this.waiting = undefined;
  }

  logOutcome(): void {
    const { laggingReplicas, history, replicas } = this;
    const { log } = this.parts;
    for (const { info, appliedOffset = 0, lagSeconds, stateName } of laggingReplicas) {
      const details = `${history.offset - appliedOffset} bytes, and last answered ${lagSeconds} seconds ago`;
      log('notice', `Lagging replica ${info.name} (${stateName}) lacks ${details}`);
    }
    const { size } = replicas.all;
    if (size > 0) log('notice', `${size - laggingReplicas.length} of ${size} replicas are in sync at the shutdown`);
  }
}

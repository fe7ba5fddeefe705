import { Hook } from '../../../core/events/hook.ts';
import type { ServerTimers } from '../../../core/server/background/timers.ts';
import type { SnapshotSource } from './snapshot.ts';
import type { SnapshotJob, SnapshotOrder } from './snapshot-job.ts';
import * as snapshotJob from './snapshot-job.ts'; // Loaded on first use.

export type JobKind = 'rdb' | 'aof';

export interface JobOrder extends SnapshotOrder {
  readonly onCancel?: () => void;
}

export interface RunningJob {
  readonly kind: JobKind;
  readonly job: SnapshotJob;
  readonly order: JobOrder;
  readonly startedAt: number;
}

/** As in Redis, a rewrite that waits goes before a save that waits. */
const PRECEDENCE: readonly JobKind[] = ['aof', 'rdb'];

/** The one background snapshot that may run, and those that wait for it to end. */
export class BackgroundJobs {
  running: RunningJob | undefined = undefined;
  readonly lastCopiedBytes: Record<JobKind, number> = { rdb: 0, aof: 0 };
  /** Hears of saves in the foreground too. A job that is cancelled has failed. */
  readonly progressed: Hook<[kind: JobKind, phase: 'started' | 'ended' | 'failed']> = new Hook();
  private readonly source: SnapshotSource;
  private readonly timers: ServerTimers;
  private readonly scheduled = new Map<JobKind, () => void>();

  constructor(source: SnapshotSource, timers: ServerTimers) {
    this.source = source;
    this.timers = timers;
  }

  isRunning(kind: JobKind): boolean {
    return this.running?.kind === kind;
  }

  /** Whole seconds, or -1 if no job of the kind runs. */
  secondsRunning(kind: JobKind): number {
    const { running } = this;
    return running?.kind === kind ? Math.floor((this.timers.monotonicNow() - running.startedAt) / 1000) : -1;
  }

  /** None may be running. Throws if it cannot begin. By the time of `onEnd` or `onCancel`, another may start. */
  start(kind: JobKind, order: JobOrder): void {
    if (this.running !== undefined) throw new Error('another background job is running');
    const onEnd = (error: unknown): void => {
      this.lastCopiedBytes[kind] = job.peakCopiedBytes;
      this.running = undefined;
      this.progressed.emit(kind, error === undefined ? 'ended' : 'failed');
      order.onEnd(error);
    };
    const job = new snapshotJob.SnapshotJob(this.source, this.timers, { ...order, onEnd });
    this.running = { kind, job, order, startedAt: this.timers.monotonicNow() };
    this.progressed.emit(kind, 'started');
  }

  /** Stops the running job, or with `kind` only one of that kind, and removes what it has written. */
  cancel(kind?: JobKind): void {
    const { running } = this;
    if (running === undefined || (kind !== undefined && running.kind !== kind)) return;
    this.running = undefined;
    running.job.cancel();
    this.progressed.emit(running.kind, 'failed');
    running.order.onCancel?.();
  }

  /** `begin` is called once, from the cron, when no job runs. */
  schedule(kind: JobKind, begin: () => void): void {
    this.scheduled.set(kind, begin);
  }

  isScheduled(kind: JobKind): boolean {
    return this.scheduled.has(kind);
  }

  unschedule(kind: JobKind): void {
    this.scheduled.delete(kind);
  }

  startScheduled(): void {
    for (const kind of PRECEDENCE) {
      const begin = this.scheduled.get(kind);
      if (begin === undefined || this.running !== undefined) continue;
      this.scheduled.delete(kind);
      begin();
    }
  }
}

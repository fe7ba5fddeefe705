import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { CancelTimer } from '../../../core/engine/time.ts';
import type { ServerTimers } from '../../../core/server/background/timers.ts';
import type { MemoryAccount } from '../../../core/store/arena/memory-account.ts';
import type { FileSink } from '../disk/disk.ts';
import type { FileEvents } from './background-file.ts';
import { type KeyEncoder, Snapshot, type SnapshotSource } from './snapshot.ts';

const KEYS_PER_STEP = 32;
const LONGEST_NAP_MS = 100;

/** Turns keys into the bytes of a file. Databases come in any order, and more than once. */
export interface SnapshotEncoder extends KeyEncoder {
  end(): void;
}

/** Where a snapshot's bytes go: a `BackgroundFile`, or something that acts like one. */
export interface SnapshotDestination {
  readonly isBehind: boolean;
  write(bytes: Buffer): void;
  finish(): void;
  abandon(): void;
}

export interface SnapshotOrder {
  readonly open: (events: FileEvents) => SnapshotDestination;
  /** Is called at the snapshot's moment, and writes whatever precedes the keys. */
  readonly encode: (sink: FileSink) => SnapshotEncoder;
  /** Writes only what precedes the keys, such as function libraries. */
  readonly skipsKeys?: boolean;
  /** Is asked again and again, so that CONFIG SET reaches a snapshot that is under way. */
  readonly keyDelayMs: () => number;
  /** `error` is undefined on success. Never called from the constructor, nor after `cancel`. */
  readonly onEnd: (error: unknown) => void;
}

/** Writes a snapshot of this moment to a file, in the background and no faster than the disk takes it. */
export class SnapshotJob {
  readonly snapshot: Snapshot;
  /** The most memory that old values took, as seen between slices. */
  peakCopiedBytes = 0;
  private readonly copies: MemoryAccount;
  private readonly timers: ServerTimers;
  private readonly order: SnapshotOrder;
  private readonly file: SnapshotDestination;
  private readonly encoder: SnapshotEncoder;
  private state: 'walking' | 'waiting-for-disk' | 'over' = 'walking';
  private hasMoreKeys = true;
  private delayedKeys = 0;
  private cancelDelay: CancelTimer | undefined = undefined;

  /** Throws, and leaves nothing behind, if it cannot begin. */
  constructor(source: SnapshotSource, timers: ServerTimers, order: SnapshotOrder) {
    this.timers = timers;
    this.order = order;
    this.copies = source.store.copyOnWrite;
    this.file = order.open({ onProgress: () => this.wake(), onEnd: (error) => this.end(error) });
    try {
      this.encoder = order.encode((chunk) => this.file.write(chunk));
    } catch (error) {
      this.file.abandon();
      throw error;
    }
    this.snapshot = new Snapshot(source, this.encoder);
    if (order.skipsKeys) this.snapshot.cancel();
    this.scheduleSlice();
  }

  /** The memory that holds old values of changed keys until they are written. */
  get copiedBytes(): number {
    return this.copies.bytes;
  }

  cancel(): void {
    this.state = 'over';
    this.cancelDelay?.();
    this.snapshot.cancel();
    this.file.abandon();
  }

  private get owedDelayMs(): number {
    return (this.snapshot.visitedKeys - this.delayedKeys) * this.order.keyDelayMs();
  }

  private scheduleSlice(): void {
    if (this.owedDelayMs < 1) this.timers.scheduler.request((budgetMs) => this.runSlice(budgetMs));
    else this.payDelay(this.timers.monotonicNow());
  }

  private payDelay(since: number): void {
    const leftMs = this.owedDelayMs - (this.timers.monotonicNow() - since);
    if (leftMs > 0) {
      const napMs = Math.min(Math.ceil(leftMs), LONGEST_NAP_MS);
      this.cancelDelay = this.timers.afterDelay(napMs, () => this.payDelay(since));
    } else {
      this.delayedKeys = this.snapshot.visitedKeys;
      this.scheduleSlice();
    }
  }

  private runSlice(budgetMs: number): void {
    if (this.state === 'over') return;
    this.peakCopiedBytes = Math.max(this.peakCopiedBytes, this.copiedBytes);
    try {
      if (this.hasMoreKeys) {
        this.walk(budgetMs);
      } else {
        this.encoder.end();
        this.file.finish();
      }
    } catch (error) {
      this.end(error);
    }
  }

  private walk(budgetMs: number): void {
    const { timers, file, snapshot } = this;
    const deadline = timers.monotonicNow() + budgetMs;
    const count = this.order.keyDelayMs() > 0 ? 1 : KEYS_PER_STEP;
    do this.hasMoreKeys = snapshot.step(count);
    while (this.hasMoreKeys && !file.isBehind && this.owedDelayMs < 1 && timers.monotonicNow() < deadline);
    if (file.isBehind) this.state = 'waiting-for-disk';
    else this.scheduleSlice();
  }

  private wake(): void {
    if (this.state !== 'waiting-for-disk' || this.file.isBehind) return;
    this.state = 'walking';
    this.scheduleSlice();
  }

  private end(error: unknown): void {
    this.cancel();
    this.order.onEnd(error);
  }
}

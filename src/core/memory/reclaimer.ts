import type { Statistics } from '../engine/diagnostics/statistics.ts';
import type { Engine } from '../engine/engine.ts';
import type { Clock } from '../engine/time.ts';
import { Hook } from '../events/hook.ts';
import type { HeapProbe } from '../store/heap/heap-guard.ts';
import type { Store } from '../store/store.ts';
import { Defragmenter } from './defragmenter.ts';
import { GcTrigger } from './gc-trigger.ts';

/** While there is memory to reclaim, a write spends this long reclaiming for each megabyte of pages that it adds. */
const MS_PER_MB = { unlimited: 4, limited: 8, urgent: 128 } as const;
const LONGEST_PAYMENT_MS = 40;
/** What is dropped stays resident for a while, so taking new memory right after would hold both. */
const RETURN_EVERY_MS = 1000;
/** A server whose commands took this long between two returns is busy. */
const BUSY_MS = 100;

/** Wins memory back in slices: frees garbage, compacts the arena, and hands what is spare to the system. */
export class MemoryReclaimer {
  readonly compactor: Defragmenter;
  readonly collector: GcTrigger;
  /**
   * While this says that a load is running, no block is moved, because the loader keeps a handle on its unfinished
   * value.
   */
  readonly mustNotMove: Hook<[], boolean> = new Hook();
  private readonly store: Store;
  private readonly clock: Clock;
  private readonly statistics: Statistics;
  private nextReturnAt = 0;
  private commandMsAtLastReturn = 0;
  /** The most that the arena has held since memory was last returned. */
  private recentPeakBytes = 0;

  constructor({ store, time, databases, statistics }: Engine, heap: HeapProbe, collectYoung?: () => void) {
    this.store = store;
    this.clock = time.clock;
    this.statistics = statistics;
    this.compactor = new Defragmenter(store, () => databases.inUse.map(({ keyspace }) => keyspace));
    this.collector = new GcTrigger(store, collectYoung, () => heap.usedBytes());
  }

  /** Returns whether work is left. */
  runSlice(budgetMs: number, isLimited: boolean): boolean {
    if (this.workFor(budgetMs)) return true;
    const now = this.clock.monotonic();
    if (now < this.nextReturnAt) return false;
    const { reservedBytes } = this.store.arena;
    this.compactor.shrinkTo(Math.max(this.recentPeakBytes, reservedBytes));
    const { commandMilliseconds } = this.statistics;
    this.collector.promptIfWorthwhile(!isLimited && commandMilliseconds - this.commandMsAtLastReturn > BUSY_MS);
    this.commandMsAtLastReturn = commandMilliseconds;
    this.recentPeakBytes = reservedBytes;
    this.nextReturnAt = now + RETURN_EVERY_MS;
    return this.compactor.isRunning;
  }

  /**
   * Reclaims in proportion to the arena's growth, so that fast writers cannot outrun the background slices. It makes
   * clients wait long only when `maxmemory` is set.
   */
  payForGrowth(bytes: number, isLimited: boolean): void {
    this.recentPeakBytes = Math.max(this.recentPeakBytes, this.store.arena.reservedBytes);
    const msPerMb = isLimited ? MS_PER_MB[this.compactor.isUrgent ? 'urgent' : 'limited'] : MS_PER_MB.unlimited;
    this.workFor(Math.min((bytes / 2 ** 20) * msPerMb, LONGEST_PAYMENT_MS));
    if (!this.mustNotMove.some()) this.compactor.joinGapsIfMany();
  }

  private workFor(milliseconds: number): boolean {
    if (!this.step()) return false;
    const deadline = this.clock.monotonic() + milliseconds;
    while (this.clock.monotonic() < deadline) if (!this.step()) return false;
    return true;
  }

  private step(): boolean {
    if (this.store.garbage.step()) return true;
    if (this.mustNotMove.some()) return false;
    this.compactor.startIfFragmented();
    return this.compactor.step();
  }
}

import { Hook } from '../events/hook.ts';
import { invariant } from './invariant.ts';
import type { MemoryOwner } from './memory-owner.ts';
import type { MemoryPool } from './memory-pool.ts';
import type { SlicedWork } from './sliced-work.ts';

/** Freeing this much takes no longer than a step. */
const FREED_AT_ONCE_BYTES = 32 * 1024;

interface Job {
  readonly steps: SlicedWork;
  readonly lazyCount: number;
  next: Job | undefined;
}

interface Deferred {
  readonly bytes: number;
  readonly lazyCount: number;
}

interface MeasuredPool extends MemoryPool {
  readonly usedBytes: number;
}

/**
 * Lazy freeing: the values and keyspaces that clients can no longer see, and whose blocks are released in the
 * background.
 */
export class Garbage {
  /** The memory that they still hold. It does not count as used. */
  bytes = 0;
  /** How many objects that were freed lazily are waiting. */
  lazyCount = 0;
  readonly lazilyFreed: Hook<[count: number]> = new Hook();
  private readonly store: MeasuredPool;
  private readonly held = new Map<MemoryOwner, Deferred | undefined>();
  private first: Job | undefined = undefined;
  private last: Job | undefined = undefined;

  constructor(store: MeasuredPool) {
    this.store = store;
  }

  get isEmpty(): boolean {
    return this.first === undefined;
  }

  /**
   * Frees a small owner now, and a large one later. `lazyCount` is how many objects the lazy-free statistics count for
   * it.
   */
  add(owner: MemoryOwner, lazyCount: number): void {
    const { bytes } = owner.account;
    if (this.held.has(owner)) {
      this.held.set(owner, { bytes, lazyCount });
      this.bytes += bytes;
      this.lazyCount += lazyCount;
      return;
    }
    if (bytes <= FREED_AT_ONCE_BYTES) {
      owner.free();
      this.lazilyFreed.emit(lazyCount);
      return;
    }
    const job: Job = { steps: owner.freeInSlices(), lazyCount, next: undefined };
    if (this.last === undefined) this.first = job;
    else this.last.next = job;
    this.last = job;
    owner.isDead = true;
    this.bytes += bytes;
    this.lazyCount += lazyCount;
  }

  /** Keeps the owner from being freed until `stopHolding`, even if it is added meanwhile. A snapshot holds what it reads. */
  hold(owner: MemoryOwner): void {
    invariant(!this.held.has(owner), 'only one snapshot reads a value or a keyspace at a time');
    this.held.set(owner, undefined);
  }

  isHeld(owner: MemoryOwner): boolean {
    return this.held.has(owner);
  }

  stopHolding(owner: MemoryOwner): void {
    const deferred = this.held.get(owner);
    this.held.delete(owner);
    if (deferred === undefined) return;
    this.bytes -= deferred.bytes;
    this.lazyCount -= deferred.lazyCount;
    this.add(owner, deferred.lazyCount);
  }

  /** Frees a little, and returns whether more is left. Call it when no view into the store is alive. */
  step(): boolean {
    const { first: job, store } = this;
    if (job === undefined) return false;
    const usedBefore = store.usedBytes;
    const { done } = job.steps.next();
    this.bytes -= usedBefore - store.usedBytes;
    store.arena.reclaim();
    if (!done) return true;
    this.first = job.next;
    if (job.next === undefined) this.last = undefined;
    this.lazyCount -= job.lazyCount;
    this.lazilyFreed.emit(job.lazyCount);
    return !this.isEmpty;
  }
}

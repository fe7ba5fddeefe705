import { Buffer } from '../bytes/buffer.ts';
import type { Statistics } from '../engine/diagnostics/statistics.ts';
import type { Store } from '../store/store.ts';

/** V8 starts to collect when buffers have grown by 64 MB. */
const PROMPT_BYTES = 65 * 2 ** 20;
const LEAST_ABANDONED_BYTES = 4 * 2 ** 20;
/** A busy server postpones collecting a small amount of memory for this many checks, hoping for a quiet moment. */
const MOST_DEFERRALS = 10;
const LEAST_TRAFFIC_BYTES = 2 ** 20;
const TRAFFIC_SHARE = 1 / 64;
const HEAP_GROWTH_SHARE = 1 / 5;

/**
 * Makes V8 collect the buffers that the store has dropped. V8 would not do so by itself, because dead buffers put no
 * pressure on its heap and the server makes little other garbage.
 */
export class GcTrigger {
  /** Collects the young generation. It is given only to a server that has the process to itself. */
  private readonly collectYoung: (() => void) | undefined;
  private readonly store: Store;
  private readonly measureHeap: () => number;
  private trafficAtLastCollection = 0;
  private leastHeapBytes: number = Number.POSITIVE_INFINITY;
  private abandonedAtLastPrompt = 0;
  private deferrals = 0;

  constructor(store: Store, collectYoung: (() => void) | undefined, measureHeap: () => number) {
    this.store = store;
    this.collectYoung = collectYoung;
    this.measureHeap = measureHeap;
  }

  /** Large requests and replies pass through buffers, and V8 would let 32 MB of dead ones gather. */
  keepUpWithTraffic({ inputBytes, outputBytes }: Statistics, limit: number): void {
    const traffic = inputBytes + outputBytes;
    const allowance = Math.max(limit * TRAFFIC_SHARE, LEAST_TRAFFIC_BYTES);
    // The statistics may have been reset.
    if (Math.abs(traffic - this.trafficAtLastCollection) < allowance) return;
    this.trafficAtLastCollection = traffic;
    if (this.collectYoung === undefined) return;
    this.collectYoung();
    // V8 would also let the old generation double.
    const heapBytes = this.measureHeap();
    const growth = heapBytes - this.leastHeapBytes;
    const hasGrown = growth > Math.max(heapBytes * HEAP_GROWTH_SHARE, allowance);
    if (hasGrown) this.prompt();
    if (hasGrown || growth < 0) this.leastHeapBytes = heapBytes;
  }

  promptIfWorthwhile(wouldRatherWait: boolean): void {
    const abandoned = this.store.abandonedBytes + this.store.arena.source.abandonedBytes;
    const bytes = abandoned - this.abandonedAtLastPrompt;
    // Collecting takes time in proportion to the heap.
    if (bytes < LEAST_ABANDONED_BYTES || bytes * 4 < this.measureHeap()) return;
    if (wouldRatherWait && bytes < PROMPT_BYTES && this.deferrals++ < MOST_DEFERRALS) return;
    this.deferrals = 0;
    this.abandonedAtLastPrompt = abandoned;
    this.prompt();
  }

  /**
   * Triggers a collection by allocating a large buffer, which is never touched and so takes no real memory. Unlike
   * `gc()`, this needs no V8 flag and marks incrementally.
   */
  prompt(): void {
    Buffer.allocUnsafeSlow(PROMPT_BYTES);
  }
}

import { getHeapStatistics } from 'node:v8';
import type { Store } from '../store/store.ts';

/** V8 starts to collect when buffers have grown by 64 MB. */
const PROMPT_BYTES = 65 * 2 ** 20;
const LEAST_ABANDONED_BYTES = 4 * 2 ** 20;
const LEAST_PAUSE_MS = 1000;

/**
 * Gets V8 to collect the memory that the store has dropped. Left alone it would not: buffers that die put no pressure
 * on its heap, and the server leaves little else to collect.
 */
export class Collector {
  private readonly store: Store;
  private abandonedAtLastPrompt = 0;
  private nextPromptAt = 0;

  constructor(store: Store) {
    this.store = store;
  }

  /** Takes a monotonic time. */
  promptIfWorthwhile(now: number): void {
    const abandoned = this.store.abandonedBytes + this.store.arena.source.abandonedBytes;
    const bytes = abandoned - this.abandonedAtLastPrompt;
    if (bytes < LEAST_ABANDONED_BYTES || now < this.nextPromptAt) return;
    this.nextPromptAt = now + LEAST_PAUSE_MS;
    // Collecting takes time in proportion to the heap.
    if (bytes * 4 < getHeapStatistics().used_heap_size) return;
    this.abandonedAtLastPrompt = abandoned;
    // Never touched, so never resident. Unlike `gc()` it needs no flag, and the marking it starts is incremental.
    Buffer.allocUnsafeSlow(PROMPT_BYTES);
  }
}

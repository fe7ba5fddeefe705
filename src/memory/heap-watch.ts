import { getHeapStatistics } from 'node:v8';
import type { Log } from '../config/log-level.ts';
import { HEAP_FULL } from '../store/heap-guard.ts';
import type { Store } from '../store/store.ts';
import type { Collector } from './collector.ts';

/** With fewer, it is not this server that fills the heap. */
const FEWEST_OBJECTS = 10_000;
/** The limit includes the young generation, and clients go on writing between two looks. */
const LEAST_SPARE_BYTES = 128 * 2 ** 20;
const SPARE_SHARE = 1 / 8;
const COLLECT_EVERY_LOOKS = 100;

/** Each value that is not packed has objects on V8's heap, and a full heap would end the process. */
export class HeapWatch {
  isFull = false;
  private readonly store: Store;
  private readonly collector: Collector;
  private readonly log: Log;
  private looksWhileFull = 0;

  constructor(store: Store, collector: Collector, log: Log) {
    this.store = store;
    this.collector = collector;
    this.log = log;
  }

  /** Returns whether `isFull` has changed. */
  look(): boolean {
    const wasFull = this.isFull;
    this.isFull = this.store.objectCount >= FEWEST_OBJECTS && isNearlyFull();
    // Deleted values count until they are collected, and a server that takes no writes gives V8 no cause to.
    if (this.isFull && this.looksWhileFull++ % COLLECT_EVERY_LOOKS === 0) this.collector.prompt();
    if (this.isFull && !wasFull) this.log('warning', HEAP_FULL.text);
    return this.isFull !== wasFull;
  }
}

function isNearlyFull(): boolean {
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  return limit - used < Math.max(limit * SPARE_SHARE, LEAST_SPARE_BYTES);
}

import type { Config } from '../config/config.ts';
import type { Log } from '../config/log-level.ts';
import type { Engine } from '../engine/engine.ts';
import { HEAP_FULL } from '../store/heap-guard.ts';
import { Evictor } from './evictor.ts';
import { Ledger } from './ledger.ts';
import { MemoryGate } from './memory-gate.ts';
import { type Overview, takeOverview } from './overview.ts';
import { Reclaimer } from './reclaimer.ts';

/** One server's accounting of memory, its limit, and its background freeing. */
export class Memory {
  readonly ledger: Ledger;
  readonly evictor: Evictor;
  readonly gate: MemoryGate;
  readonly reclaimer: Reclaimer;
  private readonly engine: Engine;
  private readonly config: Config;
  private readonly startupBytes: number;

  constructor(engine: Engine, config: Config, log: Log) {
    const { store, statistics } = engine;
    const { settings } = config;
    this.engine = engine;
    this.ledger = new Ledger(store);
    this.evictor = new Evictor(engine, settings, this.ledger);
    this.reclaimer = new Reclaimer(engine);
    this.config = config;
    this.gate = new MemoryGate(engine, this.evictor, this.reclaimer.collector);
    // The first client would make this database, which is no part of what that client stores.
    engine.databases.at(0);

    this.startupBytes = this.ledger.usedBytes;

    store.hasRoomFor = (bytes) => this.evictor.hasRoomFor(bytes);
    store.onGrowth = (bytes) => {
      this.ledger.notePeak();
      this.reclaimer.payForGrowth(bytes, settings.maxmemory > 0);
    };
    store.heap.onChange = () => {
      this.setGate();
      if (store.heap.isFull) log('warning', HEAP_FULL.text);
    };
    store.garbage.onLazilyFreed = (count) => {
      statistics.lazilyFreedObjects += count;
    };
    engine.resets.add('volatile', () => {
      this.ledger.peakBytes = 0;
      this.evictor.reconsider();
    });
    const apply = (): void => {
      store.displacesLazily = settings['lazyfree-lazy-server-del'];
      this.setGate();
      this.evictor.reconsider();
    };
    apply();
    for (const name of ['maxmemory', 'maxmemory-policy', 'lazyfree-lazy-server-del'] as const) {
      config.onChange(name, apply);
    }
    config.onChange('maxmemory', () => {
      if (this.evictor.hasRoomFor(0)) return;
      log(
        'warning',
        `The new maxmemory (${settings.maxmemory}) is below the ${this.ledger.countedBytes} bytes in use.`,
      );
    });
  }

  takeOverview(): Overview {
    return takeOverview(this.ledger, this.engine.store, this.engine.databases, this.startupBytes);
  }

  /** Does a heartbeat's work, and returns whether more is waiting. */
  runSlice(budgetMs: number): boolean {
    const { time } = this.engine;
    this.ledger.sample();
    // Asking measures the heap again, which may end the refusals.
    if (this.engine.store.heap.isFull) this.engine.store.heap.canKeep(0);
    time.tick();
    const startedAt = time.tickedAt;
    const spentMs = (): number => time.clock.monotonic() - startedAt;
    // The other half is for freeing, which eviction may be waiting for.
    let isEvicting: boolean;
    do isEvicting = this.evictor.runCycle() === 'unfinished';
    while (isEvicting && spentMs() < budgetMs / 2);
    this.engine.settle();
    return this.reclaimer.runSlice(budgetMs - spentMs(), this.config.settings.maxmemory > 0) || isEvicting;
  }

  private setGate(): void {
    this.gate.setActive(this.config.settings.maxmemory > 0 || this.engine.store.heap.isFull);
  }
}

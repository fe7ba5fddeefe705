import type { Store } from '../store/store.ts';

/** A use of memory outside the store, by its name in MEMORY STATS. That command does not list `other` and `spare`. */
export type MemoryUse =
  | 'replication.backlog'
  | 'replication.spare'
  | 'clients.slaves'
  | 'clients.normal'
  | 'cluster.links'
  | 'aof.buffer'
  | 'lua.caches'
  | 'functions.caches'
  | 'other';

/** These buffers do not count towards `maxmemory`. Evicting a key adds to them, so eviction might never end. */
const NOT_COUNTED_FOR_EVICTION: readonly MemoryUse[] = ['clients.slaves', 'replication.spare', 'aof.buffer'];

interface LedgerSource {
  readonly use: MemoryUse;
  readonly read: () => number;
}

/** Adds up `used_memory`: the store, and what the other parts of the server say that they hold. */
export class MemoryLedger {
  /** The most that `sample` and `notePeak` have seen. */
  peakBytes = 0;
  private readonly store: Store;
  private readonly lasting: LedgerSource[] = [];
  private readonly clients: LedgerSource[] = [];
  private readonly notCounted: LedgerSource[] = [];
  private readonly samplers: (() => void)[] = [];

  constructor(store: Store) {
    this.store = store;
  }

  get usedBytes(): number {
    return this.countedBytes + this.notCountedBytes;
  }

  /** The bytes that count towards `maxmemory`. */
  get countedBytes(): number {
    return this.lastingBytes + sum(this.clients);
  }

  /** The bytes that count towards `maxmemory`, without the clients' buffers. */
  get lastingBytes(): number {
    return this.store.usedBytes + sum(this.lasting);
  }

  get notCountedBytes(): number {
    return sum(this.notCounted);
  }

  bytesFor(use: MemoryUse): number {
    return sum(this.sourcesLike(use).filter((source) => source.use === use));
  }

  /** Under `maxmemory`, `read` is called before every command, so it should only return a counter. */
  add(use: MemoryUse, read: () => number): void {
    this.sourcesLike(use).push({ use, read });
  }

  /** For what takes work to measure: `measure` is called on each cron and for each report. */
  addSampled(use: MemoryUse, measure: () => number): void {
    let bytes = 0;
    this.add(use, () => bytes);
    this.samplers.push(() => {
      bytes = measure();
    });
  }

  sample(): void {
    for (const sampler of this.samplers) sampler();
    this.notePeak();
  }

  notePeak(): void {
    this.peakBytes = Math.max(this.peakBytes, this.usedBytes);
  }

  private sourcesLike(use: MemoryUse): LedgerSource[] {
    if (use === 'clients.normal') return this.clients;
    return NOT_COUNTED_FOR_EVICTION.includes(use) ? this.notCounted : this.lasting;
  }
}

function sum(sources: readonly LedgerSource[]): number {
  let bytes = 0;
  for (let index = 0; index < sources.length; index++) bytes += sources[index].read();
  return bytes;
}

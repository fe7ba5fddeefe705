import type { Log } from '../config/log-level.ts';
import type { Settings } from '../config/settings.ts';
import type { Client } from '../engine/clients/client.ts';
import { describeClient } from '../engine/clients/client-description.ts';
import type { Engine } from '../engine/engine.ts';

/** With a lower limit, no client could stay connected long enough to raise it again. */
const LEAST_LIMIT = 128 * 1024;

export interface MemoryHolder {
  readonly client: Client;
  /** Its share of the total. Only `ClientMemory` writes it. */
  countedBytes: number;
}

/** Keeps the sum of the memory that connections hold, and closes the largest while that is over `maxmemory-clients`. */
export class ClientMemory {
  totalBytes = 0;
  private readonly holders: Iterable<MemoryHolder>;
  private readonly engine: Engine;
  private readonly settings: Readonly<Settings>;
  private readonly log: Log;

  constructor(holders: Iterable<MemoryHolder>, engine: Engine, settings: Readonly<Settings>, log: Log) {
    this.holders = holders;
    this.engine = engine;
    this.settings = settings;
    this.log = log;
  }

  get isLimited(): boolean {
    return this.settings['maxmemory-clients'] !== 0;
  }

  /** A negative setting is a percentage of `maxmemory`. */
  private get limit(): number {
    const { 'maxmemory-clients': setting, maxmemory } = this.settings;
    if (setting < 0 && maxmemory === 0) return Number.POSITIVE_INFINITY;
    return Math.max(setting < 0 ? (maxmemory * -setting) / 100 : setting, LEAST_LIMIT);
  }

  /** It may close any client, this one included. */
  count(holder: MemoryHolder, bytes: number): void {
    this.totalBytes += bytes - holder.countedBytes;
    holder.countedBytes = bytes;
    if (this.isLimited && this.totalBytes > this.limit) this.evict();
  }

  release(holder: MemoryHolder): void {
    this.totalBytes -= holder.countedBytes;
    holder.countedBytes = 0;
  }

  private evict(): void {
    const candidates = [...this.holders].filter(
      ({ client, countedBytes }) => countedBytes > 0 && client.role === undefined && !client.modes?.isNoEvict,
    );
    for (const { client } of candidates.sort((left, right) => right.countedBytes - left.countedBytes)) {
      if (this.totalBytes <= this.limit) return;
      this.log('notice', `Closing a client to stay within maxmemory-clients: ${describeClient(client, this.engine)}`);
      this.engine.statistics.evictedClients++;
      client.link.abort();
    }
  }
}

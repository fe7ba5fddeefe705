import type { Client } from '../../engine/client.ts';
import { type Replies, ReplyError } from '../../resp/reply.ts';
import type { PersistenceParts } from '../parts.ts';

const NOT_ENABLED = new ReplyError('ERR WAITAOF cannot be used when numlocal is set but appendonly is disabled.');

/** How many have synced a client's writes: this server, and its replicas. */
export type SyncCounts = [local: 0 | 1, replicas: number];

/** The clients in WAITAOF. */
export class SyncWaiters {
  private readonly parts: PersistenceParts;
  private readonly hasSynced: (unit: number) => boolean;
  private readonly wants = new Map<Client, Readonly<SyncCounts>>();

  constructor(parts: PersistenceParts, hasSynced: (unit: number) => boolean) {
    this.parts = parts;
    this.hasSynced = hasSynced;
  }

  /** The handler returns the result as its reply. */
  wait(client: Client, wanted: Readonly<SyncCounts>, timeoutMs: number): SyncCounts | Replies<never> {
    if (this.isImpossible(wanted)) throw NOT_ENABLED;
    const timedOut = this.countsFor(client);
    if (this.isMet(client, wanted) || !client.mayBlock) return timedOut;
    this.wants.set(client, wanted);
    return this.parts.engine.blocking.wait(client, {
      keys: [],
      timeoutMs,
      timedOut,
      replyAtEnd: () => (this.isImpossible(wanted) ? NOT_ENABLED : this.countsFor(client)),
      onEnd: () => this.wants.delete(client),
    });
  }

  /** Answers those whose writes are synced, or now never will be. */
  serve(): void {
    for (const [client, wanted] of this.wants) {
      if (this.isMet(client, wanted) || this.isImpossible(wanted)) this.parts.engine.blocking.unblock(client, false);
    }
  }

  private countsFor(client: Client): SyncCounts {
    return [this.hasSynced(client.lastUnit) ? 1 : 0, 0];
  }

  private isMet(client: Client, wanted: Readonly<SyncCounts>): boolean {
    return this.countsFor(client).every((count, index) => count >= wanted[index]);
  }

  private isImpossible([local]: Readonly<SyncCounts>): boolean {
    return local > 0 && !this.parts.settings.appendonly;
  }
}

import type { Client } from '../../../core/engine/clients/client.ts';
import { type Replies, ReplyError } from '../../../core/resp/reply.ts';
import type { ReplicationHistory } from '../history.ts';
import type { ReplicationParts } from '../parts.ts';
import type { Replicas } from './replicas.ts';

const NO_AOF = new ReplyError('ERR WAITAOF cannot be used when numlocal is set but appendonly is disabled.');

/** How many have synced a client's writes: this server, and its replicas. */
export type SyncCounts = [local: 0 | 1, replicas: number];

/** The clients in WAIT and WAITAOF. A handler returns the result of waiting as its reply. */
export class ReplicationWaits {
  private readonly parts: ReplicationParts;
  private readonly history: ReplicationHistory;
  private readonly replicas: Replicas;
  /** Each says whether its client's wait is over. */
  private readonly waiting = new Map<Client, () => boolean>();

  constructor(parts: ReplicationParts, history: ReplicationHistory, replicas: Replicas) {
    this.parts = parts;
    this.history = history;
    this.replicas = replicas;
  }

  untilApplied(client: Client, wanted: number, timeoutMs: number): number | Replies<never> {
    const offset = this.offsetOf(client);
    const count = (): number => this.replicas.online.filter(({ appliedOffset = -1 }) => appliedOffset >= offset).length;
    return this.wait(client, timeoutMs, count, () => count() >= wanted);
  }

  untilSynced(client: Client, wanted: Readonly<SyncCounts>, timeoutMs: number): SyncCounts | Replies<never> {
    const { appendOnly, settings } = this.parts;
    const isImpossible = (): boolean => wanted[0] > 0 && !settings.appendonly;
    if (isImpossible()) throw NO_AOF;
    // A write from before there was a stream has no offset. A replica that has synced any of the stream has it too.
    const offset = Math.max(this.offsetOf(client), Math.min(client.lastUnit, 1));
    const counts = (): SyncCounts => [
      appendOnly.hasSynced(client.lastUnit) ? 1 : 0,
      this.replicas.online.filter(({ syncedOffset }) => syncedOffset >= offset).length,
    ];
    const isOver = (): boolean => isImpossible() || counts().every((count, index) => count >= wanted[index]);
    return this.wait(client, timeoutMs, counts, isOver, () => (isImpossible() ? NO_AOF : undefined));
  }

  /** Answers those who have what they wait for, or now never will. */
  serve(): void {
    for (const [client, isOver] of this.waiting) if (isOver()) this.parts.engine.blocking.unblock(client, false);
  }

  /** The offset may be of a stream that this server has left since. */
  private offsetOf(client: Client): number {
    return Math.min(this.parts.engine.caller.onBehalfOf(client).writtenOffset, this.history.offset);
  }

  private wait<Answer extends number | SyncCounts>(
    client: Client,
    timeoutMs: number,
    answer: () => Answer,
    isOver: () => boolean,
    refusal?: () => ReplyError | undefined,
  ): Answer | Replies<never> {
    const { engine, pause } = this.parts;
    if (isOver() || !client.mayBlock) return answer();
    this.waiting.set(client, isOver);
    // The request would move the offset, which a pause promises not to.
    if (!pause.isActive) this.replicas.askForAcknowledgements();
    return engine.blocking.wait(client, {
      keys: [],
      timeoutMs,
      timedOut: answer(),
      replyAtEnd: () => refusal?.() ?? answer(),
      onEnd: () => this.waiting.delete(client),
    });
  }
}

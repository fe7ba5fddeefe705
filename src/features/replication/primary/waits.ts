import type { Client } from '../../../core/engine/clients/client.ts';
import { type Replies, ReplyError } from '../../../core/resp/reply.ts';
import type { ReplicationHistory } from '../history.ts';
import type { ReplicationParts } from '../parts.ts';
import type { Replicas } from './replicas.ts';

const NO_AOF = new ReplyError('ERR WAITAOF cannot be used when numlocal is set but appendonly is disabled.');

/** The reply of WAITAOF: whether this server has synced the client's writes, and how many replicas have. */
export type SyncCounts = [local: 0 | 1, replicas: number];

/** Blocks the clients of WAIT and WAITAOF. Their handlers return the result of a method as their reply. */
export class ReplicationWaits {
  private readonly parts: ReplicationParts;
  private readonly history: ReplicationHistory;
  private readonly replicas: Replicas;
  /** Each waiting client, with a function that tells whether its wait is over. */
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
    // A write made before the stream began has no offset. Any replica that has synced some of the stream has it.
    const offset = Math.max(this.offsetOf(client), Math.min(client.lastUnit, 1));
    const counts = (): SyncCounts => [
      appendOnly.hasSynced(client.lastUnit) ? 1 : 0,
      this.replicas.online.filter(({ syncedOffset }) => syncedOffset >= offset).length,
    ];
    const isOver = (): boolean => isImpossible() || counts().every((count, index) => count >= wanted[index]);
    return this.wait(client, timeoutMs, counts, isOver, () => (isImpossible() ? NO_AOF : undefined));
  }

  /** Unblocks the clients whose condition is met, or can no longer be met. */
  serve(): void {
    for (const [client, isOver] of this.waiting) if (isOver()) this.parts.engine.blocking.unblock(client, false);
  }

  /** Caps the client's offset, which may belong to a stream that this server has since left. */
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
    // REPLCONF GETACK would advance the offset, which must not move during a pause.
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

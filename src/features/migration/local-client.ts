import type { Buffer } from '../../core/bytes/buffer.ts';
import { Bytes } from '../../core/bytes/bytes.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import { type LinkFigures, NO_PEER } from '../../core/engine/clients/link.ts';
import type { Engine } from '../../core/engine/engine.ts';
import type { LocalConnection, MigrateReplies } from '../../core/platform/migrate-sockets.ts';
import { type Reply, ReplyError, Status } from '../../core/resp/reply.ts';

const NO_ANSWER: MigrateReplies['failure'] = { stage: 'reading', isTimeout: true };

/**
 * The client that MIGRATE uses when its target runs in the same thread. MIGRATE blocks the thread, so the target could
 * not answer over a socket. The client passes the same gates as any other.
 */
export class LocalClient implements LocalConnection {
  private readonly engine: Engine;
  private readonly client: Client;
  private lines: string[] = [];
  private isDropped = false;

  constructor(engine: Engine) {
    this.engine = engine;
    this.client = engine.clients.connect({
      ...NO_PEER,
      isLocal: true,
      send: (reply) => this.recordReply(reply),
      abort: () => this.end(),
      measure: () => this.figures,
    });
  }

  /**
   * Reports a timeout if the target is inside a command or blocks a request, as it cannot answer while MIGRATE waits.
   */
  exchange(requests: readonly (readonly Buffer[])[]): MigrateReplies {
    const { engine, client } = this;
    if (engine.caller.isRunning) return { lines: [], failure: NO_ANSWER };
    engine.unit.run(() => {
      for (const words of requests) {
        if (client.isWaiting || this.isDropped) break;
        engine.serve(client, words.map(Bytes.of));
      }
    });
    engine.maySendTo.every(client);
    const lines = this.isDropped ? [] : this.lines;
    this.lines = [];
    return { lines, failure: lines.length < requests.length ? NO_ANSWER : undefined };
  }

  end(): void {
    if (!this.isDropped) this.engine.clients.disconnect(this.client);
    this.isDropped = true;
  }

  /** Reports the unsent replies, because the AOF disconnects the clients that have any when a write fails. */
  private get figures(): LinkFigures {
    const bytes = this.lines.reduce((sum, { length }) => sum + length, 0);
    return {
      descriptor: -1,
      isUnixSocket: false,
      state: this.isDropped ? 'closed' : 'open',
      idleMs: 0,
      input: { bufferedBytes: 0, freeBytes: 0, argumentBytes: 0 },
      output: {
        bufferSize: bytes,
        bufferPeak: bytes,
        bufferedBytes: bytes,
        overflowChunks: 0,
        overflowBytes: 0,
        isStalled: false,
      },
      totalBytes: bytes,
    };
  }

  /** AUTH, SELECT and RESTORE reply only with a status or an error. */
  private recordReply(reply: Reply): void {
    if (reply instanceof Status) this.lines.push(`+${reply.text}`);
    else if (reply instanceof ReplyError) this.lines.push(`-${reply.text}`);
  }
}

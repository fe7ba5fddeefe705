import type { Buffer } from '../bytes/buffer.ts';
import type { Log } from '../config/log-level.ts';
import type { Settings } from '../config/settings.ts';
import type { Client } from '../engine/clients/client.ts';
import type { LinkFigures } from '../engine/clients/link.ts';
import type { Engine } from '../engine/engine.ts';
import { ReplyError } from '../resp/reply.ts';
import { ProtocolError, TooManyArguments } from '../resp/request-decoder.ts';
import { RequestQueue } from '../resp/request-queue.ts';
import { TOO_LARGE_FOR_HEAP } from '../store/heap/heap-guard.ts';
import { ARGUMENT_BYTES } from '../store/heap/heap-room.ts';
import { stackOf } from '../text/thrown.ts';
import type { ClientMemory } from './client-memory.ts';
import type { ConnectionLimits } from './connection-limits.ts';
import type { ReplySender } from './reply-sender.ts';

/** Replies are sent in the middle of a batch once they amount to this. */
const FLUSH_BYTES = 256 * 1024;
/** This many bytes of replies are sent as soon as their batch ends, while they are still in the processor's cache. */
const PROMPT_FLUSH_BYTES = 16 * 1024;

export interface RequestRunnerParts {
  readonly engine: Engine;
  readonly settings: Readonly<Settings>;
  readonly log: Log;
  readonly limits: ConnectionLimits;
  readonly memory: ClientMemory;
}

export interface RunnerOwner {
  readonly client: Client;
  readonly address: string;
  readonly isOpen: boolean;
  /** Returns whether the client is still there. */
  countMemory(): boolean;
  write(): void;
  /** Ends the connection after the replies that it has. */
  close(): void;
  /** Ends it without them, and logs why. */
  drop(reason: string): void;
}

/** Holds a connection's requests, and has the engine serve them in order for as long as the client may go on. */
export class ClientRequestRunner {
  /** Whether one of its requests is running. */
  isRunning = false;
  /** The client has left too many replies unread. Its owner says when it has caught up. */
  isBacklogged = false;
  private readonly queue: RequestQueue;
  private readonly owner: RunnerOwner;
  private readonly sender: ReplySender;
  private readonly parts: RequestRunnerParts;

  constructor(owner: RunnerOwner, sender: ReplySender, parts: RequestRunnerParts) {
    this.queue = new RequestQueue(parts.settings, (count) =>
      parts.engine.store.heap.hasRoomFor(count * ARGUMENT_BYTES),
    );
    this.owner = owner;
    this.sender = sender;
    this.parts = parts;
  }

  get memoryBytes(): number {
    return this.queue.memoryBytes;
  }

  /** The chunk is in use until the next `run` ends. */
  feed(chunk: Buffer, length: number, start: number): void {
    this.parts.engine.statistics.inputBytes += length;
    this.parts.engine.statistics.reads++;
    // Check the limit only if an incomplete request is growing. Complete requests are about to be served.
    const wasIncomplete = this.queue.heldBytes > 0;
    this.queue.feed(chunk, length, start);
    if (wasIncomplete) this.enforceLimit();
  }

  run(): void {
    this.isRunning = true;
    try {
      while (!this.tryServingRequests()) this.parts.engine.refuseUnread(this.owner.client, TOO_LARGE_FOR_HEAP);
      this.queue.release();
      this.enforceLimit();
      if (this.sender.unsentBytes >= PROMPT_FLUSH_BYTES) this.owner.write();
    } catch (thrown) {
      this.fail(thrown);
    }
    this.isRunning = false;
  }

  shrink(isResting: boolean): void {
    this.queue.shrink(isResting);
  }

  measure(): LinkFigures['input'] {
    const { bufferedBytes, freeBytes, receivedBytes } = this.queue;
    return { bufferedBytes, freeBytes, argumentBytes: receivedBytes };
  }

  /** Returns false if it stopped at a request with too many arguments for the heap, which the queue has skipped. */
  private tryServingRequests(): boolean {
    try {
      this.serveRequests();
      return true;
    } catch (thrown) {
      if (thrown instanceof TooManyArguments) return false;
      throw thrown;
    }
  }

  /** Serves requests until there are none or the client has to wait. */
  private serveRequests(): void {
    const { owner, queue, sender } = this;
    const { client } = owner;
    const { engine, limits, memory } = this.parts;
    while (owner.isOpen && !client.isWaiting && !this.isBacklogged) {
      const { keyspace } = client.db;
      queue.isUnauthenticated = engine.clients.mustLogIn(client);
      // Do not decode ahead before AUTH: the requests after it would be held to the limits for unauthenticated clients.
      if (!queue.isUnauthenticated && engine.prefetcher.paysFor(keyspace)) {
        engine.prefetcher.prefetch(keyspace, queue.lookAhead());
      }
      const argv = queue.next();
      if (argv === undefined || (memory.isLimited && !owner.countMemory())) return;
      engine.serve(client, argv);
      if (sender.unsentBytes < FLUSH_BYTES) continue;
      owner.write();
      this.isBacklogged = limits.holdsBack(client, sender.unsentBytes);
    }
  }

  private enforceLimit(): void {
    const { owner } = this;
    if (!owner.isOpen || !this.parts.limits.isOverInput(owner.client, this.queue.heldBytes)) return;
    this.parts.engine.statistics.queryLimitDisconnections++;
    owner.drop('because its requests exceed client-query-buffer-limit');
  }

  private fail(thrown: unknown): void {
    const { owner } = this;
    if (!(thrown instanceof ProtocolError)) {
      // A reply may have been cut short, so nothing more can be sent.
      owner.drop(`after an internal error: ${stackOf(thrown)}`);
      return;
    }
    const error = new ReplyError(`ERR Protocol error: ${thrown.message}`);
    this.parts.log('verbose', `Client ${owner.address} broke the protocol: ${thrown.message}`);
    this.parts.engine.statistics.countError(error);
    owner.client.answer(error);
    owner.close();
  }
}

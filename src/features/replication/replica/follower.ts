import type { Buffer } from '../../../core/bytes/buffer.ts';
import { type Argv, Bytes } from '../../../core/bytes/bytes.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import { SUPERUSER } from '../../../core/engine/clients/identity.ts';
import { ProtocolError, RequestDecoder, TooManyArguments } from '../../../core/resp/request-decoder.ts';
import { ARGUMENT_BYTES } from '../../../core/store/heap/heap-room.ts';
import { messageOf, stackOf } from '../../../core/text/thrown.ts';
import type { History } from '../history.ts';
import type { ReplicationParts } from '../parts.ts';
import { Acknowledger } from './acknowledger.ts';
import { Applier } from './applier.ts';
import type { Channel, Steps } from './channel.ts';
import { primaryLink } from './primary-link.ts';

/** The keys of this many commands are prefetched together. */
const BATCH_SIZE = 32;
/** After this much of the stream, clients get their turn. */
const MOST_BYTES_PER_TURN = 512 * 1024;

export interface FollowerParts extends ReplicationParts {
  readonly history: History;
  /** The backlog has been added to. */
  readonly onRelayed: () => void;
  readonly onKilled: () => void;
  /** A part of the stream could not be applied. It must make the history diverge. */
  readonly onDiverged: (cause: string) => void;
}

/**
 * Follows a primary's stream. The bytes of each command that has run go into the backlog as they came, so that this
 * server's replicas get the same stream. A transaction counts only once its EXEC has run. After a command has failed,
 * the rest is still applied, but it is neither counted nor passed on.
 */
export class Follower {
  readonly acknowledger: Acknowledger;
  private readonly parts: FollowerParts;
  private readonly channel: Channel;
  private readonly client: Client;
  private readonly applier: Applier;
  private readonly decoder: RequestDecoder;
  /** What the decoder has been fed and the backlog has not. */
  private readonly unrelayed: Buffer[] = [];
  private fedOffset: number;
  private appliedOffset: number;
  private owesAcknowledgement = false;
  private hasDiverged = false;
  private isClosed = false;

  /** Throws if the stream is in a database that this server lacks. */
  constructor(parts: FollowerParts, channel: Channel) {
    const { engine, history, timers, onKilled } = parts;
    const db = engine.databases.at(history.db);
    this.parts = parts;
    this.channel = channel;
    this.decoder = new RequestDecoder({ 'proto-max-bulk-len': Number.MAX_SAFE_INTEGER }, (count) =>
      engine.store.heap.hasRoomFor(count * ARGUMENT_BYTES),
    );
    this.fedOffset = this.appliedOffset = history.offset;
    this.acknowledger = new Acknowledger(parts, history, channel);
    const link = primaryLink(parts.describe(channel.socket), {
      onKilled,
      measure: () => ({ idleMs: timers.monotonicNow() - channel.heardAt, bufferedBytes: this.bufferedBytes }),
    });
    this.client = Object.assign(engine.clients.connect(link), {
      role: 'primary',
      user: SUPERUSER,
      isAuthenticated: true,
      db,
    } satisfies Partial<Client>);
    this.applier = new Applier(parts, this.client, (cause) => this.diverge(cause));
  }

  /** What has been received and not yet applied. */
  get bufferedBytes(): number {
    return this.fedOffset - this.appliedOffset + this.channel.bufferedBytes;
  }

  /** Returns why the stream has ended. */
  *run(): Steps<string> {
    const { channel, decoder } = this;
    for (let turnEnd = this.fedOffset + MOST_BYTES_PER_TURN; !this.isClosed; ) {
      const chunk = this.fedOffset < turnEnd ? channel.take() : undefined;
      if (chunk === undefined) {
        if (channel.bufferedBytes === 0 && channel.failure !== undefined) return channel.failure;
        yield* this.rest(channel.bufferedBytes > 0 ? 'turn' : 'event');
        turnEnd = this.fedOffset + MOST_BYTES_PER_TURN;
        continue;
      }
      if (!this.hasDiverged) this.unrelayed.push(chunk);
      this.fedOffset += chunk.length;
      decoder.feed(chunk, chunk.length);
      try {
        yield* this.applyDecodable();
      } catch (thrown) {
        if (thrown instanceof TooManyArguments) {
          this.diverge(thrown.message);
          return thrown.message;
        }
        // Asking for the same bytes again would fail again, or run a command twice.
        const kind = thrown instanceof ProtocolError ? 'Protocol error' : 'Internal error';
        this.diverge(`${kind}: ${messageOf(thrown)}`);
        return `${kind}: ${thrown instanceof ProtocolError ? thrown.message : stackOf(thrown)}`;
      }
      decoder.release();
    }
    return 'closed';
  }

  /** For REPLCONF GETACK. All that come in one batch share an answer. */
  acknowledgeSoon(): void {
    this.owesAcknowledgement = true;
  }

  close(): void {
    if (this.isClosed) return;
    this.relay();
    this.isClosed = true;
    this.applier.close();
    this.parts.engine.clients.disconnect(this.client);
  }

  /** What came before the failure is acknowledged one last time. */
  private diverge(cause: string): void {
    if (this.hasDiverged) return;
    this.relay();
    this.acknowledger.send();
    this.hasDiverged = true;
    this.unrelayed.length = 0;
    this.parts.onDiverged(cause);
  }

  private *applyDecodable(): Steps {
    const [requests, ends]: [Argv[], number[]] = [[], []];
    while (this.decodeBatch(requests, ends)) {
      let next = this.applyBatch(requests, ends, 0);
      for (; next < requests.length && !this.isClosed; next = this.applyBatch(requests, ends, next)) {
        yield* this.rest('event');
      }
    }
  }

  private decodeBatch(requests: Argv[], ends: number[]): boolean {
    const { decoder } = this;
    const { prefetcher } = this.parts.engine;
    requests.length = ends.length = 0;
    while (requests.length < BATCH_SIZE && !this.isClosed) {
      const argv = decoder.next();
      if (argv === undefined) break;
      requests.push(argv);
      ends.push(this.fedOffset - decoder.heldBytes);
    }
    const { keyspace } = this.client.db;
    if (prefetcher.paysFor(keyspace)) prefetcher.prefetch(keyspace, requests);
    return requests.length > 0;
  }

  /** Returns the index of the first that has to wait. */
  private applyBatch(requests: readonly Argv[], ends: readonly number[], first: number): number {
    const { client, applier } = this;
    let index = first;
    for (; index < requests.length && !this.isClosed && applier.apply(requests[index]); index++) {
      if (!client.isInTransaction) this.appliedOffset = ends[index];
    }
    return index;
  }

  /** Whatever runs meanwhile must find the offset that goes with the data. */
  private *rest(until: 'event' | 'turn'): Steps {
    this.relay();
    if (this.owesAcknowledgement) this.acknowledger.send();
    this.owesAcknowledgement = false;
    yield until;
  }

  private relay(): void {
    const { unrelayed, appliedOffset } = this;
    const { history, onRelayed } = this.parts;
    if (this.isClosed || this.hasDiverged || history.offset === appliedOffset) return;
    const backlog = history.openBacklog();
    let whole = 0;
    while (backlog.end < appliedOffset) {
      const chunk = unrelayed[whole];
      const length = Math.min(chunk.length, appliedOffset - backlog.end);
      backlog.append(new Bytes(chunk, 0, length));
      if (length === chunk.length) whole++;
      else unrelayed[whole] = chunk.subarray(length);
    }
    unrelayed.splice(0, whole);
    history.db = this.client.db.id;
    onRelayed();
  }
}

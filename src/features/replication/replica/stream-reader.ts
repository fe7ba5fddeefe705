import type { Buffer } from '../../../core/bytes/buffer.ts';
import { type Argv, Bytes } from '../../../core/bytes/bytes.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import { SUPERUSER } from '../../../core/engine/clients/identity.ts';
import { ProtocolError, RequestDecoder, TooManyArguments } from '../../../core/resp/request-decoder.ts';
import { ARGUMENT_BYTES } from '../../../core/store/heap/heap-room.ts';
import { messageOf, stackOf } from '../../../core/text/thrown.ts';
import type { ReplicationHistory } from '../history.ts';
import type { ReplicationParts } from '../parts.ts';
import { AckSender } from './ack-sender.ts';
import { CommandApplier } from './applier.ts';
import { primaryClientLink } from './primary-client.ts';
import type { CoroutineSteps, PrimaryConnection } from './primary-connection.ts';

/** The keys of this many commands are prefetched together. */
const BATCH_SIZE = 32;
/** After applying this much of the stream, the reader lets the event loop serve clients. */
const MOST_BYTES_PER_TURN = 512 * 1024;

export interface StreamReaderParts extends ReplicationParts {
  readonly history: ReplicationHistory;
  /** Called after appending to the backlog. */
  readonly onBacklogGrew: () => void;
  readonly onKilled: () => void;
  /** Called when a part of the stream could not be applied. It must call `history.diverge`. */
  readonly onDiverged: (cause: string) => void;
}

/**
 * Reads and applies the primary's replication stream.
 *
 * The bytes of each applied command are copied to the backlog unchanged, so this server's replicas get the same stream
 * with the same offsets. A transaction advances the offset only once its EXEC has run.
 *
 * If a command fails, the replica has diverged. Later commands are still applied, but they neither advance the offset
 * nor reach the backlog.
 */
export class ReplicationStreamReader {
  readonly ackSender: AckSender;
  private readonly parts: StreamReaderParts;
  private readonly connection: PrimaryConnection;
  private readonly client: Client;
  private readonly applier: CommandApplier;
  private readonly decoder: RequestDecoder;
  /** The bytes that the decoder has been given, but that are not in the backlog yet. */
  private readonly pendingChunks: Buffer[] = [];
  private fedOffset: number;
  private appliedOffset: number;
  private owesAcknowledgement = false;
  private hasDiverged = false;
  private isClosed = false;

  /** Throws if the stream has selected a database that this server lacks. */
  constructor(parts: StreamReaderParts, connection: PrimaryConnection) {
    const { engine, history, timers, onKilled } = parts;
    const db = engine.databases.at(history.db);
    this.parts = parts;
    this.connection = connection;
    this.decoder = new RequestDecoder({ 'proto-max-bulk-len': Number.MAX_SAFE_INTEGER }, (count) =>
      engine.store.heap.hasRoomFor(count * ARGUMENT_BYTES),
    );
    this.fedOffset = this.appliedOffset = history.offset;
    this.ackSender = new AckSender(parts, history, connection);
    const link = primaryClientLink(connection.socket, {
      onKilled,
      measure: () => ({ idleMs: timers.monotonicNow() - connection.lastIoAt, bufferedBytes: this.bufferedBytes }),
    });
    this.client = Object.assign(engine.clients.connect(link), {
      role: 'primary',
      user: SUPERUSER,
      isAuthenticated: true,
      db,
    } satisfies Partial<Client>);
    this.applier = new CommandApplier(parts, this.client, (cause) => this.diverge(cause));
  }

  /** The bytes that were received, but not yet applied. */
  get bufferedBytes(): number {
    return this.fedOffset - this.appliedOffset + this.connection.bufferedBytes;
  }

  /** Returns why the stream has ended. */
  *run(): CoroutineSteps<string> {
    const { connection, decoder } = this;
    for (let turnEnd = this.fedOffset + MOST_BYTES_PER_TURN; !this.isClosed; ) {
      const chunk = this.fedOffset < turnEnd ? connection.take() : undefined;
      if (chunk === undefined) {
        if (connection.bufferedBytes === 0 && connection.failure !== undefined) return connection.failure;
        yield* this.pause(connection.bufferedBytes > 0 ? 'turn' : 'event');
        turnEnd = this.fedOffset + MOST_BYTES_PER_TURN;
        continue;
      }
      if (!this.hasDiverged) this.pendingChunks.push(chunk);
      this.fedOffset += chunk.length;
      decoder.feed(chunk, chunk.length);
      try {
        yield* this.applyDecodable();
      } catch (thrown) {
        if (thrown instanceof TooManyArguments) {
          this.diverge(thrown.message);
          return thrown.message;
        }
        // Don't resume from here: the same bytes would fail again, or a command would run twice.
        const kind = thrown instanceof ProtocolError ? 'Protocol error' : 'Internal error';
        this.diverge(`${kind}: ${messageOf(thrown)}`);
        return `${kind}: ${thrown instanceof ProtocolError ? thrown.message : stackOf(thrown)}`;
      }
      decoder.release();
    }
    return 'closed';
  }

  /** Answers REPLCONF GETACK. All requests in one batch share one acknowledgement. */
  acknowledgeSoon(): void {
    this.owesAcknowledgement = true;
  }

  close(): void {
    if (this.isClosed) return;
    this.appendToBacklog();
    this.isClosed = true;
    this.applier.close();
    this.parts.engine.clients.disconnect(this.client);
  }

  /** Acknowledges the commands before the failure one last time, and then reports the divergence. */
  private diverge(cause: string): void {
    if (this.hasDiverged) return;
    this.appendToBacklog();
    this.ackSender.send();
    this.hasDiverged = true;
    this.pendingChunks.length = 0;
    this.parts.onDiverged(cause);
  }

  private *applyDecodable(): CoroutineSteps {
    const [requests, ends]: [Argv[], number[]] = [[], []];
    while (this.decodeBatch(requests, ends)) {
      let next = this.applyBatch(requests, ends, 0);
      for (; next < requests.length && !this.isClosed; next = this.applyBatch(requests, ends, next)) {
        yield* this.pause('event');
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

  /** Returns the index of the first request that has to wait. */
  private applyBatch(requests: readonly Argv[], ends: readonly number[], first: number): number {
    const { client, applier } = this;
    let index = first;
    for (; index < requests.length && !this.isClosed && applier.apply(requests[index]); index++) {
      if (!client.isInTransaction) this.appliedOffset = ends[index];
    }
    return index;
  }

  /** Updates the backlog before yielding, so that whatever runs meanwhile sees an offset that matches the data. */
  private *pause(until: 'event' | 'turn'): CoroutineSteps {
    this.appendToBacklog();
    if (this.owesAcknowledgement) this.ackSender.send();
    this.owesAcknowledgement = false;
    yield until;
  }

  private appendToBacklog(): void {
    const { pendingChunks, appliedOffset } = this;
    const { history, onBacklogGrew } = this.parts;
    if (this.isClosed || this.hasDiverged || history.offset === appliedOffset) return;
    const backlog = history.openBacklog();
    let whole = 0;
    while (backlog.end < appliedOffset) {
      const chunk = pendingChunks[whole];
      const length = Math.min(chunk.length, appliedOffset - backlog.end);
      backlog.append(new Bytes(chunk, 0, length));
      if (length === chunk.length) whole++;
      else pendingChunks[whole] = chunk.subarray(length);
    }
    pendingChunks.splice(0, whole);
    history.db = this.client.db.id;
    onBacklogGrew();
  }
}

import type { Socket } from 'node:net';
import type { Log } from '../config/log-level.ts';
import type { Settings } from '../config/settings.ts';
import type { Client, Link } from '../engine/client.ts';
import type { Engine } from '../engine/engine.ts';
import { encodeReply } from '../resp/encoder.ts';
import { type ChunkPool, type ChunkWriter, OutputBuffer } from '../resp/output-buffer.ts';
import { type Protocol, type Reply, ReplyError } from '../resp/reply.ts';
import { ProtocolError } from '../resp/request-decoder.ts';
import { RequestQueue } from '../resp/request-queue.ts';
import type { Endpoints } from './endpoints.ts';
import type { Outbox, Pending } from './outbox.ts';
import { readNow, type Transport, type TransportFactory } from './transport.ts';

/** Replies are sent in the middle of a batch once they amount to this. */
const FLUSH_BYTES = 256 * 1024;
/**
 * A client that leaves this much unread is not served until it has caught up. Its requests are still read, up to
 * `client-query-buffer-limit`: one that sends its whole pipeline before it reads would otherwise wait for ever.
 */
const BACKLOG_BYTES = 64 * 1024 * 1024;
/** The most unserved input, and the most unsent output, of a client that has yet to log in. */
const UNAUTHENTICATED_BYTES = 1024 * 1024;

/** What all of a server's connections share. */
export interface ConnectionParts {
  readonly engine: Engine;
  readonly settings: Readonly<Settings>;
  readonly log: Log;
  readonly outbox: Outbox;
  readonly chunks: ChunkPool;
  readonly createTransport: TransportFactory;
  readonly onClosed: (connection: Connection) => void;
}

/** Joins a socket to a client: decodes its requests, has them served, and sends the replies. */
export class Connection implements Link, Pending {
  readonly client: Client;
  readonly address: string;
  readonly localAddress: string;
  readonly isLocal: boolean;
  private readonly parts: ConnectionParts;
  private readonly transport: Transport;
  private readonly decoder: RequestQueue;
  private readonly output: OutputBuffer;
  private state: 'open' | 'closing' | 'closed' = 'open';
  private isInOutbox = false;
  /** Whether one of its requests is running. */
  private isServing = false;
  private isBacklogged = false;
  /** Monotonic times. */
  private lastActiveAt: number;
  private overSoftLimitSince: number | undefined = undefined;

  constructor(accepted: Socket, { address, localAddress, isLocal }: Endpoints, parts: ConnectionParts) {
    this.address = address;
    this.localAddress = localAddress;
    this.isLocal = isLocal;
    this.parts = parts;
    this.decoder = new RequestQueue(parts.settings);
    this.output = new OutputBuffer(parts.chunks);
    this.lastActiveAt = parts.engine.time.tickedAt;
    this.client = parts.engine.clients.connect(this);
    this.transport = parts.createTransport(accepted, (chunk, length) => this.receive(chunk, length));
    const destroy = (): void => this.destroy();
    this.transport.socket
      .on('end', () => this.onEnd())
      .on('error', destroy)
      .on('close', destroy)
      .on('drain', () => this.onDrain());
  }

  send(reply: Reply, protocol: Protocol): void {
    if (this.state === 'closed') return;
    encodeReply(this.output, reply, protocol);
    this.flushLater();
  }

  close(): void {
    if (this.state !== 'open') return;
    this.state = 'closing';
    this.flushLater();
  }

  resume(): void {
    this.parts.outbox.resumeLater(this);
  }

  /** Closes at once, dropping what is not yet sent. */
  destroy(): void {
    if (this.state === 'closed') return;
    this.state = 'closed';
    this.transport.socket.destroy();
    this.output.drain(DISCARD);
    this.parts.engine.clients.disconnect(this.client);
    this.parts.onClosed(this);
  }

  /** Serves requests until they run out or the client has to wait. */
  catchUp(): void {
    const { client, decoder, output } = this;
    const { engine } = this.parts;
    engine.time.tick();
    this.lastActiveAt = engine.time.tickedAt;
    this.isServing = true;
    try {
      while (this.state === 'open' && !client.isWaiting && !this.isBacklogged) {
        const { keyspace } = client.db;
        decoder.isUnauthenticated = engine.clients.mustLogIn(client);
        // The requests that follow an AUTH must not be decoded by the limits that hold before it.
        if (!decoder.isUnauthenticated && engine.prefetcher.paysFor(keyspace)) {
          engine.prefetcher.prefetch(keyspace, decoder.lookAhead());
        }
        const argv = decoder.next();
        if (argv === undefined) break;
        engine.serve(client, argv);
        if (output.length >= FLUSH_BYTES) this.write();
      }
      decoder.release();
      this.enforceQueryLimit();
    } catch (thrown) {
      this.fail(thrown);
    }
    this.isServing = false;
  }

  /** Reads, serves and writes without the event loop, while another connection's script is busy. */
  poll(buffer: Buffer): void {
    if (this.isServing) return;
    const { socket } = this.transport;
    const length = this.state === 'open' ? readNow(socket, buffer) : 0;
    if (length) this.receive(buffer, length);
    this.write();
    // Closing gracefully takes the event loop, so it is left to that only if there is something to wait for.
    if (length === 0 && socket.writableLength === 0) this.destroy();
  }

  flush(): void {
    this.isInOutbox = false;
    this.write();
    if (this.state !== 'closing') return;
    this.parts.engine.clients.disconnect(this.client);
    this.transport.socket.destroySoon();
  }

  /** Applies the limits that depend on the passing of time. */
  checkTimeouts(): void {
    const { settings, engine, log } = this.parts;
    const idleMs = engine.time.tickedAt - this.lastActiveAt;
    if (
      settings.timeout > 0 &&
      idleMs > settings.timeout * 1000 &&
      !this.client.isWaiting &&
      !this.client.isSubscribed
    ) {
      log('verbose', `Closing idle client ${this.address}`);
      this.destroy();
    } else if (this.overSoftLimitSince !== undefined) {
      this.enforceOutputLimit();
    }
  }

  private receive(chunk: Buffer, length: number): void {
    if (this.state !== 'open') return;
    this.parts.engine.statistics.inputBytes += length;
    this.decoder.feed(chunk, length);
    this.catchUp();
  }

  /** The peer has sent all it will. It still gets the replies that are ready, but no longer waits for others. */
  private onEnd(): void {
    this.close();
    this.flush();
  }

  private onDrain(): void {
    this.lastActiveAt = this.parts.engine.time.tickedAt;
    if (!this.isBacklogged) return;
    this.isBacklogged = false;
    this.resume();
  }

  private flushLater(): void {
    if (this.isInOutbox) return;
    this.isInOutbox = true;
    this.parts.outbox.flushLater(this);
  }

  private write(): void {
    this.parts.engine.statistics.outputBytes += this.output.length;
    this.output.drain(this.transport);
    if (this.transport.socket.writableLength > 0 && this.state !== 'closed') this.enforceOutputLimit();
  }

  private enforceOutputLimit(): void {
    const { settings, engine } = this.parts;
    const unsent = this.transport.socket.writableLength;
    const { hard, soft, softSeconds } =
      settings['client-output-buffer-limit'][this.client.isSubscribed ? 'pubsub' : 'normal'];
    const now = engine.time.tickedAt;
    this.overSoftLimitSince = soft > 0 && unsent >= soft ? (this.overSoftLimitSince ?? now) : undefined;
    const isOverHard = (hard > 0 && unsent >= hard) || this.exceedsLoginLimit(unsent);
    if (isOverHard || now - (this.overSoftLimitSince ?? now) > softSeconds * 1000) {
      engine.statistics.outputLimitDisconnections++;
      this.drop('for overcoming of output buffer limits');
    }
    // A configured limit must be reachable, so it takes the place of holding back.
    this.isBacklogged = unsent >= BACKLOG_BYTES && hard === 0 && soft === 0;
  }

  private enforceQueryLimit(): void {
    const { engine, settings } = this.parts;
    const held = this.decoder.heldBytes + engine.transactions.queuedBytes(this.client);
    if (held <= settings['client-query-buffer-limit'] && !this.exceedsLoginLimit(held)) return;
    engine.statistics.queryLimitDisconnections++;
    this.drop('for reaching the max query buffer length');
  }

  private exceedsLoginLimit(bytes: number): boolean {
    return bytes > UNAUTHENTICATED_BYTES && this.parts.engine.clients.mustLogIn(this.client);
  }

  private drop(reason: string): void {
    this.parts.log('warning', `Client id=${this.client.id} addr=${this.address} closed ${reason}.`);
    this.destroy();
  }

  private fail(thrown: unknown): void {
    if (!(thrown instanceof ProtocolError)) {
      // A reply may have been cut short, so nothing more can be sent.
      this.drop(`after an internal error: ${thrown instanceof Error ? thrown.stack : thrown}`);
      return;
    }
    const error = new ReplyError(`ERR Protocol error: ${thrown.message}`);
    this.parts.log('verbose', `Protocol error (${thrown.message}) from client ${this.address}`);
    this.parts.engine.statistics.countError(error);
    this.send(error, this.client.protocol);
    this.close();
  }
}

const DISCARD: ChunkWriter = { write: () => undefined };

import type { Socket } from 'node:net';
import type { Log } from '../config/log-level.ts';
import type { Settings } from '../config/settings.ts';
import type { Client } from '../engine/client.ts';
import { describeClient } from '../engine/client-description.ts';
import type { Engine } from '../engine/engine.ts';
import type { Link, LinkFigures, LinkState, Outlet } from '../engine/link.ts';
import { type Encoded, type Protocol, type Reply, ReplyError } from '../resp/reply.ts';
import { LARGEST_REPLY_BUFFER } from '../resp/reply-buffer.ts';
import { ProtocolError } from '../resp/request-decoder.ts';
import { RequestQueue } from '../resp/request-queue.ts';
import { stackOf } from '../text/thrown.ts';
import type { ClientMemory, MemoryHolder } from './client-memory.ts';
import type { ConnectionLimits } from './connection-limits.ts';
import type { Endpoints } from './endpoints.ts';
import type { Outbox, Pending } from './outbox.ts';
import { outletOf } from './outlet.ts';
import { ReplySender, type SenderOwner, type SenderParts } from './reply-sender.ts';
import { descriptorOf, readNow, type TransportFactory } from './transport.ts';

/** Replies are sent in the middle of a batch once they amount to this. */
const FLUSH_BYTES = 256 * 1024;
/** So much is sent as soon as its batch ends, while it is still in the processor's cache. */
const PROMPT_FLUSH_BYTES = 16 * 1024;
/** After this long a client gives up the room it has for requests. */
const RESTING_MS = 2000;
/** The objects of one connection, its socket's included, as a heap snapshot shows them. */
const FIXED_BYTES = 2560;

/** What all of a server's connections share. */
export interface ConnectionParts extends SenderParts {
  readonly engine: Engine;
  readonly settings: Readonly<Settings>;
  readonly log: Log;
  readonly outbox: Outbox;
  readonly limits: ConnectionLimits;
  readonly memory: ClientMemory;
  readonly createTransport: TransportFactory;
  readonly onClosed: (connection: Connection) => void;
}

/** Joins a socket to a client: has its requests served, and closes when it should. */
export class Connection implements Link, Pending, SenderOwner, MemoryHolder {
  readonly client: Client;
  readonly address: string;
  readonly localAddress: string;
  readonly isLocal: boolean;
  readonly isTls: boolean;
  countedBytes = 0;
  private readonly isUnixSocket: boolean;
  private readonly parts: ConnectionParts;
  private readonly socket: Socket;
  private readonly decoder: RequestQueue;
  private readonly sender: ReplySender;
  private state: LinkState = 'open';
  private isInOutbox = false;
  /** Whether one of its requests is running. */
  private isServing = false;
  private isBacklogged = false;
  /** The monotonic time when it last read or wrote. */
  private lastActiveAt: number;

  constructor(accepted: Socket, { address, localAddress, isLocal, isUnixSocket }: Endpoints, parts: ConnectionParts) {
    this.address = address;
    this.localAddress = localAddress;
    this.isLocal = isLocal;
    this.isTls = 'encrypted' in accepted;
    this.isUnixSocket = isUnixSocket ?? false;
    this.parts = parts;
    this.decoder = new RequestQueue(parts.settings);
    this.lastActiveAt = parts.engine.time.tickedAt;
    this.client = parts.engine.clients.connect(this);
    const transport = parts.createTransport(accepted, (chunk, length) => this.receive(chunk, length));
    this.sender = new ReplySender(transport, this, parts);
    this.socket = transport.socket;
    // A peer that has finished sending still gets the replies that wait for room.
    this.socket.allowHalfOpen = true;
    const destroy = (): void => this.destroy();
    this.socket
      .on('end', () => this.onEnd())
      .on('error', destroy)
      .on('close', destroy);
  }

  get inputBytes(): number {
    return this.decoder.memoryBytes;
  }

  get outputBytes(): number {
    return this.sender.overflowBytes;
  }

  private get memoryBytes(): number {
    return FIXED_BYTES + this.decoder.memoryBytes + this.sender.memoryBytes + this.client.stateBytes;
  }

  private get idleMs(): number {
    return this.parts.engine.time.tickedAt - this.lastActiveAt;
  }

  send(reply: Reply, protocol: Protocol): void {
    this.sender.add(reply, protocol);
    this.flushLater();
  }

  keep(reply: Reply, protocol: Protocol): Encoded {
    return this.sender.keep(reply, protocol);
  }

  expect(bytes: number): void {
    this.sender.admits(bytes);
  }

  close(): void {
    if (this.state !== 'open') return;
    this.state = 'closing';
    this.flushLater();
  }

  abort(): void {
    // The rest of its running command could give it state again, which nothing would then remove.
    if (this.client.request === undefined) {
      this.destroy();
    } else if (this.state !== 'closed') {
      this.stop('aborting');
      this.flushLater();
    }
  }

  resume(): void {
    this.parts.outbox.resumeLater(this);
  }

  measure(): LinkFigures {
    const { isUnixSocket, state, idleMs, decoder } = this;
    return {
      descriptor: descriptorOf(this.socket),
      isUnixSocket,
      state,
      idleMs,
      input: {
        bufferedBytes: decoder.bufferedBytes,
        freeBytes: decoder.freeBytes,
        argumentBytes: decoder.receivedBytes,
      },
      output: this.sender.measure(),
      totalBytes: this.memoryBytes,
    };
  }

  openOutlet(): Outlet | undefined {
    const { holdsReplies, transport } = this.sender;
    return holdsReplies ? undefined : outletOf(transport, (bytes) => this.isLive() && this.enforceOutputLimit(bytes));
  }

  /** Closes at once, dropping what is not yet sent. */
  destroy(): void {
    if (this.state === 'closed') return;
    this.stop('closed');
    this.socket.destroy();
    this.parts.engine.clients.disconnect(this.client);
    this.parts.onClosed(this);
  }

  catchUp(): void {
    const { time } = this.parts.engine;
    time.tick();
    this.lastActiveAt = time.tickedAt;
    this.isServing = true;
    try {
      this.serveRequests();
      this.decoder.release();
      this.enforceInputLimit();
      if (this.sender.unsentBytes >= PROMPT_FLUSH_BYTES) this.write();
    } catch (thrown) {
      this.fail(thrown);
    }
    this.isServing = false;
    if (this.state === 'aborting') this.destroy();
    // Replies that are about to leave are counted only if they cannot.
    else if (!this.isInOutbox) this.countMemory();
  }

  /** Reads, serves and writes without the event loop, while another connection's script is busy. */
  poll(buffer: Buffer): void {
    if (this.isServing) return;
    const length = this.state === 'open' ? readNow(this.socket, buffer) : 0;
    if (length) this.receive(buffer, length);
    this.write();
    // Closing gracefully takes the event loop, so it is left to that only if there is something to wait for.
    if (length === 0 && this.sender.unsentBytes === 0) this.destroy();
  }

  flush(): void {
    this.isInOutbox = false;
    this.write();
    this.countMemory();
    if (this.state === 'aborting') this.destroy();
    else if (this.state === 'closing') this.finishClosing();
  }

  /** Applies the limits that depend on the passing of time, and gives up room that is not used. */
  tidy(): void {
    const { client, idleMs, sender } = this;
    const { engine, limits, log } = this.parts;
    if (limits.isIdleTooLong(client, idleMs)) {
      log('verbose', `Closing idle client ${this.address}`);
      this.destroy();
      return;
    }
    this.decoder.shrink(idleMs > RESTING_MS);
    sender.shrink(engine.time.tickedAt);
    if (sender.admits(0)) this.countMemory();
  }

  admitsOutput(moreBytes: number): boolean {
    if (this.enforceOutputLimit(this.sender.unsentBytes + moreBytes)) this.countMemory(moreBytes);
    return this.isLive();
  }

  onDrained(): void {
    this.parts.engine.time.tick();
    this.flush();
    if (!this.isBacklogged || this.sender.isStalled) return;
    this.isBacklogged = false;
    this.resume();
  }

  private receive(chunk: Buffer, length: number): void {
    if (this.state !== 'open') return;
    this.parts.engine.statistics.inputBytes += length;
    this.parts.engine.statistics.reads++;
    // A whole chunk of requests that are about to be served is no reason to drop a client.
    const wasIncomplete = this.decoder.heldBytes > 0;
    this.decoder.feed(chunk, length);
    if (wasIncomplete) this.enforceInputLimit();
    this.catchUp();
  }

  /** Goes on until they run out or the client has to wait. */
  private serveRequests(): void {
    const { client, decoder, sender } = this;
    const { engine, limits, memory } = this.parts;
    while (this.state === 'open' && !client.isWaiting && !this.isBacklogged) {
      const { keyspace } = client.db;
      decoder.isUnauthenticated = engine.clients.mustLogIn(client);
      // The requests that follow an AUTH must not be decoded by the limits that hold before it.
      if (!decoder.isUnauthenticated && engine.prefetcher.paysFor(keyspace)) {
        engine.prefetcher.prefetch(keyspace, decoder.lookAhead());
      }
      const argv = decoder.next();
      if (argv === undefined || (memory.isLimited && !this.countMemory())) return;
      engine.serve(client, argv);
      if (sender.unsentBytes < FLUSH_BYTES) continue;
      this.write();
      this.isBacklogged = limits.holdsBack(client, sender.unsentBytes);
    }
  }

  /** The peer has sent all it will. It still gets the replies that are ready, but no longer waits for others. */
  private onEnd(): void {
    this.close();
    this.flush();
  }

  private finishClosing(): void {
    const { clients } = this.parts.engine;
    if (this.sender.unsentBytes > 0) {
      clients.forget(this.client);
    } else {
      clients.disconnect(this.client);
      this.socket.destroySoon();
    }
  }

  private stop(state: 'aborting' | 'closed'): void {
    this.state = state;
    this.sender.discard();
    this.parts.memory.release(this);
  }

  private isLive(): boolean {
    return this.state === 'open' || this.state === 'closing';
  }

  private flushLater(): void {
    if (this.isInOutbox) return;
    this.isInOutbox = true;
    this.parts.outbox.flushLater(this);
  }

  private write(): void {
    const { sender } = this;
    if (this.parts.engine.maySendTo?.(this.client) === false) return;
    const wasLimited = sender.unsentBytes > LARGEST_REPLY_BUFFER;
    if (sender.flush()) this.lastActiveAt = this.parts.engine.time.tickedAt;
    // It may be under the soft limit again.
    if (wasLimited) this.enforceOutputLimit(sender.unsentBytes > LARGEST_REPLY_BUFFER ? sender.unsentBytes : 0);
  }

  /** Returns whether the client is still there. */
  private countMemory(moreBytes = 0): boolean {
    if (this.isLive()) this.parts.memory.count(this, this.memoryBytes + moreBytes);
    return this.isLive();
  }

  /** Returns whether the client is within it. */
  private enforceOutputLimit(unsentBytes: number): boolean {
    if (!this.parts.limits.isOverOutput(this.client, unsentBytes)) return true;
    this.parts.engine.statistics.outputLimitDisconnections++;
    this.drop('for overcoming of output buffer limits');
    return false;
  }

  private enforceInputLimit(): void {
    if (this.state !== 'open' || !this.parts.limits.isOverInput(this.client, this.decoder.heldBytes)) return;
    this.parts.engine.statistics.queryLimitDisconnections++;
    this.drop('for reaching the max query buffer length');
  }

  private drop(reason: string): void {
    this.parts.log('warning', `Client ${describeClient(this.client, this.parts.engine)} closed ${reason}.`);
    this.abort();
  }

  private fail(thrown: unknown): void {
    if (!(thrown instanceof ProtocolError)) {
      // A reply may have been cut short, so nothing more can be sent.
      this.drop(`after an internal error: ${stackOf(thrown)}`);
      return;
    }
    const error = new ReplyError(`ERR Protocol error: ${thrown.message}`);
    this.parts.log('verbose', `Protocol error (${thrown.message}) from client ${this.address}`);
    this.parts.engine.statistics.countError(error);
    this.client.answer(error);
    this.close();
  }
}

import type { Buffer } from '../bytes/buffer.ts';
import type { Client } from '../engine/clients/client.ts';
import { describeClient } from '../engine/clients/client-description.ts';
import type { ClientLink, LinkFigures, LinkState, RawOutput } from '../engine/clients/link.ts';
import type { ClientSocket, ClientSocketEvents, IncomingSocket } from '../platform/client-sockets.ts';
import type { Encoded, Protocol, Reply } from '../resp/reply.ts';
import { LARGEST_REPLY_BUFFER } from '../resp/reply-buffer.ts';
import type { MemoryHolder } from './client-memory.ts';
import type { FlushQueue, QueuedConnection } from './flush-queue.ts';
import { rawOutputOf } from './raw-output.ts';
import type { BatchedReader, ReadBatch } from './read-batch.ts';
import { ReplySender, type SenderOwner, type SenderParts } from './reply-sender.ts';
import { ClientRequestRunner, type RequestRunnerParts, type RunnerOwner } from './request-runner.ts';

/** A client that has been idle for this long gives up its query buffer. */
const SHRINK_AFTER_IDLE_MS = 2000;
/** The objects of one connection, its socket's included, as a heap snapshot shows them. */
const FIXED_BYTES = 2560;

/** What all of a server's connections share. */
export interface ConnectionParts extends RequestRunnerParts, SenderParts {
  readonly readBatch: ReadBatch;
  readonly flushQueue: FlushQueue;
  readonly onClosed: (connection: Connection) => void;
}

/** Joins a socket to a client, from opening to closing. Its runner has the requests, and its sender the replies. */
export class Connection
  implements ClientLink, ClientSocketEvents, BatchedReader, QueuedConnection, RunnerOwner, SenderOwner, MemoryHolder
{
  readonly client: Client;
  readonly address: string;
  readonly localAddress: string;
  readonly isLocal: boolean;
  readonly isTls: boolean;
  countedBytes = 0;
  private readonly isUnixSocket: boolean;
  private readonly parts: ConnectionParts;
  private readonly socket: ClientSocket;
  private readonly runner: ClientRequestRunner;
  private readonly sender: ReplySender;
  private state: LinkState = 'open';
  private isFlushQueued = false;
  /** Where the batch keeps its latest read, until that is served. */
  private batchedAt: number | undefined = undefined;
  private batchedLength = 0;
  /** The monotonic time when it last read or wrote. */
  private lastActiveAt: number;

  constructor(incoming: IncomingSocket, parts: ConnectionParts) {
    const { address, localAddress, isLocal, isTls, isUnixSocket } = incoming;
    this.address = address;
    this.localAddress = localAddress;
    this.isLocal = isLocal;
    this.isTls = isTls;
    this.isUnixSocket = isUnixSocket ?? false;
    this.parts = parts;
    this.lastActiveAt = parts.engine.time.tickedAt;
    this.client = parts.engine.clients.connect(this);
    this.socket = incoming.open(this, parts.settings['tcp-keepalive'] * 1000);
    this.sender = new ReplySender(this.socket, this, parts);
    this.runner = new ClientRequestRunner(this, this.sender, parts);
  }

  get isOpen(): boolean {
    return this.state === 'open';
  }

  get isSubscriber(): boolean {
    return this.client.isSubscribed;
  }

  get inputBytes(): number {
    return this.runner.memoryBytes;
  }

  get outputBytes(): number {
    return this.sender.overflowBytes;
  }

  private get memoryBytes(): number {
    return FIXED_BYTES + this.runner.memoryBytes + this.sender.memoryBytes + this.client.stateBytes;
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
    // Wait for the client's running command to end: it could register the client again, and nothing would undo that.
    if (this.client.request === undefined) {
      this.destroy();
    } else if (this.state !== 'closed') {
      this.stop('aborting');
      this.flushLater();
    }
  }

  resume(): void {
    this.parts.flushQueue.resumeLater(this);
  }

  measure(): LinkFigures {
    const { isUnixSocket, state, idleMs } = this;
    return {
      descriptor: this.socket.descriptor,
      isUnixSocket,
      state,
      idleMs,
      input: this.runner.measure(),
      output: this.sender.measure(),
      totalBytes: this.memoryBytes,
    };
  }

  openRawOutput(): RawOutput | undefined {
    if (this.sender.holdsReplies) return undefined;
    return rawOutputOf(this.socket, (bytes) => this.isLive() && this.enforceOutputLimit(bytes));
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
    const { time, unit } = this.parts.engine;
    unit.run(() => {
      this.lastActiveAt = time.tickedAt;
      this.runner.run();
    });
    if (this.state === 'aborting') this.destroy();
    // If a flush is queued, memory is counted after it, so that only the replies that stay unsent count.
    else if (!this.isFlushQueued) this.countMemory();
  }

  /** Reads, serves and writes without the event loop, while another connection's script is busy. */
  poll(buffer: Buffer): void {
    if (this.runner.isRunning) return;
    this.serveBatchedRead();
    const length = this.state === 'open' ? this.socket.readNow(buffer) : 0;
    if (length) this.serve(buffer, length, 0);
    this.write();
    // A graceful close needs the event loop, so the socket is destroyed at once unless replies are still unsent.
    if (length === 0 && this.sender.unsentBytes === 0) this.destroy();
  }

  flush(): void {
    this.isFlushQueued = false;
    this.write();
    this.countMemory();
    if (this.state === 'aborting') this.destroy();
    else if (this.state === 'closing') this.finishClosing();
  }

  /** Applies the limits that depend on the passing of time, and shrinks buffers that are not used. */
  tidy(): void {
    const { client, idleMs, sender } = this;
    const { engine, limits, log } = this.parts;
    if (limits.isIdleTooLong(client, idleMs)) {
      log('verbose', `Closing ${this.address}, which was idle for longer than 'timeout'`);
      this.destroy();
      return;
    }
    this.runner.shrink(idleMs > SHRINK_AFTER_IDLE_MS);
    sender.shrink(engine.time.tickedAt);
    if (sender.admits(0)) this.countMemory();
  }

  admitsOutput(moreBytes: number): boolean {
    if (this.enforceOutputLimit(this.sender.unsentBytes + moreBytes)) this.countMemory(moreBytes);
    return this.isLive();
  }

  onDrained(): void {
    this.parts.engine.unit.run(() => this.flush());
    if (!this.runner.isBacklogged || this.sender.isStalled) return;
    this.runner.isBacklogged = false;
    this.resume();
  }

  write(): void {
    const { sender } = this;
    const { maySendTo } = this.parts.engine;
    if (maySendTo.isUsed && !maySendTo.every(this.client)) return;
    const wasLimited = sender.unsentBytes > LARGEST_REPLY_BUFFER;
    if (sender.flush()) this.lastActiveAt = this.parts.engine.time.tickedAt;
    // The client may be under its soft limit again, which resets that timer.
    if (wasLimited) this.enforceOutputLimit(sender.unsentBytes > LARGEST_REPLY_BUFFER ? sender.unsentBytes : 0);
  }

  countMemory(moreBytes: number = 0): boolean {
    if (this.isLive()) this.parts.memory.count(this, this.memoryBytes + moreBytes);
    return this.isLive();
  }

  drop(reason: string): void {
    this.parts.log('warning', `Client ${describeClient(this.client, this.parts.engine)} closed ${reason}.`);
    this.abort();
  }

  serveBatchedRead(): void {
    const { batchedAt } = this;
    if (batchedAt === undefined) return;
    this.batchedAt = undefined;
    this.serve(this.parts.readBatch.buffer, this.batchedLength, batchedAt);
  }

  onData(chunk: Buffer, length: number): void {
    this.serveBatchedRead();
    this.batchedAt = this.parts.readBatch.keep(this, chunk, length);
    this.batchedLength = length;
    if (this.batchedAt === undefined) this.serve(chunk, length, 0);
  }

  private serve(chunk: Buffer, length: number, start: number): void {
    if (this.state !== 'open') return;
    this.runner.feed(chunk, length, start);
    this.catchUp();
  }

  /** The peer has closed its side. It gets the replies that are ready, but a blocked command is given up. */
  onEnd(): void {
    this.serveBatchedRead();
    this.close();
    this.flush();
  }

  onClose(): void {
    this.serveBatchedRead();
    this.destroy();
  }

  private finishClosing(): void {
    const { clients } = this.parts.engine;
    if (this.sender.unsentBytes > 0) {
      clients.forget(this.client);
    } else {
      clients.disconnect(this.client);
      this.socket.end();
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
    if (this.isFlushQueued) return;
    this.isFlushQueued = true;
    this.parts.flushQueue.flushLater(this);
  }

  /** Closes the client if it is over its output limit. Returns whether it is within the limit. */
  private enforceOutputLimit(unsentBytes: number): boolean {
    if (!this.parts.limits.isOverOutput(this.client, unsentBytes)) return true;
    this.parts.engine.statistics.outputLimitDisconnections++;
    this.drop('because its replies exceed client-output-buffer-limit');
    return false;
  }
}

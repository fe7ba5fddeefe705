import type { Buffer } from '../bytes/buffer.ts';
import { Hook } from '../events/hook.ts';
import type { IncomingSocket } from '../platform/client-sockets.ts';
import type { Timers } from '../platform/timers.ts';
import { ChunkPool } from '../resp/output-buffer.ts';
import { ReplyBufferPolicy } from '../resp/reply-buffer.ts';
import { ClientMemory } from './client-memory.ts';
import { Connection, type ConnectionParts } from './connection.ts';
import { ConnectionLimits } from './connection-limits.ts';
import { FlushQueue } from './flush-queue.ts';
import { ReadBatch } from './read-batch.ts';
import { RecentPeak } from './recent-peak.ts';

/** Each run of the cron checks at least this many connections. */
const LEAST_TIDIED = 100;
/** This many connections are accepted however full the heap is, so that someone can connect and delete keys. */
const ALWAYS_ADMITTED = 100;
const CONNECTION_HEAP_BYTES = 8 * 1024;
const TOO_MANY = 'ERR max number of clients reached';
const TOO_MANY_WITH_BUS = 'ERR max number of clients + cluster connections reached';
const PROTECTED =
  'DENIED Redis is running in protected mode because protected mode is enabled and no password is set for the ' +
  'default user. In this mode connections are only accepted from the loopback interface. Set a password with ' +
  "'requirepass', or, to let anyone who can reach this port read and change the data, set 'protected-mode no'.";

/** Accepts or refuses a server's new connections, and keeps the open ones. */
export class Connections {
  /** The most that one connection has held in the last few seconds. */
  readonly largestInput = new RecentPeak();
  readonly largestOutput = new RecentPeak();
  readonly replyBufferPolicy: ReplyBufferPolicy;
  /** The links of a cluster's bus count towards `maxclients`. */
  readonly otherConnections: Hook<[], number> = new Hook();
  private readonly open = new Set<Connection>();
  private readonly parts: ConnectionParts;
  private round: Iterator<Connection, undefined> = this.open.values();
  private isShuttingDown = false;

  constructor(parts: Pick<ConnectionParts, 'engine' | 'settings' | 'log'>, timers: Timers) {
    const { engine, settings, log } = parts;
    this.replyBufferPolicy = new ReplyBufferPolicy((bytes) => engine.store.hasRoomFor.every(bytes));
    const flushQueue = new FlushQueue(timers);
    this.parts = {
      ...parts,
      readBatch: new ReadBatch(flushQueue),
      flushQueue,
      chunks: new ChunkPool(),
      replyBufferPolicy: this.replyBufferPolicy,
      statistics: engine.statistics,
      limits: new ConnectionLimits(engine, settings),
      memory: new ClientMemory(this.open, engine, settings, log),
      onClosed: (connection) => this.open.delete(connection),
    };
  }

  /** What `maxclients` limits. */
  get count(): number {
    return this.otherConnections.collect().reduce((sum, count) => sum + count, this.open.size);
  }

  get memoryBytes(): number {
    return this.parts.memory.totalBytes;
  }

  /** The buffer in which all connections' short reads wait. */
  get sharedBytes(): number {
    return this.parts.readBatch.buffer.length;
  }

  accept(socket: IncomingSocket): void {
    const { engine, settings, log } = this.parts;
    this.parts.flushQueue.holdForNewConnection();
    const isFull = this.count >= settings.maxclients || !this.hasRoomForOneMore();
    const isProtected = settings['protected-mode'] && engine.clients.access.takesAnyPassword;
    if (isFull || (isProtected && !socket.isLocal)) {
      engine.statistics.rejectedConnections++;
      const tooMany = settings['cluster-enabled'] ? TOO_MANY_WITH_BUS : TOO_MANY;
      socket.refuse(`-${isFull ? tooMany : PROTECTED}\r\n`);
      return;
    }
    log('verbose', `Accepted ${socket.address}`);
    engine.statistics.connections++;
    engine.unit.run(() => this.open.add(new Connection(socket, this.parts)));
  }

  /** `buffer` must not be one that the running request was read into. */
  poll(buffer: Buffer): void {
    for (const connection of this.open) {
      // After SHUTDOWN, the connections must stay until the listeners have closed.
      if (this.isShuttingDown) return;
      connection.poll(buffer);
    }
  }

  /** Serves the postponed requests and sends all replies now, without waiting for the end of the turn. */
  catchUp(): void {
    this.parts.flushQueue.drain();
  }

  /** Does the work when the event loop's turn ends, so that what it sends leaves with that turn's replies. */
  beforeFlushing(work: () => void): void {
    this.parts.flushQueue.resumeLater({ catchUp: work });
  }

  /** The cron's job. It reaches every connection at least once a second. */
  tidy(): void {
    const { time } = this.parts.engine;
    const share = Math.max(this.open.size / this.parts.settings.hz, LEAST_TIDIED);
    let [input, output] = [0, 0];
    for (let left = Math.min(share, this.open.size); left > 0; left--) {
      const connection = this.nextToTidy();
      if (connection === undefined) break;
      input = Math.max(input, connection.inputBytes);
      output = Math.max(output, connection.outputBytes);
      connection.tidy();
    }
    this.largestInput.note(input, time.tickedAt);
    this.largestOutput.note(output, time.tickedAt);
  }

  /** Takes no more requests on any connection. */
  stopServing(): void {
    this.isShuttingDown = true;
    for (const connection of this.open) connection.close();
  }

  /** Sends what can be sent without waiting, and closes every connection. */
  closeAll(): void {
    for (const connection of this.open) {
      connection.flush();
      connection.destroy();
    }
  }

  private hasRoomForOneMore(): boolean {
    return this.open.size < ALWAYS_ADMITTED || this.parts.engine.store.heap.hasRoomFor(CONNECTION_HEAP_BYTES);
  }

  private nextToTidy(): Connection | undefined {
    const { value } = this.round.next();
    if (value !== undefined) return value;
    this.round = this.open.values();
    return this.round.next().value;
  }
}

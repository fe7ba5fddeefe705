import type { Log } from '../../core/config/log-level.ts';
import type { Settings } from '../../core/config/settings.ts';
import type { CancelTimer } from '../../core/engine/time.ts';
import type { BusSockets, PeerAcceptor, PeerSocketEvents } from '../../core/platform/peer-sockets.ts';
import type { Platform } from '../../core/platform/platform.ts';
import { systemErrorText } from '../../core/text/system-error.ts';
import { stackOf } from '../../core/text/thrown.ts';
import type { ClusterEnvironment, ClusterReplication, NodeData } from './environment.ts';
import { Membership, TICK_MS } from './membership/membership.ts';
import { type NodesFile, nodesFileInMemory, openNodesFile } from './nodes-file.ts';
import { NODE_ID_LENGTH } from './topology/node.ts';
import { BUS_PORT_OFFSET } from './topology/nodes-parser.ts';

const HIGHEST_PORT = 65_535;

export interface RuntimeParts {
  readonly settings: Readonly<Settings>;
  readonly log: Log;
  readonly replication: ClusterReplication;
  readonly data: NodeData;
  readonly platform: Platform;
  readonly usesFiles: boolean;
  createBus(accept: PeerAcceptor): BusSockets;
  /** Unix time in whole milliseconds that never goes back. */
  now(): number;
  /** Calls back after the delay, and after pending I/O has been read. */
  afterDelay(delayMs: number, callback: () => void): CancelTimer;
  /** Calls back at the end of the event loop's turn, before replies are sent. */
  beforeReplies(callback: () => void): void;
  isTickPaused(): boolean;
  /** Called when slots may have changed owner, the cluster may be down, or a pause may have ended. */
  onRoutingChanged(): void;
  /** Called when the node must stop. */
  onFatal(cause: string): void;
}

/** Runs a `Membership` on real sockets, a real clock and a real file. */
export class ClusterRuntime {
  membership: Membership;
  private readonly parts: RuntimeParts;
  private readonly file: NodesFile;
  private readonly bus: BusSockets;
  private cancelTick: CancelTimer | undefined = undefined;
  private isRunning = false;
  private isFlushDue = false;
  private keepAliveSentAt = 0;

  /** Locks and reads nodes.conf. */
  static async open(parts: RuntimeParts): Promise<ClusterRuntime> {
    const { dir, 'cluster-config-file': name } = parts.settings;
    const path = parts.platform.fileSystem.paths.resolve(dir, name);
    const file = parts.usesFiles ? await openNodesFile(parts.platform, path) : nodesFileInMemory();
    try {
      return new ClusterRuntime(parts, file);
    } catch (error) {
      await file.close();
      throw error;
    }
  }

  private constructor(parts: RuntimeParts, file: NodesFile) {
    this.parts = parts;
    this.file = file;
    this.bus = parts.createBus((socket) =>
      this.isRunning ? this.guarded(this.membership.links.accept(socket)) : undefined,
    );
    this.membership = this.load();
  }

  /** If the system picks the client port, it also picks the bus port. A restart keeps the same bus port. */
  async listen(): Promise<void> {
    const { settings } = this.parts;
    const clientPort = settings[settings['tls-cluster'] ? 'tls-port' : 'port'];
    const port = this.bus.port || settings['cluster-port'] || (clientPort && clientPort + BUS_PORT_OFFSET);
    if (port > HIGHEST_PORT) {
      throw new Error(
        `The cluster bus would need port ${port}, and the highest is ${HIGHEST_PORT}. Lower port, or set cluster-port.`,
      );
    }
    await this.bus.listen(port);
  }

  /** Begins to talk to the other nodes. Throws if nodes.conf cannot be written. */
  start(): void {
    const { membership } = this;
    membership.begin();
    try {
      membership.save();
    } catch (cause) {
      throw this.saveFailure(cause);
    }
    this.isRunning = true;
    this.requestFlush();
    this.scheduleTick();
  }

  /** Saves what the last commands have changed, and closes the bus. */
  async stop(): Promise<void> {
    this.flush();
    this.isRunning = false;
    this.cancelTick?.();
    this.membership.end();
    await this.bus.close();
  }

  /** Call it often while a long command blocks the event loop. */
  sendKeepAlive(): void {
    const now = this.parts.now();
    if (now - this.keepAliveSentAt < TICK_MS) return;
    this.keepAliveSentAt = now;
    this.sendOrStop(() => this.membership.sendKeepAlive());
  }

  /** Drops all state and reads nodes.conf again, as a new process would. */
  reload(): void {
    this.membership = this.load();
  }

  /** Releases the lock on nodes.conf. */
  close(): Promise<void> {
    return this.file.close();
  }

  private load(): Membership {
    try {
      const membership = new Membership(this.createEnvironment(), this.file.read());
      membership.resumeRole();
      return membership;
    } catch (cause) {
      const why = systemErrorText(cause);
      throw new Error(`The cluster-config-file ${this.file.name} is damaged: ${why}`, { cause });
    }
  }

  private createEnvironment(): ClusterEnvironment {
    const { bus, file } = this;
    const { randomBytes } = this.parts.platform;
    const { settings, log, replication, data, now } = this.parts;
    return {
      settings,
      log,
      replication,
      data,
      now,
      get busPort() {
        return bus.port;
      },
      randomBelow: (limit) => Math.floor((randomBytes(4).readUInt32BE(0) / 2 ** 32) * limit),
      newId: () => randomBytes(NODE_ID_LENGTH / 2).toString('hex'),
      dial: (ip, port, events) => bus.dial(ip, port, this.guarded(events)),
      save: (text) => file.write(text),
      requestFlush: () => this.requestFlush(),
    };
  }

  private scheduleTick(): void {
    this.cancelTick = this.parts.afterDelay(TICK_MS, () => {
      this.scheduleTick();
      if (!this.parts.isTickPaused()) this.guard(() => this.tick());
    });
  }

  private tick(): void {
    const { health, packetSender } = this.membership;
    const wasPaused = packetSender.isPaused;
    this.membership.tick();
    if (!health.isUp || wasPaused) this.parts.onRoutingChanged();
  }

  private requestFlush(): void {
    if (this.isFlushDue || !this.isRunning) return;
    this.isFlushDue = true;
    this.parts.beforeReplies(() => this.guard(() => this.flush()));
  }

  private flush(): void {
    const hasChanged = this.sendOrStop(() => this.membership.flush());
    this.isFlushDue = false;
    if (hasChanged) this.parts.onRoutingChanged();
  }

  /** Runs a step that saves nodes.conf and then sends packets. If saving fails, the node stops. */
  private sendOrStop<Result>(step: () => Result): Result | undefined {
    try {
      return this.isRunning ? step() : undefined;
    } catch (cause) {
      // Drop the queued packets: they may include a vote that a restart would not remember.
      this.isRunning = false;
      this.membership.links.closeAll();
      this.parts.onFatal(this.saveFailure(cause).message);
      return undefined;
    }
  }

  private saveFailure(cause: unknown): Error {
    return new Error(`Could not save the cluster-config-file ${this.file.name}: ${systemErrorText(cause)}`, { cause });
  }

  /** An exception in a socket's callback would otherwise end the process. */
  private guarded(events: PeerSocketEvents): PeerSocketEvents {
    return {
      opened: () => this.guard(() => events.opened()),
      received: (chunk) => this.guard(() => events.received(chunk)),
      closed: () => this.guard(() => events.closed()),
    };
  }

  private guard(react: () => void): void {
    try {
      react();
    } catch (thrown) {
      this.parts.log('warning', `Internal error on the cluster bus: ${stackOf(thrown)}`);
    }
  }
}

import { randomFillSync } from 'node:crypto';
import { COMMANDS, executors } from '../../generated/index.ts';
import { refusalByMode } from '../cluster/cluster.ts';
import { Engine } from '../engine/engine.ts';
import type { Lifetime } from '../engine/resets.ts';
import { Scheduler } from '../engine/scheduler.ts';
import type { Upkeep } from '../engine/upkeep.ts';
import type { Services } from '../handlers/services.ts';
import type { Modules } from '../modules/modules.ts';
import { expireLoadedFields } from '../persistence/downtime-expiry.ts';
import { Guest } from '../persistence/migration/guest.ts';
import { openDoor } from '../persistence/migration/neighbours.ts';
import type { Persistence } from '../persistence/persistence.ts';
import type { Replication } from '../replication/replication.ts';
import { refuse } from '../resp/errors.ts';
import { HeapGuard } from '../store/heap-guard.ts';
import { Random } from '../store/random.ts';
import { Store } from '../store/store.ts';
import type { ClusterMode } from './cluster/cluster-mode.ts';
import { Connections } from './connections.ts';
import { Heartbeat } from './heartbeat.ts';
import { Listeners } from './listeners.ts';
import { loadFirstModules, stopModules } from './modules.ts';
import { followListenerDirectives } from './moving.ts';
import { nodeHeapProbe } from './node-heap.ts';
import type { ServerOptions } from './options.ts';
import { afterIo, monotonicNow } from './real-time.ts';
import { RecordFile } from './record-file.ts';
import { Recorder } from './recorder.ts';
import { renameCommands } from './renaming.ts';
import { createServices } from './services.ts';
import type { Shutdown } from './shutdown.ts';
import { SystemClock } from './system-clock.ts';
import { directTransport } from './transport.ts';

/** One whole server, from its start to its stop. */
export class Server {
  readonly engine: Engine;
  readonly upkeep: Upkeep;
  readonly heartbeat: Heartbeat;
  private readonly scheduler = new Scheduler({ afterIo, monotonicNow });
  readonly listeners: Listeners;
  readonly connections: Connections;
  readonly modules: Modules;
  readonly persistence: Persistence;
  readonly replication: Replication;
  readonly cluster: ClusterMode;
  readonly shutdown: Shutdown;
  /** Settles when the server has stopped, whether by `close` or by SHUTDOWN. */
  readonly closed: Promise<void>;
  isClosing = false;
  private readonly options: ServerOptions;
  private readonly services: Services;
  private recordFile: RecordFile | undefined = undefined;
  private closeDoor: (() => void) | undefined = undefined;
  private isRestarting = false;
  /** Settles when a restart has closed or opened the listeners. */
  private switching: Promise<unknown> | undefined = undefined;
  private beginClosing: () => void = () => undefined;

  constructor(options: ServerOptions) {
    const {
      config,
      log,
      clock = new SystemClock(),
      seed,
      poisonsMemory,
      createTransport = directTransport(),
    } = options;
    const { settings } = config;
    const seedWords = seed === undefined ? [...randomFillSync(new Int32Array(3))] : [seed, Math.floor(seed / 2 ** 32)];
    const store = new Store(new Random(seedWords), poisonsMemory, new HeapGuard(nodeHeapProbe()));
    store.indexesSlots = settings['cluster-enabled'];
    const engine = new Engine({ settings, clock, store, log });
    this.options = options;
    this.engine = engine;
    this.connections = new Connections({ engine, settings, log, createTransport });
    this.listeners = new Listeners(config, log, (socket, endpoints) => this.connections.accept(socket, endpoints));
    this.heartbeat = new Heartbeat(settings, log, this.scheduler);
    this.closed = new Promise<void>((resolve) => {
      this.beginClosing = () => {
        this.isClosing = true;
        resolve();
      };
    }).then(() => this.stop());

    const { connections, listeners, heartbeat } = this;
    const services = createServices({
      ...options,
      engine,
      connections,
      listeners,
      heartbeat,
      scheduler: this.scheduler,
      onHalt: this.beginClosing,
    });
    this.services = services;
    this.upkeep = services.upkeep;
    this.modules = services.modules;
    this.persistence = services.persistence;
    this.replication = services.replication;
    this.cluster = services.cluster;
    this.shutdown = services.shutdown;
    const byName = executors(services);
    for (const info of COMMANDS) {
      const refusal = refusalByMode(info.name, this.cluster.isEnabled);
      engine.commands.add(info, refusal === undefined ? byName.get(info.name) : () => refuse(refusal));
    }
    renameCommands(engine.commands, config.entries);
  }

  /** If it fails, nothing is left running. */
  async start(): Promise<void> {
    try {
      // The rules of users may name their commands.
      this.loadModules();
      this.services.acl.start();
      this.startRecording();
      if (this.options.config.settings['command-docs-reply-schema']) await this.loadReplySchemas();
      await this.cluster.open();
      this.persistence.loading.begin();
      await this.listen();
      await this.persistence.load(this.options.readsRdb ?? false);
      if (this.isClosing) return;
      this.cluster.start();
      this.engine.time.tick();
      await expireLoadedFields(this.upkeep, this.persistence.loading);
    } catch (error) {
      await this.close();
      throw error;
    }
    if (this.isClosing) return;
    this.heartbeat.start();
    this.services.replication.start();
    this.announce();
  }

  /** Returns every part to its initial state. Clients stay connected. */
  reset(): void {
    this.runResets('durable');
    this.modules.unloadAll();
    this.loadModules();
    this.runResets('volatile');
  }

  /** Acts as if the process ended and another loaded its data. If the port is taken by then, the server stays down. */
  async restart(whileDown: () => Promise<unknown>): Promise<void> {
    if (this.isRestarting) throw new Error('The server is restarting already');
    this.isRestarting = true;
    try {
      this.switching = this.disconnect();
      await this.switching;
      await whileDown().finally(() => this.comeBack());
    } finally {
      this.isRestarting = false;
      this.switching = undefined;
    }
  }

  /** Waits for replicas and saves as SHUTDOWN does. It stops even if that fails, and then rejects. */
  async close(): Promise<void> {
    let waited: (hasStopped: boolean) => void = () => undefined;
    const isSaved =
      this.shutdown.request({}, (hasStopped) => waited(hasStopped)) ??
      (await new Promise<boolean>((resolve) => {
        waited = resolve;
      }));
    if (!isSaved) this.shutdown.attempt({ saves: false, isForced: true });
    await this.closed;
    if (!isSaved)
      throw new Error(`The server has stopped, but could not save its data in ${this.options.config.settings.dir}`);
  }

  private loadModules(): void {
    loadFirstModules(this.modules, this.options.config, this.options.modules ?? []);
  }

  private async loadReplySchemas(): Promise<void> {
    const { REPLY_SCHEMAS } = await import('../../generated/reply-schemas.ts');
    this.engine.commands.replySchemas = REPLY_SCHEMAS;
  }

  private startRecording(): void {
    const { config, log } = this.options;
    if (config.settings['req-res-logfile'] === '') return;
    const writer = new RecordFile(config.fileSystem, config.settings['req-res-logfile'], log);
    const defaultProtocol = config.settings['client-default-resp'] === 3 ? 3 : 2;
    this.recordFile = writer;
    new Recorder({ writer, defaultProtocol, isContinued: writer.hadRecords }).attachTo(this.engine);
  }

  private async bind(): Promise<void> {
    const { config, picksPort } = this.options;
    const { port, 'tls-port': tlsPort, unixsocket } = config.settings;
    if (port !== 0 || picksPort) await this.listeners.listenOnTcp(port);
    if (tlsPort !== 0) await this.listeners.listenOnTls(tlsPort);
    if (unixsocket !== '') await this.listeners.listenOnUnixSocket(unixsocket);
    if (!this.listeners.isListening) throw new Error('The configuration names no address or socket to listen on');
    await this.cluster.listen();
  }

  private async listen(): Promise<void> {
    const { config, log } = this.options;
    await this.bind();
    this.closeDoor = openDoor((host, port) =>
      !this.isClosing && this.listeners.listensAt(host, port) ? new Guest(this.engine) : undefined,
    );
    const { tcp } = this.listeners;
    if (tcp !== undefined) config.set([['port', String(tcp.port)]], { mayChangeProtected: false });
    followListenerDirectives(config, this.listeners, log);
    this.engine.resets.add('volatile', config.checkpoint());
    // The users follow from the configuration, so they come after it.
    this.engine.resets.add('volatile', () => this.services.acl.start());
    if (config.settings['syslog-enabled']) {
      log(
        'warning',
        `Node cannot reach syslog, so the log goes only to ${config.settings.logfile || 'standard output'}.`,
      );
    }
    log('notice', 'Server initialized');
  }

  private announce(): void {
    const { config, log } = this.options;
    if (this.listeners.tcp !== undefined) log('notice', 'Ready to accept connections tcp');
    if (config.settings['tls-port'] !== 0) log('notice', 'Ready to accept connections tls');
    if (config.settings.unixsocket !== '') log('notice', 'Ready to accept connections unix');
  }

  private runResets(lifetime: Lifetime): void {
    this.engine.time.tick();
    this.engine.resets.run(lifetime);
    this.engine.settle();
  }

  private async comeBack(): Promise<void> {
    if (this.isClosing) return;
    this.runResets('volatile');
    this.cluster.reload();
    const bound = this.bind();
    this.switching = bound.catch(() => this.disconnect());
    await this.switching;
    await bound;
    if (this.isClosing) return;
    this.cluster.start();
    this.services.replication.start();
  }

  private disconnect(): Promise<unknown> {
    const stopped = Promise.all([this.listeners.close(), this.cluster.stop()]);
    this.services.replication.stop();
    this.connections.closeAll();
    return stopped;
  }

  private async stop(): Promise<void> {
    this.heartbeat.stop();
    this.closeDoor?.();
    this.services.migrator.close();
    if (this.switching !== undefined) await this.switching;
    const stopped = this.disconnect();
    stopModules(this.modules);
    this.recordFile?.close();
    await stopped;
    await this.cluster.close();
  }
}

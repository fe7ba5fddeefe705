import type { Engine } from '../engine/engine.ts';
import { installHousekeeping } from './background/housekeeping.ts';
import { type Feature, InstalledFeatures, type Lifecycle, type Lifetime } from './feature.ts';
import type { CoreServerOptions } from './options.ts';
import { createParts, type ServerParts } from './parts.ts';
import { renameCommands } from './renaming.ts';

/** One whole server, from its start to its stop. It knows its features only by their `Lifecycle`. */
export class Server {
  readonly parts: ServerParts;
  readonly engine: Engine;
  readonly features: InstalledFeatures = new InstalledFeatures();
  /** Settles when the server has stopped, whether by `close` or by SHUTDOWN. */
  readonly closed: Promise<void>;
  isClosing = false;
  private readonly housekeeping: Lifecycle;
  /** Brings back the configuration that the server started with. */
  private restoreConfig: (() => void) | undefined = undefined;
  private isRestarting = false;
  /** Settles when a restart has closed or opened the listeners. */
  private switching: Promise<unknown> | undefined = undefined;

  constructor(options: CoreServerOptions, features: readonly Feature[]) {
    const parts = createParts(options);
    this.parts = parts;
    this.engine = parts.engine;
    this.housekeeping = installHousekeeping(parts);
    for (const feature of features) this.features.install(feature, parts);
    parts.commandGroups.fill(this.engine.commands);
    renameCommands(this.engine.commands, options.config.entries);
    this.closed = new Promise<void>((resolve) => {
      parts.shutdown.halted.add(() => {
        parts.loading.stop();
        parts.connections.stopServing();
        this.isClosing = true;
        resolve();
      });
    }).then(() => this.stop());
  }

  /** If it fails, nothing is left running. */
  async start(): Promise<void> {
    const { loading, cron } = this.parts;
    const { lifecycles } = this.features;
    try {
      for (const feature of lifecycles) await feature.open?.();
      loading.begin();
      await this.listen();
      this.followBoundPort();
      for (const feature of lifecycles) await feature.load?.();
      loading.end();
      if (this.isClosing) return;
      for (const feature of lifecycles) feature.start?.();
    } catch (error) {
      await this.close();
      throw error;
    }
    cron.start();
    this.announce();
  }

  /** Returns every part to its initial state. Clients stay connected. */
  reset(): void {
    this.resetAll('durable');
    this.resetAll('volatile');
  }

  /**
   * Acts as if the process had ended and a new one had loaded its data. If the port is taken by then, the server stays
   * down.
   */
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
    const { shutdown, settings } = this.parts;
    const isSaved = await new Promise<boolean>((resolve) => {
      const stops = shutdown.request({}, resolve);
      if (stops !== undefined) resolve(stops);
      if (stops === false) shutdown.attempt({ saves: false, isForced: true });
    });
    if (!isSaved) shutdown.attempt({ saves: false, isForced: true });
    await this.closed;
    if (!isSaved) throw new Error(`The server has stopped, but could not save its data in ${settings.dir}`);
  }

  private async listen(): Promise<void> {
    const { settings, listeners, options } = this.parts;
    const { port, 'tls-port': tlsPort, unixsocket } = settings;
    if (port !== 0 || options.picksPort) await listeners.listenOnTcp(port);
    if (tlsPort !== 0) await listeners.listenOnTls(tlsPort);
    if (unixsocket !== '') await listeners.listenOnUnixSocket(unixsocket);
    if (!listeners.isListening) throw new Error('The configuration names no address or socket to listen on');
    for (const feature of this.features.lifecycles) await feature.listen?.();
  }

  /** The system may have picked the port. From here on it is part of the configuration that a reset brings back. */
  private followBoundPort(): void {
    const { config, settings, log, listeners } = this.parts;
    if (listeners.tcp !== undefined) config.set([['port', String(listeners.tcp.port)]], { mayChangeProtected: false });
    listeners.followDirectives();
    this.restoreConfig = config.checkpoint();
    if (settings['syslog-enabled']) {
      log('warning', `Node cannot reach syslog, so the log goes only to ${settings.logfile || 'standard output'}.`);
    }
    log('notice', 'Server initialized');
  }

  private announce(): void {
    const { settings, log, listeners } = this.parts;
    if (listeners.tcp !== undefined) log('notice', 'Ready to accept connections tcp');
    if (settings['tls-port'] !== 0) log('notice', 'Ready to accept connections tls');
    if (settings.unixsocket !== '') log('notice', 'Ready to accept connections unix');
  }

  private resetAll(lifetime: Lifetime): void {
    this.engine.unit.run(() => {
      this.housekeeping.reset?.(lifetime);
      // Restore the configuration first, because features such as ACL take their initial state from it.
      if (lifetime === 'volatile') this.restoreConfig?.();
      for (const feature of this.features.lifecycles) feature.reset?.(lifetime);
    });
  }

  private async comeBack(): Promise<void> {
    if (this.isClosing) return;
    this.resetAll('volatile');
    const listening = this.listen();
    this.switching = listening.catch(() => this.disconnect());
    await this.switching;
    await listening;
    if (this.isClosing) return;
    for (const feature of this.features.lifecycles) feature.start?.();
  }

  private disconnect(): Promise<unknown> {
    const { listeners, connections } = this.parts;
    const stopped = Promise.all([listeners.close(), ...this.features.lifecycles.map((feature) => feature.stop?.())]);
    connections.closeAll();
    return stopped;
  }

  private async stop(): Promise<void> {
    this.parts.cron.stop();
    if (this.switching !== undefined) await this.switching;
    await this.disconnect();
    for (const feature of this.features.lifecycles) await feature.close?.();
  }
}

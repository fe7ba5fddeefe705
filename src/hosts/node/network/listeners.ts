import { once } from 'node:events';
import { createServer, isIP, type ListenOptions, type Server, type Socket } from 'node:net';
import type { Config } from '../../../core/config/config.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { Settings } from '../../../core/config/settings.ts';
import { Hook } from '../../../core/events/hook.ts';
import type { IncomingSocket, Listeners, SocketAddresses } from '../../../core/platform/client-sockets.ts';
import type { Address } from '../../../core/text/address.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import type { Handshakes } from '../tls/handshakes.ts';
import * as tls from '../tls/index.ts'; // Loaded on first use.
import { type BindAddress, bindAddressesFor, failUnlessOptional, isSameAddress, reaches } from './bind-addresses.ts';
import { incomingSocket } from './incoming-socket.ts';
import { followTlsDirectives, loggingFailure } from './reconfiguring.ts';
import { tcpAddresses, unixAddresses } from './socket-addresses.ts';
import type { BusyAcceptor, SocketDriver } from './socket-driver.ts';

/** What fits `sockaddr_un`. Node would silently cut a longer path short. */
const LONGEST_SOCKET_PATH = process.platform === 'linux' ? 107 : 103;

export class NodeListeners implements Listeners {
  tcp: Address | undefined = undefined;
  readonly hasRoom: Hook<[], boolean> = new Hook();
  /** Undefined until there is a `tls-port`. */
  private handshakes: Handshakes | undefined = undefined;
  private busyAcceptor: BusyAcceptor | undefined;
  /** The Unix socket has no bind address. */
  private readonly servers = new Map<Server, BindAddress | undefined>();
  /** A host name cannot be looked up synchronously, so `rebind` uses the addresses that were found at start. */
  private readonly resolvedHosts = new Map<string, string>([['localhost', '127.0.0.1']]);
  private isOpen = false;
  private readonly config: Config;
  private readonly settings: Readonly<Settings>;
  private readonly log: Log;
  private readonly driver: SocketDriver;
  private readonly accept: (socket: IncomingSocket) => void;

  constructor(config: Config, log: Log, driver: SocketDriver, accept: (socket: IncomingSocket) => void) {
    this.config = config;
    this.settings = config.settings;
    this.log = log;
    this.driver = driver;
    this.accept = accept;
    this.busyAcceptor = driver.createBusyAcceptor?.(this.settings, log);
  }

  get isListening(): boolean {
    return this.servers.size > 0;
  }

  get handshakeCount(): number {
    return this.handshakes?.count ?? 0;
  }

  async listenOnTcp(port: number): Promise<void> {
    for (const address of bindAddressesFor(this.settings.bind, 'tcp', port)) {
      const bound = await this.listenAt({ ...address, port: this.tcp?.port ?? port });
      this.tcp ??= bound;
    }
  }

  async listenOnTls(port: number): Promise<void> {
    this.loadTls();
    for (const address of bindAddressesFor(this.settings.bind, 'tls', port)) await this.listenAt(address);
  }

  async listenOnUnixSocket(path: string): Promise<void> {
    const { fileSystem } = this.config;
    const failure = `Could not listen on the Unix socket ${path}`;
    if (Buffer.byteLength(path) > LONGEST_SOCKET_PATH) {
      throw new Error(`${failure}: the path is longer than ${LONGEST_SOCKET_PATH} bytes`);
    }
    try {
      // A server that was killed leaves its socket behind. Any other file there is not ours to remove.
      if (fileSystem.linkStatus(path)?.kind === 'socket') fileSystem.remove(path);
      await this.listen({ path }, undefined);
      if (this.settings.unixsocketperm !== 0) fileSystem.setPermissions(path, this.settings.unixsocketperm);
    } catch (cause) {
      throw new Error(`${failure}: ${systemErrorText(cause)}`, { cause });
    }
  }

  followDirectives(): void {
    const { config, log } = this;
    const rebind = (): void => this.rebind();
    const rebindPort = loggingFailure(log, 'Unable to listen on this port. Check server logs.', rebind);
    followTlsDirectives(config, log, 'tls-port', () => this.loadTls());
    config.onChange('tls-port', rebindPort);
    config.onChange('port', rebindPort);
    config.onChange('bind', loggingFailure(log, 'Failed to bind to specified addresses.', rebind));
  }

  listensAt(host: string, port: number): boolean {
    return [...this.servers.values()].some(
      (address) => address?.kind === 'tcp' && address.port === port && reaches(host, this.ipOf(address)),
    );
  }

  acceptWhileBusy(): void {
    this.busyAcceptor?.poll();
  }

  endBusyAccepting(): void {
    this.busyAcceptor?.pause();
  }

  async close(): Promise<void> {
    const acceptorClosed = this.busyAcceptor?.close();
    this.busyAcceptor = this.driver.createBusyAcceptor?.(this.settings, this.log);
    const closed = [...this.servers.keys()].map((server) => once(server.close(), 'close'));
    this.isOpen = false;
    this.servers.clear();
    this.handshakes?.abandon();
    await Promise.all([acceptorClosed, ...closed]);
  }

  /** Reads the TLS files again, if there is a `tls-port`. If it throws, the files that were in use stay in use. */
  private loadTls(): void {
    if (this.settings['tls-port'] === 0) return;
    this.handshakes ??= new tls.Handshakes(this.config, this.log, (socket) => this.offer(socket, tcpAddresses(socket)));
    this.handshakes.load();
  }

  /** Makes the listeners match `port`, `tls-port` and `bind`. If it throws, some of the addresses are not open. */
  private rebind(): void {
    if (!this.isOpen) return;
    const { bind, port, 'tls-port': tlsPort } = this.settings;
    const all = [...bindAddressesFor(bind, 'tcp', port), ...bindAddressesFor(bind, 'tls', tlsPort)];
    const missing = all.filter((address) => address.port !== 0);
    this.busyAcceptor?.synchronize();
    for (const [server, address] of this.servers) {
      if (address === undefined) continue;
      const at = missing.findIndex((wanted) => isSameAddress(wanted, address));
      if (at >= 0) missing.splice(at, 1);
      else this.servers.delete(server.close());
    }
    for (const address of missing) {
      try {
        this.listenNow(address);
      } catch (cause) {
        failUnlessOptional(address, cause);
      }
    }
  }

  private listenNow(address: BindAddress): void {
    const ip = this.ipOf(address);
    if (isIP(ip) === 0) throw new Error('Not an IP address, and a name is looked up only at start');
    // The driver may bind a tick later, so the system cannot be left to notice a clash between our own listeners.
    const clashes = (other: BindAddress | undefined): boolean =>
      other?.port === address.port && (reaches(ip, this.ipOf(other)) || reaches(this.ipOf(other), ip));
    if ([...this.servers.values()].some(clashes)) throw new Error('Address already in use');
    const server = this.serverFor(address);
    this.driver.listenNow(server, ip, address.port, this.settings['tcp-backlog']);
    // Early releases of Node 20 go on to bind even if the server is closed within that tick.
    server.once('listening', () => this.servers.has(server) || server.close());
    this.add(server, address);
  }

  private async listenAt(address: BindAddress): Promise<Address | undefined> {
    try {
      const server = await this.listen({ host: address.host, port: address.port, ipv6Only: true }, address);
      const bound = server.address();
      if (typeof bound !== 'object' || bound === null) return undefined;
      this.servers.set(server, { ...address, port: bound.port });
      this.resolvedHosts.set(address.host, bound.address);
      return { host: bound.address, port: bound.port };
    } catch (cause) {
      failUnlessOptional(address, cause);
      return undefined;
    }
  }

  private async listen(options: ListenOptions, address: BindAddress | undefined): Promise<Server> {
    const server = this.serverFor(address);
    // Without `exclusive`, the workers of node:cluster would share one port.
    await once(server.listen({ ...options, exclusive: true, backlog: this.settings['tcp-backlog'] }), 'listening');
    this.add(server, address);
    this.isOpen = true;
    return server;
  }

  private ipOf({ host }: BindAddress): string {
    return this.resolvedHosts.get(host) ?? host;
  }

  private serverFor(address: BindAddress | undefined): Server {
    return createServer({ pauseOnConnect: true }, (socket) => this.admit(socket, address));
  }

  private add(server: Server, address: BindAddress | undefined): void {
    server.on('error', (error) => this.log('warning', `Could not accept a client: ${systemErrorText(error)}`));
    this.servers.set(server, address);
    // A handshake needs the event loop, so a TLS client waits in the backlog while a script is busy.
    if (address?.kind !== 'tls') this.busyAcceptor?.add(server, (socket) => this.admit(socket, address));
  }

  private admit(socket: Socket, address: BindAddress | undefined): void {
    if (!this.hasRoom.every()) socket.destroy();
    else if (address === undefined) this.offer(socket, unixAddresses(this.settings.unixsocket));
    else if (address.kind !== 'tls') this.offer(socket, tcpAddresses(socket));
    else if (this.handshakes === undefined) socket.destroy();
    else this.handshakes.begin(socket);
  }

  private offer(socket: Socket, addresses: SocketAddresses): void {
    this.accept(incomingSocket(socket, addresses, this.driver.open));
  }
}

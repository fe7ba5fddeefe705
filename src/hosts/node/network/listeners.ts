import { once } from 'node:events';
import { createServer, type ListenOptions, type Server, type Socket } from 'node:net';
import type { Config } from '../../../core/config/config.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { Settings } from '../../../core/config/settings.ts';
import { Hook } from '../../../core/events/hook.ts';
import type { FileSystem } from '../../../core/files/file-system.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import { AcceptThread } from '../../executable/sockets/accept-thread.ts';
import { listenNow } from '../../executable/sockets/listen-now.ts';
import { Handshakes } from '../tls/handshakes.ts';
import { type BindAddress, bindAddressesFor, failUnlessOptional, isSameAddress, reaches } from './bind-addresses.ts';
import { type Endpoints, tcpEndpoints, unixEndpoints } from './endpoints.ts';

/** What fits `sockaddr_un`. Node would cut a longer path short without a word. */
const LONGEST_SOCKET_PATH = process.platform === 'linux' ? 107 : 103;

export type Acceptor = (socket: Socket, endpoints: Endpoints) => void;

/** The sockets that a server listens on. */
export class Listeners {
  /** The first TCP address that was opened at start. */
  tcp: { readonly host: string; readonly port: number } | undefined = undefined;
  /** Accepts in the event loop's place while a script is busy. */
  acceptThread: AcceptThread;
  readonly handshakes: Handshakes;
  /** Whether the process can spare a descriptor. If not, a new connection is closed at once. */
  readonly hasRoom: Hook<[], boolean> = new Hook();
  /** The Unix socket has no place. */
  private readonly servers = new Map<Server, BindAddress | undefined>();
  /** A name cannot be looked up at once, so `move` uses what was found at start. */
  private readonly addresses = new Map<string, string>([['localhost', '127.0.0.1']]);
  private isOpen = false;
  private readonly settings: Readonly<Settings>;
  private readonly fileSystem: FileSystem;
  private readonly log: Log;
  private readonly accept: Acceptor;

  constructor({ settings, fileSystem }: Config, log: Log, accept: Acceptor) {
    this.fileSystem = fileSystem;
    this.settings = settings;
    this.log = log;
    this.accept = accept;
    this.acceptThread = new AcceptThread(settings, log);
    this.handshakes = new Handshakes({ settings, fileSystem }, log, (socket) => accept(socket, tcpEndpoints(socket)));
  }

  /** Listens on every `bind` address. With port 0 the system picks one. */
  async listenOnTcp(port: number): Promise<void> {
    for (const place of bindAddressesFor(this.settings.bind, 'tcp', port)) {
      const bound = await this.listenAt({ ...place, port: this.tcp?.port ?? port });
      this.tcp ??= bound;
    }
  }

  async listenOnTls(port: number): Promise<void> {
    this.handshakes.configure();
    for (const place of bindAddressesFor(this.settings.bind, 'tls', port)) await this.listenAt(place);
  }

  async listenOnUnixSocket(path: string): Promise<void> {
    const failure = `Could not listen on the Unix socket ${path}`;
    if (Buffer.byteLength(path) > LONGEST_SOCKET_PATH) {
      throw new Error(`${failure}: the path is longer than ${LONGEST_SOCKET_PATH} bytes`);
    }
    try {
      // A server that was killed leaves its socket behind. Any other file there is not ours to remove.
      if (this.fileSystem.linkStatus(path)?.kind === 'socket') this.fileSystem.remove(path);
      await this.listen({ path }, undefined);
      if (this.settings.unixsocketperm !== 0) this.fileSystem.setPermissions(path, this.settings.unixsocketperm);
    } catch (cause) {
      throw new Error(`${failure}: ${systemErrorText(cause)}`, { cause });
    }
  }

  get isListening(): boolean {
    return this.servers.size > 0;
  }

  /** Whether a plain TCP connection there would be this server's. */
  listensAt(host: string, port: number): boolean {
    return [...this.servers.values()].some(
      (place) =>
        place?.kind === 'tcp' && place.port === port && reaches(host, this.addresses.get(place.host) ?? place.host),
    );
  }

  /** Follows `port`, `tls-port` and `bind` before it returns. If it throws, some of the places are not open. */
  move(): void {
    if (!this.isOpen) return;
    const { bind, port, 'tls-port': tlsPort, 'tcp-backlog': backlog } = this.settings;
    const all = [...bindAddressesFor(bind, 'tcp', port), ...bindAddressesFor(bind, 'tls', tlsPort)];
    const missing = all.filter((place) => place.port !== 0);
    this.acceptThread.settle();
    for (const [server, place] of this.servers) {
      if (place === undefined) continue;
      const at = missing.findIndex((wanted) => isSameAddress(wanted, place));
      if (at >= 0) missing.splice(at, 1);
      else this.servers.delete(server.close());
    }
    for (const place of missing) {
      try {
        const server = this.serverFor(place);
        listenNow(server, this.addresses.get(place.host) ?? place.host, place.port, backlog);
        this.add(server, place);
      } catch (cause) {
        failUnlessOptional(place, cause);
      }
    }
  }

  /** Stops accepting at once. Listening again afterwards takes the same port. */
  async close(): Promise<void> {
    const dismissed = this.acceptThread.dismiss();
    this.acceptThread = new AcceptThread(this.settings, this.log);
    const closed = [...this.servers.keys()].map((server) => once(server.close(), 'close'));
    this.isOpen = false;
    this.servers.clear();
    this.handshakes.abandon();
    await Promise.all([dismissed, ...closed]);
  }

  private async listenAt(place: BindAddress): Promise<{ host: string; port: number } | undefined> {
    try {
      const server = await this.listen({ host: place.host, port: place.port, ipv6Only: true }, place);
      const bound = server.address();
      if (typeof bound !== 'object' || bound === null) return undefined;
      this.servers.set(server, { ...place, port: bound.port });
      this.addresses.set(place.host, bound.address);
      return { host: bound.address, port: bound.port };
    } catch (cause) {
      failUnlessOptional(place, cause);
      return undefined;
    }
  }

  private async listen(options: ListenOptions, place: BindAddress | undefined): Promise<Server> {
    const server = this.serverFor(place);
    // Workers of node:cluster would otherwise share one port.
    await once(server.listen({ ...options, exclusive: true, backlog: this.settings['tcp-backlog'] }), 'listening');
    this.add(server, place);
    this.isOpen = true;
    return server;
  }

  private serverFor(place: BindAddress | undefined): Server {
    return createServer({ pauseOnConnect: true }, (socket) => this.admit(socket, place));
  }

  private add(server: Server, place: BindAddress | undefined): void {
    server.on('error', (error) => this.log('warning', `Could not accept a client: ${systemErrorText(error)}`));
    this.servers.set(server, place);
    // A handshake needs the event loop, so a TLS client waits in the backlog while a script is busy.
    if (place?.kind !== 'tls') this.acceptThread.add(server, (socket) => this.admit(socket, place));
  }

  private admit(socket: Socket, place: BindAddress | undefined): void {
    if (!this.hasRoom.every()) socket.destroy();
    else if (place?.kind === 'tls') this.handshakes.begin(socket);
    else this.accept(socket, place === undefined ? unixEndpoints(this.settings.unixsocket) : tcpEndpoints(socket));
  }
}

import { once } from 'node:events';
import { connect, createServer, type Server, Socket } from 'node:net';
import type { Config } from '../../../core/config/config.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { BusSockets, PeerAcceptor, PeerSocket, PeerSocketEvents } from '../../../core/platform/peer-sockets.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import type { TlsDialer } from '../tls/context.ts';
import type { Handshakes } from '../tls/handshakes.ts';
import * as tls from '../tls/index.ts'; // Loaded on first use.
import { bindAddressesFor, failUnlessOptional } from './bind-addresses.ts';
import { NodePeerSocket } from './peer-socket.ts';
import { followTlsDirectives } from './reconfiguring.ts';
import type { SocketDriver } from './socket-driver.ts';

const LONGEST_KEEPALIVE_MS = 7_200_000;

export class NodeBusSockets implements BusSockets {
  port = 0;
  private readonly config: Config;
  private readonly log: Log;
  private readonly driver: SocketDriver;
  private readonly accept: PeerAcceptor;
  private readonly servers: Server[] = [];
  /** Undefined unless `tls-cluster` is on. */
  private dialTls: TlsDialer | undefined = undefined;
  private handshakes: Handshakes | undefined = undefined;

  constructor(config: Config, log: Log, driver: SocketDriver, accept: PeerAcceptor) {
    this.config = config;
    this.log = log;
    this.driver = driver;
    this.accept = accept;
    this.loadTls();
    followTlsDirectives(config, log, 'tls-cluster', () => this.loadTls());
  }

  async listen(port: number): Promise<void> {
    const { bind, 'tcp-backlog': backlog } = this.config.settings;
    this.port = port;
    for (const address of bindAddressesFor(bind, 'cluster', port)) {
      const server = createServer((socket) => this.admit(socket));
      const options = { host: address.host, port: this.port, ipv6Only: true, exclusive: true, backlog };
      try {
        await once(server.listen(options), 'listening');
      } catch (cause) {
        failUnlessOptional(address, cause);
        continue;
      }
      const bound = server.address();
      if (typeof bound === 'object' && bound !== null) this.port = bound.port;
      server.on('error', (error) =>
        this.log('verbose', `Could not accept a link from a node: ${systemErrorText(error)}`),
      );
      this.servers.push(server);
    }
    if (this.servers.length === 0) throw new Error('The cluster bus needs an address in bind to listen on');
  }

  dial(host: string, port: number, events: PeerSocketEvents): PeerSocket {
    const socket = this.connectTo(host, port).on('error', (error) =>
      this.log('debug', `The link to the node at ${host}:${port} failed: ${systemErrorText(error)}`),
    );
    return new NodePeerSocket(socket, this.driver).reportTo(events);
  }

  async close(): Promise<void> {
    this.handshakes?.abandon();
    await Promise.all(this.servers.splice(0).map((server) => once(server.close(), 'close')));
  }

  /** If it throws, the files that were in use stay in use. */
  private loadTls(): void {
    const { settings, fileSystem } = this.config;
    const dialTls = settings['tls-cluster'] ? tls.createTlsDialer(this.config) : undefined;
    if (dialTls !== undefined) {
      // A node must show a certificate, whatever `tls-auth-clients` asks of clients.
      const strict = Object.create(settings, { 'tls-auth-clients': { value: 'yes' } });
      this.handshakes ??= new tls.Handshakes({ settings: strict, fileSystem }, this.log, (socket) => this.open(socket));
      this.handshakes.load();
    }
    this.dialTls = dialTls;
  }

  /** A malformed address is reported in the same way as any other failure to connect. */
  private connectTo(host: string, port: number): Socket {
    // Node would take an empty host to mean this machine.
    if (host === '') return new Socket().destroy(new Error('it has no address'));
    const localAddress = this.config.settings['bind-source-addr'] || undefined;
    try {
      return (this.dialTls ?? connect)({ host, port, localAddress });
    } catch (error) {
      return new Socket().destroy(new Error(systemErrorText(error)));
    }
  }

  private admit(socket: Socket): void {
    if (this.dialTls === undefined) this.open(socket);
    else this.handshakes?.begin(socket);
  }

  private open(socket: Socket): void {
    // Only keep-alive probes can end an inbound link whose peer has vanished.
    const keepAliveMs = Math.max(2 * this.config.settings['cluster-node-timeout'], 1000);
    const peer = new NodePeerSocket(
      socket.setKeepAlive(true, Math.min(keepAliveMs, LONGEST_KEEPALIVE_MS)),
      this.driver,
    );
    const events = this.accept(peer);
    if (events === undefined) peer.close();
    else peer.reportTo(events);
  }
}

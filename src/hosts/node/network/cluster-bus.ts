import { once } from 'node:events';
import { connect, createServer, type Server, Socket } from 'node:net';
import type { Log } from '../../../core/config/log-level.ts';
import type { Settings } from '../../../core/config/settings.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import type { BusSocket, BusSocketEvents } from '../../../features/cluster/environment.ts';
import type { TlsDialler } from '../tls/context.ts';
import type { Handshakes } from '../tls/handshakes.ts';
import { bindAddressesFor, failUnlessOptional } from './bind-addresses.ts';

const LONGEST_KEEPALIVE_MS = 7_200_000;

/** How the bus speaks TLS. */
export interface BusSecurity {
  /** Undefined unless `tls-cluster` is on. */
  readonly dial: TlsDialler | undefined;
  readonly handshakes: Pick<Handshakes, 'begin' | 'abandon'>;
  /** Gets the sockets whose handshake has succeeded. */
  onSecure: (socket: Socket) => void;
}

export interface BusParts {
  readonly settings: Readonly<Settings>;
  readonly log: Log;
  readonly security: BusSecurity;
  /** Runs a reaction to a socket, and keeps what it throws from ending the process. */
  readonly guard: (react: () => void) => void;
}

/** The sockets of the cluster bus. */
export class Bus {
  port = 0;
  /** While there is none, connections are turned away. */
  acceptor: ((busSocket: BusSocket) => BusSocketEvents) | undefined = undefined;
  private readonly parts: BusParts;
  private readonly servers: Server[] = [];

  constructor(parts: BusParts) {
    this.parts = parts;
    parts.security.onSecure = (socket) => this.open(socket);
  }

  /** Listens on every `bind` address. With port 0 the system picks one. */
  async listen(port: number): Promise<void> {
    const { settings, log } = this.parts;
    this.port = port;
    for (const place of bindAddressesFor(settings.bind, 'cluster', port)) {
      const server = createServer((socket) => this.admit(socket));
      const options = {
        host: place.host,
        port: this.port,
        ipv6Only: true,
        exclusive: true,
        backlog: settings['tcp-backlog'],
      };
      try {
        await once(server.listen(options), 'listening');
      } catch (cause) {
        failUnlessOptional(place, cause);
        continue;
      }
      const address = server.address();
      if (typeof address === 'object' && address !== null) this.port = address.port;
      server.on('error', (error) => log('verbose', `Could not accept a link from a node: ${systemErrorText(error)}`));
      this.servers.push(server);
    }
    if (this.servers.length === 0) throw new Error('The cluster bus needs an address in bind to listen on');
  }

  dial(host: string, port: number, events: BusSocketEvents): BusSocket {
    const { security, log, guard } = this.parts;
    const socket = this.connectTo(host, port);
    const busSocket = new TcpBusSocket(socket, guard);
    socket.once(security.dial ? 'secureConnect' : 'connect', () => busSocket.tell(events.opened));
    socket.on('error', (error) =>
      log('debug', `The link to the node at ${host}:${port} failed: ${systemErrorText(error)}`),
    );
    busSocket.listen(events);
    return busSocket;
  }

  /** Settles when the wires that were accepted are closed too. */
  async close(): Promise<void> {
    this.acceptor = undefined;
    this.parts.security.handshakes.abandon();
    await Promise.all(this.servers.splice(0).map((server) => once(server.close(), 'close')));
  }

  /** A fault in the address shows as any other failure to connect does. */
  private connectTo(host: string, port: number): Socket {
    const { settings, security } = this.parts;
    // Node would take an empty host for this machine.
    if (host === '') return new Socket().destroy(new Error('it has no address'));
    try {
      return (security.dial ?? connect)({ host, port, localAddress: settings['bind-source-addr'] || undefined });
    } catch (error) {
      return new Socket().destroy(new Error(systemErrorText(error)));
    }
  }

  private admit(socket: Socket): void {
    const { dial, handshakes } = this.parts.security;
    if (dial === undefined) this.open(socket);
    else handshakes.begin(socket);
  }

  private open(socket: Socket): void {
    const { settings, guard } = this.parts;
    const busSocket = new TcpBusSocket(socket, guard);
    // Nothing else ends an inbound link whose peer has vanished.
    socket.setKeepAlive(true, Math.min(Math.max(2 * settings['cluster-node-timeout'], 1000), LONGEST_KEEPALIVE_MS));
    if (this.acceptor === undefined) busSocket.close();
    else busSocket.listen(this.acceptor(busSocket));
  }
}

class TcpBusSocket implements BusSocket {
  private readonly socket: Socket;
  private readonly guard: BusParts['guard'];
  private isClosed = false;

  constructor(socket: Socket, guard: BusParts['guard']) {
    this.socket = socket.setNoDelay(true).on('error', () => socket.destroy());
    this.guard = guard;
  }

  get localIp(): string {
    return this.socket.localAddress ?? '';
  }

  get remoteIp(): string {
    return this.socket.remoteAddress ?? '';
  }

  get unsentBytes(): number {
    return this.socket.writableLength;
  }

  write(packets: readonly Buffer[]): void {
    const { socket } = this;
    socket.cork();
    for (const packet of packets) socket.write(packet);
    socket.uncork();
  }

  close(): void {
    this.isClosed = true;
    this.socket.destroy();
  }

  listen(events: BusSocketEvents): void {
    this.socket.on('data', (chunk: Buffer) => this.tell(() => events.received(chunk)));
    this.socket.on('end', () => this.socket.destroy());
    this.socket.on('close', () => this.tell(events.closed));
  }

  tell(report: () => void): void {
    if (!this.isClosed) this.guard(report);
  }
}

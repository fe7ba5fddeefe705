import { once } from 'node:events';
import { chmodSync, lstatSync, unlinkSync } from 'node:fs';
import { createServer, type ListenOptions, type Server, type Socket } from 'node:net';
import type { Log } from '../config/log-level.ts';
import type { Settings } from '../config/settings.ts';
import { systemErrorCode, systemErrorText } from '../config/system-error.ts';
import { Doorman } from './doorman.ts';
import { type Endpoints, formatAddress, tcpEndpoints, unixEndpoints } from './endpoints.ts';

/** What fits `sockaddr_un`. Node would cut a longer path short without a word. */
const LONGEST_SOCKET_PATH = process.platform === 'linux' ? 107 : 103;
const WILDCARDS: Readonly<Record<string, string>> = { '*': '0.0.0.0', '::*': '::' };
/** The errors for which an address marked with `-` is passed over. */
const UNAVAILABLE = new Set(['EADDRNOTAVAIL', 'EAFNOSUPPORT', 'EPROTONOSUPPORT']);

export type Acceptor = (socket: Socket, endpoints: Endpoints) => void;

/** The sockets that a server listens on. */
export class Listeners {
  /** The first TCP address, once there is one. */
  tcp: { readonly host: string; readonly port: number } | undefined = undefined;
  /** Accepts in the event loop's place while a script is busy. */
  doorman: Doorman;
  private readonly servers: Server[] = [];
  private readonly settings: Readonly<Settings>;
  private readonly log: Log;
  private readonly accept: Acceptor;

  constructor(settings: Readonly<Settings>, log: Log, accept: Acceptor) {
    this.settings = settings;
    this.log = log;
    this.accept = accept;
    this.doorman = new Doorman(settings, log);
  }

  /** Listens on every `bind` address. With port 0 the system picks one. */
  async listenOnTcp(port: number): Promise<void> {
    for (const address of this.settings.bind) {
      const name = address.replace(/^-/, '');
      const options = { host: WILDCARDS[name] ?? name, port: this.tcp?.port ?? port, ipv6Only: true };
      try {
        const bound = (await this.listen(options, tcpEndpoints)).address();
        if (typeof bound === 'object' && bound !== null) this.tcp ??= { host: bound.address, port: bound.port };
      } catch (cause) {
        if (name !== address && UNAVAILABLE.has(systemErrorCode(cause) ?? '')) continue;
        const where = formatAddress(options.host, options.port);
        throw new Error(`Failed listening on port ${options.port} (tcp): ${where}: ${systemErrorText(cause)}`, {
          cause,
        });
      }
    }
  }

  async listenOnUnixSocket(path: string): Promise<void> {
    const failure = `Failed opening Unix socket ${path}`;
    if (Buffer.byteLength(path) > LONGEST_SOCKET_PATH) {
      throw new Error(`${failure}: the path is longer than ${LONGEST_SOCKET_PATH} bytes`);
    }
    try {
      // A server that was killed leaves its socket behind. Any other file there is not ours to remove.
      if (lstatSync(path, { throwIfNoEntry: false })?.isSocket()) unlinkSync(path);
      await this.listen({ path }, () => unixEndpoints(path));
      if (this.settings.unixsocketperm !== 0) chmodSync(path, this.settings.unixsocketperm);
    } catch (cause) {
      throw new Error(`${failure}: ${systemErrorText(cause)}`, { cause });
    }
  }

  get isListening(): boolean {
    return this.servers.length > 0;
  }

  /** Stops accepting at once. Listening again afterwards takes the same port. */
  async close(): Promise<void> {
    const dismissed = this.doorman.dismiss();
    this.doorman = new Doorman(this.settings, this.log);
    await Promise.all([dismissed, ...this.servers.splice(0).map((server) => once(server.close(), 'close'))]);
  }

  private async listen(options: ListenOptions, endpointsOf: (socket: Socket) => Endpoints): Promise<Server> {
    const admit = (socket: Socket): void => this.accept(socket, endpointsOf(socket));
    const server = createServer({ pauseOnConnect: true }, admit);
    await once(server.listen({ ...options, backlog: this.settings['tcp-backlog'] }), 'listening');
    server.on('error', (error) => this.log('warning', `Accepting client connection: ${systemErrorText(error)}`));
    this.servers.push(server);
    this.doorman.add(server, admit);
    return server;
  }
}

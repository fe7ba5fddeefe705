import type { Socket } from 'node:net';
import { clearTimeout, setTimeout } from 'node:timers';
import type { Server, TLSSocket } from 'node:tls';
import type { Log } from '../../../core/config/log-level.ts';
import type { Settings } from '../../../core/config/settings.ts';
import { tcpAddresses } from '../network/socket-addresses.ts';
import { createTlsServer, type TlsConfig, tlsErrorText } from './context.ts';

const HANDSHAKE_LIMIT_MS = 10_000;

interface PendingHandshake {
  readonly socket: Socket;
  readonly deadline: NodeJS.Timeout;
}

/** Turns accepted sockets into secure ones. */
export class Handshakes {
  /** Counted from the connection, so that a peer gains nothing by sending a byte at a time. */
  limitMs: number = HANDSHAKE_LIMIT_MS;
  private readonly config: TlsConfig;
  private readonly settings: Readonly<Settings>;
  private readonly log: Log;
  private readonly onSecure: (socket: Socket) => void;
  private readonly pending = new Map<string, PendingHandshake>();
  /** It does not listen. A reload replaces it, which also replaces the keys of the session tickets. */
  private server: Server | undefined = undefined;

  constructor(config: TlsConfig, log: Log, onSecure: (socket: Socket) => void) {
    this.config = config;
    this.settings = config.settings;
    this.log = log;
    this.onSecure = onSecure;
  }

  /** How many are under way. */
  get count(): number {
    return this.pending.size;
  }

  /** Reads the TLS files. If it throws, the files that were in use stay in use. */
  load(): void {
    this.server = createTlsServer(this.config)
      .on('secureConnection', (socket) => this.finish(socket))
      .on('tlsClientError', (error) => this.refuse(tlsErrorText(error)));
  }

  begin(socket: Socket): void {
    const key = keyOf(socket);
    if (this.server === undefined || socket.remotePort === undefined || this.pending.has(key)) {
      socket.destroy();
      return;
    }
    if (this.pending.size >= this.settings.maxclients) {
      this.refuse('as many handshakes as maxclients are under way', socket);
      return;
    }
    const deadline = setTimeout(() => this.refuse('the handshake took too long', socket), this.limitMs);
    this.pending.set(key, { socket, deadline });
    socket.on('error', () => socket.destroy());
    socket.on('close', () => {
      if (this.pending.get(key)?.socket === socket) this.forget(key);
    });
    this.server.emit('connection', socket.setNoDelay(true));
  }

  /** Drops the handshakes that are under way. */
  abandon(): void {
    for (const [key, { socket }] of this.pending) {
      this.forget(key);
      socket.destroy();
    }
  }

  private finish(socket: TLSSocket): void {
    if (!this.forget(keyOf(socket))) socket.destroy();
    else if (this.isTrusted(socket)) this.onSecure(socket);
    else this.refuse(`the client's certificate is missing or not trusted: ${socket.authorizationError}`, socket);
  }

  private isTrusted(socket: TLSSocket): boolean {
    const mode = this.settings['tls-auth-clients'];
    if (mode === 'no') return true;
    // Node calls a resumed TLS 1.3 session authorized even if it never had a certificate.
    return socket.getPeerCertificate()?.raw === undefined ? mode === 'optional' : socket.authorized;
  }

  private forget(key: string): boolean {
    clearTimeout(this.pending.get(key)?.deadline);
    return this.pending.delete(key);
  }

  private refuse(cause: string, socket?: Socket): void {
    this.log('verbose', `Could not accept a client: ${cause}`);
    socket?.destroy();
  }
}

/** Node does not say which plain socket a TLS socket wraps, so the two are matched by their addresses. */
function keyOf(socket: Socket): string {
  const { address, localAddress } = tcpAddresses(socket);
  return `${address} ${localAddress}`;
}

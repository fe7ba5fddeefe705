import { connect } from 'node:net';
import type { Config } from '../../../core/config/config.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { PeerSocket, PeerSocketEvents, PrimaryDialer } from '../../../core/platform/peer-sockets.ts';
import type { Address } from '../../../core/text/address.ts';
import type { TlsDialer } from '../tls/context.ts';
import * as tls from '../tls/index.ts'; // Loaded on first use.
import { NodePeerSocket } from './peer-socket.ts';
import { followTlsDirectives } from './reconfiguring.ts';
import type { SocketDriver } from './socket-driver.ts';

export class NodePrimaryDialer implements PrimaryDialer {
  private readonly config: Config;
  private readonly driver: SocketDriver;
  /** Undefined unless `tls-replication` is on. */
  private dialTls: TlsDialer | undefined = undefined;

  constructor(config: Config, log: Log, driver: SocketDriver) {
    this.config = config;
    this.driver = driver;
    this.loadTls();
    followTlsDirectives(config, log, 'tls-replication', () => this.loadTls());
  }

  dial({ host, port }: Address, events: PeerSocketEvents): PeerSocket {
    const { 'bind-source-addr': source, 'tcp-keepalive': seconds } = this.config.settings;
    // Node would take an empty name to mean this machine.
    if (host === '') throw new Error('the host name is empty');
    const socket = (this.dialTls ?? connect)({ host, port, localAddress: source || undefined });
    return new NodePeerSocket(socket.setKeepAlive(seconds > 0, seconds * 1000), this.driver).reportTo(events);
  }

  private loadTls(): void {
    this.dialTls = this.config.settings['tls-replication'] ? tls.createTlsDialer(this.config) : undefined;
  }
}

import type { Socket } from 'node:net';
import type { Config } from '../../../core/config/config.ts';
import type { Log } from '../../../core/config/log-level.ts';
import { createTlsDialler, type TlsDialler } from '../tls/context.ts';
import { Handshakes } from '../tls/handshakes.ts';
import type { BusSecurity } from './cluster-bus.ts';
import { followTlsDirectives } from './reconfiguring.ts';

/** The bus's TLS. A node must show a certificate, whatever `tls-auth-clients` asks of clients. */
export class BusTls implements BusSecurity {
  dial: TlsDialler | undefined = undefined;
  onSecure: (socket: Socket) => void = (socket) => socket.destroy();
  readonly handshakes: Handshakes;
  private readonly config: Config;

  /** Throws if `tls-cluster` is on and the files are wrong. */
  constructor(config: Config, log: Log) {
    const strict = Object.create(config.settings, { 'tls-auth-clients': { value: 'yes' } });
    this.config = config;
    this.handshakes = new Handshakes({ settings: strict, fileSystem: config.fileSystem }, log, (socket) =>
      this.onSecure(socket),
    );
    this.load();
    followTlsDirectives(config, log, 'tls-cluster', () => this.load());
  }

  private load(): void {
    const { settings } = this.config;
    const dial = settings['tls-cluster'] ? createTlsDialler(this.config) : undefined;
    if (dial !== undefined) this.handshakes.load();
    this.dial = dial;
  }
}

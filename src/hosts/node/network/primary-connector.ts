import { connect, type Socket } from 'node:net';
import type { Config } from '../../../core/config/config.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { MasterAddress } from '../../../core/config/syntax/lists.ts';
import { createTlsDialler, type TlsDialler } from '../tls/context.ts';
import { followTlsDirectives } from './reconfiguring.ts';

/** Makes a replica's connections to its primary. */
export class PrimaryConnector {
  private readonly config: Config;
  private dialSecurely: TlsDialler | undefined = undefined;

  /** Throws if `tls-replication` is on and the files are wrong. */
  constructor(config: Config, log: Log) {
    this.config = config;
    this.load();
    followTlsDirectives(config, log, 'tls-replication', () => this.load());
  }

  dial(address: MasterAddress, onReady: () => void): Socket {
    const { 'bind-source-addr': source, 'tcp-keepalive': seconds } = this.config.settings;
    // Node would take an empty name for this machine.
    if (address.host === '') throw new Error('the host name is empty');
    const place = { ...address, localAddress: source || undefined };
    const socket = this.dialSecurely?.(place).once('secureConnect', onReady) ?? connect(place, onReady);
    return socket.setNoDelay(true).setKeepAlive(seconds > 0, seconds * 1000);
  }

  private load(): void {
    this.dialSecurely = this.config.settings['tls-replication'] ? createTlsDialler(this.config) : undefined;
  }
}

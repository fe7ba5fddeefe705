import type { Socket } from 'node:net';
import { showAddress } from '../../../core/text/address.ts';

/** The two ends of a connection, as CLIENT LIST shows them. */
export interface Endpoints {
  readonly address: string;
  readonly localAddress: string;
  readonly isLocal: boolean;
  readonly isUnixSocket?: boolean;
}

export function unixEndpoints(path: string): Endpoints {
  return { address: `${path}:0`, localAddress: `${path}:0`, isLocal: true, isUnixSocket: true };
}

export function tcpEndpoints({ remoteAddress = '?', remotePort, localAddress = '?', localPort }: Socket): Endpoints {
  return {
    address: showAddress({ host: remoteAddress, port: remotePort ?? 0 }),
    localAddress: showAddress({ host: localAddress, port: localPort ?? 0 }),
    isLocal: /^(::ffff:)?127\./.test(remoteAddress) || remoteAddress === '::1',
  };
}

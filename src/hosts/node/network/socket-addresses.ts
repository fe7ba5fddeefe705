import type { Socket } from 'node:net';
import type { SocketAddresses } from '../../../core/platform/client-sockets.ts';
import { showAddress } from '../../../core/text/address.ts';

export function unixAddresses(path: string): SocketAddresses {
  return { address: `${path}:0`, localAddress: `${path}:0`, isLocal: true, isUnixSocket: true };
}

export function tcpAddresses({
  remoteAddress = '?',
  remotePort,
  localAddress = '?',
  localPort,
}: Socket): SocketAddresses {
  return {
    address: showAddress({ host: remoteAddress, port: remotePort ?? 0 }),
    localAddress: showAddress({ host: localAddress, port: localPort ?? 0 }),
    isLocal: /^(::ffff:)?127\./.test(remoteAddress) || remoteAddress === '::1',
  };
}

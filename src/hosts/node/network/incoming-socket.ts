import type { Socket } from 'node:net';
import type { IncomingSocket, SocketAddresses } from '../../../core/platform/client-sockets.ts';
import type { SocketDriver } from './socket-driver.ts';

/** Offers the server a socket that was accepted paused. */
export function incomingSocket(socket: Socket, addresses: SocketAddresses, open: SocketDriver['open']): IncomingSocket {
  return {
    ...addresses,
    isTls: 'encrypted' in socket,
    open: (events, keepAliveMs) => open(socket, events, keepAliveMs),
    refuse(text) {
      socket.on('error', () => socket.destroy()).write(text);
      socket.destroySoon();
    },
  };
}

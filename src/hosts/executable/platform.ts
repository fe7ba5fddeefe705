import type { Platform } from '../../core/platform/platform.ts';
import type { SocketDriver } from '../node/network/socket-driver.ts';
import { nodePlatform } from '../node/platform.ts';
import { AcceptThread } from './sockets/accept-thread.ts';
import { descriptorOf } from './sockets/descriptors.ts';
import { directSocketOpener } from './sockets/direct-socket.ts';
import { listenNow } from './sockets/listen-now.ts';

/** Reaches into Node's internals, which only a server that has the process to itself may do. */
export function directDriver(): SocketDriver {
  return {
    open: directSocketOpener(),
    descriptorOf,
    listenNow,
    createBusyAcceptor: (settings, log) => new AcceptThread(settings, log),
  };
}

export function executablePlatform(): Platform {
  return nodePlatform(directDriver());
}

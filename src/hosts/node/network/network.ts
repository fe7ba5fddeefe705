import { isIP, SocketAddress } from 'node:net';
import type { Network } from '../../../core/platform/network.ts';
import * as blockingSockets from '../migration/blocking-sockets.ts'; // Loaded on first use.
import { connectToLocalServer, registerLocalServer } from '../migration/local-servers.ts';
import * as clusterBus from './cluster-bus.ts'; // Loaded on first use.
import { NodeListeners } from './listeners.ts';
import { NodePrimaryDialer } from './primary-dialer.ts';
import type { SocketDriver } from './socket-driver.ts';

export function nodeNetwork(driver: SocketDriver): Network {
  return {
    createListeners: (config, log, accept) => new NodeListeners(config, log, driver, accept),
    createPrimaryDialer: (config, log) => new NodePrimaryDialer(config, log, driver),
    createBusSockets: (config, log, accept) => new clusterBus.NodeBusSockets(config, log, driver, accept),
    openBlockingSockets: () => new blockingSockets.ThreadedSockets(),
    registerLocalServer,
    connectToLocalServer,
    canonicalIp,
  };
}

function canonicalIp(text: string): string | undefined {
  // A zone, as in `fe80::1%eth0`, means nothing on another machine.
  const family = text.includes('%') ? 0 : isIP(text);
  return family === 0
    ? undefined
    : new SocketAddress({ address: text, family: family === 6 ? 'ipv6' : 'ipv4' }).address;
}

import type { Server, Socket } from 'node:net';
import type { Log } from '../../../core/config/log-level.ts';
import type { Settings } from '../../../core/config/settings.ts';
import type { ClientSocket, ClientSocketEvents } from '../../../core/platform/client-sockets.ts';
import * as portProbe from './port-probe.ts'; // Loaded on first use.
import { openStream } from './stream-socket.ts';

/** Accepts connections while a script blocks the event loop. */
export interface BusyAcceptor {
  add(server: Server, admit: (socket: Socket) => void): void;
  /** Starts accepting, and admits the connections that have arrived. */
  poll(): void;
  /** Leaves accepting to the event loop again. */
  pause(): void;
  /** Call it before one listener closes. */
  synchronize(): void;
  /** Call it before all listeners close. It settles when they and their connections have. */
  close(): Promise<void>;
}

/** The work on sockets that Node's public API does slowly or not at all. The executable has a driver of its own. */
export interface SocketDriver {
  /** Takes over a socket that was accepted paused. */
  open(accepted: Socket, events: ClientSocketEvents, keepAliveMs: number): ClientSocket;
  /** It is -1 where there is none. */
  descriptorOf(socket: Socket): number;
  /**
   * Starts listening on an IP address, and throws at once if it cannot. CONFIG SET must answer at once, even inside a
   * transaction, but `Server.listen` reports a failure only later.
   */
  listenNow(server: Server, address: string, port: number, backlog: number): void;
  createBusyAcceptor?(settings: Readonly<Settings>, log: Log): BusyAcceptor;
}

/** Uses only Node's public API, as a server must that shares its process with another program. */
export function streamDriver(): SocketDriver {
  return {
    open: openStream,
    descriptorOf: () => -1,
    listenNow(server, address, port, backlog) {
      const options = { host: address, port, backlog, ipv6Only: true, exclusive: true };
      portProbe.requireFreePort(options);
      server.listen(options);
    },
  };
}

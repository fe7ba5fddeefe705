import type { Config } from '../config/config.ts';
import type { Log } from '../config/log-level.ts';
import type { IncomingSocket, Listeners } from './client-sockets.ts';
import type { BlockingSockets, LocalConnector } from './migrate-sockets.ts';
import type { BusSockets, PeerAcceptor, PrimaryDialer } from './peer-sockets.ts';

/** Every kind of socket that a server uses. TLS is the platform's business: the server only sees plain bytes. */
export interface Network {
  createListeners(config: Config, log: Log, accept: (socket: IncomingSocket) => void): Listeners;
  /** Throws if `tls-replication` is on and the TLS files are wrong. */
  createPrimaryDialer(config: Config, log: Log): PrimaryDialer;
  /** Throws if `tls-cluster` is on and the TLS files are wrong. */
  createBusSockets(config: Config, log: Log, accept: PeerAcceptor): BusSockets;
  openBlockingSockets(): BlockingSockets;
  /** Lets the other servers on this thread reach this one. Returns a function that ends that. */
  registerLocalServer(connect: LocalConnector): () => void;
  readonly connectToLocalServer: LocalConnector;
  /** The usual spelling of an IPv4 or IPv6 address, or undefined if the text is not one. */
  canonicalIp(text: string): string | undefined;
}

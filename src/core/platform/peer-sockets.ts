import type { Buffer } from '../bytes/buffer.ts';
import type { Address } from '../text/address.ts';
import type { SocketAddresses } from './client-sockets.ts';

/** A connection between two servers: from a replica to its primary, or on the cluster bus. */
export interface PeerSocket {
  /** Both are empty until it is connected. */
  readonly localIp: string;
  readonly remoteIp: string;
  readonly addresses: SocketAddresses;
  /** For CLIENT LIST. It is -1 where there is none. */
  readonly descriptor: number;
  readonly isWritable: boolean;
  readonly isPaused: boolean;
  /** What has been written and the system has not taken yet. */
  readonly unsentBytes: number;
  /** The socket keeps the chunks until they are sent. */
  write(chunks: readonly Buffer[]): void;
  /** Stops reading, so that the peer has to wait. */
  pause(): void;
  resume(): void;
  /** Drops what is unsent. No event follows. */
  close(): void;
}

/** A socket never calls these from within one of its own methods. */
export interface PeerSocketEvents {
  /** Only for a socket that this server has dialed. */
  opened(): void;
  /** The receiver may keep the chunk. */
  received(chunk: Buffer): void;
  /** The peer has closed it, or it has failed for the given cause. */
  closed(cause?: string): void;
}

/** Connects a replica to its primary. It follows `tls-replication`, `bind-source-addr` and `tcp-keepalive`. */
export interface PrimaryDialer {
  /** It may throw if the address is malformed. */
  dial(address: Address, events: PeerSocketEvents): PeerSocket;
}

/** Returns the receiver of a new socket's events, or undefined to turn it away. */
export type PeerAcceptor = (socket: PeerSocket) => PeerSocketEvents | undefined;

/** The sockets of the cluster bus. They follow `tls-cluster`, `bind` and `bind-source-addr`. */
export interface BusSockets {
  /** The port that was last listened on, or 0. */
  readonly port: number;
  /** Listens on every `bind` address. With port 0 the system picks one. */
  listen(port: number): Promise<void>;
  /** It never throws: any failure is reported as `closed`. */
  dial(host: string, port: number, events: PeerSocketEvents): PeerSocket;
  /** Stops listening. Settles when the sockets that were accepted are closed too. */
  close(): Promise<void>;
}

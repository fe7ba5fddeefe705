import type { Buffer } from '../bytes/buffer.ts';
import type { Hook } from '../events/hook.ts';
import type { Address } from '../text/address.ts';

/** The two ends of a connection, as CLIENT LIST shows them. */
export interface SocketAddresses {
  readonly address: string;
  readonly localAddress: string;
  /** Whether the peer is on this machine. */
  readonly isLocal: boolean;
  readonly isUnixSocket?: boolean;
}

/** A client that has just connected. Nothing is read from it until the server calls `open`. */
export interface IncomingSocket extends SocketAddresses {
  readonly isTls: boolean;
  /** With `keepAliveMs` of 0, no keep-alive probes are sent. */
  open(events: ClientSocketEvents, keepAliveMs: number): ClientSocket;
  /** Sends the text and closes. */
  refuse(text: string): void;
}

/** A socket never calls these from within one of its own methods. */
export interface ClientSocketEvents {
  /** Only the first `length` bytes count, and the chunk is reused after the call. */
  onData(chunk: Buffer, length: number): void;
  /** The peer has sent all that it will. It can still read. */
  onEnd(): void;
  /** The socket has failed or closed. This may come twice. */
  onClose(): void;
}

/** The server's end of a client's connection. */
export interface ClientSocket {
  /** For CLIENT LIST. It is -1 where there is none. */
  readonly descriptor: number;
  readonly isWritable: boolean;
  /** What has been written and the system has not taken yet. */
  readonly unsentBytes: number;
  /** Sends the first `length` bytes. The caller may reuse the chunk afterwards. */
  write(chunk: Buffer, length: number): void;
  /** Calls back when all that was written has been sent, or never if the socket is no longer writable. */
  whenDrained(callback: () => void): void;
  /**
   * Reads without the event loop, for when a script blocks it. Returns the number of bytes, 0 if the peer is gone, and
   * undefined if nothing has arrived or the platform cannot read in this way.
   */
  readNow(buffer: Buffer): number | undefined;
  /** Turns TCP_NODELAY off, so that the system may join small writes. */
  allowDelay(): void;
  /** Closes once all that was written has been sent. */
  end(): void;
  destroy(): void;
}

/** The sockets on which a server listens for clients. */
export interface Listeners {
  /** The first TCP address that was bound at start. */
  readonly tcp: Address | undefined;
  readonly isListening: boolean;
  /** TLS connections that are accepted and are not clients yet. */
  readonly handshakeCount: number;
  /** Whether the process can spare a descriptor. If not, a new connection is closed at once. */
  readonly hasRoom: Hook<[], boolean>;
  /** Listens on every `bind` address. With port 0 the system picks one. */
  listenOnTcp(port: number): Promise<void>;
  listenOnTls(port: number): Promise<void>;
  listenOnUnixSocket(path: string): Promise<void>;
  /** From now on, CONFIG SET rebinds the listeners when a port or `bind` changes, and reloads the TLS files. */
  followDirectives(): void;
  /** Whether a plain TCP connection to that address would reach this server. */
  listensAt(host: string, port: number): boolean;
  /** Accepts waiting connections while a script blocks the event loop, if the platform can. */
  acceptWhileBusy(): void;
  /** Leaves accepting to the event loop again. */
  endBusyAccepting(): void;
  /** Stops accepting at once. Listening again afterwards takes the same port. */
  close(): Promise<void>;
}

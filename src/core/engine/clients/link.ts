import type { Buffer } from '../../bytes/buffer.ts';
import { freeze } from '../../resp/encoder.ts';
import type { Encoded, Protocol, Reply } from '../../resp/reply.ts';

/** A client's way to its peer. The engine knows nothing else of sockets. */
export interface ClientLink {
  /** As `host:port`, or the path of a Unix socket. */
  readonly address: string;
  readonly localAddress: string;
  /** Whether the peer is on this machine. */
  readonly isLocal: boolean;
  readonly isTls?: boolean;
  /** Encodes the reply at once, so its views may end after the call. */
  send(reply: Reply, protocol: Protocol): void;
  /** Encodes something to be sent after the running command. Until then it counts as unsent output. */
  keep(reply: Reply, protocol: Protocol): Encoded;
  /** Applies the limits on output to a reply of at least this size, before it is made. */
  expect(bytes: number): void;
  /** Takes no more requests, and closes when all that was sent has left. */
  close(): void;
  /** Closes without sending what is left. A command of the client's that is running still completes. */
  abort(): void;
  /** Goes on with the requests that arrived while the client was waiting. */
  resume(): void;
  /** Undefined where there is no peer. */
  measure(): LinkFigures | undefined;
  /** For a peer that will get no more replies. Undefined while some have yet to be sent. */
  openRawOutput?(): RawOutput | undefined;
}

/** A way to send a peer bytes that are no replies. */
export interface RawOutput {
  /** What has been written and has not left yet. */
  readonly queuedBytes: number;
  /** While it is, the writer should wait. */
  readonly isFull: boolean;
  /** The bytes may be reused after the call. */
  write(bytes: Buffer): void;
  whenDrained(callback: () => void): void;
  /** Closes the connection if its limit on output does not allow so much more to wait for it. */
  enforceLimit(waitingBytes: number): void;
  /** Lets the system join small writes into fewer packets. */
  allowDelay(): void;
}

/** Sizes are in bytes. */
export interface LinkFigures {
  /** -1 where there is none. */
  readonly descriptor: number;
  readonly isUnixSocket: boolean;
  readonly state: LinkState;
  readonly idleMs: number;
  readonly input: InputFigures;
  readonly output: OutputFigures;
  readonly totalBytes: number;
}

/** `closing` sends what is left, and `aborting` does not. */
export type LinkState = 'open' | 'closing' | 'aborting' | 'closed';

export interface InputFigures {
  readonly bufferedBytes: number;
  readonly freeBytes: number;
  /** The arguments of a request that is still arriving. */
  readonly argumentBytes: number;
}

export interface OutputFigures {
  /** The client's own buffer: its size, its fullest of late, and its content. */
  readonly bufferSize: number;
  readonly bufferPeak: number;
  readonly bufferedBytes: number;
  /** What waits outside that buffer. */
  readonly overflowChunks: number;
  readonly overflowBytes: number;
  /** Whether it waits for the peer to read. */
  readonly isStalled: boolean;
}

/** For a caller inside the server. */
export const NO_PEER: ClientLink = {
  address: '',
  localAddress: '',
  isLocal: false,
  send: () => undefined,
  keep: (reply, protocol) => freeze(reply, protocol),
  expect: () => undefined,
  close: () => undefined,
  abort: () => undefined,
  resume: () => undefined,
  measure: () => undefined,
};

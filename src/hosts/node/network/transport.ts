import { readSync, writeSync } from 'node:fs';
import { type OnReadOpts, type Server, Socket, type SocketConstructorOpts } from 'node:net';
import { withWords } from '../../../core/bytes/word-buffer.ts';
import { systemErrorCode } from '../../../core/text/thrown.ts';
import { READ_BYTES, ReadTurn, type Receiver } from './read-turn.ts';

export interface Transport {
  /** For events and for closing. */
  readonly socket: Socket;
  /** Sends the first `length` bytes of a chunk, which may be reused after the call. */
  write(chunk: Buffer, length: number): void;
}

/** Takes over a socket that was accepted paused. */
export type TransportFactory = (accepted: Socket, receive: Receiver) => Transport;

/** Plain Node streams, which work everywhere. */
export const streamTransport: TransportFactory = (socket, receive) => {
  const turn = new ReadTurn(receive);
  const onData = (chunk: Buffer): void => turn.take(socket, chunk, chunk.length);
  socket.on('data', onData).resume();
  return { socket, write: (chunk, length) => queue(socket, chunk, 0, length) };
};

/**
 * Reads into one buffer for all connections and writes straight to the descriptor, which spares two allocations and
 * the stream machinery for each batch. It relies on Node's internals. Where they are not as
 * expected, as on Windows, it falls back to streams.
 */
export function directTransport(): TransportFactory {
  let shared: Buffer | undefined;
  return (accepted, receive) => {
    if (!hasDescriptor(accepted)) return streamTransport(accepted, receive);
    shared ??= withWords(Buffer.allocUnsafeSlow(READ_BYTES));
    const buffer = shared;
    const handle = accepted._handle;
    // A server cannot ask for `onread`, so the handle is given to a new socket that does.
    Reflect.set(accepted, '_handle', null);
    accepted.destroy();
    const turn = new ReadTurn(receive);
    const options: SocketConstructorOpts & { handle: object; onread: OnReadOpts } = {
      handle,
      onread: {
        buffer,
        callback(length: number): boolean {
          turn.take(socket, buffer, length);
          return true;
        },
      },
    };
    const socket: Socket = new Socket(options);
    const { fd } = handle;
    return { socket, write: (chunk, length) => writeDirectly(socket, fd, chunk, length) };
  };
}

/**
 * Reads what has arrived without the event loop. Returns the number of bytes, 0 if the peer is gone, and undefined if
 * there is nothing or the platform cannot tell.
 */
export function readNow(socket: Socket, buffer: Buffer): number | undefined {
  // What the stream has read already comes first.
  if (!hasDescriptor(socket) || socket.readableLength > 0) return undefined;
  try {
    return readSync(socket._handle.fd, buffer, 0, buffer.length, null);
  } catch (error) {
    return systemErrorCode(error) === 'EAGAIN' ? undefined : 0;
  }
}

/** What Node keeps an open descriptor in. */
export interface Handle {
  readonly fd: number;
  /** Closes the descriptor before it returns. */
  close(callback?: () => void): void;
}

/** Undefined where there are no descriptors, as on Windows, and under TLS. */
export function handleOf(owner: Socket | Server): Handle | undefined {
  return hasDescriptor(owner) ? owner._handle : undefined;
}

/** For showing only. It is -1 where there is none. */
export function descriptorOf(socket: Socket): number {
  const handle: unknown = Reflect.get(socket, '_handle');
  const fd: unknown = typeof handle === 'object' && handle !== null ? Reflect.get(handle, 'fd') : undefined;
  return typeof fd === 'number' && fd >= 0 ? fd : -1;
}

/** A socket for a connected descriptor, paused as an accepted one is. */
export function socketFor(fd: number): Socket {
  const options: SocketConstructorOpts & { pauseOnCreate: boolean } = {
    fd,
    readable: true,
    writable: true,
    pauseOnCreate: true,
  };
  return new Socket(options);
}

function hasDescriptor<Owner extends Socket | Server>(socket: Owner): socket is Owner & { readonly _handle: Handle } {
  const handle: unknown = Reflect.get(socket, '_handle');
  if (typeof handle !== 'object' || handle === null || 'encrypted' in socket) return false;
  return 'useUserBuffer' in handle && 'fd' in handle && typeof handle.fd === 'number' && handle.fd >= 0;
}

function writeDirectly(socket: Socket, fd: number, chunk: Buffer, length: number): void {
  // Once the socket is closed, its descriptor may be another's.
  if (socket.destroyed) return;
  let written = 0;
  if (socket.writableLength === 0) {
    try {
      written = writeSync(fd, chunk, 0, length);
    } catch {
      // Either the kernel's buffer is full or the peer is gone. The stream knows how to handle both.
    }
  }
  if (written < length) queue(socket, chunk, written, length);
}

function queue(socket: Socket, chunk: Buffer, start: number, end: number): void {
  if (socket.writable) socket.write(Buffer.from(chunk.subarray(start, end)));
}

import { readSync, writeSync } from 'node:fs';
import { type OnReadOpts, Socket, type SocketConstructorOpts } from 'node:net';
import { withWords } from '../../../core/bytes/word-buffer.ts';
import type { ClientSocketEvents } from '../../../core/platform/client-sockets.ts';
import { systemErrorCode } from '../../../core/text/thrown.ts';
import { READ_BYTES, ReadTurn } from '../../node/network/read-turn.ts';
import type { SocketDriver } from '../../node/network/socket-driver.ts';
import { readAsStream, StreamSocket } from '../../node/network/stream-socket.ts';
import { descriptorOf, handleOf } from './descriptors.ts';

const NO_DESCRIPTOR = -1;

/**
 * Opens sockets that all read into one buffer and write straight to their descriptors. That saves two allocations and
 * the stream machinery for each batch of requests. A socket without a usable descriptor works as a plain stream.
 */
export function directSocketOpener(): SocketDriver['open'] {
  let shared: Buffer | undefined;
  return (accepted, events, keepAliveMs) => {
    const handle = handleOf(accepted);
    if (handle === undefined) {
      readAsStream(accepted, events);
      return new DirectSocket(accepted, NO_DESCRIPTOR, events, keepAliveMs);
    }
    shared ??= withWords(Buffer.allocUnsafeSlow(READ_BYTES));
    const buffer = shared;
    // A server cannot ask for `onread`, so the handle is given to a new socket that does.
    Reflect.set(accepted, '_handle', null);
    accepted.destroy();
    const turn = new ReadTurn(events);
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
    return new DirectSocket(socket, handle.fd, events, keepAliveMs);
  };
}

class DirectSocket extends StreamSocket {
  private readonly fd: number;

  constructor(socket: Socket, fd: number, events: ClientSocketEvents, keepAliveMs: number) {
    super(socket, events, keepAliveMs);
    this.fd = fd;
  }

  override get descriptor(): number {
    return descriptorOf(this.socket);
  }

  override write(chunk: Buffer, length: number): void {
    const { socket, fd } = this;
    // Once the socket is closed, its descriptor may belong to another file.
    if (socket.destroyed) return;
    let written = 0;
    if (fd !== NO_DESCRIPTOR && socket.writableLength === 0) {
      try {
        written = writeSync(fd, chunk, 0, length);
      } catch {
        // Either the kernel's buffer is full or the peer is gone. The stream knows how to handle both.
      }
    }
    if (written < length) this.queue(chunk, written, length);
  }

  override readNow(buffer: Buffer): number | undefined {
    const { socket, fd } = this;
    // Bytes that the stream has read already must be served first.
    if (fd === NO_DESCRIPTOR || socket.destroyed || socket.readableLength > 0) return undefined;
    try {
      return readSync(fd, buffer, 0, buffer.length, null);
    } catch (error) {
      return systemErrorCode(error) === 'EAGAIN' ? undefined : 0;
    }
  }
}

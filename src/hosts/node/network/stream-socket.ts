import type { Socket } from 'node:net';
import type { ClientSocket, ClientSocketEvents } from '../../../core/platform/client-sockets.ts';
import { ReadTurn } from './read-turn.ts';

const NO_BYTES = Buffer.alloc(0);

/** A client's socket on plain Node streams. Whoever creates it also arranges for the reading. */
export class StreamSocket implements ClientSocket {
  protected readonly socket: Socket;

  constructor(socket: Socket, events: ClientSocketEvents, keepAliveMs: number) {
    this.socket = socket.setNoDelay(true).setKeepAlive(keepAliveMs > 0, keepAliveMs);
    // A peer that has finished sending must still get the replies that are waiting for it.
    socket.allowHalfOpen = true;
    const onClose = (): void => events.onClose();
    socket
      .on('end', () => events.onEnd())
      .on('error', onClose)
      .on('close', onClose);
  }

  get descriptor(): number {
    return -1;
  }

  get isWritable(): boolean {
    return this.socket.writable;
  }

  get unsentBytes(): number {
    return this.socket.writableLength;
  }

  write(chunk: Buffer, length: number): void {
    this.queue(chunk, 0, length);
  }

  whenDrained(callback: () => void): void {
    // The socket emits 'drain' only if it held more than its high-water mark.
    if (this.socket.writable) this.socket.write(NO_BYTES, () => callback());
  }

  readNow(_buffer: Buffer): number | undefined {
    return undefined;
  }

  allowDelay(): void {
    this.socket.setNoDelay(false);
  }

  end(): void {
    this.socket.destroySoon();
  }

  destroy(): void {
    this.socket.destroy();
  }

  protected queue(chunk: Buffer, start: number, end: number): void {
    if (this.socket.writable) this.socket.write(Buffer.from(chunk.subarray(start, end)));
  }
}

export function openStream(socket: Socket, events: ClientSocketEvents, keepAliveMs: number): ClientSocket {
  readAsStream(socket, events);
  return new StreamSocket(socket, events, keepAliveMs);
}

export function readAsStream(socket: Socket, events: ClientSocketEvents): void {
  const turn = new ReadTurn(events);
  socket.on('data', (chunk: Buffer) => turn.take(socket, chunk, chunk.length)).resume();
}

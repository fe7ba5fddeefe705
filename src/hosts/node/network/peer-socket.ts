import type { Socket } from 'node:net';
import type { SocketAddresses } from '../../../core/platform/client-sockets.ts';
import type { PeerSocket, PeerSocketEvents } from '../../../core/platform/peer-sockets.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import { tcpAddresses } from './socket-addresses.ts';
import type { SocketDriver } from './socket-driver.ts';

export class NodePeerSocket implements PeerSocket {
  private readonly socket: Socket;
  private readonly driver: SocketDriver;
  private failure: string | undefined = undefined;
  private isClosed = false;

  constructor(socket: Socket, driver: SocketDriver) {
    this.driver = driver;
    this.socket = socket.setNoDelay(true).on('error', (error) => {
      this.failure ??= systemErrorText(error);
      socket.destroy();
    });
  }

  get localIp(): string {
    return this.socket.localAddress ?? '';
  }

  get remoteIp(): string {
    return this.socket.remoteAddress ?? '';
  }

  get addresses(): SocketAddresses {
    return tcpAddresses(this.socket);
  }

  get descriptor(): number {
    return this.driver.descriptorOf(this.socket);
  }

  get isWritable(): boolean {
    return this.socket.writable;
  }

  get isPaused(): boolean {
    return this.socket.isPaused();
  }

  get unsentBytes(): number {
    return this.socket.writableLength;
  }

  write(chunks: readonly Buffer[]): void {
    const { socket } = this;
    socket.cork();
    for (const chunk of chunks) socket.write(chunk);
    socket.uncork();
  }

  pause(): void {
    this.socket.pause();
  }

  resume(): void {
    this.socket.resume();
  }

  close(): void {
    this.isClosed = true;
    this.socket.destroy();
  }

  /** Starts reading, and reports to `events` until `close` is called. */
  reportTo(events: PeerSocketEvents): this {
    const { socket } = this;
    socket
      .once('encrypted' in socket ? 'secureConnect' : 'connect', () => this.isClosed || events.opened())
      .on('data', (chunk: Buffer) => this.isClosed || events.received(chunk))
      .on('end', () => socket.destroy())
      .on('close', () => this.isClosed || events.closed(this.failure));
    return this;
  }
}

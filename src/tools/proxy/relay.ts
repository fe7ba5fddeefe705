import type { Socket } from 'node:net';
import { ConnectionRecorder, type ConnectionRecorderOptions } from './connection-recorder.ts';
import { PairingError } from './proxied-request.ts';

export interface RelayOptions extends ConnectionRecorderOptions {
  /** Recording has stopped for this connection, whose traffic goes on. */
  readonly onLost: (cause: string) => void;
  readonly onClosed: () => void;
}

/** Passes bytes between two sockets as fast as the receiver takes them. Recording never changes them. */
export class Relay {
  private readonly sockets: readonly Socket[];
  private readonly options: RelayOptions;
  private connectionRecorder: ConnectionRecorder | undefined;
  private openCount = 2;

  /** Both sockets must allow a half-open connection. */
  constructor(client: Socket, upstream: Socket, options: RelayOptions) {
    this.sockets = [client, upstream];
    this.options = options;
    this.connectionRecorder = new ConnectionRecorder(options);
    this.join(client, upstream, (connectionRecorder, chunk) => connectionRecorder.fromClient(chunk));
    this.join(upstream, client, (connectionRecorder, chunk) => connectionRecorder.fromServer(chunk));
  }

  close(): void {
    this.endTap();
    for (const socket of this.sockets) socket.destroy();
  }

  private join(from: Socket, to: Socket, read: (connectionRecorder: ConnectionRecorder, chunk: Buffer) => void): void {
    // Record first, so that a record is written before its reply is passed on.
    from.on('data', (chunk: Buffer) => this.observe(read, chunk));
    from.pipe(to);
    from.on('error', () => from.destroy());
    from.on('close', () => {
      to.destroySoon();
      if (--this.openCount > 0) return;
      this.endTap();
      this.options.onClosed();
    });
  }

  private observe(read: (connectionRecorder: ConnectionRecorder, chunk: Buffer) => void, chunk: Buffer): void {
    try {
      if (this.connectionRecorder !== undefined) read(this.connectionRecorder, chunk);
    } catch (thrown) {
      this.endTap();
      this.options.onLost(thrown instanceof PairingError ? thrown.message : `it could not be followed (${thrown})`);
    }
  }

  private endTap(): void {
    this.connectionRecorder?.end();
    this.connectionRecorder = undefined;
  }
}

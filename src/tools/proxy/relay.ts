import type { Socket } from 'node:net';
import { LostTrack } from './exchange.ts';
import { Tap, type TapOptions } from './tap.ts';

export interface RelayOptions extends TapOptions {
  /** Recording has stopped for this connection, whose traffic goes on. */
  readonly onLost: (cause: string) => void;
  readonly onClosed: () => void;
}

/** Passes bytes between two sockets as fast as the receiver takes them. Nothing that the tap does can change them. */
export class Relay {
  private readonly sockets: readonly Socket[];
  private readonly options: RelayOptions;
  private tap: Tap | undefined;
  private openCount = 2;

  /** Both sockets must allow a half-open connection. */
  constructor(client: Socket, upstream: Socket, options: RelayOptions) {
    this.sockets = [client, upstream];
    this.options = options;
    this.tap = new Tap(options);
    this.join(client, upstream, (tap, chunk) => tap.fromClient(chunk));
    this.join(upstream, client, (tap, chunk) => tap.fromServer(chunk));
  }

  close(): void {
    this.endTap();
    for (const socket of this.sockets) socket.destroy();
  }

  private join(from: Socket, to: Socket, read: (tap: Tap, chunk: Buffer) => void): void {
    // The tap reads first, so that a record is written before its reply is passed on.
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

  private observe(read: (tap: Tap, chunk: Buffer) => void, chunk: Buffer): void {
    try {
      if (this.tap !== undefined) read(this.tap, chunk);
    } catch (thrown) {
      this.endTap();
      this.options.onLost(thrown instanceof LostTrack ? thrown.message : `it could not be followed (${thrown})`);
    }
  }

  private endTap(): void {
    this.tap?.end();
    this.tap = undefined;
  }
}

import { Socket } from 'node:net';
import type { Connections } from '../../core/network/connections.ts';
import type { SocketAddresses } from '../../core/platform/client-sockets.ts';
import { type Client, type Credentials, clientOver } from '../../tools/client/client.ts';
import type { TransportEvents } from '../../tools/client/transport.ts';
import { incomingSocket } from '../node/network/incoming-socket.ts';
import { openStream } from '../node/network/stream-socket.ts';

const ADDRESSES: SocketAddresses = { address: 'in-process:0', localAddress: 'in-process:0', isLocal: true };

type Done = () => void;

/** The server's end of an in-process connection. It is a socket, so that the server treats it like any other. */
class InProcessSocket extends Socket {
  private readonly peer: TransportEvents;

  constructor(peer: TransportEvents) {
    super();
    this.peer = peer;
    this.on('close', () => this.tell(() => peer.closed()));
  }

  override _read(): void {
    // There is nothing to do: the client pushes its requests as it makes them.
  }

  override _write(chunk: Buffer, _encoding: BufferEncoding, done: Done): void {
    this._writev([{ chunk }], done);
  }

  override _writev(writes: readonly { readonly chunk: Buffer }[], done: Done): void {
    for (const { chunk } of writes) this.tell(() => this.peer.data(chunk));
    done();
  }

  override _final(done: Done): void {
    done();
  }

  /**
   * Defers the client's code, which must not run inside the server's. It uses a promise, which fake timers cannot stop.
   */
  private tell(report: () => void): void {
    void Promise.resolve().then(report);
  }
}

export function connectInProcess(connections: Connections, credentials: Credentials): Client {
  return clientOver((events) => {
    const socket = new InProcessSocket(events);
    connections.accept(incomingSocket(socket, ADDRESSES, openStream));
    return { write: (bytes) => socket.push(bytes), close: () => socket.push(null) };
  }, credentials);
}

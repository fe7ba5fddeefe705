import type { Socket } from 'node:net';
import { ChunkPool } from '../resp/output-buffer.ts';
import { Connection, type ConnectionParts } from './connection.ts';
import type { Endpoints } from './endpoints.ts';
import { Outbox } from './outbox.ts';

const TOO_MANY = 'ERR max number of clients reached';
const PROTECTED =
  'DENIED Redis is running in protected mode because protected mode is enabled and no password is set for the ' +
  'default user. In this mode connections are only accepted from the loopback interface. Set a password with ' +
  "'requirepass', or, to let anyone who can reach this port read and change the data, set 'protected-mode no'.";

/** A server's open connections, and the door they come in by. */
export class Connections {
  private readonly open = new Set<Connection>();
  private readonly parts: ConnectionParts;
  private isShuttingDown = false;

  constructor(parts: Omit<ConnectionParts, 'outbox' | 'chunks' | 'onClosed'>) {
    this.parts = {
      ...parts,
      outbox: new Outbox(),
      chunks: new ChunkPool(),
      onClosed: (connection) => this.open.delete(connection),
    };
  }

  accept(socket: Socket, endpoints: Endpoints): void {
    const { engine, settings, log } = this.parts;
    const isFull = this.open.size >= settings.maxclients;
    const isProtected = settings['protected-mode'] && engine.clients.admission.takesAnyPassword;
    if (isFull || (isProtected && !endpoints.isLocal)) {
      engine.statistics.rejectedConnections++;
      socket.on('error', () => socket.destroy()).write(`-${isFull ? TOO_MANY : PROTECTED}\r\n`);
      socket.destroySoon();
      return;
    }
    log('verbose', `Accepted ${endpoints.address}`);
    engine.time.tick();
    engine.statistics.connections++;
    socket.setNoDelay(true).setKeepAlive(settings['tcp-keepalive'] > 0, settings['tcp-keepalive'] * 1000);
    this.open.add(new Connection(socket, endpoints, this.parts));
  }

  /** `buffer` must not be one that the running request was read into. */
  poll(buffer: Buffer): void {
    for (const connection of this.open) {
      // After SHUTDOWN all are closing, and must not be gone before the listeners are.
      if (this.isShuttingDown) return;
      connection.poll(buffer);
    }
  }

  checkTimeouts(): void {
    for (const connection of this.open) connection.checkTimeouts();
  }

  /** Takes no more requests on any connection. */
  stopServing(): void {
    this.isShuttingDown = true;
    for (const connection of this.open) connection.close();
  }

  /** Sends what can be sent without waiting, and closes every connection. */
  closeAll(): void {
    for (const connection of this.open) {
      connection.flush();
      connection.destroy();
    }
  }
}

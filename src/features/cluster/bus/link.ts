import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { BusSocket } from '../environment.ts';
import { PacketReader } from '../packets/packet-reader.ts';
import type { ClusterNode } from '../topology/node.ts';

/** A connection with another node. Each pair of nodes has two: each pings on the one it dialled, and answers on the other. */
export class ClusterLink {
  readonly isInbound: boolean;
  readonly createdAt: number;
  readonly socket: BusSocket;
  readonly reader = new PacketReader();
  /** An inbound link has none until a packet from a known node comes over it. */
  node: ClusterNode | undefined;
  isClosed = false;
  private queue: Buffer[] = [];
  private queuedBytes = 0;

  constructor(node: ClusterNode | undefined, createdAt: number, createSocket: (link: ClusterLink) => BusSocket) {
    this.isInbound = node === undefined;
    this.node = node;
    this.createdAt = createdAt;
    this.socket = createSocket(this);
  }

  get unsentBytes(): number {
    return this.queuedBytes + this.socket.unsentBytes;
  }

  /** The packet waits for `release`, because what it says may have to be on disk first. */
  enqueue(packet: Buffer): void {
    this.queue.push(packet);
    this.queuedBytes += packet.length;
  }

  release(): void {
    this.socket.write(this.queue);
    this.queue = [];
    this.queuedBytes = 0;
  }
}

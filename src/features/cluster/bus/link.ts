import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { BusSocket } from '../environment.ts';
import { PacketReader } from '../packets/packet-reader.ts';
import type { ClusterNode } from '../topology/node.ts';

/**
 * One connection of the cluster bus. Two nodes have two links between them: each node sends pings on the link that it
 * opened, and answers pings on the link that it accepted.
 */
export class ClusterLink {
  readonly isInbound: boolean;
  readonly createdAt: number;
  readonly socket: BusSocket;
  readonly reader = new PacketReader();
  /** The node at the other end. For an inbound link, it is undefined until a known node sends a packet on it. */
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

  /** Queues the packet until `release`, because nodes.conf may have to be saved before the packet is sent. */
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

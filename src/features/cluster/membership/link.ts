import type { Buffer } from '../../../core/bytes/buffer.ts';
import { PacketReader } from '../packets/packet-reader.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { Wire } from './host.ts';

/** A connection with another node. Each pair of nodes has two: each pings on the one it dialled, and answers on the other. */
export class Link {
  readonly isInbound: boolean;
  readonly createdAt: number;
  readonly wire: Wire;
  readonly reader = new PacketReader();
  /** An inbound link has none until a packet from a known node comes over it. */
  node: ClusterNode | undefined;
  isClosed = false;
  private queue: Buffer[] = [];
  private queuedBytes = 0;

  constructor(node: ClusterNode | undefined, createdAt: number, createWire: (link: Link) => Wire) {
    this.isInbound = node === undefined;
    this.node = node;
    this.createdAt = createdAt;
    this.wire = createWire(this);
  }

  get unsentBytes(): number {
    return this.queuedBytes + this.wire.unsentBytes;
  }

  /** The packet waits for `release`, because what it says may have to be on disk first. */
  enqueue(packet: Buffer): void {
    this.queue.push(packet);
    this.queuedBytes += packet.length;
  }

  release(): void {
    this.wire.write(this.queue);
    this.queue = [];
    this.queuedBytes = 0;
  }
}

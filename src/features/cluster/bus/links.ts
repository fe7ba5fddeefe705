import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { BusSocket, BusSocketEvents, ClusterEnvironment } from '../environment.ts';
import { decodePacket } from '../packets/decode.ts';
import { MalformedPacket, type Packet } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import { ClusterLink } from './link.ts';

const MIB = 1024 * 1024;
/** Large enough for a published message and its channel name, each of the default `proto-max-bulk-len`. */
const LONGEST_PACKET = 1025 * MIB;
/** The limit on a packet, and on unsent output, for a link on which no known node has sent anything. */
const UNIDENTIFIED_LINK_BYTES = 8 * MIB;
const MOST_UNIDENTIFIED_LINKS = 1024;

export interface LinkListener {
  opened(link: ClusterLink): void;
  received(link: ClusterLink, packet: Packet): void;
}

/**
 * The cluster bus: every open link to another node, and the limits on them.
 *
 * A link is in exactly one of three groups:
 * - `outbound`: opened by this node. There is at most one for each other node.
 * - `inbound`: opened by a known node. There is at most one for each other node.
 * - `unidentified`: accepted, but no known node has sent a packet on it yet. Anybody can open these, so their number
 *   and their buffers have tight limits.
 *
 * Packets are queued, and sent by `release` at the end of the event loop's turn. `Membership` saves nodes.conf first,
 * so a node never tells others what a crash could make it forget. A malformed packet closes only its own link.
 */
export class ClusterLinks {
  /** How many links were closed for exceeding `cluster-link-sendbuf-limit`. */
  overflowCount = 0;
  private readonly env: ClusterEnvironment;
  private readonly listener: LinkListener;
  private readonly outbound = new Map<ClusterNode, ClusterLink>();
  private readonly inbound = new Map<ClusterNode, ClusterLink>();
  private readonly unidentified = new Set<ClusterLink>();
  /** The links that have packets queued. */
  private readonly waiting = new Set<ClusterLink>();
  private queuedBytes = 0;
  private measuredBytes = 0;

  constructor(env: ClusterEnvironment, listener: LinkListener) {
    this.env = env;
    this.listener = listener;
  }

  /** The memory of the links' buffers, as measured at the last tick, plus the packets that are queued now. */
  get bufferedBytes(): number {
    return this.measuredBytes + this.queuedBytes;
  }

  to(node: ClusterNode): ClusterLink | undefined {
    return this.outbound.get(node);
  }

  from(node: ClusterNode): ClusterLink | undefined {
    return this.inbound.get(node);
  }

  dial(node: ClusterNode): void {
    const { env } = this;
    this.outbound.set(
      node,
      new ClusterLink(node, env.now(), (link) => env.dial(node.ip, node.busPort, this.eventsOf(link))),
    );
  }

  accept(socket: BusSocket): BusSocketEvents {
    if (this.unidentified.size >= MOST_UNIDENTIFIED_LINKS) this.close(this.unidentified.values().next().value);
    const link = new ClusterLink(undefined, this.env.now(), () => socket);
    this.unidentified.add(link);
    return this.eventsOf(link);
  }

  /** Records which node opened an inbound link. The node's older inbound link is closed, as it has given that up. */
  identify(link: ClusterLink, node: ClusterNode): void {
    if (!this.unidentified.delete(link)) return;
    this.close(this.from(node));
    link.node = node;
    this.inbound.set(node, link);
  }

  send(links: readonly ClusterLink[], packet: Buffer): void {
    for (const link of links) {
      link.enqueue(packet);
      this.waiting.add(link);
    }
    this.queuedBytes += packet.length;
    this.env.requestFlush();
  }

  /** Writes the queued packets to their sockets. */
  release(): void {
    for (const link of this.waiting) link.release();
    this.waiting.clear();
    this.queuedBytes = 0;
  }

  tick(): void {
    this.closeOverfull();
    this.measuredBytes = this.all.reduce(
      (sum, { socket, reader }) => sum + socket.unsentBytes + reader.bufferedBytes,
      0,
    );
  }

  close(link: ClusterLink | undefined): void {
    if (link === undefined || link.isClosed) return;
    link.isClosed = true;
    link.socket.close();
    this.waiting.delete(link);
    if (link.node === undefined) this.unidentified.delete(link);
    else (link.isInbound ? this.inbound : this.outbound).delete(link.node);
  }

  closeAll(): void {
    for (const link of this.all) this.close(link);
    this.measuredBytes = this.queuedBytes = 0;
  }

  private get all(): ClusterLink[] {
    return [...this.outbound.values(), ...this.inbound.values(), ...this.unidentified];
  }

  private closeOverfull(): void {
    const limit = this.env.settings['cluster-link-sendbuf-limit'] || Number.POSITIVE_INFINITY;
    for (const link of this.all) {
      const { node, unsentBytes, isInbound } = link;
      if (unsentBytes <= (node === undefined ? UNIDENTIFIED_LINK_BYTES : limit)) continue;
      this.env.log(
        'warning',
        `Closing the link (${isInbound ? 'from' : 'to'} node ${node?.id ?? ''}), whose ${unsentBytes} bytes of output exceed cluster-link-sendbuf-limit`,
      );
      this.close(link);
      this.overflowCount++;
    }
  }

  private eventsOf(link: ClusterLink): BusSocketEvents {
    return {
      opened: () => this.listener.opened(link),
      received: (chunk) => this.read(link, chunk),
      closed: () => this.close(link),
    };
  }

  private read(link: ClusterLink, chunk: Buffer): void {
    link.reader.feed(chunk);
    try {
      while (!link.isClosed) {
        const bytes = link.reader.next(link.node === undefined ? UNIDENTIFIED_LINK_BYTES : LONGEST_PACKET);
        if (bytes === undefined) return;
        const packet = decodePacket(bytes, this.env.settings['tls-cluster']);
        if (packet !== undefined) this.listener.received(link, packet);
      }
    } catch (error) {
      if (!(error instanceof MalformedPacket)) throw error;
      this.env.log('warning', `Closing the cluster bus link with ${link.socket.remoteIp}: ${error.message}`);
      this.close(link);
    }
  }
}

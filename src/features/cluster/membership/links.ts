import type { Buffer } from '../../../core/bytes/buffer.ts';
import { decodePacket } from '../packets/decode.ts';
import { MalformedPacket, type Packet } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { Host, Wire, WireEvents } from './host.ts';
import { Link } from './link.ts';

const MIB = 1024 * 1024;
/** Room for a message and its channel's name, each as long as a client may send by default. */
const LONGEST_PACKET = 1025 * MIB;
/** For a link that no known node has spoken on: its longest packet, and the most that may wait to be sent on it. */
const STRANGER_BYTES = 8 * MIB;
const MOST_STRANGERS = 1024;

export interface LinkListener {
  opened(link: Link): void;
  received(link: Link, packet: Packet): void;
}

/** The open links, with their limits. A fault on one closes that one alone. */
export class Links {
  /** How many were closed by `cluster-link-sendbuf-limit`. */
  overflowCount = 0;
  private readonly host: Host;
  private readonly listener: LinkListener;
  private readonly outbound = new Map<ClusterNode, Link>();
  private readonly inbound = new Map<ClusterNode, Link>();
  private readonly strangers = new Set<Link>();
  /** The links that have packets queued. */
  private readonly waiting = new Set<Link>();
  private queuedBytes = 0;
  private measuredBytes = 0;

  constructor(host: Host, listener: LinkListener) {
    this.host = host;
    this.listener = listener;
  }

  /** What the buffers held at the last tick, and what is queued now. */
  get bufferedBytes(): number {
    return this.measuredBytes + this.queuedBytes;
  }

  to(node: ClusterNode): Link | undefined {
    return this.outbound.get(node);
  }

  from(node: ClusterNode): Link | undefined {
    return this.inbound.get(node);
  }

  dial(node: ClusterNode): void {
    const { host } = this;
    this.outbound.set(
      node,
      new Link(node, host.now(), (link) => host.dial(node.ip, node.busPort, this.eventsOf(link))),
    );
  }

  accept(wire: Wire): WireEvents {
    if (this.strangers.size >= MOST_STRANGERS) this.close(this.strangers.values().next().value);
    const link = new Link(undefined, this.host.now(), () => wire);
    this.strangers.add(link);
    return this.eventsOf(link);
  }

  /** Notes whose an inbound link is. It replaces the one that the node had, which it must have given up. */
  identify(link: Link, node: ClusterNode): void {
    if (!this.strangers.delete(link)) return;
    this.close(this.from(node));
    link.node = node;
    this.inbound.set(node, link);
  }

  send(links: readonly Link[], packet: Buffer): void {
    for (const link of links) {
      link.enqueue(packet);
      this.waiting.add(link);
    }
    this.queuedBytes += packet.length;
    this.host.requestFlush();
  }

  /** Lets the queued packets go. */
  release(): void {
    for (const link of this.waiting) link.release();
    this.waiting.clear();
    this.queuedBytes = 0;
  }

  tick(): void {
    this.closeOverfull();
    this.measuredBytes = this.all.reduce((sum, { wire, reader }) => sum + wire.unsentBytes + reader.bufferedBytes, 0);
  }

  close(link: Link | undefined): void {
    if (link === undefined || link.isClosed) return;
    link.isClosed = true;
    link.wire.close();
    this.waiting.delete(link);
    if (link.node === undefined) this.strangers.delete(link);
    else (link.isInbound ? this.inbound : this.outbound).delete(link.node);
  }

  closeAll(): void {
    for (const link of this.all) this.close(link);
    this.measuredBytes = this.queuedBytes = 0;
  }

  private get all(): Link[] {
    return [...this.outbound.values(), ...this.inbound.values(), ...this.strangers];
  }

  private closeOverfull(): void {
    const limit = this.host.settings['cluster-link-sendbuf-limit'] || Number.POSITIVE_INFINITY;
    for (const link of this.all) {
      const { node, unsentBytes, isInbound } = link;
      if (unsentBytes <= (node === undefined ? STRANGER_BYTES : limit)) continue;
      this.host.log(
        'warning',
        `Closing the link (${isInbound ? 'from' : 'to'} node ${node?.id ?? ''}), whose ${unsentBytes} bytes of output exceed cluster-link-sendbuf-limit`,
      );
      this.close(link);
      this.overflowCount++;
    }
  }

  private eventsOf(link: Link): WireEvents {
    return {
      opened: () => this.listener.opened(link),
      received: (chunk) => this.read(link, chunk),
      closed: () => this.close(link),
    };
  }

  private read(link: Link, chunk: Buffer): void {
    link.reader.feed(chunk);
    try {
      while (!link.isClosed) {
        const bytes = link.reader.next(link.node === undefined ? STRANGER_BYTES : LONGEST_PACKET);
        if (bytes === undefined) return;
        const packet = decodePacket(bytes, this.host.settings['tls-cluster']);
        if (packet !== undefined) this.listener.received(link, packet);
      }
    } catch (error) {
      if (!(error instanceof MalformedPacket)) throw error;
      this.host.log('warning', `Closing the cluster bus link with ${link.wire.remoteIp}: ${error.message}`);
      this.close(link);
    }
  }
}

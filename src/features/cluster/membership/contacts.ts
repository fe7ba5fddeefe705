import type { Header } from '../packets/packet.ts';
import type { Address, ClusterNode } from '../topology/node.ts';
import type { Link } from './link.ts';
import type { Links } from './links.ts';
import type { RoleParts } from './roles.ts';

/** Beyond this many, no further node is taken in. */
export const MOST_NODES = 16_384;
const SHORTEST_HANDSHAKE_MS = 1000;
const RANDOM_PING_MS = 1000;
const RANDOM_PING_CANDIDATES = 5;

export interface ContactParts extends RoleParts {
  readonly links: Links;
}

interface Handshake {
  readonly startedAt: number;
  /** Whether the other node has yet to be asked to accept this one. */
  readonly isInvitation: boolean;
}

/** Keeps in touch with every node: shakes hands, follows addresses, dials and pings. */
export class Contacts {
  private readonly parts: ContactParts;
  private readonly handshakes = new Map<ClusterNode, Handshake>();
  private randomPingAt = 0;

  constructor(parts: ContactParts) {
    this.parts = parts;
  }

  /** Adds a node under a made-up ID, until it answers. Returns false if there is no room. */
  beginHandshake(address: Address, isInvitation: boolean): boolean {
    const { host, topology } = this.parts;
    if ([...this.handshakes.keys()].some(({ ip, busPort }) => ip === address.ip && busPort === address.busPort))
      return true;
    if (topology.nodeCount >= MOST_NODES) return false;
    const node = topology.add(host.newId(), { ...address, shardId: host.newId(), isInHandshake: true });
    this.handshakes.set(node, { startedAt: host.now(), isInvitation });
    this.dial(node);
    return true;
  }

  /** A heartbeat has come over a link that this node dialled. Returns whether it is from the node that was meant. */
  confirm(link: Link, node: ClusterNode, header: Header): boolean {
    const { host, topology, links } = this.parts;
    if (!node.isInHandshake) {
      if (node.id === header.senderId) return true;
      host.log('verbose', `Node ${header.senderId} answers at the address of ${node.label}, which now has none.`);
      topology.amend(node, { hasNoAddress: true, ip: '', tcpPort: 0, tlsPort: 0, busPort: 0 });
      links.close(link);
      return false;
    }
    const known = topology.find(header.senderId);
    if (known !== undefined) {
      if (!known.isMyself) this.move(known, senderAddress(link, header));
      topology.remove(node);
      return false;
    }
    this.handshakes.delete(node);
    topology.rename(node, header.senderId);
    topology.amend(node, { isInHandshake: false });
    return true;
  }

  move(node: ClusterNode, address: Address): void {
    const { host, topology, links } = this.parts;
    if (address.ip === '' || !topology.amend(node, { ...address, hasNoAddress: false })) return;
    links.close(links.to(node));
    const port = node.portFor(host.settings['tls-cluster']);
    host.log('notice', `Node ${node.label} has moved to ${node.ip}:${port}`);
  }

  /** The wait for an answer begins now, so that a node that cannot be dialled comes under suspicion too. */
  dial(node: ClusterNode): void {
    node.pingSentAt ||= this.parts.host.now();
    this.parts.links.dial(node);
  }

  greet(link: Link): void {
    const isInvitation = link.node !== undefined && this.handshakes.get(link.node)?.isInvitation;
    this.parts.messenger.sendHeartbeat(link, isInvitation ? 'meet' : 'ping');
  }

  forget(node: ClusterNode): void {
    const { links } = this.parts;
    this.handshakes.delete(node);
    links.close(links.to(node));
    links.close(links.from(node));
  }

  tick(): void {
    const { host, topology, links } = this.parts;
    const patience = Math.max(host.settings['cluster-node-timeout'], SHORTEST_HANDSHAKE_MS);
    for (const [node, { startedAt }] of this.handshakes) if (host.now() - startedAt > patience) topology.remove(node);
    for (const node of topology.nodes) {
      if (node.isMyself || node.hasNoAddress) continue;
      const link = links.to(node);
      if (link === undefined) this.dial(node);
      else if (!node.isInHandshake) this.tend(node, link);
    }
    if (host.now() >= this.randomPingAt) this.pingAtRandom();
  }

  private tend(node: ClusterNode, link: Link): void {
    const { host, links, messenger } = this.parts;
    const { 'cluster-node-timeout': timeout, 'cluster-ping-interval': interval } = host.settings;
    const now = host.now();
    if (node.pingSentAt === 0) {
      if (now - node.pongReceivedAt > (interval || timeout / 2)) messenger.sendHeartbeat(link, 'ping');
    } else if (now - link.createdAt > timeout && now - Math.max(node.pingSentAt, node.heardAt) > timeout / 2) {
      // The fault may be the link's, and a new one gets a chance before the node is blamed.
      links.close(link);
    }
  }

  /** Spreads news faster than the timeout alone would. Of a few nodes, the one that was heard from longest ago is asked. */
  private pingAtRandom(): void {
    const { host, topology, links, messenger } = this.parts;
    const idle = topology.peers.filter((node) => node.pingSentAt === 0);
    this.randomPingAt = host.now() + RANDOM_PING_MS;
    if (idle.length === 0) return;
    const candidates = Array.from({ length: RANDOM_PING_CANDIDATES }, () => idle[host.randomBelow(idle.length)]);
    const link = links.to(candidates.reduce((one, other) => (other.pongReceivedAt < one.pongReceivedAt ? other : one)));
    if (link !== undefined) messenger.sendHeartbeat(link, 'ping');
  }
}

/** What the sender announces, or else where its packet came from. */
export function senderAddress(link: Link, { address }: Header): Address {
  return { ...address, ip: address.ip || link.wire.remoteIp };
}

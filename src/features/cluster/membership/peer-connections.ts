import type { ClusterLink } from '../bus/link.ts';
import type { ClusterLinks } from '../bus/links.ts';
import type { PacketHeader } from '../packets/packet.ts';
import type { ClusterNode, NodeAddress } from '../topology/node.ts';
import type { RoleParts } from './roles.ts';

/** No further node is added once the cluster has this many. */
export const MOST_NODES = 16_384;
const SHORTEST_HANDSHAKE_MS = 1000;
const RANDOM_PING_MS = 1000;
const RANDOM_PING_CANDIDATES = 5;

export interface PeerConnectionParts extends RoleParts {
  readonly links: ClusterLinks;
}

interface Handshake {
  readonly startedAt: number;
  /** Whether the first packet is a MEET, which asks the other node to add this one. */
  readonly sendsMeet: boolean;
}

/** Keeps a link open to every other node: runs handshakes, tracks address changes, reconnects and sends pings. */
export class PeerConnections {
  private readonly parts: PeerConnectionParts;
  private readonly handshakes = new Map<ClusterNode, Handshake>();
  private randomPingAt = 0;

  constructor(parts: PeerConnectionParts) {
    this.parts = parts;
  }

  /** Adds a node under a random ID, which its first answer replaces. Returns false if the cluster is full. */
  beginHandshake(address: NodeAddress, sendsMeet: boolean): boolean {
    const { env, topology } = this.parts;
    if ([...this.handshakes.keys()].some(({ ip, busPort }) => ip === address.ip && busPort === address.busPort))
      return true;
    if (topology.nodeCount >= MOST_NODES) return false;
    const node = topology.add(env.newId(), { ...address, shardId: env.newId(), isInHandshake: true });
    this.handshakes.set(node, { startedAt: env.now(), sendsMeet });
    this.dial(node);
    return true;
  }

  /** Checks a heartbeat on an outbound link, and ends a handshake. Returns whether the expected node sent it. */
  confirm(link: ClusterLink, node: ClusterNode, header: PacketHeader): boolean {
    const { env, topology, links } = this.parts;
    if (!node.isInHandshake) {
      if (node.id === header.senderId) return true;
      env.log('verbose', `Node ${header.senderId} answers at the address of ${node.label}, which now has none.`);
      topology.update(node, { hasNoAddress: true, ip: '', tcpPort: 0, tlsPort: 0, busPort: 0 });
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
    topology.update(node, { isInHandshake: false });
    return true;
  }

  move(node: ClusterNode, address: NodeAddress): void {
    const { env, topology, links } = this.parts;
    if (address.ip === '' || !topology.update(node, { ...address, hasNoAddress: false })) return;
    links.close(links.to(node));
    const port = node.portFor(env.settings['tls-cluster']);
    env.log('notice', `Node ${node.label} has moved to ${node.ip}:${port}`);
  }

  /** Starts the ping timer too, so that a node that cannot be connected to also becomes suspected. */
  dial(node: ClusterNode): void {
    node.pingSentAt ||= this.parts.env.now();
    this.parts.links.dial(node);
  }

  sendFirstPing(link: ClusterLink): void {
    const sendsMeet = link.node !== undefined && this.handshakes.get(link.node)?.sendsMeet;
    this.parts.packetSender.sendHeartbeat(link, sendsMeet ? 'meet' : 'ping');
  }

  forget(node: ClusterNode): void {
    const { links } = this.parts;
    this.handshakes.delete(node);
    links.close(links.to(node));
    links.close(links.from(node));
  }

  tick(): void {
    const { env, topology, links } = this.parts;
    const timeoutMs = Math.max(env.settings['cluster-node-timeout'], SHORTEST_HANDSHAKE_MS);
    for (const [node, { startedAt }] of this.handshakes) if (env.now() - startedAt > timeoutMs) topology.remove(node);
    for (const node of topology.nodes) {
      if (node.isMyself || node.hasNoAddress) continue;
      const link = links.to(node);
      if (link === undefined) this.dial(node);
      else if (!node.isInHandshake) this.pingOrReconnect(node, link);
    }
    if (env.now() >= this.randomPingAt) this.pingAtRandom();
  }

  private pingOrReconnect(node: ClusterNode, link: ClusterLink): void {
    const { env, links, packetSender } = this.parts;
    const { 'cluster-node-timeout': timeout, 'cluster-ping-interval': interval } = env.settings;
    const now = env.now();
    if (node.pingSentAt === 0) {
      if (now - node.pongReceivedAt > (interval || timeout / 2)) packetSender.sendHeartbeat(link, 'ping');
    } else if (now - link.createdAt > timeout && now - Math.max(node.pingSentAt, node.dataReceivedAt) > timeout / 2) {
      // The link may be at fault, so try a new one before suspecting the node.
      links.close(link);
    }
  }

  /** Pings the node with the oldest pong among a few random ones. This spreads gossip faster than the timeout would. */
  private pingAtRandom(): void {
    const { env, topology, links, packetSender } = this.parts;
    const idle = topology.peers.filter((node) => node.pingSentAt === 0);
    this.randomPingAt = env.now() + RANDOM_PING_MS;
    if (idle.length === 0) return;
    const candidates = Array.from({ length: RANDOM_PING_CANDIDATES }, () => idle[env.randomBelow(idle.length)]);
    const link = links.to(candidates.reduce((one, other) => (other.pongReceivedAt < one.pongReceivedAt ? other : one)));
    if (link !== undefined) packetSender.sendHeartbeat(link, 'ping');
  }
}

/** The address that the sender announces. If it announces no IP, the socket's remote IP is used. */
export function senderAddress(link: ClusterLink, { address }: PacketHeader): NodeAddress {
  return { ...address, ip: address.ip || link.socket.remoteIp };
}

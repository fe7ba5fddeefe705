import type { ClusterEnvironment } from '../environment.ts';
import type { ForgottenNodes } from '../membership/forgotten.ts';
import type { ClusterHealth } from '../membership/health.ts';
import { encodePacket } from '../packets/encode.ts';
import type { GossipEntry, Heartbeat, PacketBody, PacketHeader, PacketType } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { Topology } from '../topology/topology.ts';
import type { ClusterLink } from './link.ts';
import type { ClusterLinks } from './links.ts';

const MIN_GOSSIP_ENTRIES = 3;

export interface PacketSenderParts {
  readonly env: ClusterEnvironment;
  readonly topology: Topology;
  readonly links: ClusterLinks;
  readonly health: ClusterHealth;
  readonly forgotten: ForgottenNodes;
}

/** Builds this node's packets, and queues them on links. */
export class PacketSender {
  readonly sent = new Map<PacketType, number>();
  /** Whether this primary has stopped writes for a manual failover. */
  isPaused = false;
  private readonly parts: PacketSenderParts;

  constructor(parts: PacketSenderParts) {
    this.parts = parts;
  }

  /** Skips the nodes to which there is no link. */
  send(nodes: readonly ClusterNode[], body: PacketBody, isForced = false): void {
    const links = nodes.flatMap((node) => this.parts.links.to(node) ?? []);
    if (links.length > 0) this.post(links, body, isForced);
  }

  sendHeartbeat(link: ClusterLink, type: Heartbeat['type']): void {
    const { env, topology, forgotten } = this.parts;
    const { hostname, humanName, shardId } = topology.myself;
    if (type !== 'pong' && !link.isInbound && link.node !== undefined) link.node.pingSentAt ||= env.now();
    const gossipEntries = this.gossipFor(link.node);
    this.post([link], { type, gossipEntries, hostname, humanName, shardId, forgotten: forgotten.list() }, false);
  }

  /** Sends a pong at once, so that the nodes need not wait for the next ping to learn of a change. */
  announce(nodes: readonly ClusterNode[] = this.parts.topology.peers): void {
    for (const node of nodes) {
      const link = this.parts.links.to(node);
      if (link !== undefined) this.sendHeartbeat(link, 'pong');
    }
  }

  private post(links: readonly ClusterLink[], body: PacketBody, isForced: boolean): void {
    this.sent.set(body.type, (this.sent.get(body.type) ?? 0) + links.length);
    this.parts.links.send(links, encodePacket(this.header(isForced), body, this.parts.env.settings['tls-cluster']));
  }

  private header(isForced: boolean): PacketHeader {
    const { env, topology, health } = this.parts;
    const { myself } = topology;
    const { tcpPort, tlsPort, busPort } = myself;
    return {
      senderId: myself.id,
      address: { ip: env.settings['cluster-announce-ip'], tcpPort, tlsPort, busPort },
      flags: myself,
      primaryId: myself.primary?.id,
      currentEpoch: topology.epochs.current,
      configEpoch: myself.shardPrimary.configEpoch,
      slots: myself.shardPrimary.slots,
      replicationOffset: env.replication.offset,
      isClusterDown: !health.isUp,
      isPaused: this.isPaused,
      isForced,
    };
  }

  /**
   * Picks a tenth of the nodes at random, plus every suspected (PFAIL) node. Suspects are always included so that a
   * majority of failure reports can be collected before the first ones expire.
   */
  private gossipFor(receiver: ClusterNode | undefined): GossipEntry[] {
    const { env, topology, links } = this.parts;
    const known = topology.peers.filter((node) => node !== receiver && !node.hasNoAddress);
    const chosen = known.filter((node) => node.health === 'suspected');
    const others = known.filter((node) => node.health !== 'suspected' && (node.slotCount > 0 || links.to(node)));
    const wanted = Math.min(Math.max(Math.floor(topology.nodeCount / 10), MIN_GOSSIP_ENTRIES), others.length);
    for (let count = 0; count < wanted; count++) chosen.push(...others.splice(env.randomBelow(others.length), 1));
    return chosen.map((node) => {
      const { id, pingSentAt, pongReceivedAt } = node;
      return { id, address: node, flags: node, pingSentAt, pongReceivedAt };
    });
  }
}

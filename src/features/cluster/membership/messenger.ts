import { encodePacket } from '../packets/encode.ts';
import type { Body, Header, Heartbeat, PacketType, Rumour } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { Topology } from '../topology/topology.ts';
import type { Forgotten } from './forgotten.ts';
import type { Health } from './health.ts';
import type { Host } from './host.ts';
import type { Link } from './link.ts';
import type { Links } from './links.ts';

const FEWEST_RUMOURS = 3;

export interface MessengerParts {
  readonly host: Host;
  readonly topology: Topology;
  readonly links: Links;
  readonly health: Health;
  readonly forgotten: Forgotten;
}

/** Makes this node's packets, and queues them on their links. */
export class Messenger {
  readonly sent = new Map<PacketType, number>();
  /** Whether this primary has stopped writes for a manual failover. */
  isPaused = false;
  private readonly parts: MessengerParts;

  constructor(parts: MessengerParts) {
    this.parts = parts;
  }

  /** Nodes with no link are left out. */
  send(nodes: readonly ClusterNode[], body: Body, isForced = false): void {
    const links = nodes.flatMap((node) => this.parts.links.to(node) ?? []);
    if (links.length > 0) this.post(links, body, isForced);
  }

  sendHeartbeat(link: Link, type: Heartbeat['type']): void {
    const { host, topology, forgotten } = this.parts;
    const { hostname, humanName, shardId } = topology.myself;
    if (type !== 'pong' && !link.isInbound && link.node !== undefined) link.node.pingSentAt ||= host.now();
    const rumours = this.rumoursFor(link.node);
    this.post([link], { type, rumours, hostname, humanName, shardId, forgotten: forgotten.list() }, false);
  }

  /** Tells of a change at once, where the nodes would otherwise learn of it by the next ping. */
  announce(nodes: readonly ClusterNode[] = this.parts.topology.peers): void {
    for (const node of nodes) {
      const link = this.parts.links.to(node);
      if (link !== undefined) this.sendHeartbeat(link, 'pong');
    }
  }

  private post(links: readonly Link[], body: Body, isForced: boolean): void {
    this.sent.set(body.type, (this.sent.get(body.type) ?? 0) + links.length);
    this.parts.links.send(links, encodePacket(this.header(isForced), body, this.parts.host.settings['tls-cluster']));
  }

  private header(isForced: boolean): Header {
    const { host, topology, health } = this.parts;
    const { myself } = topology;
    const { tcpPort, tlsPort, busPort } = myself;
    return {
      senderId: myself.id,
      address: { ip: host.settings['cluster-announce-ip'], tcpPort, tlsPort, busPort },
      flags: myself,
      primaryId: myself.primary?.id,
      currentEpoch: topology.epochs.current,
      configEpoch: myself.shardLeader.configEpoch,
      slots: myself.shardLeader.slots,
      replicationOffset: host.replicator.offset,
      isClusterDown: !health.isUp,
      isPaused: this.isPaused,
      isForced,
    };
  }

  /** A tenth of the nodes at random, and every suspect, so that a majority's reports meet before they go stale. */
  private rumoursFor(receiver: ClusterNode | undefined): Rumour[] {
    const { host, topology, links } = this.parts;
    const known = topology.peers.filter((node) => node !== receiver && !node.hasNoAddress);
    const chosen = known.filter((node) => node.health === 'suspected');
    const others = known.filter((node) => node.health !== 'suspected' && (node.slotCount > 0 || links.to(node)));
    const wanted = Math.min(Math.max(Math.floor(topology.nodeCount / 10), FEWEST_RUMOURS), others.length);
    for (let count = 0; count < wanted; count++) chosen.push(...others.splice(host.randomBelow(others.length), 1));
    return chosen.map((node) => {
      const { id, pingSentAt, pongReceivedAt } = node;
      return { id, address: node, flags: node, pingSentAt, pongReceivedAt };
    });
  }
}

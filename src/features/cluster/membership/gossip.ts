import type { ClusterEnvironment } from '../environment.ts';
import type { FailureDetector } from '../failover/failure-detector.ts';
import type { GossipEntry, Heartbeat } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { Topology } from '../topology/topology.ts';
import type { ForgottenNodes } from './forgotten.ts';
import { MOST_NODES, type PeerConnections } from './peer-connections.ts';

/** How far in the future a gossiped time may be and still be trusted, since clocks differ. */
const CLOCK_TOLERANCE_MS = 500;

export interface GossipParts {
  readonly env: ClusterEnvironment;
  readonly topology: Topology;
  readonly peerConnections: PeerConnections;
  readonly failures: FailureDetector;
  readonly forgotten: ForgottenNodes;
}

/** Handles the gossip section and the extensions of a known node's heartbeat. `SlotClaims` handles its slots. */
export class GossipHandler {
  private readonly parts: GossipParts;

  constructor(parts: GossipParts) {
    this.parts = parts;
  }

  handleHeartbeat(sender: ClusterNode, { gossipEntries, hostname, humanName, shardId, forgotten }: Heartbeat): void {
    const { topology } = this.parts;
    topology.update(sender, { hostname, humanName });
    // A replica always has its primary's shard ID, even if it still reports another.
    if (shardId !== undefined && sender.primary === undefined) topology.update(sender, { shardId });
    for (const entry of gossipEntries) {
      const node = topology.find(entry.id);
      if (node === undefined) this.discover(entry);
      else if (!node.isMyself) this.revise(node, entry, sender);
    }
    for (const { id, secondsLeft } of forgotten) {
      const node = topology.find(id);
      if (node === undefined || node.isMyself || node === topology.myself.primary) continue;
      this.parts.forgotten.add(id, secondsLeft);
      topology.remove(node);
    }
  }

  /** Adds the node under its gossiped ID and sends it no MEET, so that a reused address cannot merge two clusters. */
  private discover({ id, address, flags }: GossipEntry): void {
    const { env, topology, peerConnections, forgotten } = this.parts;
    if (flags.hasNoAddress || address.ip === '' || forgotten.has(id) || topology.nodeCount >= MOST_NODES) return;
    peerConnections.dial(
      topology.add(id, { ...address, ...flags, isMyself: false, isInHandshake: false, shardId: env.newId() }),
    );
  }

  private revise(node: ClusterNode, { address, flags, pongReceivedAt }: GossipEntry, sender: ClusterNode): void {
    const { env, peerConnections, failures } = this.parts;
    if (sender.isPrimary) failures.handleReport(sender, node, flags.health === 'ok');
    if (flags.health !== 'ok') return;
    // A pong that another node received saves this node a ping, unless somebody doubts that the node is up.
    const isUndoubted = node.pingSentAt === 0 && failures.reportCount(node) === 0;
    if (isUndoubted && pongReceivedAt <= env.now() + CLOCK_TOLERANCE_MS) {
      node.pongReceivedAt = Math.max(node.pongReceivedAt, pongReceivedAt);
    }
    if (node.health !== 'ok' && !flags.hasNoAddress) peerConnections.move(node, address);
  }
}

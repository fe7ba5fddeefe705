import type { Heartbeat, Rumour } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { Topology } from '../topology/topology.ts';
import { type Contacts, MOST_NODES } from './contacts.ts';
import type { FailureDetector } from './failure-detector.ts';
import type { Forgotten } from './forgotten.ts';
import type { Host } from './host.ts';

/** How far another node's clock may be ahead of this one's for its times to be believed. */
const CLOCK_TOLERANCE_MS = 500;

export interface GossipParts {
  readonly host: Host;
  readonly topology: Topology;
  readonly contacts: Contacts;
  readonly failures: FailureDetector;
  readonly forgotten: Forgotten;
}

/** Takes in what a known node's heartbeat says beside its slots: its names, and what it knows of other nodes. */
export class Gossip {
  private readonly parts: GossipParts;

  constructor(parts: GossipParts) {
    this.parts = parts;
  }

  hear(sender: ClusterNode, { rumours, hostname, humanName, shardId, forgotten }: Heartbeat): void {
    const { topology } = this.parts;
    topology.amend(sender, { hostname, humanName });
    // A replica is in its primary's shard, whatever it has heard of that so far.
    if (shardId !== undefined && sender.primary === undefined) topology.amend(sender, { shardId });
    for (const rumour of rumours) {
      const node = topology.find(rumour.id);
      if (node === undefined) this.discover(rumour);
      else if (!node.isMyself) this.revise(node, rumour, sender);
    }
    for (const { id, secondsLeft } of forgotten) {
      const node = topology.find(id);
      if (node === undefined || node.isMyself || node === topology.myself.primary) continue;
      this.parts.forgotten.add(id, secondsLeft);
      topology.remove(node);
    }
  }

  /** The node is taken in under its ID and never invited, so that a reused address cannot join two clusters. */
  private discover({ id, address, flags }: Rumour): void {
    const { host, topology, contacts, forgotten } = this.parts;
    if (flags.hasNoAddress || address.ip === '' || forgotten.has(id) || topology.nodeCount >= MOST_NODES) return;
    contacts.dial(
      topology.add(id, { ...address, ...flags, isMyself: false, isInHandshake: false, shardId: host.newId() }),
    );
  }

  private revise(node: ClusterNode, { address, flags, pongReceivedAt }: Rumour, sender: ClusterNode): void {
    const { host, contacts, failures } = this.parts;
    if (sender.isPrimary) failures.hearOpinion(sender, node, flags.health === 'ok');
    if (flags.health !== 'ok') return;
    // Another node's pong spares this one a ping, as long as nobody is in doubt.
    const isUndoubted = node.pingSentAt === 0 && failures.reportCount(node) === 0;
    if (isUndoubted && pongReceivedAt <= host.now() + CLOCK_TOLERANCE_MS) {
      node.pongReceivedAt = Math.max(node.pongReceivedAt, pongReceivedAt);
    }
    if (node.health !== 'ok' && !flags.hasNoAddress) contacts.move(node, address);
  }
}

import type { Header } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import { SlotSet } from '../topology/slot-set.ts';
import type { RoleParts, Roles } from './roles.ts';

export interface ClaimParts extends RoleParts {
  readonly roles: Roles;
}

/** Settles who serves which slot, from what the nodes claim: the greater epoch wins. */
export class Claims {
  private readonly parts: ClaimParts;

  constructor(parts: ClaimParts) {
    this.parts = parts;
  }

  /** Takes in the role and the slots that a heartbeat claims for its sender. */
  hear(sender: ClusterNode, header: Header): void {
    if (header.primaryId === undefined) this.hearPrimary(sender, header);
    else this.hearReplica(sender, this.parts.topology.find(header.primaryId), header);
    this.correct(sender, header);
  }

  /** Takes in what a third node says of an owner, if that is news. */
  hearOf(owner: ClusterNode, configEpoch: bigint, slots: SlotSet): void {
    const { topology } = this.parts;
    if (owner.isMyself || configEpoch <= owner.configEpoch) return;
    topology.makePrimary(owner);
    topology.amend(owner, { configEpoch });
    this.weigh(owner, configEpoch, slots);
  }

  private hearPrimary(sender: ClusterNode, { configEpoch, slots }: Header): void {
    const { host, topology } = this.parts;
    const { myself } = topology;
    topology.makePrimary(sender);
    if (configEpoch > sender.configEpoch) topology.amend(sender, { configEpoch });
    this.weigh(sender, configEpoch, slots);
    // Equal epochs could not settle a dispute, so the node with the smaller ID takes a new one.
    if (myself.isPrimary && configEpoch === myself.configEpoch && myself.id < sender.id) {
      topology.amend(myself, { configEpoch: topology.beginEpoch() });
      host.log(
        'verbose',
        `Node ${sender.label} has the same config epoch, so this node moves to ${myself.configEpoch}`,
      );
    }
  }

  private hearReplica(sender: ClusterNode, primary: ClusterNode | undefined, { configEpoch, slots }: Header): void {
    const { host, topology } = this.parts;
    if (sender.slotCount > 0) {
      // Two links carry a node's packets, so one from before its promotion may arrive after the news of it.
      if (primary?.shardId === sender.shardId && configEpoch < sender.configEpoch) return;
      host.log('notice', `Node ${sender.label} has become a replica and gives up ${sender.slotCount} slot(s)`);
      if (primary !== undefined) this.hearOf(primary, configEpoch, slots);
      topology.assign(sender.slots.without(slots), undefined);
      topology.assign(sender.slots.toArray(), primary?.isPrimary && !primary.isMyself ? primary : undefined);
    }
    topology.makeReplica(sender, primary);
  }

  private weigh(claimant: ClusterNode, configEpoch: bigint, claimed: SlotSet): void {
    const { host, topology, roles } = this.parts;
    const { myself, disowned } = topology;
    const leader = myself.shardLeader;
    if (configEpoch >= claimant.configEpoch) {
      for (const slot of disowned) if (topology.ownerOf(slot) === claimant && claimed.has(slot)) disowned.delete(slot);
      for (const slot of claimant.slots.without(claimed)) disowned.add(slot);
    }
    // An import ends by its operator's word alone.
    const won = claimed.without(claimant.slots).filter((slot) => {
      const rival = topology.claimantOf(slot);
      return !topology.isImporting(slot) && (rival === undefined || rival.configEpoch < configEpoch);
    });
    const lost = won.filter((slot) => topology.ownerOf(slot) === leader);
    topology.assign(won, claimant);
    if (lost.length === 0) return;
    const isFailover = lost.length === claimant.slotCount;
    if (leader.slotCount === 0 && (isFailover || host.settings['cluster-allow-replica-migration'])) {
      roles.followSuccessor(claimant);
    } else if (leader === myself) {
      host.data.deleteKeysIn(lost);
    }
  }

  /** Tells a sender whose claim is out of date who has won, because the winner may be out of its reach. */
  private correct(sender: ClusterNode, { configEpoch, slots }: Header): void {
    const { topology, messenger } = this.parts;
    for (const slot of slots.without(sender.shardLeader.slots)) {
      const owner = topology.claimantOf(slot);
      if (owner === undefined || owner === sender || owner.configEpoch <= configEpoch) continue;
      const held = SlotSet.of(owner.slots.toArray().filter((own) => !topology.disowned.has(own)));
      messenger.send([sender], { type: 'update', ownerId: owner.id, configEpoch: owner.configEpoch, slots: held });
      return;
    }
  }
}

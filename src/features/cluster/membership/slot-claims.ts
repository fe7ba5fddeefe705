import type { PacketHeader } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import { SlotSet } from '../topology/slot-set.ts';
import type { RoleChanger, RoleParts } from './roles.ts';

export interface ClaimParts extends RoleParts {
  readonly roles: RoleChanger;
}

/** Settles who serves which slot, from what the nodes claim: the greater epoch wins. */
export class SlotClaims {
  private readonly parts: ClaimParts;

  constructor(parts: ClaimParts) {
    this.parts = parts;
  }

  /** Takes in the role and the slots that a heartbeat claims for its sender. */
  handleHeartbeat(sender: ClusterNode, header: PacketHeader): void {
    if (header.primaryId === undefined) this.handlePrimary(sender, header);
    else this.handleReplica(sender, this.parts.topology.find(header.primaryId), header);
    this.sendUpdateIfStale(sender, header);
  }

  /** Takes in what a third node says of an owner, if that is news. */
  handleUpdate(owner: ClusterNode, configEpoch: bigint, slots: SlotSet): void {
    const { topology } = this.parts;
    if (owner.isMyself || configEpoch <= owner.configEpoch) return;
    topology.makePrimary(owner);
    topology.update(owner, { configEpoch });
    this.applyClaim(owner, configEpoch, slots);
  }

  private handlePrimary(sender: ClusterNode, { configEpoch, slots }: PacketHeader): void {
    const { env, topology } = this.parts;
    const { myself } = topology;
    topology.makePrimary(sender);
    if (configEpoch > sender.configEpoch) topology.update(sender, { configEpoch });
    this.applyClaim(sender, configEpoch, slots);
    // Equal epochs could not settle a dispute, so the node with the smaller ID takes a new one.
    if (myself.isPrimary && configEpoch === myself.configEpoch && myself.id < sender.id) {
      topology.update(myself, { configEpoch: topology.beginEpoch() });
      env.log('verbose', `Node ${sender.label} has the same config epoch, so this node moves to ${myself.configEpoch}`);
    }
  }

  private handleReplica(
    sender: ClusterNode,
    primary: ClusterNode | undefined,
    { configEpoch, slots }: PacketHeader,
  ): void {
    const { env, topology } = this.parts;
    if (sender.slotCount > 0) {
      // Two links carry a node's packets, so one from before its promotion may arrive after the news of it.
      if (primary?.shardId === sender.shardId && configEpoch < sender.configEpoch) return;
      env.log('notice', `Node ${sender.label} has become a replica and gives up ${sender.slotCount} slot(s)`);
      if (primary !== undefined) this.handleUpdate(primary, configEpoch, slots);
      topology.assign(sender.slots.without(slots), undefined);
      topology.assign(sender.slots.toArray(), primary?.isPrimary && !primary.isMyself ? primary : undefined);
    }
    topology.makeReplica(sender, primary);
  }

  private applyClaim(claimant: ClusterNode, configEpoch: bigint, claimed: SlotSet): void {
    const { env, topology, roles } = this.parts;
    const { myself, unclaimed } = topology;
    const shardPrimary = myself.shardPrimary;
    if (configEpoch >= claimant.configEpoch) {
      for (const slot of unclaimed)
        if (topology.ownerOf(slot) === claimant && claimed.has(slot)) unclaimed.delete(slot);
      for (const slot of claimant.slots.without(claimed)) unclaimed.add(slot);
    }
    // An import ends by its operator's word alone.
    const won = claimed.without(claimant.slots).filter((slot) => {
      const rival = topology.claimantOf(slot);
      return !topology.isImporting(slot) && (rival === undefined || rival.configEpoch < configEpoch);
    });
    const lost = won.filter((slot) => topology.ownerOf(slot) === shardPrimary);
    topology.assign(won, claimant);
    if (lost.length === 0) return;
    const isFailover = lost.length === claimant.slotCount;
    if (shardPrimary.slotCount === 0 && (isFailover || env.settings['cluster-allow-replica-migration'])) {
      roles.followSuccessor(claimant);
    } else if (shardPrimary === myself) {
      env.data.deleteKeysIn(lost);
    }
  }

  /** Tells a sender whose claim is out of date who has won, because the winner may be out of its reach. */
  private sendUpdateIfStale(sender: ClusterNode, { configEpoch, slots }: PacketHeader): void {
    const { topology, packetSender } = this.parts;
    for (const slot of slots.without(sender.shardPrimary.slots)) {
      const owner = topology.claimantOf(slot);
      if (owner === undefined || owner === sender || owner.configEpoch <= configEpoch) continue;
      const held = SlotSet.of(owner.slots.toArray().filter((own) => !topology.unclaimed.has(own)));
      packetSender.send([sender], { type: 'update', ownerId: owner.id, configEpoch: owner.configEpoch, slots: held });
      return;
    }
  }
}

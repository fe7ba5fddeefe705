import type { PacketHeader } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import { SlotSet } from '../topology/slot-set.ts';
import type { RoleChanger, RoleParts } from './roles.ts';

export interface ClaimParts extends RoleParts {
  readonly roles: RoleChanger;
}

/** Decides which node serves each slot, from the slots that nodes claim. The greater config epoch wins. */
export class SlotClaims {
  private readonly parts: ClaimParts;

  constructor(parts: ClaimParts) {
    this.parts = parts;
  }

  /** Applies the role and the slots that a heartbeat claims for its sender. */
  handleHeartbeat(sender: ClusterNode, header: PacketHeader): void {
    if (header.primaryId === undefined) this.handlePrimary(sender, header);
    else this.handleReplica(sender, this.parts.topology.find(header.primaryId), header);
    this.sendUpdateIfStale(sender, header);
  }

  /** Applies what a third node says about an owner of slots, if the config epoch is newer than the known one. */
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
    // Equal epochs could not decide between two claims, so the node with the smaller ID takes a new one.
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
      // A node's packets travel on two links, so one sent before its promotion may arrive after the promotion is known.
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
    // A slot that is being imported changes owner only by a command, never by gossip.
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

  /** Sends UPDATE to a node whose claim is out of date, because the new owner may be unable to reach that node. */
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

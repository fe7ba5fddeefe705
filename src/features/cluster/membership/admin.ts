import type { FailoverElection } from '../failover/election.ts';
import type { ManualFailover } from '../failover/manual-failover.ts';
import type { ClusterNode } from '../topology/node.ts';
import { BUS_PORT_OFFSET } from '../topology/nodes-parser.ts';
import type { ForgottenNodes } from './forgotten.ts';
import type { PeerConnections } from './peer-connections.ts';
import type { ClaimParts } from './slot-claims.ts';

export interface ClusterAdminParts extends ClaimParts {
  readonly peerConnections: PeerConnections;
  readonly forgotten: ForgottenNodes;
  readonly election: FailoverElection;
  readonly manualFailover: ManualFailover;
}

/** Carries out the CLUSTER subcommands that change the cluster. Their handlers have checked that each is allowed. */
export class ClusterAdmin {
  private readonly parts: ClusterAdminParts;

  constructor(parts: ClusterAdminParts) {
    this.parts = parts;
  }

  usualBusPort(clientPort: number): number {
    return clientPort + BUS_PORT_OFFSET;
  }

  /** Returns false if the cluster has no room for another node. */
  meet(ip: string, port: number, busPort: number): boolean {
    const isTls = this.parts.env.settings['tls-cluster'];
    return this.parts.peerConnections.beginHandshake(
      { ip, tcpPort: isTls ? 0 : port, tlsPort: isTls ? port : 0, busPort },
      true,
    );
  }

  forget(node: ClusterNode): void {
    this.parts.forgotten.add(node.id);
    this.parts.topology.remove(node);
  }

  replicate(primary: ClusterNode): void {
    this.parts.roles.follow(primary);
  }

  /** Returns whether the epoch has changed. */
  bumpEpoch(): boolean {
    return this.parts.roles.bumpEpoch();
  }

  setEpoch(configEpoch: bigint): void {
    const { env, topology } = this.parts;
    topology.update(topology.myself, { configEpoch });
    if (configEpoch > topology.epochs.current) topology.setEpochs({ current: configEpoch });
    env.log('notice', `CLUSTER SET-CONFIG-EPOCH made the config epoch ${configEpoch}`);
  }

  /** An undefined owner leaves the slots unassigned. Slots that were being imported no longer are. */
  setOwner(slots: readonly number[], owner: ClusterNode | undefined): void {
    const { topology } = this.parts;
    for (const slot of slots) if (topology.isImporting(slot)) topology.setTransfer(slot, undefined);
    topology.assign(slots, owner);
  }

  /** CLUSTER SETSLOT NODE. The node that imported the slot bumps its epoch, so that its claim wins on every node. */
  handOver(slot: number, owner: ClusterNode, hasKeys: boolean): void {
    const { env, topology, roles, packetSender } = this.parts;
    const { myself } = topology;
    const [wasMine, wasImporting] = [topology.ownerOf(slot) === myself, topology.isImporting(slot)];
    if (wasImporting ? owner === myself : !hasKeys) topology.setTransfer(slot, undefined);
    topology.assign([slot], owner);
    if (wasMine && myself.slotCount === 0 && env.settings['cluster-allow-replica-migration']) {
      roles.followSuccessor(owner);
    } else if (wasImporting && owner === myself) {
      if (roles.bumpEpoch()) env.log('notice', `Took a new config epoch to claim the imported slot ${slot}`);
      packetSender.announce();
    }
  }

  /** `force` does not wait for the primary. `takeover` also skips the election. */
  failOver(mode: 'force' | 'takeover' | undefined): void {
    const { env, roles, election, manualFailover } = this.parts;
    if (mode === 'takeover') {
      env.log('notice', 'Becoming the primary without a vote, as CLUSTER FAILOVER TAKEOVER asks');
      roles.bumpEpoch();
      roles.replacePrimary();
    } else {
      election.abandon();
      manualFailover.begin(mode === 'force');
    }
  }

  /** Leaves the cluster. A hard reset also gives this node a new ID, and zeroes its epochs. */
  reset(isHard: boolean): void {
    const { env, topology, roles, forgotten, manualFailover } = this.parts;
    const { myself } = topology;
    const wasReplica = myself.isReplica;
    if (wasReplica) roles.stopFollowing();
    manualFailover.end();
    topology.endTransfers();
    topology.assign(myself.slots.toArray(), undefined);
    for (const node of topology.nodes) if (node !== myself) topology.remove(node);
    forgotten.clear();
    // A former replica must not count as part of its old shard if it comes back.
    topology.update(myself, { attractsReplicas: false, ...((isHard || wasReplica) && { shardId: env.newId() }) });
    if (!isHard) return;
    topology.setEpochs({ current: 0n, lastVote: 0n });
    topology.update(myself, { configEpoch: 0n });
    topology.rename(myself, env.newId());
    env.log('notice', `A hard reset gave this node the ID ${myself.id}`);
  }

  /**
   * Handles keys that a primary has loaded outside its own slots. It claims an unassigned slot, and marks another
   * node's slot as importing.
   */
  adoptKeys(): void {
    const { env, topology } = this.parts;
    const { myself } = topology;
    if (myself.isReplica) return;
    for (const slot of env.data.slotsInUse) {
      const peer = topology.ownerOf(slot);
      if (peer === myself || topology.isImporting(slot)) continue;
      if (peer === undefined) {
        env.log('notice', `Claiming slot ${slot}, which has keys here and no owner`);
        topology.assign([slot], myself);
      } else {
        env.log('notice', `Slot ${slot} has keys here but belongs to another node, so it is marked as importing`);
        topology.setTransfer(slot, { direction: 'importing', peer });
      }
    }
  }
}

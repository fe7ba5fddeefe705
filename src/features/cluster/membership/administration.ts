import type { ClusterNode } from '../topology/node.ts';
import { BUS_PORT_OFFSET } from '../topology/nodes-parser.ts';
import type { ClaimParts } from './claims.ts';
import type { Contacts } from './contacts.ts';
import type { Election } from './election.ts';
import type { Forgotten } from './forgotten.ts';
import type { ManualFailover } from './manual-failover.ts';

export interface AdministrationParts extends ClaimParts {
  readonly contacts: Contacts;
  readonly forgotten: Forgotten;
  readonly election: Election;
  readonly manualFailover: ManualFailover;
}

/** The changes that an operator asks for. The commands' handlers have checked that each is allowed. */
export class Administration {
  private readonly parts: AdministrationParts;

  constructor(parts: AdministrationParts) {
    this.parts = parts;
  }

  usualBusPort(clientPort: number): number {
    return clientPort + BUS_PORT_OFFSET;
  }

  /** Returns false if the cluster has no room for another node. */
  meet(ip: string, port: number, busPort: number): boolean {
    const isTls = this.parts.host.settings['tls-cluster'];
    return this.parts.contacts.beginHandshake(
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
    return this.parts.roles.seizeEpoch();
  }

  setEpoch(configEpoch: bigint): void {
    const { host, topology } = this.parts;
    topology.amend(topology.myself, { configEpoch });
    if (configEpoch > topology.epochs.current) topology.setEpochs({ current: configEpoch });
    host.log('notice', `CLUSTER SET-CONFIG-EPOCH made the config epoch ${configEpoch}`);
  }

  /** Undefined leaves the slots without an owner. Any import of them ends. */
  setOwner(slots: readonly number[], owner: ClusterNode | undefined): void {
    const { topology } = this.parts;
    for (const slot of slots) if (topology.isImporting(slot)) topology.setTransfer(slot, undefined);
    topology.assign(slots, owner);
  }

  /** Ends a slot's migration. The node that has imported it takes a new epoch, by which its claim wins everywhere. */
  handOver(slot: number, owner: ClusterNode, hasKeys: boolean): void {
    const { host, topology, roles, messenger } = this.parts;
    const { myself } = topology;
    const [wasMine, wasImporting] = [topology.ownerOf(slot) === myself, topology.isImporting(slot)];
    if (wasImporting ? owner === myself : !hasKeys) topology.setTransfer(slot, undefined);
    topology.assign([slot], owner);
    if (wasMine && myself.slotCount === 0 && host.settings['cluster-allow-replica-migration']) {
      roles.followSuccessor(owner);
    } else if (wasImporting && owner === myself) {
      if (roles.seizeEpoch()) host.log('notice', `Took a new config epoch to claim the imported slot ${slot}`);
      messenger.announce();
    }
  }

  /** `force` does without the primary, and `takeover` without the votes too. */
  failOver(mode: 'force' | 'takeover' | undefined): void {
    const { host, roles, election, manualFailover } = this.parts;
    if (mode === 'takeover') {
      host.log('notice', 'Becoming the primary without a vote, as CLUSTER FAILOVER TAKEOVER asks');
      roles.seizeEpoch();
      roles.replacePrimary();
    } else {
      election.abandon();
      manualFailover.begin(mode === 'force');
    }
  }

  /** Leaves the cluster. A hard reset also makes this a new node. */
  reset(isHard: boolean): void {
    const { host, topology, roles, forgotten, manualFailover } = this.parts;
    const { myself } = topology;
    const wasReplica = myself.isReplica;
    if (wasReplica) roles.stopFollowing();
    manualFailover.end();
    topology.endTransfers();
    topology.assign(myself.slots.toArray(), undefined);
    for (const node of topology.nodes) if (node !== myself) topology.remove(node);
    forgotten.clear();
    // A former replica must not count as part of its old shard if it comes back.
    topology.amend(myself, { attractsReplicas: false, ...((isHard || wasReplica) && { shardId: host.newId() }) });
    if (!isHard) return;
    topology.setEpochs({ current: 0n, lastVote: 0n });
    topology.amend(myself, { configEpoch: 0n });
    topology.rename(myself, host.newId());
    host.log('notice', `A hard reset gave this node the ID ${myself.id}`);
  }

  /** A primary that starts with keys outside its slots takes a free slot, and marks another's as being imported. */
  adoptKeys(): void {
    const { host, topology } = this.parts;
    const { myself } = topology;
    if (myself.isReplica) return;
    for (const slot of host.data.slotsInUse) {
      const peer = topology.ownerOf(slot);
      if (peer === myself || topology.isImporting(slot)) continue;
      if (peer === undefined) {
        host.log('notice', `Claiming slot ${slot}, which has keys here and no owner`);
        topology.assign([slot], myself);
      } else {
        host.log('notice', `Slot ${slot} has keys here but belongs to another node, so it is marked as importing`);
        topology.setTransfer(slot, { direction: 'importing', peer });
      }
    }
  }
}

import type { ClusterNode } from '../topology/node.ts';
import type { Topology } from '../topology/topology.ts';
import type { Host } from './host.ts';
import type { Messenger } from './messenger.ts';

export interface RoleParts {
  readonly host: Host;
  readonly topology: Topology;
  readonly messenger: Messenger;
}

/** Changes this node's role, in the topology and in replication together. */
export class Roles {
  private readonly parts: RoleParts;
  private readonly listeners: (() => void)[] = [];
  /** The address that replication was last given. */
  private followed: string | undefined = undefined;

  constructor(parts: RoleParts) {
    this.parts = parts;
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** This node must have no slots. */
  follow(primary: ClusterNode): void {
    const { host, topology } = this.parts;
    topology.endTransfers();
    topology.makeReplica(topology.myself, primary);
    this.directReplication();
    host.data.dropShardChannels((slot) => topology.ownerOf(slot) !== primary);
    for (const listener of this.listeners) listener();
  }

  /** For a node whose shard has lost its last slot to another. */
  followSuccessor(successor: ClusterNode): void {
    this.parts.host.log('notice', `Now a replica of ${successor.label}, which has taken over the slots`);
    this.follow(successor);
  }

  stopFollowing(): void {
    const { host, topology } = this.parts;
    topology.makePrimary(topology.myself);
    host.replicator.promote();
    for (const listener of this.listeners) listener();
  }

  /** Takes over the slots of this node's primary. Its epoch must be the greater one by now. */
  replacePrimary(): void {
    const { topology, messenger } = this.parts;
    const slots = topology.myself.shardLeader.slots.toArray();
    this.stopFollowing();
    topology.assign(slots, topology.myself);
    messenger.announce();
  }

  /** Gives this node the greatest epoch without asking anybody, unless it has that. Returns whether it did. */
  seizeEpoch(): boolean {
    const { host, topology } = this.parts;
    const { myself } = topology;
    topology.catchUpEpoch();
    if (myself.configEpoch !== 0n && myself.configEpoch === topology.epochs.current) return false;
    topology.amend(myself, { configEpoch: topology.beginEpoch() });
    host.log('notice', `Raised the config epoch to ${myself.configEpoch}`);
    return true;
  }

  /** Keeps a replica with its primary when that moves, or turns replica itself. */
  keepUp(): void {
    const { host, topology } = this.parts;
    const above = topology.myself.primary?.primary;
    if (above?.isPrimary && !above.isMyself) {
      host.log('notice', `The primary has become a replica, so this node follows its primary, ${above.label}`);
      this.follow(above);
    }
    this.directReplication();
  }

  private directReplication(): void {
    const { replicator, settings } = this.parts.host;
    const { primary } = this.parts.topology.myself;
    if (primary === undefined || primary.ip === '') return;
    const port = primary.portFor(settings['tls-replication']);
    const address = `${primary.ip} ${port}`;
    if (replicator.isReplica && address === this.followed) return;
    this.followed = address;
    replicator.follow(primary.ip, port);
  }
}

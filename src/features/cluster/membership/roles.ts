import { Hook } from '../../../core/events/hook.ts';
import type { PacketSender } from '../bus/packet-sender.ts';
import type { ClusterEnvironment } from '../environment.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { Topology } from '../topology/topology.ts';

export interface RoleParts {
  readonly env: ClusterEnvironment;
  readonly topology: Topology;
  readonly packetSender: PacketSender;
}

/** Changes this node's role, in the topology and in replication together. */
export class RoleChanger {
  readonly changed: Hook = new Hook();
  private readonly parts: RoleParts;
  /** The address of the primary that replication was last pointed at. */
  private followed: string | undefined = undefined;

  constructor(parts: RoleParts) {
    this.parts = parts;
  }

  /** Makes this node a replica of `primary`. This node must have no slots. */
  follow(primary: ClusterNode): void {
    const { env, topology } = this.parts;
    topology.endTransfers();
    topology.makeReplica(topology.myself, primary);
    this.directReplication();
    env.data.dropShardChannels((slot) => topology.ownerOf(slot) !== primary);
    this.changed.emit();
  }

  /** Call it when this node's shard has lost its last slot to `successor`. */
  followSuccessor(successor: ClusterNode): void {
    this.parts.env.log('notice', `Now a replica of ${successor.label}, which has taken over the slots`);
    this.follow(successor);
  }

  stopFollowing(): void {
    const { env, topology } = this.parts;
    topology.makePrimary(topology.myself);
    env.replication.promote();
    this.changed.emit();
  }

  /** Takes over the slots of this node's primary. This node's config epoch must already be the greater one. */
  replacePrimary(): void {
    const { topology, packetSender } = this.parts;
    if (topology.myself.primary === undefined) throw new Error('only a replica can replace its primary');
    const slots = topology.myself.shardPrimary.slots.toArray();
    this.stopFollowing();
    topology.assign(slots, topology.myself);
    packetSender.announce();
  }

  /** Gives this node the greatest config epoch without a vote, unless it has that already. Returns whether it did. */
  bumpEpoch(): boolean {
    const { env, topology } = this.parts;
    const { myself } = topology;
    topology.catchUpEpoch();
    if (myself.configEpoch !== 0n && myself.configEpoch === topology.epochs.current) return false;
    topology.update(myself, { configEpoch: topology.beginEpoch() });
    env.log('notice', `Raised the config epoch to ${myself.configEpoch}`);
    return true;
  }

  /** Points replication at the primary's current address. If the primary has become a replica, follows its primary. */
  followPrimary(): void {
    const { env, topology } = this.parts;
    const above = topology.myself.primary?.primary;
    if (above?.isPrimary && !above.isMyself) {
      env.log('notice', `The primary has become a replica, so this node follows its primary, ${above.label}`);
      this.follow(above);
    }
    this.directReplication();
  }

  private directReplication(): void {
    const { replication, settings } = this.parts.env;
    const { primary } = this.parts.topology.myself;
    if (primary === undefined || primary.ip === '') return;
    const port = primary.portFor(settings['tls-replication']);
    const address = `${primary.ip} ${port}`;
    if (replication.isReplica && address === this.followed) return;
    this.followed = address;
    replication.replicateFrom(primary.ip, port);
  }
}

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
  /** The address that replication was last given. */
  private followed: string | undefined = undefined;

  constructor(parts: RoleParts) {
    this.parts = parts;
  }

  /** This node must have no slots. */
  follow(primary: ClusterNode): void {
    const { env, topology } = this.parts;
    topology.endTransfers();
    topology.makeReplica(topology.myself, primary);
    this.directReplication();
    env.data.dropShardChannels((slot) => topology.ownerOf(slot) !== primary);
    this.changed.emit();
  }

  /** For a node whose shard has lost its last slot to another. */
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

  /** Takes over the slots of this node's primary. Its epoch must be the greater one by now. */
  replacePrimary(): void {
    const { topology, packetSender } = this.parts;
    const slots = topology.myself.shardPrimary.slots.toArray();
    this.stopFollowing();
    topology.assign(slots, topology.myself);
    packetSender.announce();
  }

  /** Gives this node the greatest epoch without asking anybody, unless it has that. Returns whether it did. */
  bumpEpoch(): boolean {
    const { env, topology } = this.parts;
    const { myself } = topology;
    topology.catchUpEpoch();
    if (myself.configEpoch !== 0n && myself.configEpoch === topology.epochs.current) return false;
    topology.update(myself, { configEpoch: topology.beginEpoch() });
    env.log('notice', `Raised the config epoch to ${myself.configEpoch}`);
    return true;
  }

  /** Keeps a replica with its primary when that moves, or turns replica itself. */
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

import type { ClusterLinks } from '../bus/links.ts';
import type { ClaimParts } from '../membership/slot-claims.ts';
import type { PacketHeader } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';

const TIME_LIMIT_MS = 5000;

export interface ManualFailoverParts extends ClaimParts {
  readonly links: ClusterLinks;
}

type FailoverAttempt =
  | { readonly side: 'primary'; readonly endsAt: number; readonly replica: ClusterNode }
  | { readonly side: 'replica'; readonly endsAt: number; offsetToReach: number | undefined };

/** CLUSTER FAILOVER: the primary pauses writes, and the replica starts an election once it has applied them all. */
export class ManualFailover {
  private readonly parts: ManualFailoverParts;
  private attempt: FailoverAttempt | undefined = undefined;

  constructor(parts: ManualFailoverParts) {
    this.parts = parts;
    parts.roles.changed.add(() => this.end());
  }

  get isUnderWay(): boolean {
    return this.attempt !== undefined;
  }

  /** Whether this replica may ask for votes though its primary has not failed. */
  get isReady(): boolean {
    const { attempt } = this;
    if (attempt?.side !== 'replica' || attempt.offsetToReach === undefined) return false;
    return this.parts.env.replication.offset >= attempt.offsetToReach;
  }

  /** A forced failover does not wait for the primary, and may lose the primary's last writes. */
  begin(isForced: boolean): void {
    const { env, topology, packetSender } = this.parts;
    this.attempt = { side: 'replica', endsAt: env.now() + TIME_LIMIT_MS, offsetToReach: isForced ? 0 : undefined };
    env.log('notice', `${isForced ? 'Forced' : 'Manual'} failover begins, as CLUSTER FAILOVER asks`);
    if (!isForced) packetSender.send([topology.myself.shardPrimary], { type: 'mfstart' });
    env.requestFlush();
  }

  handleRequest(replica: ClusterNode): void {
    const { env, topology, packetSender } = this.parts;
    if (replica.primary !== topology.myself || !topology.myself.isPrimary) return;
    this.attempt = { side: 'primary', endsAt: env.now() + TIME_LIMIT_MS, replica };
    env.replication.pauseWrites();
    packetSender.isPaused = true;
    env.log('notice', `Pausing writes so that replica ${replica.label} can take over`);
    this.tellOffset(replica);
  }

  handleOffset(sender: ClusterNode, { isPaused, replicationOffset }: PacketHeader): void {
    const { env, topology } = this.parts;
    const { attempt } = this;
    if (!isPaused || sender !== topology.myself.primary || attempt?.side !== 'replica') return;
    if (attempt.offsetToReach !== undefined) return;
    attempt.offsetToReach = replicationOffset;
    env.log('notice', `The primary has paused writes at offset ${replicationOffset}`);
  }

  tick(): void {
    const { attempt } = this;
    if (attempt === undefined) return;
    if (this.parts.env.now() > attempt.endsAt) {
      this.parts.env.log('warning', 'Gave up the manual failover, which took too long');
      this.end();
    } else if (attempt.side === 'primary') {
      this.tellOffset(attempt.replica);
    }
  }

  end(): void {
    const { env, packetSender } = this.parts;
    const wasPaused = this.attempt?.side === 'primary';
    this.attempt = undefined;
    packetSender.isPaused = false;
    if (wasPaused) env.replication.resumeWrites();
  }

  private tellOffset(replica: ClusterNode): void {
    const { links, packetSender } = this.parts;
    const link = links.from(replica) ?? links.to(replica);
    if (link !== undefined) packetSender.sendHeartbeat(link, 'ping');
  }
}

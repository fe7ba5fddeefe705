import type { Header } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { ClaimParts } from './claims.ts';
import type { Links } from './links.ts';

const TIME_LIMIT_MS = 5000;

export interface ManualFailoverParts extends ClaimParts {
  readonly links: Links;
}

type Attempt =
  | { readonly side: 'primary'; readonly endsAt: number; readonly replica: ClusterNode }
  | { readonly side: 'replica'; readonly endsAt: number; offsetToReach: number | undefined };

/** CLUSTER FAILOVER: the primary stops writes, and its replica stands for election once it has them all. */
export class ManualFailover {
  private readonly parts: ManualFailoverParts;
  private attempt: Attempt | undefined = undefined;

  constructor(parts: ManualFailoverParts) {
    this.parts = parts;
    parts.roles.onChange(() => this.end());
  }

  get isUnderWay(): boolean {
    return this.attempt !== undefined;
  }

  /** Whether this replica may ask for votes though its primary has not failed. */
  get isReady(): boolean {
    const { attempt } = this;
    if (attempt?.side !== 'replica' || attempt.offsetToReach === undefined) return false;
    return this.parts.host.replicator.offset >= attempt.offsetToReach;
  }

  /** A forced one does not wait for the primary, and may lose its last writes. */
  begin(isForced: boolean): void {
    const { host, topology, messenger } = this.parts;
    this.attempt = { side: 'replica', endsAt: host.now() + TIME_LIMIT_MS, offsetToReach: isForced ? 0 : undefined };
    host.log('notice', `${isForced ? 'Forced' : 'Manual'} failover begins, as CLUSTER FAILOVER asks`);
    if (!isForced) messenger.send([topology.myself.shardLeader], { type: 'mfstart' });
    host.requestFlush();
  }

  hearRequest(replica: ClusterNode): void {
    const { host, topology, messenger } = this.parts;
    if (replica.primary !== topology.myself || !topology.myself.isPrimary) return;
    this.attempt = { side: 'primary', endsAt: host.now() + TIME_LIMIT_MS, replica };
    host.replicator.pauseWrites();
    messenger.isPaused = true;
    host.log('notice', `Pausing writes so that replica ${replica.label} can take over`);
    this.tellOffset(replica);
  }

  hearOffset(sender: ClusterNode, { isPaused, replicationOffset }: Header): void {
    const { host, topology } = this.parts;
    const { attempt } = this;
    if (!isPaused || sender !== topology.myself.primary || attempt?.side !== 'replica') return;
    if (attempt.offsetToReach !== undefined) return;
    attempt.offsetToReach = replicationOffset;
    host.log('notice', `The primary has paused writes at offset ${replicationOffset}`);
  }

  tick(): void {
    const { attempt } = this;
    if (attempt === undefined) return;
    if (this.parts.host.now() > attempt.endsAt) {
      this.parts.host.log('warning', 'Gave up the manual failover, which took too long');
      this.end();
    } else if (attempt.side === 'primary') {
      this.tellOffset(attempt.replica);
    }
  }

  end(): void {
    const { host, messenger } = this.parts;
    const wasPaused = this.attempt?.side === 'primary';
    this.attempt = undefined;
    messenger.isPaused = false;
    if (wasPaused) host.replicator.resumeWrites();
  }

  private tellOffset(replica: ClusterNode): void {
    const { links, messenger } = this.parts;
    const link = links.from(replica) ?? links.to(replica);
    if (link !== undefined) messenger.sendHeartbeat(link, 'ping');
  }
}

import type { RoleParts } from '../membership/roles.ts';
import type { ClusterNode } from '../topology/node.ts';

/** In node timeouts: how long a failure report counts, and how long a failed primary's replicas get to replace it. */
const REPORT_LIFETIME = 2;
const FAILOVER_GRACE = 2;
const STALL_MS = 500;

/**
 * Marks a node as suspected (PFAIL) when it does not answer a ping in time, and as failed (FAIL) when a majority of the
 * primaries has reported it.
 */
export class FailureDetector {
  private readonly parts: RoleParts;
  /** For each reported node, the primaries that reported it and when they did. */
  private readonly reports = new Map<ClusterNode, Map<ClusterNode, number>>();
  private tickedAt = 0;
  private skipsTick = false;

  constructor(parts: RoleParts) {
    this.parts = parts;
  }

  tick(): void {
    const { env, topology, packetSender } = this.parts;
    // If this node was stalled itself, give the others one tick to answer. Never skip two ticks in a row.
    this.skipsTick = !this.skipsTick && env.now() - this.tickedAt > STALL_MS;
    this.tickedAt = env.now();
    if (this.skipsTick) return;
    const silent = topology.peers.filter((node) => node.health === 'ok' && this.isOverdue(node));
    for (const node of silent) {
      topology.update(node, { health: 'suspected' });
      env.log('debug', `Node ${node.id} has not answered in time`);
      this.failIfQuorum(node);
    }
    // Tell the other primaries now, or they would get the report only with the next ping.
    if (silent.length > 0 && topology.myself.isVoter) packetSender.announce(topology.voters);
  }

  reportCount(node: ClusterNode): number {
    const reports = this.reports.get(node);
    if (reports === undefined) return 0;
    const oldest = this.parts.env.now() - this.timeout * REPORT_LIFETIME;
    for (const [reporter, reportedAt] of reports) if (reportedAt < oldest) reports.delete(reporter);
    return reports.size;
  }

  handleReport(reporter: ClusterNode, node: ClusterNode, isReachable: boolean): void {
    const { log } = this.parts.env;
    if (isReachable) {
      if (!this.reports.get(node)?.delete(reporter)) return;
      log('verbose', `Node ${reporter.label} can reach node ${node.label} again`);
      return;
    }
    const reports = this.reports.get(node) ?? new Map<ClusterNode, number>();
    if (!reports.has(reporter)) log('verbose', `Node ${reporter.label} reported node ${node.label} as not reachable.`);
    this.reports.set(node, reports.set(reporter, this.parts.env.now()));
    this.failIfQuorum(node);
  }

  /** Handles a FAIL message: the sender has collected a majority of failure reports. */
  handleFail(sender: ClusterNode, node: ClusterNode): void {
    if (node.isMyself || node.hasFailed) return;
    this.parts.env.log('notice', `Node ${sender.label} announces that node ${node.label} has failed`);
    this.markFailed(node);
  }

  handlePong(node: ClusterNode): void {
    const { env, topology } = this.parts;
    node.pongReceivedAt = env.now();
    node.pingSentAt = 0;
    if (node.hasFailed) {
      if (node.isVoter && env.now() - node.failedAt <= this.timeout * FAILOVER_GRACE) return;
      env.log('notice', `Node ${node.label} answers again and no longer counts as failed`);
    }
    topology.update(node, { health: 'ok' });
  }

  forget(node: ClusterNode): void {
    this.reports.delete(node);
    for (const reports of this.reports.values()) reports.delete(node);
  }

  private get timeout(): number {
    return this.parts.env.settings['cluster-node-timeout'];
  }

  /** Any packet counts as a sign of life, because a pong may be stuck behind other traffic. */
  private isOverdue({ hasNoAddress, pingSentAt, dataReceivedAt }: ClusterNode): boolean {
    return (
      !hasNoAddress && pingSentAt !== 0 && this.parts.env.now() - Math.max(pingSentAt, dataReceivedAt) > this.timeout
    );
  }

  private failIfQuorum(node: ClusterNode): void {
    const { env, topology, packetSender } = this.parts;
    if (node.health !== 'suspected') return;
    if (this.reportCount(node) + (topology.myself.isPrimary ? 1 : 0) < topology.quorum) return;
    env.log('notice', `A majority cannot reach node ${node.label}, so it counts as failed`);
    this.markFailed(node);
    packetSender.send(topology.peers, { type: 'fail', failedId: node.id });
  }

  private markFailed(node: ClusterNode): void {
    node.failedAt = this.parts.env.now();
    this.parts.topology.update(node, { health: 'failed' });
  }
}

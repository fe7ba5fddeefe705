import type { ClusterNode } from '../topology/node.ts';
import type { RoleParts } from './roles.ts';

/** In node timeouts: how long a report counts, and how long a failed primary's replicas get to replace it. */
const REPORT_LIFETIME = 2;
const FAILOVER_GRACE = 2;
const STALL_MS = 500;

/** Suspects the nodes that do not answer, and declares one failed when a majority of the primaries suspects it. */
export class FailureDetector {
  private readonly parts: RoleParts;
  /** For each suspect, the primaries that have reported it, and when. */
  private readonly reports = new Map<ClusterNode, Map<ClusterNode, number>>();
  private tickedAt = 0;
  private isLenient = false;

  constructor(parts: RoleParts) {
    this.parts = parts;
  }

  tick(): void {
    const { host, topology, messenger } = this.parts;
    // A node that has stood still itself gives the others one tick to answer, but not twice in a row.
    this.isLenient = !this.isLenient && host.now() - this.tickedAt > STALL_MS;
    this.tickedAt = host.now();
    if (this.isLenient) return;
    const silent = topology.peers.filter((node) => node.health === 'ok' && this.isOverdue(node));
    for (const node of silent) {
      topology.amend(node, { health: 'suspected' });
      host.log('debug', `Node ${node.id} has not answered in time`);
      this.judge(node);
    }
    // The other primaries would otherwise get this report only with their next ping.
    if (silent.length > 0 && topology.myself.isVoter) messenger.announce(topology.voters);
  }

  reportCount(node: ClusterNode): number {
    const reports = this.reports.get(node);
    if (reports === undefined) return 0;
    const oldest = this.parts.host.now() - this.timeout * REPORT_LIFETIME;
    for (const [reporter, reportedAt] of reports) if (reportedAt < oldest) reports.delete(reporter);
    return reports.size;
  }

  hearOpinion(reporter: ClusterNode, node: ClusterNode, isReachable: boolean): void {
    const { log } = this.parts.host;
    if (isReachable) {
      if (!this.reports.get(node)?.delete(reporter)) return;
      log('verbose', `Node ${reporter.label} can reach node ${node.label} again`);
      return;
    }
    const reports = this.reports.get(node) ?? new Map<ClusterNode, number>();
    if (!reports.has(reporter)) log('verbose', `Node ${reporter.label} reported node ${node.label} as not reachable.`);
    this.reports.set(node, reports.set(reporter, this.parts.host.now()));
    this.judge(node);
  }

  /** Another node has seen the majority. */
  hearVerdict(sender: ClusterNode, node: ClusterNode): void {
    if (node.isMyself || node.hasFailed) return;
    this.parts.host.log('notice', `Node ${sender.label} announces that node ${node.label} has failed`);
    this.markFailed(node);
  }

  hearPong(node: ClusterNode): void {
    const { host, topology } = this.parts;
    node.pongReceivedAt = host.now();
    node.pingSentAt = 0;
    if (node.hasFailed) {
      if (node.isVoter && host.now() - node.failedAt <= this.timeout * FAILOVER_GRACE) return;
      host.log('notice', `Node ${node.label} answers again and no longer counts as failed`);
    }
    topology.amend(node, { health: 'ok' });
  }

  forget(node: ClusterNode): void {
    this.reports.delete(node);
    for (const reports of this.reports.values()) reports.delete(node);
  }

  private get timeout(): number {
    return this.parts.host.settings['cluster-node-timeout'];
  }

  /** Any packet is a sign of life, because a busy link may hold a pong back. */
  private isOverdue({ hasNoAddress, pingSentAt, heardAt }: ClusterNode): boolean {
    return !hasNoAddress && pingSentAt !== 0 && this.parts.host.now() - Math.max(pingSentAt, heardAt) > this.timeout;
  }

  private judge(node: ClusterNode): void {
    const { host, topology, messenger } = this.parts;
    if (node.health !== 'suspected') return;
    if (this.reportCount(node) + (topology.myself.isPrimary ? 1 : 0) < topology.quorum) return;
    host.log('notice', `A majority cannot reach node ${node.label}, so it counts as failed`);
    this.markFailed(node);
    messenger.send(topology.peers, { type: 'fail', failedId: node.id });
  }

  private markFailed(node: ClusterNode): void {
    node.failedAt = this.parts.host.now();
    this.parts.topology.amend(node, { health: 'failed' });
  }
}

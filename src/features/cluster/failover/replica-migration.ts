import type { ClusterHealth } from '../membership/health.ts';
import type { ClaimParts } from '../membership/slot-claims.ts';
import type { ClusterNode } from '../topology/node.ts';

/** After a failover, the other replicas need a moment to attach to the new primary. */
const ORPHAN_DELAY_MS = 5000;

export interface ReplicaMigrationParts extends ClaimParts {
  readonly health: ClusterHealth;
}

/**
 * Moves a spare replica to an orphaned primary, which has lost all of its replicas. No packets are needed, because
 * every replica applies the same rule to find out which of them moves.
 */
export class ReplicaMigration {
  private readonly parts: ReplicaMigrationParts;
  private orphanedSince = new Map<ClusterNode, number>();

  constructor(parts: ReplicaMigrationParts) {
    this.parts = parts;
  }

  tick(): void {
    const { env, topology, roles } = this.parts;
    const now = env.now();
    const orphans = topology.voters.filter(
      (node) => node.attractsReplicas && !node.hasFailed && workingReplicas(node).length === 0,
    );
    this.orphanedSince = new Map(orphans.map((node) => [node, this.orphanedSince.get(node) ?? now]));
    const target = orphans.find((node) => now - (this.orphanedSince.get(node) ?? now) > ORPHAN_DELAY_MS);
    if (target === undefined || !this.isChosen) return;
    env.log('notice', `Moving to primary ${target.id}, which has no replica`);
    roles.follow(target);
  }

  /** Of the primaries with the most replicas, the replica with the smallest ID moves. */
  private get isChosen(): boolean {
    const { env, topology, health } = this.parts;
    const { myself } = topology;
    if (!health.isUp || !env.settings['cluster-allow-replica-migration'] || myself.primary === undefined) return false;
    const healthyCount = myself.primary.replicas.filter((node) => node.health === 'ok').length;
    if (healthyCount <= Math.max(env.settings['cluster-migration-barrier'], 1)) return false;
    const groups = topology.nodes.filter((node) => node.isPrimary && !node.hasFailed).map(workingReplicas);
    const most = Math.max(...groups.map((group) => group.length));
    const spares = groups.filter((group) => group.length === most).flat();
    return spares.includes(myself) && spares.every((node) => node.id >= myself.id);
  }
}

function workingReplicas(primary: ClusterNode): ClusterNode[] {
  return primary.replicas.filter((node) => !node.hasFailed);
}

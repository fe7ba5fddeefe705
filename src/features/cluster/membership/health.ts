import { SLOT_COUNT } from '../../../core/store/table/key-slot.ts';
import type { ClusterEnvironment } from '../environment.ts';
import type { Topology } from '../topology/topology.ts';

/** How long a restarted primary stays down, to learn whether it was replaced meanwhile. */
const RESTART_DELAY_MS = 2000;
const [SHORTEST_REJOIN_MS, LONGEST_REJOIN_MS] = [500, 5000];

/**
 * Computes `cluster_state`. The node is down while it cannot reach a majority of the primaries, and by default also
 * while any slot is unserved.
 */
export class ClusterHealth {
  isUp = false;
  private readonly env: ClusterEnvironment;
  private readonly topology: Topology;
  private staysDownUntil = 0;

  constructor(env: ClusterEnvironment, topology: Topology) {
    this.env = env;
    this.topology = topology;
  }

  /** Call it when the node starts talking to the others. */
  begin(): void {
    if (this.topology.nodeCount > 1) this.staysDownUntil = this.env.now() + RESTART_DELAY_MS;
  }

  update(): void {
    const { settings, log } = this.env;
    const { voters, quorum, myself } = this.topology;
    const now = this.env.now();
    const hasMajority = voters.filter((node) => node.health === 'ok').length >= quorum;
    const servedSlots = voters.reduce((sum, node) => sum + (node.hasFailed ? 0 : node.slotCount), 0);
    if (!hasMajority && voters.length > 0) {
      // The majority may have replaced this node. Once the partition heals, it needs time to say so.
      const delay = Math.min(Math.max(settings['cluster-node-timeout'], SHORTEST_REJOIN_MS), LONGEST_REJOIN_MS);
      this.staysDownUntil = Math.max(this.staysDownUntil, now + delay);
    }
    const isCovered = servedSlots === SLOT_COUNT || !settings['cluster-require-full-coverage'];
    const isUp = hasMajority && isCovered && (this.isUp || !myself.isPrimary || now >= this.staysDownUntil);
    if (isUp === this.isUp) return;
    this.isUp = isUp;
    log(isUp ? 'notice' : 'warning', `Cluster state changed: ${isUp ? 'ok' : 'fail'}`);
  }
}

import type { ClaimParts } from '../membership/slot-claims.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { ManualFailover } from './manual-failover.ts';

/** Lets the FAIL message reach the voters. A random delay of up to as much again keeps replicas from tying. */
const BASE_DELAY_MS = 500;
const DELAY_PER_RANK_MS = 1000;
const SHORTEST_ROUND_MS = 2000;

export interface ElectionParts extends ClaimParts {
  readonly manualFailover: ManualFailover;
}

interface Round {
  startsAt: number;
  /** How many other replicas have a higher offset, and so ask for votes first. */
  rank: number;
  /** Undefined until votes have been asked for. */
  epoch: bigint | undefined;
  readonly votes: Set<ClusterNode>;
}

/**
 * A replica's side of a failover election. `FailoverVoter` is the primaries' side.
 *
 * 1. The replica's primary is marked as failed, or CLUSTER FAILOVER asks for an election.
 * 2. The replica waits, and waits longer for each other replica that has more data. So the replica that loses the
 *    fewest writes usually goes first. A manual failover does not wait.
 * 3. It increments the current epoch, and asks every node for a vote in that epoch.
 * 4. With the votes of a majority of the primaries that serve slots, it takes the epoch as its config epoch and claims
 *    its primary's slots. That epoch is newer than the old primary's, so the claim wins on every node.
 *
 * A primary votes once per epoch, so an epoch has at most one winner. A round expires after two node timeouts, and the
 * next one is planned after four.
 */
export class FailoverElection {
  private readonly parts: ElectionParts;
  private round: Round | undefined = undefined;
  private obstacle: string | undefined = undefined;

  constructor(parts: ElectionParts) {
    this.parts = parts;
    parts.roles.changed.add(() => this.abandon());
  }

  abandon(): void {
    this.round = this.obstacle = undefined;
  }

  handleVote(voter: ClusterNode, epoch: bigint): void {
    if (voter.isVoter && epoch === this.round?.epoch) this.round.votes.add(voter);
  }

  /** Takes the next step of the election, if one is due. */
  advance(): void {
    const { env, topology, manualFailover } = this.parts;
    const { primary } = topology.myself;
    if (primary === undefined || primary.slotCount === 0 || !(manualFailover.isReady || this.mayStartElection(primary)))
      return;
    // A manual failover skips the delay, even if the primary has failed before sending its offset.
    const isManual = manualFailover.isUnderWay;
    const roundMs = Math.max(env.settings['cluster-node-timeout'] * 2, SHORTEST_ROUND_MS);
    if (this.round === undefined || env.now() - this.round.startsAt > 2 * roundMs) this.round = this.plan(isManual);
    const { round } = this;
    if (env.now() - round.startsAt > roundMs) this.report('Failover attempt expired.');
    else if (round.epoch === undefined) this.askWhenDue(round, isManual);
    else if (round.votes.size >= topology.quorum) this.win(round.epoch);
  }

  private mayStartElection(primary: ClusterNode): boolean {
    const { settings, replication } = this.parts.env;
    if (!primary.hasFailed || settings['cluster-replica-no-failover']) return false;
    if (replication.hasDiverged) {
      this.report('this replica has diverged from its primary. CLUSTER FAILOVER FORCE promotes it anyway.');
      return false;
    }
    const { 'cluster-node-timeout': timeout, 'cluster-replica-validity-factor': factor } = settings;
    // Detecting the failure took one node timeout, which does not count against the replica.
    const allowedMs = settings['repl-ping-replica-period'] * 1000 + timeout * (factor + 1);
    if (factor === 0 || replication.dataAgeMs <= allowedMs) return true;
    this.report("this replica's data is older than 'cluster-replica-validity-factor' allows");
    return false;
  }

  private plan(isManual: boolean): Round {
    const { env, packetSender } = this.parts;
    const rank = isManual ? 0 : this.rank;
    const delay = isManual ? 0 : BASE_DELAY_MS + env.randomBelow(BASE_DELAY_MS) + rank * DELAY_PER_RANK_MS;
    env.log('notice', `Will ask for votes in ${delay} ms (rank ${rank}, offset ${env.replication.offset})`);
    // The other replicas need this node's offset to compute their ranks.
    packetSender.announce(this.otherReplicas);
    this.obstacle = undefined;
    return { startsAt: env.now() + delay, rank, epoch: undefined, votes: new Set() };
  }

  private askWhenDue(round: Round, isManual: boolean): void {
    const { env, topology, packetSender } = this.parts;
    if (!isManual) {
      const rank = Math.max(this.rank, round.rank);
      round.startsAt += (rank - round.rank) * DELAY_PER_RANK_MS;
      round.rank = rank;
      if (env.now() < round.startsAt) return;
    }
    round.epoch = topology.beginEpoch();
    env.log('notice', `Asking for votes in epoch ${round.epoch}`);
    packetSender.send(topology.peers, { type: 'auth-req' }, isManual);
  }

  private win(configEpoch: bigint): void {
    const { env, topology, roles } = this.parts;
    env.log('notice', 'Won the vote, and is now the primary');
    if (configEpoch > topology.myself.configEpoch) topology.update(topology.myself, { configEpoch });
    env.log('notice', `The config epoch after the failover is ${topology.myself.configEpoch}`);
    roles.replacePrimary();
  }

  private get otherReplicas(): ClusterNode[] {
    return this.parts.topology.myself.shardPrimary.replicas.filter((node) => !node.isMyself);
  }

  private get rank(): number {
    const { offset } = this.parts.env.replication;
    return this.otherReplicas.filter((node) => !node.refusesFailover && node.replicationOffset > offset).length;
  }

  private report(obstacle: string): void {
    if (obstacle !== this.obstacle) this.parts.env.log('notice', `The failover has to wait: ${obstacle}`);
    this.obstacle = obstacle;
  }
}

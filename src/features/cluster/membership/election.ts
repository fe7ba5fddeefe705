import type { ClusterNode } from '../topology/node.ts';
import type { ClaimParts } from './claims.ts';
import type { ManualFailover } from './manual-failover.ts';

/** Time for the news of the failure to reach the voters. As much again is added at random, to keep rivals apart. */
const NEWS_DELAY_MS = 500;
const DELAY_PER_RANK_MS = 1000;
const SHORTEST_ROUND_MS = 2000;

export interface ElectionParts extends ClaimParts {
  readonly manualFailover: ManualFailover;
}

interface Round {
  startsAt: number;
  /** How many other replicas have more of the data, and so go first. */
  rank: number;
  /** Undefined until votes have been asked for. */
  epoch: bigint | undefined;
  readonly votes: Set<ClusterNode>;
}

/** A replica's bid to replace its primary: it waits its turn, asks for votes in a new epoch, and needs a majority. */
export class Election {
  private readonly parts: ElectionParts;
  private round: Round | undefined = undefined;
  private obstacle: string | undefined = undefined;

  constructor(parts: ElectionParts) {
    this.parts = parts;
    parts.roles.onChange(() => this.abandon());
  }

  abandon(): void {
    this.round = this.obstacle = undefined;
  }

  hearVote(voter: ClusterNode, epoch: bigint): void {
    if (voter.isVoter && epoch === this.round?.epoch) this.round.votes.add(voter);
  }

  /** Takes the next step that is due, if there is one. */
  advance(): void {
    const { host, topology, manualFailover } = this.parts;
    const { primary } = topology.myself;
    if (primary === undefined || primary.slotCount === 0 || !(manualFailover.isReady || this.mayStand(primary))) return;
    // The operator's choice goes first, also if the primary has failed instead of answering.
    const isManual = manualFailover.isUnderWay;
    const roundMs = Math.max(host.settings['cluster-node-timeout'] * 2, SHORTEST_ROUND_MS);
    if (this.round === undefined || host.now() - this.round.startsAt > 2 * roundMs) this.round = this.plan(isManual);
    const { round } = this;
    if (host.now() - round.startsAt > roundMs) this.report('Failover attempt expired.');
    else if (round.epoch === undefined) this.askWhenDue(round, isManual);
    else if (round.votes.size >= topology.quorum) this.win(round.epoch);
  }

  private mayStand(primary: ClusterNode): boolean {
    const { settings, replicator } = this.parts.host;
    if (!primary.hasFailed || settings['cluster-replica-no-failover']) return false;
    if (replicator.hasDiverged) {
      this.report('this replica has diverged from its primary. CLUSTER FAILOVER FORCE promotes it anyway.');
      return false;
    }
    const { 'cluster-node-timeout': timeout, 'cluster-replica-validity-factor': factor } = settings;
    // Finding the failure took one timeout, which is not held against the replica.
    const allowedMs = settings['repl-ping-replica-period'] * 1000 + timeout * (factor + 1);
    if (factor === 0 || replicator.silenceMs <= allowedMs) return true;
    this.report("this replica's data is older than 'cluster-replica-validity-factor' allows");
    return false;
  }

  private plan(isManual: boolean): Round {
    const { host, messenger } = this.parts;
    const rank = isManual ? 0 : this.rank;
    const delay = isManual ? 0 : NEWS_DELAY_MS + host.randomBelow(NEWS_DELAY_MS) + rank * DELAY_PER_RANK_MS;
    host.log('notice', `Will ask for votes in ${delay} ms (rank ${rank}, offset ${host.replicator.offset})`);
    // The rivals need this node's offset to find their own ranks.
    messenger.announce(this.rivals);
    this.obstacle = undefined;
    return { startsAt: host.now() + delay, rank, epoch: undefined, votes: new Set() };
  }

  private askWhenDue(round: Round, isManual: boolean): void {
    const { host, topology, messenger } = this.parts;
    if (!isManual) {
      const rank = Math.max(this.rank, round.rank);
      round.startsAt += (rank - round.rank) * DELAY_PER_RANK_MS;
      round.rank = rank;
      if (host.now() < round.startsAt) return;
    }
    round.epoch = topology.beginEpoch();
    host.log('notice', `Asking for votes in epoch ${round.epoch}`);
    messenger.send(topology.peers, { type: 'auth-req' }, isManual);
  }

  private win(configEpoch: bigint): void {
    const { host, topology, roles } = this.parts;
    host.log('notice', 'Won the vote, and is now the primary');
    if (configEpoch > topology.myself.configEpoch) topology.amend(topology.myself, { configEpoch });
    host.log('notice', `The config epoch after the failover is ${topology.myself.configEpoch}`);
    roles.replacePrimary();
  }

  private get rivals(): ClusterNode[] {
    return this.parts.topology.myself.shardLeader.replicas.filter((node) => !node.isMyself);
  }

  private get rank(): number {
    const { offset } = this.parts.host.replicator;
    return this.rivals.filter((node) => !node.refusesFailover && node.replicationOffset > offset).length;
  }

  private report(obstacle: string): void {
    if (obstacle !== this.obstacle) this.parts.host.log('notice', `The failover has to wait: ${obstacle}`);
    this.obstacle = obstacle;
  }
}

import type { RoleParts } from '../membership/roles.ts';
import type { PacketHeader } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';

/**
 * In node timeouts: how long after a vote no other replica of that primary gets one, so the winner can announce itself.
 */
const REVOTE_TIMEOUTS = 2;

/**
 * A primary's side of a failover election. A vote is saved in nodes.conf before it is sent, so not even a crash makes a
 * node vote twice in an epoch.
 */
export class FailoverVoter {
  private readonly parts: RoleParts;
  /** The last vote to replace each primary. If that node has been elected again since, its config epoch differs. */
  private readonly lastVotes = new WeakMap<ClusterNode, { readonly configEpoch: bigint; readonly endsAt: number }>();

  constructor(parts: RoleParts) {
    this.parts = parts;
  }

  /** Grants the vote, or only logs why not. The protocol has no packet for a refusal. */
  handleVoteRequest(candidate: ClusterNode, request: PacketHeader): void {
    const { env, topology, packetSender } = this.parts;
    if (!topology.myself.isVoter) return;
    const reason = this.whyNoVote(candidate, request);
    if (reason !== undefined) {
      env.log('warning', `No vote for ${candidate.label}: ${reason}`);
      return;
    }
    topology.setEpochs({ lastVote: request.currentEpoch });
    const endsAt = env.now() + env.settings['cluster-node-timeout'] * REVOTE_TIMEOUTS;
    this.lastVotes.set(candidate.shardPrimary, { configEpoch: candidate.shardPrimary.configEpoch, endsAt });
    packetSender.send([candidate], { type: 'auth-ack' });
    env.log('notice', `Voted for ${candidate.label} in epoch ${request.currentEpoch}`);
  }

  private whyNoVote({ isPrimary, primary }: ClusterNode, request: PacketHeader): string | undefined {
    const { env, topology } = this.parts;
    const { current, lastVote } = topology.epochs;
    if (request.currentEpoch < current) return `it asks in epoch ${request.currentEpoch}, and this is ${current}`;
    if (lastVote >= current) return `the vote of epoch ${current} is spent`;
    if (isPrimary) return 'it is no replica';
    if (primary === undefined) return 'its primary is unknown here';
    if (!request.isForced) {
      if (!primary.hasFailed) return 'its primary has not failed';
      const last = this.lastVotes.get(primary);
      const waitMs = last?.configEpoch === primary.configEpoch ? last.endsAt - env.now() : 0;
      if (waitMs > 0) return `the last vote to replace its primary holds for ${waitMs} ms more`;
    }
    for (const slot of request.slots.toArray()) {
      const epoch = topology.claimantOf(slot)?.configEpoch ?? 0n;
      if (epoch > request.configEpoch) return `slot ${slot} has a newer claim, of epoch ${epoch}`;
    }
    return undefined;
  }
}

import type { Header } from '../packets/packet.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { RoleParts } from './roles.ts';

/** In node timeouts: how long the winner has to make itself known before another replica of its primary gets a vote. */
const VOTE_REST = 2;

/** A primary's part in elections. Its vote leaves only when it is on disk, so not even a crash makes it vote twice. */
export class Voter {
  private readonly parts: RoleParts;
  /** For each primary that this node has voted to replace. One that has been elected anew since has another epoch. */
  private readonly rests = new WeakMap<ClusterNode, { readonly configEpoch: bigint; readonly endsAt: number }>();

  constructor(parts: RoleParts) {
    this.parts = parts;
  }

  /** A refusal gets no answer. */
  consider(candidate: ClusterNode, request: Header): void {
    const { host, topology, messenger } = this.parts;
    if (!topology.myself.isVoter) return;
    const objection = this.objectionTo(candidate, request);
    if (objection !== undefined) {
      host.log('warning', `No vote for ${candidate.label}: ${objection}`);
      return;
    }
    topology.setEpochs({ lastVote: request.currentEpoch });
    const endsAt = host.now() + host.settings['cluster-node-timeout'] * VOTE_REST;
    this.rests.set(candidate.shardLeader, { configEpoch: candidate.shardLeader.configEpoch, endsAt });
    messenger.send([candidate], { type: 'auth-ack' });
    host.log('notice', `Voted for ${candidate.label} in epoch ${request.currentEpoch}`);
  }

  private objectionTo({ isPrimary, primary }: ClusterNode, request: Header): string | undefined {
    const { host, topology } = this.parts;
    const { current, lastVote } = topology.epochs;
    if (request.currentEpoch < current) return `it asks in epoch ${request.currentEpoch}, and this is ${current}`;
    if (lastVote >= current) return `the vote of epoch ${current} is spent`;
    if (isPrimary) return 'it is no replica';
    if (primary === undefined) return 'its primary is unknown here';
    if (!request.isForced) {
      if (!primary.hasFailed) return 'its primary has not failed';
      const rest = this.rests.get(primary);
      const restMs = rest?.configEpoch === primary.configEpoch ? rest.endsAt - host.now() : 0;
      if (restMs > 0) return `the last vote to replace its primary holds for ${restMs} ms more`;
    }
    for (const slot of request.slots.toArray()) {
      const epoch = topology.claimantOf(slot)?.configEpoch ?? 0n;
      if (epoch > request.configEpoch) return `slot ${slot} has a newer claim, of epoch ${epoch}`;
    }
    return undefined;
  }
}

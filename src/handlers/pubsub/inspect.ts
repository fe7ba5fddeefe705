import type { SubscriptionKind } from '../../engine/pubsub.ts';
import { matchesGlob } from '../../resp/glob.ts';
import type { Handler } from '../handler.ts';

export const pubsubChannels: Handler<'pubsub|channels'> = listing('channel');
export const pubsubShardchannels: Handler<'pubsub|shardchannels'> = listing('shard');
export const pubsubNumsub: Handler<'pubsub|numsub'> = counting('channel');
export const pubsubShardnumsub: Handler<'pubsub|shardnumsub'> = counting('shard');

export const pubsubNumpat: Handler<'pubsub|numpat'> = (_context, _args, { pubsub }) => pubsub.topicsOf('pattern').size;

function listing(kind: SubscriptionKind): Handler<'pubsub|channels'> {
  return (_, { pattern }, { pubsub }) => {
    const names = [...pubsub.topicsOf(kind).values()].map(({ name }) => name);
    return pattern === undefined ? names : names.filter((name) => matchesGlob(pattern, name));
  };
}

function counting(kind: SubscriptionKind): Handler<'pubsub|numsub'> {
  return (_, { names }, { pubsub }) =>
    names.flatMap((name) => [name, pubsub.topicsOf(kind).get(name)?.subscribers.size ?? 0]);
}

import { matchesGlob } from '../../bytes/glob.ts';
import type { Handler } from '../../engine/commands/handler.ts';
import type { SubscriptionKind } from '../../engine/pubsub/pubsub.ts';
import type { PubSubServices } from './services.ts';

export const pubsubChannels: Handler<'pubsub|channels', PubSubServices> = listing('channel');
export const pubsubShardchannels: Handler<'pubsub|shardchannels', PubSubServices> = listing('shard');
export const pubsubNumsub: Handler<'pubsub|numsub', PubSubServices> = counting('channel');
export const pubsubShardnumsub: Handler<'pubsub|shardnumsub', PubSubServices> = counting('shard');

export const pubsubNumpat: Handler<'pubsub|numpat', PubSubServices> = (_context, _args, { pubsub }) =>
  pubsub.topicsOf('pattern').size;

function listing(kind: SubscriptionKind): Handler<'pubsub|channels', PubSubServices> {
  return (_, { pattern }, { pubsub }) => {
    const names = [...pubsub.topicsOf(kind).values()].map(({ name }) => name);
    return pattern === undefined ? names : names.filter((name) => matchesGlob(pattern, name));
  };
}

function counting(kind: SubscriptionKind): Handler<'pubsub|numsub', PubSubServices> {
  return (_, { names }, { pubsub }) =>
    names.flatMap((name) => [name, pubsub.topicsOf(kind).get(name)?.subscribers.size ?? 0]);
}

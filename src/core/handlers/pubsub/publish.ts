import type { Handler } from '../../engine/commands/handler.ts';
import { PropagationTarget } from '../../engine/keyspace/effects.ts';
import type { PubSubServices } from './services.ts';

// A message changes no key, but the subscribers of a replica must get it too. In a cluster the bus brings it to them.

export const publish: Handler<'publish', PubSubServices> = ({ db }, { channel, message }, { pubsub, effects }) => {
  if (pubsub.forward.isUsed) pubsub.forward.emit('channel', channel, message);
  else effects.propagate(db.id, ['PUBLISH', channel, message], PropagationTarget.Replicas);
  return pubsub.publish(channel, message);
};

export const spublish: Handler<'spublish', PubSubServices> = (
  { db },
  { shardchannel, message },
  { pubsub, effects },
) => {
  if (pubsub.forward.isUsed) pubsub.forward.emit('shard', shardchannel, message);
  else effects.propagate(db.id, ['SPUBLISH', shardchannel, message], PropagationTarget.Replicas);
  return pubsub.publishToShard(shardchannel, message);
};

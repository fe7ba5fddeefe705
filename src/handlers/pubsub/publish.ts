import { Target } from '../../engine/effects.ts';
import type { Handler } from '../handler.ts';

// A message changes no key, but the subscribers of a replica must get it too. In a cluster the bus brings it to them.

export const publish: Handler<'publish'> = ({ db }, { channel, message }, { pubsub, effects, cluster }) => {
  if (cluster.isEnabled) cluster.membership.publish('publish', channel.toBuffer(), message.toBuffer());
  else effects.propagate(db.id, ['PUBLISH', channel, message], Target.Replicas);
  return pubsub.publish(channel, message);
};

export const spublish: Handler<'spublish'> = ({ db }, { shardchannel, message }, { pubsub, effects, cluster }) => {
  if (cluster.isEnabled) cluster.membership.publish('publishshard', shardchannel.toBuffer(), message.toBuffer());
  else effects.propagate(db.id, ['SPUBLISH', shardchannel, message], Target.Replicas);
  return pubsub.publishToShard(shardchannel, message);
};

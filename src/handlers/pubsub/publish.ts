import { Target } from '../../engine/effects.ts';
import type { Handler } from '../handler.ts';

// A message changes no key, but the subscribers of a replica must get it too.

export const publish: Handler<'publish'> = ({ db }, { channel, message }, { pubsub, effects }) => {
  effects.propagate(db.id, ['PUBLISH', channel, message], Target.Replicas);
  return pubsub.publish(channel, message);
};

export const spublish: Handler<'spublish'> = ({ db }, { shardchannel, message }, { pubsub, effects }) => {
  effects.propagate(db.id, ['SPUBLISH', shardchannel, message], Target.Replicas);
  return pubsub.publishToShard(shardchannel, message);
};

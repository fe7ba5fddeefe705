import type { Effects } from '../../engine/keyspace/effects.ts';
import type { PubSub } from '../../engine/pubsub/pubsub.ts';

/** What the commands of pub/sub may use. */
export interface PubSubServices {
  readonly pubsub: PubSub;
  readonly effects: Effects;
}

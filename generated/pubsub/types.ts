// Generated from commands/pubsub/ by `make generate`. Do not edit.

import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Bulk, Push, Replies } from '../../src/core/resp/reply.ts';

/** PSUBSCRIBE, from commands/pubsub/psubscribe.json. */
export type PsubscribeArgs = {
  readonly names: readonly string[];
};

export type PsubscribeResult = Replies<Push<readonly ['psubscribe', Bulk, number]>>;

/** PUBLISH, from commands/pubsub/publish.json. */
export type PublishArgs = {
  readonly channel: Bytes;
  readonly message: Bytes;
};

export type PublishResult = number;

/** PUBSUB CHANNELS, from commands/pubsub/pubsub-channels.json. */
export type PubsubChannelsArgs = {
  readonly pattern: Bytes | undefined;
};

export type PubsubChannelsResult = Items<Bulk>;

/** PUBSUB NUMPAT, from commands/pubsub/pubsub-numpat.json. */
export type PubsubNumpatArgs = Record<string, never>;

export type PubsubNumpatResult = number;

/** PUBSUB NUMSUB, from commands/pubsub/pubsub-numsub.json. */
export type PubsubNumsubArgs = {
  readonly names: readonly string[];
};

export type PubsubNumsubResult = Items<Bulk | number>;

/** PUBSUB SHARDCHANNELS, from commands/pubsub/pubsub-shardchannels.json. */
export type PubsubShardchannelsArgs = {
  readonly pattern: Bytes | undefined;
};

export type PubsubShardchannelsResult = Items<Bulk>;

/** PUBSUB SHARDNUMSUB, from commands/pubsub/pubsub-shardnumsub.json. */
export type PubsubShardnumsubArgs = {
  readonly names: readonly string[];
};

export type PubsubShardnumsubResult = Items<Bulk | number>;

/** PUNSUBSCRIBE, from commands/pubsub/punsubscribe.json. */
export type PunsubscribeArgs = {
  readonly names: readonly string[];
};

export type PunsubscribeResult = Replies<Push<readonly ['punsubscribe', Bulk | null, number]>>;

/** SPUBLISH, from commands/pubsub/spublish.json. */
export type SpublishArgs = {
  readonly shardchannel: Bytes;
  readonly message: Bytes;
};

export type SpublishResult = number;

/** SSUBSCRIBE, from commands/pubsub/ssubscribe.json. */
export type SsubscribeArgs = {
  readonly names: readonly string[];
};

export type SsubscribeResult = Replies<Push<readonly ['ssubscribe', Bulk, number]>>;

/** SUBSCRIBE, from commands/pubsub/subscribe.json. */
export type SubscribeArgs = {
  readonly names: readonly string[];
};

export type SubscribeResult = Replies<Push<readonly ['subscribe', Bulk, number]>>;

/** SUNSUBSCRIBE, from commands/pubsub/sunsubscribe.json. */
export type SunsubscribeArgs = {
  readonly names: readonly string[];
};

export type SunsubscribeResult = Replies<Push<readonly ['sunsubscribe', Bulk | null, number]>>;

/** UNSUBSCRIBE, from commands/pubsub/unsubscribe.json. */
export type UnsubscribeArgs = {
  readonly names: readonly string[];
};

export type UnsubscribeResult = Replies<Push<readonly ['unsubscribe', Bulk | null, number]>>;

export interface PubsubSignatures {
  psubscribe: { args: PsubscribeArgs; reply: PsubscribeResult };
  publish: { args: PublishArgs; reply: PublishResult };
  'pubsub|channels': { args: PubsubChannelsArgs; reply: PubsubChannelsResult };
  'pubsub|numpat': { args: PubsubNumpatArgs; reply: PubsubNumpatResult };
  'pubsub|numsub': { args: PubsubNumsubArgs; reply: PubsubNumsubResult };
  'pubsub|shardchannels': { args: PubsubShardchannelsArgs; reply: PubsubShardchannelsResult };
  'pubsub|shardnumsub': { args: PubsubShardnumsubArgs; reply: PubsubShardnumsubResult };
  punsubscribe: { args: PunsubscribeArgs; reply: PunsubscribeResult };
  spublish: { args: SpublishArgs; reply: SpublishResult };
  ssubscribe: { args: SsubscribeArgs; reply: SsubscribeResult };
  subscribe: { args: SubscribeArgs; reply: SubscribeResult };
  sunsubscribe: { args: SunsubscribeArgs; reply: SunsubscribeResult };
  unsubscribe: { args: UnsubscribeArgs; reply: UnsubscribeResult };
}

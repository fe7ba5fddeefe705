// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import {
  pubsubChannels,
  pubsubNumpat,
  pubsubNumsub,
  pubsubShardchannels,
  pubsubShardnumsub,
} from '../../src/core/handlers/pubsub/inspect.ts';
import { publish, spublish } from '../../src/core/handlers/pubsub/publish.ts';
import {
  psubscribe,
  punsubscribe,
  ssubscribe,
  subscribe,
  sunsubscribe,
  unsubscribe,
} from '../../src/core/handlers/pubsub/subscribe.ts';
import {
  parsePsubscribeArgs,
  parsePublishArgs,
  parsePubsubChannelsArgs,
  parsePubsubNumpatArgs,
  parsePubsubNumsubArgs,
  parsePubsubShardchannelsArgs,
  parsePubsubShardnumsubArgs,
  parsePunsubscribeArgs,
  parseSpublishArgs,
  parseSsubscribeArgs,
  parseSubscribeArgs,
  parseSunsubscribeArgs,
  parseUnsubscribeArgs,
} from '../pubsub/parsers.ts';

export type Services = ServicesOf<
  | typeof psubscribe
  | typeof publish
  | typeof pubsubChannels
  | typeof pubsubNumpat
  | typeof pubsubNumsub
  | typeof pubsubShardchannels
  | typeof pubsubShardnumsub
  | typeof punsubscribe
  | typeof spublish
  | typeof ssubscribe
  | typeof subscribe
  | typeof sunsubscribe
  | typeof unsubscribe
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    psubscribe: (context, argv) => psubscribe(context, parsePsubscribeArgs(argv), services),
    publish: (context, argv) => publish(context, parsePublishArgs(argv), services),
    'pubsub|channels': (context, argv) => pubsubChannels(context, parsePubsubChannelsArgs(argv), services),
    'pubsub|numpat': (context, argv) => pubsubNumpat(context, parsePubsubNumpatArgs(argv), services),
    'pubsub|numsub': (context, argv) => pubsubNumsub(context, parsePubsubNumsubArgs(argv), services),
    'pubsub|shardchannels': (context, argv) =>
      pubsubShardchannels(context, parsePubsubShardchannelsArgs(argv), services),
    'pubsub|shardnumsub': (context, argv) => pubsubShardnumsub(context, parsePubsubShardnumsubArgs(argv), services),
    punsubscribe: (context, argv) => punsubscribe(context, parsePunsubscribeArgs(argv), services),
    spublish: (context, argv) => spublish(context, parseSpublishArgs(argv), services),
    ssubscribe: (context, argv) => ssubscribe(context, parseSsubscribeArgs(argv), services),
    subscribe: (context, argv) => subscribe(context, parseSubscribeArgs(argv), services),
    sunsubscribe: (context, argv) => sunsubscribe(context, parseSunsubscribeArgs(argv), services),
    unsubscribe: (context, argv) => unsubscribe(context, parseUnsubscribeArgs(argv), services),
  };
}

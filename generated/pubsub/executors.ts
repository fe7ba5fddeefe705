// Generated from commands/pubsub/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import * as handlers from '../../src/handlers/pubsub/index.ts';
import type { Services } from '../../src/handlers/services.ts';
import { Status } from '../../src/resp/reply.ts';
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
} from './parsers.ts';

const pubsubHelp = (): Status[] =>
  [
    'PUBSUB <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'CHANNELS [<pattern>]',
    '    Lists the channels that have subscribers.',
    'NUMPAT',
    '    Counts the different patterns that have subscribers.',
    'NUMSUB [<channel> [<channel> ...]]',
    '    Counts the subscribers of channels.',
    'SHARDCHANNELS [<pattern>]',
    '    Lists the shard channels that have subscribers.',
    'SHARDNUMSUB [<shardchannel> [<shardchannel> ...]]',
    '    Counts the subscribers of shard channels.',
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    psubscribe: (context, argv) =>
      (handlers.psubscribe satisfies Handler<'psubscribe'>)(context, parsePsubscribeArgs(argv), services),
    publish: (context, argv) =>
      (handlers.publish satisfies Handler<'publish'>)(context, parsePublishArgs(argv), services),
    'pubsub|channels': (context, argv) =>
      (handlers.pubsubChannels satisfies Handler<'pubsub|channels'>)(context, parsePubsubChannelsArgs(argv), services),
    'pubsub|numpat': (context, argv) =>
      (handlers.pubsubNumpat satisfies Handler<'pubsub|numpat'>)(context, parsePubsubNumpatArgs(argv), services),
    'pubsub|numsub': (context, argv) =>
      (handlers.pubsubNumsub satisfies Handler<'pubsub|numsub'>)(context, parsePubsubNumsubArgs(argv), services),
    'pubsub|shardchannels': (context, argv) =>
      (handlers.pubsubShardchannels satisfies Handler<'pubsub|shardchannels'>)(
        context,
        parsePubsubShardchannelsArgs(argv),
        services,
      ),
    'pubsub|shardnumsub': (context, argv) =>
      (handlers.pubsubShardnumsub satisfies Handler<'pubsub|shardnumsub'>)(
        context,
        parsePubsubShardnumsubArgs(argv),
        services,
      ),
    punsubscribe: (context, argv) =>
      (handlers.punsubscribe satisfies Handler<'punsubscribe'>)(context, parsePunsubscribeArgs(argv), services),
    spublish: (context, argv) =>
      (handlers.spublish satisfies Handler<'spublish'>)(context, parseSpublishArgs(argv), services),
    ssubscribe: (context, argv) =>
      (handlers.ssubscribe satisfies Handler<'ssubscribe'>)(context, parseSsubscribeArgs(argv), services),
    subscribe: (context, argv) =>
      (handlers.subscribe satisfies Handler<'subscribe'>)(context, parseSubscribeArgs(argv), services),
    sunsubscribe: (context, argv) =>
      (handlers.sunsubscribe satisfies Handler<'sunsubscribe'>)(context, parseSunsubscribeArgs(argv), services),
    unsubscribe: (context, argv) =>
      (handlers.unsubscribe satisfies Handler<'unsubscribe'>)(context, parseUnsubscribeArgs(argv), services),
    'pubsub|help': pubsubHelp,
  };
}

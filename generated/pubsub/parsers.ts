// Generated from commands/pubsub/ by `make generate`. Do not edit.

import type { Argv, Bytes } from '../../src/core/bytes/bytes.ts';
import { badSubcommand } from '../../src/core/resp/errors.ts';
import type {
  PsubscribeArgs,
  PublishArgs,
  PubsubChannelsArgs,
  PubsubNumpatArgs,
  PubsubNumsubArgs,
  PubsubShardchannelsArgs,
  PubsubShardnumsubArgs,
  PunsubscribeArgs,
  SpublishArgs,
  SsubscribeArgs,
  SubscribeArgs,
  SunsubscribeArgs,
  UnsubscribeArgs,
} from './types.ts';

/** PSUBSCRIBE, from commands/pubsub/psubscribe.json. */
export function parsePsubscribeArgs(argv: Argv): PsubscribeArgs {
  let at = 1;
  const names = new Array<string>(argv.length - at);
  for (let index = 0; at < argv.length; index++) {
    names[index] = argv[at++].toString();
  }
  return { names };
}

/** PUBLISH, from commands/pubsub/publish.json. */
export function parsePublishArgs(argv: Argv): PublishArgs {
  const channel = argv[1];
  const message = argv[2];
  return { channel, message };
}

/** PUBSUB CHANNELS, from commands/pubsub/pubsub-channels.json. */
export function parsePubsubChannelsArgs(argv: Argv): PubsubChannelsArgs {
  if (argv.length > 3) throw badSubcommand(argv);
  let pattern: Bytes | undefined;
  let at = 2;
  if (at < argv.length) {
    pattern = argv[at++];
  }
  return { pattern };
}

/** PUBSUB NUMPAT, from commands/pubsub/pubsub-numpat.json. */
export function parsePubsubNumpatArgs(_argv: Argv): PubsubNumpatArgs {
  return {};
}

/** PUBSUB NUMSUB, from commands/pubsub/pubsub-numsub.json. */
export function parsePubsubNumsubArgs(argv: Argv): PubsubNumsubArgs {
  let at = 2;
  const names: string[] = [];
  while (at < argv.length) {
    names.push(argv[at++].toString());
  }
  return { names };
}

/** PUBSUB SHARDCHANNELS, from commands/pubsub/pubsub-shardchannels.json. */
export function parsePubsubShardchannelsArgs(argv: Argv): PubsubShardchannelsArgs {
  if (argv.length > 3) throw badSubcommand(argv);
  let pattern: Bytes | undefined;
  let at = 2;
  if (at < argv.length) {
    pattern = argv[at++];
  }
  return { pattern };
}

/** PUBSUB SHARDNUMSUB, from commands/pubsub/pubsub-shardnumsub.json. */
export function parsePubsubShardnumsubArgs(argv: Argv): PubsubShardnumsubArgs {
  let at = 2;
  const names: string[] = [];
  while (at < argv.length) {
    names.push(argv[at++].toString());
  }
  return { names };
}

/** PUNSUBSCRIBE, from commands/pubsub/punsubscribe.json. */
export function parsePunsubscribeArgs(argv: Argv): PunsubscribeArgs {
  let at = 1;
  const names: string[] = [];
  while (at < argv.length) {
    names.push(argv[at++].toString());
  }
  return { names };
}

/** SPUBLISH, from commands/pubsub/spublish.json. */
export function parseSpublishArgs(argv: Argv): SpublishArgs {
  const shardchannel = argv[1];
  const message = argv[2];
  return { shardchannel, message };
}

/** SSUBSCRIBE, from commands/pubsub/ssubscribe.json. */
export function parseSsubscribeArgs(argv: Argv): SsubscribeArgs {
  let at = 1;
  const names = new Array<string>(argv.length - at);
  for (let index = 0; at < argv.length; index++) {
    names[index] = argv[at++].toString();
  }
  return { names };
}

/** SUBSCRIBE, from commands/pubsub/subscribe.json. */
export function parseSubscribeArgs(argv: Argv): SubscribeArgs {
  let at = 1;
  const names = new Array<string>(argv.length - at);
  for (let index = 0; at < argv.length; index++) {
    names[index] = argv[at++].toString();
  }
  return { names };
}

/** SUNSUBSCRIBE, from commands/pubsub/sunsubscribe.json. */
export function parseSunsubscribeArgs(argv: Argv): SunsubscribeArgs {
  let at = 1;
  const names: string[] = [];
  while (at < argv.length) {
    names.push(argv[at++].toString());
  }
  return { names };
}

/** UNSUBSCRIBE, from commands/pubsub/unsubscribe.json. */
export function parseUnsubscribeArgs(argv: Argv): UnsubscribeArgs {
  let at = 1;
  const names: string[] = [];
  while (at < argv.length) {
    names.push(argv[at++].toString());
  }
  return { names };
}

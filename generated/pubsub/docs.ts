// Generated from commands/pubsub/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/core/engine/commands/command-docs.ts';
import { statusSet } from '../../src/core/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    psubscribe: {
      summary: 'Starts listening to channel patterns.',
      since: '2.0.0',
      group: 'pubsub',
      complexity: 'O(1) for each',
      arguments: [{ name: 'pattern', type: 'pattern', display_text: 'pattern', flags: statusSet(['multiple']) }],
    },
    publish: {
      summary: 'Sends a message to the subscribers of a channel.',
      since: '2.0.0',
      group: 'pubsub',
      complexity: 'O(N+M) for N subscribers and M subscribed patterns',
      arguments: [
        { name: 'channel', type: 'string', display_text: 'channel' },
        { name: 'message', type: 'string', display_text: 'message' },
      ],
    },
    pubsub: {
      summary: 'Looks at subscriptions.',
      since: '2.8.0',
      group: 'pubsub',
      complexity: 'Depends on the subcommand',
    },
    'pubsub|channels': {
      summary: 'Lists the channels that have subscribers.',
      since: '2.8.0',
      group: 'pubsub',
      complexity: 'O(N) for N such channels',
      arguments: [{ name: 'pattern', type: 'pattern', display_text: 'pattern', flags: statusSet(['optional']) }],
    },
    'pubsub|help': { summary: 'Lists the subcommands.', since: '6.2.0', group: 'pubsub', complexity: 'O(1)' },
    'pubsub|numpat': {
      summary: 'Counts the different patterns that have subscribers.',
      since: '2.8.0',
      group: 'pubsub',
      complexity: 'O(1)',
    },
    'pubsub|numsub': {
      summary: 'Counts the subscribers of channels.',
      since: '2.8.0',
      group: 'pubsub',
      complexity: 'O(1) for each',
      arguments: [
        { name: 'channel', type: 'string', display_text: 'channel', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    'pubsub|shardchannels': {
      summary: 'Lists the shard channels that have subscribers.',
      since: '7.0.0',
      group: 'pubsub',
      complexity: 'O(N) for N such shard channels',
      arguments: [{ name: 'pattern', type: 'pattern', display_text: 'pattern', flags: statusSet(['optional']) }],
    },
    'pubsub|shardnumsub': {
      summary: 'Counts the subscribers of shard channels.',
      since: '7.0.0',
      group: 'pubsub',
      complexity: 'O(1) for each',
      arguments: [
        {
          name: 'shardchannel',
          type: 'string',
          display_text: 'shardchannel',
          flags: statusSet(['optional', 'multiple']),
        },
      ],
    },
    punsubscribe: {
      summary: 'Stops listening to the given channel patterns, or to all.',
      since: '2.0.0',
      group: 'pubsub',
      complexity: 'O(1) for each',
      arguments: [
        { name: 'pattern', type: 'pattern', display_text: 'pattern', flags: statusSet(['optional', 'multiple']) },
      ],
    },
    spublish: {
      summary: 'Sends a message to the subscribers of a shard channel.',
      since: '7.0.0',
      group: 'pubsub',
      complexity: 'O(N) for N subscribers',
      arguments: [
        { name: 'shardchannel', type: 'string', display_text: 'shardchannel' },
        { name: 'message', type: 'string', display_text: 'message' },
      ],
    },
    ssubscribe: {
      summary: 'Starts listening to shard channels.',
      since: '7.0.0',
      group: 'pubsub',
      complexity: 'O(1) for each',
      arguments: [
        { name: 'shardchannel', type: 'string', display_text: 'shardchannel', flags: statusSet(['multiple']) },
      ],
    },
    subscribe: {
      summary: 'Starts listening to channels.',
      since: '2.0.0',
      group: 'pubsub',
      complexity: 'O(1) for each',
      arguments: [{ name: 'channel', type: 'string', display_text: 'channel', flags: statusSet(['multiple']) }],
    },
    sunsubscribe: {
      summary: 'Stops listening to the given shard channels, or to all.',
      since: '7.0.0',
      group: 'pubsub',
      complexity: 'O(1) for each',
      arguments: [
        {
          name: 'shardchannel',
          type: 'string',
          display_text: 'shardchannel',
          flags: statusSet(['optional', 'multiple']),
        },
      ],
    },
    unsubscribe: {
      summary: 'Stops listening to the given channels, or to all.',
      since: '2.0.0',
      group: 'pubsub',
      complexity: 'O(1) for each',
      arguments: [
        { name: 'channel', type: 'string', display_text: 'channel', flags: statusSet(['optional', 'multiple']) },
      ],
    },
  };
}

// Generated from commands/pubsub/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type { List, Mode, Returns, Value } from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  publish: { words: ['PUBLISH'], parts: ['channel', 'message'] },
  pubsubChannels: { words: ['PUBSUB', 'CHANNELS'], parts: [{ option: 'pattern', optional: true }] },
  pubsubHelp: { words: ['PUBSUB', 'HELP'] },
  pubsubNumpat: { words: ['PUBSUB', 'NUMPAT'] },
  pubsubNumsub: { words: ['PUBSUB', 'NUMSUB'], parts: [{ argument: 'channels', optional: true, list: 'plain' }] },
  pubsubShardchannels: { words: ['PUBSUB', 'SHARDCHANNELS'], parts: [{ option: 'pattern', optional: true }] },
  pubsubShardnumsub: {
    words: ['PUBSUB', 'SHARDNUMSUB'],
    parts: [{ argument: 'shardchannels', optional: true, list: 'plain' }],
  },
  spublish: { words: ['SPUBLISH'], parts: ['shardchannel', 'message'] },
};

export type PubsubChannelsOptions = {
  readonly pattern?: Value | undefined;
};

export type PubsubShardchannelsOptions = {
  readonly pattern?: Value | undefined;
};

export interface PubsubCommands<S, M extends Mode> {
  /**
   * Sends a message to the subscribers of a channel.
   *
   * `PUBLISH <channel> <message>` Time: O(N+M) for N subscribers and M subscribed patterns
   * @since 2.0.0
   */
  publish(channel: Value, message: Value): Returns<M, number>;

  /**
   * Lists the channels that have subscribers.
   *
   * `PUBSUB CHANNELS [<pattern>]` Time: O(N) for N such channels
   * @since 2.8.0
   */
  pubsubChannels(options?: PubsubChannelsOptions): Returns<M, S[]>;

  /**
   * Lists the subcommands.
   *
   * `PUBSUB HELP` Time: O(1)
   * @since 6.2.0
   */
  pubsubHelp(): Returns<M, string[]>;

  /**
   * Counts the different patterns that have subscribers.
   *
   * `PUBSUB NUMPAT` Time: O(1)
   * @since 2.8.0
   */
  pubsubNumpat(): Returns<M, number>;

  /**
   * Counts the subscribers of channels.
   *
   * `PUBSUB NUMSUB [<channel> [<channel> ...]]` Time: O(1) for each
   * @since 2.8.0
   */
  pubsubNumsub(channels?: List<Value>): Returns<M, (S | number)[]>;

  /**
   * Lists the shard channels that have subscribers.
   *
   * `PUBSUB SHARDCHANNELS [<pattern>]` Time: O(N) for N such shard channels
   * @since 7.0.0
   */
  pubsubShardchannels(options?: PubsubShardchannelsOptions): Returns<M, S[]>;

  /**
   * Counts the subscribers of shard channels.
   *
   * `PUBSUB SHARDNUMSUB [<shardchannel> [<shardchannel> ...]]` Time: O(1) for each
   * @since 7.0.0
   */
  pubsubShardnumsub(shardchannels?: List<Value>): Returns<M, (S | number)[]>;

  /**
   * Sends a message to the subscribers of a shard channel.
   *
   * `SPUBLISH <shardchannel> <message>` Time: O(N) for N subscribers
   * @since 7.0.0
   */
  spublish(shardchannel: Value, message: Value): Returns<M, number>;
}

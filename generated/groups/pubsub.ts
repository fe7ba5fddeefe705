// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/pubsub.ts'; // Loaded on first use.

export const PUBSUB_COMMANDS: CommandGroup<handlers.Services> = {
  names: [
    'psubscribe',
    'publish',
    'pubsub|channels',
    'pubsub|numpat',
    'pubsub|numsub',
    'pubsub|shardchannels',
    'pubsub|shardnumsub',
    'punsubscribe',
    'spublish',
    'ssubscribe',
    'subscribe',
    'sunsubscribe',
    'unsubscribe',
  ],
  load: (services) => handlers.executors(services),
};

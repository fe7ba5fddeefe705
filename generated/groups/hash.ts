// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/hash.ts'; // Loaded on first use.

export const HASH_COMMANDS: CommandGroup<handlers.Services> = {
  names: [
    'hdel',
    'hexists',
    'hexpire',
    'hexpireat',
    'hexpiretime',
    'hget',
    'hgetall',
    'hincrby',
    'hincrbyfloat',
    'hkeys',
    'hlen',
    'hmget',
    'hmset',
    'hpersist',
    'hpexpire',
    'hpexpireat',
    'hpexpiretime',
    'hpttl',
    'hrandfield',
    'hscan',
    'hset',
    'hsetnx',
    'hstrlen',
    'httl',
    'hvals',
  ],
  load: (services) => handlers.executors(services),
};

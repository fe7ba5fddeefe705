// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/set.ts'; // Loaded on first use.

export const SET_COMMANDS: CommandGroup<handlers.Services> = {
  names: [
    'sadd',
    'scard',
    'sdiff',
    'sdiffstore',
    'sinter',
    'sintercard',
    'sinterstore',
    'sismember',
    'smembers',
    'smismember',
    'smove',
    'spop',
    'srandmember',
    'srem',
    'sscan',
    'sunion',
    'sunionstore',
  ],
  load: (services) => handlers.executors(services),
};

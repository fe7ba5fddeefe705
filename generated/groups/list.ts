// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/list.ts'; // Loaded on first use.

export const LIST_COMMANDS: CommandGroup<handlers.Services> = {
  names: [
    'blmove',
    'blmpop',
    'blpop',
    'brpop',
    'brpoplpush',
    'lindex',
    'linsert',
    'llen',
    'lmove',
    'lmpop',
    'lpop',
    'lpos',
    'lpush',
    'lpushx',
    'lrange',
    'lrem',
    'lset',
    'ltrim',
    'rpop',
    'rpoplpush',
    'rpush',
    'rpushx',
  ],
  load: (services) => handlers.executors(services),
};

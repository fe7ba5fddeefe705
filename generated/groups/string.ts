// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/string.ts'; // Loaded on first use.

export const STRING_COMMANDS: CommandGroup<handlers.Services> = {
  names: [
    'append',
    'decr',
    'decrby',
    'get',
    'getdel',
    'getex',
    'getrange',
    'getset',
    'incr',
    'incrby',
    'incrbyfloat',
    'lcs',
    'mget',
    'mset',
    'msetnx',
    'psetex',
    'set',
    'setex',
    'setnx',
    'setrange',
    'strlen',
    'substr',
  ],
  load: (services) => handlers.executors(services),
};

// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/server.ts'; // Loaded on first use.

export const SERVER_COMMANDS: CommandGroup<handlers.Services> = {
  names: [
    'command',
    'command|count',
    'command|docs',
    'command|getkeys',
    'command|getkeysandflags',
    'command|info',
    'command|list',
    'config|get',
    'config|resetstat',
    'config|rewrite',
    'config|set',
    'dbsize',
    'flushall',
    'flushdb',
    'info',
    'latency|doctor',
    'latency|graph',
    'latency|histogram',
    'latency|history',
    'latency|latest',
    'latency|reset',
    'lolwut',
    'monitor',
    'shutdown',
    'slowlog|get',
    'slowlog|len',
    'slowlog|reset',
    'swapdb',
    'time',
  ],
  load: (services) => handlers.executors(services),
};

// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/stream.ts'; // Loaded on first use.

export const STREAM_COMMANDS: CommandGroup<handlers.Services> = {
  names: [
    'xack',
    'xadd',
    'xautoclaim',
    'xclaim',
    'xdel',
    'xgroup|create',
    'xgroup|createconsumer',
    'xgroup|delconsumer',
    'xgroup|destroy',
    'xgroup|setid',
    'xinfo|consumers',
    'xinfo|groups',
    'xinfo|stream',
    'xlen',
    'xpending',
    'xrange',
    'xread',
    'xreadgroup',
    'xrevrange',
    'xsetid',
    'xtrim',
  ],
  load: (services) => handlers.executors(services),
};

// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/connection.ts'; // Loaded on first use.

export const CONNECTION_COMMANDS: CommandGroup<handlers.Services> = {
  names: [
    'client|getname',
    'client|id',
    'client|info',
    'client|kill',
    'client|list',
    'client|no-evict',
    'client|no-touch',
    'client|pause',
    'client|reply',
    'client|setinfo',
    'client|setname',
    'client|unblock',
    'client|unpause',
    'echo',
    'hello',
    'ping',
    'quit',
    'reset',
    'select',
  ],
  load: (services) => handlers.executors(services),
};

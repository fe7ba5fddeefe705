// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/persistence.ts'; // Loaded on first use.

export const PERSISTENCE_COMMANDS: CommandGroup<handlers.Services> = {
  names: ['bgrewriteaof', 'bgsave', 'lastsave', 'save'],
  load: (services) => handlers.executors(services),
};

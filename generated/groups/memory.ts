// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/memory.ts'; // Loaded on first use.

export const MEMORY_COMMANDS: CommandGroup<handlers.Services> = {
  names: ['memory|doctor', 'memory|malloc-stats', 'memory|purge', 'memory|stats', 'memory|usage'],
  load: (services) => handlers.executors(services),
};

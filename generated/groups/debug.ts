// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/debug.ts'; // Loaded on first use.

export const DEBUG_COMMANDS: CommandGroup<handlers.Services> = {
  names: ['debug'],
  load: (services) => handlers.executors(services),
};

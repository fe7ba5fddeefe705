// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/hyperloglog.ts'; // Loaded on first use.

export const HYPERLOGLOG_COMMANDS: CommandGroup<handlers.Services> = {
  names: ['pfadd', 'pfcount', 'pfdebug', 'pfmerge', 'pfselftest'],
  load: (services) => handlers.executors(services),
};

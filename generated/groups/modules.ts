// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/modules.ts'; // Loaded on first use.

export const MODULES_COMMANDS: CommandGroup<handlers.Services> = {
  names: ['module|list', 'module|load', 'module|loadex', 'module|unload'],
  load: (services) => handlers.executors(services),
};

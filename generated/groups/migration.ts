// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/migration.ts'; // Loaded on first use.

export const MIGRATION_COMMANDS: CommandGroup<handlers.Services> = {
  names: ['dump', 'migrate', 'restore', 'restore-asking'],
  load: (services) => handlers.executors(services),
};

// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/transactions.ts'; // Loaded on first use.

export const TRANSACTIONS_COMMANDS: CommandGroup<handlers.Services> = {
  names: ['discard', 'exec', 'multi', 'unwatch', 'watch'],
  load: (services) => handlers.executors(services),
};

// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/replication.ts'; // Loaded on first use.

export const REPLICATION_COMMANDS: CommandGroup<handlers.Services> = {
  names: ['failover', 'psync', 'replconf', 'replicaof', 'role', 'slaveof', 'sync', 'wait', 'waitaof'],
  load: (services) => handlers.executors(services),
};

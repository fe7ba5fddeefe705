// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/tracking.ts'; // Loaded on first use.

export const TRACKING_COMMANDS: CommandGroup<handlers.Services> = {
  names: ['client|caching', 'client|getredir', 'client|tracking', 'client|trackinginfo'],
  load: (services) => handlers.executors(services),
};

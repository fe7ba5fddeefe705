// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/bitmap.ts'; // Loaded on first use.

export const BITMAP_COMMANDS: CommandGroup<handlers.Services> = {
  names: ['bitcount', 'bitfield', 'bitfield_ro', 'bitop', 'bitpos', 'getbit', 'setbit'],
  load: (services) => handlers.executors(services),
};

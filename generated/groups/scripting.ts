// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/scripting.ts'; // Loaded on first use.

export const SCRIPTING_COMMANDS: CommandGroup<handlers.Services> = {
  names: [
    'eval',
    'eval_ro',
    'evalsha',
    'evalsha_ro',
    'fcall',
    'fcall_ro',
    'function|delete',
    'function|dump',
    'function|flush',
    'function|kill',
    'function|list',
    'function|load',
    'function|restore',
    'function|stats',
    'script|debug',
    'script|exists',
    'script|flush',
    'script|kill',
    'script|load',
  ],
  load: (services) => handlers.executors(services),
};

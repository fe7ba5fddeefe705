// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/generic.ts'; // Loaded on first use.

export const GENERIC_COMMANDS: CommandGroup<handlers.Services> = {
  names: [
    'copy',
    'del',
    'exists',
    'expire',
    'expireat',
    'expiretime',
    'keys',
    'move',
    'object|encoding',
    'object|freq',
    'object|idletime',
    'object|refcount',
    'persist',
    'pexpire',
    'pexpireat',
    'pexpiretime',
    'pttl',
    'randomkey',
    'rename',
    'renamenx',
    'scan',
    'sort',
    'sort_ro',
    'touch',
    'ttl',
    'type',
    'unlink',
  ],
  load: (services) => handlers.executors(services),
};

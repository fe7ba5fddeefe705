// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/acl.ts'; // Loaded on first use.

export const ACL_COMMANDS: CommandGroup<handlers.Services> = {
  names: [
    'acl|cat',
    'acl|deluser',
    'acl|dryrun',
    'acl|genpass',
    'acl|getuser',
    'acl|list',
    'acl|load',
    'acl|log',
    'acl|save',
    'acl|setuser',
    'acl|users',
    'acl|whoami',
    'auth',
  ],
  load: (services) => handlers.executors(services),
};

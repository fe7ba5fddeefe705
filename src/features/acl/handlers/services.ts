import type { Config } from '../../../core/config/config.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { CommandTable } from '../../../core/engine/commands/command-table.ts';
import type { Platform } from '../../../core/platform/platform.ts';
import type { AccessControl } from '../access-control.ts';

/** What AUTH and the ACL commands may use. */
export interface AclServices {
  readonly acl: AccessControl;
  readonly commands: CommandTable;
  readonly config: Config;
  readonly log: Log;
  readonly platform: Platform;
}

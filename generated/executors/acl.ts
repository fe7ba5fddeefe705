// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { auth } from '../../src/features/acl/handlers/auth.ts';
import { aclCat, aclDryrun, aclGenpass, aclLog, aclWhoami } from '../../src/features/acl/handlers/introspection.ts';
import {
  aclDeluser,
  aclGetuser,
  aclList,
  aclLoad,
  aclSave,
  aclSetuser,
  aclUsers,
} from '../../src/features/acl/handlers/users.ts';
import { parseAuthArgs } from '../connection/parsers.ts';
import {
  parseAclCatArgs,
  parseAclDeluserArgs,
  parseAclDryrunArgs,
  parseAclGenpassArgs,
  parseAclGetuserArgs,
  parseAclListArgs,
  parseAclLoadArgs,
  parseAclLogArgs,
  parseAclSaveArgs,
  parseAclSetuserArgs,
  parseAclUsersArgs,
  parseAclWhoamiArgs,
} from '../server/parsers.ts';

export type Services = ServicesOf<
  | typeof aclCat
  | typeof aclDeluser
  | typeof aclDryrun
  | typeof aclGenpass
  | typeof aclGetuser
  | typeof aclList
  | typeof aclLoad
  | typeof aclLog
  | typeof aclSave
  | typeof aclSetuser
  | typeof aclUsers
  | typeof aclWhoami
  | typeof auth
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    'acl|cat': (context, argv) => aclCat(context, parseAclCatArgs(argv), services),
    'acl|deluser': (context, argv) => aclDeluser(context, parseAclDeluserArgs(argv), services),
    'acl|dryrun': (context, argv) => aclDryrun(context, parseAclDryrunArgs(argv), services),
    'acl|genpass': (context, argv) => aclGenpass(context, parseAclGenpassArgs(argv), services),
    'acl|getuser': (context, argv) => aclGetuser(context, parseAclGetuserArgs(argv), services),
    'acl|list': (context, argv) => aclList(context, parseAclListArgs(argv), services),
    'acl|load': (context, argv) => aclLoad(context, parseAclLoadArgs(argv), services),
    'acl|log': (context, argv) => aclLog(context, parseAclLogArgs(argv), services),
    'acl|save': (context, argv) => aclSave(context, parseAclSaveArgs(argv), services),
    'acl|setuser': (context, argv) => aclSetuser(context, parseAclSetuserArgs(argv), services),
    'acl|users': (context, argv) => aclUsers(context, parseAclUsersArgs(argv), services),
    'acl|whoami': (context, argv) => aclWhoami(context, parseAclWhoamiArgs(argv), services),
    auth: (context, argv) => auth(context, parseAuthArgs(argv), services),
  };
}

import { ACL_CATEGORIES } from '../../../core/engine/commands/command-info.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { ECHO_LIMIT, echoed, wrongArity } from '../../../core/resp/errors.ts';
import { Double, OK, ReplyError } from '../../../core/resp/reply.ts';
import { deniedObject, explain, findDenial } from '../permission.ts';
import { commandsIn } from '../rules/command-rules.ts';
import { lowerCase } from '../rules/words.ts';
import type { AclServices } from './services.ts';

const DEFAULT_PASSWORD_BITS = 256;
const DEFAULT_LOG_COUNT = 10;

export const aclWhoami: Handler<'acl|whoami'> = ({ client }) => client.user.name;

export const aclCat: Handler<'acl|cat', AclServices> = (_, { category }, { commands }) => {
  if (category === undefined) return ACL_CATEGORIES;
  const members = commandsIn(commands, lowerCase(category.toString()));
  if (members === undefined) throw new ReplyError(`ERR Unknown category '${echoed(category, ECHO_LIMIT)}'`);
  return members.map(({ name }) => name);
};

/** Uses secure random bytes. The server's own generator can be seeded, so it is not safe for passwords. */
export const aclGenpass: Handler<'acl|genpass', AclServices> = (_, { bits = DEFAULT_PASSWORD_BITS }, { platform }) =>
  platform
    .randomBytes(Math.ceil(bits / 8))
    .toString('hex')
    .slice(0, Math.ceil(bits / 4));

export const aclDryrun: Handler<'acl|dryrun', AclServices> = (
  _,
  { username, command: name, args },
  { acl, commands },
) => {
  const user = acl.users.named(username.toString());
  if (user === undefined) throw new ReplyError(`ERR User '${echoed(username)}' not found`);
  const request = [name, ...args];
  const command = commands.find(request);
  if (command === undefined) throw new ReplyError(`ERR Command '${echoed(name)}' not found`);
  if (!command.takes(request.length)) throw wrongArity(command.name);
  const denial = findDenial(user, command, request);
  return denial === undefined ? OK : explain(user, denial, deniedObject(denial, command, request));
};

export const aclLog: Handler<'acl|log', AclServices> = ({ now }, { operation }, { acl: { denials } }) => {
  if (operation?.kind === 'reset') {
    denials.clear();
    return OK;
  }
  return denials.latest(operation?.value ?? DEFAULT_LOG_COUNT).map((entry) => ({
    count: entry.count,
    reason: entry.reason,
    context: entry.context,
    object: entry.object,
    username: entry.username,
    'age-seconds': new Double((now - entry.updatedAt) / 1000),
    'client-info': entry.clientInfo,
    'entry-id': entry.id,
    'timestamp-created': entry.createdAt,
    'timestamp-last-updated': entry.updatedAt,
  }));
};

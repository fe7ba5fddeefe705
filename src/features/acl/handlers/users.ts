import { binaryToText } from '../../../core/bytes/bytes.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { OK, ReplyError, SetReply } from '../../../core/resp/reply.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import { AclFileError, writeAclFile } from '../acl-file.ts';
import { AclRuleError, UNMATCHED_PARENTHESIS } from '../rules/rule-error.ts';
import { UserDefinition } from '../rules/user-definition.ts';
import { isOneWord } from '../rules/words.ts';
import { DEFAULT_NAME, MAX_USERS } from '../users.ts';
import type { AclServices } from './services.ts';

const USER_HEAP_BYTES = 4096;
const RULE_HEAP_BYTES = 512;

const BAD_NAME = new ReplyError("ERR Usernames can't contain spaces or null characters");
const TOO_MANY_USERS = new ReplyError(`ERR There may be at most ${MAX_USERS} users`);
const DEFAULT_STAYS = new ReplyError("ERR The 'default' user cannot be removed");
const NO_FILE = new ReplyError(
  'ERR This Redis instance is not configured to use an ACL file. You may want to specify users via the ACL SETUSER ' +
    'command and then issue a CONFIG REWRITE (assuming you have a Redis configuration file set) in order to store ' +
    'users in the Redis configuration.',
);
const NOT_SAVED = new ReplyError(
  'ERR There was an error trying to save the ACLs. Please check the server logs for more information',
);

export const aclSetuser: Handler<'acl|setuser', AclServices> = (
  { db },
  { username, rules },
  { acl: { users, ruleContext } },
) => {
  if (!isOneWord(username)) throw BAD_NAME;
  const before = users.named(username)?.definition;
  if (before === undefined && users.size >= MAX_USERS) throw TOO_MANY_USERS;
  db.store.heap.requireToKeep(rules.reduce((sum, { length }) => sum + length + RULE_HEAP_BYTES, USER_HEAP_BYTES));
  try {
    users.set(username, (before ?? UserDefinition.blank(ruleContext)).with(rules, ruleContext));
  } catch (error) {
    throw error instanceof AclRuleError ? toRefusal(error) : error;
  }
  return OK;
};

export const aclDeluser: Handler<'acl|deluser', AclServices> = (_, { usernames }, { acl }) => {
  if (usernames.includes(DEFAULT_NAME)) throw DEFAULT_STAYS;
  return acl.users.delete(usernames);
};

export const aclGetuser: Handler<'acl|getuser', AclServices> = (_, { username }, { acl }) => {
  const definition = acl.users.named(username)?.definition;
  if (definition === undefined) return null;
  const [root, ...selectors] = definition.selectors.map(({ fields }) => fields);
  return { flags: new SetReply(definition.flags), passwords: [...definition.passwordHashes], ...root, selectors };
};

export const aclList: Handler<'acl|list', AclServices> = (_context, _args, { acl }) =>
  acl.users.all().map((user) => user.describe());

export const aclUsers: Handler<'acl|users', AclServices> = (_context, _args, { acl }) =>
  acl.users.all().map(({ name }) => name);

export const aclLoad: Handler<'acl|load', AclServices> = ({ settings }, _, { acl }) => {
  if (settings.aclfile === '') throw NO_FILE;
  try {
    acl.loadFile();
  } catch (error) {
    throw error instanceof AclFileError ? new ReplyError(`ERR ${error.message}`) : error;
  }
  return OK;
};

export const aclSave: Handler<'acl|save', AclServices> = ({ settings }, _, { acl, platform, log }) => {
  if (settings.aclfile === '') throw NO_FILE;
  try {
    writeAclFile(platform, settings.aclfile, acl.users.all(), acl.ruleContext);
  } catch (error) {
    const cause = error instanceof AclFileError ? binaryToText(error.message) : systemErrorText(error);
    log('warning', `ACL SAVE did not write '${settings.aclfile}': ${cause}`);
    throw NOT_SAVED;
  }
  return OK;
};

function toRefusal({ message, rule }: AclRuleError): ReplyError {
  if (message === UNMATCHED_PARENTHESIS) return new ReplyError(`ERR ${message} starting at '${rule}'.`);
  return new ReplyError(`ERR Error in ACL SETUSER modifier '${rule}': ${message}`);
}

import type { Handler } from '../../../core/engine/commands/handler.ts';
import { OK, ReplyError } from '../../../core/resp/reply.ts';
import { DEFAULT_NAME } from '../users.ts';
import type { AclServices } from './services.ts';

const NO_PASSWORD_SET = new ReplyError(
  'ERR AUTH <password> called without any password configured for the default user. Are you sure your configuration ' +
    'is correct?',
);

export const auth: Handler<'auth', AclServices> = ({ client }, { username, password }, { acl }) => {
  if (username === undefined && acl.users.defaultUser.definition.takesAnyPassword) throw NO_PASSWORD_SET;
  acl.logIn(client, username ?? DEFAULT_NAME, password, 'AUTH');
  return OK;
};

import { DEFAULT_NAME } from '../../acl/users.ts';
import { REDIS_VERSION } from '../../engine/version.ts';
import { OK, ReplyError, Status } from '../../resp/reply.ts';
import type { Handler } from '../handler.ts';
import { checkClientName } from './identity.ts';

const PONG = new Status('PONG');
const RESET = new Status('RESET');
const NO_PASSWORD_SET = new ReplyError(
  'ERR AUTH <password> called without any password configured for the default user. Are you sure your configuration ' +
    'is correct?',
);
const HELLO_BEFORE_LOGIN = new ReplyError(
  'NOAUTH HELLO must be called with the client already authenticated, otherwise the HELLO <proto> AUTH <user> <pass> ' +
    'option can be used to authenticate the client and select the RESP protocol version at the same time',
);

const SELECT_IN_CLUSTER = new ReplyError('ERR SELECT is not allowed in cluster mode');

export const ping: Handler<'ping'> = ({ client }, { message }) =>
  client.speaksOnlyPubSub ? ['pong', message ?? ''] : (message ?? PONG);

export const echo: Handler<'echo'> = (_, { message }) => message;

export const select: Handler<'select'> = ({ client, settings }, { index }, { databases }) => {
  if (index !== 0 && settings['cluster-enabled']) throw SELECT_IN_CLUSTER;
  client.db = databases.at(index);
  return OK;
};

export const quit: Handler<'quit'> = ({ client }) => {
  client.link.close();
  return OK;
};

export const reset: Handler<'reset'> = ({ client }, _, { clients }) => {
  clients.reset(client);
  return RESET;
};

export const auth: Handler<'auth'> = ({ client }, { username, password }, { acl }) => {
  if (username === undefined && acl.users.defaultUser.profile.takesAnyPassword) throw NO_PASSWORD_SET;
  acl.logIn(client, username ?? DEFAULT_NAME, password, 'AUTH');
  return OK;
};

export const hello: Handler<'hello'> = ({ client }, { handshake }, { acl, modules, replication }) => {
  const name = handshake?.clientname ?? client.name;
  checkClientName(name);
  if (handshake?.auth !== undefined) acl.logIn(client, handshake.auth.username, handshake.auth.password, 'HELLO');
  if (!client.isAuthenticated) throw HELLO_BEFORE_LOGIN;
  client.name = name;
  if (handshake !== undefined) client.protocol = handshake.protover === 3 ? 3 : 2;
  const { protocol: proto, id } = client;
  const mode = client.settings['cluster-enabled'] ? 'cluster' : 'standalone';
  const role = replication.isReplica ? 'replica' : 'master';
  return { server: 'redis', version: REDIS_VERSION, proto, id, mode, role, modules: modules.list() };
};

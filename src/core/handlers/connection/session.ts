import type { Handler } from '../../engine/commands/handler.ts';
import { OK, ReplyError, Status } from '../../resp/reply.ts';
import { REDIS_VERSION } from '../../server/version.ts';
import { checkClientName } from './identity.ts';
import type { ConnectionServices } from './services.ts';

const PONG = new Status('PONG');
const RESET = new Status('RESET');
const HELLO_BEFORE_LOGIN = new ReplyError(
  'NOAUTH HELLO must be called with the client already authenticated, otherwise the HELLO <proto> AUTH <user> <pass> ' +
    'option can be used to authenticate the client and select the RESP protocol version at the same time',
);

const SELECT_IN_CLUSTER = new ReplyError('ERR SELECT is not allowed in cluster mode');

export const ping: Handler<'ping'> = ({ client }, { message }) =>
  client.speaksOnlyPubSub ? ['pong', message ?? ''] : (message ?? PONG);

export const echo: Handler<'echo'> = (_, { message }) => message;

export const select: Handler<'select', ConnectionServices> = ({ client, settings }, { index }, { databases }) => {
  if (index !== 0 && settings['cluster-enabled']) throw SELECT_IN_CLUSTER;
  client.db = databases.at(index);
  return OK;
};

export const quit: Handler<'quit'> = ({ client }) => {
  client.link.close();
  return OK;
};

export const reset: Handler<'reset', ConnectionServices> = ({ client }, _, { clients }) => {
  clients.reset(client);
  return RESET;
};

export const hello: Handler<'hello', ConnectionServices> = (
  { client },
  { handshake },
  { clients, report, role: { isReplica } },
) => {
  const name = handshake?.clientname ?? client.name;
  checkClientName(name);
  if (handshake?.auth !== undefined)
    clients.access.logIn(client, handshake.auth.username, handshake.auth.password, 'HELLO');
  if (!client.isAuthenticated) throw HELLO_BEFORE_LOGIN;
  client.name = name;
  if (handshake !== undefined) client.protocol = handshake.protover === 3 ? 3 : 2;
  const { protocol: proto, id } = client;
  const mode = client.settings['cluster-enabled'] ? 'cluster' : 'standalone';
  const role = isReplica ? 'replica' : 'master';
  return {
    server: 'redis',
    version: REDIS_VERSION,
    proto,
    id,
    mode,
    role,
    modules: [...report.modules.values()].map(({ facts }) => facts),
  };
};

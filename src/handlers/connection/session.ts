import { REDIS_VERSION } from '../../engine/version.ts';
import { OK, ReplyError, Status } from '../../resp/reply.ts';
import type { Handler } from '../handler.ts';
import { checkClientName } from './identity.ts';

const PONG = new Status('PONG');
const RESET = new Status('RESET');
const WRONG_PASSWORD = new ReplyError('WRONGPASS invalid username-password pair or user is disabled.');

export const ping: Handler<'ping'> = ({ client }, { message }) =>
  client.speaksOnlyPubSub ? ['pong', message ?? ''] : (message ?? PONG);

export const echo: Handler<'echo'> = (_, { message }) => message;

export const select: Handler<'select'> = ({ client }, { index }, { databases }) => {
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

export const hello: Handler<'hello'> = ({ client }, { handshake }) => {
  if (handshake !== undefined) {
    const { protover, auth, clientname = client.name } = handshake;
    checkClientName(clientname);
    // The default user is the only one, and has no password.
    if (auth !== undefined && auth.username.toString() !== 'default') throw WRONG_PASSWORD;
    client.name = clientname;
    client.protocol = protover === 3 ? 3 : 2;
  }
  const { protocol: proto, id } = client;
  return { server: 'redis', version: REDIS_VERSION, proto, id, mode: 'standalone', role: 'master', modules: [] };
};

import type { Client } from '../../engine/clients/client.ts';
import { describeClient } from '../../engine/clients/client-description.ts';
import type { Handler } from '../../engine/commands/handler.ts';
import { OK, ReplyError, Verbatim } from '../../resp/reply.ts';
import type { ConnectionServices } from './services.ts';

const NO_SUCH_CLIENT = new ReplyError('ERR No such client');

export const clientInfo: Handler<'client|info', ConnectionServices> = ({ client }, _, services) =>
  listOf([client], services);

export const clientList: Handler<'client|list', ConnectionServices> = (_, { filter }, services) => {
  const { clients } = services;
  const chosen =
    filter?.kind === 'clientIds'
      ? filter.value.flatMap((id) => clients.withId(id) ?? [])
      : [...clients.all()].filter((client) => filter === undefined || isOfType(client, filter.value));
  return listOf(chosen, services);
};

export const clientKill: Handler<'client|kill', ConnectionServices> = ({ client }, { filter }, services) => {
  const all = [...services.clients.all()];
  if (filter.kind === 'address') {
    const victims = all.filter(({ link }) => link.address === filter.value);
    if (kill(victims, client) === 0) throw NO_SUCH_CLIENT;
    return OK;
  }
  const { clientId, clientType, username, addr, laddr, skipme, maxage = 0 } = filter;
  if (username !== undefined && !services.clients.access.hasUser(username))
    throw new ReplyError(`ERR No such user '${username}'`);
  const victims = all.filter(
    (other) =>
      (other !== client || skipme === 'no') &&
      matches(other.id, clientId) &&
      (clientType === undefined || isOfType(other, clientType)) &&
      matches(other.user.name, username) &&
      matches(other.link.address, addr) &&
      matches(other.link.localAddress, laddr) &&
      other.ageInSeconds >= maxage,
  );
  return kill(victims, client);
};

function listOf(clients: readonly Client[], services: ConnectionServices): Verbatim {
  return new Verbatim(clients.map((client) => `${describeClient(client, services)}\n`).join(''));
}

function isOfType(client: Client, type: Client['type'] | 'slave'): boolean {
  return client.type === (type === 'slave' ? 'replica' : type);
}

function matches<Value>(actual: Value, wanted: Value | undefined): boolean {
  return wanted === undefined || actual === wanted;
}

/** A client that kills itself still gets the reply. */
function kill(victims: readonly Client[], killer: Client): number {
  for (const victim of victims) {
    if (victim === killer) victim.link.close();
    else victim.link.abort();
  }
  return victims.length;
}

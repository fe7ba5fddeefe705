import type { Client } from './client.ts';

/** Who a client is, in the form and with the field names of a line of CLIENT LIST. */
export function describeClient(client: Client): string {
  const fields = {
    id: client.id,
    addr: client.link.address,
    laddr: client.link.localAddress,
    name: client.name,
    age: Math.floor((client.now - client.createdAt) / 1000),
    db: client.db.id,
    cmd: client.lastCommand?.name ?? 'NULL',
    user: client.user.name,
    resp: client.protocol,
    'lib-name': client.libraryName,
    'lib-ver': client.libraryVersion,
  };
  return Object.entries(fields)
    .map(([name, value]) => `${name}=${value}`)
    .join(' ');
}

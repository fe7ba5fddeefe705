import { objectOf, pairsOf } from './replies.ts';

const READERS = {
  string: (client, key) => client.call(['GET', key]),
  list: (client, key) => client.call(['LRANGE', key, 0, -1]),
  set: async (client, key) => (await client.call(['SMEMBERS', key])).sort(),
  zset: (client, key) => client.call(['ZRANGE', key, 0, -1, 'WITHSCORES']),
  async hash(client, key) {
    const pairs = pairsOf(await client.call(['HGETALL', key])).sort();
    const expiries = await client.call(['HPEXPIRETIME', key, 'FIELDS', pairs.length, ...pairs.map(([field]) => field)]);
    // Before 7.4, Redis does not know the command, and no field expires.
    return pairs.map((pair, index) => [...pair, expiries[index] ?? -1]);
  },
  async stream(client, key) {
    const stream = objectOf(await client.call(['XINFO', 'STREAM', key, 'FULL', 'COUNT', 0]));
    // Chunk counts and consumers' clocks are not part of the data, and Redis does not propagate `entries-read`.
    const groups = stream.groups.map(objectOf).map((group) => ({
      name: group.name,
      lastDelivered: group['last-delivered-id'],
      pending: group.pending.map(([id, consumer, , deliveries]) => [id, consumer, deliveries]),
      consumers: group.consumers.map((consumer) => objectOf(consumer).name),
    }));
    return { entries: stream.entries, last: stream['last-generated-id'], added: stream['entries-added'], groups };
  },
};

/** All of a server's data as plain values, read through a RESP2 client. It leaves some other database selected. */
export async function dump(client) {
  const data = {};
  for (const name of Object.keys(await client.info('keyspace'))) {
    await client.call(['SELECT', name.slice('db'.length)]);
    const keys = (await client.call('KEYS *')).sort();
    const entries = keys.map(async (key) => {
      const [type, expiresAt] = await client.pipeline([
        ['TYPE', key],
        ['PEXPIRETIME', key],
      ]);
      data[`${name} ${key}`] = { type: type.status, expiresAt, value: await READERS[type.status](client, key) };
    });
    await Promise.all(entries);
  }
  return data;
}

import { Cluster } from 'ioredis';
import { createCluster } from 'redis';
import { expect, onTestFinished } from 'vitest';
import { waitFor } from './test-client.ts';

/** The cluster clients of ioredis and node-redis. They close when the current test ends. */
export async function clusterClients(nodes) {
  const ioredis = new Cluster(
    nodes.map(({ port }) => ({ host: '127.0.0.1', port })),
    { lazyConnect: true },
  );
  const nodeRedis = createCluster({ rootNodes: nodes.map(({ port }) => ({ url: `redis://127.0.0.1:${port}` })) });
  // Both report a node that has gone as an event, beside failing the requests that it hits.
  for (const client of [ioredis, nodeRedis]) client.on('error', () => undefined);
  await Promise.all([ioredis.connect(), nodeRedis.connect()]);
  onTestFinished(() => {
    ioredis.disconnect();
    nodeRedis.destroy();
  });
  return { ioredis, nodeRedis };
}

/** Has both clients count up keys with these hash tags until `finish`, which checks that every write is there once. */
export async function startWriters(nodes, tags) {
  const clients = await clusterClients(nodes);
  const counts = new Map();
  const errors = [];
  let [isWriting, total] = [true, 0];
  const loops = Object.entries(clients).map(async ([name, client]) => {
    for (let turn = 0; isWriting; turn++) {
      // Half of the writes make a key, and half change an old one.
      const key = `{${tags[turn % tags.length]}}${name}:${turn % 2 === 0 ? turn : turn % 101}`;
      await client.incr(key).then(
        () => counts.set(key, (counts.get(key) ?? 0) + 1),
        (error) => errors.push(`${name}: ${error.message}`),
      );
      total++;
    }
  });
  onTestFinished(() => {
    isWriting = false;
  });
  return {
    /** Settles after so many more writes. */
    wrote(count) {
      const goal = total + count;
      return waitFor(() => expect(total).toBeGreaterThanOrEqual(goal));
    },
    /** Returns how many keys were written. */
    async finish() {
      isWriting = false;
      await Promise.all(loops);
      expect(errors).toEqual([]);
      const values = await Promise.all([...counts.keys()].map((key) => clients.ioredis.get(key)));
      expect(values.map(Number)).toEqual([...counts.values()]);
      return counts.size;
    },
  };
}

import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createCluster, createServer } from '../../src/index.ts';
import { clusterClients, startWriters } from '../support/cluster-writers.ts';
import { run } from '../support/run-module.ts';

async function start(options) {
  const cluster = await createCluster(options);
  onTestFinished(() => cluster.close());
  return cluster;
}

test('it is ready at once, for the clients of ioredis and node-redis, and uses no files', async () => {
  const files = readdirSync('.');
  const cluster = await start({ primaries: 3, replicas: 1 });
  const { nodes } = cluster;
  expect(nodes.map((node) => nodes.indexOf(node.primary))).toEqual([-1, -1, -1, 0, 1, 2]);
  for (const node of nodes) {
    const slots = await node.client().clusterSlots();
    expect(slots.map(([first, last, ...servers]) => [first, last, ...servers.map(([, , id]) => id)])).toEqual([
      [0, 5460, nodes[0].id, nodes[3].id],
      [5461, 10922, nodes[1].id, nodes[4].id],
      [10923, 16383, nodes[2].id, nodes[5].id],
    ]);
  }
  const { ioredis, nodeRedis } = await clusterClients(nodes);
  await ioredis.set('é', 'v');
  expect(await nodeRedis.get('é')).toBe('v');
  expect(await cluster.ownerOf(cluster.slotOf('é')).client().get('é')).toBe('v');
  expect(readdirSync('.')).toEqual(files);
});

test('one node is a cluster too, and knows its address', async () => {
  const { nodes } = await start({ primaries: 1 });
  await (await clusterClients(nodes)).nodeRedis.set('k', 'v');
  expect((await nodes[0].client().clusterSlots())[0][2][0]).toBe('127.0.0.1');
});

test('slots move and roles swap under traffic, and no write is lost', async () => {
  const cluster = await start({ replicas: 1 });
  const slot = cluster.slotOf('b');
  const [home, away] = cluster.nodes;
  await home.client().set('{b}brief', 'v', { ex: 1000 });
  const writers = await startWriters(cluster.nodes, ['b', 'a', 'b']);
  await writers.wrote(600);
  for (const target of [away, home]) {
    await cluster.moveSlot(slot, target);
    expect(cluster.ownerOf(slot)).toBe(target);
    await writers.wrote(50);
  }
  for (const next of [cluster.nodes[3], home, cluster.nodes[3]]) {
    expect(await cluster.failOver(cluster.ownerOf(slot))).toBe(next);
    await writers.wrote(50);
  }
  await writers.finish();
  expect(await cluster.ownerOf(slot).client().ttl('{b}brief')).toBeGreaterThan(900);
  expect(await away.client().clusterCountkeysinslot(slot)).toBe(0);
});

test('a primary that is stopped gets replaced, and comes back as a replica', async () => {
  const cluster = await start({ replicas: 1, config: { 'cluster-node-timeout': 300, requirepass: 'secret' } });
  const [primary, , , replica] = cluster.nodes;
  const client = primary.client();
  await client.set('{b}', 'v');
  await client.wait(1, 0);
  await primary.stop();
  await cluster.ready();
  expect(cluster.ownerOf(3300)).toBe(replica);
  expect(await replica.client().get('{b}')).toBe('v');
  await primary.start();
  await cluster.ready();
  expect(primary.primary).toBe(replica);
});

test.each([1, 3])('with %i primaries, failOver replaces a stopped one without waiting', async (primaries) => {
  const cluster = await start({ primaries, replicas: 1, config: { 'cluster-node-timeout': 600_000 } });
  await cluster.nodes[0].stop();
  const promoted = await cluster.failOver(cluster.nodes[primaries]);
  expect(await promoted.client().set('{b}', 'v')).toBe('OK');
});

test('fake timers do not stop it', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const cluster = await start({ primaries: 1, replicas: 1 });
  expect(await cluster.failOver(cluster.nodes[0])).toBe(cluster.nodes[1]);
});

test('what cannot be done is refused by name', async () => {
  await expect(createCluster({ primaries: 0 })).rejects.toThrow("'primaries' must be a positive integer, not 0");
  await expect(createCluster({ replicas: 1.5 })).rejects.toThrow("'replicas' must be");
  await expect(createCluster({ masters: 3 })).rejects.toThrow("createCluster has no option 'masters'");
  await expect(createCluster({ primaries: 11, replicas: 2 })).rejects.toThrow('at most 32 nodes, not 33');
  await expect(createCluster({ config: { dir: '.' } })).rejects.toThrow("'dir' names a port or a file");
  const cluster = await start({ primaries: 2 });
  const [first, second] = cluster.nodes;
  await expect(cluster.failOver(first)).rejects.toThrow('no such replica that runs');
  await expect(cluster.moveSlot(16384, first)).rejects.toThrow("'slot' must be an integer from 0 to 16383");
  await expect(cluster.moveSlot(1, second.id)).rejects.toThrow("'to' must be one of the cluster's nodes");
  await second.stop();
  await expect(cluster.moveSlot(1, second)).rejects.toThrow('is not running');
  await cluster.close();
  await expect(cluster.ready()).rejects.toThrow('The cluster is closed');
});

test('an embedded server can be a node, and stays that node through restart and reset', async () => {
  const server = await createServer({ config: { 'cluster-enabled': true } });
  onTestFinished(() => server.close());
  await server.client().call('CLUSTER', 'ADDSLOTSRANGE', '0', '16383');
  const line = await server.client().clusterNodes();
  await server.client().set('k', 'v');
  await server.restart();
  expect(await server.client().get('k')).toBe('v');
  await server.reset();
  expect([await server.client().get('k'), await server.client().clusterNodes()]).toEqual([null, line]);
});

test('after close nothing is left running, and only a cluster loads its code', async () => {
  const { stdout } = await run(process.execPath, [
    '--eval',
    `
    const { createCluster, createServer } = require('kvforge');
    const isLoaded = () => Object.keys(require.cache).some((path) => path.endsWith('cluster-on-demand.cjs'));
    createServer().then(async (server) => {
      await server.close();
      const before = isLoaded();
      const cluster = await createCluster({ replicas: 1 });
      await cluster.nodes[1].stop();
      await cluster.close();
      console.log(before, isLoaded());
    });
  `,
  ]);
  expect(stdout).toBe('false true\n');
});

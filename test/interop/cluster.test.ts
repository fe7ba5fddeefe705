// Our nodes and Redis's in one cluster, managed by redis-cli.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { slotOfKey } from '../../src/core/store/table/key-slot.ts';
import { formCluster, startNodeProcess, untilAgreed, untilSynced } from '../support/cluster.ts';
import { startWriters } from '../support/cluster-writers.ts';
import { OK, push } from '../support/replies.ts';
import { run } from '../support/run-module.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { KVFORGE_SERVER, REDIS_SERVER } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const TIMING = { 'cluster-node-timeout': 2000, 'repl-ping-replica-period': 1 };
const startOurs = (more) => startNodeProcess(KVFORGE_SERVER, { ...TIMING, 'rdb-version': 10, ...more });
const startRedis = (more) => startNodeProcess(REDIS_SERVER, { ...TIMING, ...more });

async function redisCli(...args) {
  const { stdout } = await run('redis-cli', ['--cluster', ...args.map(String), '--cluster-yes']);
  return stdout;
}

function tagIn(slot) {
  for (let number = 0; ; number++) if (slotOfKey(Bytes.from(`t${number}`)) === slot) return `t${number}`;
}

describe('a mixed cluster', () => {
  let [ours, theirs, third, theirReplica, ourReplica] = [];
  let running = [];
  const started = [];
  const keep = (nodes) => {
    started.push(...nodes);
    return nodes;
  };

  async function check() {
    await untilAgreed(running);
    for (const { address } of running.slice(0, 2)) {
      expect(await redisCli('check', address)).toMatch(/All nodes agree about slots[\s\S]*All 16384 slots covered/);
    }
  }

  async function addNode(node, ...options) {
    await redisCli('add-node', node.address, running.at(-1).address, ...options);
    running.push(node);
    await untilAgreed(running);
  }

  async function reshard(from, to, count) {
    await redisCli('reshard', from.address, '--cluster-from', from.id, '--cluster-to', to.id, '--cluster-slots', count);
    await check();
  }

  beforeAll(async () => {
    [ours, theirs, third, theirReplica, ourReplica] = keep(
      await Promise.all([startOurs(), startRedis(), startOurs(), startRedis(), startOurs()]),
    );
  });
  afterAll(() => Promise.all(started.map((node) => node.close())));

  test('create, and add-node for a replica of each kind', async () => {
    running = [ours, theirs, third];
    await redisCli('create', ...running.map(({ address }) => address));
    await untilAgreed(running);
    await addNode(theirReplica, '--cluster-slave', '--cluster-master-id', ours.id);
    await addNode(ourReplica, '--cluster-slave', '--cluster-master-id', theirs.id);
    await Promise.all([theirReplica, ourReplica].map(untilSynced));
    await check();
  });

  test('messages cross both ways', async () => {
    for (const [from, to] of [
      [ours, theirReplica],
      [theirs, ourReplica],
    ]) {
      const channel = from === ours ? '{b}' : tagIn(6000);
      const subscriber = await TestClient.connect(to.port);
      await subscriber.transcript([['SUBSCRIBE news'], [['SSUBSCRIBE', channel]]]);
      await from.admin.transcript([['PUBLISH news one'], [['SPUBLISH', channel, 'two']]]);
      await subscriber.expectNext(push('message', 'news', 'one'));
      await subscriber.expectNext(push('smessage', channel, 'two'));
      await subscriber.close();
    }
  });

  test('add-node, reshard both ways and del-node lose no write of ioredis or node-redis', async () => {
    // A reshard takes a node's lowest slots.
    const writers = await startWriters(running, [0, 1, 2, 5461, 5462].map(tagIn));
    const [extra] = keep([await startOurs({ 'cluster-allow-replica-migration': false })]);
    await writers.wrote(1000);
    await addNode(extra);
    // node-redis cannot follow ASK to a node that has no slot at all, so it gets an idle one first.
    await reshard(third, extra, 1);
    for (const [from, to, count] of [
      [ours, theirs, 3],
      [theirs, extra, 5],
      [extra, theirs, 5],
      [theirs, ours, 3],
    ]) {
      await reshard(from, to, count);
      expect(await from.admin.call('CLUSTER COUNTKEYSINSLOT 0')).toBe(0);
      expect(await to.admin.call('CLUSTER COUNTKEYSINSLOT 0')).toBeGreaterThan(50);
    }
    await reshard(extra, third, 1);
    await redisCli('del-node', theirs.address, extra.id);
    running.pop();
    const keyCount = await writers.finish();
    const sizes = await Promise.all([ours, theirs, third].map(({ admin }) => admin.call('DBSIZE')));
    expect(sizes[0] + sizes[1] + sizes[2]).toBe(keyCount);
    await check();
    expect(Object.keys(await extra.view())).toEqual([extra.id]);
  });

  test('a manual failover goes from each kind to the other', async () => {
    for (const [replica, primary] of [
      [theirReplica, ours],
      [ourReplica, theirs],
    ]) {
      await replica.admin.transcript([['CLUSTER FAILOVER', OK]]);
      await waitFor(async () => expect((await primary.view())[primary.id].primary).toBe(replica.id));
      await untilSynced(primary);
      await untilAgreed(running);
    }
    [ours, theirReplica, theirs, ourReplica] = [ourReplica, theirs, theirReplica, ours];
  });

  test('killing a primary of either kind promotes the replica of the other, with its keys', async () => {
    for (const [primary, replica] of [
      [ours, theirReplica],
      [theirs, ourReplica],
    ]) {
      const size = await primary.admin.call('DBSIZE');
      expect(size).toBeGreaterThan(100);
      await replica.admin.until('DBSIZE', size);
      const { slots } = (await primary.view())[primary.id];
      await primary.close();
      running = running.filter((node) => node !== primary);
      await waitFor(async () => expect((await third.view())[replica.id]).toMatchObject({ role: 'master', slots }));
      await untilAgreed(running);
      expect(await replica.admin.call('DBSIZE')).toBe(size);
    }
  });
});

test("each kind takes the other's place, from its nodes.conf", async () => {
  const dir = scratchDirectory();
  const nodes = [await startRedis({ dir }), await startOurs()];
  onTestFinished(() => Promise.all(nodes.map((node) => node.close())));
  await formCluster(nodes);
  const { id, port, busPort } = nodes[0];
  for (const start of [startOurs, startRedis]) {
    await nodes[0].close();
    nodes[0] = await start({ dir, port, 'cluster-port': busPort });
    await untilAgreed(nodes);
    expect((await nodes[0].view())[id]).toMatchObject({ flags: ['myself', 'master'], epoch: 1, slots: '0-8191' });
    expect(readFileSync(join(dir, 'nodes.conf'), 'latin1')).toContain(nodes[1].id);
  }
});

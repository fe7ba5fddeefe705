import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fuzzedRound } from '../support/fuzzed-writes.ts';
import { caughtUp, expectEqualDumps, expectSameData, follow, startNode, startProxy } from '../support/replication.ts';
import { error, OK } from '../support/replies.ts';
import { FIELD_EXPIRIES, SAMPLE_DATA } from '../support/sample-data.ts';
import { KVFORGE_SERVER, REDIS_SERVER, redisIsAtLeast } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

const ROUNDS = Number(process.env.ROUNDS ?? 40);
const DATA = [
  ...SAMPLE_DATA,
  ...(redisIsAtLeast('7.4.0') ? FIELD_EXPIRIES : []),
  [
    'FUNCTION',
    'LOAD',
    "#!lua name=lib\nredis.register_function{function_name='seven', flags={'no-writes'}, callback=function() return 7 end}",
  ],
];

describe.each([
  ['Redis follows us', KVFORGE_SERVER, REDIS_SERVER],
  ['we follow Redis', REDIS_SERVER, KVFORGE_SERVER],
])('%s', (_, leader, follower) => {
  test.each([
    [false, 'disabled'],
    [false, 'swapdb'],
    [true, 'disabled'],
    [true, 'swapdb'],
  ])('a full sync (diskless %s, load %s)', async (isDiskless, load) => {
    const primary = await startNode({ 'repl-diskless-sync': isDiskless, requirepass: '' }, leader);
    const replica = await startNode({ 'repl-diskless-load': load, masterauth: 'secret' }, follower);
    await primary.client.pipeline([...DATA, 'CONFIG SET requirepass secret']);
    await follow(replica, primary);
    await primary.transcript([['CONFIG SET requirepass ""'], ['SET later v'], ['WAIT 1 0', 1]]);
    await expectEqualDumps(primary, replica);
    await replica.transcript([
      ['FCALL seven 0', 7],
      ['SET k v', error(/^READONLY/)],
    ]);
  });

  test('after fuzzed writes and cut links the data is equal, and no cut has needed a full sync', async () => {
    const primary = await startNode({ 'repl-backlog-size': '64mb' }, leader);
    const [replica, next] = [await startNode({}, follower), await startNode({}, leader)];
    const { redis_version: version } = await (leader === REDIS_SERVER ? primary : replica).client.info();
    const proxy = await startProxy(primary);
    await follow(replica, proxy);
    await follow(next, replica);
    const writer = await TestClient.connect(primary.port);
    let cuts = 0;
    for (let round = 1; round <= ROUNDS; round++) {
      const isCut = round % 5 === 0;
      // The stream then stops at some byte within this round.
      if (isCut) await caughtUp(primary, replica).then(() => proxy.allow((round * 7919) % 3000));
      await writer.pipeline(fuzzedRound(version, 8, round));
      if (!isCut) continue;
      proxy.cut();
      proxy.allow();
      await primary.shows({ sync_partial_ok: String(++cuts) });
    }
    expect(await expectEqualDumps(primary, replica, next)).toBeGreaterThan(ROUNDS);
    await primary.shows({ sync_full: '1', sync_partial_ok: String(cuts) });
    for (const node of [replica, next]) expect(node.output().match(/== CRITICAL ==.*/g)).toBeNull();
  });

  test('a cut that outlasts the backlog ends in a full sync', async () => {
    const [primary, replica] = [await startNode({ 'repl-backlog-size': 1 }, leader), await startNode({}, follower)];
    await follow(replica, primary);
    const flood = Array.from({ length: 20 }, (_, index) => ['SET', index, 'v'.repeat(20_000)]);
    await primary.client.pipeline(['MULTI', 'CLIENT KILL TYPE replica', ...flood, 'EXEC']);
    await expectSameData(primary, replica);
    await primary.shows({ sync_full: '2', sync_partial_err: '2' });
  });

  test('FAILOVER there and back loses no write of a client that follows the role', async () => {
    const [first, second] = [await startNode({}, leader), await startNode({}, follower)];
    await follow(second, first);
    let [target, count, isWriting] = [0, 0, true];
    const clients = [await TestClient.connect(first.port), await TestClient.connect(second.port)];
    const writing = (async () => {
      while (isWriting) {
        const reply = await clients[target].call('INCR n');
        if (reply.error?.startsWith('READONLY')) target = 1 - target;
        else expect(reply).toBe(++count);
      }
    })();
    for (const [from, to] of [
      [first, second],
      [second, first],
    ]) {
      await from.shows({ slave0: expect.stringContaining('state=online') });
      await from.transcript([[`FAILOVER TO 127.0.0.1 ${to.port}`, OK]]);
      await from.shows({ role: 'slave', master_link_status: 'up' });
    }
    isWriting = false;
    await writing;
    await expectSameData(first, second);
    await first.transcript([['GET n', String(count)]]);
    await second.shows({ sync_full: '0', sync_partial_ok: '1' });
    await first.shows({ sync_full: '1', sync_partial_ok: '1' });
  });
});

test.each(['--rdb', '--functions-rdb'])('redis-cli %s gets a file that Redis accepts', async (option) => {
  const node = await startNode({}, KVFORGE_SERVER);
  const path = join(node.dir, 'copy.rdb');
  await node.client.pipeline(DATA);
  execFileSync('redis-cli', ['-p', String(node.port), option, path], { stdio: 'pipe' });
  const redis = await startNode({ dir: node.dir, dbfilename: 'copy.rdb' }, REDIS_SERVER);
  await redis.transcript([
    ['FCALL seven 0', 7],
    ['DBSIZE', option === '--rdb' ? await node.call('DBSIZE') : 0],
  ]);
});

import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { formCluster, startLocalNode } from '../../support/cluster.ts';
import { expectSameData, follow, startFakePrimary, startNode, startPair, tap } from '../../support/replication.ts';
import { error, OK } from '../../support/replies.ts';
import { scratchDirectory } from '../../support/scratch-directory.ts';
import { waitFor } from '../../support/test-client.ts';

describe('a replica that cannot apply a command', () => {
  test.each([
    ['an unknown command', {}, ['DEBUG REPLICATE hsetex h KEEPTTL FIELDS 1 f 6'], /'hsetex' failed: ERR unknown/],
    ['an option that it lacks', {}, ['DEBUG REPLICATE set k v IFEQ w'], /'set' failed: ERR syntax error/],
    ['too few arguments', {}, ['DEBUG REPLICATE set k'], /'set' failed: ERR wrong number/],
    ['a failure inside EXEC', {}, ['MULTI', 'SET a 1', 'DEBUG REPLICATE incr first', 'EXEC'], /'incr' failed/],
    ['a database that it lacks', { databases: 2 }, ['SELECT 5', 'SET first other'], /'select' failed/],
  ])('acknowledges nothing after %s', async (_, directives, requests, reason) => {
    const { primary, replica } = await startPair({}, directives);
    await primary.transcript([['SET first write'], ['WAIT 1 0', 1]]);
    await primary.transcript([...requests.map((request) => [request]), ['SET later write']]);
    await replica.shows({ slave_diverged: '1', slave_priority: '0' });
    expect(await replica.field('slave_diverged_reason')).toMatch(reason);
    await replica.logs(reason);
    await primary.transcript([['WAIT 1 100', 0]]);
    await replica.transcript([['GET first', 'write']]);
  });

  test('feeds no replica, and counts as stale', async () => {
    const { primary, replica } = await startPair({}, { 'replica-serve-stale-data': false });
    const second = await startNode();
    await follow(second, replica);
    await primary.call('DEBUG REPLICATE nonsense');
    await second.shows({ master_link_status: 'down' });
    await replica.transcript([
      ['GET k', error(/^MASTERDOWN/)],
      ['CONFIG SET replica-serve-stale-data yes', OK],
      ['PSYNC ? -1', error(/^NOMASTERLINK .* diverged/)],
    ]);
  });

  test('is repaired by a full sync', async () => {
    const { primary, replica } = await startPair({ 'repl-ping-replica-period': 1 });
    await primary.transcript([['SET k v'], ['DEBUG REPLICATE incr k']]);
    await replica.shows({ slave_diverged: '1' });
    await replica.transcript([[`REPLICAOF 127.0.0.1 ${primary.port}`, OK]]);
    await expectSameData(primary, replica);
    await replica.shows({ slave_diverged: '0', slave_priority: '100' });
    await primary.transcript([['SET k w'], ['WAIT 1 0', 1]]);
    await primary.shows({ sync_full: '2' });
  });

  test('remembers it across a restart', async () => {
    const { primary, replica } = await startPair();
    await primary.call('DEBUG REPLICATE nonsense');
    await replica.shows({ slave_diverged: '1' });
    await replica.transcript([['SAVE', OK]]);
    await replica.close();
    const silent = await startFakePrimary(() => undefined);
    const restarted = await startNode({ dir: replica.dir, replicaof: `127.0.0.1 ${silent.port}` });
    await restarted.shows({ slave_diverged: '1', slave_priority: '0' });
  });

  test('is promoted by REPLICAOF NO ONE, with a warning', async () => {
    const { primary, replica } = await startPair();
    await primary.call('DEBUG REPLICATE nonsense');
    await replica.shows({ slave_diverged: '1' });
    await replica.transcript([
      ['REPLICAOF NO ONE', OK],
      ['SET k v', OK],
    ]);
    await replica.logs(/Promoted by force, though writes are missing: 'nonsense' failed/);
  });

  test('refuses the promotion that Sentinel orders', async () => {
    const { primary, replica } = await startPair();
    await primary.call('DEBUG REPLICATE nonsense');
    await replica.shows({ slave_diverged: '1' });
    await replica.transcript([
      ['CLIENT SETNAME sentinel-0123abcd-cmd', OK],
      ['SLAVEOF NO ONE', error(/diverged/)],
    ]);
    await replica.shows({ role: 'slave' });
  });

  test('leaves an AOF that ends before the failure, and begins it anew when it is promoted', async () => {
    const { primary, replica } = await startPair({}, { appendonly: true });
    await primary.transcript([['SET before 1'], ['WAITAOF 0 1 0', [0, 1]]]);
    await primary.transcript([['DEBUG REPLICATE nonsense'], ['SET after 1']]);
    await replica.client.until('GET after', '1');
    const keysInAof = async () => {
      const dir = scratchDirectory();
      cpSync(replica.dir, dir, { recursive: true });
      return (await (await startNode({ dir, appendonly: true })).call('KEYS *')).sort();
    };
    expect(await keysInAof()).toEqual(['before']);
    await replica.transcript([['REPLICAOF NO ONE', OK], ['SET own 1'], ['WAITAOF 1 0 0', [1, 0]]]);
    await waitFor(async () => expect(await keysInAof()).toEqual(['after', 'before', 'own']));
  });

  test('is promoted in a cluster only by force', async () => {
    const nodes = await Promise.all(
      [0, 1, 2, 3].map(() => startLocalNode({ 'cluster-node-timeout': 300, 'shutdown-timeout': 0 })),
    );
    await formCluster(nodes, 3);
    const [primary, , , replica] = nodes;
    await primary.admin.call('DEBUG REPLICATE nonsense');
    await waitFor(async () => expect((await replica.admin.info()).slave_diverged).toBe('1'));
    await replica.admin.transcript([['CLUSTER FAILOVER', error(/diverged/)]]);
    await primary.close();
    await waitFor(() => expect(replica.logged.join('\n')).toMatch(/CLUSTER FAILOVER FORCE promotes it anyway/));
    expect((await replica.admin.info()).role).toBe('slave');
    await replica.admin.transcript([['CLUSTER FAILOVER FORCE', OK]]);
    await waitFor(async () => expect((await replica.admin.info()).role).toBe('master'));
  });
});

describe.each(['disabled', 'on-empty-db', 'swapdb'])('with repl-diskless-load %s', (mode) => {
  test.each([
    ['is of a later version', (rdb) => `REDIS0099${rdb.slice(9)}`],
    ["is in Valkey's own format", (rdb) => `VALKEY080${rdb.slice(9)}`],
    ['has a type that is unknown', (rdb) => `${rdb.slice(0, -9)}\x63\x01k${rdb.slice(-9)}`],
    ['has a wrong checksum', (rdb) => `${rdb.slice(0, -8)}12345678`],
  ])('a snapshot that %s leaves the data and its file alone', async (_, spoil) => {
    const source = await startNode();
    await source.call('SET theirs 1');
    const rdb = spoil((await tap(source)).rdb);
    const primary = await startFakePrimary((socket) =>
      socket.write(`+FULLRESYNC ${'a'.repeat(40)} 0\r\n$${rdb.length}\r\n${rdb}`, 'latin1'),
    );
    const replica = await startNode({ 'repl-diskless-load': mode });
    await replica.transcript([['SET ours 1'], ['SAVE', OK]]);
    const saved = readFileSync(join(replica.dir, 'dump.rdb'));
    await replica.call(`REPLICAOF 127.0.0.1 ${primary.port}`);
    await waitFor(async () => expect(await replica.field('master_sync_last_error')).toMatch(/The old data is kept/));
    await replica.transcript([
      ['REPLICAOF NO ONE', OK],
      ['KEYS *', ['ours']],
    ]);
    expect(readFileSync(join(replica.dir, 'dump.rdb'))).toEqual(saved);
    await waitFor(() => expect(readdirSync(replica.dir)).toEqual(['dump.rdb']));
  });
});

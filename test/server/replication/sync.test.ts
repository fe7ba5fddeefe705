import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { persistenceFeature } from '../../../src/features/persistence/feature.ts';
import { tlsSetup } from '../../support/certificates.ts';
import { dump } from '../../support/dump.ts';
import { caughtUp, expectSameData, follow, startNode, startPair, startProxy, tap } from '../../support/replication.ts';
import { error, OK } from '../../support/replies.ts';
import { FIELD_EXPIRIES, SAMPLE_DATA } from '../../support/sample-data.ts';
import { KVFORGE_SERVER } from '../../support/servers.ts';
import { TestClient, waitFor } from '../../support/test-client.ts';

const library = (value) =>
  `#!lua name=lib\nredis.register_function{function_name='f', flags={'no-writes'}, callback=function() return ${value} end}`;
const LOADING = error(/^LOADING/);
const INCOMPRESSIBLE = { rdbcompression: false };

describe('a full sync', () => {
  test.each([
    [false, 'disabled'],
    [false, 'swapdb'],
    [true, 'disabled'],
    [true, 'on-empty-db'],
    [true, 'swapdb'],
  ])('replaces keys and functions (diskless %s, load %s)', async (isDiskless, load) => {
    const primary = await startNode({ 'repl-diskless-sync': isDiskless });
    const replica = await startNode({ 'repl-diskless-load': load });
    await primary.client.pipeline([...SAMPLE_DATA, ...FIELD_EXPIRIES, ['FUNCTION', 'LOAD', library(1)]]);
    await replica.transcript([[['FUNCTION', 'LOAD', library(2)]], ...(load === 'on-empty-db' ? [] : [['SET old v']])]);
    await follow(replica, primary);
    expect(await dump(replica.client)).toEqual(await dump(primary.client));
    await replica.transcript([['FCALL f 0', 1]]);
    expect(readdirSync(primary.dir)).toEqual(isDiskless ? [] : ['dump.rdb']);
    expect(readdirSync(replica.dir)).toEqual(load === 'disabled' ? ['dump.rdb'] : []);
  });

  test.each([true, false])('is of one moment, and the stream has the rest (diskless %s)', async (isDiskless) => {
    const primary = await startNode({ 'repl-diskless-sync': isDiskless, 'rdb-key-save-delay': 1_000_000 });
    const [first, second] = [await startNode(), await startNode()];
    const increments = Array.from({ length: 200 }, (_, index) => `INCR n${index}`);
    await primary.client.pipeline(['SELECT 2', ...increments]);
    for (const replica of [first, second]) {
      await replica.call(`REPLICAOF 127.0.0.1 ${primary.port}`);
      await primary.shows({ rdb_bgsave_in_progress: '1', connected_slaves: replica === first ? '1' : '2' });
      await primary.client.pipeline(increments.slice(0, 100));
    }
    await primary.call('CONFIG SET rdb-key-save-delay 0');
    await expectSameData(primary, first, second);
    // A file can be shared by one who comes late.
    expect(primary.logged.filter((line) => line.startsWith('Taking a snapshot'))).toHaveLength(isDiskless ? 2 : 1);
  });

  test('without a disk waits for more replicas, and serves them together', async () => {
    const primary = await startNode({ 'repl-diskless-sync-delay': 1000, 'repl-diskless-sync-max-replicas': 2 });
    const replicas = [await startNode(), await startNode()];
    await primary.call('SET k v');
    await Promise.all(replicas.map((replica) => follow(replica, primary)));
    await expectSameData(primary, ...replicas);
    expect(primary.logged.join('\n')).toContain('2 replicas still up');
  });

  test('is given up when its last replica leaves', async () => {
    const primary = await startNode({ 'rdb-key-save-delay': 100_000_000 });
    const replica = await startNode();
    await primary.call('SET k v');
    for (const isDiskless of ['yes', 'no']) {
      await primary.call(`CONFIG SET repl-diskless-sync ${isDiskless}`);
      await replica.call(`REPLICAOF 127.0.0.1 ${primary.port}`);
      await primary.shows({ rdb_bgsave_in_progress: '1' });
      await replica.call('REPLICAOF NO ONE');
      await primary.shows({ rdb_bgsave_in_progress: '0', connected_slaves: '0' });
    }
    expect([...readdirSync(primary.dir), ...readdirSync(replica.dir)]).toEqual([]);
  });

  test('sends the file that it saved, though dbfilename has changed to that of an older one', async () => {
    const primary = await startNode({ 'repl-diskless-sync': false, 'enable-protected-configs': 'yes' });
    const replica = await startNode();
    await primary.client.pipeline(['SET k old', 'SAVE', 'SET k new']);
    await primary.call('CONFIG SET dbfilename new.rdb rdb-key-save-delay 100000000');
    await replica.call(`REPLICAOF 127.0.0.1 ${primary.port}`);
    await primary.shows({ rdb_bgsave_in_progress: '1' });
    await primary.transcript([['CONFIG SET dbfilename dump.rdb rdb-key-save-delay 0', OK]]);
    await expectSameData(primary, replica);
  });

  test('loads the file that it received, though a save has taken its name', async () => {
    const [primary, replica] = [await startNode(), await startNode({ 'repl-diskless-load': 'disabled' })];
    await primary.call('SET k new');
    await replica.transcript([['SET k old'], [`REPLICAOF 127.0.0.1 ${primary.port}`]]);
    // The load begins some turns after the renaming, when the folder is synced.
    while (!existsSync(join(replica.dir, 'dump.rdb'))) await turn();
    expect(replica.server.features.get(persistenceFeature).saver.save()).toBe(true);
    await expectSameData(primary, replica);
  });

  test('without a disk does not stand in for a save that is scheduled', async () => {
    const [primary, replica] = [await startNode(), await startNode()];
    await primary.client.pipeline(['DEBUG PAUSE-CRON 1', 'MULTI', 'BGSAVE', 'EXEC']);
    await follow(replica, primary);
    await primary.call('DEBUG PAUSE-CRON 0');
    await waitFor(() => expect(readdirSync(primary.dir)).toEqual(['dump.rdb']));
  });

  test('does not count the time of its load as silence of the primary', async () => {
    const primary = await startNode();
    const replica = await startNode({ 'key-load-delay': 1_000_000 }, KVFORGE_SERVER);
    await primary.call('SET k v');
    const startedAt = performance.now();
    await follow(replica, primary);
    const quietMs = 1000 * (await replica.field('master_last_io_seconds_ago'));
    expect(quietMs).toBeLessThan(performance.now() - startedAt - 1000);
  });

  test('leaves no file with rdb-del-sync-files', async () => {
    const directives = { 'rdb-del-sync-files': true, 'repl-diskless-sync': false };
    const { primary, replica } = await startPair(directives, directives);
    expect([...readdirSync(primary.dir), ...readdirSync(replica.dir)]).toEqual([]);
  });

  test('begins the append-only file anew', async () => {
    const [primary, replica] = [await startNode(), await startNode({ appendonly: true })];
    await primary.call('SET synced v');
    await replica.call('SET old v');
    await follow(replica, primary);
    await primary.call('SET streamed v');
    await replica.shows({ aof_rewrites: '1', aof_rewrite_in_progress: '0' });
    await caughtUp(primary, replica);
    await replica.close();
    const again = await startNode({ appendonly: true, dir: replica.dir });
    await again.transcript([['MGET old synced streamed', [null, 'v', 'v']]]);
  });

  test('can be of the functions alone, with no stream after it', async () => {
    const primary = await startNode();
    await primary.transcript([['SET secret v'], [['FUNCTION', 'LOAD', library(1)]]]);
    const { rdb, socket } = await tap(primary, ['capa eof', 'rdb-only 1', 'rdb-filter-only functions']);
    expect(rdb).toContain('#!lua');
    expect(rdb).not.toContain('secret');
    await waitFor(() => expect(socket.destroyed).toBe(true));
  });
});

describe('a transfer that is cut', () => {
  /** The replica has had its own data, and has received a part of the primary's. */
  async function halfway(directives, { isSameStream = false } = {}) {
    const [primary, replica] = [await startNode(INCOMPRESSIBLE), await startNode(directives)];
    const proxy = await startProxy(primary);
    await (isSameStream ? primary : replica).transcript([['SET old v'], [['FUNCTION', 'LOAD', library(2)]]]);
    if (isSameStream) await follow(replica, proxy);
    proxy.allow(0);
    await primary.transcript([['CONFIG SET repl-backlog-size 1'], ['DEL old'], ['DEBUG POPULATE 100 key 10000']]);
    await primary.transcript([[['FUNCTION', 'LOAD', 'REPLACE', library(1)]]]);
    if (isSameStream) await primary.call('CLIENT KILL TYPE replica');
    if (isSameStream) proxy.cut();
    else await replica.call(`REPLICAOF 127.0.0.1 ${proxy.port}`);
    proxy.allow(300_000);
    await waitFor(async () => expect(Number(await replica.field('master_sync_read_bytes'))).toBeGreaterThan(290_000));
    return { primary, replica, proxy };
  }

  const OLD_DATA = [
    ['GET old', 'v'],
    ['DBSIZE', 1],
    ['FCALL f 0', 2],
  ];

  test.each(['swapdb', 'disabled'])('keeps the old data with repl-diskless-load %s', async (load) => {
    const { primary, replica, proxy } = await halfway({ 'repl-diskless-load': load });
    await replica.transcript([['GET old', load === 'swapdb' ? LOADING : 'v']]);
    proxy.cut();
    await replica.shows({ loading: '0', master_sync_in_progress: '0' });
    await replica.transcript(OLD_DATA);
    expect(readdirSync(replica.dir)).toEqual([]);
    proxy.allow();
    await expectSameData(primary, replica);
    await replica.transcript([['FCALL f 0', 1]]);
  });

  test('of a later state of the same data lets that be read meanwhile', async () => {
    const { primary, replica, proxy } = await halfway({ 'repl-diskless-load': 'swapdb' }, { isSameStream: true });
    await replica.shows({ loading: '0', async_loading: '1' });
    await replica.transcript([...OLD_DATA, ['REPLICAOF NO ONE', LOADING]]);
    proxy.allow();
    await expectSameData(primary, replica);
  });

  test('saves nothing over the old files', async () => {
    const primary = await startNode(INCOMPRESSIBLE);
    const replica = await startNode({ 'repl-diskless-load': 'on-empty-db', appendonly: true });
    const proxy = await startProxy(primary);
    await replica.transcript([[['FUNCTION', 'LOAD', library(2)]]]);
    await primary.call('DEBUG POPULATE 100 key 10000');
    proxy.allow(300_000);
    await replica.call(`REPLICAOF 127.0.0.1 ${proxy.port}`);
    await replica.shows({ loading: '1' });
    proxy.cut();
    await replica.shows({ loading: '0' });
    await replica.close();
    expect(existsSync(join(replica.dir, 'dump.rdb'))).toBe(false);
    await (await startNode({ appendonly: true, dir: replica.dir })).transcript([['FCALL f 0', 2]]);
  });
});

describe('the link', () => {
  test('logs in with masteruser and masterauth, and says why it cannot', async () => {
    const primary = await startNode();
    await primary.transcript([['ACL SETUSER copier on >s3cret +psync +replconf +ping'], ['ACL SETUSER default off']]);
    const replica = await startNode({ masteruser: 'copier', masterauth: 'wrong' });
    await replica.call(`REPLICAOF 127.0.0.1 ${primary.port}`);
    await replica.logs(/Unable to AUTH to MASTER: -WRONGPASS/);
    await replica.transcript([['CONFIG SET masterauth s3cret'], ['REPLICAOF NO ONE']]);
    await follow(replica, primary);
    expect(replica.logged.join('\n')).not.toContain('s3cret');
  });

  test('can be TLS, and trusts only the configured authority', async () => {
    const [ours, theirs] = [await tlsSetup(), await tlsSetup()];
    const secure = { port: ours.directives['tls-port'] };
    const primary = await startNode({ ...ours.directives, ...INCOMPRESSIBLE });
    const replica = await startNode({ ...ours.directives, 'tls-port': 0, 'tls-replication': true });
    await primary.call('DEBUG POPULATE 300 key 10000');
    await follow(replica, secure);
    await primary.call('DEBUG POPULATE 600 key 10000');
    await expectSameData(primary, replica);

    const stranger = await startNode({ ...theirs.directives, 'tls-replication': true });
    await stranger.call(`REPLICAOF 127.0.0.1 ${secure.port}`);
    await stranger.logs(/Could not connect to the primary: .*certificate/);
  });

  test('is shown on both sides', async () => {
    const announced = { 'replica-announce-ip': 'far.example', 'replica-announce-port': 7, 'replica-priority': 3 };
    const { primary, replica } = await startPair({}, announced);
    await primary.transcript([['SET k v'], ['WAIT 1 0', 1]]);
    const offset = await primary.field('master_repl_offset');
    await primary.shows({
      slave0: `ip=far.example,port=7,state=online,offset=${offset},lag=0`,
      connected_clients: '1',
    });
    await primary.transcript([['ROLE', ['master', Number(offset), [['far.example', '7', offset]]]]]);
    await replica.shows({ role: 'slave', slave_priority: '3', slave_repl_offset: offset, connected_clients: '2' });
    await replica.transcript([
      ['ROLE', ['slave', '127.0.0.1', primary.port, 'connected', Number(offset)]],
      ['CLIENT LIST TYPE master', /^id=.* flags=M .* user=\(superuser\) .*\n$/],
    ]);
    expect(await (await TestClient.connect(replica.port)).call('HELLO')).toContain('replica');
  });

  test('follows the directive from the start', async () => {
    const primary = await startNode();
    await primary.call('SET k v');
    await expectSameData(primary, await startNode({ replicaof: `127.0.0.1 ${primary.port}` }));
  });
});

import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { temporaryPathFor } from '../../src/features/persistence/disk/temporary-names.ts';
import { persistenceFeature } from '../../src/features/persistence/feature.ts';
import { nodePlatform } from '../../src/hosts/node/platform.ts';
import { aofFiles, aofPath, commands, INCREMENT, rewrite, rewriteEnds, startAppending } from '../support/aof.ts';
import { faultyDisk } from '../support/faulty-disk.ts';
import { error, OK } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { KVFORGE_SERVER } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const NO_AOF = { appendonly: 'no', hz: 100 };

const untilInfo = (client, fields) =>
  waitFor(async () => expect(await client.info('persistence')).toMatchObject(fields));

const temporaryFiles = (folder) => readdirSync(folder).filter((name) => name.startsWith('temp-'));

async function valueAfterRestart(server, dir, directives = {}) {
  await server.close();
  return (await startAppending(dir, directives)).client.call('GET a');
}

describe.skipIf(process.platform === 'win32')('the order on disk', () => {
  const stepsOf = ({ calls }) =>
    calls
      .map((call) => call.replace(/temp-.*?(\.\w+)$/, 'temp$1').replace('appendonly.aof.', ''))
      .filter((call, index, all) => call !== all[index - 1] && !call.endsWith('.saving'));

  test.each(['SAVE', 'BGSAVE'])('of %s is write, sync, rename, sync of the folder', async (command) => {
    const disk = faultyDisk();
    const { client } = await startAppending(disk.dir, NO_AOF);
    await client.pipeline(['SET a 1', command]);
    await untilInfo(client, { rdb_changes_since_last_save: '0' });
    expect(stepsOf(disk)).toEqual(['write temp.rdb', 'sync temp.rdb', 'rename dump.rdb', 'sync .']);
  });

  test('of a rewrite has each file synced before the manifest needs it, and removed after it does not', async () => {
    const disk = faultyDisk();
    const { client } = await startAppending(disk.dir, { appendfsync: 'no' });
    await client.call('SET a 1');
    disk.calls.length = 0;
    await rewrite(client);
    const replace = (temporary, name) => [
      `write ${temporary}`,
      `sync ${temporary}`,
      `rename ${name}`,
      'sync appendonlydir',
    ];
    const manifest = replace('temp.manifest', 'manifest');
    expect(stepsOf(disk)).toEqual([
      ...['sync 1.incr.aof', ...manifest, ...replace('temp.rdb', '2.base.rdb'), ...manifest],
      ...['remove 1.incr.aof', 'remove 1.base.rdb', ...manifest],
    ]);
  });
});

describe('a full disk', () => {
  test('keeps the old snapshot, and refuses writes until a save works', async () => {
    const disk = faultyDisk();
    const { client, logged } = await startAppending(disk.dir, { ...NO_AOF, save: '3600 1' });
    await client.pipeline(['SET a 1', 'SAVE', 'DEBUG POPULATE 1000']);
    const saved = readFileSync(join(disk.dir, 'dump.rdb'));
    disk.freeBytes = 1000;
    await client.call('BGSAVE');
    await untilInfo(client, { rdb_last_bgsave_status: 'err' });
    await client.transcript([
      ['INCR a', error(/^MISCONF Redis is configured to save RDB snapshots/)],
      ['SAVE', error('ERR')],
      ['SHUTDOWN', error('ERR Errors trying to SHUTDOWN. Check logs.')],
    ]);
    expect(logged.join()).toContain('dump.rdb: No space left on device');
    expect(readdirSync(disk.dir)).toEqual(['dump.rdb']);
    expect(readFileSync(join(disk.dir, 'dump.rdb'))).toEqual(saved);
    disk.freeBytes = Number.POSITIVE_INFINITY;
    await client.call('BGSAVE');
    await client.until('INCR a', 2);
  });

  test.each(['always', 'everysec', 'no'])('with %s, loses no write of the AOF', async (appendfsync) => {
    const disk = faultyDisk();
    const server = await startAppending(disk.dir, { appendfsync, hz: 100 });
    const { client, port } = server;
    disk.freeBytes = 30;
    const writer = await TestClient.connect(port);
    expect(await writer.call('INCR a').catch(() => 'dropped')).toBe(appendfsync === 'always' ? 'dropped' : 1);
    await client.transcript([
      ['INCR a', error('MISCONF Errors writing to the AOF file: No space left on device')],
      ['BGREWRITEAOF', error(/^ERR Can't execute an AOF background rewriting/)],
    ]);
    expect(aofFiles(disk.dir)[INCREMENT]).toBe('');
    disk.freeBytes = Number.POSITIVE_INFINITY;
    await client.until('INCR a', 2);
    expect(await valueAfterRestart(server, disk.dir)).toBe('2');
  });

  test('at any point of a rewrite leaves a whole AOF', async () => {
    const disk = faultyDisk();
    const outcomes = new Set();
    for (let freeBytes = 0; !outcomes.has('ok'); freeBytes += 45) {
      const dir = join(disk.dir, String(freeBytes));
      mkdirSync(dir);
      const server = await startAppending(dir, { appendfsync: 'no' });
      await server.client.call('SET a 1');
      disk.freeBytes = freeBytes;
      await server.client.call('BGREWRITEAOF');
      await untilInfo(server.client, { aof_rewrite_in_progress: '0' });
      outcomes.add((await server.client.info('persistence')).aof_last_bgrewrite_status);
      disk.freeBytes = Number.POSITIVE_INFINITY;
      await server.client.call('INCR a');
      expect(temporaryFiles(aofPath(dir))).toEqual([]);
      expect(await valueAfterRestart(server, dir)).toBe('2');
    }
    expect([...outcomes]).toEqual(['err', 'ok']);
  });
});

describe('a sync that fails', () => {
  test('with always, has its bytes written again', async () => {
    const disk = faultyDisk();
    const server = await startAppending(disk.dir, { appendfsync: 'always', hz: 100 });
    await server.client.call('INCR a');
    disk.failingSyncs = 1;
    await expect((await TestClient.connect(server.port)).call('INCR a')).rejects.toThrow('closed');
    await server.client.until('INCR a', 3);
    expect(aofFiles(disk.dir)[INCREMENT]).toBe(commands('SELECT 0', 'INCR a', 'INCR a', 'INCR a'));
  });

  test('with everysec, is made good by a rewrite, for which WAITAOF waits', async () => {
    const disk = faultyDisk();
    const server = await startAppending(disk.dir, { hz: 100 });
    disk.failingSyncs = 1;
    await server.client.transcript([
      ['INCR a', 1],
      ['WAITAOF 1 0 0', [1, 0]],
    ]);
    expect(aofFiles(disk.dir)).not.toHaveProperty([INCREMENT]);
    await rewriteEnds(server.client);
    expect(await valueAfterRestart(server, disk.dir)).toBe('1');
  });
});

test('with everysec, writes wait for a sync in flight, but no longer than two seconds', async () => {
  const disk = faultyDisk();
  const { server, client } = await startAppending(disk.dir, { hz: 100 });
  const { timers } = server.features.get(persistenceFeature).parts;
  const written = () => aofFiles(disk.dir)[INCREMENT].match(/INCR/g).length;
  let now = 1000;
  timers.monotonicNow = () => now;
  disk.isStalled = true;
  await client.call('INCR a');
  await untilInfo(client, { aof_pending_bio_fsync: '1' });
  await client.transcript([['INCR a', 2]]);
  now += 1999;
  await client.transcript([['INCR a', 3]]);
  expect(written()).toBe(1);
  now += 1;
  await waitFor(() => expect(written()).toBe(3));
  await client.transcript([['INCR a', 4]]);
  expect(await client.info('persistence')).toMatchObject({ aof_delayed_fsync: '1', aof_buffer_length: '21' });
  disk.release();
  await client.transcript([
    ['WAITAOF 1 0 0', [1, 0]],
    ['CONFIG RESETSTAT', OK],
  ]);
  expect(written()).toBe(4);
  expect(await client.info('persistence')).toMatchObject({ aof_delayed_fsync: '0' });
});

describe('temporary files', () => {
  test('of a killed server are removed at the next start', async () => {
    const dir = scratchDirectory();
    const { client, child } = await startAppending(dir, { 'rdb-key-save-delay': 100_000_000 }, KVFORGE_SERVER);
    await client.pipeline(['SET a 1', 'BGREWRITEAOF']);
    client.send('SAVE');
    const left = () => [...temporaryFiles(dir), ...temporaryFiles(aofPath(dir))];
    await waitFor(() => expect(left()).toHaveLength(3));
    await (await startAppending(dir)).close();
    expect(left()).toHaveLength(3);
    child.kill('SIGKILL');
    await once(child, 'close');
    await (await startAppending(dir)).client.transcript([['GET a', '1']]);
    expect(left()).toEqual([]);
  });

  test('stay if they may be those of Redis, of another host or of this process', async () => {
    const dir = scratchDirectory();
    const [ours, earlier] = [0, 1].map(() => basename(temporaryPathFor(nodePlatform(), join(dir, 'dump.rdb'))));
    const kept = [ours, 'temp-999999999.rdb', 'temp-999999999-00000000-00000000.rdb'];
    for (const name of [...kept, earlier]) writeFileSync(join(dir, name), '');
    for (const name of [...kept.slice(1), earlier]) utimesSync(join(dir, name), 1, 1);
    await startAppending(dir);
    expect(temporaryFiles(dir).sort()).toEqual(kept.sort());
  });
});

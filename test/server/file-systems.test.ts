import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { NODE_FILE_SYSTEM } from '../../src/hosts/node/files/file-system.ts';
import { expectSameData, startNode, startProxy } from '../support/replication.ts';
import { error, OK } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { freePort, startKvforge } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';
import { systemError, windowsFiles } from '../support/windows-files.ts';

async function startOn(fileSystem, directives = {}) {
  const dir = scratchDirectory();
  const { port, close } = await startKvforge({ dir, 'enable-debug-command': 'yes', ...directives }, { fileSystem });
  onTestFinished(close);
  const client = await TestClient.connect(port);
  return { dir, port, client, call: (request) => client.call(request) };
}

async function saveInBackground(client, command = 'BGSAVE') {
  const [job, outcome] =
    command === 'BGSAVE' ? ['rdb_bgsave', 'rdb_last_bgsave_status'] : ['aof_rewrite', 'aof_last_bgrewrite_status'];
  expect(await client.call(command)).not.toHaveProperty('error');
  await waitFor(async () => expect((await client.info())[`${job}_in_progress`]).toBe('0'));
  return (await client.info())[outcome];
}

const failingFolderSync = (code) => ({
  ...NODE_FILE_SYSTEM,
  syncFolder() {
    throw systemError(code);
  },
  syncFolderInBackground: (_, onEnd) => setImmediate(onEnd, systemError(code)),
});

describe.each(['EINVAL', 'EBADF'])('where syncing a folder fails with %s', (code) => {
  test('saves and rewrites succeed', async () => {
    const { client } = await startOn(failingFolderSync(code), { appendonly: 'yes' });
    expect(await client.pipeline(['SET a 1', 'SAVE'])).toEqual([OK, OK]);
    expect(await saveInBackground(client)).toBe('ok');
    expect(await saveInBackground(client, 'BGREWRITEAOF')).toBe('ok');
  });

  test('a node of a cluster keeps its file', async () => {
    const directives = { 'cluster-enabled': 'yes', 'cluster-port': await freePort() };
    const { client, dir } = await startOn(failingFolderSync(code), directives);
    expect(await client.call('CLUSTER SAVECONFIG')).toEqual(OK);
    expect(existsSync(join(dir, 'nodes.conf'))).toBe(true);
  });
});

test('any other failure to sync a folder fails the save', async () => {
  const { client } = await startOn(failingFolderSync('EIO'));
  await client.transcript([['SAVE', error(/^ERR/)]]);
  expect(await saveInBackground(client)).toBe('err');
});

describe('on Windows', () => {
  test('saves replace the dump that a replica is being sent', async () => {
    const files = windowsFiles();
    const primary = await startOn(files, { 'repl-diskless-sync': 'no', 'shutdown-timeout': 0, rdbcompression: 'no' });
    const { client, dir } = primary;
    // More than the sockets between the two can hold.
    await client.transcript([['SETRANGE large 50000000 x'], [['SET', 'k', randomBytes(8).toString('hex')]]]);
    const [proxy, replica] = [await startProxy(primary), await startNode()];
    proxy.allow(1000);
    await replica.call(`REPLICAOF 127.0.0.1 ${proxy.port}`);
    await waitFor(() => expect(files.isOpen(join(dir, 'dump.rdb'))).toBe(true));
    await waitFor(async () => expect((await client.info()).slave0).toContain('state=send_bulk'));

    expect(await client.pipeline(['DEL large', 'SET k new', 'SAVE'])).toEqual([1, OK, OK]);
    expect(files.refusals).toBeGreaterThan(0);
    expect(await saveInBackground(client)).toBe('ok');
    proxy.allow();
    await expectSameData(primary, replica);
    await replica.transcript([['GET k', 'new']]);
    await waitFor(() => expect(readdirSync(dir)).toEqual(['dump.rdb']));
    expect(await client.pipeline(['DEBUG RELOAD NOSAVE', 'MGET k large'])).toEqual([OK, ['new', null]]);
  });

  test('a replica keeps the snapshot that it has loaded, and rewrites its AOF', async () => {
    const [primary, replica] = [await startNode(), await startOn(windowsFiles(), { appendonly: 'yes' })];
    await primary.call('SET theirs 1');
    await replica.client.transcript([['SAVE', OK], [`REPLICAOF 127.0.0.1 ${primary.port}`]]);
    await primary.transcript([['SET later 1'], ['WAITAOF 0 1 0', [0, 1]]]);
    expect(await saveInBackground(replica.client, 'BGREWRITEAOF')).toBe('ok');
    await waitFor(() => expect(readdirSync(join(replica.dir, 'appendonlydir'))).toHaveLength(3));
    await (await startNode({ dir: replica.dir })).transcript([['GET theirs', '1']]);
  });

  test('a dump that a crash left set aside is loaded', async () => {
    const first = await startNode();
    await first.transcript([['SET k v'], ['SAVE', OK]]);
    await first.close();
    renameSync(join(first.dir, 'dump.rdb'), join(first.dir, 'dump.rdb.replaced'));
    await (await startNode({ dir: first.dir })).transcript([['GET k', 'v']]);
    expect(readdirSync(first.dir)).toEqual(['dump.rdb']);
  });
});

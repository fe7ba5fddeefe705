import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { NODE_FILE_SYSTEM } from '../../src/files/node-file-system.ts';
import { startEmbedded } from '../support/embedded.ts';
import { OK, status } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { freePort, KVFORGE_SERVER, startKvforge } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

async function connect(port) {
  const client = await waitFor(() => TestClient.connect(port));
  await client.until('PING', status('PONG'));
  return client;
}

async function launch(flags, openFiles = 1024) {
  const port = await freePort();
  const command = [`ulimit -n ${openFiles} && exec "$@"`, 'sh', KVFORGE_SERVER, '--bind', '127.0.0.1', '--port', port];
  const child = spawn('sh', ['-c', ...command, ...flags], { cwd: scratchDirectory() });
  onTestFinished(() => child.kill('SIGKILL'));
  let output = '';
  child.stdout.on('data', (text) => {
    output += text;
  });
  const client = await connect(port);
  await waitFor(() => expect(output).toContain('Ready to accept'));
  return { child, client, port, output };
}

async function startOn(changes, directives = {}) {
  const dir = scratchDirectory();
  const fileSystem = Object.assign(Object.create(NODE_FILE_SYSTEM), changes(dir));
  const server = await startKvforge({ dir, 'enable-debug-command': 'yes', ...directives }, { fileSystem });
  onTestFinished(() => server.close());
  return { dir, client: await connect(server.port) };
}

const failure = (code) => Object.assign(new Error(code), { code });

test('the server outlives its terminal', async () => {
  const { child, client } = await launch(['--save', '3600 1']);
  await client.call('SET a 1');
  child.stdout.destroy();
  child.kill('SIGHUP');
  expect(await client.pipeline(['SAVE', 'GET a'])).toEqual([OK, '1']);
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('clients cannot take the descriptors that saving and scripts need', async () => {
  const { client, port, output } = await launch([], 256);
  expect(output).toContain('maxclients is lowered from 10000 to 192');
  for (let count = 0; count < 300; count++) await TestClient.connect(port);
  await waitFor(async () => expect((await client.info('stats')).rejected_connections).toBe('109'));
  expect(await client.pipeline(['SAVE', ['EVAL', 'return 7', 0]])).toEqual([OK, 7]);
  expect((await client.call('CONFIG SET maxclients 193')).error).toMatch(/try with 192$/);
});

test('with syslog-enabled, the server says once where its log goes', async () => {
  const { client, output } = await launch(['--syslog-enabled', 'yes']);
  expect(output.match(/log goes only to standard output/g)).toHaveLength(1);
  expect(await client.call('CONFIG GET syslog-enabled')).toEqual(['syslog-enabled', 'yes']);
});

test('each worker of node:cluster gets a port of its own', async () => {
  const program = join(scratchDirectory(), 'workers.mjs');
  writeFileSync(
    program,
    `import cluster from 'node:cluster';
    import { createServer } from '${new URL('../../dist/lib/index.mjs', import.meta.url)}';
    if (cluster.isWorker) process.send((await createServer()).port);
    else {
      const workers = [cluster.fork(), cluster.fork()];
      console.log(JSON.stringify(await Promise.all(workers.map((w) => new Promise((got) => w.once('message', got))))));
      for (const worker of workers) worker.process.kill();
    }`,
  );
  const { stdout } = await promisify(execFile)(process.execPath, [program]);
  expect(new Set(JSON.parse(stdout)).size).toBe(2);
});

test.each(['EINVAL', 'EBADF'])('saving works where syncing a folder fails with %s', async (code) => {
  const { client } = await startOn(
    () => ({
      syncFolder() {
        throw failure(code);
      },
      syncFolderInBackground: (_, onEnd) => setImmediate(onEnd, failure(code)),
    }),
    { appendonly: 'yes' },
  );
  expect(await client.pipeline(['SET a 1', 'SAVE'])).toEqual([OK, OK]);
  for (const [command, field] of [
    ['BGSAVE', 'rdb_bgsave'],
    ['BGREWRITEAOF', 'aof_rewrite'],
  ]) {
    await client.call(command);
    await waitFor(async () => expect((await client.info())[`${field}_in_progress`]).toBe('0'));
  }
  expect(await client.info()).toMatchObject({ rdb_last_bgsave_status: 'ok', aof_last_bgrewrite_status: 'ok' });
});

test('a save replaces a dump that Windows keeps for a reader', async () => {
  let inUse = '';
  const { dir, client } = await startOn(() => ({
    rename(from, to) {
      if (to === inUse) throw failure('EPERM');
      NODE_FILE_SYSTEM.rename(from, to);
      if (from === inUse) inUse = to;
    },
  }));
  await client.pipeline(['SET a old', 'SAVE']);
  inUse = join(dir, 'dump.rdb');
  expect(await client.pipeline(['SET a new', 'SAVE', 'DEBUG RELOAD NOSAVE', 'GET a'])).toEqual([OK, OK, OK, 'new']);
  await waitFor(() => expect(readdirSync(dir)).toEqual(['dump.rdb']));
});

test('HLEN does not count fields that expired while the server was down', async () => {
  const dir = scratchDirectory();
  const first = await startEmbedded({ config: { dir } });
  await first.client.pipeline(['DEBUG SET-ACTIVE-EXPIRE 0', 'HSET h a 1 b 2', 'HPEXPIRE h 1 FIELDS 1 a']);

  const dueAt = Date.now() + 2;
  await first.client.call('SAVE');
  await waitFor(() => expect(Date.now()).toBeGreaterThan(dueAt));
  const { client } = await startEmbedded({ config: { dir, hz: 1 } });
  expect(await client.call('HLEN h')).toBe(1);
});

import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { connect as dial } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { tlsSetup } from '../support/certificates.ts';
import { OK, status } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { freePort, KVFORGE_SERVER } from '../support/servers.ts';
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

test('the server outlives its terminal', async () => {
  const { child, client } = await launch(['--save', '3600 1']);
  await client.call('SET a 1');
  child.stdout.destroy();
  child.kill('SIGHUP');
  expect(await client.pipeline(['SAVE', 'GET a'])).toEqual([OK, '1']);
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

// Node cannot make a terminal, and the `script` of other systems takes other arguments.
const hasScript = /util-linux/.test(spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout);

test.skipIf(!hasScript)('after its terminal has hung up, the server still saves and exits with 0', async () => {
  const [dir, port] = [scratchDirectory(), await freePort()];
  const command = `trap : HUP; "$NODE" "$SERVER" --bind 127.0.0.1 --port ${port}; echo $? > status`;
  const env = { ...process.env, SHELL: '/bin/sh', NODE: process.execPath, SERVER: KVFORGE_SERVER };
  const terminal = spawn('script', ['-qc', command, '/dev/null'], { cwd: dir, env });
  onTestFinished(() => terminal.kill('SIGKILL'));
  const client = await connect(port);
  const pid = Number((await client.info()).process_id);
  onTestFinished(() => existsSync(join(dir, 'status')) || process.kill(pid, 'SIGKILL'));
  terminal.kill('SIGKILL');
  await once(terminal, 'exit');
  expect(await client.call('SET a 1')).toEqual(OK);
  process.kill(pid, 'SIGTERM');
  await waitFor(() => expect(readFileSync(join(dir, 'status'), 'utf8')).toMatch(/\n/));
  expect([readFileSync(join(dir, 'status'), 'utf8'), existsSync(join(dir, 'dump.rdb'))]).toEqual(['0\n', true]);
});

test('clients cannot take the descriptors that saving and scripts need', async () => {
  const { client, port, output } = await launch([], 256);
  expect(output).toContain('maxclients is lowered from 10000 to 192');
  for (let count = 0; count < 300; count++) await TestClient.connect(port);
  await waitFor(async () => expect((await client.info('stats')).rejected_connections).toBe('109'));
  expect(await client.pipeline(['SAVE', ['EVAL', 'return 7', 0]])).toEqual([OK, 7]);
  expect((await client.call('CONFIG SET maxclients 193')).error).toMatch(/try with 192$/);
});

test('nor can TLS handshakes on top of the clients', async () => {
  const { directives } = await tlsSetup();
  const flags = Object.entries(directives).flatMap(([name, value]) => [`--${name}`, value]);
  const { client, port } = await launch(flags, 256);
  for (let count = 1; count < 150; count++) await TestClient.connect(port);
  await waitFor(async () => expect((await client.info()).connected_clients).toBe('150'));
  const silent = Array.from({ length: 150 }, () => dial(directives['tls-port'], '127.0.0.1'));
  for (const socket of silent) socket.on('error', () => socket.destroy()).resume();
  await waitFor(() => expect(silent.filter((socket) => !socket.destroyed)).toHaveLength(50));
  expect(await client.pipeline(['SAVE', ['EVAL', 'return 7', 0]])).toEqual([OK, 7]);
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

import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { status } from '../support/replies.ts';
import { KVFORGE_SERVER, startProcess } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const folder = mkdtempSync(join(tmpdir(), 'kvforge-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args) => spawnSync(KVFORGE_SERVER, args, { encoding: 'utf8', timeout: 30_000, cwd: folder });

async function start(directives) {
  const server = await startProcess(KVFORGE_SERVER, directives);
  onTestFinished(() => server.close());
  return server;
}

test.each([
  ['--version', '--help'],
  ['-v', '-h'],
])('%s and %s', (version, help) => {
  expect(run(version)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^kvforge server v=\d/) });
  expect(run(help)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage: kvforge-server/) });
});

test.each(['SIGTERM', 'SIGINT', 'SHUTDOWN'])('%s stops it cleanly', async (how) => {
  const [unixsocket, pidfile] = [join(folder, 'socket'), join(folder, 'pid')];
  const server = await start({ unixsocket, unixsocketperm: 700, pidfile });
  await waitFor(() => expect(readFileSync(pidfile, 'utf8')).toBe(`${server.child.pid}\n`));
  expect(statSync(unixsocket).mode & 0o777).toBe(0o700);
  const client = await TestClient.connect(unixsocket);
  await client.transcript([['PING', status('PONG')]]);
  if (how === 'SHUTDOWN') client.send(how);
  else server.child.kill(how);
  expect(await server.exited).toEqual([0, null]);
  expect([existsSync(unixsocket), existsSync(pidfile)]).toEqual([false, false]);
  expect(server.output()).toMatch(/^\d+:M \d\d \w{3} \d{4} \d\d:\d\d:\d\d\.\d{3} # .*ready to exit/m);
});

test('a bad line of the configuration file is named', () => {
  writeFileSync(join(folder, 'bad.conf'), 'hz 10\nprot 1\n');
  expect(run('bad.conf')).toMatchObject({ status: 1, stderr: expect.stringMatching(/bad\.conf.*2[\s\S]*prot/) });
});

test('a port that is taken ends it with the cause', async () => {
  const { port } = await start();
  expect(run('--port', String(port))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Failed listening on port'),
  });
});

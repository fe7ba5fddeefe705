import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';
import { objectOf } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { freePort, KVFORGE_SERVER, REDIS_SERVER } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

/** Runs a program on a configuration file, which it rewrites, and connects to it. */
async function launch(executable, { path, port }, ...flags) {
  const child = spawn(executable, [path, ...flags], { stdio: 'ignore' });
  const exited = once(child, 'close');
  const kill = () => child.kill('SIGKILL') && exited;
  onTestFinished(kill);
  const client = await waitFor(() => TestClient.connect(port));
  await client.close();
  return { path, port, kill };
}

async function configure(...lines) {
  const [dir, port] = [scratchDirectory(), await freePort()];
  const path = join(dir, 'server.conf');
  writeFileSync(path, [`port ${port}`, 'bind 127.0.0.1', `dir ${dir}`, ...lines, ''].join('\n'));
  return { path, port };
}

/** On a connection of its own, since Sentinel closes all others when it changes a role. */
async function ask({ port }, act) {
  const client = await TestClient.connect(port);
  return act(client).finally(() => client.close());
}

const startServer = async (...lines) =>
  launch(KVFORGE_SERVER, await configure('save ""', 'repl-diskless-sync-delay 0', ...lines));

const shows = (node, fields) => waitFor(async () => expect(await ask(node, (it) => it.info())).toMatchObject(fields));

test('Sentinel fails over after kill -9, and no write that both replicas had confirmed is lost', async () => {
  const primary = await startServer();
  const replicaOf = `replicaof 127.0.0.1 ${primary.port}`;
  const [other, heir] = await Promise.all([startServer(replicaOf), startServer(replicaOf, 'replica-priority 10')]);
  for (const replica of [other, heir]) await shows(replica, { master_link_status: 'up' });
  const watch = ['monitor app 127.0.0.1 PORT 2', 'down-after-milliseconds app 2000', 'failover-timeout app 5000'];
  const sentinels = [];
  for (let count = 0; count < 3; count++) {
    const lines = watch.map((line) => `sentinel ${line.replace('PORT', primary.port)}`);
    sentinels.push(await launch(REDIS_SERVER, await configure(...lines), '--sentinel'));
  }
  for (const sentinel of sentinels) {
    await waitFor(async () => {
      const known = objectOf(await ask(sentinel, (it) => it.call('SENTINEL MASTER app')));
      expect(known).toMatchObject({ flags: 'master', 'num-slaves': '2', 'num-other-sentinels': '2' });
    });
  }

  const redis = new Redis({ name: 'app', sentinels: sentinels.map(({ port }) => ({ host: '127.0.0.1', port })) });
  onTestFinished(() => redis.disconnect());
  redis.on('error', () => undefined);
  const confirmed = [];
  let [written, isWriting] = [0, true];
  const writing = (async () => {
    for (; isWriting; written++) {
      // Both go in one piece, so that after a lost connection they are sent again together.
      const [[failure], [, copies]] = await redis.pipeline().sadd('numbers', written).wait(2, 100).exec();
      if (failure === null && copies === 2) confirmed.push(String(written));
    }
  })();
  await waitFor(() => expect(confirmed.length).toBeGreaterThan(200));

  await primary.kill();
  await shows(heir, { role: 'master' });
  await shows(other, { master_port: String(heir.port), master_link_status: 'up' });
  const writtenAtPromotion = written;
  await waitFor(() => expect(written).toBeGreaterThan(writtenAtPromotion + 1));
  expect(redis.stream.remotePort).toBe(heir.port);

  const returned = await launch(KVFORGE_SERVER, primary);
  await shows(returned, { role: 'slave', master_port: String(heir.port), master_link_status: 'up' });
  const confirmedAtReturn = confirmed.length;
  await waitFor(() => expect(confirmed.length).toBeGreaterThan(confirmedAtReturn + 20));
  isWriting = false;
  await writing;

  for (const node of [heir, other, returned]) {
    const members = new Set(await ask(node, (it) => it.call('SMEMBERS numbers')));
    expect(confirmed.filter((number) => !members.has(number))).toEqual([]);
    const line = /^replicaof .*/m.exec(readFileSync(node.path, 'utf8'))?.[0];
    expect(line).toBe(node === heir ? undefined : `replicaof 127.0.0.1 ${heir.port}`);
  }
}, 120_000);

test('Sentinel does not promote a diverged replica, even one that it last saw in good order', async () => {
  const primary = await startServer();
  const replicaOf = `replicaof 127.0.0.1 ${primary.port}`;
  const [sound, narrow] = await Promise.all([
    startServer(replicaOf),
    startServer(replicaOf, 'replica-priority 10', 'databases 1'),
  ]);
  for (const replica of [sound, narrow]) await shows(replica, { master_link_status: 'up' });
  const watch = [
    `monitor app 127.0.0.1 ${primary.port} 1`,
    'down-after-milliseconds app 2000',
    'failover-timeout app 2000',
  ];
  const sentinel = await launch(
    REDIS_SERVER,
    await configure(...watch.map((line) => `sentinel ${line}`)),
    '--sentinel',
  );
  const priorities = async () =>
    (await ask(sentinel, (it) => it.call('SENTINEL REPLICAS app'))).map((each) => objectOf(each)['slave-priority']);
  await waitFor(async () => expect(await priorities()).toContain('10'));

  await ask(primary, (it) => it.pipeline(['SELECT 1', 'SET k v', 'WAIT 1 0']));
  await shows(narrow, { slave_diverged: '1' });
  // Sentinel asks for INFO every ten seconds, so it still prefers the diverged replica.
  await ask(sentinel, (it) => it.call('SENTINEL FAILOVER app'));
  await waitFor(async () => expect(await priorities()).toContain('0'));
  await primary.kill();
  await shows(sound, { role: 'master' });
  expect(await ask(sound, (it) => it.pipeline(['SELECT 1', 'GET k']))).toContain('v');
  await shows(narrow, { role: 'slave', master_port: String(sound.port) });
}, 120_000);

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { getPriority } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { OK } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { freePort, KVFORGE_SERVER, startProcess } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const onLinux = test.runIf(process.platform === 'linux');
const readOwn = (pid, name) => readFileSync(`/proc/${pid}/${name}`, 'utf8').replaceAll('\0', ' ').trim();

async function start(directives) {
  const server = await startProcess(KVFORGE_SERVER, directives);
  onTestFinished(() => server.close());
  return { ...server, client: await TestClient.connect(server.port) };
}

function daemonize(dir, port) {
  writeFileSync(join(dir, 'redis.conf'), 'daemonize yes\npidfile pid\nlogfile log\nbind 127.0.0.1');
  return spawnSync(KVFORGE_SERVER, ['redis.conf', '-'], {
    cwd: dir,
    input: `port ${port}`,
    encoding: 'utf8',
    timeout: 50_000,
  });
}

test('with daemonize the command returns once the server is ready', async () => {
  const [dir, port] = [scratchDirectory(), await freePort()];
  expect(daemonize(dir, port)).toMatchObject({ status: 0, stdout: '', stderr: '' });
  const pidfile = join(dir, 'pid');
  const pid = readFileSync(pidfile, 'utf8').trim();
  try {
    const client = await TestClient.connect(port);
    const expected = { process_id: pid, config_file: join(dir, 'redis.conf'), executable: KVFORGE_SERVER };
    expect(await client.info('server')).toMatchObject(expected);
    await client.transcript([[['CONFIG', 'SET', 'proc-title-template', '{title} {{ {listen-addr} {config-file}'], OK]]);
    const title = `kvforge-server { 127.0.0.1:${port} ${expected.config_file}`;
    if (process.platform === 'linux') expect(readOwn(pid, 'cmdline')).toBe(title);
  } finally {
    process.kill(Number(pid));
  }
  await waitFor(() => expect(readFileSync(join(dir, 'log'), 'utf8')).toContain('ready to exit'));
  expect(existsSync(pidfile)).toBe(false);
});

test('a daemon that cannot start fails the command with the cause', async () => {
  const [dir, { port }] = [scratchDirectory(), await start()];
  expect(daemonize(dir, port)).toMatchObject({ status: 1, stderr: expect.stringContaining('Address already in use') });
  expect(existsSync(join(dir, 'pid'))).toBe(false);
});

onLinux('the title replaces the arguments, and is cut between words', async () => {
  const { child, client, port } = await start({ masterauth: 'hunter2' });
  expect(readOwn(child.pid, 'cmdline')).toBe(`kvforge-server 127.0.0.1:${port}`);
  await client.transcript([[['CONFIG', 'SET', 'proc-title-template', `{port} ${'x'.repeat(5000)}`], OK]]);
  expect(readOwn(child.pid, 'cmdline')).toBe(String(port));
});

onLinux('oom-score-adj sets the score, and gives the old one back', async () => {
  const { child, client } = await start();
  const base = readOwn(child.pid, 'oom_score_adj');
  await client.transcript([['CONFIG SET oom-score-adj absolute oom-score-adj-values "2000 0 0"', OK]]);
  expect(readOwn(child.pid, 'oom_score_adj')).toBe('1000');
  await client.transcript([['CONFIG SET oom-score-adj no', OK]]);
  expect(readOwn(child.pid, 'oom_score_adj')).toBe(base);
});

onLinux('on a single core the threads of V8 give way to clients, and those that write files do not', async () => {
  const pinned = join(scratchDirectory(), 'pinned');
  const [, core] = /Cpus_allowed_list:\s*(\d+)/.exec(readOwn('self', 'status'));
  writeFileSync(pinned, `#!/bin/sh\nexec taskset -c ${core} "${KVFORGE_SERVER}" "$@"`, { mode: 0o755 });
  const { child, close, port } = await startProcess(pinned);
  onTestFinished(close);
  const client = await TestClient.connect(port);
  await client.call('BGSAVE');
  await waitFor(async () => expect((await client.info('persistence')).rdb_bgsave_in_progress).toBe('0'));
  const others = readdirSync(`/proc/${child.pid}/task`)
    .map(Number)
    .filter((thread) => thread !== child.pid);
  expect(getPriority(child.pid)).toBe(getPriority());
  expect(new Set(others.map((thread) => getPriority(thread)))).toEqual(
    new Set([getPriority(), Math.min(getPriority() + 5, 19)]),
  );
});

onLinux('under systemd it stays in the foreground and reports that it is ready', async () => {
  const dir = scratchDirectory();
  writeFileSync(join(dir, 'systemd-notify'), '#!/bin/sh\necho "$@" > "$NOTIFY_SOCKET"', { mode: 0o755 });
  vi.stubEnv('PATH', `${dir}:${process.env.PATH}`).stubEnv('NOTIFY_SOCKET', join(dir, 'heard'));
  onTestFinished(() => vi.unstubAllEnvs());
  const { child, client } = await start({ supervised: 'auto', daemonize: true, pidfile: join(dir, 'pid') });
  expect(await client.info('server')).toMatchObject({ process_id: String(child.pid), process_supervised: 'systemd' });
  expect(readFileSync(join(dir, 'heard'), 'utf8')).toContain(`--ready --pid=${child.pid}`);
});

test('node:tls is not loaded by a server that has no use for it', async () => {
  const probe = join(scratchDirectory(), 'probe.cjs');
  writeFileSync(
    probe,
    "process.on('exit', () => console.log('tls:', process.moduleLoadList.includes('NativeModule tls')))",
  );
  vi.stubEnv('NODE_OPTIONS', `--require "${probe}"`);
  onTestFinished(() => vi.unstubAllEnvs());
  const { client, exited, output } = await start();
  client.send('SHUTDOWN');
  await exited;
  expect(output()).toContain('tls: false');
});

onLinux('on a single core, the memory of flushed keys and of their table goes back to the system', async () => {
  const [, core] = /Cpus_allowed_list:\s*(\d+)/.exec(readOwn('self', 'status'));
  const pinned = join(scratchDirectory(), 'pinned');
  writeFileSync(pinned, `#!/bin/sh\nexec taskset -c ${core} '${KVFORGE_SERVER}' "$@"\n`, { mode: 0o755 });
  const server = await startProcess(pinned, { 'enable-debug-command': 'local' });
  onTestFinished(() => server.close());
  const client = await TestClient.connect(server.port);
  const resident = async () => Number((await client.info('memory')).used_memory_rss);
  await client.transcript([['DEBUG POPULATE 800000', OK]]);
  const full = await resident();
  const used = Number((await client.info('memory')).used_memory);
  await client.transcript([['FLUSHALL', OK]]);
  await waitFor(async () => expect(full - (await resident())).toBeGreaterThan(used * 0.8));
});

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { error, OK, objectOf, QUEUED, status } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { KVFORGE_SERVER, startProcess } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const busy = (kill) => error(`BUSY Redis is busy running a script. You can only call ${kill} KILL or SHUTDOWN NOSAVE.`);
const KILLED = error(/^ERR Script killed by user with SCRIPT KILL\.\.\. script: \w+, on @user_\w+:\d\.$/);
const PONG = status('PONG');
const SPIN = ['EVAL', 'while true do end', 0];

/** A script that is busy keeps a server in this process from the test's own clients, so it gets a process. */
async function start(directives = {}) {
  const server = await startProcess(KVFORGE_SERVER, { 'busy-reply-threshold': 10, ...directives });
  onTestFinished(server.close);
  const connect = () => TestClient.connect(server.port);
  const [runner, other] = [await connect(), await connect()];
  await Promise.all([runner.call('PING'), other.call('PING')]);
  return { server, connect, runner, other };
}

describe.skipIf(process.platform === 'win32')('a busy script', () => {
  test('is killed through pcall, and the requests behind it are intact', async () => {
    const { runner, other } = await start();
    const catching = ['EVAL', 'while true do pcall(function() while true do end end) end', 0];
    const replies = runner.pipeline([catching, ['ECHO', 'after']]);
    await other.until(['ECHO', 'x'.repeat(1000)], busy('SCRIPT'));
    runner.send('ECHO later');
    await other.transcript([
      ['FUNCTION KILL', busy('SCRIPT')],
      ['FUNCTION STATS', busy('SCRIPT')],
      ['SHUTDOWN', busy('SCRIPT')],
      ['MULTI', OK],
      ['PING', busy('SCRIPT')],
      ['DISCARD', OK],
      ['SCRIPT KILL', OK],
    ]);
    expect(await replies).toEqual([{ error: expect.stringMatching(KILLED.error) }, 'after']);
    await runner.expectNext('later');
    await other.transcript([
      ['SCRIPT KILL', error('NOTBUSY No scripts in execution right now.')],
      [['EVAL', 'return 1', 0], 1],
    ]);
  });

  test('is killed by a request that was read in the same turn', async () => {
    const { server, connect, runner, other } = await start();
    const killer = await connect();
    await killer.call('PING');
    // The socket that was read last is the first that the kernel reports again.
    await runner.call('PING');
    const written = (client, text) => new Promise((resolve) => client.socket.write(text, resolve));
    server.child.kill('SIGSTOP');
    await written(runner, 'EVAL "while true do end" 0\r\nECHO after\r\n');
    await written(other, 'ECHO early\r\n');
    await written(killer, 'SCRIPT KILL\r\n');
    server.child.kill('SIGCONT');
    await other.expectNext(busy('SCRIPT'));
    await killer.expectNext(OK);
    await runner.expectNext(KILLED);
    await runner.expectNext('after');
  });

  test('is killed from new connections, which go on as ordinary ones and leave nothing open', async () => {
    const { server, connect, runner, other } = await start();
    const openFiles = () => (process.platform === 'linux' ? readdirSync(`/proc/${server.child.pid}/fd`).length : 0);
    const round = async () => {
      runner.send(SPIN);
      await other.until('PING', busy('SCRIPT'));
      const [quitter, killer] = [await connect(), await connect()];
      await quitter.transcript([
        ['PING', busy('SCRIPT')],
        ['QUIT', OK],
      ]);
      await quitter.closed;
      await killer.transcript([['SCRIPT KILL', OK]]);
      await runner.expectNext(KILLED);
      const latecomer = await connect();
      for (const client of [killer, latecomer]) await client.transcript([['PING', PONG]]);
      await Promise.all([killer.close(), latecomer.close()]);
      await waitFor(async () => expect((await other.info('clients')).connected_clients).toBe('2'));
    };
    await round();
    const before = openFiles();
    for (let count = 0; count < 5; count++) await round();
    await waitFor(() => expect(openFiles()).toBeLessThanOrEqual(before));
    other.send('SHUTDOWN');
    expect(await server.exited).toEqual([0, null]);
  });

  test('that has written can be ended only by SHUTDOWN NOSAVE, here over a new Unix connection', async () => {
    const { server, connect, runner, other } = await start({ unixsocket: 'kv.sock' });
    runner.send(['EVAL', 'redis.call("set", "k", "v") while true do end', 0]);
    await other.until('PING', busy('SCRIPT'));
    const local = await TestClient.connect(join(server.dir, 'kv.sock'));
    await local.transcript([['SCRIPT KILL', error(/^UNKILLABLE/)]]);
    await expect(local.call('SHUTDOWN NOSAVE')).rejects.toThrow('closed');
    await expect(connect()).rejects.toThrow('ECONNREFUSED');
    expect(await server.exited).toEqual([0, null]);
  });

  test('still sees frozen time, and clients that wait for its keys are served only after it', async () => {
    const { connect, runner, other } = await start();
    const waiter = await connect();
    waiter.send('BLPOP list 0');
    await waitFor(async () => expect((await other.info('clients')).blocked_clients).toBe('1'));
    runner.send([
      'EVAL',
      `redis.call('set', 'k', 'v', 'px', 1) redis.call('rpush', 'list', 'first')
      while not redis.call('info', 'errorstats'):find('errorstat_BUSY:count=3') do end
      return {redis.call('get', 'k'), redis.call('lset', 'list', 0, ARGV[1])}`,
      0,
      'last',
    ]);
    for (let count = 0; count < 3; count++) await other.until('PING', busy('SCRIPT'));
    await runner.expectNext(['v', OK]);
    await waiter.expectNext(['list', 'last']);
  });

  test('that is a function shows in FUNCTION STATS, and its library keeps its state', async () => {
    const { runner, other } = await start();
    const library =
      '#!lua name=a\nlocal n = 0 redis.register_function("f", function(_, args) n = n + 1 while args[1] do end return n end)';
    await runner.transcript([[['FUNCTION', 'LOAD', library]], ['MULTI'], ['FCALL F 0 spin', QUEUED], ['FCALL f 0']]);
    runner.send('EXEC');
    await other.until('PING', busy('FUNCTION'));
    expect(objectOf(objectOf(await other.call('FUNCTION STATS')).running_script)).toMatchObject({
      name: 'f',
      command: ['FCALL', 'F', '0', 'spin'],
    });
    await other.transcript([
      ['SCRIPT KILL', busy('FUNCTION')],
      ['FUNCTION KILL', OK],
    ]);
    await runner.expectNext([KILLED, 2]);
  });
});

test('a CommonJS bundle finds Lua, and ends cleanly however soon after a busy script its servers close', () => {
  const contents = `
    import { connect } from 'node:net';
    import { createServer } from './src/index.ts';
    (async () => {
      for (const limit of [5, 10, 20, 40, 80, 160]) {
        const server = await createServer({ config: { 'busy-reply-threshold': 1, 'script-time-limit': limit } });
        const socket = connect(server.port, '127.0.0.1');
        socket.write('EVAL "while true do end" 0\\r\\n');
        const reply = await new Promise((resolve) => socket.once('data', resolve));
        await server.close();
        process.stdout.write(reply);
      }
    })();`;
  const root = join(import.meta.dirname, '../..');
  const outfile = join(scratchDirectory(), 'bundle.cjs');
  buildSync({ stdin: { contents, resolveDir: root }, bundle: true, platform: 'node', outfile, logLevel: 'error' });
  const env = { NODE_PATH: join(root, 'node_modules') };
  const { status, stdout } = spawnSync(process.execPath, [outfile], { env, encoding: 'utf8', timeout: 30_000 });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^(-ERR Script stopped after.*\r\n){6}$/)]);
});

import { once } from 'node:events';
import Redis from 'ioredis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createServer } from '../../src/index.ts';
import { startEmbedded } from '../support/embedded.ts';
import { OK } from '../support/replies.ts';

const INJECTED = { error: 'ERR injected failure' };
const LIBRARY = "#!lua name=lib\nredis.register_function('one', function() return 1 end)";

describe('fail', () => {
  test('refuses the chosen commands without running them, until it is ended', async () => {
    const { server, client } = await startEmbedded();
    const end = server.fail({ command: ['SET', 'config  get', 'object'] });
    await client.transcript([
      ['SET k v', INJECTED],
      ['GET k', null],
      ['CONFIG GET hz', INJECTED],
      ['CONFIG SET hz 20', OK],
      ['OBJECT ENCODING k', INJECTED],
      [['EVAL', "return redis.call('SET', 'k', 'v')", 0], OK],
    ]);
    end();
    await client.transcript([['SET k v', OK]]);
  });

  test('counts down, the oldest first', async () => {
    const { server, client } = await startEmbedded();
    server.fail({ command: 'get', times: 2, error: 'LOADING é' });
    server.fail({ times: 1 });
    server.fail({ times: 0 });
    const loading = { error: 'LOADING \xc3\xa9' };
    expect(await client.pipeline(Array(4).fill('GET k'))).toEqual([loading, loading, INJECTED, null]);
  });

  test('aborts a transaction', async () => {
    const { server, client } = await startEmbedded();
    server.fail({ command: 'incr' });
    await client.transcript([['MULTI'], ['SET k v'], ['INCR n', INJECTED], ['EXEC', { error: /^EXECABORT/ }]]);
    await client.transcript([['DBSIZE', 0]]);
  });
});

describe('delay', () => {
  test('holds a request and those behind it, while other clients go on', async () => {
    const { server, client, connect } = await startEmbedded({ clock: 'manual' });
    const other = await connect();
    server.delay({ command: 'incr', ms: 100 });
    const replies = client.pipeline(['INCR n', 'APPEND n 0', 'INCR n']);
    await server.clock.advance(99);
    await other.transcript([['GET n', null]]);
    await server.clock.advance(1);
    await other.transcript([['GET n', '10']]);
    await server.clock.advance(100);
    expect(await replies).toEqual([1, 2, 11]);
  });

  test('takes real time on the system clock, and only so many requests', async () => {
    const { server, client } = await startEmbedded();
    server.delay({ command: 'get', ms: 30, times: 1 });
    server.delay({ command: 'del', ms: 3_600_000, times: 0 });
    await client.transcript([['SET k v PX 20'], ['GET k', null], ['DEL k', 0]]);
  });

  test('lets its requests run in order of arrival when it is ended', async () => {
    const { server, client, connect } = await startEmbedded({ clock: 'manual' });
    const other = await connect();
    const end = server.delay({ ms: 1000 });
    const first = other.call('RPUSH l a');
    await server.clock.advance(0);
    const second = client.call('RPUSH l b');
    await server.clock.advance(0);
    end();
    expect([await first, await second]).toEqual([1, 2]);
  });

  test('drops the request of a client that has gone', async () => {
    const { server, client, connect } = await startEmbedded({ clock: 'manual' });
    const other = await connect();
    server.delay({ command: 'set', ms: 10 });
    other.send('SET k v');
    await server.clock.advance(0);
    await other.close();
    await server.clock.advance(10);
    await client.transcript([['DBSIZE', 0]]);
  });

  test('comes before a failure, and before the time-out of a blocking command', async () => {
    const { server, client } = await startEmbedded({ clock: 'manual' });
    const began = server.clock.now();
    server.fail({ command: 'get', times: 1 });
    server.delay({ command: ['get', 'blpop'], ms: 50 });
    const replies = client.pipeline(['GET k', 'BLPOP l 1', 'XADD s * f v']);
    await server.clock.advance(2000);
    expect(await replies).toMatchObject({ 0: INJECTED, 2: `${began + 1100}-0` });
  });

  test('leaves a transaction whole', async () => {
    const { server, client } = await startEmbedded({ clock: 'manual' });
    server.delay({ command: ['incr', 'exec'], ms: 10 });
    const replies = client.pipeline(['MULTI', 'INCR n', 'INCR n', 'EXEC']);
    await server.clock.advance(30);
    expect((await replies)[3]).toEqual([1, 2]);
  });
});

test.each([
  ['fail', { command: 'gett' }, /'command' must be a command's name.*'gett'/],
  ['fail', { command: [1] }, /'command' must be/],
  ['fail', { commands: 'get' }, /no option 'commands'/],
  ['fail', { times: 1.5 }, /'times' must be a whole number/],
  ['fail', { error: 'ERR\r\n+OK' }, /one line/],
  ['fail', 'get', /takes an object/],
  ['delay', { command: 'get' }, /'ms' must be/],
])('%s refuses %j', async (method, options, message) => {
  const { server, client } = await startEmbedded();
  expect(() => server[method](options)).toThrow(message);
  await client.transcript([['GET k', null]]);
});

test('dropConnections closes every connection, and a client comes back to its data', async () => {
  const { server, client } = await startEmbedded();
  const redis = new Redis(server.url, { retryStrategy: () => 1 });
  onTestFinished(() => redis.disconnect());
  await redis.set('k', 'v');
  const reconnected = once(redis, 'reconnecting');
  await server.dropConnections();
  await Promise.all([client.closed, reconnected]);
  expect(await redis.get('k')).toBe('v');
});

describe('restart', () => {
  test('keeps what Redis would have saved, and loses the rest', async () => {
    const { server, client, connect } = await startEmbedded({ clock: 'manual' });
    await client.transcript([['SET k v PX 100'], [['FUNCTION', 'LOAD', LIBRARY]], ['CONFIG SET hz 50']]);
    const sha = await client.call(['SCRIPT', 'LOAD', 'return 1']);
    const { run_id } = await client.info();
    await server.restart(async () => {
      await expect(connect()).rejects.toThrow(/ECONNREFUSED/);
      await expect(server.restart()).rejects.toThrow(/restarting already/);
      await server.clock.advance(40);
    });
    await client.closed;
    const again = await connect();
    await again.transcript([
      ['PTTL k', 60],
      ['FCALL one 0', 1],
      [['EVALSHA', sha, 0], { error: /^NOSCRIPT/ }],
      ['CONFIG GET hz', ['hz', '10']],
    ]);
    expect((await again.info()).run_id).not.toBe(run_id);
  });

  test('comes back even if the callback throws', async () => {
    const { server, connect } = await startEmbedded();
    await expect(server.restart(() => Promise.reject(new Error('mine')))).rejects.toThrow('mine');
    await (await connect()).transcript([['DBSIZE', 0]]);
  });

  test('keeps the data while the port is taken', async () => {
    const { server, client, connect } = await startEmbedded();
    await client.call('SET k v');
    const squatters = [];
    const squat = async () => squatters.push(await createServer({ port: server.port }));
    await expect(server.restart(squat)).rejects.toThrow(/in use/i);
    await squatters[0].close();
    await server.restart();
    await (await connect()).transcript([['GET k', 'v']]);
  });

  test('stays down once closed', async () => {
    const { server, connect } = await startEmbedded();
    await server.restart(() => server.close());
    await expect(connect()).rejects.toThrow(/ECONNREFUSED/);
  });
});

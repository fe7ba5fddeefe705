import Redis from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';
import { startEmbedded } from '../support/embedded.ts';
import { OK } from '../support/replies.ts';

const start = (config = {}) => startEmbedded({ clock: 'manual', config });

test('a key lasts exactly its time to live', async () => {
  const { server, client } = await start();
  await client.transcript([['SET k v PX 1000'], ['PTTL k', 1000]]);
  await server.clock.advance(999);
  await client.transcript([['PTTL k', 1]]);
  await server.clock.advance(1);
  await client.transcript([
    ['DBSIZE', 0],
    ['GET k', null],
  ]);
});

test('real time moves nothing but durations', async () => {
  const { server, client } = await start({ 'enable-debug-command': true });
  const before = server.clock.now();
  await client.transcript([['SET k v PX 5'], ['DEBUG SLEEP 0.03'], ['PTTL k', 5]]);
  expect(server.clock.now()).toBe(before);
  expect(Number(/usec=(\d+)/.exec((await client.info()).cmdstat_debug)[1])).toBeGreaterThan(20_000);
});

test('keys and fields of all databases are notified in time order, before advance settles', async () => {
  const { server, client } = await start({ 'notify-keyspace-events': 'Exh' });
  await client.transcript([
    ['SET c v PX 300'],
    ['HSET b f v g v'],
    ['HPEXPIRE b 200 FIELDS 1 f'],
    ['SET later v PX 301'],
    ['SELECT 1'],
    ['SET a v PX 100'],
  ]);
  const subscriber = new Redis(server.url);
  onTestFinished(() => subscriber.disconnect());
  const heard = [];
  subscriber.on('pmessage', (_, channel, key) => heard.push(`${channel} ${key}`));
  await subscriber.psubscribe('*');
  await server.clock.advance(300);
  expect(heard).toEqual(['__keyevent@1__:expired a', '__keyevent@0__:hexpired b', '__keyevent@0__:expired c']);
  await client.transcript([['SELECT 0'], ['HKEYS b', ['g']]]);
});

test('a blocked request that was only just sent times out on the dot, and those behind it run then', async () => {
  const { server, client, connect } = await start();
  const began = server.clock.now();
  const other = await connect();
  const replies = client.pipeline(['BLPOP list 1', 'XADD s * f v', 'BLPOP list 1', 'XADD s * f v']);
  await server.clock.advance(999);
  await other.transcript([['XLEN s', 0]]);
  await server.clock.advance(5000);
  const [, first, , second] = await replies;
  expect([first, second]).toEqual([`${began + 1000}-0`, `${began + 2000}-0`]);
});

test('a client that is still connecting gets its request in first', async () => {
  const { server } = await start();
  const redis = new Redis(server.url);
  onTestFinished(() => redis.disconnect());
  const popped = redis.blpop('list', 5);
  await server.clock.advance(5000);
  expect(await popped).toBeNull();
});

test('a waiter that was served has no timer left', async () => {
  const { server, client, connect } = await start();
  const replies = client.pipeline(['BLPOP a 1', 'BLPOP b 0']);
  await server.clock.advance(0);
  const other = await connect();
  await other.call('RPUSH a 1');
  await server.clock.advance(2000);
  await other.call('RPUSH b 2');
  expect(await replies).toEqual([
    ['a', '1'],
    ['b', '2'],
  ]);
});

test('TIME and idle times follow it, and concurrent advances add up', async () => {
  const { server, client } = await start();
  const began = server.clock.now();
  await client.call('SET k v');
  await Promise.all([server.clock.advance(59_999.5), server.clock.advance(0.5)]);
  const now = began + 60_000;
  expect(server.clock.now()).toBe(now);
  await client.transcript([
    ['TIME', [String(Math.floor(now / 1000)), String((now % 1000) * 1000)]],
    ['OBJECT IDLETIME k', 60],
  ]);
});

test('idle clients are closed in real time', async () => {
  const { server, client } = await start({ timeout: 1 });
  await server.clock.advance(3_600_000);
  await client.transcript([['SET k v', OK]]);
  await client.closed;
});

test('a function library that never ends loading is stopped in real time', async () => {
  const { client } = await start();
  await client.transcript([[['FUNCTION', 'LOAD', '#!lua name=l\nwhile true do end'], { error: /timeout/ }]]);
});

test('it refuses what it cannot do', async () => {
  const { server } = await start();
  for (const ms of [-1, Number.NaN, Number.POSITIVE_INFINITY, '5', undefined]) {
    await expect(server.clock.advance(ms)).rejects.toThrow(/'ms' must be a finite number/);
  }
  await expect(server.clock.advance(1e15)).rejects.toThrow(/2255/);
  await expect((await startEmbedded()).server.clock.advance(1)).rejects.toThrow(/clock: 'manual'/);
});

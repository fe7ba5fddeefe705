import { describe, expect, test } from 'vitest';
import { between, error, OK, onlyKvforge, push, QUEUED, since, useServer, waitFor } from '../support/harness.ts';

const server = useServer();
const { call, transcript, pipeline, configure } = server;

const OOM_TEXT = "OOM command not allowed when used memory > 'maxmemory'.";
const OOM = error(OOM_TEXT);
const VALUE = 'x'.repeat(10_000);

const keysOf = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}:${index}`);
const field = async (name) => Number((await server.info())[name]);

/** One at a time, so that no buffer of the client's grows. */
const fill = (keys, optionsOf = () => []) =>
  transcript(keys.map((key, index) => [['SET', key, VALUE, ...optionsOf(index)], OK]));

/** Sets the limit so many bytes from the present use, and returns it. */
async function limitTo(margin) {
  const maxmemory = (await field('used_memory')) + margin;
  await configure({ 'maxmemory-eviction-tenacity': 100, maxmemory });
  return maxmemory;
}

describe('eviction', () => {
  test.each([
    'allkeys-lru',
    'allkeys-lfu',
    'allkeys-random',
    'volatile-lru',
    'volatile-lfu',
    'volatile-random',
    'volatile-ttl',
  ])('%s keeps to the limit in all databases', async (policy) => {
    await configure({ 'maxmemory-policy': policy });
    await call('CONFIG RESETSTAT');
    await fill(keysOf('lasting', 20));
    const limit = await limitTo(500_000);
    await fill(keysOf('first', 100), () => ['EX', 1000]);
    await call('SELECT 1');
    await fill(keysOf('second', 300), () => ['EX', 2000]);
    expect(await field('used_memory')).toEqual(between(limit - 150_000, limit + 30_000));
    await configure({ maxmemory: 0 });
    const [inSecond, , inFirst, lasting] = await pipeline([
      'DBSIZE',
      'SELECT 0',
      'DBSIZE',
      ['EXISTS', ...keysOf('lasting', 20)],
    ]);
    expect(await field('evicted_keys')).toBe(420 - inFirst - inSecond);
    if (policy.startsWith('volatile')) expect(lasting).toBe(20);
  });

  test('LFU keeps the keys that are read', async () => {
    await configure({ 'maxmemory-policy': 'allkeys-lfu', 'lfu-log-factor': 0, 'maxmemory-samples': 10 });
    await fill(keysOf('hot', 20));
    await pipeline(Array(10).fill(['TOUCH', ...keysOf('hot', 20)]));
    await limitTo(1_000_000);
    await fill(keysOf('cold', 400));
    expect(await call(['EXISTS', ...keysOf('hot', 20)])).toBe(20);
  });

  test('LRU takes the keys that have been idle', async () => {
    await configure({ 'maxmemory-policy': 'allkeys-lru', 'maxmemory-samples': 10 });
    await fill([...keysOf('idle', 100), ...keysOf('used', 100)]);
    await server.until('OBJECT IDLETIME used:99', 1);
    await call(['TOUCH', ...keysOf('used', 100)]);
    await limitTo(-400_000);
    expect(await call(['EXISTS', ...keysOf('used', 100)])).toBe(100);
    expect(await call(['EXISTS', ...keysOf('idle', 100)])).toBeLessThan(80);
  });

  onlyKvforge('volatile-ttl takes exactly the keys that expire first', async () => {
    await configure({ 'maxmemory-policy': 'volatile-ttl' });
    await fill(keysOf('key', 100), (index) => ['EX', 2000 - index]);
    await limitTo(-400_000);
    const left = await call('DBSIZE');
    expect(left).toEqual(between(50, 70));
    expect(await call(['EXISTS', ...keysOf('key', left)])).toBe(left);
  });

  test('goes on without commands, is notified, and breaks a WATCH', async () => {
    await configure({ 'maxmemory-policy': 'allkeys-random', 'notify-keyspace-events': 'Ee' });
    const [listener, watcher] = [await server.connect(), await server.connect()];
    await listener.call('SUBSCRIBE __keyevent@0__:evicted');
    await watcher.transcript([
      ['SET key v', OK],
      ['WATCH key', OK],
    ]);
    await configure({ maxmemory: 1 });
    await listener.expectNext(push('message', '__keyevent@0__:evicted', 'key'));
    await configure({ maxmemory: 0 });
    expect((await watcher.pipeline(['MULTI', 'PING', 'EXEC']))[2]).not.toBeInstanceOf(Array);
  });

  test('times how long the limit was exceeded', async () => {
    await call('CONFIG RESETSTAT');
    await configure({ maxmemory: 1 });
    await waitFor(async () => expect(await field('current_eviction_exceeded_time')).toBeGreaterThan(5));
    await configure({ maxmemory: '1gb' });
    expect(await field('current_eviction_exceeded_time')).toBe(0);
    expect(await field('total_eviction_exceeded_time')).toBeGreaterThan(5);
  });
});

describe('out of memory', () => {
  test.each(['noeviction', 'volatile-lru'])('%s refuses what could add data, and nothing else', async (policy) => {
    await pipeline(['SET key v', 'RPUSH list a', 'CONFIG RESETSTAT']);
    await configure({ 'maxmemory-policy': policy, maxmemory: 1 });
    await transcript([
      ['SET key w', OOM],
      ['SET key w BAD OPTIONS', OOM],
      ['SET key', error(/wrong number of arguments/)],
      ['GET key', 'v'],
      ['LPOP list', 'a'],
      ['DEL key', 1],
    ]);
    const info = await server.info();
    expect(info.errorstat_OOM).toBe('count=2');
    expect(info.cmdstat_set).toMatch(/^calls=0,.*rejected_calls=3/);
  });

  test('a refusal while queueing discards the transaction', async () => {
    await configure({ maxmemory: 1 });
    await transcript([
      ['MULTI', OK],
      ['SET key v', OOM],
      ['EXEC', error('EXECABORT Transaction discarded because of previous errors.')],
    ]);
  });

  test('EXEC is judged by what is queued', async () => {
    const reader = await server.connect();
    await transcript([
      ['MULTI', OK],
      ['SET key v', QUEUED],
    ]);
    await reader.transcript([
      ['MULTI', OK],
      ['GET key', QUEUED],
    ]);
    await configure({ maxmemory: 1 });
    await transcript([
      ['EXEC', error(`EXECABORT Transaction discarded because of: ${OOM_TEXT}`)],
      ['EXISTS key', 0],
    ]);
    await reader.transcript([['EXEC', [null]]]);
  });

  since('7.2')('reads may be queued', async () => {
    await configure({ maxmemory: 1 });
    await transcript([
      ['MULTI', OK],
      ['GET key', QUEUED],
      ['EXEC', [null]],
    ]);
  });

  test('a transaction that has begun is finished', async () => {
    await configure({ maxmemory: 0 });
    const replies = await pipeline(['MULTI', 'INCR n', 'CONFIG SET maxmemory 1', 'INCR n', 'EXEC']);
    expect(replies.at(-1)).toEqual([1, OK, 2]);
  });

  test('a script without flags is refused at its first write, unless it has written', async () => {
    await call('SET old v');
    await configure({ maxmemory: 1 });
    await transcript([
      [['EVAL', "return redis.call('GET', 'old')", 0], 'v'],
      [['EVAL', "return redis.call('SET', 'new', 'v')", 0], error(/^OOM command not allowed.* script: /)],
      [['EVAL', "redis.call('DEL', 'old') return redis.call('SET', 'new', 'v')", 0], OK],
    ]);
  });

  test('a script or function with flags is judged by them', async () => {
    const library = `#!lua name=library
      redis.register_function('plain', function() return 1 end)
      redis.register_function{function_name='allowed', flags={'allow-oom'}, callback=function() return redis.call('INCR', 'n') end}`;
    await call(['FUNCTION', 'LOAD', library]);
    const digest = await call(['SCRIPT', 'LOAD', '#!lua\nreturn 1']);
    await configure({ maxmemory: 1 });
    await transcript([
      [['EVAL', '#!lua\nreturn 2', 0], OOM],
      [['EVALSHA', digest, 0], OOM],
      ['FCALL plain 0', OOM],
      ['FCALL allowed 0', 1],
      [['EVAL', '#!lua flags=no-writes\nreturn 1', 0], 1],
      [['EVAL', "#!lua flags=allow-oom\nreturn redis.call('INCR', 'n')", 0], 2],
      [['EVAL', '#!lua flags=unheard-of\nreturn 1', 0], error(/Unexpected flag/)],
      ['FUNCTION FLUSH', OK],
    ]);
  });
});

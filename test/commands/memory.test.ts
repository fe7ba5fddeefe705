import { describe, expect, test } from 'vitest';
import {
  between,
  error,
  NOT_INTEGER,
  OK,
  objectOf,
  onlyKvforge,
  SYNTAX,
  since,
  status,
  useServer,
  waitFor,
} from '../support/harness.ts';

const server = useServer();
const { call, transcript, pipeline, configure } = server;

const numbered = (count, wordsOf) => Array.from({ length: count }, (_, index) => wordsOf(index));
const member = (index) => String(index).padStart(100, 'm');
const field = async (name) => Number((await server.info())[name]);
const textOf = (reply) => reply.verbatim ?? reply;

/** Requests that put about 100 bytes an element into a key, by type. */
const FILLERS = {
  string: (key, count) => [['SET', key, 'x'.repeat(count * 100)]],
  list: (key, count) => [['RPUSH', key, ...numbered(count, member)]],
  set: (key, count) => [['SADD', key, ...numbered(count, member)]],
  hash: (key, count) => [['HSET', key, ...numbered(count, (index) => [index, member(index)]).flat()]],
  zset: (key, count) => [['ZADD', key, ...numbered(count, (index) => [index, member(index)]).flat()]],
  stream: (key, count) => numbered(count, (index) => ['XADD', key, `${index + 1}-0`, 'f', member(index)]),
};
const COLLECTIONS = Object.keys(FILLERS).filter((type) => type !== 'string');

describe('MEMORY USAGE', () => {
  test.each(Object.keys(FILLERS))('follows the size of a %s', async (type) => {
    await pipeline([...FILLERS[type]('small', 1), ...FILLERS[type]('large', 2000)]);
    await transcript([
      ['MEMORY USAGE small', between(100, 6000)],
      ['MEMORY USAGE large', between(200_000, 550_000)],
      ['MEMORY USAGE large SAMPLES 0', between(200_000, 550_000)],
      ['MEMORY USAGE large samples 1 SAMPLES 50', between(200_000, 550_000)],
    ]);
  });

  test('checks its options before the key, and is no use of the key', async () => {
    await transcript([
      ['CONFIG RESETSTAT', OK],
      ['MEMORY USAGE missing', null],
      ['MEMORY USAGE missing SAMPLES -1', SYNTAX],
      ['MEMORY USAGE missing SAMPLES x', NOT_INTEGER],
      ['MEMORY USAGE missing SAMPLES', SYNTAX],
      ['MEMORY USAGE missing EXACT', SYNTAX],
    ]);
    expect(await field('keyspace_misses')).toBe(0);
  });

  onlyKvforge.each(Object.keys(FILLERS))('is what a %s adds to the dataset, wherever it is moved', async (type) => {
    await pipeline([...FILLERS[type]('key', 2000), 'COPY key copy', 'DEL key', 'RENAME copy key', 'MOVE key 1']);
    await transcript([
      ['FLUSHDB', OK],
      ['SELECT 1', OK],
    ]);
    const usage = await call('MEMORY USAGE key');
    expect(await field('used_memory_dataset')).toEqual(between(usage - 100, usage + 1000));
  });
});

describe('the reports', () => {
  test('MEMORY STATS adds up, and agrees with the keyspace', async () => {
    await pipeline(['SETRANGE a 3000000 x', 'SET b v EX 100', 'SELECT 3', 'SET c v']);
    const stats = objectOf(await call('MEMORY STATS'));
    expect(stats['keys.count']).toBe(3);
    expect(stats['dataset.bytes']).toEqual(between(2_900_000, 8_000_000));
    expect(stats['dataset.bytes'] + stats['overhead.total']).toBe(stats['total.allocated']);
    expect(objectOf(stats['db.0'])['overhead.hashtable.expires']).toBeGreaterThan(0);
    expect(objectOf(stats['db.3'])['overhead.hashtable.main']).toBeGreaterThan(0);
  });

  test('INFO remembers the peak, and counts scripts', async () => {
    await pipeline(['SETRANGE a 10000000 x', 'DEL a']);
    expect(await field('used_memory_peak')).toBeGreaterThan(10_000_000);
    const before = objectOf(await call('MEMORY STATS'))['lua.caches'];
    await (await server.connect()).call(['SCRIPT', 'LOAD', `return 1 -- ${'x'.repeat(50_000)}`]);
    expect(objectOf(await call('MEMORY STATS'))['lua.caches'] - before).toEqual(between(50_000, 100_000));
    await call('SCRIPT FLUSH');
  });

  test('HELP, PURGE, DOCTOR and MALLOC-STATS answer', async () => {
    expect((await call('MEMORY HELP'))[0].status).toMatch(/^MEMORY <subcommand>/);
    await transcript([['MEMORY PURGE', OK]]);
    await waitFor(async () => expect(textOf(await call('MEMORY DOCTOR'))).toMatch(/little/));
    expect(textOf(await call('MEMORY MALLOC-STATS'))).toMatch(/Allocated: \d+/);
  });

  test('MEMORY DOCTOR names a past peak', async () => {
    await pipeline(['SETRANGE passing 40000000 x', 'SETRANGE kept 6000000 x', 'DEL passing']);
    expect(textOf(await call('MEMORY DOCTOR'))).toMatch(/Peak memory/);
  });
});

describe('freeing', () => {
  async function lazilyFreedBy(requests) {
    await pipeline(['CONFIG RESETSTAT', ...requests]);
    await waitFor(async () => expect(await field('lazyfree_pending_objects')).toBe(0));
    return field('lazyfreed_objects');
  }

  test.each(COLLECTIONS)('DEL gives back the memory of a large %s before it replies', async (type) => {
    await pipeline(FILLERS[type]('key', 10_000));
    const [, , , , [before, , after]] = await pipeline(['MULTI', 'INFO memory', 'DEL key', 'INFO memory', 'EXEC']);
    const used = (info) => Number(/used_memory:(\d+)/.exec(textOf(info))[1]);
    expect(used(before) - used(after)).toBeGreaterThan(950_000);
  });

  test.each(COLLECTIONS)('UNLINK counts a large %s, but not a small one', async (type) => {
    await pipeline([...FILLERS[type]('large', 10_000), ...FILLERS[type]('small', 10)]);
    expect(await lazilyFreedBy(['UNLINK large small'])).toBe(1);
  });

  test.each([
    ['lazyfree-lazy-user-del', ['DEL key']],
    ['lazyfree-lazy-server-del', ['SET key v']],
    ['lazyfree-lazy-server-del', ['SET other v', 'RENAME other key']],
    ['lazyfree-lazy-server-del', ['SINTERSTORE key missing']],
    ['lazyfree-lazy-expire', ['PEXPIREAT key 1']],
  ])('%s makes %j lazy', async (directive, requests) => {
    const run = () => lazilyFreedBy(['DEL key', ...FILLERS.set('key', 65), ...requests]);
    expect(await run()).toBe(0);
    await call('DEL key');
    await configure({ [directive]: 'yes' });
    expect(await run()).toBe(1);
  });

  since('7.4')('a flush counts its keys, unless it is synchronous inside a transaction', async () => {
    expect(await lazilyFreedBy(['DEBUG POPULATE 5000', 'FLUSHDB ASYNC'])).toBe(5000);
    expect(await lazilyFreedBy(['DEBUG POPULATE 5000', 'FLUSHALL SYNC'])).toBe(5000);
    expect(await lazilyFreedBy(['DEBUG POPULATE 5000', 'MULTI', 'FLUSHALL', 'EXEC'])).toBe(0);
    await configure({ 'lazyfree-lazy-user-flush': 'yes' });
    expect(await lazilyFreedBy(['DEBUG POPULATE 5000', 'MULTI', 'FLUSHALL', 'EXEC'])).toBe(5000);
  });
});

describe('DEBUG', () => {
  since('7.2')('HTSTATS and HTSTATS-KEY describe tables', async () => {
    await pipeline([...FILLERS.set('set', 3), 'SET text v']);
    expect(textOf(await call('DEBUG HTSTATS 0'))).toMatch(
      /^\[Dictionary HT]\n.*\n table size: \d+\n number of elements: 2\n/,
    );
    expect(textOf(await call('DEBUG HTSTATS-KEY set full'))).toMatch(/elements: 3\n different slots: [123]\n/);
    await transcript([
      ['DEBUG HTSTATS 16', error('ERR Out of range database')],
      ['DEBUG HTSTATS-KEY missing', error('ERR no such key')],
      ['DEBUG HTSTATS-KEY text', error(/not represented using an hash table/)],
    ]);
  });

  since('7.4')('DICT-RESIZING holds a table at its size', async () => {
    const tableSize = async () => Number(/table size: (\d+)/.exec(textOf(await call('DEBUG HTSTATS 0')))[1]);
    await pipeline(['DEBUG POPULATE 500', 'DEBUG DICT-RESIZING 0', ...numbered(498, (index) => `DEL key:${index}`)]);
    expect(await tableSize()).toBeGreaterThanOrEqual(512);
    await call('DEBUG DICT-RESIZING 1');
    await waitFor(async () => expect(await tableSize()).toBeLessThanOrEqual(16));
  });

  test('LISTPACK takes only a packed value', () =>
    transcript([
      ['HSET hash f v', 1],
      ['SET text v', OK],
      ['DEBUG LISTPACK hash', status(/^Listpack structure /)],
      ['DEBUG LISTPACK text', error('ERR Not a listpack encoded object.')],
    ]));

  onlyKvforge('LISTPACK says where it has written', () =>
    transcript([['HSET hash f v'], ['DEBUG LISTPACK hash', status('Listpack structure written to the log')]]),
  );
});

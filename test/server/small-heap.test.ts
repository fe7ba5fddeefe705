import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { OK, status } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { KVFORGE_SERVER } from '../support/servers.ts';
import { HEAP_ERROR, startWithHeap } from '../support/small-heap.ts';
import { TestClient } from '../support/test-client.ts';

// This heap cannot hold an object for each of so many items. `make soak` has millions.
const HEAP_MB = 40;
const COUNT = 400_000;
const SLOW = { timeout: 120_000 };

const start = (directives = {}) =>
  startWithHeap(HEAP_MB, { dir: scratchDirectory(), 'enable-debug-command': 'yes', ...directives });
const evaluate = (client, script) => client.call(['EVAL', script, 0]);
const repeat = (count, call) => `for i = 1, ${count} do redis.call(${call}) end return 'done'`;
const range = (count, itemAt) => Array.from({ length: count }, (_, index) => itemAt(index));

describe('a long reply takes no room on the heap', SLOW, () => {
  test.each([
    ['list', `'RPUSH', 'k', i`, [[`'LRANGE', 'k', 0, -1`, 1]], ['LPOP k 999999', 'SORT k']],
    [
      'set',
      `'SADD', 'k', i`,
      [
        [`'SMEMBERS', 'k'`, 1],
        [`'SUNION', 'k', 'k'`, 1],
        [`'SINTER', 'k', 'k'`, 1],
      ],
      ['SPOP k 399999', 'SRANDMEMBER k 999999'],
      [`'SSCAN', 'k'`, 1],
    ],
    [
      'sorted set',
      `'ZADD', 'k', i, i`,
      [
        [`'ZRANGE', 'k', 0, -1, 'REV', 'WITHSCORES'`, 2],
        [`'ZUNION', 1, 'k'`, 1],
      ],
      ['ZPOPMIN k 999999', 'ZRANDMEMBER k 999999'],
      [`'ZSCAN', 'k'`, 2],
    ],
    [
      'hash',
      `'HSET', 'k', i, i`,
      [
        [`'HGETALL', 'k'`, 2],
        [`'HKEYS', 'k'`, 1],
      ],
      ['HRANDFIELD k 999999'],
      [`'HSCAN', 'k'`, 2],
    ],
    ['stream', `'XADD', 'k', '*', 'f', i`, [[`'XREVRANGE', 'k', '+', '-'`, 1]], []],
    ['database', `'SET', i, i`, [[`'KEYS', '*'`, 1]], [], [`'SCAN'`, 1]],
  ])('of a %s, or is refused with nothing lost', async (_, making, reads, refused, scan) => {
    const { client } = await start();
    expect(await evaluate(client, repeat(COUNT, making))).toBe('done');
    for (const command of refused) expect((await client.call(command)).error, command).toMatch(HEAP_ERROR);
    for (const [read, perItem] of reads)
      expect(await evaluate(client, `return #redis.call(${read})`), read).toBe(COUNT * perItem);
    if (scan)
      expect(await evaluate(client, `return #redis.call(${scan[0]}, 0, 'COUNT', 1e7)[2]`)).toBe(COUNT * scan[1]);
  });

  test.each([2, 3])('that a script returns, in RESP%i', async (protocol) => {
    const { client } = await start();
    await client.call(['HELLO', protocol]);
    const fill = (count, item) => `local t = {} for i = 1, ${count} do t[i] = ${item} end`;
    const rows = await evaluate(client, `${fill(COUNT, '{ i, { tostring(i) } }')} return t`);
    expect([rows.length, rows[0], rows.at(-1)]).toEqual([COUNT, [1, ['1']], [COUNT, [`${COUNT}`]]]);
    const [, ...last] = await evaluate(
      client,
      `${fill(20_000, 'i')} return { t, { map = { a = 1 } }, { set = { b = 1 } }, { double = 1.5 } }`,
    );
    expect(last).toEqual(
      await evaluate(client, 'return { { map = { a = 1 } }, { set = { b = 1 } }, { double = 1.5 } }'),
    );
  });

  test('of pending entries, which XAUTOCLAIM takes in several calls', async () => {
    const { client } = await start();
    await evaluate(client, repeat(COUNT / 2, `'XADD', 'k', i, 'f', i`));
    await client.call('XGROUP CREATE k g 0');
    await evaluate(client, repeat(COUNT / 2000, `'XREADGROUP', 'GROUP', 'g', 'c', 'COUNT', 1000, 'STREAMS', 'k', '>'`));
    expect((await client.call('XINFO STREAM k FULL COUNT 0')).error).toMatch(HEAP_ERROR);
    const claim = `local cursor = 0 repeat cursor = redis.call('XAUTOCLAIM', 'k', 'g', 'd', 0, cursor, 'COUNT', 1e7)[1] until cursor == '0-0'`;
    expect(await evaluate(client, `${claim} return redis.call('XPENDING', 'k', 'g')[4]`)).toEqual([
      ['d', `${COUNT / 2}`],
    ]);
  });

  test('and has its items in order', async () => {
    const { client } = await start();
    const numbers = range(20_000, (index) => `${index + 1}`);
    const backwards = numbers.toReversed();
    for (const making of [`'RPUSH', 'l', i`, `'ZADD', 'z', i, i`, `'XADD', 's', i, 'f', i`])
      await evaluate(client, repeat(numbers.length, making));
    expect(await client.call('LRANGE l 3 -1')).toEqual(numbers.slice(3));
    expect(await client.call('ZRANGE z 3 -1 REV')).toEqual(backwards.slice(3));
    expect(await client.call('ZRANGE z 3 -1 REV WITHSCORES')).toEqual(backwards.slice(3).flatMap((n) => [n, n]));
    expect(await client.call('XRANGE s 4 + COUNT 15000')).toEqual(
      numbers.slice(3, 15_003).map((n) => [`${n}-0`, ['f', n]]),
    );
  });
});

describe('commands that wait take no room on the heap', SLOW, () => {
  test('in a transaction', async () => {
    const { client } = await start({ appendonly: 'yes' });
    await client.call('MULTI');
    for (let batch = 0; batch < 30; batch++) await client.pipeline(range(10_000, () => 'INCR counter'));
    const replies = await client.call('EXEC');
    expect(replies.filter((reply, index) => reply === index + 1)).toHaveLength(300_000);
    expect(await client.pipeline(['DEBUG LOADAOF', 'GET counter'])).toEqual([OK, '300000']);
  });

  test('with many arguments each', async () => {
    const { client } = await start();
    const push = ['RPUSH', 'k', ...range(1000, String)];
    const replies = await client.pipeline(['MULTI', ...range(COUNT / 1000, () => push), 'EXEC']);
    expect(replies.at(-1).at(-1)).toBe(COUNT);
  });

  test('from a script, on their way to the AOF', async () => {
    const { client } = await start({ appendonly: 'yes' });
    await evaluate(client, `for i = 1, ${COUNT} do redis.call('SELECT', i % 2) redis.call('INCR', 'counter') end`);
    const half = `${COUNT / 2}`;
    expect(await client.pipeline(['DEBUG LOADAOF', 'GET counter', 'SELECT 1', 'GET counter'])).toEqual([
      OK,
      half,
      OK,
      half,
    ]);
  });
});

test('small streams take no room on the heap, whether a script or a file makes them', SLOW, async () => {
  const { client } = await start();
  expect(await evaluate(client, repeat(100_000, `'XADD', i, '1-1', 'f', i`))).toBe('done');
  expect(await client.pipeline(['DEBUG RELOAD', 'DBSIZE', 'XRANGE 77 - +', 'OBJECT ENCODING 77'])).toEqual([
    OK,
    100_000,
    [['1-1', ['f', '77']]],
    'stream',
  ]);
});

test('a file that cannot fit ends the start with a message that names the setting', SLOW, async () => {
  const dir = scratchDirectory();
  const roomy = await startWithHeap(1024, { dir });
  await evaluate(roomy.client, repeat(40_000, `'XGROUP', 'CREATE', i, 'g', 0, 'MKSTREAM'`));
  await roomy.client.call('SAVE');

  const again = spawnSync(process.execPath, [
    `--max-old-space-size=${HEAP_MB}`,
    KVFORGE_SERVER,
    '--port',
    '0',
    '--unixsocket',
    's',
    '--dir',
    dir,
  ]);
  expect(again.status).toBe(1);
  expect(`${again.stdout}${again.stderr}`).toMatch(/dump\.rdb.*--max-old-space-size/);
});

describe('what must stay on the heap is refused in time', SLOW, () => {
  test.each([
    ['consumers', `'XGROUP', 'CREATECONSUMER', 's', 'g', i`],
    ['tables', `'SADD', i, string.rep('x', 70)`],
    ['groups', `'XGROUP', 'CREATE', 's', i, 0`],
    ['streams with groups', `'XGROUP', 'CREATE', i, 'g', 0, 'MKSTREAM'`],
  ])('%s from a script', async (_, making) => {
    const { client } = await start();
    await client.call('XGROUP CREATE s g 0 MKSTREAM');
    expect((await evaluate(client, repeat(COUNT, making))).error).toMatch(HEAP_ERROR);
    expect(await client.call('SAVE')).toEqual(OK);
  });

  test('and a server with the same heap loads what was saved then', async () => {
    const dir = scratchDirectory();
    const { client } = await start({ dir });
    expect((await evaluate(client, repeat(COUNT, `'SADD', i, string.rep('x', 70)`))).error).toMatch(HEAP_ERROR);
    const [, size] = await client.pipeline(['SAVE', 'DBSIZE']);
    await (await start({ dir })).client.until('DBSIZE', size);
  });

  test('arguments, and the connection goes on', async () => {
    const { client } = await start();
    const replies = await client.pipeline(['MULTI', ['DEL', ...range(COUNT, String)], 'EXEC', 'PING']);
    expect(replies.slice(1)).toEqual([
      { error: expect.stringMatching(HEAP_ERROR) },
      { error: expect.stringMatching(/^EXECABORT/) },
      status('PONG'),
    ]);
  });

  test('databases', async () => {
    const { client } = await start({ databases: COUNT });
    expect((await evaluate(client, repeat(COUNT - 1, `'SELECT', i`))).error).toMatch(HEAP_ERROR);
  });

  test.each([
    ['scripts', (index) => ['SCRIPT', 'LOAD', `return ${index} --${'.'.repeat(500)}`]],
    ['subscriptions', (index) => ['SUBSCRIBE', `channel:${index}`]],
    [
      'functions',
      (index) => ['FUNCTION', 'LOAD', `#!lua name=l${index}\nredis.register_function('f${index}', function() end)`],
    ],
    ['users', (index) => ['ACL', 'SETUSER', index, '+get', '~a', '~b']],
    ['watches', (index) => ['WATCH', `key:${index}`]],
  ])('%s', async (_, commandAt) => {
    const { client, port } = await start();
    let refusal = null;
    for (let sent = 0; !refusal && sent < COUNT; sent += 5000) {
      refusal = (await client.pipeline(range(5000, (index) => commandAt(sent + index)))).find((reply) => reply.error);
    }
    expect(refusal.error).toMatch(HEAP_ERROR);
    expect(await (await TestClient.connect(port)).call('PING')).toEqual(status('PONG'));
  });
});

test('a word that is larger than the heap can be a key, and is cut off in an error', SLOW, async () => {
  const { client, port } = await start({ 'notify-keyspace-events': 'KEA' });
  await (await TestClient.connect(port)).call('SUBSCRIBE other');
  const word = 'x'.repeat(HEAP_MB * 2 ** 20);
  const [set, expire, config] = await client.pipeline([
    ['SET', word, 1],
    ['EXPIRE', 'k', 1, word],
    ['CONFIG', 'SET', 'save', word],
  ]);
  expect([set, expire.error.length, config.error]).toEqual([
    OK,
    'ERR Unsupported option '.length + 2 ** 20,
    expect.stringMatching(HEAP_ERROR),
  ]);
});

test('logs and caches drop their oldest entries, whatever their limits say', SLOW, async () => {
  const { client } = await start({ 'slowlog-log-slower-than': 0, 'slowlog-max-len': COUNT, 'acllog-max-len': COUNT });
  await client.call('CLIENT TRACKING on');
  await evaluate(client, repeat(COUNT, `'GET', i`));
  await client.pipeline(range(20_000, (index) => ['AUTH', index, 'wrong']));
  const tracked = Number((await client.info('stats')).tracking_total_keys);
  for (const size of [tracked, await client.call('SLOWLOG LEN'), (await client.call('ACL LOG 99999')).length * 20]) {
    expect(size).toBeGreaterThan(1000);
    expect(size).toBeLessThan(COUNT / 2);
  }
});

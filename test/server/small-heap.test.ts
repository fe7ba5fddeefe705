import { describe, expect, test } from 'vitest';
import { OK, status } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { HEAP_ERROR, startWithHeap } from '../support/small-heap.ts';
import { TestClient } from '../support/test-client.ts';

// Each size is a few times what this heap could hold as objects.
const HEAP_MB = 64;
const COUNT = 1_000_000;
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
      ['SPOP k 999999', 'SRANDMEMBER k 999999'],
    ],
    [
      'sorted set',
      `'ZADD', 'k', i, i`,
      [
        [`'ZRANGE', 'k', 0, -1, 'REV', 'WITHSCORES'`, 2],
        [`'ZUNION', 1, 'k'`, 1],
      ],
      ['ZPOPMIN k 999999', 'ZRANDMEMBER k 999999'],
    ],
    [
      'hash',
      `'HSET', 'k', i, i`,
      [
        [`'HGETALL', 'k'`, 2],
        [`'HKEYS', 'k'`, 1],
      ],
      ['HRANDFIELD k 999999'],
    ],
    ['stream', `'XADD', 'k', '*', 'f', i`, [[`'XREVRANGE', 'k', '+', '-'`, 1]], []],
    ['database', `'SET', i, i`, [[`'KEYS', '*'`, 1]], []],
  ])('of a %s, or is refused with nothing lost', async (_, making, reads, refused) => {
    const { client } = await start();
    expect(await evaluate(client, repeat(COUNT, making))).toBe('done');
    for (const command of refused) expect((await client.call(command)).error, command).toMatch(HEAP_ERROR);
    for (const [read, perItem] of reads)
      expect(await evaluate(client, `return #redis.call(${read})`), read).toBe(COUNT * perItem);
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

describe('what must stay on the heap is refused in time', SLOW, () => {
  test.each([
    ['consumers', `'XGROUP', 'CREATECONSUMER', 's', 'g', i`],
    ['groups', `'XGROUP', 'CREATE', 's', i, 0`],
    ['streams with groups', `'XGROUP', 'CREATE', i, 'g', 0, 'MKSTREAM'`],
  ])('%s from a script', async (_, making) => {
    const { client } = await start();
    await client.call('XGROUP CREATE s g 0 MKSTREAM');
    expect((await evaluate(client, repeat(COUNT, making))).error).toMatch(HEAP_ERROR);
    expect(await client.call('SAVE')).toEqual(OK);
  });

  test.each([
    ['scripts', (index) => ['SCRIPT', 'LOAD', `return ${index} --${'.'.repeat(500)}`]],
    ['subscriptions', (index) => ['SUBSCRIBE', `channel:${index}`]],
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

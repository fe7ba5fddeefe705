import { expect, test } from 'vitest';
import { OK } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { startWithHeap } from '../support/small-heap.ts';

const LONG = { timeout: 600_000 };
const start = (directives = {}) => startWithHeap(128, { dir: scratchDirectory(), ...directives });
const repeat = (count, call) => ['EVAL', `for i = 1, ${count} do redis.call(${call}) end`, 0];

test.each([
  ['SADD', `'SMEMBERS', 'k'`],
  ['RPUSH', `'LRANGE', 'k', 0, -1`],
])('six million elements from %s reach a script and a client', LONG, async (add, read) => {
  const { client } = await start();
  await client.call(repeat(6e6, `'${add}', 'k', i`));
  expect(await client.call(['EVAL', `return redis.call(${read})`, 0])).toHaveLength(6e6);
  expect(await client.call(read.replace(/[',]/g, ''))).toHaveLength(6e6);
});

test('a transaction of a million writes and a script of four million reach the AOF and a replica', LONG, async () => {
  const { client, port } = await start({
    appendonly: 'yes',
    'client-output-buffer-limit': 'replica 0 0 0',
    'repl-diskless-sync-delay': 0,
  });
  const { client: replica } = await start({ replicaof: `127.0.0.1 ${port}` });
  await client.pipeline(['SET first 1', 'WAIT 1 0']);
  expect(await client.call('MULTI')).toEqual(OK);
  for (let batch = 0; batch < 100; batch++) {
    await client.pipeline(Array.from({ length: 10_000 }, (_, index) => ['SET', `${batch}:${index}`, index]));
  }
  expect(await client.call('EXEC')).toHaveLength(1e6);
  await client.call(repeat(4e6, `'INCR', 'counter'`));
  await client.call(repeat(600_000, `'XADD', i, '*', 'f', i`));
  expect(await client.call('WAIT 1 0')).toBe(1);
  expect(await replica.pipeline(['DBSIZE', 'GET counter'])).toEqual([1_600_002, '4000000']);
});

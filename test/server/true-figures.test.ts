import { expect, test } from 'vitest';
import { follow, startNode } from '../support/replication.ts';
import { OK, status } from '../support/replies.ts';

test('FUNCTION FLUSH frees nothing lazily, and the statistics say so', async () => {
  const { call, field } = await startNode();
  const source = "#!lua name=many\nfor i = 1, 100 do redis.register_function('f' .. i, function() end) end";
  await call(['FUNCTION', 'LOAD', source]);
  expect(await field('number_of_functions')).toBe('100');
  expect(await call('FUNCTION FLUSH ASYNC')).toEqual(OK);
  expect(await field('lazyfreed_objects')).toBe('0');
});

test('used_memory_startup is what an empty server counts apart from its clients', async () => {
  const { client, field } = await startNode();
  const empty = await client.info('memory');
  expect(Number(empty.used_memory_startup)).toBe(empty.used_memory - empty.mem_clients_normal);
  await client.call(['SET', 'key', 'x'.repeat(100_000)]);
  expect(await field('used_memory_startup')).toBe(empty.used_memory_startup);
});

test.each([true, false])('a full sync logs no child and counts no fork (diskless %s)', async (isDiskless) => {
  const primary = await startNode({ 'repl-diskless-sync': isDiskless });
  await follow(await startNode(), primary);
  await primary.logs(/is in sync/);
  expect(primary.logged.join('\n')).not.toMatch(/\bpid\b|child/i);
  await primary.shows({ total_forks: '0', latest_fork_usec: '0' });
});

test('DEBUG LISTPACK writes where it says', async () => {
  const { call, logs } = await startNode({ 'enable-debug-command': 'yes' });
  await call('HSET hash field value');
  expect(await call('DEBUG LISTPACK hash')).toEqual(status('Listpack structure written to the log'));
  await logs(Buffer.from('value').toString('hex'));
});

test('cmsgpack names no copyright of code that is not here', async () => {
  const { call } = await startNode();
  expect(await call(['EVAL', 'return {cmsgpack._NAME, type(cmsgpack._COPYRIGHT)}', 0])).toEqual(['cmsgpack', 'nil']);
});

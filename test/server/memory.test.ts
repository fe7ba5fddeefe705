import { expect, onTestFinished, test, vi } from 'vitest';
import { KVFORGE_SERVER, startKvforge, startProcess } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

async function start(directives = {}) {
  const { server, port, close } = await startKvforge({ 'enable-debug-command': 'yes', ...directives });
  onTestFinished(close);
  const units = [];
  server.engine.effects.addSink((unit) => units.push([...unit].map(({ argv }) => argv.join(' ')).join('; ')));
  return { client: await TestClient.connect(port), units };
}

test.each([
  ['no', 'DEL'],
  ['yes', 'UNLINK'],
])('with lazy freeing set to %s, the server removes keys by %s', async (isLazy, command) => {
  const { client, units } = await start({ 'lazyfree-lazy-expire': isLazy, 'lazyfree-lazy-eviction': isLazy });
  await client.pipeline(['MSET past v due v a v b v', 'PEXPIREAT past 1', 'PEXPIRE due 1']);
  await client.until('DBSIZE', 2);
  await client.pipeline(['CONFIG SET maxmemory-policy allkeys-lru maxmemory 1', 'PING']);
  await client.until('DBSIZE', 0);
  expect(units.filter((unit) => !/^(MSET|PEXPIREAT)/.test(unit)).sort()).toEqual(
    ['a', 'b', 'due', 'past'].map((key) => `${command} ${key}`),
  );
});

test('a flush is propagated with its mode', async () => {
  const { client, units } = await start();
  await client.pipeline(['FLUSHDB async', 'FLUSHALL SYNC', 'FLUSHALL']);
  expect(units).toEqual(['FLUSHDB ASYNC', 'FLUSHALL SYNC', 'FLUSHALL']);
});

test('a flush replies before its keys are freed, and the cron frees them', async () => {
  const { client } = await start();
  const replies = await client.pipeline(['DEBUG POPULATE 50000', 'MULTI', 'FLUSHALL ASYNC', 'INFO memory', 'EXEC']);
  expect(replies.at(-1)[1]).toMatch(
    /used_memory_dataset:0\r.*mem_pending_free:\d{7}\r.*lazyfree_pending_objects:50000\r/s,
  );
  await waitFor(async () =>
    expect(await client.info('memory')).toMatchObject({
      allocator_allocated: '0',
      allocator_resident: expect.toSatisfy((bytes) => bytes < 100_000),
      mem_pending_free: '0',
      lazyfreed_objects: '50000',
    }),
  );
});

test('writes within one script cannot outrun the freeing of what they replace', async () => {
  const { client } = await start();
  const members = Array.from({ length: 2000 }, (_, index) => String(index).padStart(500, 'm'));
  await client.call(['SADD', 'set', ...members]);
  const script =
    "for i = 1, 60 do redis.call('COPY', 'set', 'copy', 'REPLACE') end return redis.call('INFO', 'memory')";
  const pending = Number(/mem_pending_free:(\d+)/.exec(await client.call(['EVAL', script, 0]))[1]);
  expect(pending).toBeLessThan(20 * 2 ** 20);
});

test('pages that deleting has thinned out are compacted unasked', async () => {
  const { client } = await start();
  const doomed = Array.from({ length: 20_000 }, (_, index) => `key:${index}`).filter((_, index) => index % 10 > 0);
  await client.pipeline(['DEBUG POPULATE 20000 key 500', ['DEL', ...doomed]]);
  await waitFor(async () => expect(Number((await client.info('memory')).allocator_frag_bytes)).toBeLessThan(2 ** 21));
  expect(await client.pipeline(['DBSIZE', 'GETRANGE key:19990 0 10'])).toEqual([2000, 'value:19990']);
});

test('telling tracking clients of evictions leads to no more of them', async () => {
  const { port, close } = await startKvforge({ 'maxmemory-policy': 'allkeys-lru', 'maxmemory-eviction-tenacity': 100 });
  onTestFinished(close);
  const [admin, ...trackers] = await Promise.all(Array.from({ length: 11 }, () => TestClient.connect(port)));
  const keys = Array.from({ length: 300 }, (_, index) => `${index}${'x'.repeat(1000)}`);
  await admin.pipeline(keys.map((key) => ['SET', key, 'v']));
  for (const tracker of trackers) {
    await tracker.pipeline(['HELLO 3', 'CLIENT TRACKING on']);
    for (const key of keys) await tracker.call(['GET', key]);
  }
  await admin.call(['CONFIG', 'SET', 'maxmemory', Number((await admin.info('memory')).used_memory) - 40_000]);
  await waitFor(async () => expect((await admin.info('stats')).evicted_keys).not.toBe('0'));
  await admin.call(['PING']);
  expect(await admin.call(['DBSIZE'])).toBeGreaterThan(250);
});

test('with the heap nearly full of small tables, writes are refused and nothing is lost', async () => {
  vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=48');
  const server = await startProcess(KVFORGE_SERVER, { hz: 100 }).finally(() => vi.unstubAllEnvs());
  onTestFinished(server.close);
  const client = await TestClient.connect(server.port);
  const replies = [];
  while (replies.at(-1)?.error === undefined) {
    const keys = Array.from({ length: 1000 }, (_, index) => replies.length + index);
    replies.push(...(await client.pipeline(keys.map((key) => ['SADD', key, 'x'.repeat(70)]))));
  }
  expect(replies.at(-1).error).toMatch(/^OOM .* heap is nearly full/);
  await client.transcript([
    ['DBSIZE', replies.filter((reply) => reply === 1).length],
    ['SCARD 0', 1],
  ]);
  await client.call('FLUSHALL');
  await client.until('SADD again member', 1);
});

import { BasicClientSideCache, createClient } from 'redis';
import { expect, onTestFinished, test } from 'vitest';
import { startKvforge } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

test("node-redis's client-side cache serves reads until the server invalidates them", async () => {
  const { port, close } = await startKvforge();
  const cache = new BasicClientSideCache();
  const reader = await createClient({ socket: { host: '127.0.0.1', port }, RESP: 3, clientSideCache: cache }).connect();
  const writer = await TestClient.connect(port);
  onTestFinished(() => {
    reader.destroy();
    return close();
  });

  await writer.transcript([['SET k old'], ['HSET h field old']]);
  for (let count = 0; count < 10; count++)
    expect([await reader.get('k'), await reader.hGet('h', 'field')]).toEqual(['old', 'old']);
  expect((await writer.info('commandstats')).cmdstat_get).toMatch(/^calls=1,/);

  await writer.call('SET k new');
  await waitFor(async () => expect(await reader.get('k')).toBe('new'));
  await writer.call(`EVAL "redis.call('HSET', 'h', 'field', 'new')" 0`);
  await waitFor(async () => expect(await reader.hGet('h', 'field')).toBe('new'));
  await writer.call('PEXPIRE k 50');
  await waitFor(async () => expect(await reader.get('k')).toBeNull());
  await writer.call('FLUSHALL');
  await waitFor(() => expect(cache.size()).toBe(0));
});

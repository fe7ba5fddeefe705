import Redis from 'ioredis';
import { createClient } from 'redis';
import { expect, onTestFinished, test } from 'vitest';
import { createServer } from '../../src/index.ts';
import { TestClient } from '../support/test-client.ts';

async function start(options) {
  const server = await createServer(options);
  onTestFinished(() => server.close());
  return server;
}

test('ioredis uses it', async () => {
  const client = new Redis((await start()).url);
  const bytes = Buffer.from([0xff, 0, 0xc3, 13, 10]);
  await client.set('k', bytes);
  expect(await client.getBuffer('k')).toEqual(bytes);
  expect(await client.multi().incr('n').incrby('n', 4).exec()).toEqual([
    [null, 1],
    [null, 5],
  ]);
  await client.quit();
});

test.each([2, 3])('node-redis uses it in RESP%d', async (RESP) => {
  const client = await createClient({ url: (await start()).url, RESP }).connect();
  expect(await Promise.all([client.set('k', 'é'), client.get('k'), client.strLen('k')])).toEqual(['OK', 'é', 2]);
  await client.close();
});

test('servers in one process share nothing', async () => {
  const servers = [await start(), await start({ config: { databases: 2 } })];
  const [first, second] = await Promise.all(servers.map(({ port }) => TestClient.connect(port)));
  await first.transcript([['SET k v'], ['CONFIG SET hz 50'], ['SELECT 5']]);
  await second.transcript([
    ['GET k', null],
    ['CONFIG GET hz', ['hz', '10']],
    ['SELECT 5', { error: /out of range/ }],
  ]);
});

test('closing disconnects clients and frees the port', async () => {
  const server = await start();
  const client = await TestClient.connect(server.port);
  await expect(createServer({ port: server.port })).rejects.toThrow(/Failed listening on port \d+.*in use/i);
  await server.close();
  await client.closed;
  expect((await start({ port: server.port })).url).toBe(`redis://127.0.0.1:${server.port}`);
});

test('a wrong directive is refused by name', async () => {
  await expect(createServer({ config: { hz: 'often' } })).rejects.toThrow(/hz/);
});

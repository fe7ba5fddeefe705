import Redis from 'ioredis';
import { RateLimiterRedis } from 'rate-limiter-flexible';
import { createClient } from 'redis';
import Redlock from 'redlock';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createServer } from '../../src/index.ts';
import { waitFor } from '../support/test-client.ts';

const CLIENTS = {
  ioredis: async (url) => new Redis(url),
  'node-redis': (url) => createClient({ url }).connect(),
};

/** A client of a new server. */
async function connect(library = 'ioredis') {
  const server = await createServer();
  const client = await CLIENTS[library](server.url);
  onTestFinished(() => client.quit().then(() => server.close()));
  return client;
}

describe.each(Object.keys(CLIENTS))('rate-limiter-flexible over %s', (library) => {
  const limiterWith = async (options) =>
    new RateLimiterRedis({ storeClient: await connect(library), useRedisPackage: library !== 'ioredis', ...options });

  test('lets exactly its points through', async () => {
    const limiter = await limiterWith({ points: 5, duration: 3600 });
    const outcomes = await Promise.allSettled(Array.from({ length: 20 }, () => limiter.consume('user')));
    expect(outcomes.flatMap(({ value }) => value?.remainingPoints ?? [])).toEqual([4, 3, 2, 1, 0]);
    expect(outcomes.at(-1).reason.msBeforeNext).toBeGreaterThan(3_000_000);
    expect(await limiter.consume('another')).toMatchObject({ consumedPoints: 1, isFirstInDuration: true });
  });

  test('punishes, rewards, blocks and forgets', async () => {
    const limiter = await limiterWith({ points: 5, duration: 60 });
    await limiter.penalty('user', 4);
    await limiter.reward('user', 1);
    expect(await limiter.get('user')).toMatchObject({ consumedPoints: 3 });
    await limiter.block('user', 3600);
    await expect(limiter.consume('user')).rejects.toMatchObject({ remainingPoints: 0 });
    expect(await limiter.delete('user')).toBe(true);
    expect(await limiter.get('user')).toBeNull();
  });
});

describe('redlock', () => {
  const overThreeServers = async (options) =>
    new Redlock(await Promise.all([connect(), connect(), connect()]), options);

  test('a lock excludes others until it is released', async () => {
    const redlock = await overThreeServers({ retryCount: 0 });
    const lock = await redlock.lock(['a', 'b'], 60_000);
    await expect(redlock.lock('b', 60_000)).rejects.toThrow(/attempts to lock/);
    await lock.extend(3_600_000);
    expect(await redlock.servers[0].pttl('a')).toBeGreaterThan(3_000_000);
    await lock.unlock();
    expect((await redlock.lock('b', 60_000)).attempts).toBe(1);
  });

  test('a lock that expired cannot release its successor', async () => {
    const redlock = await overThreeServers({ retryCount: 0 });
    const expired = await redlock.lock('a', 60_000);
    await Promise.all(redlock.servers.map((client) => client.pexpire('a', 1)));
    for (const client of redlock.servers) await waitFor(async () => expect(await client.exists('a')).toBe(0));
    const successor = await redlock.lock('a', 60_000);
    await expect(expired.unlock()).rejects.toThrow(/Unable to fully release/);
    expect(await redlock.servers[0].get('a')).toBe(successor.value);
  });

  test('contenders take turns', async () => {
    const redlock = await overThreeServers({ retryCount: -1, retryDelay: 5, retryJitter: 5 });
    const [store] = redlock.servers;
    async function increment() {
      const lock = await redlock.lock('turn', 60_000);
      await store.set('count', Number(await store.get('count')) + 1);
      await lock.unlock();
    }
    await Promise.all(Array.from({ length: 10 }, increment));
    expect(await store.get('count')).toBe('10');
  });
});

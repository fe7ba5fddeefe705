import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { forEveryNumber } from './load.ts';
import { type Command, LOOPBACK, type Server } from './server.ts';
import type { StallWorkload } from './stalls.ts';

const VALUE = 'x'.repeat(32);
const POLL_MS = 10;
const ENDLESS = '2000000000';
const SCRIPT = "redis.call('SET', KEYS[1], ARGV[1]) return redis.call('GET', KEYS[1])";

/** Does some background work to its end. */
type Job = (server: Server, redis: Redis) => Promise<void>;

const LOADS: Record<string, Command> = {
  set: ['-P', '100', 'SET', 'key:__rand_int__', VALUE],
  eval: ['-P', '16', 'EVAL', SCRIPT, '1', 'key:__rand_int__', VALUE],
};

const SNAPSHOTS: Record<string, Job> = {
  async bgsave(_, redis) {
    await redis.bgsave();
    await untilInfoHas(redis, 'persistence', 'rdb_bgsave_in_progress:0');
  },
  async rewrite(_, redis) {
    await redis.bgrewriteaof();
    await untilInfoHas(redis, 'persistence', 'aof_rewrite_in_progress:0');
  },
  async sync(server, redis) {
    await redis.config('SET', 'repl-diskless-sync-delay', '0');
    const folder = await mkdtemp(join(tmpdir(), 'kvforge-sync-'));
    try {
      await server.startClient('redis-cli', ['--rdb', join(folder, 'dump.rdb')]).result();
    } finally {
      await rm(folder, { recursive: true });
    }
  },
};

/** The command that makes the key `huge`, once for each number, and one that changes it. */
const HUGE_VALUES: Record<string, readonly [making: Command, change: Command]> = {
  string: [
    ['APPEND', 'huge', `${VALUE}${VALUE}:__rand_int__`],
    ['SETRANGE', 'huge', '1000000', 'changed'],
  ],
  list: [
    ['RPUSH', 'huge', 'item:__rand_int__'],
    ['RPOPLPUSH', 'huge', 'huge'],
  ],
  set: [
    ['SADD', 'huge', 'item:__rand_int__'],
    ['SPOP', 'huge'],
  ],
  zset: [
    ['ZADD', 'huge', '__rand_int__', 'item:__rand_int__'],
    ['ZPOPMIN', 'huge'],
  ],
  hash: [
    ['HSET', 'huge', 'item:__rand_int__', VALUE],
    ['HINCRBY', 'huge', 'count', '1'],
  ],
  stream: [
    ['XADD', 'huge', '*', 'item', '__rand_int__'],
    ['XADD', 'huge', '*', 'item', 'new'],
  ],
};

/** How long background work takes while clients saturate the server. */
export const BUSY: readonly StallWorkload[] = Object.entries(LOADS).flatMap(([loadName, load]) => [
  ...Object.entries(SNAPSHOTS).map(([name, job]) => ({
    name: `busy-${name}-${loadName}`,
    measure: (server: Server, size: number) => timeUnder(load, server, size, job),
  })),
  { name: `busy-freeing-${loadName}`, measure: (server, size) => timeUnder(load, server, size, freeAll) },
  { name: `busy-expiry-${loadName}`, measure: (server, size) => timeExpiryUnder(load, server, size) },
]);

/** The longest wait of a client that changes a huge value while it is saved, rewritten and sent to a replica. */
export const SNAPSHOT_STALLS: readonly StallWorkload[] = Object.entries(HUGE_VALUES).map(
  ([type, [making, change]]) => ({
    name: `stall-saving-${type}`,
    async measure(server, size) {
      await server.send(forEveryNumber(making)(size));
      return withClient(server, (redis) =>
        worstWait(server, change, async () => {
          for (const job of Object.values(SNAPSHOTS)) await job(server, redis);
        }),
      );
    },
  }),
);

async function timeUnder(load: Command, server: Server, size: number, job: Job): Promise<number> {
  await server.send(forEveryNumber(['SET', 'key:__rand_int__', VALUE])(size));
  return whileSaturated(load, server, size, async (redis) => {
    const began = performance.now();
    await job(server, redis);
    return performance.now() - began;
  });
}

async function freeAll(_: Server, redis: Redis): Promise<void> {
  await redis.flushall('ASYNC');
  await untilInfoHas(redis, 'memory', 'lazyfree_pending_objects:0');
}

async function timeExpiryUnder(load: Command, server: Server, size: number): Promise<number> {
  await server.send([['CONFIG', 'RESETSTAT']]);
  const dueAt = Math.round(Date.now() + 2000 + size * 0.006);
  await server.send(forEveryNumber(['SET', 'due:__rand_int__', VALUE, 'PXAT', `${dueAt}`])(size));
  return whileSaturated(load, server, size, async (redis) => {
    if (Date.now() > dueAt) throw new Error('the keys were due before the load began');
    await untilInfoHas(redis, 'stats', `expired_keys:${size}\r`);
    return Date.now() - dueAt;
  });
}

async function whileSaturated(
  load: Command,
  server: Server,
  size: number,
  measure: (redis: Redis) => Promise<number>,
): Promise<number> {
  const clients = server.startClient('redis-benchmark', ['-q', '-c', '50', '-r', `${size}`, '-n', ENDLESS, ...load]);
  // It ends by being killed.
  const ended = clients.result().catch(() => undefined);
  try {
    return await withClient(server, async (redis) => {
      await untilInfoHas(redis, 'clients', 'connected_clients:51');
      return measure(redis);
    });
  } finally {
    clients.kill();
    await ended;
  }
}

function worstWait(server: Server, [name, ...args]: Command, work: () => Promise<void>): Promise<number> {
  return withClient(server, async (redis) => {
    let isWorking = true;
    let worst = 0;
    const probe = async (): Promise<void> => {
      while (isWorking) {
        const sent = performance.now();
        await redis.call(name, ...args);
        worst = Math.max(worst, performance.now() - sent);
      }
    };
    await redis.ping();
    await Promise.all([
      probe(),
      work().finally(() => {
        isWorking = false;
      }),
    ]);
    return worst;
  });
}

async function withClient(server: Server, use: (redis: Redis) => Promise<number>): Promise<number> {
  const redis = new Redis({ host: LOOPBACK, port: server.port, retryStrategy: () => null });
  try {
    return await use(redis);
  } finally {
    redis.disconnect();
  }
}

async function untilInfoHas(redis: Redis, section: string, line: string): Promise<void> {
  while (!(await redis.info(section)).includes(line)) await delay(POLL_MS);
}

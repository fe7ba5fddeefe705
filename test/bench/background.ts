import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { forEveryNumber, type SetUp } from './load.ts';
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
  // Starting redis-cli for this would stall the client that measures.
  async sync(server, redis) {
    await redis.config('SET', 'repl-diskless-sync-delay', '0');
    const replica = connect(server.port, LOOPBACK).resume();
    replica.write('REPLCONF capa eof\r\nREPLCONF rdb-only 1\r\n');
    await once(replica, 'data');
    await delay(POLL_MS);
    replica.write('SYNC\r\n');
    await once(replica, 'close');
  },
};

/** A huge collection has this many times the elements of other workloads. */
const HUGE = 5;
/** At the full size, a long element has 100 MB. */
const BYTES_PER_UNIT = 100;
const ADD_ENTRY = ['XADD', 'huge', '*', 'item', '__rand_int__'];

const repeated =
  (command: Command): SetUp =>
  (size) =>
    forEveryNumber(command)(size * HUGE);
const withLongElement =
  (...words: Command): SetUp =>
  (size) => [[...words, randomBytes((size * BYTES_PER_UNIT) / 2).toString('hex')]];

/** What makes the key `huge`, and a command that changes it. */
const HUGE_VALUES: Record<string, readonly [making: SetUp, change: Command]> = {
  string: [withLongElement('SET', 'huge'), ['SETRANGE', 'huge', '1000000', 'changed']],
  list: [repeated(['RPUSH', 'huge', 'item:__rand_int__']), ['RPOPLPUSH', 'huge', 'huge']],
  set: [repeated(['SADD', 'huge', 'item:__rand_int__']), ['SPOP', 'huge']],
  zset: [repeated(['ZADD', 'huge', '__rand_int__', 'item:__rand_int__']), ['ZPOPMIN', 'huge']],
  hash: [repeated(['HSET', 'huge', 'item:__rand_int__', VALUE]), ['HINCRBY', 'huge', 'count', '1']],
  pending: [
    function* (size) {
      yield ['XGROUP', 'CREATE', 'huge', 'group', '0', 'MKSTREAM'];
      yield* forEveryNumber(ADD_ENTRY)(size * 2);
      yield* forEveryNumber(['XREADGROUP', 'GROUP', 'group', 'first', 'COUNT', '1000', 'STREAMS', 'huge', '>'])(
        size / 500,
      );
    },
    ['XAUTOCLAIM', 'huge', 'group', 'second', '0', '0', 'COUNT', '1'],
  ],
  'long-entry': [withLongElement('XADD', 'huge', '*', 'item'), ADD_ENTRY],
  'long-item': [withLongElement('RPUSH', 'huge'), ['RPUSH', 'huge', 'new']],
  'long-field': [withLongElement('HSET', 'huge', 'item'), ['HINCRBY', 'huge', 'count', '1']],
};

/** How long background work takes while clients saturate the server. */
export const BUSY: readonly StallWorkload[] = Object.entries(LOADS).flatMap(([loadName, load]) => [
  ...Object.entries(SNAPSHOTS).map(([name, job]) => ({
    name: `busy-${name}-${loadName}`,
    measure: (server: Server, size: number) => timeUnder(load, server, size, job),
  })),
  { name: `busy-freeing-${loadName}`, measure: (server, size) => timeUnder(load, server, size, freeAll) },
  { name: `busy-eviction-${loadName}`, measure: (server, size) => timeUnder(load, server, size, evictHalf) },
  { name: `busy-rehash-${loadName}`, measure: (server, size) => timeRehashUnder(load, server, size) },
  { name: `busy-expiry-${loadName}`, measure: (server, size) => timeExpiryUnder(load, server, size) },
]);

/** The longest wait of a client that changes a huge value while it is saved, rewritten and sent to a replica. */
export const SNAPSHOT_STALLS: readonly StallWorkload[] = Object.entries(HUGE_VALUES).map(
  ([type, [making, change]]) => ({
    name: `stall-saving-${type}`,
    async measure(server, size) {
      await server.send(making(size));
      await server.untilIdle();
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

async function evictHalf(_: Server, redis: Redis): Promise<void> {
  const usedBytes = (): Promise<number> => infoNumber(redis, 'memory', 'used_memory');
  const limit = Math.round((await usedBytes()) / 2);
  await redis.config('SET', 'maxmemory-policy', 'allkeys-lru', 'maxmemory', limit);
  try {
    while ((await usedBytes()) > limit * 1.02) await delay(POLL_MS);
  } finally {
    await redis.config('SET', 'maxmemory-policy', 'noeviction', 'maxmemory', 0);
  }
}

/** The table is in a database that the load does not touch. A server that does not report rehashing gets NaN. */
function timeRehashUnder(load: Command, server: Server, size: number): Promise<number> {
  const fill = "for i = ARGV[1], ARGV[1] + 999 do redis.call('SET', i, i) end";
  return whileSaturated(load, server, 1, async (redis) => {
    const rehashingBytes = (): Promise<number> => infoNumber(redis, 'memory', 'mem_overhead_db_hashtable_rehashing');
    if (Number.isNaN(await rehashingBytes())) return Number.NaN;
    await redis.select(1);
    for (let count = 0; count < size / 2 || (await rehashingBytes()) === 0; count += 1000) {
      await redis.eval(fill, 0, count);
    }
    const began = performance.now();
    while ((await rehashingBytes()) > 0) await delay(POLL_MS);
    return performance.now() - began;
  });
}

async function infoNumber(redis: Redis, section: string, name: string): Promise<number> {
  return Number(new RegExp(`^${name}:(\\d+)`, 'm').exec(await redis.info(section))?.[1]);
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

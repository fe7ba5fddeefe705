import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { forEveryNumber, redisBenchmark, type SetUp } from './load.ts';
import type { Options } from './options.ts';
import { median } from './report.ts';
import { type Command, LOOPBACK, Server, type Site } from './server.ts';
import { SIZE } from './workloads.ts';

export const PERSISTENCE = 'persistence';
const WRITERS = 10;
const POLL_MS = 5;
const CPU_SPARING_POLL_MS = 100;
const WARM_UP_SHARE = 0.2;
const VALUE = 'v__rand_int__-__rand_int__-value';
const SET: Command = ['SET', 'key:__rand_int__', VALUE];
const SMALL_COLLECTIONS: readonly Command[] = [
  ['HSET', 'hash:__rand_int__', 'name', 'user-__rand_int__', 'age', '33', 'city', 'Paris'],
  ['SADD', 'set:__rand_int__', 'red', 'green', 'blue', 'tag:__rand_int__'],
  ['ZADD', 'zset:__rand_int__', '1', 'alice', '2.5', 'bob', '40', 'carol', '__rand_int__', 'dave'],
  ['RPUSH', 'list:__rand_int__', 'first', '2', 'item:__rand_int__', 'last'],
];
const MIXED: SetUp = function* (size) {
  for (const command of SMALL_COLLECTIONS) yield* forEveryNumber(command)(Math.ceil(size / SMALL_COLLECTIONS.length));
};
const HUGE_VALUES: SetUp = function* (size) {
  yield* forEveryNumber(['HSET', 'hash', 'field:__rand_int__', VALUE])(size);
  yield ['SETRANGE', 'string', `${size * 100}`, VALUE];
};

const FIGURES = [
  { name: 'saveMs', label: 'SAVE, ms' },
  { name: 'loadMs', label: 'launch until loaded, ms' },
  { name: 'backgroundMs', label: 'BGSAVE under writes, ms' },
  { name: 'tailMs', label: '  p99.9 latency of SET, ms' },
  { name: 'worstMs', label: '  worst latency of SET, ms' },
  { name: 'mixedSaveMs', label: 'small collections: SAVE, CPU ms' },
  { name: 'mixedLoadMs', label: '  launch until loaded, CPU ms' },
  { name: 'hugeWorstMs', label: 'huge values: worst SET during BGSAVE, ms' },
  { name: 'everysecMicros', label: 'AOF everysec: µs a SET' },
  { name: 'everysecPipelinedMicros', label: '  in pipelines of 16' },
  { name: 'alwaysMicros', label: 'AOF always: µs a SET' },
  { name: 'alwaysPipelinedMicros', label: '  in pipelines of 16' },
] as const;

type Figures = Readonly<Record<(typeof FIGURES)[number]['name'], number>>;
export type PersistenceReport = readonly { readonly server: Figures; readonly peer: Figures }[];

export async function measurePersistence(site: Site, options: Options): Promise<PersistenceReport> {
  const size = Math.round(SIZE * options.share);
  const rounds = [];
  for (let round = 0; round < options.rounds; round++) {
    rounds.push({
      server: await measure(site, options.server, size),
      peer: await measure(site, options.peers[0], size),
    });
  }
  return rounds;
}

export function formatPersistence(rounds: PersistenceReport): string {
  const row = (label: string, cells: readonly string[]): string =>
    label.padEnd(44) + cells.map((cell) => cell.padStart(9)).join('');
  const rows = FIGURES.map(({ name, label }) => {
    const columns = [
      rounds.map(({ server }) => server[name]),
      rounds.map(({ peer }) => peer[name]),
      rounds.map(({ server, peer }) => server[name] / peer[name]),
    ];
    return row(
      label,
      columns.map((values) => median(values).toFixed(2)),
    );
  });
  return ['Persistence (lower is better)', row('', ['server', 'peer', 'ratio']), ...rows].join('\n');
}

async function measure(site: Site, path: string, size: number): Promise<Figures> {
  const strings = await inOwnFolder(site, (own) => measureStrings(own, path, size));
  const mixed = await inOwnFolder(site, (own) => measureCollections(own, path, size));
  const hugeWorstMs = await inOwnFolder(site, (own) =>
    withServer(own, path, async (server, redis) => {
      await server.send(HUGE_VALUES(size));
      return (await saveUnderWrites(server, redis, size)).worstMs;
    }),
  );
  const [everysecMicros, everysecPipelinedMicros] = await measureAppending(site, path, size, 'everysec');
  const [alwaysMicros, alwaysPipelinedMicros] = await measureAppending(site, path, size, 'always');
  const appending = { everysecMicros, everysecPipelinedMicros, alwaysMicros, alwaysPipelinedMicros };
  return { ...strings, ...mixed, hugeWorstMs, ...appending };
}

async function measureStrings(
  site: Site,
  path: string,
  size: number,
): Promise<Pick<Figures, 'saveMs' | 'loadMs' | 'backgroundMs' | 'tailMs' | 'worstMs'>> {
  const saveMs = await withServer(site, path, async (server, redis) => {
    await server.send(forEveryNumber(SET)(size));
    const began = performance.now();
    await redis.save();
    return performance.now() - began;
  });
  const launched = performance.now();
  return withServer(site, path, async (server, redis) => {
    await untilLoaded(redis, size);
    return { saveMs, loadMs: performance.now() - launched, ...(await saveUnderWrites(server, redis, size)) };
  });
}

/** Where the system does not tell CPU time, it is elapsed time. */
async function measureCollections(
  site: Site,
  path: string,
  size: number,
): Promise<Pick<Figures, 'mixedSaveMs' | 'mixedLoadMs'>> {
  const spentMs = (server: Server, launched: number): number =>
    (server.cpuSeconds() ?? (performance.now() - launched) / 1000) * 1000;
  const mixedSaveMs = await withServer(site, path, async (server, redis) => {
    await server.send(MIXED(size));
    const before = spentMs(server, 0);
    await redis.save();
    return spentMs(server, 0) - before;
  });
  const launched = performance.now();
  return withServer(site, path, async (server, redis) => {
    await untilLoaded(redis, size, CPU_SPARING_POLL_MS);
    return { mixedSaveMs, mixedLoadMs: spentMs(server, launched) };
  });
}

/** Microseconds a SET, without and with pipelines. No rewrite runs. */
function measureAppending(shared: Site, path: string, size: number, policy: string): Promise<number[]> {
  const flags = ['--appendonly', 'yes', '--appendfsync', policy, '--auto-aof-rewrite-percentage', '0'];
  return inOwnFolder({ ...shared, flags }, (site) =>
    withServer(site, path, async (server, redis) => {
      const microsFor = async (pipeline: number, share: number): Promise<number> => {
        const operations = Math.ceil(size * share);
        return ((await redisBenchmark(SET, pipeline)({ server, size, operations })) * 1e6) / operations;
      };
      await untilLoaded(redis, 0);
      await microsFor(16, WARM_UP_SHARE);
      return [await microsFor(1, 0.2), await microsFor(16, 1)];
    }),
  );
}

/** Other workloads' servers must not find the files. */
async function inOwnFolder<Result>(shared: Site, use: (site: Site) => Promise<Result>): Promise<Result> {
  const directory = mkdtempSync(join(shared.directory, 'saved-'));
  const result = await use({ ...shared, directory });
  rmSync(directory, { recursive: true });
  return result;
}

async function saveUnderWrites(
  server: Server,
  admin: Redis,
  size: number,
): Promise<Pick<Figures, 'backgroundMs' | 'tailMs' | 'worstMs'>> {
  const writers = Array.from({ length: WRITERS }, () => connect(server));
  const latencies: number[] = [];
  let isSaving = true;
  async function write(redis: Redis): Promise<void> {
    while (isSaving) {
      const key = `key:${String(Math.floor(Math.random() * size)).padStart(12, '0')}`;
      const sent = performance.now();
      await redis.set(key, VALUE);
      latencies.push(performance.now() - sent);
    }
  }
  await Promise.all(writers.map((redis) => redis.ping()));
  const writing = Promise.all(writers.map(write));
  const began = performance.now();
  await admin.bgsave();
  await untilInfo(admin, 'rdb_bgsave_in_progress:0');
  const backgroundMs = performance.now() - began;
  isSaving = false;
  await writing;
  for (const redis of writers) redis.disconnect();
  if (!(await admin.info('persistence')).includes('rdb_last_bgsave_status:ok')) throw new Error('BGSAVE failed');
  latencies.sort((left, right) => left - right);
  const tailMs = latencies[Math.floor(latencies.length * 0.999)];
  return { backgroundMs, tailMs, worstMs: latencies[latencies.length - 1] };
}

async function withServer<Result>(
  site: Site,
  path: string,
  use: (server: Server, redis: Redis) => Promise<Result>,
): Promise<Result> {
  const server = await Server.start(site, path);
  const redis = connect(server);
  try {
    return await use(server, redis);
  } finally {
    redis.disconnect();
    await server.stop();
  }
}

function connect({ port }: Server): Redis {
  return new Redis({ host: LOOPBACK, port, enableReadyCheck: false, retryStrategy: () => null });
}

async function untilLoaded(redis: Redis, size: number, pollMs: number = POLL_MS): Promise<void> {
  await untilInfo(redis, '\nloading:0', pollMs);
  if ((await redis.dbsize()) < size) throw new Error('the server did not load all of its keys');
}

async function untilInfo(redis: Redis, line: string, pollMs: number = POLL_MS): Promise<void> {
  while (!(await redis.info('persistence')).includes(line)) await delay(pollMs);
}

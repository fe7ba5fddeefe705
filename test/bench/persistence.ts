import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { forEveryNumber } from './load.ts';
import type { Options } from './options.ts';
import { median } from './report.ts';
import { LOOPBACK, Server, type Site } from './server.ts';
import { SIZE } from './workloads.ts';

export const PERSISTENCE = 'persistence';
const WRITERS = 10;
const POLL_MS = 5;
const VALUE = 'v__rand_int__-__rand_int__-value';

const FIGURES = [
  { name: 'saveMs', label: 'SAVE, ms' },
  { name: 'loadMs', label: 'launch until loaded, ms' },
  { name: 'backgroundMs', label: 'BGSAVE under writes, ms' },
  { name: 'tailMs', label: '  p99.9 latency of SET, ms' },
  { name: 'worstMs', label: '  worst latency of SET, ms' },
] as const;

type Figures = Readonly<Record<(typeof FIGURES)[number]['name'], number>>;
export type PersistenceReport = readonly { readonly server: Figures; readonly peer: Figures }[];

export async function measurePersistence(site: Site, options: Options): Promise<PersistenceReport> {
  const size = Math.round(SIZE * options.share);
  const rounds = [];
  for (let round = 0; round < options.rounds; round++) {
    rounds.push({ server: await measure(site, options.server, size), peer: await measure(site, options.peer, size) });
  }
  return rounds;
}

export function formatPersistence(rounds: PersistenceReport): string {
  const row = (label: string, cells: readonly string[]): string =>
    label.padEnd(34) + cells.map((cell) => cell.padStart(9)).join('');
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
  return ['Snapshots (lower is better)', row('', ['server', 'peer', 'ratio']), ...rows].join('\n');
}

async function measure(shared: Site, path: string, size: number): Promise<Figures> {
  // Other workloads' servers must not find the file.
  const site = { ...shared, directory: mkdtempSync(join(shared.directory, 'saved-')) };
  const saveMs = await withServer(site, path, async (server, redis) => {
    await server.send(forEveryNumber(['SET', 'key:__rand_int__', VALUE])(size));
    const began = performance.now();
    await redis.save();
    return performance.now() - began;
  });
  const launched = performance.now();
  const figures = await withServer(site, path, async (server, redis) => {
    await untilInfo(redis, '\nloading:0');
    const loadMs = performance.now() - launched;
    if ((await redis.dbsize()) !== size) throw new Error(`${path} did not load all of its keys`);
    return { saveMs, loadMs, ...(await saveUnderWrites(server, redis, size)) };
  });
  rmSync(site.directory, { recursive: true });
  return figures;
}

async function saveUnderWrites(
  server: Server,
  admin: Redis,
  size: number,
): Promise<Omit<Figures, 'saveMs' | 'loadMs'>> {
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

async function untilInfo(redis: Redis, line: string): Promise<void> {
  while (!(await redis.info('persistence')).includes(line)) await delay(POLL_MS);
}

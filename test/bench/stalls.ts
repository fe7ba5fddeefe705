import { setTimeout as delay } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { SNAPSHOT_STALLS } from './background.ts';
import { forEveryNumber } from './load.ts';
import { LOOPBACK, type Server } from './server.ts';

const VALUE = 'x'.repeat(32);
const GROWTH = 10;
/** So many that a random key is hardly ever there already. */
const KEY_NAMES = 2_000_000_000;
const LEAD_MS = 2000;
const LEAD_MS_PER_KEY = 0.006;
const QUIET_MS = 200;

/** Returns the longest wait for a reply, in milliseconds. */
export type StallWorkload = {
  readonly name: string;
  /** It gets a new process, and not the warmed one. */
  readonly isCold?: boolean;
  readonly measure: (server: Server, size: number) => Promise<number>;
};

export const STALLS: readonly StallWorkload[] = [
  { name: 'stall-starting', isCold: true, measure: (server, size) => setNewKeys(server, size, []) },
  { name: 'stall-growing', measure: (server, size) => whileGrowing(server, size, []) },
  { name: 'stall-growing-expiring', measure: (server, size) => whileGrowing(server, size, ['EX', '3600']) },
  { name: 'stall-expiry', measure: whileExpiring },
  ...SNAPSHOT_STALLS,
];

/** The first run is a warm-up, because the mix has no SET with these options. */
async function whileGrowing(server: Server, size: number, options: readonly string[]): Promise<number> {
  await setNewKeys(server, size, options);
  await server.send([['FLUSHALL']]);
  return setNewKeys(server, size * GROWTH, options);
}

async function setNewKeys(server: Server, count: number, options: readonly string[]): Promise<number> {
  const flags = ['-c', 50, '-P', 16, '-r', KEY_NAMES, '-n', count, '--csv'].map(String);
  const load = server.startClient('redis-benchmark', [...flags, 'SET', 'key:__rand_int__', VALUE, ...options]);
  const output = await load.result();
  const worst = output.match(/"([\d.]+)"\s*$/)?.[1];
  if (worst === undefined) throw new Error(`redis-benchmark printed no latency:\n${output}`);
  return Number(worst);
}

async function whileExpiring(server: Server, size: number): Promise<number> {
  const dueAt = Math.round(Date.now() + LEAD_MS + size * LEAD_MS_PER_KEY);
  await server.send(forEveryNumber(['SET', 'key:__rand_int__', VALUE, 'PXAT', `${dueAt}`])(size));
  if (Date.now() > dueAt - QUIET_MS) throw new Error('the keys were due before all were set');
  await delay(dueAt - QUIET_MS - Date.now());
  const redis = new Redis({ host: LOOPBACK, port: server.port, retryStrategy: () => null });
  try {
    let worst = 0;
    for (let left = await redis.dbsize(); left > 0; ) {
      const sent = performance.now();
      left = await redis.dbsize();
      worst = Math.max(worst, performance.now() - sent);
    }
    return worst;
  } finally {
    redis.disconnect();
  }
}

import { expect, onTestFinished, test } from 'vitest';
import { Random } from '../../src/core/store/random.ts';
import { KVFORGE_SERVER, startProcess } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const MB = 2 ** 20;
const BATCH_BYTES = MB / 4;
/** Each phase writes the limit once, in values of this size up to half as much again. */
const PHASES = [
  100, 5000, 300, 70_000, 1000, 600_000, 200, 20_000, 2000, 150, 400_000, 700, 10_000, 400, 200_000, 3000, 40_000, 500,
  8000, 1500,
];

const WRITES = {
  strings: (id, value) => ['SET', `key:${id}`, value],
  collections(id, value) {
    const key = `${id % 5}:${Math.floor(id / 100)}`;
    return [
      ['HSET', key, id, value],
      ['RPUSH', key, value],
      ['SADD', key, `${id}${value}`],
      ['ZADD', key, id, `${id}${value}`],
      ['XADD', key, '*', 'field', value],
    ][id % 5];
  },
};

async function start(directives) {
  const server = await startProcess(KVFORGE_SERVER, { 'enable-debug-command': 'yes', ...directives });
  onTestFinished(server.close);
  const client = await TestClient.connect(server.port);
  const rss = async () => Number((await client.info('memory')).used_memory_rss);
  return { client, rss, idle: await rss() };
}

const inMb = (bytes) => `${(bytes / MB).toFixed(0)} MB`;

test.each([
  ['strings', 'allkeys-lru', 100],
  ['strings', 'allkeys-random', 100],
  ['collections', 'allkeys-lfu', 200],
])(
  'writing 20 times the limit in %s of shifting sizes, under %s at %i MB',
  async (kind, policy, limitMb) => {
    const limit = limitMb * MB;
    const { client, rss, idle } = await start({ maxmemory: limit, 'maxmemory-policy': policy });
    const random = new Random([1]);
    const filler = 'x'.repeat(Math.max(...PHASES) * 1.5);
    let [id, peak] = [0, 0];
    for (const size of PHASES) {
      for (let written = 0; written < limit; ) {
        const batch = [];
        for (const end = written + BATCH_BYTES; written < end; ) {
          const value = filler.slice(0, size + random.below(size / 2));
          batch.push(WRITES[kind](id++, value));
          written += value.length;
        }
        expect((await client.pipeline(batch)).filter((reply) => reply.error)).toEqual([]);
        peak = Math.max(peak, await rss());
      }
    }
    console.log(
      `${kind}, ${policy}: idle ${inMb(idle)}, peak ${inMb(peak)}, ${((peak - idle) / limit).toFixed(2)}x the limit`,
    );
    expect(peak).toBeLessThanOrEqual(idle + limit * 1.5);
  },
  1_800_000,
);

test.each([
  ['FLUSHALL', 'FLUSHALL'],
  [
    'deleting nine keys in ten',
    ['EVAL', "for i = 0, 999999 do if i % 10 > 0 then redis.call('DEL', 'key:' .. i) end end", 0],
  ],
])('%s gives the memory back to the system', async (name, request) => {
  const { client, rss, idle } = await start({ 'busy-reply-threshold': 0 });
  await client.transcript([['DEBUG POPULATE 1000000 key 400']]);
  const full = await rss();
  await client.transcript([[request]]);
  await waitFor(async () => expect((await rss()) - idle).toBeLessThan((full - idle) / 4));
  console.log(`${name}: idle ${inMb(idle)}, full ${inMb(full)}, then ${inMb(await rss())}`);
});

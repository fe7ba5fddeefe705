import { setTimeout } from 'node:timers/promises';
import { expect } from 'vitest';
import { Random } from '../../src/core/store/random.ts';
import { scratchDirectory } from './scratch-directory.ts';
import { KVFORGE_SERVER, startProcess } from './servers.ts';
import { TestClient } from './test-client.ts';

const KEPT_ITEMS = 300;
const STEP = `redis.call('rpush', KEYS[2], redis.call('incr', KEYS[1])) redis.call('ltrim', KEYS[2], -${KEPT_ITEMS}, -1)`;

/** Each takes a counter to `next` and adds that to a list, as one unit. None may be replayed twice. */
const WRITERS = [
  (count, list, next) => ['MULTI', ['INCR', count], ['RPUSH', list, next], ['LTRIM', list, -KEPT_ITEMS, -1], 'EXEC'],
  (count, list) => [['EVAL', STEP, 2, count, list]],
];
const WRITER_COUNT = 4;

/** Kills a busy server again and again, and checks after each start that no confirmed write is lost or torn. */
export async function crashRounds(rounds, seed) {
  const random = new Random([seed]);
  const dir = scratchDirectory();
  const confirmed = Array(WRITER_COUNT).fill(0);
  for (let round = 0; round <= rounds; round++) {
    const server = await startProcess(KVFORGE_SERVER, {
      dir,
      appendonly: true,
      appendfsync: 'always',
      'aof-use-rdb-preamble': random.below(2) === 0,
      'auto-aof-rewrite-min-size': '16kb',
      'rdb-key-save-delay': random.below(3) * 100,
    });
    try {
      const clients = await Promise.all([...confirmed, 'jobs'].map(() => TestClient.connect(server.port)));
      for (const id of confirmed.keys()) confirmed[id] = await check(clients[id], id, confirmed[id], `round ${round}`);
      if (round === rounds) break;
      const goal = confirmed[0] + 1 + random.below(60);
      const jobs = new Random([seed, round]);
      const work = [...confirmed.keys()].map((id) => write(clients[id], id, confirmed));
      const ended = Promise.allSettled([...work, runJobs(clients.at(-1), jobs)]);
      while (confirmed[0] < goal) await Promise.race([setTimeout(1), ...work]);
      await setTimeout(random.below(20));
      server.child.kill('SIGKILL');
      for (const { reason } of await ended) expect(reason.message).toBe('The connection closed');
    } finally {
      await server.close();
    }
  }
}

function select(client, id) {
  return client.transcript([[['SELECT', id]]]);
}

/** The one write that was under way may have been kept too. */
async function check(client, id, confirmed, label) {
  await select(client, id);
  const count = Number(await client.call('GET count'));
  expect([confirmed, confirmed + 1], label).toContain(count);
  const length = Math.min(count, KEPT_ITEMS);
  const items = Array.from({ length }, (_, index) => String(count - length + index + 1));
  expect(await client.call('LRANGE list 0 -1'), label).toEqual(items);
  return count;
}

async function write(client, id, confirmed) {
  for (;;) {
    const next = confirmed[id] + 1;
    const filler = ['SET', `filler:${next % 50}`, 'x'.repeat(next % 500), 'PX', 1 + (next % 900)];
    const replies = await client.pipeline([filler, ...WRITERS[(id + next) % WRITERS.length]('count', 'list', next)]);
    expect(replies.filter((reply) => reply?.error)).toEqual([]);
    confirmed[id] = next;
  }
}

async function runJobs(client, random) {
  for (;;) {
    await client.call(random.below(3) === 0 ? 'BGSAVE' : 'BGREWRITEAOF');
    await setTimeout(random.below(30));
  }
}

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { dump } from '../support/dump.ts';
import { FIELD_EXPIRIES, IDLE_CONSUMER, SAMPLE_DATA } from '../support/sample-data.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { KVFORGE_SERVER, REDIS_SERVER, redisIsAtLeast, startProcess } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const DATA = [
  ...SAMPLE_DATA,
  ...(redisIsAtLeast('7.4') ? [...IDLE_CONSUMER, ...FIELD_EXPIRIES] : []),
  ['FUNCTION', 'LOAD', "#!lua name=lib\nredis.register_function('seven', function() return 7 end)"],
];

async function start(executable, dir) {
  const server = await startProcess(executable, { dir });
  onTestFinished(() => server.close());
  return { ...server, client: await TestClient.connect(server.port) };
}

async function stop({ client, exited }, command) {
  client.send(command);
  expect(await exited).toEqual([0, null]);
}

/** Redis 7.0 spells scores differently. */
async function dataOf({ client }) {
  const data = await dump(client);
  for (const item of Object.values(data).filter(({ type }) => type === 'zset')) {
    item.value = item.value.map((word, at) => (at % 2 ? Number(word.replace('inf', 'Infinity')) : word));
  }
  return { data, seven: await client.call('FCALL seven 0') };
}

test('we start on the folder of Redis, and Redis on ours', async () => {
  const dir = scratchDirectory();
  const original = await start(REDIS_SERVER, dir);
  await original.client.pipeline(DATA);
  const expected = await dataOf(original);
  await stop(original, 'SHUTDOWN SAVE');

  const ours = await start(KVFORGE_SERVER, dir);
  expect(await dataOf(ours)).toEqual(expected);
  await stop(ours, 'SHUTDOWN SAVE');
  expect(await dataOf(await start(REDIS_SERVER, dir))).toEqual(expected);
});

test('Redis checks and loads a background save in which databases alternate', async () => {
  const dir = scratchDirectory();
  const ours = await start(KVFORGE_SERVER, dir);
  await ours.client.pipeline(DATA);
  const expected = await dataOf(ours);
  await ours.client.pipeline(['SELECT 0', 'BGSAVE', 'DEL list:large', 'SELECT 3', 'DEL elsewhere', 'SET later 1']);
  await waitFor(async () => expect((await ours.client.info()).rdb_bgsave_in_progress).toBe('0'));
  await stop(ours, 'SHUTDOWN NOSAVE');

  // The server's executable is the checker when it is called by that name.
  const verdict = execFileSync(REDIS_SERVER, [join(dir, 'dump.rdb')], { argv0: 'redis-check-rdb', encoding: 'utf8' });
  expect(verdict).toContain('RDB looks OK');
  expect(await dataOf(await start(REDIS_SERVER, dir))).toEqual(expected);
});

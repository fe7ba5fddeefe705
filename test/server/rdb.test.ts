import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { dump } from '../support/dump.ts';
import { loaderFor, rdbOf } from '../support/rdb.ts';
import { FIELD_EXPIRIES, IDLE_CONSUMER, SAMPLE_DATA } from '../support/sample-data.ts';
import { startKvforge } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

let running: Awaited<ReturnType<typeof startKvforge>>;
let client: TestClient;

beforeAll(async () => {
  running = await startKvforge({ 'enable-debug-command': 'yes' });
  client = await TestClient.connect(running.port);
});
beforeEach(() => client.pipeline(['FLUSHALL', 'SELECT 0', 'FUNCTION FLUSH']));
afterAll(async () => {
  await client.close();
  await running.close();
});

const run = async (requests) => expect((await client.pipeline(requests)).filter((reply) => reply?.error)).toEqual([]);

test.each([
  [10, SAMPLE_DATA],
  [11, [...SAMPLE_DATA, ...IDLE_CONSUMER]],
  [12, [...SAMPLE_DATA, ...FIELD_EXPIRIES]],
])('data that needs version %i is written in it and comes back whole', async (version, requests) => {
  await run(requests);
  const before = await dump(client);
  const rdb = rdbOf(running.server);
  await client.call('FLUSHALL');
  const loader = loaderFor(running.server, rdb);
  expect(loader.step()).toBe('done');
  expect(loader).toMatchObject({ version, offset: rdb.length, loadedKeys: Object.keys(before).length });
  expect(await dump(client)).toEqual(before);
});

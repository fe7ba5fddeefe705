import { describe, expect, test } from 'vitest';
import { startEmbedded } from '../support/embedded.ts';
import { startFakePrimary, startNode } from '../support/replication.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { waitFor } from '../support/test-client.ts';

/** Leaves files in which `h` has one live field and `count` expired ones, and `gone` only an expired one. */
async function filesWithExpiredFields(appendonly, count) {
  const dir = scratchDirectory();
  const { server, client } = await startEmbedded({ clock: 'manual', config: { dir, appendonly } });
  const fields = Array.from({ length: count }, (_, index) => `f${index}`);
  await client.transcript([
    [['HSET', 'h', 'live', 1, ...fields.flatMap((field) => [field, 1])], count + 1],
    [['HPEXPIRE', 'h', 1, 'FIELDS', count, ...fields]],
    ['HSET gone a 1'],
    ['HPEXPIRE gone 1 FIELDS 1 a', [1]],
    ['SAVE'],
  ]);
  const dueAt = server.clock.now() + 1;
  await server.close();
  await waitFor(() => expect(Date.now()).toBeGreaterThan(dueAt));
  return { dir, appendonly, hz: 1 };
}

describe.each([
  ['an RDB', false],
  ['an AOF', true],
])('hash fields in %s that expired while the server was down', (_, appendonly) => {
  test.each([1, 30_000])('are gone before the first request: %i', async (count) => {
    const node = await startNode(await filesWithExpiredFields(appendonly, count));
    expect(await node.client.pipeline(['HLEN h', 'EXISTS gone'])).toEqual([1, 0]);
    await node.shows({ expired_subkeys: String(count + 1), loading: '0' });
  });

  test("wait for the primary's deletions on a replica", async () => {
    const silent = await startFakePrimary(() => undefined);
    const directives = await filesWithExpiredFields(appendonly, 1);
    const node = await startNode({ ...directives, replicaof: `127.0.0.1 ${silent.port}` });
    expect(await node.client.pipeline(['HLEN h', 'HKEYS h'])).toEqual([2, ['live']]);
  });
});

test('the AOF gets those deletions, so a later write is replayed on the same data', async () => {
  const directives = await filesWithExpiredFields(true, 30_000);
  const first = await startNode(directives);
  await first.transcript([['HINCRBY h f29999 5', 5], ['SET gone text NX']]);
  await first.close();
  const { client } = await startNode(directives);
  expect(await client.pipeline(['HGET h f29999', 'GET gone'])).toEqual(['5', 'text']);
});

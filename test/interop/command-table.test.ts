import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { objectOf } from '../support/replies.ts';
import { KVFORGE_SERVER, REDIS_SERVER, redisIsAtLeast, startProcess } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

let servers = [];
beforeAll(async () => {
  servers = await Promise.all([startProcess(KVFORGE_SERVER), startProcess(REDIS_SERVER)]);
});
afterAll(() => Promise.all(servers.map((server) => server.close())));

async function table({ port }) {
  const client = await TestClient.connect(port);
  const rows = (await client.call('COMMAND')).flatMap((row) => [row, ...row[9]]);
  const withoutNotes = (spec) => ({ ...objectOf(spec), notes: undefined });
  return new Map(rows.map((row) => [row[0], [...row.slice(1, 8), row[8].map(withoutNotes)]]));
}

test('every command has the key range and categories that it has in Redis', async () => {
  const [ours, theirs] = await Promise.all(servers.map(table));
  // Before 7.2, WAIT is not in @blocking.
  if (!redisIsAtLeast('7.2')) theirs.delete('wait');
  const shared = [...ours.keys()].filter((name) => theirs.has(name));
  expect(shared.length).toBeGreaterThan(80);
  for (const name of shared) expect(ours.get(name).slice(2, 6), name).toEqual(theirs.get(name).slice(2, 6));
});

test.runIf(redisIsAtLeast('7.4') && !redisIsAtLeast('7.5'))(
  'every row of COMMAND equals that of Redis 7.4',
  async () => {
    const [ours, theirs] = await Promise.all(servers.map(table));
    for (const [name, row] of ours) expect(row, name).toEqual(theirs.get(name));
  },
);

test("redis-cli's help comes from our specs", () => {
  const output = execFileSync('redis-cli', ['-p', servers[0].port, 'help', 'getex'], { encoding: 'utf8' });
  expect(output).toContain('key [EX seconds|PX milliseconds|');
  expect(output).toContain('Reads a string and sets or removes its expiry.');
});

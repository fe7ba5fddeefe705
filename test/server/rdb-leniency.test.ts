import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { oldStream, rdbFile, string } from '../support/rdb-bytes.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { startKvforge } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

/** Puts a key between a value's type byte and its content. */
const record = (key, value) => value[0] + string(key) + value.slice(1);

async function startFrom(body, directives = {}) {
  const dir = scratchDirectory();
  writeFileSync(join(dir, 'dump.rdb'), rdbFile(body));
  const started = await startKvforge({ dir, ...directives }, { readsRdb: true });
  onTestFinished(started.close);
  return { ...started, client: await TestClient.connect(started.port) };
}

test.each([0, 1, 4])('a stream of two entries that claims %i loads whole, with a warning', async (size) => {
  const { client, logged } = await startFrom(record('events', oldStream({ size })));
  expect(await client.call('XLEN events')).toBe(2);
  expect(await client.call('XRANGE events - +')).toEqual([
    ['5-0', ['f', 'a']],
    ['7-0', ['g', 'c']],
  ]);
  expect(logged).toContain(
    `Repaired while loading the RDB: a stream has 2 entries but a stored length of ${size}, at the key 'events'`,
  );
  expect(await client.call('XTRIM events MAXLEN 0')).toBe(2);
});

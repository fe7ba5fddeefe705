import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bigEndian, bytes, listpack, oldStream, rdbFile, string } from '../support/rdb-bytes.ts';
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

/** In the layout of Redis 7.0, with the entry 5-0 and no group. */
function countedStream({ size, isDeleted }) {
  const node = listpack(isDeleted ? 0 : 1, isDeleted ? 1 : 0, 1, 'f', 0, isDeleted ? 3 : 2, 0, 0, 'a', 4);
  const [lastId, firstId, deletedId, added, groups] = [[5, 0], [5, 0], [0, 0], 1, 0];
  const counters = bytes(size, ...lastId, ...firstId, ...deletedId, added, groups);
  return bytes(19, 1) + string(bigEndian(5, 8) + bigEndian(0, 8)) + node + counters;
}

test.each([
  ['more than were ever added', { size: 3, isDeleted: false }, 1],
  ['an entry where all are deleted', { size: 1, isDeleted: true }, 0],
])('a stream that claims %s loads too', async (_, shape, length) => {
  const { client, logged } = await startFrom(record('events', countedStream(shape)));
  expect(logged).toContainEqual(expect.stringContaining(`has ${length} entries but a stored length of ${shape.size}`));
  expect(await client.pipeline(['XLEN events', 'XADD events 6-0 f b', 'XLEN events'])).toEqual([
    length,
    '6-0',
    length + 1,
  ]);
  expect(await client.call('XRANGE events - +')).toHaveLength(length + 1);
});

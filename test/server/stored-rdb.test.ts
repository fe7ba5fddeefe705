import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dump } from '../support/dump.ts';
import { startEmbedded } from '../support/embedded.ts';

// Each file is what a release saved after the requests in the JSON file of its name. Add pairs; never change one.
const STORED = join(import.meta.dirname, '../fixtures/stored');

test.each(['version-10', 'version-11', 'version-12'])('%s.rdb opens whole', async (name) => {
  const stored = await startEmbedded({ config: { dir: STORED, dbfilename: `${name}.rdb` } });
  const rebuilt = await startEmbedded();
  const requests = JSON.parse(readFileSync(join(STORED, `${name}.json`), 'utf8'));
  await rebuilt.client.transcript(requests.map((request) => [request]));
  expect(await dump(stored.client)).toEqual(await dump(rebuilt.client));
  expect(await stored.client.call('FUNCTION LIST WITHCODE')).toEqual(
    await rebuilt.client.call('FUNCTION LIST WITHCODE'),
  );
});

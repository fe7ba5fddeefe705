import { afterAll, beforeAll, expect, test } from 'vitest';
import { REDIS_SERVER, startKvforge, startProcess } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

let servers = [];
let clients = [];

beforeAll(async () => {
  servers = await Promise.all([startKvforge(), startProcess(REDIS_SERVER)]);
  clients = await Promise.all(servers.map(({ port }) => TestClient.connect(port)));
});
afterAll(async () => {
  await Promise.all(clients.map((client) => client.close()));
  await Promise.all(servers.map((server) => server.close()));
});

const elements = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix.repeat(index % 20)}${index}`);

async function expectAlike(requests) {
  const [ours, theirs] = await Promise.all(clients.map((client) => client.pipeline(requests)));
  expect(theirs.filter((reply) => reply?.error)).toEqual([]);
  expect(ours).toEqual(theirs);
}

test.each([0, 1, 100, 1500, 2000, 50_000])('a HyperLogLog of %i elements moves both ways', async (count) => {
  for (const [from, to] of [clients, clients.toReversed()]) {
    await expectAlike([['FLUSHALL']]);
    await from.call(['PFADD', 'moved', ...elements('a', count)]);
    await to.call(['SET', 'moved', await from.call('GET moved')]);
    await expectAlike([
      'PFCOUNT moved',
      ['PFADD', 'moved', ...elements('b', 50)],
      'GET moved',
      ['PFADD', 'built', ...elements('c', count)],
      'GET built',
      'PFCOUNT moved built',
      'PFMERGE built moved',
      'PFCOUNT built',
      'GET built',
    ]);
  }
});

import { expect, test } from 'vitest';
import { startEmbedded } from '../support/embedded.ts';
import { OK } from '../support/replies.ts';

const MEMBERS = Array.from({ length: 300 }, (_, index) => `m${index}`);
const RANDOM_REQUESTS = [
  ['SADD', 's', ...MEMBERS],
  ['MSET', ...MEMBERS],
  'SPOP s 3',
  'SRANDMEMBER s -3',
  'RANDOMKEY',
  'SMEMBERS s',
  'SCAN 0',
  ['EVAL', 'return math.random(1e9)', 0],
];

test('reset undoes data, scripts, functions, configuration, statistics and faults', async () => {
  const { server, client } = await startEmbedded({ config: { hz: 20, 'slowlog-log-slower-than': -1 } });
  const configuration = await client.call('CONFIG GET *');
  await client.transcript([
    ['SET k v'],
    ['SELECT 3'],
    ['SET k v'],
    [['EVAL', 'return 1', 0]],
    [['FUNCTION', 'LOAD', "#!lua name=lib\nredis.register_function('one', function() return 1 end)"]],
    ['CONFIG SET hz 50 slowlog-log-slower-than 0'],
  ]);
  server.fail({ command: 'get' });
  server.delay({ command: 'set', ms: 3_600_000 });
  const delayed = client.call('SET late v');
  await server.reset();
  expect(await delayed).toEqual(OK);

  const info = await client.info();
  expect(info).toMatchObject({
    total_commands_processed: '0',
    number_of_cached_scripts: '0',
    number_of_functions: '0',
  });
  expect(Object.keys(info).filter((name) => /^(db\d|cmdstat_)/.test(name))).toEqual([]);
  await client.transcript([
    ['SLOWLOG LEN', 0],
    ['CONFIG GET *', configuration],
    ['GET k', null],
    ['SET k v', OK],
  ]);
});

test('reset takes back the effect of a directive too', async () => {
  const { server, client, connect } = await startEmbedded();
  const subscriber = await connect();
  await subscriber.call('PSUBSCRIBE *');
  await client.call('CONFIG SET notify-keyspace-events KEA');
  await server.reset();
  await client.transcript([['SET k v'], ['PUBLISH channel first', 1]]);
  expect(await subscriber.read()).toEqual(['pmessage', '*', 'channel', 'first']);
});

test('reset brings back the configured users, and gives the memory back', async () => {
  const { server, client, connect } = await startEmbedded();
  const users = await client.call('ACL LIST');
  await client.transcript([['SETRANGE big 9000000 x'], ['ACL SETUSER extra on'], ['CONFIG SET requirepass secret']]);
  await client.transcript([['AUTH wrong', { error: /^WRONGPASS/ }]]);
  await server.reset();
  await (await connect()).transcript([
    ['ACL LIST', users],
    ['ACL LOG', []],
  ]);
  expect(Number((await client.info()).used_memory_peak)).toBeLessThan(9_000_000);
});

test('reset rewinds a manual clock, and a blocked client keeps the time it had left', async () => {
  const { server, client } = await startEmbedded({ clock: 'manual' });
  const began = server.clock.now();
  const replies = client.pipeline(['BLPOP l 10', 'XADD s * f v']);
  await server.clock.advance(4000);
  await server.reset();
  expect(server.clock.now()).toBe(began);
  await server.clock.advance(6000);
  expect((await replies)[1]).toBe(`${began + 6000}-0`);
});

test('a seed repeats random replies in another server and after a reset, and another seed does not', async () => {
  const run = async (seed) => (await startEmbedded({ seed })).client.pipeline(RANDOM_REQUESTS);
  const { server, client } = await startEmbedded({ seed: 7 });
  const replies = await client.pipeline(RANDOM_REQUESTS);
  await server.reset();
  expect(await client.pipeline(RANDOM_REQUESTS)).toEqual(replies);
  expect(await run(7)).toEqual(replies);
  for (const seed of [8, 7 + 2 ** 32, undefined]) expect(await run(seed)).not.toEqual(replies);
});

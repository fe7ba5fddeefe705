import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { dump } from '../support/dump.ts';
import { loaderFor, rdbOf } from '../support/rdb.ts';
import { OLD_VALUES, payload } from '../support/rdb-bytes.ts';
import { OK } from '../support/replies.ts';
import { FIELD_EXPIRIES, IDLE_CONSUMER, SAMPLE_DATA } from '../support/sample-data.ts';
import { REDIS_SERVER, redisIsAtLeast, startKvforge, startProcess } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

const isCurrent = redisIsAtLeast('7.4');
const DATA = isCurrent ? [...SAMPLE_DATA, ...IDLE_CONSUMER, ...FIELD_EXPIRIES] : SAMPLE_DATA;
let servers = [];
let clients = [];

beforeAll(async () => {
  const directives = { 'enable-debug-command': 'yes' };
  servers = await Promise.all([startKvforge(directives), startProcess(REDIS_SERVER, directives)]);
  clients = await Promise.all(servers.map(({ port }) => TestClient.connect(port)));
});
beforeEach(() => everywhere(['FLUSHALL', 'SELECT 0', 'FUNCTION FLUSH']));
afterAll(async () => {
  await Promise.all(clients.map((client) => client.close()));
  await Promise.all(servers.map((server) => server.close()));
});

const everywhere = (requests) => Promise.all(clients.map((client) => client.pipeline(requests)));

async function expectSameData() {
  const [ours, theirs] = await Promise.all(clients.map(dump));
  expect(Object.keys(theirs)).not.toEqual([]);
  // Redis 7.0 spells scores differently.
  const spelt = (data) =>
    Object.entries(data)
      .sort(([left], [right]) => (left < right ? -1 : 1))
      .map(([key, { value, ...rest }]) => [
        key,
        rest,
        rest.type === 'zset'
          ? value.map((word, at) => (at % 2 ? Number(word.replace('inf', 'Infinity')) : word))
          : value,
      ]);
  expect(spelt(ours)).toEqual(spelt(theirs));
  await everywhere(['SELECT 0']);
  const keys = (await clients[0].call('KEYS *')).filter((key) => isCurrent || !key.startsWith('zset'));
  const checks = [['DEBUG', 'DIGEST-VALUE', ...keys]];
  if (isCurrent) checks.push(['DEBUG', 'DIGEST'], ...keys.map((key) => ['OBJECT', 'ENCODING', key]));
  const [ourChecks, theirChecks] = await everywhere(checks);
  expect(ourChecks).toEqual(theirChecks);
}

test.each(['kvforge', 'Redis'])('every type moves by DUMP from %s', async (source) => {
  const [from, to] = source === 'Redis' ? clients.toReversed() : clients;
  await from.pipeline([...DATA, 'SELECT 3', 'FLUSHDB', 'SELECT 0']);
  await to.call('CONFIG SET sanitize-dump-payload yes');
  for (const key of await from.call('KEYS *')) {
    const [dumped, expiresAt] = await from.pipeline([
      ['DUMP', key],
      ['PEXPIRETIME', key],
    ]);
    expect(await to.call(['RESTORE', key, expiresAt === -1 ? 0 : expiresAt, dumped, 'ABSTTL']), key).toEqual(OK);
  }
  await expectSameData();
});

test.each(['kvforge', 'Redis'])('libraries move by FUNCTION DUMP from %s', async (source) => {
  const [from, to] = source === 'Redis' ? clients.toReversed() : clients;
  await from.call(['FUNCTION', 'LOAD', "#!lua name=lib\nredis.register_function('seven', function() return 7 end)"]);
  await to.transcript([
    [['FUNCTION', 'RESTORE', await from.call('FUNCTION DUMP')], OK],
    ['FCALL seven 0', 7],
  ]);
});

test('MIGRATE moves every type to Redis', async () => {
  const [ours, theirs] = clients;
  await ours.pipeline([...DATA, 'SELECT 3', 'FLUSHDB', 'SELECT 0', 'PERSIST late', 'PERSIST list:small']);
  const keys = await ours.call('KEYS *');
  await ours.transcript([[['MIGRATE', '127.0.0.1', servers[1].port, '', 0, 30_000, 'COPY', 'KEYS', ...keys], OK]]);
  expect(await theirs.call('DBSIZE')).toBe(keys.length);
  await expectSameData();
});

test('Redis checks and loads our file', async () => {
  const file = join(servers[1].dir, 'dump.rdb');
  await clients[0].pipeline(DATA);
  writeFileSync(file, rdbOf(servers[0].server));
  // The server's executable is the checker when it is called by that name.
  expect(execFileSync(REDIS_SERVER, [file], { argv0: 'redis-check-rdb', encoding: 'utf8' })).toContain('RDB looks OK');
  await clients[1].transcript([['DEBUG RELOAD NOSAVE', OK]]);
  await expectSameData();
});

test("we load Redis's file", async () => {
  await clients[1].pipeline([...DATA, 'SAVE']);
  expect(loaderFor(servers[0].server, readFileSync(join(servers[1].dir, 'dump.rdb'))).step()).toBe('done');
  await expectSameData();
});

test.each(OLD_VALUES.filter(([, , since]) => isCurrent || !since))('an old %s reads as in Redis', async (_, body) => {
  expect(await everywhere([['RESTORE', 'k', 0, payload(body)]])).toEqual([[OK], [OK]]);
  await expectSameData();
});

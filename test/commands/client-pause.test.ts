import { afterEach, expect, test } from 'vitest';
import {
  error,
  map,
  NULL_ARRAY,
  OK,
  onlyKvforge,
  QUEUED,
  since,
  status,
  useServer,
  waitFor,
} from '../support/harness.ts';

const server = useServer();
const { call, transcript, blocked } = server;
const PAUSE = 'CLIENT PAUSE 60000 WRITE';
const UNPAUSE = ['CLIENT UNPAUSE', OK];
const expiredKeys = async () => Number((await server.info('stats')).expired_keys);

afterEach(() => call('CLIENT UNPAUSE'));

test('WRITE lets reads through, and serves the writes in order afterwards', async () => {
  await transcript([['SET k v'], [PAUSE, OK]]);
  const [first, second] = [await blocked('RPUSH list a'), await blocked('RPUSH list b')];
  first.send('GET k');
  await transcript([['GET k', 'v'], ['EXISTS list', 0], ['SET k', error(/wrong number/)], UNPAUSE]);
  await first.expectNext(1);
  await second.expectNext(2);
  await first.expectNext('v');
});

test('WRITE holds what may write, and not what cannot', async () => {
  await call([
    'FUNCTION',
    'LOAD',
    'REPLACE',
    "#!lua name=paused\nredis.register_function('w', function() return 1 end)",
  ]);
  await transcript([
    [PAUSE],
    ['EVAL_RO "return 1" 0', 1],
    [['EVAL', '#!lua flags=no-writes\nreturn 1', 0], 1],
    ['MULTI'],
    ['GET k'],
    ['EXEC', [null]],
  ]);
  const requests = ['PUBLISH channel m', 'PFCOUNT k', 'EVAL "return 0" 0', ['EVAL', '#!lua\nreturn 0', 0], 'FCALL w 0'];
  const held = [];
  for (const request of requests) held.push(await blocked(request));
  await transcript([UNPAUSE]);
  expect(await Promise.all(held.map((client) => client.read()))).toEqual([0, 0, 0, 0, 1]);
  await call('FUNCTION FLUSH');
});

test('WRITE holds the EXEC of a transaction that writes', async () => {
  const client = await server.connect();
  await client.transcript([['MULTI'], ['INCR n', QUEUED]]);
  await call(PAUSE);
  client.send('EXEC');
  await waitFor(async () => expect((await server.info('clients')).blocked_clients).toBe('1'));
  await transcript([['GET n', null], UNPAUSE]);
  await client.expectNext([1]);
});

test('a held request whose client is killed never runs', async () => {
  await call(PAUSE);
  const client = await blocked('SET k v');
  await transcript([[`CLIENT KILL 127.0.0.1:${client.socket.localPort}`, OK], UNPAUSE, ['EXISTS k', 0]]);
});

since('7.4')('a second pause keeps the wider scope and the later end', async () => {
  const replies = await server.pipeline(['TIME', 'MULTI', 'CLIENT PAUSE 200', 'CLIENT PAUSE 1 WRITE', 'EXEC', 'TIME']);
  const milliseconds = ([seconds, microseconds]) => seconds * 1000 + microseconds / 1000;
  expect(milliseconds(replies.at(-1)) - milliseconds(replies[0])).toBeGreaterThan(198);
});

test('expired keys are hidden but stay until the pause ends', async () => {
  const before = await expiredKeys();
  await transcript([['MULTI'], ['SET a 1 PX 5'], ['SET b 1 PX 5'], [PAUSE], ['EXEC']]);
  await server.until('MGET a b', [null, null]);
  await transcript([
    ['DBSIZE', 2],
    ['KEYS *', []],
    ['SCAN 0', ['0', []]],
  ]);
  expect(await expiredKeys()).toBe(before);
  await transcript([UNPAUSE]);
  await server.until('DBSIZE', 0);
  expect(await expiredKeys()).toBe(before + 2);
});

since('7.4')('so do expired fields', async () => {
  await transcript([['MULTI'], ['HSET h a 1 b 2'], ['HPEXPIRE h 5 FIELDS 1 a'], [PAUSE], ['EXEC']]);
  await server.until('HMGET h a b', [null, '2']);
  await transcript([['HLEN h', 2], ['HGETALL h', map({ b: '2' })], UNPAUSE]);
  await server.until('HLEN h', 1);
});

test('a watched key that expires during a pause fails the transaction', async () => {
  await transcript([['SET k v PX 300'], ['WATCH k'], [PAUSE]]);
  await server.until('EXISTS k', 0);
  await transcript([['MULTI'], ['PING'], ['EXEC', NULL_ARRAY]]);
});

onlyKvforge('random picks end when all that is left has expired', async () => {
  await transcript([['MULTI'], ['SET k v PX 5'], [PAUSE], ['EXEC']]);
  await server.until('EXISTS k', 0);
  await transcript([['RANDOMKEY', null], UNPAUSE, ['MULTI']]);
  const fields = Array.from({ length: 600 }, (_, index) => `f${index}`);
  await transcript([
    [['HSET', 'h', 'live', 1, ...fields.flatMap((field) => [field, 1])]],
    [['HPEXPIRE', 'h', 5, 'FIELDS', fields.length, ...fields]],
    [PAUSE],
    ['EXEC'],
  ]);
  await server.until('HRANDFIELD h -3', ['live', 'live', 'live']);
  await transcript([['HLEN h', 601]]);
});

onlyKvforge('the rest of the transaction that pauses writes over expired keys', async () => {
  await transcript([['DEBUG SET-ACTIVE-EXPIRE 0'], ['SET k old PX 1'], ['DEBUG SLEEP 0.005'], ['MULTI'], [PAUSE]]);
  await transcript([['APPEND k new'], ['EXEC', [OK, 3]], ['DBSIZE', 1]]);
});

test('nothing is evicted during a pause', async () => {
  await server.configure({ 'maxmemory-policy': 'allkeys-random' });
  await transcript([['SET k v'], [PAUSE]]);
  await server.configure({ maxmemory: 1 });
  await transcript([['GET k', 'v'], ['DBSIZE', 1], UNPAUSE]);
  await server.until('DBSIZE', 0);
});

test('bad arguments', () =>
  transcript([
    ['CLIENT PAUSE x', error('ERR timeout is not an integer or out of range')],
    ['CLIENT PAUSE -1', error('ERR timeout is negative')],
    ['CLIENT PAUSE x READ', error('ERR CLIENT PAUSE mode must be WRITE or ALL')],
    ['CLIENT PAUSE 1 ALL x', error(/^ERR unknown subcommand or wrong number of arguments for 'PAUSE'/i)],
    ['CLIENT PAUSE 0', OK],
    ['PING', status('PONG')],
  ]));

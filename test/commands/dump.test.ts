import { expect, test } from 'vitest';
import { between, error, NOT_INTEGER, OK, onlyKvforge, SYNTAX, since, status, useServer } from '../support/harness.ts';
import {
  bytes,
  intset,
  length,
  listpack,
  oldStream,
  payload,
  string,
  strings,
  ziplist,
  zipmap,
} from '../support/rdb-bytes.ts';

const server = useServer();
const BAD_FOOTER = error('ERR DUMP payload version or checksum are wrong');
const BAD_DATA = error('ERR Bad data format');
const VALUE = payload(bytes(0) + string('v'));
const library = (name, functionName = name) =>
  `#!lua name=${name}\nredis.register_function('${functionName}', function() return '${name}' end)`;

test('DUMP gives what RESTORE takes', async () => {
  await server.transcript([
    ['DUMP list', null],
    ['RPUSH list a 1 b', 3],
  ]);
  const dumped = await server.call('DUMP list');
  await server.transcript([
    [['RESTORE', 'copy', 0, dumped], OK],
    ['LRANGE copy 0 -1', ['a', '1', 'b']],
    ['PTTL copy', -1],
    [['RESTORE', 'copy', 0, VALUE], error('BUSYKEY Target key name already exists.')],
    [['RESTORE-ASKING', 'copy', 0, VALUE, 'REPLACE'], OK],
    ['GET copy', 'v'],
  ]);
});

test('RESTORE sets, drops and obeys expiries', () =>
  server.transcript([
    [['RESTORE', 'k', 500_000, VALUE], OK],
    ['PTTL k', between(400_000, 500_000)],
    [['RESTORE', 'k', 0, VALUE, 'REPLACE'], OK],
    ['PTTL k', -1],
    [['RESTORE', 'k', 4_102_444_800_000, VALUE, 'ABSTTL', 'REPLACE'], OK],
    ['PEXPIRETIME k', 4_102_444_800_000],
    [['RESTORE', 'k', 5000, VALUE, 'ABSTTL', 'REPLACE'], OK],
    ['EXISTS k', 0],
    [['RESTORE', 'kept', 500_000, VALUE, 'IDLETIME', 5, 'REPLACE'], OK],
  ]));

test('RESTORE takes the figure that the eviction policy tracks', async () => {
  await server.transcript([
    [['RESTORE', 'idle', 0, VALUE, 'IDLETIME', 1, 'IDLETIME', 1000], OK],
    ['OBJECT IDLETIME idle', between(1000, 1060)],
  ]);
  await server.configure({ 'maxmemory-policy': 'allkeys-lfu', 'lfu-decay-time': 0 });
  await server.transcript([
    [['RESTORE', 'used', 0, VALUE, 'FREQ', 100], OK],
    ['OBJECT FREQ used', 100],
    [['RESTORE', 'new', 0, VALUE, 'IDLETIME', 100], OK],
    ['OBJECT FREQ new', 5],
  ]);
});

test('RESTORE checks its options, the key, the time and the payload in that order', () =>
  server.transcript([
    ['SET k v', OK],
    ['RESTORE k x p NOPE', SYNTAX],
    ['RESTORE k x p FREQ', SYNTAX],
    ['RESTORE k x p IDLETIME 1 FREQ 300', SYNTAX],
    ['RESTORE k x p FREQ 256', error('ERR Invalid FREQ value, must be >= 0 and <= 255')],
    ['RESTORE k x p IDLETIME -1', error('ERR Invalid IDLETIME value, must be >= 0')],
    ['RESTORE k x p', error(/^BUSYKEY/)],
    ['RESTORE k x p REPLACE', NOT_INTEGER],
    ['RESTORE k -1 p REPLACE', error('ERR Invalid TTL value, must be >= 0')],
    ['RESTORE k 0 p REPLACE', BAD_FOOTER],
    [['RESTORE', 'k', 0, VALUE.replace('v', 'w'), 'REPLACE'], BAD_FOOTER],
    [['RESTORE', 'k', 0, payload(bytes(0, 0), 13), 'REPLACE'], BAD_FOOTER],
    [['RESTORE', 'k', 0, payload(bytes(8, 0)), 'REPLACE'], BAD_DATA],
    [['RESTORE', 'k', 0, payload(bytes(2, 0)), 'REPLACE'], BAD_DATA],
    ['GET k', 'v'],
  ]));

onlyKvforge.each([
  ['a string longer than the payload', bytes(0) + length(2 ** 30)],
  ['a string beyond any limit', bytes(0) + length(2n ** 63n)],
  ['a list of more elements than there are', bytes(1) + length(2n ** 64n - 1n) + string('a')],
  ['a compressed string that claims too much', bytes(0, 0xc3, 2) + length(2 ** 30) + bytes(0, 97)],
  ['a copy from before the start', bytes(0, 0xc3, 2, 3, 0x20, 0)],
  ['a member twice', bytes(2, 2) + strings('a', 'a')],
  ['a packed member twice', bytes(20) + listpack('1', 1)],
  ['an intset out of order', bytes(11) + intset(2, 2, 1)],
  ['a field twice', bytes(13) + ziplist('a', 1, 'a', 2)],
  ['a field twice in a zipmap', bytes(9) + zipmap(['a', '1'], ['a', '2'])],
  ['a field without a value', bytes(16) + listpack('a')],
  ['a field expiry out of range', bytes(23) + listpack('a', 'b', 2 ** 48)],
  ['a scored member twice', bytes(17) + listpack('a', 1, 'a', 2)],
  ['NaN as text', bytes(17) + listpack('a', 'nan')],
  ['NaN as a double', bytes(5, 1) + string('a') + '\xff'.repeat(8)],
  ['NaN as a mark', bytes(3, 1) + string('a') + bytes(253)],
  ['a stream beyond its last ID', oldStream({ last: 6 })],
  ['a stream out of order', oldStream({ distance: -1 })],
  ['a pending entry twice', oldStream({ pending: [5, 5] })],
  ['a pending entry without a consumer', oldStream({ holders: [] })],
  ['a held entry that is not pending', oldStream({ pending: [] })],
  [
    'an entry held twice',
    oldStream({
      holders: [
        ['a', [5]],
        ['b', [5]],
      ],
    }),
  ],
  [
    'a consumer twice',
    oldStream({
      holders: [
        ['a', [5]],
        ['a', []],
      ],
    }),
  ],
  ['a module value', bytes(7) + length(2n ** 60n)],
])('RESTORE refuses %s and changes nothing', (_, body) =>
  server.transcript([
    ['SET k v', OK],
    [['RESTORE', 'k', 0, payload(body), 'REPLACE'], BAD_DATA],
    ['GET k', 'v'],
  ]),
);

since('7.4')('the expiries of fields survive, and still fall due', async () => {
  await server.transcript([['HSET h a 1 b 2'], ['HPEXPIREAT h 4102444800000 FIELDS 1 a']]);
  await server.transcript([
    [['RESTORE', 'copy', 0, await server.call('DUMP h')], OK],
    ['HPEXPIRETIME copy FIELDS 2 a b', [4_102_444_800_000, -1]],
    [['RESTORE', 'due', 0, payload(bytes(23) + listpack('a', 'b', 5000), 12)], OK],
  ]);
  await server.until('EXISTS due', 0);
});

onlyKvforge('DUMP writes the oldest version that holds the value, or the pinned one', async () => {
  const versionOf = async (key) => (await server.call(['DUMP', key])).at(-10).charCodeAt(0);
  const versions = () => Promise.all(['set', 'stream'].map(versionOf));
  await server.transcript([
    ['SADD set a'],
    ['XGROUP CREATE stream g $ MKSTREAM'],
    ['XGROUP CREATECONSUMER stream g c'],
    ['HSET hash a 1'],
    ['HEXPIRE hash 1000 FIELDS 1 a'],
  ]);
  expect([...(await versions()), await versionOf('hash')]).toEqual([10, 11, 12]);
  for (const version of [10, 11]) {
    await server.configure({ 'rdb-version': version });
    expect(await versions()).toEqual([version, version]);
    await server.transcript([['DUMP hash', error(new RegExp(`^ERR RDB version ${version} cannot hold the expiries`))]]);
  }
  await server.transcript([['HPERSIST hash FIELDS 1 a']]);
  expect(await versionOf('hash')).toBe(11);
});

test('FUNCTION RESTORE appends, replaces or flushes, and all or nothing', async () => {
  await server.transcript([
    ['FUNCTION FLUSH'],
    [['FUNCTION', 'LOAD', library('a')]],
    [['FUNCTION', 'LOAD', library('b')]],
  ]);
  const restore = ['FUNCTION', 'RESTORE', await server.call('FUNCTION DUMP')];
  await server.transcript([
    ['FUNCTION DELETE a', OK],
    [restore, error('ERR Library b already exists')],
    ['FCALL a 0', error('ERR Function not found')],
    [['FUNCTION', 'LOAD', library('c', 'a')], 'c'],
    [[...restore, 'replace'], error('ERR Function a already exists')],
    [[...restore, 'FLUSH'], OK],
    ['FCALL a 0', 'a'],
    [[...restore, 'REPLACE'], OK],
    ['FUNCTION FLUSH', OK],
    [[...restore, 'APPEND'], OK],
    ['FCALL b 0', 'b'],
    ['FUNCTION FLUSH', OK],
    [[...restore, 'nope'], error('ERR Wrong restore policy given, value should be either FLUSH, APPEND or REPLACE.')],
    [[...restore, 'FLUSH', 'x'], error(/^ERR unknown subcommand or wrong number of arguments for 'RESTORE'/)],
    ['FUNCTION RESTORE nonsense', BAD_FOOTER],
    [['FUNCTION', 'RESTORE', VALUE], error('ERR given type is not a function')],
    [['FUNCTION', 'RESTORE', payload(bytes(245, 60))], error('ERR Failed loading library payload')],
  ]);
});

test('DEBUG DIGEST follows the data and not its order or encoding', async () => {
  const NOTHING = status('0'.repeat(40));
  await server.transcript([['DEBUG DIGEST', NOTHING], ['SADD a 1 2'], ['SADD b x 2 1'], ['SREM b x']]);
  const [[digest], whole] = await server.pipeline(['DEBUG DIGEST-VALUE a', 'DEBUG DIGEST']);
  await server.transcript([['DEBUG DIGEST-VALUE b missing', [digest, NOTHING]], ['EXPIRE b 1000']]);
  expect(await server.call('DEBUG DIGEST-VALUE b')).not.toEqual([digest]);
  expect(await server.call('DEBUG DIGEST')).not.toEqual(whole);
});

test('DEBUG OBJECT tells the serialised length', async () => {
  await server.transcript([['SET k hello']]);
  expect((await server.call('DEBUG OBJECT k')).status).toContain(' serializedlength:6 ');
});

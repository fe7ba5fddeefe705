import { beforeEach, describe, expect, test } from 'vitest';
import {
  between,
  error,
  itemsOf,
  map,
  NOT_INTEGER,
  NULL_ARRAY,
  OK,
  objectOf,
  pairedMap,
  SYNTAX,
  since,
  useServer,
  WRONGTYPE,
} from '../support/harness.ts';
import { addAll, entries, INVALID_ID } from '../support/streams.ts';

const { transcript, call, blocked, connect, configure, info } = useServer();
const RECENT = between(0, 30_000);
const NO_GROUP = error("NOGROUP No such key 's' or consumer group 'g' in XREADGROUP with GROUP option");
const read = (consumer, count) => [`XREADGROUP GROUP g ${consumer} COUNT ${count} STREAMS s >`];
const progress = async () => {
  const group = objectOf((await call('XINFO GROUPS s'))[0]);
  return [group['entries-read'], group.lag];
};

beforeEach(() => transcript([...addAll('s', 5), ['XGROUP CREATE s g 0', OK]]));

test('XGROUP manages groups and consumers', () =>
  transcript([
    ['XGROUP CREATE s g $', error('BUSYGROUP Consumer Group name already exists')],
    ['XGROUP CREATE t g x', error(/requires the key to exist/)],
    ['XGROUP CREATE t g x MKSTREAM', INVALID_ID],
    ['EXISTS t', 0],
    ['XGROUP CREATE t g $ MKSTREAM', OK],
    ['XGROUP CREATE s h $ ENTRIESREAD -2', error('ERR value for ENTRIESREAD must be positive or -1')],
    ['XGROUP CREATE s h $ x', error(/^ERR unknown subcommand or wrong number of arguments for 'CREATE'/)],
    ['XGROUP SETID s h x', error("NOGROUP No such consumer group 'h' for key name 's'")],
    ['XGROUP CREATECONSUMER s g ann', 1],
    ['XGROUP CREATECONSUMER s g ann', 0],
    read('ann', 2),
    read('bob', 1),
    ['XGROUP DELCONSUMER s g ann', 2],
    ['XGROUP DELCONSUMER s g ann', 0],
    ['XPENDING s g', [1, '3-0', '3-0', [['bob', '1']]]],
    ['XGROUP DESTROY t g', 1],
    ['XGROUP DESTROY t g', 0],
  ]));

describe('XREADGROUP', () => {
  test('delivers each entry once, and rereads what is pending', () =>
    transcript([
      [...read('ann', 2), pairedMap({ s: entries(1, 2) })],
      ['XREADGROUP NOACK COUNT 1 GROUP g bob STREAMS s >', pairedMap({ s: entries(3) })],
      [...read('ann', 9), pairedMap({ s: entries(4, 5) })],
      [...read('cat', 9), NULL_ARRAY],
      ['XREADGROUP GROUP g bob STREAMS s 0', pairedMap({ s: [] })],
      ['XDEL s 2', 1],
      ['XREADGROUP GROUP g ann COUNT 2 STREAMS s 1', pairedMap({ s: [['2-0', NULL_ARRAY], ...entries(4)] })],
      ['XACK s g 1 1 3 5', 2],
      ['XACK s g 2 x', INVALID_ID],
      ['XACK s other x', 0],
      [
        'XPENDING s g - + 9',
        [
          ['2-0', 'ann', RECENT, 1],
          ['4-0', 'ann', RECENT, 2],
        ],
      ],
    ]));

  test('takes entries from their holder after the group is set back', () =>
    transcript([
      read('ann', 2),
      ['XGROUP SETID s g -', OK],
      read('bob', 1),
      [
        'XPENDING s g',
        [
          2,
          '1-0',
          '2-0',
          [
            ['ann', '1'],
            ['bob', '1'],
          ],
        ],
      ],
    ]));

  test('checks every stream before it delivers from any', () =>
    transcript([
      ['XREADGROUP GROUP g ann STREAMS s missing > >', error(/^NOGROUP No such key 'missing'/)],
      ['XREADGROUP GROUP g ann STREAMS s s > $', error(/^ERR The \$ ID is meaningless/)],
      ['XREADGROUP COUNT 1 NOACK STREAMS s >', error('ERR Missing GROUP option for XREADGROUP')],
      ['XPENDING s g', [0, null, null, NULL_ARRAY]],
      ['XINFO CONSUMERS s g', []],
    ]));

  test('serves waiting consumers in turn', async () => {
    await transcript([['XGROUP SETID s g $']]);
    const ann = await blocked('XREADGROUP GROUP g ann BLOCK 0 STREAMS s >');
    const bob = await blocked('XREADGROUP GROUP g bob BLOCK 0 STREAMS s >');
    await transcript([['XADD s 6 n 6'], ['XADD s 7 n 7']]);
    await ann.expectNext(pairedMap({ s: entries(6) }));
    await bob.expectNext(pairedMap({ s: entries(7) }));
    await transcript([['XREADGROUP GROUP g cat BLOCK 1 STREAMS s >', NULL_ARRAY]]);
  });

  for (const [request, reply] of [
    ['XGROUP DESTROY s g', NO_GROUP],
    ['DEL s', NO_GROUP],
    ['FLUSHALL', NO_GROUP],
    ['PEXPIRE s 1', NO_GROUP],
    ['SET s v', WRONGTYPE],
  ]) {
    since('7.2.0')(`stops waiting after ${request}`, async () => {
      await transcript([['XGROUP SETID s g $']]);
      const reader = await blocked('XREADGROUP GROUP g ann BLOCK 0 STREAMS s >');
      await transcript([[request]]);
      await reader.expectNext(reply);
    });
  }
});

test('XPENDING filters by range, idle time and consumer', () =>
  transcript([
    read('ann', 2),
    read('bob', 2),
    ['XCLAIM s g bob 0 3 IDLE 90000 JUSTID', ['3-0']],
    ['XPENDING s g (1 (4-0 1', [['2-0', 'ann', RECENT, 1]]],
    ['XPENDING s g IDLE 60000 - + 9', [['3-0', 'bob', between(90_000, 120_000), 1]]],
    ['XPENDING s g 4 + 9 bob', [['4-0', 'bob', RECENT, 1]]],
    ['XPENDING s g - + 9 nobody', []],
    ['XPENDING s g - + -1', []],
    ['XPENDING s g - +', SYNTAX],
    ['XPENDING s g IDLE 1 - +', SYNTAX],
    ['XPENDING s g x + x', NOT_INTEGER],
    ['XPENDING s h', error("NOGROUP No such key 's' or consumer group 'h'")],
  ]));

describe('claiming', () => {
  test('XCLAIM moves idle entries, and drops deleted ones', () =>
    transcript([
      read('ann', 3),
      ['XCLAIM s g bob 60000 1 2', []],
      ['XDEL s 2', 1],
      ['XCLAIM s g bob 0 1 2 4', entries(1)],
      ['XCLAIM s g bob 60000 4 9 FORCE RETRYCOUNT 9007199254740993 JUSTID', ['4-0']],
      [
        'XPENDING s g - + 9',
        [
          ['1-0', 'bob', RECENT, 2],
          ['3-0', 'ann', RECENT, 1],
          ['4-0', 'bob', RECENT, 9007199254740993n],
        ],
      ],
      ['XCLAIM s g bob 0 9 LASTID 4', []],
      [...read('ann', 9), pairedMap({ s: entries(5) })],
      ['XCLAIM s h bob x 1', error(/^NOGROUP/)],
      ['XCLAIM s g bob x 1', error('ERR Invalid min-idle-time argument for XCLAIM')],
      ['XCLAIM s g bob 0 1 IDLE x', error('ERR Invalid IDLE option argument for XCLAIM')],
      ['XCLAIM s g bob 0 1 FORCE 2', error("ERR Unrecognized XCLAIM option '2'")],
    ]));

  test('XAUTOCLAIM goes through the list in steps', () =>
    transcript([
      read('ann', 5),
      ['XDEL s 2', 1],
      ['XAUTOCLAIM s g bob 0 - COUNT 3', ['4-0', entries(1, 3), ['2-0']]],
      ['XAUTOCLAIM s g bob 0 (4 JUSTID', ['0-0', ['5-0'], []]],
      [
        'XPENDING s g',
        [
          4,
          '1-0',
          '5-0',
          [
            ['ann', '1'],
            ['bob', '3'],
          ],
        ],
      ],
      ['XAUTOCLAIM missing g bob 0 - COUNT 0', error('ERR COUNT must be > 0')],
    ]));

  test('XAUTOCLAIM looks at ten entries for each that it may claim', () =>
    transcript([
      ...addAll('s', 12).slice(5),
      read('ann', 12),
      ['XAUTOCLAIM s g ann 60000 - COUNT 1', ['11-0', [], []]],
    ]));
});

test('lag is known unless entries ahead of the group were deleted', async () => {
  expect(await progress()).toEqual([null, 5]);
  await transcript([read('ann', 2)]);
  expect(await progress()).toEqual([2, 3]);
  await transcript([['XDEL s 4']]);
  expect(await progress()).toEqual([2, null]);
  await transcript([read('ann', 9)]);
  expect(await progress()).toEqual([5, 0]);
});

since('7.2.0')('XINFO shows groups and consumers in the order of their names', async () => {
  const now = between(Date.now() - 1000, Date.now() + 30_000);
  await transcript([read('bob', 2), ['XCLAIM s g bob 0 1 TIME 1000'], ['XGROUP CREATECONSUMER s g ann']]);
  await transcript([
    [
      'XINFO CONSUMERS s g',
      [
        map({ name: 'ann', pending: 0, idle: RECENT, inactive: -1 }),
        map({ name: 'bob', pending: 2, idle: RECENT, inactive: RECENT }),
      ],
    ],
    ['XINFO STREAM s FULL x', error(/^ERR unknown subcommand or wrong number of arguments for 'STREAM'/)],
    ['XINFO GROUPS missing', error('ERR no such key')],
  ]);
  const full = objectOf(await call('XINFO STREAM s FULL COUNT 1'));
  const group = objectOf(full.groups[0]);
  expect(full.entries).toEqual(entries(1));
  expect(group).toMatchObject({ name: 'g', lag: 3, 'pel-count': 2, pending: [['1-0', 'bob', 1000, 2]] });
  expect(group.consumers.map(objectOf)).toEqual([
    { name: 'ann', 'seen-time': now, 'active-time': -1, 'pel-count': 0, pending: [] },
    { name: 'bob', 'seen-time': now, 'active-time': now, 'pel-count': 2, pending: [['1-0', 1000, 2]] },
  ]);
});

test('a copy has the same groups and its own life', async () => {
  await transcript([read('ann', 2), read('bob', 1), ['COPY s t', 1]]);
  const original = await call('XINFO STREAM s FULL');
  await transcript([['XACK s g 1'], ['DEL s']]);
  expect(await call('XINFO STREAM t FULL')).toEqual(original);
});

test('changes to groups do not touch WATCH', () =>
  transcript([['WATCH s'], read('ann', 1), ['XACK s g 1'], ['XGROUP CREATE s h 0'], ['MULTI'], ['EXEC', []]]));

since('7.4.0')('writes are notified and counted', async () => {
  await configure({ 'notify-keyspace-events': 'Kt' });
  const listener = await connect();
  await listener.call('SUBSCRIBE __keyspace@0__:s');
  const changes = async () => Number((await info('persistence')).rdb_changes_since_last_save);
  for (const [request, count, ...events] of [
    ['XADD s MAXLEN 5 6 n 6', 1, 'xadd', 'xtrim'],
    ['XREADGROUP GROUP g ann STREAMS s >', 2, 'xgroup-createconsumer'],
    ['XREADGROUP GROUP g ann STREAMS s 0', 0],
    ['XCLAIM s g bob 0 2 3', 3, 'xgroup-createconsumer'],
    ['XACK s g 2 3', 2],
    ['XDEL s 2 3', 2, 'xdel'],
    ['XTRIM s MAXLEN 1', 2, 'xtrim'],
    ['XSETID s 9', 1, 'xsetid'],
    ['XGROUP SETID s g 0', 1, 'xgroup-setid'],
    ['XGROUP DELCONSUMER s g ann', 1, 'xgroup-delconsumer'],
    ['XGROUP DESTROY s g', 1, 'xgroup-destroy'],
    ['XGROUP CREATE s g 0', 1, 'xgroup-create'],
  ] as const) {
    const before = await changes();
    await transcript([[request]]);
    expect((await changes()) - before, request).toBe(count);
    for (const event of events) expect(itemsOf(await listener.read())[2], request).toBe(event);
  }
});

test('XGROUP and XPENDING have a greatest length, within which options may repeat', async () => {
  const tooLong = (name) =>
    error(`ERR unknown subcommand or wrong number of arguments for '${name}'. Try XGROUP HELP.`);
  await transcript([
    ['XGROUP CREATE fresh g 0 MKSTREAM MKSTREAM MKSTREAM', OK],
    ['XGROUP CREATE fresh h 0 ENTRIESREAD 1 MKSTREAM MKSTREAM', tooLong('CREATE')],
    ['XGROUP SETID fresh g 0 ENTRIESREAD 1 ENTRIESREAD 2', tooLong('SETID')],
    ['XPENDING fresh g - + 1 consumer a b', []],
    ['XPENDING fresh g IDLE x - + 1 consumer a', SYNTAX],
  ]);
});

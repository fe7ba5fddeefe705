import { describe, expect, test } from 'vitest';
import {
  arity,
  error,
  NOT_INTEGER,
  NULL_ARRAY,
  OK,
  objectOf,
  pairedMap,
  QUEUED,
  SYNTAX,
  since,
  useServer,
  WRONGTYPE,
} from '../support/harness.ts';
import { addAll, entries, INVALID_ID, MAX } from '../support/streams.ts';

const { transcript, call, pipeline, configure, blocked, info } = useServer();
const TOO_SMALL = error('ERR The ID specified in XADD is equal or smaller than the target stream top item');
const about = async (key) => objectOf(await call(['XINFO', 'STREAM', key]));

describe('XADD', () => {
  test('takes whole IDs, picks sequence numbers, and only goes forward', () =>
    transcript([
      ['XADD s 0-0 f v', error('ERR The ID specified in XADD must be greater than 0-0')],
      ['EXISTS s', 0],
      ['XADD s 0-* f v', '0-1'],
      ['XADD s 5 f v', '5-0'],
      ['XADD s 5-* f v', '5-1'],
      ['XADD s 5-1 f v', TOO_SMALL],
      ['XADD s 4-* f v', TOO_SMALL],
      ['XADD s 006-+2 f v', '6-2'],
      ['XLEN s', 4],
      ['TYPE s', { status: 'stream' }],
      ['OBJECT ENCODING s', 'stream'],
    ]));

  test('takes the time for an ID, unless the stream is ahead of it', async () => {
    const before = Date.now();
    expect(Number.parseInt(await call('XADD s * f v'), 10)).toBeGreaterThan(before - 1000);
    await transcript([['XADD s 99999999999999-7 f v'], ['XADD s * f v', '99999999999999-8']]);
  });

  since('7.2.0')('keeps all 64 bits of both parts', () =>
    transcript([
      ['XADD s 9007199254740991-9007199254740991 f v', '9007199254740991-9007199254740991'],
      ['XADD s * f v', '9007199254740991-9007199254740992'],
      [`XADD s 9007199254740991-${MAX} f v`],
      ['XADD s 9007199254740991-* f v', TOO_SMALL],
      ['XADD s * f v', '9007199254740992-0'],
      ['XRANGE s (9007199254740991-9007199254740992 + COUNT 1', [[`9007199254740991-${MAX}`, ['f', 'v']]]],
      [`XADD s ${MAX}-${MAX} f v`, `${MAX}-${MAX}`],
      ['XADD s * f v', error('ERR The stream has exhausted the last possible ID, unable to add more items')],
      ['XADD t 18446744073709551616 f v', INVALID_ID],
    ]),
  );

  test('keeps any bytes, repeated names and changing names', () => {
    const lists = [
      ['a', '1', 'b', '2'],
      ['a', '\xff\0\r\n'],
      ['a', '', 'b', 'x'.repeat(70_000)],
      ['', '', '', ''],
    ];
    return transcript([
      ...lists.map((fields, index) => [['XADD', 's', index + 1, ...fields]]),
      ['XRANGE s - +', lists.map((fields, index) => [`${index + 1}-0`, fields])],
    ]);
  });

  test('refuses bad requests in the order that Redis does', () =>
    transcript([
      ['XADD s * f v g', arity('xadd')],
      ['XADD s MAXLEN 1 *', arity('xadd')],
      ['XADD s LIMIT 1 x f v', INVALID_ID],
      ['XADD s MAXLEN -1 * f v', error('ERR The MAXLEN argument must be >= 0.')],
      ['XADD s MAXLEN 1 MINID 1 * f v', error(/MAXLEN and MINID options at the same time/)],
      ['XADD s LIMIT 1 * f v', error(/LIMIT cannot be used without specifying a trimming strategy/)],
      ['XADD s LIMIT 0 * f v', error(/LIMIT cannot be used without the special ~ option/)],
      ['XTRIM s LIMIT 0', error(/XTRIM must be called with a trimming strategy/)],
      ['XTRIM s MAXLEN ~', NOT_INTEGER],
      ['XADD s NOMKSTREAM * f v', null],
      ['EXISTS s', 0],
    ]));
});

test('every command refuses a key of another type', () =>
  transcript([
    ['SET k v'],
    ...[
      'XADD k * f v',
      'XLEN k',
      'XRANGE k - +',
      'XDEL k x',
      'XTRIM k MAXLEN 0',
      'XSETID k 1',
      'XREAD STREAMS k x',
      'XREADGROUP GROUP g c STREAMS k >',
      'XGROUP CREATE k g $ MKSTREAM',
      'XACK k g x',
      'XPENDING k g',
      'XCLAIM k g c x x',
      'XAUTOCLAIM k g c 0 0',
      'XINFO STREAM k x',
    ].map((request) => [request, WRONGTYPE]),
  ]));

test('ranges run both ways across chunks and deleted entries', async () => {
  await configure({ 'stream-node-max-entries': 3 });
  await transcript([
    ...addAll('s', 10),
    ['XDEL s 4 5 6 8 8 99', 4],
    ['XDEL s 1 x', INVALID_ID],
    ['XDEL missing x', 0],
    ['XRANGE s - +', entries(1, 2, 3, 7, 9, 10)],
    ['XRANGE s (2 (10-0', entries(3, 7, 9)],
    ['XRANGE s 5 + COUNT 2', entries(7, 9)],
    ['XREVRANGE s 8 2', entries(7, 3, 2)],
    ['XREVRANGE s + - COUNT 1', entries(10)],
    ['XRANGE s 9 2', []],
    ['XRANGE s - + COUNT 0', NULL_ARRAY],
    ['XRANGE missing - + COUNT 0', []],
    ['XRANGE s (- +', INVALID_ID],
    [`XREVRANGE s (0-0 (${MAX}-${MAX}`, error('ERR invalid start ID for the interval')],
    ['XRANGE s - (0-0', error('ERR invalid end ID for the interval')],
    ['XRANGE s - + COUNT', SYNTAX],
  ]);
});

describe('trimming', () => {
  test('is exact by default, and leaves an empty stream in place', async () => {
    await configure({ 'stream-node-max-entries': 3 });
    await transcript([
      ...addAll('s', 10),
      ['XTRIM s MAXLEN 8', 2],
      ['XTRIM s MINID = 5', 2],
      ['XADD s MAXLEN 2 11 n 11', '11-0'],
      ['XRANGE s - +', entries(10, 11)],
      ['XTRIM s MAXLEN 0', 2],
      ['EXISTS s', 1],
      ['XADD s 11 n 11', TOO_SMALL],
    ]);
  });

  test('with ~ removes whole chunks, up to LIMIT', async () => {
    await configure({ 'stream-node-max-entries': 3 });
    await transcript([
      ...addAll('s', 16),
      ['XTRIM s MAXLEN ~ 14', 0],
      ['XTRIM s MAXLEN ~ 0 LIMIT 5', 3],
      ['XTRIM s MINID ~ 9', 3],
      ['XADD s MINID ~ 11 17 n 17', '17-0'],
      ['XLEN s', 8],
      ['XADD s MAXLEN ~ 4 LIMIT 0 18 n 18', '18-0'],
      ['XRANGE s - + COUNT 1', entries(13)],
    ]);
  });

  test('with ~ stops after a hundred chunks by default', async () => {
    await configure({ 'stream-node-max-entries': 1 });
    await pipeline(addAll('s', 150).flat());
    await transcript([['XTRIM s MAXLEN ~ 0', 100]]);
  });

  test('chunks are cut at the same sizes as in Redis', async () => {
    await pipeline(Array.from({ length: 100 }, (_, index) => ['XADD', 's', index + 1, 'field', 'x'.repeat(100)]));
    await transcript([['XTRIM s MAXLEN ~ 50', 36]]);
  });
});

describe('XSETID', () => {
  test('sets what the stream remembers, within what it holds', async () => {
    await transcript([
      ['XSETID s 1', error('ERR no such key')],
      ...addAll('s', 3),
      ['XSETID s 2', error(/smaller than the target stream top item/)],
      ['XSETID s 5 MAXDELETEDID 6', error(/smaller than the provided max_deleted_entry_id/)],
      ['XSETID s 5 ENTRIESADDED 2', error(/smaller than the target stream length/)],
      ['XSETID s 5 ENTRIESADDED -1', error('ERR entries_added must be positive')],
      ['XSETID s 9 ENTRIESADDED 7 MAXDELETEDID 8', OK],
      ['XDEL s 1', 1],
    ]);
    expect(await about('s')).toMatchObject({
      length: 2,
      'radix-tree-keys': 1,
      'last-generated-id': '9-0',
      'max-deleted-entry-id': '8-0',
      'entries-added': 7,
      'recorded-first-entry-id': '2-0',
      groups: 0,
      'first-entry': entries(2)[0],
      'last-entry': entries(3)[0],
    });
  });

  test('lets the IDs of deleted entries be used again', () =>
    transcript([
      ...addAll('s', 6),
      ['XDEL s 3 4 5 6', 4],
      ['XSETID s 6 MAXDELETEDID 1', OK],
      ['XSETID s 2', OK],
      ['XADD s 4 n 4', '4-0'],
      ['XRANGE s 4 4', entries(4)],
      ['XDEL s 4', 1],
    ]));
});

describe('XREAD', () => {
  test('reads after an ID from several streams', () =>
    transcript([
      ...addAll('a', 3),
      ...addAll('b', 1),
      ['XREAD COUNT 1 STREAMS a missing b 1 0 0', pairedMap({ a: entries(2), b: entries(1) })],
      ['XREAD COUNT 0 STREAMS a b 1 $', pairedMap({ a: entries(2, 3) })],
      [`XREAD STREAMS a ${MAX}-${MAX}`, NULL_ARRAY],
      ['XREAD STREAMS a >', error(/The > ID can be specified only when calling XREADGROUP/)],
      ['XREAD NOACK STREAMS a 0', error(/The NOACK option is only supported by XREADGROUP/)],
      ['XREAD GROUP g c STREAMS a 0', error(/The GROUP option is only supported by XREADGROUP/)],
      ['XREAD STREAMS a b 0', error(/^ERR Unbalanced/)],
      ['XREAD BLOCK 1 STREAMS a $', NULL_ARRAY],
    ]));

  since('7.4.0')('+ reads the last entry', () =>
    transcript([...addAll('s', 3), ['XREAD STREAMS s missing + +', pairedMap({ s: entries(3) })]]),
  );

  test('$ keeps its meaning while clients wait, and all of them are served', async () => {
    await transcript(addAll('s', 1));
    const [all, one] = [
      await blocked('XREAD BLOCK 0 STREAMS t s $ $'),
      await blocked('XREAD COUNT 1 BLOCK 0 STREAMS s $'),
    ];
    await transcript([['MULTI'], ['XADD s 2 n 2', QUEUED], ['XADD s 3 n 3', QUEUED], ['EXEC', ['2-0', '3-0']]]);
    await all.expectNext(pairedMap({ s: entries(2, 3) }));
    await one.expectNext(pairedMap({ s: entries(2) }));
  });

  test('goes on waiting through deletion, other types and older entries', async () => {
    await transcript(addAll('s', 2));
    const reader = await blocked('XREAD BLOCK 0 STREAMS s $');
    await transcript([['DEL s'], ['SET s v'], ['DEL s'], ...addAll('s', 3)]);
    await reader.expectNext(pairedMap({ s: entries(3) }));
  });

  test('does not wait inside a transaction', () =>
    transcript([['MULTI'], ['XREAD BLOCK 0 STREAMS s $', QUEUED], ['EXEC', [NULL_ARRAY]]]));

  test('counts each key twice, as Redis does', async () => {
    await transcript([...addAll('s', 1), ['CONFIG RESETSTAT'], ['XREAD STREAMS s missing 0 0']]);
    expect(await info('stats')).toMatchObject({ keyspace_hits: '2', keyspace_misses: '2' });
  });
});

test('XSETID refuses each MAXDELETEDID as soon as it reads it', async () => {
  const refusal = error('ERR The ID specified in XSETID is smaller than the provided max_deleted_entry_id');
  await transcript([
    ['XADD s 1 f v', '1-0'],
    ['XSETID s 5 MAXDELETEDID 6 MAXDELETEDID 4', refusal],
    ['XSETID s 5 MAXDELETEDID 6 junk', refusal],
  ]);
});

test("XREAD refuses XREADGROUP's options before it reads on", async () => {
  const refusal = (option) =>
    error(`ERR The ${option} option is only supported by XREADGROUP. You called XREAD instead.`);
  await transcript([
    ['XREAD NOACK BLOCK x STREAMS s 0', refusal('NOACK')],
    ['XREAD NOACK GROUP g c STREAMS s 0', refusal('NOACK')],
    ['XREAD GROUP g c COUNT x STREAMS s 0', refusal('GROUP')],
  ]);
});

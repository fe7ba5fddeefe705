import { describe, expect, test } from 'vitest';
import {
  arity,
  between,
  error,
  NOT_INTEGER,
  NULL_ARRAY,
  OK,
  push,
  SYNTAX,
  since,
  status,
  useServer,
  WRONGTYPE,
  waitFor,
} from '../support/harness.ts';

const { transcript, configure, blocked, connect, info } = useServer();
const all = (key, letters) => [`LRANGE ${key} 0 -1`, [...letters]];
const NOT_POSITIVE = error('ERR value is out of range, must be positive');
const LEAST = '-9223372036854775808';
const BEYOND_RANGE = error(/^ERR value is out of range, value must between -9223372036854775807 and /);

describe.each([
  ['packed', -2],
  ['in chunks', 2],
])('a list %s', (_, size) => {
  const run = async (steps) => {
    await configure({ 'list-max-listpack-size': size });
    await transcript(steps);
  };

  test('is pushed to at both ends', () =>
    run([
      ['LPUSHX k a', 0],
      ['RPUSHX k a', 0],
      ['LLEN k', 0],
      ['LPUSH k c b', 2],
      ['RPUSH k d e', 4],
      ['LPUSHX k a', 5],
      ['RPUSHX k f g', 7],
      all('k', 'abcdefg'),
      ['LLEN k', 7],
      ['TYPE k', status('list')],
    ]));

  test('is popped until it is gone', () =>
    run([
      ['RPUSH k a b c d e f g h', 8],
      ['LPOP k', 'a'],
      ['RPOP k', 'h'],
      ['LPOP k 0', []],
      ['LPOP k 3', ['b', 'c', 'd']],
      ['RPOP k 9223372036854775807', ['g', 'f', 'e']],
      ['EXISTS k', 0],
      ['LPOP k', null],
      ['RPOP k 0', NULL_ARRAY],
    ]));

  test('is read by index and range', () =>
    run([
      ['RPUSH k a b c d e'],
      ['LINDEX k 3', 'd'],
      ['LINDEX k -5', 'a'],
      ['LINDEX k 5', null],
      ['LINDEX k -6', null],
      ['LRANGE k 1 -2', ['b', 'c', 'd']],
      [`LRANGE k ${LEAST} 0`, ['a']],
      ['LRANGE k 4 99', ['e']],
      ['LRANGE k 0 -6', []],
      ['LRANGE k 5 9', []],
      ['LRANGE k 3 2', []],
      ['LRANGE missing 0 -1', []],
    ]));

  test('LSET and LINSERT', () =>
    run([
      ['LINSERT k BEFORE a b', 0],
      ['RPUSH k a b a c'],
      ['LINSERT k before a 1', 5],
      ['LINSERT k AFTER a 2', 6],
      ['LINSERT k AFTER c 3', 7],
      ['LINSERT k AFTER z 4', -1],
      ['LSET k 3 x', OK],
      ['LSET k -1 y', OK],
      ['LSET k 7 z', error('ERR index out of range')],
      all('k', '1a2xacy'),
    ]));

  test('LREM and LTRIM', () =>
    run([
      ['RPUSH k a 1 a 2 a 3 a 4 a'],
      ['LREM k 1 a', 1],
      ['LREM k -2 a', 2],
      ['LREM k 0 01', 0],
      all('k', '1a2a34'),
      ['LREM k 0 a', 2],
      ['LTRIM k 0 -1', OK],
      ['LTRIM k 1 -2', OK],
      all('k', '23'),
      ['LTRIM k 2 9', OK],
      ['EXISTS k', 0],
      ['LTRIM k 0 1', OK],
      ['LREM k 0 a', 0],
    ]));

  test('LPOS', () =>
    run([
      ['RPUSH k a b c a b c a'],
      ['LPOS k c', 2],
      ['LPOS k z', null],
      ['LPOS k a RANK 2', 3],
      ['LPOS k a RANK 4', null],
      ['LPOS k a COUNT 0', [0, 3, 6]],
      ['LPOS k a COUNT 1 RANK -1 COUNT 2', [6, 3]],
      ['LPOS k a COUNT 0 MAXLEN 4', [0, 3]],
      ['LPOS k b RANK -1 MAXLEN 2', null],
      ['LPOS missing a', null],
      ['LPOS missing a COUNT 1', []],
    ]));

  test('gives elements to another and to itself', () =>
    run([
      ['RPUSH k a b c d'],
      ['RPOPLPUSH k k', 'd'],
      ['LMOVE k k LEFT LEFT', 'd'],
      ['LMOVE k other left right', 'd'],
      ['LMOVE k other RIGHT RIGHT', 'c'],
      ['RPOPLPUSH k other', 'b'],
      ['EXPIRE k 100'],
      ['LMOVE k k LEFT RIGHT', 'a'],
      ['TTL k', between(90, 100)],
      ['RPOPLPUSH k other', 'a'],
      ['RPOPLPUSH k other', null],
      all('other', 'abdc'),
    ]));

  test('LMPOP takes from the first that exists', () =>
    run([
      ['RPUSH k a b c d'],
      ['LMPOP 2 missing k LEFT', ['k', ['a']]],
      ['LMPOP 2 k missing RIGHT COUNT 9', ['k', ['d', 'c', 'b']]],
      ['LMPOP 1 k LEFT', NULL_ARRAY],
    ]));

  test('is copied and renamed', () =>
    run([['RPUSH k a b c'], ['COPY k copy', 1], ['LPOP k'], ['RENAME k new'], all('copy', 'abc'), all('new', 'bc')]));

  test('holds any bytes and very large elements', () => {
    const elements = ['', '\xff\0\r\n', '-0', '007', 'x'.repeat(3_000_000), LEAST];
    return run([
      [['RPUSH', 'k', ...elements], 6],
      ['LRANGE k 0 -1', elements],
      [['LPOS', 'k', elements[4], 'RANK', -1], 4],
      ['RPOP k 6', elements.toReversed()],
    ]);
  });
});

describe('errors', () => {
  test('a key of another type is refused, and nothing is lost', () =>
    transcript([
      ['SET s v'],
      ['RPUSH k a'],
      ...['LPUSH s a', 'RPUSHX s a', 'LPOP s 0', 'LLEN s', 'LINDEX s x', 'LSET s x a', 'LRANGE s 0 1', 'LTRIM s 0 1']
        .concat('LREM s 0 a', 'LPOS s a', 'LINSERT s AFTER a b', 'LMPOP 2 s k LEFT', 'BLPOP missing s 0')
        .concat('RPOPLPUSH s k', 'RPOPLPUSH k s', 'BLMOVE k s LEFT LEFT 0')
        .map((request) => [request, WRONGTYPE]),
      ['RPOPLPUSH missing s', null],
      all('k', 'a'),
    ]));

  test('bad arguments, in order', () =>
    transcript([
      ['LPOP k -1', NOT_POSITIVE],
      ['RPOP k x', NOT_POSITIVE],
      ['LPOP k x y', arity('lpop')],
      ['LINDEX missing x', null],
      ['LSET missing x a', error('ERR no such key')],
      ['LRANGE missing 0 x', NOT_INTEGER],
      ['LINSERT missing BESIDE a b', SYNTAX],
      ['LPOS k a RANK 0 COUNT -1', error(/^ERR RANK can't be zero: use 1 to start from the first match/)],
      ['LPOS k a COUNT -1 RANK 0', error("ERR COUNT can't be negative")],
      ['LPOS k a MAXLEN x', error("ERR MAXLEN can't be negative")],
      ['LPOS k a RANK', SYNTAX],
      ['LMPOP 0 k LEFT', error('ERR numkeys should be greater than 0')],
      ['LMPOP 2 k LEFT', SYNTAX],
      ['LMPOP 1 k LEFT COUNT 1 COUNT 1', SYNTAX],
      ['BLMPOP x 1 k LEFT COUNT 0', error('ERR count should be greater than 0')],
      ['BLMOVE a b UP LEFT x', SYNTAX],
      ['BLPOP k x', error('ERR timeout is not a float or out of range')],
      ['BRPOPLPUSH a b -1', error('ERR timeout is negative')],
    ]));

  since('7.4')('a count or rank that cannot be negated', () =>
    transcript([
      [`LREM k ${LEAST} a`, BEYOND_RANGE],
      [`LPOS k a RANK ${LEAST}`, BEYOND_RANGE],
    ]),
  );
});

describe('the encoding', () => {
  const is = (encoding) => ['OBJECT ENCODING k', encoding];

  since('7.2')('changes beyond the limit, and back at half of it', async () => {
    await configure({ 'list-max-listpack-size': 4 });
    await transcript([
      ['RPUSH k a b c d'],
      is('listpack'),
      ['EXPIRE k 100'],
      ['RPUSH k e'],
      is('quicklist'),
      ['RPOP k 2'],
      is('quicklist'),
      ['RPOP k', 'c'],
      is('listpack'),
      ['TTL k', between(90, 100)],
    ]);
  });

  since('7.2')('goes by the bytes of a listpack, in which integers are small', async () => {
    await configure({ 'list-max-listpack-size': -1 });
    await transcript([
      ...Array(1362).fill(['RPUSH k 1000']),
      is('listpack'),
      ['RPUSH k 1000'],
      is('quicklist'),
      ['LTRIM k 0 680'],
      is('quicklist'),
      ['LPOP k'],
      is('listpack'),
    ]);
  });

  since('7.4')('stays while an element has a chunk of its own', async () => {
    await configure({ 'list-max-listpack-size': 2 });
    await transcript([
      ['DEBUG QUICKLIST-PACKED-THRESHOLD 3b', OK],
      ['RPUSH k abc d e'],
      ['DEBUG QUICKLIST-PACKED-THRESHOLD 0', OK],
      ['RPOP k 2'],
      is('quicklist'),
      ['LSET k 0 a'],
      is('listpack'),
      ['DEBUG QUICKLIST-PACKED-THRESHOLD 4gb', error(/^ERR argument must be a memory value/)],
    ]);
  });
});

describe('blocking', () => {
  const REQUESTS = [
    ['BLPOP missing k 0', ['k', 'a']],
    ['BRPOP k k 0', ['k', 'c']],
    ['BLMPOP 0 2 missing k RIGHT COUNT 2', ['k', ['c', 'b']]],
    ['BLMOVE k other LEFT RIGHT 0', 'a'],
    ['BRPOPLPUSH k other 0', 'c'],
  ];

  test.each(REQUESTS)('%s answers at once, or after a whole push', async (request, reply) => {
    await transcript([['RPUSH k a b c'], [request, reply], ['DEL k']]);
    const client = await blocked(request);
    await transcript([['RPUSH k a b c', 3]]);
    await client.expectNext(reply);
  });

  test.each(REQUESTS)('%s times out', (request) => transcript([[request.replace(' 0', ' 0.01'), NULL_ARRAY]]));

  test('a transaction does not wait', () =>
    transcript([
      ['MULTI'],
      ...REQUESTS.map(([request]) => [request]),
      ['EXEC', [...Array(3).fill(NULL_ARRAY), null, null]],
    ]));

  test('clients are served in order of arrival', async () => {
    const clients = [await blocked('BLPOP k 0'), await blocked('BLPOP other k 0'), await blocked('BLPOP k 0')];
    await transcript([['RPUSH k a b'], ['EXISTS k', 0], ['RPUSH k c']]);
    for (const [index, client] of clients.entries()) await client.expectNext(['k', 'abc'[index]]);
  });

  test('a move feeds the next client', async () => {
    const [taker, mover] = [await blocked('BLPOP second 0'), await blocked('BRPOPLPUSH first second 0')];
    await transcript([['RPUSH first a'], ['DBSIZE', 0]]);
    await mover.expectNext('a');
    await taker.expectNext(['second', 'a']);
  });

  test('a move to a key of another type leaves the element to the next client', async () => {
    const [mover, taker] = [await blocked('BRPOPLPUSH k s 0'), await blocked('BLPOP k 0')];
    await transcript([['SET s v'], ['RPUSH k a']]);
    await mover.expectNext(WRONGTYPE);
    await taker.expectNext(['k', 'a']);
  });

  test('only a list that outlasts its transaction ends the wait', async () => {
    const client = await blocked('BLPOP k 0');
    await transcript([['MULTI'], ['RPUSH k a'], ['DEL k'], ['EXEC'], ['SET k v'], ['RPUSH new b'], ['RENAME new k']]);
    await client.expectNext(['k', 'b']);
  });

  test('a client that has left takes nothing', async () => {
    await (await blocked('BLPOP k 0')).close();
    await waitFor(async () => expect((await info('clients')).blocked_clients).toBe('0'));
    await transcript([['RPUSH k a'], all('k', 'a')]);
  });
});

describe('effects', () => {
  since('7.4')('events come in order', async () => {
    await configure({ 'notify-keyspace-events': 'Elgn' });
    const listener = await connect();
    await listener.call('PSUBSCRIBE *');
    const steps = [
      ['RPUSH k a b c', 'new k', 'rpush k'],
      ['LINSERT k AFTER z y'],
      ['LINSERT k AFTER a d', 'linsert k'],
      ['LSET k 0 e', 'lset k'],
      ['LREM k 0 z'],
      ['LREM k 0 e', 'lrem k'],
      ['LTRIM k 0 -1', 'ltrim k'],
      ['LPOP k 0'],
      ['BLMPOP 0 1 k LEFT COUNT 2', 'lpop k'],
      ['RPOPLPUSH k other', 'new other', 'lpush other', 'rpop k', 'del k'],
      ['LTRIM other 1 0', 'ltrim other', 'del other'],
    ];
    await transcript(steps.map(([request]) => [request]));
    for (const [event, key] of steps.flatMap(([, ...events]) => events.map((text) => text.split(' ')))) {
      await listener.expectNext(push('pmessage', '*', `__keyevent@0__:${event}`, key));
    }
  });

  since('7.4')('writes count their elements, and only reads count as hits and misses', async () => {
    const counters = async () => {
      const fields = await info();
      return [fields.rdb_changes_since_last_save, fields.keyspace_hits, fields.keyspace_misses].map(Number);
    };
    const before = await counters();
    const requests = [
      'RPUSH k a b c d e',
      'LPOP k 2',
      'RPOPLPUSH k k',
      'LTRIM k 0 0',
      'LPOP none',
      'LLEN k',
      'LLEN none',
    ];
    await transcript(requests.map((request) => [request]));
    expect((await counters()).map((count, index) => count - before[index])).toEqual([10, 1, 1]);
  });
});

import { describe, expect, test } from 'vitest';
import {
  byProtocol,
  error,
  itemsOf,
  NOT_INTEGER,
  onlyKvforge,
  push,
  SYNTAX,
  set,
  since,
  unordered,
  useServer,
  WRONGTYPE,
} from '../support/harness.ts';

const { transcript, call, configure, connect, info } = useServer();
const range = (count, prefix = '') => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const inOrder = (...items) => byProtocol(items, { set: items });
const FORMS = [
  ['integers', range(50)],
  ['a few strings', range(50, 'm')],
  ['many strings', range(3000, 'm')],
];

describe.each(FORMS)('a set of %s', (_, members) => {
  const fill = () => transcript([[['SADD', 's', ...members], members.length]]);
  const [first, second] = members;

  test('adds, finds and removes', async () => {
    await fill();
    await transcript([
      [['SADD', 's', first, -7, -7], 1],
      [
        ['SMISMEMBER', 's', first, 'none', -7, '-07'],
        [1, 0, 1, 0],
      ],
      [['SREM', 's', -7, -7, 'none', first], 2],
      [['SISMEMBER', 's', first], 0],
      [['SISMEMBER', 's', second], 1],
      ['SCARD s', members.length - 1],
      ['COPY s copy', 1],
      [['SREM', 's', ...members], members.length - 1],
      ['EXISTS s', 0],
      ['SMEMBERS copy', set(...members.slice(1))],
    ]);
  });

  test('SPOP gives each member once', async () => {
    await fill();
    const popped = [await call('SPOP s')];
    for (const count of [0, 1, 5, members.length - 10]) {
      const some = itemsOf(await call(['SPOP', 's', count]));
      expect(some).toHaveLength(count);
      popped.push(...some);
    }
    const rest = members.filter((member) => !popped.includes(member));
    expect(rest).toHaveLength(3);
    await transcript([['COPY s kept'], ['SPOP s 3', set(...rest)], ['EXISTS s', 0]]);
  });

  test('SRANDMEMBER repeats only with a negative count', async () => {
    await fill();
    const known = new Set(members);
    expect(known).toContain(await call('SRANDMEMBER s'));
    for (const count of [0, 1, 5, 40, 5000, -1, -5, -5000]) {
      const drawn = await call(['SRANDMEMBER', 's', count]);
      expect(drawn).toHaveLength(count < 0 ? -count : Math.min(count, members.length));
      expect(drawn.filter((member) => !known.has(member))).toEqual([]);
      if (count > 0) expect(new Set(drawn).size).toBe(drawn.length);
    }
  });

  test('SSCAN finds what stays while the set grows', async () => {
    await fill();
    const seen = new Set();
    let cursor = '0';
    do {
      const [next, found] = await call(['SSCAN', 's', cursor, 'COUNT', 200, 'MATCH', '*1']);
      for (const member of found) seen.add(member);
      await call(['SADD', 's', ...range(100, `${cursor}:`).map((member) => `${member}x`)]);
      cursor = next;
    } while (cursor !== '0');
    expect(seen).toEqual(new Set(members.filter((member) => member.endsWith('1'))));
  });

  test('combines with another', async () => {
    await fill();
    await transcript([
      [['SADD', 't', first, second, 'own'], 3],
      ['SINTER s t', set(first, second)],
      ['SDIFF t s', set('own')],
      ['SDIFF s t missing t t', set(...members.slice(2))],
      ['SDIFF s t s', set()],
      ['SUNION s missing t', set(...members, 'own')],
      ['SINTERCARD 2 s t', 2],
      ['SINTERCARD 2 s s LIMIT 20', 20],
      ['SINTERCARD 2 s s LIMIT 0', members.length],
      ['SUNIONSTORE s s t', members.length + 1],
      ['SDIFFSTORE d s t', members.length - 2],
      ['SINTERSTORE s s t', 3],
      ['SMEMBERS s', set(first, second, 'own')],
    ]);
  });
});

describe('forms', () => {
  test('integers of every width ascend', () => {
    const ascending = ['-9223372036854775808', '-2147483649', '-32769', '0', '32768', '9007199254740993'];
    return transcript([
      ...[3, 4, 2, 1, 5, 0].map((index) => [['SADD', 's', ascending[index]], 1]),
      ['SMEMBERS s', inOrder(...ascending)],
      ['SISMEMBER s 9007199254740992', 0],
      ['OBJECT ENCODING s', 'intset'],
    ]);
  });

  since('7.2')('other members keep the order they came in', () =>
    transcript([
      ['SADD s 3 1 +2 "" 0', 5],
      ['SMEMBERS s', inOrder('1', '3', '+2', '', '0')],
      ['SADD t 9 -1', 2],
      ['SUNION t s', inOrder('-1', '1', '3', '9', '+2', '', '0')],
      ['OBJECT ENCODING s', 'listpack'],
    ]),
  );

  since('7.2').each([
    ['1 2 3 4', 'intset'],
    ['1 2 3 4, 5', 'hashtable'],
    ['1 1 1 1 1', 'hashtable'],
    ['1 2, a', 'listpack'],
    ['1 2 3, a', 'hashtable'],
    ['123456, a', 'hashtable'],
    ['a b 12345', 'listpack'],
    ['a b c, d', 'hashtable'],
    ['a, a a a a', 'hashtable'],
    ['a, 123456', 'hashtable'],
  ])('adding %s makes a %s', async (batches, encoding) => {
    await configure({ 'set-max-intset-entries': 4, 'set-max-listpack-entries': 3, 'set-max-listpack-value': 5 });
    await transcript([...batches.split(', ').map((batch) => [`SADD s ${batch}`]), ['OBJECT ENCODING s', encoding]]);
  });

  since('7.2')('a small result of large sets is small again', () =>
    transcript([
      [['SADD', 's', ...range(600), 'a'], 601],
      ['SADD t 2 1 b', 3],
      ['SINTERSTORE d s t', 2],
      ['OBJECT ENCODING d', 'intset'],
      ['SPOP s 590'],
      ['OBJECT ENCODING s', 'listpack'],
    ]),
  );
});

test('a missing key is an empty set', () =>
  transcript([
    ['SADD s a', 1],
    ['SCARD k', 0],
    ['SREM k a', 0],
    ['SMEMBERS k', set()],
    ['SMISMEMBER k a b', [0, 0]],
    ['SPOP k', null],
    ['SPOP k 2', set()],
    ['SRANDMEMBER k', null],
    ['SRANDMEMBER k -2', []],
    ['SSCAN k 7 nonsense', ['0', []]],
    ['SINTER s k', set()],
    ['SDIFF k s', set()],
    ['SINTERCARD 2 s k', 0],
  ]));

test('storing replaces any value and its expiry, and an empty result deletes', () =>
  transcript([
    ['SADD s a'],
    ['SET d text EX 100'],
    ['SUNIONSTORE d s', 1],
    ['TTL d', -1],
    ['OBJECT IDLETIME d', expect.toBeOneOf([0, 1])],
    ['SINTERSTORE d s missing', 0],
    ['EXISTS d', 0],
  ]));

test('SMOVE', () =>
  transcript([
    ['SADD s a b'],
    ['SET text x'],
    ['SMOVE missing text a', 0],
    ['SMOVE s text none', WRONGTYPE],
    ['SMOVE s s a', 1],
    ['SMOVE s t none', 0],
    ['EXISTS t', 0],
    ['SMOVE s t a', 1],
    ['SMOVE s t b', 1],
    ['EXISTS s', 0],
    ['SMEMBERS t', set('a', 'b')],
  ]));

test('another type is refused, even after a missing key', () =>
  transcript([
    ['SET k x'],
    ...['SADD k a', 'SREM k a', 'SCARD k', 'SMEMBERS k', 'SISMEMBER k a', 'SMISMEMBER k a', 'SPOP k 0', 'SSCAN k 0']
      .concat('SRANDMEMBER k 0', 'SINTER no k', 'SDIFF no k', 'SUNIONSTORE d no k', 'SINTERCARD 2 no k', 'SMOVE k d a')
      .map((request) => [request, WRONGTYPE]),
  ]));

test('bad arguments', () =>
  transcript([
    ['SADD s a'],
    ['SPOP s -1', error('ERR value is out of range, must be positive')],
    ['SPOP s x', error('ERR value is out of range, must be positive')],
    ['SPOP s x y', SYNTAX],
    ['SRANDMEMBER s x', NOT_INTEGER],
    ['SRANDMEMBER s -9223372036854775808', error(/^ERR value is out of range/)],
    ['SINTERCARD 0 s', error('ERR numkeys should be greater than 0')],
    ['SINTERCARD 2 s', error("ERR Number of keys can't be greater than number of args")],
    ['SINTERCARD 1 s LIMIT -1', error("ERR LIMIT can't be negative")],
    ['SINTERCARD 1 s s', SYNTAX],
    ['SSCAN missing x', error('ERR invalid cursor')],
    ['SSCAN s 0 COUNT 0', SYNTAX],
    ['SSCAN s 0 TYPE set', SYNTAX],
  ]));

onlyKvforge('a negative count whose reply could not be held is refused', () =>
  transcript([
    [['SADD', 's', 'x'.repeat(1 << 20)], 1],
    ['SRANDMEMBER s -10000001', error(/at most 10000000 elements$/)],
    ['SRANDMEMBER s -513', error(/at most 536870912 bytes$/)],
    ['SRANDMEMBER s 9223372036854775807', unordered('x'.repeat(1 << 20))],
  ]),
);

test.each([
  ['SADD k a', ['new k', 'sadd k'], 1],
  ['SADD two a', [], 0],
  ['SREM two a b c', ['srem two', 'del two'], 2],
  ['SPOP one', ['spop one', 'del one'], 1],
  ['SPOP two 5', ['spop two', 'del two'], 2],
  ['SPOP two 0', [], 0],
  ['SMOVE one k a', ['srem one', 'del one', 'new k', 'sadd k'], 2],
  ['SMOVE two one a', ['srem two'], 1],
  ['SUNIONSTORE k two no', ['keymiss no', 'new k', 'sunionstore k'], 1],
  ['SINTERSTORE one one two', ['sinterstore one'], 1],
  ['SDIFFSTORE two one two', ['del two'], 1],
])('the events and changes of %s', async (request, events, changes) => {
  await transcript([['SADD one a'], ['SADD two a b']]);
  await configure({ 'notify-keyspace-events': 'EAmn' });
  const listener = await connect();
  await listener.call('PSUBSCRIBE *');
  const changesSoFar = async () => Number((await info('persistence')).rdb_changes_since_last_save);
  const before = await changesSoFar();
  await transcript([[request], ['PUBLISH end ""']]);
  for (const [event, key] of events.map((text) => text.split(' '))) {
    await listener.expectNext(push('pmessage', '*', `__keyevent@0__:${event}`, key));
  }
  await listener.expectNext(push('pmessage', '*', 'end', ''));
  expect((await changesSoFar()) - before).toBe(changes);
});

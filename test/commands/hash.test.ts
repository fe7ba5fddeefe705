import { describe, expect, test } from 'vitest';
import {
  arity,
  error,
  flatPairs,
  map,
  NOT_FLOAT,
  NOT_INTEGER,
  OK,
  pairsOf,
  SYNTAX,
  since,
  unordered,
  unorderedMap,
  useServer,
  WRONGTYPE,
} from '../support/harness.ts';

const { transcript, call, configure } = useServer();
const numbered = (count, prefix = 'f') => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const fill = (fields) => ['HSET', 'h', ...fields.flatMap((field) => [field, `${field}!`])];

describe.each([
  ['listpack', 128],
  ['hashtable', 0],
])('a hash held as %s', (encoding, entries) => {
  const run = async (steps) => {
    await configure({ 'hash-max-listpack-entries': entries });
    await transcript(steps);
  };

  test('sets and reads fields', () =>
    run([
      ['HSET h a 1 b 22 a 333', 2],
      ['OBJECT ENCODING h', encoding],
      ['HMSET h b "" "" empty', OK],
      ['HSETNX h a 4', 0],
      [['HSETNX', 'h', '\xff\0\r\n', '\0\x80'], 1],
      ['HGET h a', '333'],
      ['HGET h A', null],
      ['HMGET h b none "" a', ['', null, 'empty', '333']],
      ['HEXISTS h b', 1],
      ['HEXISTS h none', 0],
      ['HSTRLEN h a', 3],
      ['HSTRLEN h none', 0],
      ['HLEN h', 4],
      ['HKEYS h', unordered('a', 'b', '', '\xff\0\r\n')],
      ['HVALS h', unordered('333', '', 'empty', '\0\x80')],
      ['HGETALL h', unorderedMap({ a: '333', b: '', '': 'empty', '\xff\0\r\n': '\0\x80' })],
    ]));

  test('goes with its last field, and keeps its expiry until then', () =>
    run([
      ['HSET h a 1 b 2'],
      ['PEXPIREAT h 4102444800000', 1],
      ['HSET h c 3', 1],
      ['HDEL h a a none', 1],
      ['PEXPIRETIME h', 4102444800000],
      ['HDEL h b c b', 2],
      ['EXISTS h', 0],
    ]));

  test('HINCRBY', () =>
    run([
      ['HINCRBY h n -5', -5],
      ['HINCRBY h n 9223372036854775807', 9223372036854775802n],
      ['HINCRBY h n 6', error('ERR increment or decrement would overflow')],
      ['HGET h n', '9223372036854775802'],
      ['HSET h padded " 1"'],
      ['HINCRBY h padded 1', error('ERR hash value is not an integer')],
      ['HINCRBY other n 1.5', NOT_INTEGER],
      ['EXISTS other', 0],
    ]));

  test('HINCRBYFLOAT', () =>
    run([
      ['HINCRBYFLOAT h n 10.5', '10.5'],
      ['HINCRBYFLOAT h n 0.1', '10.6'],
      ['HINCRBYFLOAT h n -1.06e1', '0'],
      ['HSET h word x huge inf'],
      ['HINCRBYFLOAT h word 1', error('ERR hash value is not a float')],
      ['HINCRBYFLOAT h huge 1', error('ERR increment would produce NaN or Infinity')],
      ['HINCRBYFLOAT other n nan', NOT_FLOAT],
      ['EXISTS other', 0],
    ]));

  test('a copy is independent', () =>
    run([
      ['HSET h a 1 b 2'],
      ['COPY h copy', 1],
      ['HSET copy a 9'],
      ['RENAME h moved', OK],
      ['HGETALL moved', unorderedMap({ a: '1', b: '2' })],
      ['HGETALL copy', unorderedMap({ a: '9', b: '2' })],
    ]));

  test('HRANDFIELD', async () => {
    const fields = numbered(30);
    await run([
      ['HSET one a 1'],
      ['HRANDFIELD one', 'a'],
      ['HRANDFIELD one 0', []],
      ['HRANDFIELD one 5 WITHVALUES', flatPairs(['a', '1'])],
      ['HRANDFIELD one -2 withvalues', flatPairs(['a', '1'], ['a', '1'])],
      [fill(fields), 30],
      ['HRANDFIELD h 9223372036854775807', unordered(...fields)],
    ]);
    for (const count of [3, 25]) {
      const pairs = pairsOf((await call(['HRANDFIELD', 'h', count, 'WITHVALUES'])).flat());
      expect(new Set(pairs.map(([field]) => field)).size).toBe(count);
      for (const [field, value] of pairs) expect(value).toBe(`${field}!`);
    }
    expect(new Set(await call('HRANDFIELD h -3000'))).toEqual(new Set(fields));
  });
});

describe('conversion', () => {
  test('comes with one field too many, and is not undone', async () => {
    await configure({ 'hash-max-listpack-entries': 3 });
    await transcript([
      ['HSET h c 1 a 2 b 3', 3],
      ['HSET h a 22', 0],
      ['HGETALL h', map({ c: '1', a: '22', b: '3' })],
      ['OBJECT ENCODING h', 'listpack'],
      ['HINCRBY h d 4', 4],
      ['HDEL h a b', 2],
      ['OBJECT ENCODING h', 'hashtable'],
      ['HGETALL h', unorderedMap({ c: '1', d: '4' })],
    ]);
  });

  test('comes with a long field or value', async () => {
    await configure({ 'hash-max-listpack-value': 200 });
    const [longest, tooLong] = ['x'.repeat(200), 'y'.repeat(201)];
    await transcript([
      [['HSET', 'h', longest, longest, 'a', '1'], 2],
      ['OBJECT ENCODING h', 'listpack'],
      [['HSETNX', 'h', 'a', tooLong], 0],
      ['OBJECT ENCODING h', 'listpack'],
      [['HSET', 'h', 'a', tooLong], 0],
      ['OBJECT ENCODING h', 'hashtable'],
      [
        ['HMGET', 'h', 'a', longest],
        [tooLong, longest],
      ],
      [['HSET', 'other', tooLong, '1'], 1],
      ['OBJECT ENCODING other', 'hashtable'],
    ]);
  });
});

describe('HSCAN', () => {
  test('gives a small hash whole', () =>
    transcript([
      ['HSET h a 1 b 2 ab 3'],
      ['HSCAN h 77 COUNT 1', ['0', ['a', '1', 'b', '2', 'ab', '3']]],
      ['HSCAN h 0 MATCH a*', ['0', ['a', '1', 'ab', '3']]],
    ]));

  since('7.4.0')('NOVALUES', () => transcript([['HSET h a 1 b 2'], ['HSCAN h 0 NOVALUES COUNT 5', ['0', ['a', 'b']]]]));

  test('finds every field that stays while the hash grows', async () => {
    const fields = numbered(600);
    await call(fill(fields));
    const seen = new Map();
    let [cursor, round] = ['0', 0];
    do {
      const [next, found] = await call(['HSCAN', 'h', cursor, 'COUNT', 40]);
      for (const [field, value] of pairsOf(found)) seen.set(field, value);
      if (round++ < 10) await call(fill(numbered(200, `${round}-`)));
      cursor = next;
    } while (cursor !== '0');
    expect(round).toBeGreaterThan(1);
    expect(fields.map((field) => seen.get(field))).toEqual(fields.map((field) => `${field}!`));
  });

  test('checks the cursor, then the key, then the options', () =>
    transcript([
      ['HSCAN none x', error('ERR invalid cursor')],
      ['HSCAN none 0 nonsense', ['0', []]],
      ['HSET h a 1'],
      ['HSCAN h 0 COUNT 0', SYNTAX],
      ['HSCAN h 0 COUNT x', NOT_INTEGER],
      ['HSCAN h 0 TYPE hash', SYNTAX],
    ]));
});

test('a missing key reads as an empty hash', () =>
  transcript([
    ['HGET none a', null],
    ['HMGET none a b', [null, null]],
    ['HGETALL none', map({})],
    ['HKEYS none', []],
    ['HVALS none', []],
    ['HLEN none', 0],
    ['HDEL none a', 0],
    ['HRANDFIELD none', null],
    ['HRANDFIELD none -3 WITHVALUES', []],
  ]));

test('bad arguments are refused before a key of another type is', () =>
  transcript([
    ['SET s v'],
    ['HSET s a 1 b', arity('hset')],
    ['HMSET s a 1 b', arity('hmset')],
    ['HINCRBY s a x', NOT_INTEGER],
    ['HRANDFIELD s x y z', NOT_INTEGER],
    ['HRANDFIELD s WITHVALUES', NOT_INTEGER],
    ['HRANDFIELD s 1 WITHVALUES WITHVALUES', SYNTAX],
    ['HRANDFIELD s -4611686018427387904 WITHVALUES', error('ERR value is out of range')],
    ['HRANDFIELD s -9223372036854775808', error(/^ERR value is out of range, value must between /)],
    ...['HSET s a 1', 'HSETNX s a 1', 'HINCRBY s a 1', 'HINCRBYFLOAT s a 1', 'HDEL s a', 'HGET s a', 'HMGET s a']
      .concat(['HEXISTS s a', 'HSTRLEN s a', 'HLEN s', 'HGETALL s', 'HKEYS s', 'HVALS s', 'HSCAN s 0', 'HRANDFIELD s'])
      .map((request) => [request, WRONGTYPE]),
  ]));

since('7.2.0')('an infinite increment creates no key', () =>
  transcript([
    ['HINCRBYFLOAT h a -inf', error('ERR value is NaN or Infinity')],
    ['EXISTS h', 0],
  ]),
);

test('a hash with one long value is a table to clients, however it grows, and after a reload', async () => {
  const long = 'x'.repeat(65);
  const isTable = [['OBJECT', 'ENCODING', 'h'], 'hashtable'];
  await transcript([[['HSET', 'h', 'a', '1', 'long', long], 2], isTable, [['HDEL', 'h', 'long'], 1], isTable]);
  await transcript([[['HSET', 'h', 'long', long], 1]]);
  await transcript([[['RESTORE', 'h', 0, await call(['DUMP', 'h']), 'REPLACE'], OK], isTable]);
  for (const field of numbered(40)) await transcript([[fill([field]), 1], isTable, [['HGET', 'h', 'long'], long]]);
  await transcript([[['HLEN', 'h'], 42]]);
});

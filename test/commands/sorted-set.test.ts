import { beforeEach, describe, expect, test } from 'vitest';
import {
  arity,
  double,
  error,
  flatPairs,
  NOT_FLOAT,
  NOT_INTEGER,
  NULL_ARRAY,
  OK,
  onlyKvforge,
  pairsOf,
  SYNTAX,
  since,
  useServer,
  WRONGTYPE,
} from '../support/harness.ts';

const { transcript, call, configure } = useServer();
const scored = (scores) => flatPairs(...Object.entries(scores).map(([member, score]) => [member, double(score)]));
const NOT_A_NUMBER = error('ERR resulting score is not a number (NaN)');
const BAD_SCORE_BOUND = error('ERR min or max is not a float');
const BAD_LEX_BOUND = error('ERR min or max not valid string range item');
const LIMIT_WITH_RANKS = error('ERR syntax error, LIMIT is only supported in combination with either BYSCORE or BYLEX');
const SCORES_WITH_LEX = error('ERR syntax error, WITHSCORES not supported in combination with BYLEX');

describe.each([
  ['listpack', 128],
  ['skiplist', 0],
])('as a %s', (encoding, entries) => {
  beforeEach(async () => {
    await configure({ 'zset-max-listpack-entries': entries });
    await transcript([
      ['ZADD z 3 c 1 a 5 e 2 b 4 d', 5],
      ['ZADD lex 0 b 0 aa 0 "" 0 c 0 a', 5],
      ['OBJECT ENCODING z', encoding],
    ]);
  });

  test('ZADD adds and moves members, and orders ties by their bytes', () =>
    transcript([
      ['ZADD z 9 a 2.5 f 7 f', 1],
      ['ZADD z CH 9 a -inf b 3 "\\xff" 3 ""', 3],
      ['ZRANGE z 0 -1 WITHSCORES', scored({ b: '-inf', '': 3, c: 3, '\xff': 3, d: 4, e: 5, f: 7, a: 9 })],
      ['ZCARD z', 8],
    ]));

  test('ZADD with conditions', () =>
    transcript([
      ['ZADD z NX 9 a 6 f', 1],
      ['ZADD z XX CH 0 b 7 g', 1],
      ['ZADD z GT CH 2 c 8 d 9 h', 2],
      ['ZADD z LT XX CH 9 e 1 f', 1],
      ['ZRANGE z 0 -1 WITHSCORES', scored({ b: 0, a: 1, f: 1, c: 3, e: 5, d: 8, h: 9 })],
      ['ZADD missing XX 1 a', 0],
      ['EXISTS missing', 0],
    ]));

  test('increments', () =>
    transcript([
      ['ZINCRBY z 2.5 a', double(3.5)],
      ['ZINCRBY z -1 new', double(-1)],
      ['ZADD z INCR 0 a', double(3.5)],
      ['ZADD z INCR NX 1 a', null],
      ['ZADD z INCR GT -1 a', null],
      ['ZADD missing INCR XX 1 a', null],
      ['ZINCRBY z inf a', double('inf')],
      ['ZINCRBY z -inf a', NOT_A_NUMBER],
      ['ZMSCORE z a nobody new', [double('inf'), null, double(-1)]],
    ]));

  test('scores and ranks', () =>
    transcript([
      ['ZSCORE z b', double(2)],
      ['ZSCORE z nobody', null],
      ['ZMSCORE missing a b', [null, null]],
      ['ZRANK z b', 1],
      ['ZREVRANK z b', 3],
      ['ZRANK z nobody', null],
      ['ZREVRANK missing a', null],
    ]));

  since('7.2')('ranks WITHSCORE', () =>
    transcript([
      ['ZRANK z b WITHSCORE', [1, double(2)]],
      ['ZREVRANK z b withscore', [3, double(2)]],
      ['ZRANK z nobody WITHSCORE', NULL_ARRAY],
      ['ZRANK z b other', SYNTAX],
      ['ZRANK z b other other', arity('zrank')],
      ['ZREVRANK z b WITHSCORE WITHSCORE', arity('zrevrank')],
    ]),
  );

  since('7.2')('only a large set keeps the sign of a zero', () =>
    transcript([
      ['ZADD z -0 zero', 1],
      ['ZADD z CH 0 zero', 0],
      ['ZSCORE z zero', double(encoding === 'skiplist' ? '-0' : '0')],
      // The audit replays on a server with the default limits, which would drop the sign.
      ['ZREM z zero', 1],
    ]),
  );

  test('ranges by rank', () =>
    transcript([
      ['ZRANGE z 1 -2', ['b', 'c', 'd']],
      ['ZRANGE z -100 0', ['a']],
      ['ZRANGE z 4 9223372036854775807', ['e']],
      ['ZRANGE z 3 2', []],
      ['ZRANGE z 0 -6', []],
      ['ZRANGE z 0 1 REV WITHSCORES', scored({ e: 5, d: 4 })],
      ['ZRANGE z 0 1 LIMIT 1 -1', ['a', 'b']],
      ['ZREVRANGE z -2 100', ['b', 'a']],
      ['ZREVRANGE z 5 6', []],
      ['ZRANGE missing 0 -1 WITHSCORES', []],
    ]));

  test('ranges by score', () =>
    transcript([
      ['ZRANGE z (1 3 BYSCORE', ['b', 'c']],
      ['ZRANGE z (5 -inf BYSCORE REV LIMIT 1 2 WITHSCORES', scored({ c: 3, b: 2 })],
      ['ZRANGEBYSCORE z -inf +inf LIMIT 3 -1', ['d', 'e']],
      ['ZRANGEBYSCORE z 1 3 LIMIT 3 1', []],
      ['ZRANGEBYSCORE z 1 3 LIMIT 0 0', []],
      ['ZRANGEBYSCORE z "" 1e999 LIMIT 4 9223372036854775807', ['e']],
      ['ZREVRANGEBYSCORE z 4 (2', ['d', 'c']],
      ['ZREVRANGEBYSCORE z 2 4', []],
      ['ZCOUNT z (1 (5', 3],
      ['ZCOUNT z (3 (3', 0],
      ['ZCOUNT missing -inf inf', 0],
    ]));

  onlyKvforge('a negative offset gives nothing', () =>
    transcript([
      ['ZRANGEBYSCORE z 1 5 LIMIT -1 2', []],
      ['ZREVRANGEBYLEX lex + - LIMIT -1 2', []],
    ]),
  );

  test('ranges by member', () =>
    transcript([
      ['ZRANGE lex - (b BYLEX', ['', 'a', 'aa']],
      ['ZRANGE lex + ( BYLEX REV LIMIT 2 5', ['aa', 'a']],
      ['ZRANGEBYLEX lex (a [b', ['aa', 'b']],
      ['ZRANGEBYLEX lex + -', []],
      ['ZREVRANGEBYLEX lex [aa [ LIMIT 1 -1', ['a', '']],
      ['ZLEXCOUNT lex [a +', 4],
      ['ZLEXCOUNT lex - -', 0],
    ]));

  test('ZRANGESTORE replaces its destination, which may be its source', () =>
    transcript([
      ['SET out text EX 100', OK],
      ['ZRANGESTORE out z 5 (2 BYSCORE REV LIMIT 1 5', 2],
      ['ZRANGE out 0 -1 WITHSCORES', scored({ c: 3, d: 4 })],
      ['OBJECT ENCODING out', encoding],
      ['TTL out', -1],
      ['ZRANGESTORE z z 1 2', 2],
      ['ZRANGE z 0 -1', ['b', 'c']],
      ['ZRANGESTORE out missing 0 -1', 0],
      ['EXISTS out', 0],
    ]));

  test('removing takes the key with the last member', () =>
    transcript([
      ['ZREM z a a nobody', 1],
      ['ZREMRANGEBYRANK z -1 9', 1],
      ['ZREMRANGEBYSCORE z (2 3', 1],
      ['ZREMRANGEBYSCORE z 7 8', 0],
      ['ZRANGE z 0 -1', ['b', 'd']],
      ['ZREM z d b c', 2],
      ['ZREMRANGEBYLEX lex (a (c', 2],
      ['ZRANGE lex 0 -1', ['', 'a', 'c']],
      ['ZREMRANGEBYLEX lex - +', 3],
      ['EXISTS z lex', 0],
    ]));

  test('pops', () =>
    transcript([
      ['ZPOPMIN z', ['a', double(1)]],
      ['ZPOPMAX z 1', scored({ e: 5 })],
      ['ZPOPMIN z 0', []],
      [
        'ZMPOP 3 missing z lex MAX COUNT 2',
        [
          'z',
          [
            ['d', double(4)],
            ['c', double(3)],
          ],
        ],
      ],
      ['ZPOPMIN z 9', scored({ b: 2 })],
      ['EXISTS z', 0],
      ['ZPOPMAX z', []],
      ['ZMPOP 2 z lex MIN', ['lex', [['', double(0)]]]],
      ['ZMPOP 1 z MIN', NULL_ARRAY],
    ]));

  test('ZRANDMEMBER', async () => {
    await transcript([
      ['ZRANDMEMBER z', /^[a-e]$/],
      ['ZRANDMEMBER z 5 WITHSCORES', scored({ e: 5, d: 4, c: 3, b: 2, a: 1 })],
      ['ZRANDMEMBER z 0', []],
      ['ZRANDMEMBER missing', null],
      ['ZRANDMEMBER missing -3', []],
    ]);
    const repeating = await call('ZRANDMEMBER z -500');
    expect([repeating.length, [...new Set(repeating)].sort().join('')]).toEqual([500, 'abcde']);
    expect(new Set(await call('ZRANDMEMBER z 4')).size).toBe(4);
  });

  since('7.2')('ZSCAN prints a large set’s scores with 17 digits', async () => {
    await call('ZADD z 0.1 tenth 1e-5 tiny 1234567890123456.25 tie');
    const [cursor, flat] = await call('ZSCAN z 0 MATCH t* COUNT 1000');
    const full = { tenth: '0.10000000000000001', tiny: '1.0000000000000001e-05', tie: '1234567890123456.2' };
    const shortest = { tenth: '0.1', tiny: '0.00001', tie: '1234567890123456.2' };
    expect([cursor, Object.fromEntries(pairsOf(flat))]).toEqual(['0', encoding === 'skiplist' ? full : shortest]);
  });

  test('unions, intersections and differences, in which a set’s members score 1', () =>
    transcript([
      ['ZADD y 10 a 0 e 7 f', 3],
      ['SADD s a f 12', 3],
      [
        'ZUNION 3 y s missing WITHSCORES',
        flatPairs(['e', double(0)], ['12', double(1)], ['f', double(8)], ['a', double(11)]),
      ],
      ['ZINTER 2 z y WEIGHTS 2 0.5 WITHSCORES', scored({ a: 7, e: 10 })],
      ['ZINTER 2 z y WITHSCORES AGGREGATE MIN', scored({ e: 0, a: 1 })],
      ['ZINTER 2 z missing', []],
      ['ZINTERCARD 2 z y', 2],
      ['ZINTERCARD 2 z z LIMIT 3', 3],
      ['ZINTERCARD 2 s y LIMIT 0', 2],
      ['ZDIFF 3 z y missing WITHSCORES', scored({ b: 2, c: 3, d: 4 })],
      ['ZDIFF 2 s z', ['12', 'f']],
      ['ZUNIONSTORE y 2 y z AGGREGATE MAX', 6],
      ['ZRANGE y 3 -1 WITHSCORES', scored({ e: 5, f: 7, a: 10 })],
      ['OBJECT ENCODING y', encoding],
      ['ZINTERSTORE s 2 s y', 2],
      ['ZRANGE s 0 -1 WITHSCORES', scored({ f: 8, a: 11 })],
      ['ZDIFFSTORE s 2 z z', 0],
      ['EXISTS s', 0],
    ]));

  test('a sum starts with the smallest set, and is zero where it would be no number', () =>
    transcript([
      ['ZADD big 1e16 a inf b', 2],
      ['ZADD opposite -1e16 a -inf b', 2],
      ['ZINTER 3 z big opposite WITHSCORES', scored({ a: 1, b: 2 })],
      ['ZUNION 1 big WEIGHTS 0 WITHSCORES', scored({ a: 0, b: 0 })],
      ['ZINTER 2 opposite big WEIGHTS 0 0 AGGREGATE MAX', ['a', 'b']],
    ]));

  test('a copy is independent', () =>
    transcript([
      ['COPY z copy', 1],
      ['ZREM z a', 1],
      ['ZRANGE copy 0 1', ['a', 'b']],
      ['OBJECT ENCODING copy', encoding],
    ]));
});

describe('the form of a set', () => {
  beforeEach(() => configure({ 'zset-max-listpack-entries': 3, 'zset-max-listpack-value': 4 }));

  test('changes for good at either limit, and keeps the expiry', () =>
    transcript([
      ['ZADD many 1 a 2 b 3 four', 3],
      ['PEXPIREAT many 9999999999999', 1],
      ['ZADD many 4 a', 0],
      ['OBJECT ENCODING many', 'listpack'],
      ['ZADD many 0 d', 1],
      ['ZREM many a b', 2],
      ['OBJECT ENCODING many', 'skiplist'],
      ['PEXPIRETIME many', 9999999999999],
      ['ZINCRBY long 1 fiver', double(1)],
      ['OBJECT ENCODING long', 'skiplist'],
      ['ZUNIONSTORE out 1 many', 2],
      ['OBJECT ENCODING out', 'listpack'],
      ['ZUNIONSTORE out 2 many long', 3],
      ['OBJECT ENCODING out', 'skiplist'],
    ]));

  test('ZSCAN finds every member that stays while the set grows', async () => {
    const add = (prefix, count) =>
      call(['ZADD', 'z', ...Array.from({ length: count }, (_, n) => [n, prefix + n]).flat()]);
    await add('old', 300);
    const seen = new Set();
    let cursor = '0';
    let calls = 0;
    do {
      const [next, flat] = await call(['ZSCAN', 'z', cursor, 'MATCH', 'old*']);
      for (const [member, score] of pairsOf(flat)) if (member === `old${score}`) seen.add(member);
      if (calls++ < 20) await add(`new${calls}:`, 50);
      cursor = next;
    } while (cursor !== '0');
    expect(seen.size).toBe(300);
    expect(calls).toBeGreaterThan(20);
  });
});

describe('refusals', () => {
  beforeEach(() => call('SET text x'));

  test.each([
    'ZADD text 1 a',
    'ZINCRBY text 1 a',
    'ZCARD text',
    'ZSCORE text a',
    'ZMSCORE text a',
    'ZRANK text a',
    'ZCOUNT text 0 1',
    'ZLEXCOUNT text - +',
    'ZRANGE text 0 1',
    'ZRANGESTORE out text 0 1',
    'ZREM text a',
    'ZREMRANGEBYRANK text 0 1',
    'ZPOPMIN text 0',
    'ZMPOP 2 missing text MIN',
    'BZPOPMAX missing text 0',
    'ZRANDMEMBER text 0',
    'ZSCAN text 0 nonsense',
    'ZUNION 2 missing text nonsense',
    'ZINTERCARD 1 text LIMIT -1',
    'ZDIFFSTORE out 1 text nonsense',
  ])('%s finds the wrong type', (request) => transcript([[request, WRONGTYPE]]));

  test('ZADD checks everything before it adds anything', () =>
    transcript([
      ['ZADD z 1 a nan b', NOT_FLOAT],
      ['ZADD z NX XX 1 a 2', SYNTAX],
      ['ZADD z NX XX x a', error('ERR XX and NX options at the same time are not compatible')],
      ['ZADD z GT LT 1 a', error('ERR GT, LT, and/or NX options at the same time are not compatible')],
      ['ZADD z INCR 1 a 2 b', error('ERR INCR option supports a single increment-element pair')],
      ['ZINCRBY text x a', NOT_FLOAT],
      ['EXISTS z', 0],
    ]));

  test('a range’s options come before its bounds, and those before the key', () =>
    transcript([
      ['ZRANGE text x y LIMIT 0 1', LIMIT_WITH_RANKS],
      ['ZREVRANGE text x y LIMIT 0 1', LIMIT_WITH_RANKS],
      ['ZRANGE text x y BYLEX WITHSCORES', SCORES_WITH_LEX],
      ['ZRANGEBYLEX text x y WITHSCORES', SCORES_WITH_LEX],
      ['ZRANGE text x y REV REV', SYNTAX],
      ['ZRANGE text x y BYSCORE BYLEX', SYNTAX],
      ['ZRANGESTORE out text 0 1 WITHSCORES', SYNTAX],
      ['ZRANGEBYSCORE text x y LIMIT 0', SYNTAX],
      ['ZRANGEBYSCORE text x y LIMIT 0 z', NOT_INTEGER],
      ['ZRANGE text 0 1.5', NOT_INTEGER],
      ['ZRANGE text 0 nan BYSCORE', BAD_SCORE_BOUND],
      ['ZCOUNT text [1 2', BAD_SCORE_BOUND],
      ['ZRANGE text a + BYLEX', BAD_LEX_BOUND],
      ['ZLEXCOUNT text -a +', BAD_LEX_BOUND],
      ['ZREMRANGEBYLEX text "" +', BAD_LEX_BOUND],
    ]));

  test('counts, weights and surplus words', () =>
    transcript([
      ['ZUNIONSTORE out 0 z', error("ERR at least 1 input key is needed for 'zunionstore' command")],
      ['ZINTER 3 a b', SYNTAX],
      ['ZUNION 2 a b WEIGHTS x', SYNTAX],
      ['ZUNION 1 a WEIGHTS x', error('ERR weight value is not a float')],
      ['ZUNION 1 a AGGREGATE mean', SYNTAX],
      ['ZDIFFSTORE out 1 a WITHSCORES', SYNTAX],
      ['ZINTERCARD 1 a LIMIT -1', error("ERR LIMIT can't be negative")],
      ['ZPOPMIN z -1', error('ERR value is out of range, must be positive')],
      ['ZPOPMIN z x y', SYNTAX],
      ['ZMPOP 0 z MIN', error('ERR numkeys should be greater than 0')],
      ['ZMPOP 1 z MIN COUNT 0', error('ERR count should be greater than 0')],
      ['ZMPOP 1 z MIN COUNT 1 COUNT 1', SYNTAX],
      ['ZRANDMEMBER z x y z', NOT_INTEGER],
      ['ZRANDMEMBER z 1 WITHSCORES z', SYNTAX],
      ['ZRANDMEMBER z -4611686018427387904 WITHSCORES', error('ERR value is out of range')],
      ['ZSCAN z 0 nonsense', ['0', []]],
    ]));
});

test('a range by member over unequal scores walks a small set from its near end', () =>
  transcript([
    ['ZADD z 1 b 2 e 3 a 4 c 5 f 6 d', 6],
    ['ZRANGEBYLEX z [c [e', ['e', 'a', 'c']],
    ['ZRANGEBYLEX z [c [e LIMIT 4 5', ['d']],
    ['ZRANGEBYLEX z [c [e LIMIT 1 1', ['a']],
    ['ZREVRANGEBYLEX z [c [b', ['c']],
    ['ZRANGE z [e (a BYLEX REV', ['d', 'f', 'c']],
    // The last member is below the range, and then the first is above it.
    ['ZLEXCOUNT z [e +', 0],
    ['ZREVRANGEBYLEX z [a -', []],
    ['ZREMRANGEBYLEX z (b (f', 3],
    ['ZRANGE z 0 -1', ['b', 'f', 'd']],
  ]));

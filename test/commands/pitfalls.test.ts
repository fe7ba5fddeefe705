// Behaviour that other implementations of Redis have got wrong.
import { test } from 'vitest';
import {
  double,
  error,
  flatPairs,
  map,
  NULL_ARRAY,
  OK,
  pairedMap,
  set,
  since,
  status,
  useServer,
  WRONGTYPE,
} from '../support/harness.ts';

const { transcript } = useServer();

test('bytes that are not UTF-8 survive in every type', () =>
  transcript([
    ['RPUSH list "\\xc3(\\x80"'],
    ['LINDEX list 0', '\xc3(\x80'],
    ['HSET hash "\\xff" "\\xfe\\x00"'],
    ['HGETALL hash', map({ '\xff': '\xfe\0' })],
    ['SADD set "\\xfe" "\\xff"', 2],
    ['EVAL "return ARGV[1] .. string.char(0, 200)" 0 "\\x80"', '\x80\0\xc8'],
  ]));

test('a hash counts with 64 bits and with long doubles', () =>
  transcript([
    ['HINCRBY h n 9007199254740995', 9007199254740995n],
    ['HINCRBY h n 9214364837600034813', error('ERR increment or decrement would overflow')],
    ['HSET h f 137438953472'],
    ['HINCRBYFLOAT h f 0.125', '137438953472.125'],
  ]));

test.each([
  ['HSET k f v', 'HDEL k f'],
  ['RPUSH k a', 'LTRIM k 1 0'],
  ['RPUSH k a', 'LREM k 0 a'],
  ['SADD k a', 'SMOVE k other a'],
  ['SADD k a', 'SPOP k 5'],
  ['ZADD k 1 a', 'ZREMRANGEBYSCORE k 0 1'],
  ['ZADD k 1 a', 'ZINTERSTORE k 2 k missing'],
])('after %s and %s the key is gone', (fill, empty) => transcript([[fill], [empty], ['TYPE k', status('none')]]));

since('7.4')('a field without expiry counts as expiring last', () =>
  transcript([
    ['HSET h timed 1 lasting 2'],
    ['HEXPIREAT h 4000000000 NX FIELDS 2 timed absent', [1, -2]],
    ['HEXPIREAT h 4000000100 GT FIELDS 2 timed lasting', [1, 0]],
    ['HEXPIREAT h 4000000200 LT FIELDS 2 timed lasting', [0, 1]],
  ]),
);

test('a count changes the shape of a pop', () =>
  transcript([
    ['RPUSH k a b'],
    ['RPOP k 0', []],
    ['RPOP k 1', ['b']],
    ['RPOP k', 'a'],
    ['RPOP k 1', NULL_ARRAY],
    ['RPOP k', null],
  ]));

test.each(['SDIFF', 'SINTER', 'SUNION', 'SDIFFSTORE kept', 'SINTERSTORE kept', 'ZDIFF 2', 'ZINTERSTORE kept 2'])(
  '%s checks the type of a key that follows a missing one',
  (command) =>
    transcript([['SET text x'], ['SADD kept 1'], [`${command} absent text`, WRONGTYPE], ['SMEMBERS kept', set('1')]]),
);

test('a destination may be a source', () =>
  transcript([
    ['ZADD z 2 a 3 b'],
    ['ZUNIONSTORE z 2 z z WEIGHTS 1 10', 2],
    ['ZRANGESTORE z z 1 1', 1],
    ['ZRANGE z 0 -1 WITHSCORES', flatPairs(['b', double(33)])],
    ['PFADD days a b c'],
    ['PFMERGE days days days', OK],
    ['PFMERGE days', OK],
    ['PFCOUNT days', 3],
  ]));

test('a claim moves the pending count to the new consumer', () =>
  transcript([
    ['XADD s 1-1 f v'],
    ['XADD s 1-2 f v'],
    ['XGROUP CREATE s g 0'],
    ['XREADGROUP GROUP g first STREAMS s >'],
    ['XCLAIM s g second 0 1-1 JUSTID', ['1-1']],
    [
      'XPENDING s g',
      [
        2,
        '1-1',
        '1-2',
        [
          ['first', '1'],
          ['second', '1'],
        ],
      ],
    ],
    ['XREAD STREAMS s 1-1', pairedMap({ s: [['1-2', ['f', 'v']]] })],
  ]));

test('a geo search is flat unless it is asked for more', () =>
  transcript([
    ['GEOADD g 10 50 here'],
    ['GEOSEARCH g FROMMEMBER here BYRADIUS 1 km', ['here']],
    ['GEOSEARCH g FROMMEMBER here BYRADIUS 1 km WITHDIST', [['here', '0.0000']]],
  ]));

test('SETBIT and BITFIELD number bits alike', () =>
  transcript([['SETBIT b 1 1'], ['BITFIELD b GET u3 0 SET u2 9 1', [2, 0]], ['GET b', '\x40\x20']]));

test('a failed redis.call ends a script, and a failed redis.pcall does not', () =>
  transcript([
    ['SET text x'],
    [
      ['EVAL', "redis.call('SADD', 'text', 1) redis.call('SET', 'went-on', 1)", 0],
      error(/^WRONGTYPE .* on @user_script:1\.$/),
    ],
    ['EXISTS went-on', 0],
    [['EVAL', "redis.pcall('SADD', 'text', 1) return redis.call('INCR', 'went-on')", 0], 1],
  ]));

import { expect, test } from 'vitest';
import { error, NOT_INTEGER, onlyKvforge, push, SYNTAX, since, useServer, WRONGTYPE } from '../support/harness.ts';

const { transcript, configure, connect, call, until } = useServer();
const NOT_A_SCORE = error("ERR One or more scores can't be converted into double");
const words = (text) => text.split(' ');

test.each(['RPUSH k 10 9 -1.5 1e1', 'SADD k 10 9 -1.5 1e1', 'ZADD k 1 10 2 9 3 -1.5 4 1e1'])('sorts after %s', (fill) =>
  transcript([
    [fill],
    ['SORT k', words('-1.5 9 10 1e1')],
    ['SORT_RO k ASC DESC', words('1e1 10 9 -1.5')],
    ['SORT k LIMIT 1 2', words('9 10')],
    ['SORT k LIMIT -5 1', ['-1.5']],
    ['SORT k LIMIT 3 -2', ['1e1']],
    ['SORT k LIMIT 1 0', []],
    ['SORT k LIMIT 9223372036854775807 9223372036854775807', []],
    ['SORT k ALPHA STORE k', 4],
    ['LRANGE k 0 -1', words('-1.5 10 1e1 9')],
  ]),
);

test('reads numbers as strtod does', () =>
  transcript([
    [['RPUSH', 'k', 'inf', '0x10', ' 2', '', '-1\0x']],
    ['SORT k', ['-1\0x', '', ' 2', '0x10', 'inf']],
    ...['a', '2 ', ' ', 'nan', '1e400', '1e-320'].flatMap((bad) => [
      [['LSET', 'k', 0, bad]],
      ['SORT k LIMIT 0 0', NOT_A_SCORE],
    ]),
  ]));

test('BY and GET read strings and hash fields', () =>
  transcript([
    ['RPUSH k a b c d'],
    ['MSET w:a:x 3 w:b:x -1 w:c:x 20 h:d-> arrow'],
    ['HSET h:a f 2'],
    ['HSET h:b f 1'],
    ['SORT k BY w:*:x', words('b d a c')],
    ['SORT k BY w:*:x ALPHA', words('d b c a')],
    ['SORT k BY w:*:x BY h:*->f', words('c d b a')],
    ['SORT k BY h:*->f ALPHA DESC', words('a b c d')],
    ['SORT k ALPHA LIMIT 1 2 GET # GET h:*->f GET fixed', ['b', '1', null, 'c', null, null]],
    ['SORT k ALPHA GET h:*->', [null, null, null, 'arrow']],
    ['SORT k ALPHA GET h:* GET w:*:x->f LIMIT 0 1', [null, null]],
    ['SORT k ALPHA GET h:*->f STORE out', 4],
    ['LRANGE out 0 -1', ['2', '1', '', '']],
  ]));

since('7.4')('an expired field is missing', async () => {
  await transcript([['DEBUG SET-ACTIVE-EXPIRE 0'], ['RPUSH k h'], ['HSET h gone 1 kept 2']]);
  await call('HPEXPIRE h 1 FIELDS 1 gone');
  await until('SORT k ALPHA GET *->kept GET *->gone', ['2', null]);
});

test('any BY without a star keeps the order of a list or a sorted set', () =>
  transcript([
    ['RPUSH list c a d b'],
    ['ZADD zset 1 c 2 a 3 d 4 b'],
    ...['list', 'zset'].flatMap((key) => [
      [`SORT ${key} BY nosort BY w*`, words('c a d b')],
      [`SORT ${key} BY nosort DESC LIMIT 1 2`, words('d a')],
      [`SORT ${key} BY nosort DESC LIMIT 4 2`, []],
    ]),
    ['OBJECT ENCODING zset', 'skiplist'],
  ]));

test('a set is stored in a repeatable order', () =>
  transcript([['SADD k c 10 a 9'], ['SORT k BY nosort STORE out', 4], ['LRANGE out 0 -1', words('10 9 a c')]]));

onlyKvforge('so is a large one with equal weights', () => {
  const members = Array.from({ length: 300 }, (_, index) => `m${index}`);
  return transcript([
    [['SADD', 'k', ...members]],
    ['SORT k BY w* ALPHA STORE out', 300],
    ['LRANGE out 0 -1', members.toSorted()],
  ]);
});

test('STORE replaces the destination, or deletes it for an empty result', async () => {
  await transcript([['RPUSH k 1'], ['SET out text EX 100']]);
  await configure({ 'notify-keyspace-events': 'Kgl' });
  const listener = await connect();
  await listener.call('SUBSCRIBE __keyspace@0__:out');
  await transcript([
    ['SORT k STORE other STORE out', 1],
    ['TTL out', -1],
    ['SORT missing STORE out', 0],
    ['EXISTS out other', 0],
  ]);
  for (const event of ['sortstore', 'del']) await listener.expectNext(push('message', '__keyspace@0__:out', event));
});

test('refusals', () =>
  transcript([
    ['SET text 1'],
    ['SORT text', WRONGTYPE],
    ['SORT text LIMIT 0 x', NOT_INTEGER],
    ['SORT text LIMIT x', SYNTAX],
    ['SORT text BY', SYNTAX],
    ['SORT_RO missing STORE out', SYNTAX],
  ]));

onlyKvforge('a result that GET patterns multiply too far is refused', async () => {
  await call(['RPUSH', 'k', ...Array(5000).fill(1)]);
  expect(await call(`SORT k${' GET #'.repeat(2001)}`)).toEqual(
    error('ERR several GET patterns may give at most 10000000 values, use LIMIT'),
  );
});

import { describe, expect, test } from 'vitest';
import { double, error, itemsOf, NULL_ARRAY, OK, QUEUED, SYNTAX, useServer } from '../support/harness.ts';

const { transcript, blocked, connect, configure, info, call } = useServer();

describe('blocking pops', () => {
  test('take from the first key that has a member, at once', () =>
    transcript([
      ['ZADD z 1 a 2 b 3 c', 3],
      ['BZPOPMIN missing z 0', ['z', 'a', double(1)]],
      ['BZPOPMAX z missing 0', ['z', 'c', double(3)]],
      ['BZMPOP 0 2 missing z MIN COUNT 5', ['z', [['b', double(2)]]]],
      ['EXISTS z', 0],
    ]));

  test('are served in order of arrival, once the write has ended', async () => {
    const first = await blocked('BZPOPMAX other z 0');
    const second = await blocked('BZMPOP 0 1 z MIN COUNT 2');
    const third = await blocked('BZPOPMIN z 0');
    await transcript([['ZADD z 1 a 2 b 3 c', 3]]);
    await first.expectNext(['z', 'c', double(3)]);
    await second.expectNext([
      'z',
      [
        ['a', double(1)],
        ['b', double(2)],
      ],
    ]);
    await transcript([['ZINCRBY z 4 d', double(4)]]);
    await third.expectNext(['z', 'd', double(4)]);
  });

  test('wait on through another type, and wake for a stored result', async () => {
    const waiter = await blocked('BZPOPMIN z 0');
    await transcript([
      ['SADD z a b', 2],
      ['RENAME z source', OK],
      ['ZUNIONSTORE z 1 source', 2],
    ]);
    await waiter.expectNext(['z', 'a', double(1)]);
    await transcript([['ZRANGE z 0 -1', ['b']]]);
  });

  test('time out, and never wait inside a transaction', () =>
    transcript([
      ['BZPOPMIN z 0.01', NULL_ARRAY],
      ['BZMPOP 0.01 1 z MAX', NULL_ARRAY],
      ['MULTI', OK],
      ['BZPOPMAX z 0', QUEUED],
      ['BZMPOP 0 1 z MIN', QUEUED],
      ['EXEC', [NULL_ARRAY, NULL_ARRAY]],
    ]));

  test('refuse a bad timeout, after the other arguments', () =>
    transcript([
      ['BZPOPMIN z -1', error('ERR timeout is negative')],
      ['BZMPOP x 1 z MIN', error('ERR timeout is not a float or out of range')],
      ['BZMPOP x 1 z LEFT', SYNTAX],
    ]));
});

test('each write is notified under its own name, and one that changes nothing is not', async () => {
  await configure({ 'notify-keyspace-events': 'Kgz' });
  const listener = await connect();
  await listener.call('SUBSCRIBE __keyspace@0__:z');
  const steps = [
    ['ZADD z 0 a 0 b 0 c 0 d 0 e 0 f 0 g', 'zadd'],
    ['ZADD z 0 a'],
    ['ZINCRBY z 0 a'],
    ['ZREM z nobody'],
    ['ZPOPMIN z 0'],
    ['ZREMRANGEBYLEX z [a [a', 'zremrangebylex'],
    ['ZADD z INCR 1 b', 'zincr'],
    ['ZREMRANGEBYSCORE z 1 1', 'zremrangebyscore'],
    ['ZREMRANGEBYRANK z 0 0', 'zremrangebyrank'],
    ['ZREM z d', 'zrem'],
    ['ZUNIONSTORE z 1 z', 'zunionstore'],
    ['ZINTERSTORE z 1 z', 'zinterstore'],
    ['ZDIFFSTORE z 1 z', 'zdiffstore'],
    ['ZRANGESTORE z z 0 -1', 'zrangestore'],
    ['BZPOPMIN z 0', 'zpopmin'],
    ['ZMPOP 1 z MAX COUNT 9', 'zpopmax', 'del'],
    ['ZUNIONSTORE z 1 missing'],
    ['ZINCRBY z 1 a', 'zincr'],
    ['ZRANGESTORE z z 5 6', 'del'],
  ];
  await transcript(steps.map(([request]) => [request]));
  for (const event of steps.flatMap((step) => step.slice(1))) expect(itemsOf(await listener.read())[2]).toBe(event);
});

test('reads count as hits and misses, and writes do not', async () => {
  await call('CONFIG RESETSTAT');
  await transcript([
    ['ZADD z 1 a 2 b'],
    ['ZPOPMIN z'],
    ['ZREM missing a'],
    ['ZUNIONSTORE out 3 z z missing'],
    ['ZCARD z'],
  ]);
  expect(await info('stats')).toMatchObject({ keyspace_hits: '3', keyspace_misses: '1' });
});

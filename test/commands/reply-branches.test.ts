// The replies that the tests of each data type have no occasion to get.
import { expect, test } from 'vitest';
import { double, error, flatPairs, NULL_ARRAY, since, status, useServer } from '../support/harness.ts';

const { transcript, call, connect } = useServer();

test('keys that are missing', () =>
  transcript([
    ['EXPIRETIME none', -2],
    ['PTTL none', -2],
    ['PEXPIRE none 100', 0],
    ['PEXPIREAT none 100', 0],
    ['LMOVE none other LEFT RIGHT', null],
    ['LPOP none 2', NULL_ARRAY],
    ['RPOP none', null],
    ['ZPOPMIN none', []],
  ]));

since('7.2.0')('ZREVRANK WITHSCORE of a missing member', () => transcript([['ZREVRANK none a WITHSCORE', NULL_ARRAY]]));

test('sorted sets with and without their scores', () =>
  transcript([
    ['ZADD z 1 a 2.5 b', 2],
    ['ZRANGEBYSCORE z 1 3 WITHSCORES', flatPairs(['a', double(1)], ['b', double(2.5)])],
    ['ZREVRANGE z 0 -1 WITHSCORES', flatPairs(['b', double(2.5)], ['a', double(1)])],
    ['ZREVRANGEBYSCORE z 3 (1 WITHSCORES', flatPairs(['b', double(2.5)])],
    ['ZUNION 2 z none', ['a', 'b']],
    ['ZPOPMAX z', ['b', double(2.5)]],
  ]));

test('the older geo searches, with and without details', () =>
  transcript([
    ['GEOADD g 10 50 here 20 50 far', 2],
    ['GEORADIUS g 10 50 1 km', ['here']],
    ['GEORADIUS_RO g 10 50 1 km WITHHASH', [['here', expect.any(Number)]]],
    ['GEORADIUSBYMEMBER g here 1 km WITHDIST', [['here', '0.0000']]],
    ['GEORADIUSBYMEMBER_RO g here 1 km WITHDIST', [['here', '0.0000']]],
  ]));

test('XREVRANGE with COUNT 0', () => transcript([['XADD s 1-1 f v'], ['XREVRANGE s + - COUNT 0', NULL_ARRAY]]));

test.each(['XGROUP', 'XINFO', 'SCRIPT', 'FUNCTION'])('%s HELP', async (container) => {
  const [first] = await call([container, 'HELP']);
  expect(first).toEqual(status(`${container} <subcommand> [<arg> [value] [opt] ...]. Subcommands are:`));
});

test('EVALSHA_RO runs a script that was loaded', async () => {
  const sha = await call('SCRIPT LOAD "return ARGV[1]"');
  await transcript([[`EVALSHA_RO ${sha} 0 word`, 'word']]);
});

test('CLIENT UNBLOCK says whether the client was blocked', async () => {
  const other = await connect();
  const id = await other.call('CLIENT ID');
  await transcript([[`CLIENT UNBLOCK ${id}`, 0]]);
  other.send('BLPOP none 0');
  await (await connect()).until(`CLIENT UNBLOCK ${id} ERROR`, 1);
  await other.expectNext(error('UNBLOCKED client unblocked via CLIENT UNBLOCK'));
});

import { createHash } from 'node:crypto';
import { bullmqJobs } from './bullmq.ts';
import { fanOut } from './fan-out.ts';
import { forEveryNumber, type Load, redisBenchmark, type SetUp } from './load.ts';
import type { Command } from './server.ts';

/** Every round starts from an empty server and runs `setUp`, which is not timed. */
export type TimedWorkload = {
  readonly name: string;
  readonly load: Load;
  readonly operations: number;
  readonly setUp?: SetUp;
  /** How much of a round its warm-up is, where the usual share would leave out some of its commands. */
  readonly warmUpShare?: number;
};

export type MemoryWorkload = { readonly name: string; readonly setUp: SetUp };

/** Keys or elements in a data set. */
export const SIZE = 1_000_000;

const KEY = 'key:__rand_int__';
const VALUE = 'x'.repeat(32);
const SET: Command = ['SET', KEY, VALUE];
const SET_LARGE: Command = ['SET', KEY, 'x'.repeat(16 * 1024)];
/** With so many the data is 160 MB. */
const LARGE_KEYS = 10_000;
const MSET_TEN: Command = ['MSET', ...Array.from({ length: 10 }, () => [KEY, VALUE]).flat()];
const GEOADD: Command = ['GEOADD', 'places', '__rand_int__e-4', '__rand_int__e-5', 'place:__rand_int__'];
const GEOSEARCH: Command = ['GEOSEARCH', 'places', 'FROMMEMBER', 'place:__rand_int__', 'BYRADIUS', '100', 'm', 'ASC'];
const HSET: Command = ['HSET', 'hash', 'field:__rand_int__', VALUE];
const HGET: Command = ['HGET', 'hash', 'field:__rand_int__'];
const HSET_SMALL: Command = ['HSET', KEY, 'name', VALUE, 'age', '33', 'city', 'Paris'];
const FULL_HASH: SetUp = forEveryNumber(HSET);
const SMALL_HASHES: SetUp = forEveryNumber(HSET_SMALL);
const STRINGS: SetUp = forEveryNumber(SET);
const LPUSH: Command = ['LPUSH', 'list', VALUE];
const LRANGE_100: Command = ['LRANGE', 'list', '0', '99'];
const ROTATE_LIST: Command = ['RPOPLPUSH', 'list', 'list'];
const FULL_LIST: SetUp = forEveryNumber(LPUSH);
const SADD: Command = ['SADD', 'set', 'member:__rand_int__'];
const FULL_SET: SetUp = forEveryNumber(SADD);
const ZADD: Command = ['ZADD', 'zset', '__rand_int__', 'member:__rand_int__'];
const FULL_ZSET: SetUp = forEveryNumber(ZADD);
const ZRANGE: Command = ['ZRANGE', 'zset', '0', '99'];
const ZRANGE_SCORES: Command = [...ZRANGE, 'WITHSCORES'];
const ZPOPMIN: Command = ['ZPOPMIN', 'zset'];
const XADD: Command = ['XADD', 'stream', '*', 'field', VALUE];
const XRANGE_10: Command = ['XRANGE', 'stream', '__rand_int__', '+', 'COUNT', '10'];
const XCLAIM: Command = ['XCLAIM', 'stream', 'group', 'consumer', '0', '__rand_int__-1', 'JUSTID'];
const XACK: Command = ['XACK', 'stream', 'group', '__rand_int__-1'];
const FULL_STREAM: SetUp = forEveryNumber(['XADD', 'stream', '__rand_int__-1', 'field', VALUE]);
const ALL_PENDING: SetUp = function* (size) {
  yield* FULL_STREAM(size);
  yield ['XGROUP', 'CREATE', 'stream', 'group', '0'];
  yield* forEveryNumber([...XCLAIM, 'FORCE'])(size);
};

/** A rate limiter's worth of work. */
const FIVE_CALLS = `local count = redis.call('INCR', KEYS[1])
redis.call('PEXPIRE', KEYS[1], 600000)
redis.call('SET', KEYS[2], ARGV[1])
redis.call('EXISTS', KEYS[1])
return {count, redis.call('GET', KEYS[2])}`;
const FIVE_CALLS_SHA = createHash('sha1').update(FIVE_CALLS).digest('hex');
const EVALSHA: Command = ['EVALSHA', FIVE_CALLS_SHA, '2', 'counter:__rand_int__', KEY, VALUE];
const SCRIPT: SetUp = () => [['SCRIPT', 'LOAD', FIVE_CALLS]];

/** Operations per second. A short run of each is also the warm-up. */
export const THROUGHPUT: readonly TimedWorkload[] = [
  ...plainAndPipelined('set', SET),
  ...plainAndPipelined('get', ['GET', KEY], STRINGS),
  ...plainAndPipelined('incr', ['INCR', 'counter:__rand_int__']),
  ...plainAndPipelined('hset', HSET),
  ...plainAndPipelined('hget', HGET, FULL_HASH),
  ...plainAndPipelined('hset-small', HSET_SMALL),
  ...plainAndPipelined('hget-small', ['HGET', KEY, 'city'], SMALL_HASHES),
  { name: 'setbit-p16', load: redisBenchmark(['SETBIT', KEY, '100', '1'], 16), operations: 2_000_000 },
  { name: 'pfadd-p16', load: redisBenchmark(['PFADD', 'visitors', 'visitor:__rand_int__'], 16), operations: 2_000_000 },
  { name: 'geoadd-p16', load: redisBenchmark(GEOADD, 16), operations: 500_000 },
  { name: 'geosearch-p16', load: redisBenchmark(GEOSEARCH, 16), operations: 200_000, setUp: forEveryNumber(GEOADD) },
  { name: 'mset', load: redisBenchmark(MSET_TEN), operations: 100_000 },
  { name: 'mset-p16', load: redisBenchmark(MSET_TEN, 16), operations: 200_000 },
  ...plainAndPipelined('lpush', LPUSH),
  { name: 'lpop', load: redisBenchmark(['LPOP', 'list']), operations: 200_000, setUp: FULL_LIST },
  { name: 'lpop-p16', load: redisBenchmark(['LPOP', 'list'], 16), operations: SIZE, setUp: FULL_LIST },
  { name: 'lrange-100', load: redisBenchmark(LRANGE_100), operations: 100_000, setUp: FULL_LIST },
  { name: 'lrange-100-p16', load: redisBenchmark(LRANGE_100, 16), operations: 200_000, setUp: FULL_LIST },
  ...plainAndPipelined('sadd', SADD),
  { name: 'spop', load: redisBenchmark(['SPOP', 'set']), operations: 200_000, setUp: FULL_SET },
  { name: 'spop-p16', load: redisBenchmark(['SPOP', 'set'], 16), operations: SIZE, setUp: FULL_SET },
  ...plainAndPipelined('zadd', ZADD),
  { name: 'zrange-100', load: redisBenchmark(ZRANGE), operations: 100_000, setUp: FULL_ZSET },
  { name: 'zrange-100-p16', load: redisBenchmark(ZRANGE, 16), operations: 200_000, setUp: FULL_ZSET },
  { name: 'zrange-scores-p16', load: redisBenchmark(ZRANGE_SCORES, 16), operations: 100_000, setUp: FULL_ZSET },
  { name: 'zpopmin', load: redisBenchmark(ZPOPMIN), operations: 200_000, setUp: FULL_ZSET },
  { name: 'zpopmin-p16', load: redisBenchmark(ZPOPMIN, 16), operations: SIZE, setUp: FULL_ZSET },
  ...plainAndPipelined('xadd', XADD),
  { name: 'xrange-10', load: redisBenchmark(XRANGE_10), operations: 100_000, setUp: FULL_STREAM },
  { name: 'xrange-10-p16', load: redisBenchmark(XRANGE_10, 16), operations: 400_000, setUp: FULL_STREAM },
  { name: 'set-16k', load: overLargeKeys(SET_LARGE), operations: 100_000 },
  {
    name: 'get-16k',
    load: overLargeKeys(['GET', KEY]),
    operations: 100_000,
    setUp: (size) => forEveryNumber(SET_LARGE)(Math.min(size, LARGE_KEYS)),
  },
  { name: 'fan-out', load: fanOut, operations: 50_000 },
  // It trims its stream of events only after some thousands of jobs.
  { name: 'bullmq', load: bullmqJobs, operations: 20_000, warmUpShare: 1 },
  { name: 'evalsha', load: redisBenchmark(EVALSHA), operations: 150_000, setUp: SCRIPT },
  { name: 'evalsha-p16', load: redisBenchmark(EVALSHA, 16), operations: 400_000, setUp: SCRIPT },
];

/** Growth of a fresh server's resident memory. */
export const MEMORY: readonly MemoryWorkload[] = [
  { name: 'memory-strings', setUp: STRINGS },
  { name: 'memory-strings-tenfold', setUp: (size) => STRINGS(size * 10) },
  { name: 'memory-small-hashes', setUp: SMALL_HASHES },
  { name: 'memory-hash', setUp: FULL_HASH },
  { name: 'memory-list', setUp: FULL_LIST },
  { name: 'memory-set', setUp: FULL_SET },
  { name: 'memory-zset', setUp: FULL_ZSET },
  { name: 'memory-stream', setUp: FULL_STREAM },
];

/** Cost of an operation on a collection of `SIZE` elements, over its cost on a tenth of that. */
export const SCALING: readonly TimedWorkload[] = [
  { name: 'scaling-rpoplpush', load: redisBenchmark(ROTATE_LIST, 16), operations: 1_000_000, setUp: FULL_LIST },
  { name: 'scaling-hset', load: redisBenchmark(HSET, 16), operations: 1_000_000, setUp: FULL_HASH },
  { name: 'scaling-hget', load: redisBenchmark(HGET, 16), operations: 1_000_000, setUp: FULL_HASH },
  { name: 'scaling-lrange', load: redisBenchmark(LRANGE_100, 16), operations: 100_000, setUp: FULL_LIST },
  { name: 'scaling-sadd', load: redisBenchmark(SADD, 16), operations: 1_000_000, setUp: FULL_SET },
  { name: 'scaling-spop', load: redisBenchmark(['SPOP', 'set'], 16), operations: SIZE / 20, setUp: FULL_SET },
  { name: 'scaling-zadd', load: redisBenchmark(ZADD, 16), operations: 500_000, setUp: FULL_ZSET },
  { name: 'scaling-zpopmin', load: redisBenchmark(ZPOPMIN, 16), operations: SIZE / 20, setUp: FULL_ZSET },
  { name: 'scaling-xadd', load: redisBenchmark(XADD, 16), operations: 500_000, setUp: FULL_STREAM },
  { name: 'scaling-xrange', load: redisBenchmark(XRANGE_10, 16), operations: 200_000, setUp: FULL_STREAM },
  { name: 'scaling-xclaim', load: redisBenchmark(XCLAIM, 16), operations: 200_000, setUp: ALL_PENDING },
  { name: 'scaling-xack', load: redisBenchmark(XACK, 16), operations: SIZE / 20, setUp: ALL_PENDING },
];

function overLargeKeys(command: Command): Load {
  return (trial) => redisBenchmark(command)({ ...trial, size: Math.min(trial.size, LARGE_KEYS) });
}

function plainAndPipelined(name: string, command: Command, setUp?: SetUp): TimedWorkload[] {
  return [
    { name, load: redisBenchmark(command), operations: 200_000, setUp },
    { name: `${name}-p16`, load: redisBenchmark(command, 16), operations: 2_000_000, setUp },
  ];
}

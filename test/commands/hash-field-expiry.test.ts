import { describe, expect } from 'vitest';
import {
  between,
  error,
  itemsOf,
  map,
  NOT_INTEGER,
  NULL_ARRAY,
  OK,
  onlyKvforge,
  QUEUED,
  since,
  unordered,
  useServer,
  WRONGTYPE,
  waitFor,
} from '../support/harness.ts';

const { transcript, call, until, configure, connect, info } = useServer();
const test = since('7.4.0');
const LATER = 4102444800000;

/** Gives the fields a time, and returns once it has passed, with the fields not yet removed. */
async function lapse(key, ...fields) {
  const selection = ['FIELDS', fields.length, ...fields];
  await transcript([['DEBUG SET-ACTIVE-EXPIRE 0'], [['HPEXPIRE', key, 1, ...selection]], ['SET timer v PX 3']]);
  await until('EXISTS timer', 0);
}

/** Returns a function that gives the events on the key `h` since it was last called. */
async function listen() {
  await configure({ 'notify-keyspace-events': 'KAn' });
  const listener = await connect();
  await listener.call('SUBSCRIBE __keyspace@0__:h');
  return async () => {
    await call('PUBLISH __keyspace@0__:h end');
    const events = [];
    while (events.at(-1) !== 'end') events.push(itemsOf(await listener.read())[2]);
    return events.slice(0, -1);
  };
}

const statistic = async (name) => Number((await info())[name]);

describe.each([
  ['listpackex', 2000],
  ['hashtable', 0],
])('fields of a hash held as %s', (encoding, entries) => {
  const run = async (steps = []) => {
    await configure({ 'hash-max-listpack-entries': entries });
    await transcript([['HSET h a 1 b 2 c 3', 3], ...steps]);
  };

  test('take and report a time in each unit', () =>
    run([
      ['HEXPIRE h 100 FIELDS 2 a none', [1, -2]],
      ['OBJECT ENCODING h', encoding],
      ['HTTL h FIELDS 3 a b none', [between(90, 100), -1, -2]],
      ['HPEXPIRE h 50000 fields 1 a', [1]],
      ['HPTTL h FIELDS 1 a', [between(40_000, 50_000)]],
      [`HEXPIREAT h ${LATER / 1000} FIELDS 1 a`, [1]],
      [`HPEXPIREAT h ${LATER + 1} FIELDS 1 b`, [1]],
      ['HPEXPIRETIME h FIELDS 3 a b c', [LATER, LATER + 1, -1]],
      ['HEXPIRETIME h FIELDS 2 a b', [LATER / 1000, LATER / 1000 + 1]],
      ['HPERSIST h FIELDS 4 a a c none', [1, -1, -1, -2]],
    ]));

  test('NX, XX, GT and LT, with no expiry counting as the latest', () =>
    run([
      ['HEXPIRE h 100 XX FIELDS 1 a', [0]],
      ['HEXPIRE h 100 GT FIELDS 1 a', [0]],
      ['HEXPIRE h 100 NX FIELDS 2 a a', [1, 0]],
      [`HPEXPIREAT h ${LATER} LT FIELDS 2 a b`, [0, 1]],
      [`HPEXPIREAT h ${LATER} gt FIELDS 2 a b`, [1, 0]],
      [`HPEXPIREAT h ${LATER} LT FIELDS 1 a`, [0]],
      ['HEXPIRE h 0 XX FIELDS 2 a c', [2, 0]],
    ]));

  test('keep their time through increments, and lose it when set', () =>
    run([
      [`HPEXPIREAT h ${LATER} FIELDS 3 a b c`, [1, 1, 1]],
      ['HINCRBY h a 1000000000000', 1000000000001],
      ['HINCRBYFLOAT h b 0.5', '2.5'],
      ['HSET h c 3', 0],
      ['HPEXPIRETIME h FIELDS 3 a b c', [LATER, LATER, -1]],
    ]));

  test('are deleted by a time that has passed', async () => {
    await run();
    const [events, before] = [await listen(), await statistic('expired_subkeys')];
    await transcript([
      ['HEXPIRE h 100 FIELDS 1 a', [1]],
      ['HEXPIRE h 100 NX FIELDS 1 a', [0]],
      ['HPERSIST h FIELDS 1 a', [1]],
      ['HEXPIREAT h 1 FIELDS 2 a a', [2, -2]],
      ['HPEXPIRE h 0 FIELDS 2 b c', [2, 2]],
      ['EXISTS h', 0],
    ]);
    expect(await events()).toEqual(['hexpire', 'hpersist', 'hdel', 'hdel', 'del']);
    expect(await statistic('expired_subkeys')).toBe(before + 3);
  });

  test('are hidden once expired, and removed by a read that names them', async () => {
    await run();
    await lapse('h', 'a', 'b');
    const events = await listen();
    await transcript([
      ['HGETALL h', map({ c: '3' })],
      ['HKEYS h', ['c']],
      ['HSCAN h 0 COUNT 100', ['0', ['c', '3']]],
      ['HTTL h FIELDS 1 a', [-2]],
      ['HPERSIST h FIELDS 1 a', [-2]],
      ['HLEN h', 3],
      ['HMGET h c a b a', ['3', null, null, null]],
      ['HLEN h', 1],
    ]);
    expect(await events()).toEqual(['hexpired']);
  });

  for (const [request, reply, after] of [
    ['HGET h c', null, []],
    ['HEXISTS h c', 0, []],
    ['HSTRLEN h c', 0, []],
    ['HRANDFIELD h', null, []],
    ['HSETNX h c 5', 1, ['new', 'hset']],
    ['HINCRBY h c 5', 5, ['new', 'hincrby']],
    ['HINCRBYFLOAT h c 5', '5', ['new', 'hincrbyfloat']],
  ]) {
    test(`${request} removes the key with its last field`, async () => {
      await run([['HDEL h a b', 2], ['EXPIRE h 100']]);
      await lapse('h', 'c');
      const events = await listen();
      await transcript([
        [request, reply],
        ['TTL h', after.length > 0 ? -1 : -2],
      ]);
      expect(await events()).toEqual(['hexpired', 'del', ...after]);
    });
  }

  onlyKvforge('HMGET notifies the removal of a lone last field, which Redis forgets to', async () => {
    await run([['HDEL h a b', 2]]);
    await lapse('h', 'c');
    const events = await listen();
    await transcript([['HMGET h c', [null]]]);
    expect(await events()).toEqual(['hexpired', 'del']);
  });

  test('expire untouched, however many', async () => {
    const fields = Array.from({ length: 1500 }, (_, index) => `f${index}`);
    await run([[['HSET', 'h', ...fields.flatMap((field) => [field, 'v'])]], ['HEXPIRE h 1000 FIELDS 1 a']]);
    const before = await statistic('expired_subkeys');
    await call(['HPEXPIRE', 'h', 1, 'FIELDS', fields.length, ...fields]);
    await until('HLEN h', 3);
    expect(await statistic('expired_subkeys')).toBe(before + fields.length);
    await transcript([['HKEYS h', unordered('a', 'b', 'c')]]);
  });

  test('go on expiring after COPY, RENAME, MOVE and SWAPDB', async () => {
    await run();
    await lapse('h', 'a', 'b', 'c');
    await transcript([['COPY h copy', 1], ['RENAME h moved'], ['MOVE moved 1', 1], ['SWAPDB 1 2']]);
    const line = 'keys=1,expires=0,subexpiry=1';
    const keyspace = Object.entries(await info('keyspace')).map(([db, text]) => [db, text.replace(/avg_ttl=\d+,/, '')]);
    expect(Object.fromEntries(keyspace)).toEqual({ db0: line, db2: line });
    await call('DEBUG SET-ACTIVE-EXPIRE 1');
    await waitFor(async () => expect(await info('keyspace')).toEqual({}));
  });

  test('leave no time behind on a key that is overwritten', async () => {
    await run([['HEXPIRE h 100 FIELDS 1 a'], ['COPY h copy'], ['SET h v'], ['HSET plain a 1'], ['RENAME plain copy']]);
    expect((await info('keyspace')).db0).toMatch(/^keys=2,.*,subexpiry=0$/);
  });

  test('abort a transaction that watches their hash when they go', async () => {
    await run();
    await lapse('h', 'a');
    await transcript([['WATCH h', OK], ['DEBUG SET-ACTIVE-EXPIRE 1']]);
    await until('HLEN h', 2);
    await transcript([
      ['MULTI', OK],
      ['PING', QUEUED],
      ['EXEC', NULL_ARRAY],
    ]);
  });
});

test('a small hash lists its fields by expiry, and keeps the times when it converts', () =>
  transcript([
    ['HSET h a 1 b 2 c 3 d 4'],
    [`HPEXPIREAT h ${LATER + 1} FIELDS 2 b d`, [1, 1]],
    [`HPEXPIREAT h ${LATER} FIELDS 1 c`, [1]],
    ['HKEYS h', ['c', 'd', 'b', 'a']],
    ['HPERSIST h FIELDS 1 d', [1]],
    ['HKEYS h', ['c', 'b', 'a', 'd']],
    [['HSET', 'h', 'long', 'x'.repeat(100)], 1],
    ['OBJECT ENCODING h', 'hashtable'],
    ['HPEXPIRETIME h FIELDS 4 a b c d', [-1, LATER + 1, LATER, -1]],
  ]));

test('a missing key answers -2 for each field', () =>
  transcript(
    ['HEXPIRE none 1', 'HPEXPIREAT none 1 NX', 'HTTL none', 'HPEXPIRETIME none', 'HPERSIST none'].map((start) => [
      `${start} FIELDS 2 a b`,
      [-2, -2],
    ]),
  ));

test('errors come in order: type, time, FIELDS, count', () => {
  const misplaced = error('ERR Mandatory argument FIELDS is missing or not at the right position');
  const mismatch = error('ERR The `numfields` parameter must match the number of arguments');
  return transcript([
    ['SET s v'],
    ['HEXPIRE s x x x x', WRONGTYPE],
    ['HTTL s x x x', WRONGTYPE],
    ['HEXPIRE h x x x x', NOT_INTEGER],
    ['HEXPIRE h -1 x x x', error('ERR invalid expire time, must be >= 0')],
    ['HEXPIRE h 9223372036854775807 x x x', error("ERR invalid expire time in 'hexpire' command")],
    [`HPEXPIREAT h ${2 ** 46} x x x`, error("ERR invalid expire time in 'hpexpireat' command")],
    [`HPEXPIREAT h ${2 ** 46 - 1} x x x`, misplaced],
    ['HEXPIRE h 1 NX NX FIELDS 1 a', misplaced],
    ['HEXPIRE h 1 XX GT FIELDS 1 a', misplaced],
    ['HEXPIRE h 1 FIELDS 0 a', error('ERR Parameter `numFields` should be greater than 0')],
    ['HEXPIRE h 1 NX FIELDS 1', mismatch],
    ['HEXPIRE h 1 FIELDS 1 a b', mismatch],
    ['HPERSIST h 1 a b', misplaced],
    ['HTTL h FIELDS x a', error('ERR Number of fields must be a positive integer')],
    ['HTTL h FIELDS 2 a', mismatch],
  ]);
});

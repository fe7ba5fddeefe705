import { describe, expect, test } from 'vitest';
import { between, error, NOT_INTEGER, OK, SYNTAX, since, status, unordered, useServer } from '../support/harness.ts';

const { transcript, until, call, pipeline, configure } = useServer();
const NO_SUCH_DB = error('ERR DB index is out of range');
const SAME = error('ERR source and destination objects are the same');

test('DEL, UNLINK, EXISTS, TOUCH and TYPE', () =>
  transcript([
    ['MSET a 1 b 2 c 3'],
    ['EXISTS a a missing', 2],
    ['TOUCH a b missing', 2],
    ['TYPE a', status('string')],
    ['DEL a a missing', 1],
    ['UNLINK b c', 2],
    ['TYPE a', status('none')],
    ['RANDOMKEY', null],
    ['SET only 1'],
    ['RANDOMKEY', 'only'],
  ]));

test('KEYS', () =>
  transcript([
    ['MSET hat 1 hot 2 hoot 3 "" 4'],
    ['KEYS h?t', unordered('hat', 'hot')],
    ['KEYS h[^a]*', unordered('hot', 'hoot')],
    ['KEYS *', unordered('hat', 'hot', 'hoot', '')],
  ]));

describe('expiry', () => {
  test('in every unit, up to the end of 64 bits', () =>
    transcript([
      ['EXPIRE k 100', 0],
      ['TTL k', -2],
      ['PEXPIRETIME k', -2],
      ['SET k v'],
      ['PTTL k', -1],
      ['EXPIRETIME k', -1],
      ['EXPIRE k 100', 1],
      ['PTTL k', between(90_000, 100_000)],
      ['PEXPIRE k 200000', 1],
      ['TTL k', between(190, 200)],
      ['EXPIREAT k 40000000000', 1],
      ['PEXPIRETIME k', 40000000000000],
      ['PEXPIREAT k 9223372036854775001', 1],
      [['APPEND', 'k', 'x'.repeat(100)]],
      ['PEXPIRETIME k', 9223372036854775001n],
      ['EXPIRETIME k', 9223372036854775n],
      ['PERSIST k', 1],
      ['PERSIST k', 0],
      ['EXPIRE k 9223372036854775', error("ERR invalid expire time in 'expire' command")],
      ['PEXPIRE k 9223372036854775807', error("ERR invalid expire time in 'pexpire' command")],
      ['EXPIRE k -1', 1],
      ['EXISTS k', 0],
    ]));

  test('with conditions', () =>
    transcript([
      ['SET k v'],
      ['EXPIRE k 100 XX', 0],
      ['EXPIRE k 100 GT', 0],
      ['EXPIRE k 100 XX LT', 0],
      ['EXPIREAT k 4102444800 LT', 1],
      ['EXPIRE k 100 NX', 0],
      ['EXPIREAT k 4102444800 GT', 0],
      ['EXPIREAT k 4102444801 gt xx', 1],
      ['EXPIREAT k 4102444801 LT', 0],
      ['EXPIRE k x NX LT', error('ERR NX and XX, GT or LT options at the same time are not compatible')],
      ['EXPIRE k x GT LT', error('ERR GT and LT options at the same time are not compatible')],
      ['EXPIRE k x NX soon', error('ERR Unsupported option soon')],
      ['EXPIRE k x NX', NOT_INTEGER],
    ]));

  test('removes keys that nobody asks for', async () => {
    await pipeline([['SET', 'stays', 1], ...Array.from({ length: 2000 }, (_, n) => ['SET', n, 1, 'PX', 1 + (n % 20)])]);
    await until('DBSIZE', 1);
  });

  test('hides an expired key that is still stored', async () => {
    await transcript([['DEBUG SET-ACTIVE-EXPIRE 0'], ['SET a 1 PXAT 1'], ['SET b 1 PXAT 1'], ['SET c 1 PXAT 1']]);
    await transcript([
      ['KEYS *', []],
      ['DEL a', 0],
      ['RENAME b x', error('ERR no such key')],
      ['RANDOMKEY', null],
    ]);
  });
});

test('RENAME and RENAMENX carry the expiry along', () =>
  transcript([
    ['RENAME a b', error('ERR no such key')],
    ['SET a 1 EXAT 4102444800'],
    ['SET b 2 EX 100'],
    ['RENAME a a', OK],
    ['RENAMENX a a', 0],
    ['RENAMENX a b', 0],
    ['RENAME a b', OK],
    ['RENAMENX b a-much-longer-name-than-before', 1],
    ['EXPIRETIME a-much-longer-name-than-before', 4102444800],
    ['MGET a b a-much-longer-name-than-before', [null, null, '1']],
  ]));

test('COPY, MOVE and SWAPDB', () =>
  transcript([
    ['SET k v EXAT 4102444800'],
    ['COPY k k', SAME],
    ['COPY k k DB 16', NO_SUCH_DB],
    ['COPY k c', 1],
    ['APPEND c !', 2],
    ['COPY k c', 0],
    ['COPY missing c REPLACE', 0],
    ['COPY c k DB 1', 1],
    ['MOVE k 1', 0],
    ['COPY k k REPLACE DB 1', 1],
    ['MOVE c 0', SAME],
    ['MOVE c -1', NO_SUCH_DB],
    ['MOVE c 1', 1],
    ['SWAPDB 0 1', OK],
    ['MGET k c', ['v', 'v!']],
    ['EXPIRETIME c', 4102444800],
    ['SWAPDB x 1', error('ERR invalid first DB index')],
    ['SWAPDB 0 x', error('ERR invalid second DB index')],
    ['SWAPDB 0 16', NO_SUCH_DB],
    ['FLUSHDB ASYNC', OK],
    ['SELECT 1', OK],
    ['DBSIZE', 1],
    ['FLUSHALL SYNC SYNC', SYNTAX],
    ['FLUSHALL', OK],
    ['DBSIZE', 0],
  ]));

describe('SCAN', () => {
  test('takes its options in any order', () =>
    transcript([
      ['MSET job:1 a other b'],
      ['SCAN 0 COUNT 1000 MATCH job:*', ['0', ['job:1']]],
      ['SCAN 0 TYPE String COUNT 1000 MATCH oth*', ['0', ['other']]],
      ['SCAN 0 TYPE list COUNT 1000', ['0', []]],
      ['SCAN x', error('ERR invalid cursor')],
      ['SCAN 18446744073709551616', error('ERR invalid cursor')],
      ['SCAN 0 COUNT 0', SYNTAX],
      ['SCAN 0 MATCH', SYNTAX],
    ]));

  since('7.4')('refuses NOVALUES', () =>
    transcript([['SCAN 0 NOVALUES', error('ERR NOVALUES option can only be used in HSCAN')]]),
  );

  test('returns every lasting key while others come and go', async () => {
    await call('DEBUG POPULATE 300 lasting');
    const seen = new Set();
    let cursor = '0';
    let step = 0;
    do {
      const [next, keys] = await call(['SCAN', cursor, 'MATCH', 'lasting:*', 'COUNT', 20]);
      for (const key of keys) seen.add(key);
      cursor = next;
      if (++step === 3) await call('DEBUG POPULATE 5000 passing');
      if (step === 30) await call(['DEL', ...(await call('KEYS passing:*'))]);
    } while (cursor !== '0');
    expect(seen.size).toBe(300);
  });
});

test('OBJECT', async () => {
  await transcript([
    [['MSET', 'int', '-12', 'short', 'abc', 'long', 'x'.repeat(45)]],
    ['OBJECT ENCODING int', 'int'],
    ['OBJECT ENCODING short', 'embstr'],
    ['OBJECT ENCODING long', 'raw'],
    ['APPEND int 3'],
    ['OBJECT ENCODING int', 'raw'],
    ['OBJECT REFCOUNT short', 1],
    ['OBJECT IDLETIME short', between(0, 10)],
    ['OBJECT FREQ short', error(/^ERR An LFU maxmemory policy is not selected/)],
    ...['ENCODING', 'REFCOUNT', 'IDLETIME', 'FREQ'].map((subcommand) => [`OBJECT ${subcommand} missing`, null]),
  ]);
  await configure({ 'maxmemory-policy': 'allkeys-lfu', 'lfu-log-factor': 0, 'lfu-decay-time': 0 });
  await transcript([
    ['SET k v'],
    ['GET k'],
    ['GET k'],
    ['OBJECT FREQ k', 7],
    ['OBJECT IDLETIME k', error(/^ERR An LFU maxmemory policy is selected/)],
  ]);
});

test('COPY refuses a database as soon as it reads its number', () =>
  transcript([
    ['SET a 1', OK],
    ['COPY a b DB 100 DB 0', error('ERR DB index is out of range')],
    ['COPY a b DB 100 junk', error('ERR DB index is out of range')],
    ['EXISTS b', 0],
  ]));

since('7.4.0')('every scan but HSCAN refuses NOVALUES before it reads on', async () => {
  const refusal = error('ERR NOVALUES option can only be used in HSCAN');
  await transcript([
    ['SADD s a', 1],
    ['ZADD z 1 a', 1],
    ['SCAN 0 NOVALUES junk', refusal],
    ['SSCAN s 0 NOVALUES COUNT x', refusal],
    ['ZSCAN z 0 NOVALUES 0', refusal],
  ]);
});

test('an error that ends with a word of the request drops the line breaks at its end', () =>
  transcript([[['EXPIRE', 'k', 1, 'a\nb\r\n'], error('ERR Unsupported option a b')]]));

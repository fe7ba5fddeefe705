import { describe, test } from 'vitest';
import { arity, between, error, map, NOT_FLOAT, NOT_INTEGER, OK, SYNTAX, useServer } from '../support/harness.ts';

const { transcript, until, configure } = useServer();
const badExpiry = (command) => error(`ERR invalid expire time in '${command}' command`);

describe('SET', () => {
  test('keeps any bytes, in keys and values', () =>
    transcript([
      [['SET', '\xff\0\r\n', '\xff\0\xc3(\x80\r\n'], OK],
      [['GET', '\xff\0\r\n'], '\xff\0\xc3(\x80\r\n'],
      ['SET "" ""', OK],
      ['GET ""', ''],
      ['GET missing', null],
    ]));

  test('replaces a value by a longer or a shorter one', () =>
    transcript(
      [1, 5000, 3, 300_000, 0, 70].flatMap((length) => [
        [['SET', 'k', 'x'.repeat(length)], OK],
        ['GET k', 'x'.repeat(length)],
      ]),
    ));

  test('NX, XX and GET', () =>
    transcript([
      ['SET k 1 XX', null],
      ['SET k 1 nx', OK],
      ['SET k 2 NX', null],
      ['SET k 2 NX GET', '1'],
      ['SET k 3 GET XX', '1'],
      ['SET other 1 XX GET', null],
      ['SET new 1 GET', null],
      ['MGET k other new', ['3', null, '1']],
    ]));

  test('sets, keeps or clears the expiry', () =>
    transcript([
      ['SET k v EX 100', OK],
      ['TTL k', between(90, 100)],
      ['SET k v PXAT 4102444800123', OK],
      ['SET k w KEEPTTL GET', 'v'],
      ['PEXPIRETIME k', 4102444800123],
      ['SET k v EXAT 4102444800', OK],
      ['PEXPIRETIME k', 4102444800000],
      ['SET k v', OK],
      ['TTL k', -1],
      ['SET k v PXAT 1', OK],
      ['GET k', null],
    ]));

  test('a repeated option wins, and conflicts come before bad numbers', () =>
    transcript([
      ['SET k v EX nonsense EX 100 NX NX', OK],
      ['SET k v NX XX', SYNTAX],
      ['SET k v EX 1 PX 1', SYNTAX],
      ['SET k v KEEPTTL EX 1', SYNTAX],
      ['SET k v EX nonsense NX XX', SYNTAX],
      ['SET k v EX', SYNTAX],
      ['SET k v EX 1.5', NOT_INTEGER],
      ['SET k v EX 0', badExpiry('set')],
      ['SET k v EX 9223372036854776', badExpiry('set')],
      ['SET k', arity('set')],
    ]));
});

test('SETNX, SETEX, PSETEX and GETSET', () =>
  transcript([
    ['SETNX k a', 1],
    ['SETNX k b', 0],
    ['SETEX k 100 c', OK],
    ['PSETEX p 100000 c', OK],
    ['TTL p', between(90, 100)],
    ['GETSET k d', 'c'],
    ['TTL k', -1],
    ['GETSET new d', null],
    ['SETEX k -1 v', badExpiry('setex')],
    ['PSETEX k 0 v', badExpiry('psetex')],
  ]));

test('GETDEL and GETEX', () =>
  transcript([
    ['GETEX k', null],
    ['SET k v'],
    ['GETEX k EXAT 4102444800', 'v'],
    ['GETEX k', 'v'],
    ['EXPIRETIME k', 4102444800],
    ['GETEX k PERSIST', 'v'],
    ['TTL k', -1],
    ['GETEX k EX 0', badExpiry('getex')],
    ['GETEX k PERSIST EX 1', SYNTAX],
    ['GETEX k PXAT 1', 'v'],
    ['EXISTS k', 0],
    ['SET k w'],
    ['GETDEL k', 'w'],
    ['GETDEL k', null],
  ]));

test('MSET and MSETNX', () =>
  transcript([
    ['MSET a 1 b 2 a 3', OK],
    ['MSETNX c 1 b 9', 0],
    ['MSETNX c 1 d 2 c 4', 1],
    ['MGET a b c d e', ['3', '2', '4', '2', null]],
    ['MSET a 1 b', arity('mset')],
    ['MSETNX a 1 b', arity('msetnx')],
  ]));

test('APPEND and SETRANGE keep the expiry and pad with zero bytes', () =>
  transcript([
    ['APPEND k ab', 2],
    ['EXPIREAT k 4102444800', 1],
    [['APPEND', 'k', 'c'.repeat(500)], 502],
    ['SETRANGE k 1 XY', 502],
    ['SETRANGE k 505 Z', 506],
    ['GET k', `aXY${'c'.repeat(499)}\0\0\0Z`],
    ['EXPIRETIME k', 4102444800],
    ['STRLEN k', 506],
    ['SETRANGE new 5 ""', 0],
    ['EXISTS new', 0],
    ['SETRANGE new 2 a', 3],
    ['GET new', '\0\0a'],
    ['SETRANGE k -1 a', error('ERR offset is out of range')],
  ]));

test('a string cannot grow past proto-max-bulk-len', async () => {
  const tooLong = error('ERR string exceeds maximum allowed size (proto-max-bulk-len)');
  await configure({ 'proto-max-bulk-len': '1mb' });
  await transcript([
    ['SETRANGE k 1048576 a', tooLong],
    ['SETRANGE k 1048575 a', 1048576],
    ['APPEND k a', tooLong],
  ]);
});

test('GETRANGE clamps its offsets', () =>
  transcript([
    ['SET k abcdef'],
    ['GETRANGE k 1 3', 'bcd'],
    ['SUBSTR k -2 100', 'ef'],
    ['GETRANGE k -100 -100', 'a'],
    ['GETRANGE k -50 -100', ''],
    ['GETRANGE k -4611686018427387904 -4611686018427387905', ''],
    ['SUBSTR k -4611686018427387904 -4611686018427387905', ''],
    ['GETRANGE k 4 2', ''],
    ['GETRANGE k -9223372036854775808 9223372036854775807', 'abcdef'],
    ['GETRANGE missing 0 -1', ''],
  ]));

test('counters use all 64 bits', () =>
  transcript([
    ['INCR n', 1],
    ['DECRBY n 11', -10],
    ['DECR n', -11],
    ['DECRBY n 0', -11],
    ['INCRBY n 9007199254741004', 9007199254740993n],
    ['GET n', '9007199254740993'],
    ['SET n 9223372036854775806'],
    ['INCR n', 9223372036854775807n],
    ['INCR n', error('ERR increment or decrement would overflow')],
    ['DECRBY n -9223372036854775808', error('ERR decrement would overflow')],
    ['INCRBY n -9223372036854775808', -1],
    ['INCRBY n 9223372036854775808', NOT_INTEGER],
  ]));

test.each(['', ' 1', '1 ', '+1', '01', '-0', '1.0', '1e3'])('%j is not an integer', (text) =>
  transcript([[['SET', 'n', text]], ['INCR n', NOT_INTEGER], [['INCRBY', 'm', text], NOT_INTEGER]]),
);

test('INCRBYFLOAT has the precision of a long double', () =>
  transcript([
    ['INCRBYFLOAT f 0.1', '0.1'],
    ['INCRBYFLOAT f 0.2', '0.3'],
    ['SET f 68719476736 EXAT 4102444800'],
    ['INCRBYFLOAT f 0.25', '68719476736.25'],
    ['EXPIRETIME f', 4102444800],
    ['INCRBYFLOAT big 1e20', '100000000000000000000'],
    ['INCRBYFLOAT f inf', error('ERR increment would produce NaN or Infinity')],
    ['INCRBYFLOAT f nan', NOT_FLOAT],
  ]));

test('LCS', () =>
  transcript([
    ['MSET a the-red-fox b a-real-ox'],
    ['LCS a b', '-re-ox'],
    ['LCS a b LEN', 6],
    ['LCS a missing', ''],
    [
      'LCS a b IDX MINMATCHLEN 2',
      map({
        matches: [
          [
            [9, 10],
            [7, 8],
          ],
          [
            [3, 5],
            [1, 3],
          ],
        ],
        len: 6,
      }),
    ],
    ['LCS a b WITHMATCHLEN IDX MINMATCHLEN 3', map({ matches: [[[3, 5], [1, 3], 3]], len: 6 })],
    ['LCS a b IDX LEN', error('ERR If you want both the length and indexes, please just use IDX.')],
  ]));

test('an expired string is gone for every command', async () => {
  await transcript([['DEBUG SET-ACTIVE-EXPIRE 0'], ['SET a 5 PX 1'], ['SET b 5 PX 1'], ['SET last 5 PX 2']]);
  await until('GET last', null);
  await transcript([['DBSIZE', 2], ['INCR a', 1], ['SET b x KEEPTTL'], ['TTL a', -1], ['TTL b', -1]]);
});

test('the result of INCRBYFLOAT is text, even if it is whole', () =>
  transcript([
    ['INCRBYFLOAT k 2', '2'],
    ['COPY k copy', 1],
    ['OBJECT ENCODING k', 'embstr'],
    ['OBJECT ENCODING copy', 'embstr'],
    ['INCR k', 3],
    ['OBJECT ENCODING k', 'int'],
  ]));

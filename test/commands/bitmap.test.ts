import { describe, test } from 'vitest';
import {
  between,
  error,
  NOT_INTEGER,
  NULL_ARRAY,
  OK,
  SYNTAX,
  since,
  useServer,
  WRONGTYPE,
} from '../support/harness.ts';

const { transcript, configure } = useServer();
const BAD_OFFSET = error('ERR bit offset is not an integer or out of range');
const BAD_BIT = error('ERR bit is not an integer or out of range');
const BAD_TYPE = error(/^ERR Invalid bitfield type/);

describe('SETBIT and GETBIT', () => {
  test('pad the string and keep its expiry', () =>
    transcript([
      ['GETBIT k 100', 0],
      ['SETBIT k 1 1', 0],
      ['EXPIRE k 100'],
      ['SETBIT k 23 1', 0],
      ['SETBIT k 1 0', 1],
      ['SETBIT k 24 0', 0],
      ['GET k', '\0\0\x01\0'],
      ['GETBIT k 23', 1],
      ['GETBIT k 4294967295', 0],
      ['TTL k', between(90, 100)],
      ['SET n 1'],
      ['SETBIT n 6 1', 0],
      ['OBJECT ENCODING n', 'raw'],
      ['INCR n', 4],
    ]));

  test('refuse the offset, then the bit, then the type', () =>
    transcript([
      ['GEOADD z 0 0 m'],
      ['SETBIT z -1 2', BAD_OFFSET],
      ['SETBIT z #1 1', BAD_OFFSET],
      ['SETBIT z 4294967296 2', BAD_OFFSET],
      ['SETBIT z 0 2', BAD_BIT],
      ['SETBIT z 0 x', BAD_BIT],
      ['SETBIT z 0 1', WRONGTYPE],
      ['GETBIT z 4294967296', BAD_OFFSET],
      ['GETBIT z 0', WRONGTYPE],
    ]));

  test('stop at proto-max-bulk-len', async () => {
    await configure({ 'proto-max-bulk-len': '1mb' });
    await transcript([
      ['SETBIT k 8388608 1', BAD_OFFSET],
      ['BITFIELD k SET u8 #1048576 1', BAD_OFFSET],
      ['SETBIT k 8388607 1', 0],
      ['BITPOS k 1', 8388607],
      ['DEL k', 1],
    ]);
  });

  test('count as a change only if they make one', () =>
    transcript([
      ['SETBIT k 0 1'],
      ['WATCH k'],
      ['SETBIT k 0 1', 1],
      ['BITFIELD k INCRBY u4 0 0', [8]],
      ['MULTI'],
      ['EXEC', []],
      ['WATCH k'],
      ['SETBIT k 8 0', 0],
      ['MULTI'],
      ['EXEC', NULL_ARRAY],
    ]));
});

describe('BITCOUNT and BITPOS', () => {
  test('count in bytes or bits', () =>
    transcript([
      ['BITCOUNT k', 0],
      ['SET k foobar'],
      ['BITCOUNT k', 26],
      ['BITCOUNT k 1 1', 6],
      ['BITCOUNT k 5 30 bit', 17],
      ['BITCOUNT k -2 -1 BYTE', 7],
      ['BITCOUNT k 0 -100', 4],
      ['BITCOUNT k -100 -101', 0],
      ['BITCOUNT k -9223372036854775807 -9223372036854775808', 0],
      ['BITCOUNT k 6 9223372036854775807', 0],
      ['BITCOUNT k 0', SYNTAX],
      ['BITCOUNT k 0 x WORD', NOT_INTEGER],
      ['BITCOUNT k 0 1 WORD', SYNTAX],
      ['BITCOUNT k x 1 BIT BIT', SYNTAX],
    ]));

  test('find zeros past the end only if no end is given', () =>
    transcript([
      ['BITPOS k 0', 0],
      ['BITPOS k 1', -1],
      [['SET', 'k', '\xff\xff']],
      ['BITPOS k 0', 16],
      ['BITPOS k 0 1', 16],
      ['BITPOS k 0 0 -1', -1],
      ['BITPOS k 0 2', -1],
      ['BITPOS k 1 -1', 8],
      ['BITPOS k 1 3 5 BIT', 3],
      ['SET k ""'],
      ['BITPOS k 0', -1],
      ['BITPOS k 2 x x x x', error('ERR The bit argument must be 1 or 0.')],
      ['BITPOS k 1 x x x x', SYNTAX],
      ['BITPOS k 1 x 1 WORD', NOT_INTEGER],
      ['BITPOS k 1 0 x WORD', SYNTAX],
    ]));

  since('7.4')('check the range before the key', () =>
    transcript([
      ['BITCOUNT missing x 1', NOT_INTEGER],
      ['BITPOS missing 1 x', NOT_INTEGER],
    ]),
  );
});

test('BITOP pads with zeros, may overwrite a source, and deletes an empty result', () =>
  transcript([
    [['MSET', 'a', '\x0f\x0f\x0f\x0f\x0f', 'b', '\x3c']],
    ['SET d old EX 100', OK],
    ['BITOP AND d a b', 5],
    ['GET d', '\x0c\0\0\0\0'],
    ['TTL d', -1],
    ['BITOP or d b missing a', 5],
    ['GET d', '\x3f\x0f\x0f\x0f\x0f'],
    ['BITOP XOR b a b', 5],
    ['BITOP NOT b b', 5],
    ['GET b', '\xcc\xf0\xf0\xf0\xf0'],
    ['BITOP NOT d missing', 0],
    ['EXISTS d', 0],
    ['BITOP NOT d a b', error('ERR BITOP NOT must be called with a single source key.')],
    ['BITOP NAND d a b', SYNTAX],
    ['GEOADD z 0 0 m'],
    ['BITOP OR d a z', WRONGTYPE],
    ['BITOP OR z a', 5],
  ]));

describe('BITFIELD', () => {
  test('runs its operations in order', () =>
    transcript([
      ['BITFIELD k', []],
      ['BITFIELD k GET i64 9', [0]],
      ['EXISTS k', 0],
      ['BITFIELD k SET u8 #1 200 GET i8 8 INCRBY u4 12 3 GET u16 4', [0, -56, 11, 3248]],
      ['GET k', '\0\xcb'],
      ['BITFIELD_RO k OVERFLOW SAT GET u8 8', [203]],
      ['BITFIELD_RO k GET u8 8 SET u8 0 1', error('ERR BITFIELD_RO only supports the GET subcommand')],
    ]));

  test('wraps, saturates or fails, up to 64 bits', () =>
    transcript([
      ['BITFIELD k INCRBY i8 0 130 OVERFLOW SAT INCRBY i8 0 -9 OVERFLOW FAIL INCRBY i8 0 -1', [-126, -128, null]],
      ['BITFIELD k OVERFLOW SAT SET u8 0 -1 INCRBY u8 0 -999', [128, 0]],
      ['BITFIELD k OVERFLOW SAT SET u8 0 -1 GET u8 0', [0, 255]],
      ['BITFIELD k OVERFLOW SAT SET i8 0 -9223372036854775808 GET i8 0', [-1, 127]],
      ['BITFIELD w SET i64 3 9223372036854775807 INCRBY i64 3 1', [0, -9223372036854775808n]],
      ['BITFIELD w OVERFLOW SAT INCRBY i64 3 -1', [-9223372036854775808n]],
      ['BITFIELD w OVERFLOW SAT INCRBY u63 3 9223372036854775807', [9223372036854775807n]],
    ]));

  test('pads the string even if every write fails', () =>
    transcript([
      ['BITFIELD k OVERFLOW FAIL SET u2 8 4', [null]],
      ['GET k', '\0\0'],
    ]));

  test('reports the first fault and writes nothing', () =>
    transcript([
      ['BITFIELD k SET u8 0 1 GET u64 0', BAD_TYPE],
      ['BITFIELD k GET u8 4294967296 GET x 0', BAD_OFFSET],
      ['BITFIELD k SET u8 #536870912 x', BAD_OFFSET],
      ['BITFIELD k SET u8 0 x', NOT_INTEGER],
      ['BITFIELD k SET x 0', SYNTAX],
      ['BITFIELD k OVERFLOW UP', error('ERR Invalid OVERFLOW type specified')],
      ['EXISTS k', 0],
    ]));
});

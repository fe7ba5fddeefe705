import { expect, test } from 'vitest';
import { between, error, NULL_ARRAY, OK, status, useServer, WRONGTYPE } from '../support/harness.ts';

const { transcript, configure, call } = useServer();
const NOT_ONE = error('WRONGTYPE Key is not a valid HyperLogLog string value.');
const CORRUPTED = error('INVALIDOBJ Corrupted HLL object detected');
const STALE = '\0\0\0\0\0\0\0\x80';
const sparse = (runs, count = STALE) => `HYLL\x01\0\0\0${count}${runs}`;
const dense = (registers) => `HYLL\0\0\0\0${STALE}${registers}`;
const numbers = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

test('PFADD says whether anything changed', () =>
  transcript([
    ['PFCOUNT h', 0],
    ['PFADD h', 1],
    ['GET h', sparse('\x7f\xff')],
    ['PFADD h', 0],
    ['PFADD h a b c', 1],
    ['PFADD h c a', 0],
    ['PFDEBUG DECODE h', 'Z:8436 v:1,1 Z:4274 v:2,1 Z:3068 v:1,1 Z:603'],
    ['PFADD h ""', 1],
    ['PFCOUNT h', 4],
    ['OBJECT ENCODING h', 'raw'],
  ]));

test('PFCOUNT caches its estimate in the value, which is a change', () =>
  transcript([
    ['PFADD h a b c'],
    ['PFCOUNT h missing', 3],
    ['GETRANGE h 8 15', STALE],
    ['WATCH h'],
    ['PFCOUNT h', 3],
    ['MULTI'],
    ['EXEC', NULL_ARRAY],
    ['GETRANGE h 8 15', '\x03\0\0\0\0\0\0\0'],
    [['SET', 'h', sparse('\x7f\xff', '\xff\xff\xff\xff\xff\xff\xff\x7f')]],
    ['PFCOUNT h', 9223372036854775807n],
  ]));

test('a value turns dense past hll-sparse-max-bytes, and keeps its expiry', async () => {
  await configure({ 'hll-sparse-max-bytes': 30 });
  await transcript([
    ['PFADD h a b c'],
    ['EXPIRE h 100'],
    ['PFDEBUG ENCODING h', status('sparse')],
    ['PFADD h d e f', 1],
    ['PFDEBUG ENCODING h', status('dense')],
    ['STRLEN h', 12304],
    ['PFCOUNT h', 6],
    ['TTL h', between(90, 100)],
    // A replay under the default limit would leave it sparse.
    ['DEL h', 1],
  ]);
});

test('PFMERGE includes its destination, and is dense if a source is', () =>
  transcript([
    ['PFMERGE empty', OK],
    ['GET empty', sparse('\x7f\xff')],
    ['PFADD a 1 2 3'],
    ['PFADD b 3 4'],
    ['PFMERGE a b missing a', OK],
    ['PFCOUNT a', 4],
    ['PFDEBUG ENCODING a', status('sparse')],
    [['PFADD', 'big', ...numbers(5, 10_000)]],
    ['PFCOUNT a big', between(9_800, 10_200)],
    ['PFMERGE a big', OK],
    ['PFDEBUG ENCODING a', status('dense')],
    ['PFCOUNT a', between(9_800, 10_200)],
  ]));

test.each([
  ['text', 'some text of sixteen bytes'],
  ['a short header', 'HYLL\x01'],
  ['an unknown encoding', `HYLL\x02\0\0\0${STALE}\x7f\xff`],
  ['too few dense registers', dense('\0'.repeat(12287))],
])('%s is no HyperLogLog', (_, value) =>
  transcript([
    [['SET', 'h', value]],
    ...['PFADD h a', 'PFCOUNT h', 'PFCOUNT x h', 'PFMERGE h', 'PFMERGE x h', 'PFDEBUG GETREG h'].map((line) => [
      line,
      NOT_ONE,
    ]),
    ['GET h', value],
    ['EXISTS x', 0],
  ]),
);

test.each([
  ['no runs', ''],
  ['too few registers', '\x7f\xfe'],
  ['too many registers', '\x7f\xff\0'],
  ['a ranked run across the end', '\x7f\xfe\x83'],
  ['a run cut short', '\x7f'],
])('a sparse value with %s is corrupt', (_, runs) =>
  transcript([
    [['SET', 'h', sparse(runs)]],
    ...['PFCOUNT h', 'PFCOUNT x h', 'PFMERGE x h', 'PFDEBUG TODENSE h'].map((line) => [line, CORRUPTED]),
    ['GET h', sparse(runs)],
  ]),
);

test('PFADD refuses runs that end before its register, and other types', () =>
  transcript([
    [['SET', 'h', sparse('\0')]],
    ['PFADD h a', CORRUPTED],
    ['GEOADD z 0 0 m'],
    ['PFADD z a', WRONGTYPE],
    ['PFCOUNT h z', CORRUPTED],
    ['PFCOUNT z h', WRONGTYPE],
  ]));

test('registers that no hash could fill overflow the estimate', () =>
  transcript([[['SET', 'h', dense('\xff'.repeat(12288))]], ['PFCOUNT h', -9223372036854775808n]]));

test('PFDEBUG', async () => {
  await transcript([
    ['PFDEBUG WHAT h', error('ERR The specified key does not exist')],
    ['PFADD h a'],
    ['PFADD g a'],
    ['PFDEBUG What h', error("ERR Unknown PFDEBUG subcommand 'What'")],
    ['PFDEBUG TODENSE h', 1],
    ['PFDEBUG todense h', 0],
    ['PFDEBUG DECODE h', error('ERR HLL encoding is not sparse')],
  ]);
  expect(await call('PFDEBUG GETREG g')).toEqual(numbers(0, 16384).map((register) => (register === 12711 ? 2 : 0)));
  await transcript([['PFDEBUG ENCODING g', status('dense')]]);
});

test('PFSELFTEST', () => transcript([['PFSELFTEST', OK]]));

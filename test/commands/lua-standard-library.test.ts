import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { onlyKvforge, since, useServer } from '../support/harness.ts';
import { badArgument, luaExpressions, raises } from '../support/lua-expressions.ts';
import { holds } from '../support/properties.ts';

const { evaluate, evaluates } = luaExpressions(useServer());

describe('string.format', () => {
  test('prints 64-bit integers', () =>
    evaluates([
      [
        "string.format('%d %i %u', 1700000000000.9, -2^53, 2^63)",
        '1700000000000 -9007199254740992 9223372036854775808',
      ],
      [
        "string.format('%x %X %o %u', -1, 2^40 + 10, 2^33, -2)",
        'ffffffffffffffff 1000000000A 100000000000 18446744073709551614',
      ],
      [
        "('%+d|% d|%013d|%-12d|%.12d'):format(2^32, 2^32, -2^32, 2^32, 2^32)",
        '+4294967296| 4294967296|-004294967296|4294967296  |004294967296',
      ],
      [
        "('%#x|%#014X|%#o|%014.11d'):format(2^32, 2^32, 2^32, 2^32)",
        '0x100000000|0X000100000000|040000000000|   04294967296',
      ],
      ["('%s%%d %d %c %.1f %q'):format('a', '4294967296', 65, 0.25, 'b')", 'a%d 4294967296 A 0.2 "b"'],
    ]));

  test('keeps its errors', () =>
    evaluates([
      ["string.format('%d %d', 2^40, 'x')", badArgument(3, 'format', 'number expected, got string')],
      ["string.format('%d %ld', 2^40, 1)", raises("invalid option '%l' to 'format'")],
      ["string.format('%100d', 2^40)", raises('invalid format (width or precision too long)')],
      ["string.format('%------d', 2^40)", raises('invalid format (repeated flags)')],
    ]));

  test('and tonumber agree with BigInt', () =>
    holds(
      fc.asyncProperty(fc.maxSafeNat(), fc.integer({ min: 2, max: 36 }), async (number, base) => {
        const big = BigInt(number);
        const expression = "('%d %x'):format(tonumber(ARGV[1], ARGV[2]), -ARGV[3])";
        expect(await evaluate(expression, big.toString(base), base, big)).toBe(
          `${big} ${BigInt.asUintN(64, -big).toString(16)}`,
        );
      }),
    ));
});

test('tonumber reads 64 bits in any base', () =>
  evaluates([
    ["tonumber('18BCFE56800', 16), tonumber(' 0x100000000 ', 16), tonumber(11, 2)", '1700000000000 4294967296 3'],
    ["tonumber('-1', 16), tonumber(('z'):rep(99), 36)", '1.844674407371e+19 1.844674407371e+19'],
    ["tonumber('2', 2), tonumber('', 16), tonumber('0x', 16), tonumber('1 1', 8)", 'nil nil nil nil'],
    ["tonumber('1', 37)", badArgument(2, 'tonumber', 'base out of range')],
  ]));

test('numbers convert to and from text as in C', () =>
  evaluates([
    ["tonumber('0x1ffffffff'), tonumber(' 1e3 '), tonumber('-12.5', 10), tonumber('.5')", '8589934591 1000 -12.5 0.5'],
    [
      "tonumber('1e'), tonumber(''), tonumber({}), tonumber('nan'), tonumber('-nan'), tonumber('-inf')",
      'nil nil nil nan -nan -inf',
    ],
    ["tonumber('0x'), tonumber(' -0X '), tonumber('0x.8 ')", 'nil nil 0.5'],
    ['cjson.null', 'userdata: (nil)'],
    ['math.acos(2), math.asin(2), math.log10(-1), math.frexp(1/0)', 'nan nan nan inf 0'],
    ['tonumber()', badArgument(1, 'tonumber', 'value expected')],
    [
      "1e14, 1e14 - 1, 2^53, 0.1, 1/3, 1e-5, -1/0, tonumber('-0')",
      '1e+14 99999999999999 9.007199254741e+15 0.1 0.33333333333333 1e-05 -inf -0',
    ],
  ]));

test('string positions may pass 32 bits', () =>
  evaluates([
    ["('abc'):sub(2, 2^31), ('abc'):sub(-2^40, '9007199254740991'), #('abc'):sub(2^32 + 1)", 'bc abc 0'],
    ["('abc'):byte(2, 2^40)", '98 99'],
    ["('abc'):find('a', 2^32), ('abc'):match('()', 2^32)", 'nil 4'],
    ["string.sub('abc', {})", badArgument(2, 'sub', 'number expected, got table')],
  ]));

test('counts keep their low 32 bits', () =>
  evaluates([
    ["('aaa'):gsub('a', 'b', 1e10)", 'bbb 3'],
    ["('a'):rep(2^32 + 2), string.char(2^32 + 65), math.ldexp(1, 2^32 + 3)", 'aa A 8'],
    ["table.concat({1, 2, 3}, '', 2^32 + 2), table.remove({1, 2, 3}, 2^32 + 1)", '23 1'],
    ['select(2^32 + 2, unpack({1, 2, 3, 4}, 1, 2^32 + 3))', '2 3'],
  ]));

// Redis 7.4.1 crashes on these.
onlyKvforge('unpack refuses a range whose size overflows', () =>
  evaluates([
    ['unpack({}, 0, 2^31 - 1)', raises('too many results to unpack')],
    ['unpack({1}, -2^31)', raises('too many results to unpack')],
  ]),
);

since('7.4.0')('os.clock advances while a script runs', () =>
  evaluates([
    [
      '(function(start) repeat until os.clock() > start return start > 0, os.clock() < start + 5 end)(os.clock())',
      'true true',
    ],
  ]),
);

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { since, useServer } from '../support/harness.ts';
import { badArgument, jsonDocuments, luaExpressions, parseJson, raises } from '../support/lua-expressions.ts';
import { holds } from '../support/properties.ts';

const { evaluate, evaluates } = luaExpressions(useServer());

describe('cmsgpack', () => {
  const packs = (cases) =>
    evaluates(cases.map(([values, hex]) => [`hex(cmsgpack.pack(${values}))`, hex.replaceAll(' ', '')]));

  test('packs a number in its shortest form', () =>
    packs([
      ['0, 127, 128, 255, 256, 65535, 65536', '00 7f cc80 ccff cd0100 cdffff ce00010000'],
      ['2^32 - 1, 2^32, 2^62', 'ceffffffff cf0000000100000000 cf4000000000000000'],
      ['-1, -32, -33, -128, -129, -32768, -32769', 'ff e0 d0df d080 d1ff7f d18000 d2ffff7fff'],
      ['-2^31, -2^31 - 1, -2^63', 'd280000000 d3ffffffff7fffffff d38000000000000000'],
      ['0.5, 0.1, 2^64, 1/0', 'ca3f000000 cb3fb999999999999a ca5f800000 ca7f800000'],
    ]));

  test('packs tables, and nil for what it cannot', () =>
    packs([
      ["{}, {true, false}, {a = ''}, {[2] = 1}", '90 92c3c2 81a161a0 810201'],
      ['nil, type, cjson.null', 'c0 c0 c0'],
      ['nested(16)', `${'91'.repeat(16)}01`],
      ['nested(17)', `${'91'.repeat(16)}c0`],
    ]));

  test('gives a length the header it needs', () =>
    evaluates([
      ...Object.entries({ 31: 'bf', 32: 'd920', 256: 'da0100', 65536: 'db00010000' }).map(([length, header]) => [
        `hex(cmsgpack.pack(('x'):rep(${length})):sub(1, -${length} - 1))`,
        header,
      ]),
      ["hex(cmsgpack.pack({('x'):rep(16):byte(1, -1)}):sub(1, 4))", 'dc001078'],
    ]));

  test('unpacks all values, or some from an offset', () =>
    evaluates([
      ["cmsgpack.unpack(bytes('01c0a161cf0000018bcfe56800d0ffcfffffffffffffffff'))", '1 nil a 1700000000000 -1 -1'],
      ["cmsgpack.unpack(bytes('df0000000101dd00000002c007'))[1][2]", '7'],
      ["cmsgpack.unpack('')", ''],
      ["cmsgpack.unpack_one(bytes('050607'))", '1 5'],
      ["cmsgpack.unpack_one(bytes('050607'), 2)", '-1 7'],
      ["cmsgpack.unpack_limit(bytes('050607'), 2)", '2 5 6'],
      ["cmsgpack.unpack_limit(bytes('050607'), 0)", '5 6 7'],
      ["cmsgpack.unpack_limit(bytes('050607'), 0, 1)", '1'],
    ]));

  test('refuses bad input', () => {
    const tooMany = raises('stack overflow (too many return values at once; use unpack_one or unpack_limit instead.)');
    return evaluates([
      ['cmsgpack.pack()', badArgument(0, 'pack', 'MessagePack pack needs input.')],
      ["cmsgpack.unpack(bytes('ddffffffff01'))", raises('Missing bytes in input.')],
      ["cmsgpack.unpack(bytes('dbffffffff01'))", raises('Missing bytes in input.')],
      ["cmsgpack.unpack(bytes('c40100'))", raises('Bad data format in input.')],
      ["cmsgpack.unpack(bytes('81c001'))", raises('table index is nil')],
      ["cmsgpack.unpack_one('ab', 3)", raises('Start offset 3 greater than input length 2.')],
      ["cmsgpack.unpack_one('ab', -1)", raises('Invalid request to unpack with offset of -1 and limit of 2.')],
      ["cmsgpack.unpack(('a'):rep(8000))", tooMany],
      ["cmsgpack.unpack(bytes('91'):rep(100000))", raises('stack overflow (in function mp_decode_to_lua_array)')],
      ["#cmsgpack.unpack(bytes('91'):rep(3000) .. 'a')", '1'],
    ]);
  });

  test('keeps every double', () =>
    holds(
      fc.asyncProperty(fc.oneof(fc.double({ noNaN: true }), fc.maxSafeInteger()), async (number) => {
        const again = await evaluate("('%.17g'):format(cmsgpack.unpack(cmsgpack.pack(tonumber(ARGV[1]))))", number);
        expect(Number(again.replace('inf', 'Infinity'))).toBe(number + 0);
      }),
    ));

  test('keeps every JSON document without nulls', () =>
    holds(
      fc.asyncProperty(jsonDocuments({ nullAs: false }), async (text) => {
        const again = await evaluate('cjson.encode(cmsgpack.unpack(cmsgpack.pack(cjson.decode(ARGV[1]))))', text);
        expect(parseJson(again)).toEqual(parseJson(text));
      }),
    ));
});

describe('struct', () => {
  test('packs with byte order and alignment', () =>
    evaluates([
      ["hex(struct.pack('>bH<i3', -1, 258, -2))", 'ff0102feffff'],
      ["hex(struct.pack('>lT', 1700000000000, 2^63))", '0000018bcfe568008000000000000000'],
      ["hex(struct.pack('>i10', -1))", '0000ffffffffffffffff'],
      ["hex(struct.pack('>f d', 1, -2))", '3f800000c000000000000000'],
      ["hex(struct.pack('!4 b i x h', 1, 2, 3))", '010000000200000000000300'],
      ["struct.pack('c2c0s', 'abc', 'de', 'f')", 'abdef\0'],
      ["struct.size('bl'), struct.size('!bl'), struct.size('!2bdc3')", '9 16 13'],
    ]));

  test('unpacks, and returns the next position', () =>
    evaluates([
      ["struct.unpack('>bBi3', bytes('fffffffffe'))", '-1 255 -2 6'],
      ["struct.unpack('>Ll', bytes('ff'):rep(16))", '1.844674407371e+19 -1 17'],
      ["struct.unpack('Bc0s', bytes('0261626300'))", 'ab c 6'],
      ["struct.unpack('<f', bytes('000000c03f'), 2)", '1.5 6'],
    ]));

  test('refuses bad formats and short data', () =>
    evaluates([
      ["struct.pack('z')", badArgument(1, 'pack', "invalid format option 'z'")],
      ["struct.pack('i')", badArgument(2, 'pack', 'number expected, got nil')],
      ["struct.pack('c3', 'ab')", badArgument(3, 'pack', 'string too short')],
      ["struct.pack('i33', 1)", raises('integral size 33 is larger than limit of 32')],
      ["struct.pack('!3')", raises('alignment 3 is not a power of 2')],
      ["struct.size('c2147483648')", raises('integral size overflow')],
      ["struct.size('s')", badArgument(1, 'size', "option 's' has no fixed size")],
      ["struct.unpack('i', 'abc')", badArgument(2, 'unpack', 'data string too short')],
      ["struct.unpack('b', 'a', -1)", badArgument(2, 'unpack', 'data string too short')],
      ["struct.unpack('b', 'a', 0)", badArgument(3, 'unpack', 'offset must be 1 or greater')],
      ["struct.unpack('bc0', bytes('ff00'))", badArgument(2, 'unpack', 'data string too short')],
      ["struct.unpack('c0', 'a')", raises("format 'c0' needs a previous size")],
      ["struct.unpack('s', 'a')", raises('unfinished string in data')],
      ["struct.unpack(('b'):rep(9000), ('a'):rep(9000))", raises('stack overflow (too many results)')],
    ]));

  test('keeps the low bytes of any integer', () =>
    holds(
      fc.asyncProperty(
        fc.maxSafeInteger(),
        fc.integer({ min: 1, max: 8 }),
        fc.constantFrom('<', '>'),
        async (number, size, order) => {
          const expression = "('%d'):format(struct.unpack(ARGV[1], struct.pack(ARGV[1], ARGV[2])))";
          expect(await evaluate(expression, `${order}i${size}`, number)).toBe(
            `${BigInt.asIntN(size * 8, BigInt(number))}`,
          );
        },
      ),
    ));
});

describe('bit', () => {
  test('works on signed 32-bit integers', () =>
    evaluates([
      ["bit.tobit(2^32 + 5), bit.tobit(2^31), bit.tobit('7'), bit.tobit(1.5), bit.tobit(2.5)", '5 -2147483648 7 2 2'],
      ['bit.band(7, 14, 12), bit.bor(1, 2, 4), bit.bxor(5, 3), bit.bnot(0)', '4 7 6 -1'],
      ['bit.lshift(1, 33), bit.rshift(-1, 28), bit.rshift(-1, 0), bit.arshift(-16, 2)', '2 15 -1 -4'],
      ['bit.rol(0x80000001, 1), bit.ror(3, 1), bit.rol(5, 0), bit.bswap(0x01020304)', '3 -2147483647 5 67305985'],
      ['bit.tohex(255), bit.tohex(-1, -4), bit.tohex(0x123, 2), bit.tohex(1, 99)', '000000ff FFFF 23 00000001'],
      ['bit.band()', badArgument(1, 'band', 'number expected, got no value')],
      ["bit.bor(1, 'x', {})", badArgument(3, 'bor', 'number expected, got table')],
    ]));

  since('7.4.1')('takes the lowest width', () => evaluates([['bit.tohex(65535, -2^31)', '0000FFFF']]));
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textToBinary } from '../../src/core/bytes/bytes.ts';
import { onlyKvforge, useServer } from '../support/harness.ts';
import { badArgument, jsonDocuments, luaExpressions, parseJson, raises } from '../support/lua-expressions.ts';
import { holds } from '../support/properties.ts';

const server = useServer();
const { evaluate, evaluates } = luaExpressions(server);
/** Settings outlive a script, so tests change those of a copy. */
const configured = (setting, call) => `(function(json) json.${setting} return json.${call} end)(cjson.new())`;
const expected = (what, found, at) => raises(`Expected ${what} but found ${found} at character ${at}`);

describe('cjson.encode', () => {
  test('writes scalars and tables', () =>
    evaluates([
      ['cjson.encode({true, false, cjson.null, {}, {a = {1}}})', '[true,false,null,{},{"a":[1]}]'],
      ['cjson.encode(nil)', 'null'],
      [
        'cjson.encode({[0] = 1}), cjson.encode({[1.5] = 1}), cjson.encode({7, x = 8})',
        '{"0":1} {"1.5":1} {"1":7,"x":8}',
      ],
      ['cjson.encode(setmetatable({[2] = 1}, {__index = function() return 5 end}))', '[null,1]'],
      [String.raw`cjson.encode('\0\8\9\10\11\12\13"/\\\127')`, String.raw`"\u0000\b\t\n\u000b\f\r\"\/\\\u007f"`],
      [String.raw`cjson.encode('\128\255')`, '"\x80\xff"'],
      [String.raw`#cjson.encode(('\1'):rep(100000))`, '600002'],
    ]));

  test('writes numbers with 14 digits', () =>
    evaluates([
      [
        'cjson.encode({1700000000000, 1e14, 2^53, 0.1, 1/3})',
        '[1700000000000,1e+14,9.007199254741e+15,0.1,0.33333333333333]',
      ],
      ["cjson.encode({1e-4, 1e-5, -1e300, tonumber('-0'), 5e-324})", '[0.0001,1e-05,-1e+300,-0,4.9406564584125e-324]'],
      [configured('encode_number_precision(2)', 'encode({0.125, 0.375, 99, 100, 9.96})'), '[0.12,0.38,99,1e+02,10]'],
      ['cjson.encode(0/0)', raises('Cannot serialise number: must not be NaN or Inf')],
      [configured('encode_invalid_numbers(true)', 'encode({0/0, 1/0, -1/0})'), '[nan,inf,-inf]'],
      [configured("encode_invalid_numbers('null')", 'encode({0/0, 1/0})'), '[null,null]'],
    ]));

  test('fills the holes of an array unless there are too many', () =>
    evaluates([
      ['cjson.encode({[10] = 1})', `[${'null,'.repeat(9)}1]`],
      ['cjson.encode({[11] = 1})', raises('Cannot serialise table: excessively sparse array')],
      ['cjson.encode({1, 2, 3, 4, 5, [12] = 6})', `[1,2,3,4,5,${'null,'.repeat(6)}6]`],
      ['cjson.encode({[1700000000000] = 1})', '{"1700000000000":1}'],
      [configured('encode_sparse_array(true)', 'encode({[11] = 1})'), '{"11":1}'],
      [configured('encode_sparse_array(false, 0)', 'encode({[11] = 1})'), `[${'null,'.repeat(10)}1]`],
      [configured('encode_sparse_array(true, 1, 0)', 'encode({[2] = 1})'), '{"2":1}'],
    ]));

  test('refuses what JSON cannot hold', () =>
    evaluates([
      ['cjson.encode({type})', raises('Cannot serialise function: type not supported')],
      ['cjson.encode({[true] = 1})', raises('Cannot serialise boolean: table key must be a number or string')],
      ['#cjson.encode(nested(1000))', '2001'],
      ['cjson.encode(nested(1001))', raises('Cannot serialise, excessive nesting (1001)')],
      [configured('encode_max_depth(1)', 'encode({{}})'), raises('Cannot serialise, excessive nesting (2)')],
      ['cjson.encode()', badArgument(1, 'encode', 'expected 1 argument')],
      ['cjson.encode(1, 2)', badArgument(1, 'encode', 'expected 1 argument')],
    ]));
});

describe('cjson.decode', () => {
  test('reads values and escapes', () =>
    evaluates([
      [`cjson.decode(' {"a" : [1, null]}\\n').a[2] == cjson.null, #cjson.decode('[null,null]')`, 'true 2'],
      [`cjson.decode('{"a":1,"a":2}').a, cjson.decode(12), cjson.decode('false')`, '2 12 false'],
      [String.raw`cjson.decode([["\u0000\u00e9\u20AC\ud83d\ude00\/\b"]])`, textToBinary('\0é€😀/\b')],
      [String.raw`cjson.decode('"\255\10"'), cjson.decode('12\0junk')`, '\xff\n 12'],
    ]));

  test("reads C's numbers unless told not to", () =>
    evaluates([
      [
        "unpack(cjson.decode('[+1,007,0x1p4,-.5,1.,1E2,1e999,-Infinity,NaN,-nan,-0]'))",
        '1 7 16 -0.5 1 100 inf -inf nan -nan -0',
      ],
      [configured('decode_invalid_numbers(false)', "decode('-0.5e1')"), '-5'],
      [configured('decode_invalid_numbers(false)', "decode('01')"), expected('value', 'invalid number', 1)],
      [configured('decode_invalid_numbers(false)', "decode('-inf')"), expected('value', 'invalid number', 1)],
      [configured('decode_invalid_numbers(false)', "decode('nan')"), expected('value', 'invalid token', 1)],
    ]));

  test('says what is wrong and where', () =>
    evaluates([
      ["cjson.decode('')", expected('value', 'T_END', 1)],
      ["cjson.decode('[1,]')", expected('value', 'T_ARR_END', 4)],
      ["cjson.decode('[1 true]')", expected('comma or array end', 'T_BOOLEAN', 4)],
      ["cjson.decode('{1:2}')", expected('object key string', 'T_NUMBER', 2)],
      [`cjson.decode('{"a",')`, expected('colon', 'T_COMMA', 5)],
      [`cjson.decode('{"a":1"b"')`, expected('comma or object end', 'T_STRING', 7)],
      ["cjson.decode('1e')", expected('the end', 'invalid token', 2)],
      ["cjson.decode('-x')", expected('value', 'invalid number', 1)],
      [`cjson.decode('"ab')`, expected('value', 'unexpected end of string', 4)],
      [String.raw`cjson.decode([["a\x"]])`, expected('value', 'invalid escape code', 3)],
      [String.raw`cjson.decode([["\ud83d!"]])`, expected('value', 'invalid unicode escape code', 2)],
      [String.raw`cjson.decode('1\0')`, raises('JSON parser does not support UTF-16 or UTF-32')],
      ["cjson.decode(('['):rep(1001))", raises('Found too many nested data structures (1001) at character 1001')],
      ['cjson.decode({})', badArgument(1, 'decode', 'string expected, got table')],
    ]));
});

describe('settings', () => {
  test('report their values, and belong to one copy', () =>
    evaluates([
      ['cjson._NAME, cjson._VERSION, cjson.encode_sparse_array()', 'cjson 2.1.0 false 2 10'],
      ['cjson.encode_max_depth(), cjson.decode_max_depth(), cjson.encode_keep_buffer()', '1000 1000 true'],
      ["cjson.new().encode_number_precision('3.9'), cjson.encode_number_precision()", '3 14'],
      ["cjson.new().encode_invalid_numbers('null'), cjson.new().decode_invalid_numbers('off')", 'null false'],
    ]));

  test('last from one script to the next', () =>
    evaluates([
      ['cjson.decode_max_depth(1)', '1'],
      ["cjson.decode('[[]]')", raises('Found too many nested data structures (2) at character 2')],
      ['cjson.decode_max_depth(1000)', '1000'],
    ]));

  test('refuse bad values', () =>
    evaluates([
      [
        'cjson.encode_number_precision(15)',
        badArgument(1, 'encode_number_precision', 'expected integer between 1 and 14'),
      ],
      ['cjson.encode_max_depth(1, 2)', badArgument(2, 'encode_max_depth', 'found too many arguments')],
      ["cjson.encode_keep_buffer('null')", badArgument(1, 'encode_keep_buffer', "invalid option 'null'")],
    ]));

  test('cannot let nesting exhaust the stack', () =>
    evaluates([
      [
        configured('encode_max_depth(1e9)', 'encode(nested(1e4))'),
        raises(expect.stringMatching(/excessive nesting \(799\d\)/)),
      ],
      [
        configured('decode_max_depth(1e9)', "decode(('['):rep(1e5))"),
        raises('Found too many nested data structures (7999) at character 7999'),
      ],
    ]));
});

onlyKvforge('the memory limit bounds what the encoders write', async () => {
  await server.configure({ 'script-memory-limit': '32mb' });
  const huge = "(function(t) for i = 1, 15 do t = {t, t, t} end return t end)(('x'):rep(2^20))";
  await evaluates([
    [`cjson.encode(${huge})`, raises('not enough memory')],
    [`cmsgpack.pack(${huge})`, raises('not enough memory')],
    ["#cjson.encode(('x'):rep(2^20))", `${2 ** 20 + 2}`],
  ]);
});

test('a round trip agrees with JSON', () =>
  holds(
    fc.asyncProperty(jsonDocuments({ nullAs: null }), async (text) => {
      const again = await evaluate('cjson.encode(cjson.decode(ARGV[1]))', text);
      expect(parseJson(again)).toEqual(parseJson(text));
    }),
  ));

test('any bytes survive a round trip', () =>
  holds(
    fc.asyncProperty(fc.uint8Array(), async (bytes) => {
      const text = Buffer.from(bytes).toString('latin1');
      expect(await evaluate('cjson.decode(cjson.encode(ARGV[1]))', text)).toBe(text);
    }),
  ));

import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { generate } from '../../codegen/generate.ts';
import { checkSpecs } from '../../codegen/spec/check.ts';
import { textToBinary } from '../../src/core/bytes/bytes.ts';
import { faultsIn } from '../support/logs.ts';

const ROOT = join(import.meta.dirname, '../..');
const HOSTILE = '"\'`\\*/{{x}}~0é€$';
const [string, integer, number] = ['string', 'integer', 'number'].map((type) => ({ type }));
const pair = { type: 'array', items: [string, number], minItems: 2, maxItems: 2 };
const bulk = (text) => `$${textToBinary(text).length} ${textToBinary(text)}`;

/** For each schema: a reply in RESP3 and in RESP2 that fit, and replies with the rule they break, in RESP3 or 2. */
const CASES = {
  status: [
    { const: 'OK', wire: 'status' },
    '+OK',
    '+OK',
    ['$2 OK', 'expected a status, found a bulk string'],
    ['+NO', 'expected "OK", found +NO'],
  ],
  verbatim: [
    { ...string, wire: 'verbatim' },
    '=5 txt:a',
    '$1 a',
    ['$1 a', 'expected a verbatim string, found a bulk string (it would fit RESP2; see --resp)'],
  ],
  big: [
    { ...string, wire: 'big-number' },
    '(12',
    '$2 12',
    ['$1 a', 'expected a bulk string of digits, found a bulk string', 2],
  ],
  double: [
    { ...number, minimum: 0 },
    ',inf',
    '$3 1.5',
    [',-inf', 'expected at least 0, found double(-inf)'],
    [':1', 'expected a double, found an integer'],
    ['$1 a', 'expected a bulk string that holds a number, found a bulk string', 2],
  ],
  small: [
    { ...integer, maximum: 9 },
    ':9',
    ':-1',
    [':10', 'expected at most 9, found :10'],
    [':-9007199254740993', 'expected an integer within 2^53, found an integer beyond 2^53'],
  ],
  int64: [{ ...integer, format: 'int64' }, ':9223372036854775807', ':0'],
  boolean: [{ type: 'boolean' }, '#f', ':0', [':2', 'expected the integer 0 or 1, found an integer', 2]],
  null: [
    { type: 'null' },
    '_',
    '$-1',
    ['*-1', 'expected a null bulk string, found a null array', 2],
    ['$-1', 'expected a null, found a null bulk string (it would fit RESP2; see --resp)'],
    ['_', 'expected a null bulk string, found a null (it would fit RESP3; see --resp)', 2],
  ],
  nullarray: [
    { type: 'null', resp2: 'null-array' },
    '_',
    '*-1',
    ['$-1', 'expected a null array, found a null bulk string', 2],
  ],
  mixed: [{ enum: ['a', 'b', 1] }, '$1 b', ':1', ['$1 c', 'expected "a" or "b", found "c"']],
  pattern: [{ ...string, pattern: '^\\d+/$' }, '$2 1/', '$2 2/', ['$1 x', 'expected a match of /^\\d+/$/, found "x"']],
  set: [
    { type: 'array', wire: 'set', items: string, uniqueItems: true },
    '~2 $1 a $1 b',
    '*1 $1 a',
    ['~2 $1 a $1 a', 'expected no item twice, found set["a", "a"]'],
    ['~1 -ERR', 'at [0]: expected a bulk string, found an error'],
  ],
  flat: [
    { type: 'array', items: pair, resp2: 'flat', minItems: 1, uniqueItems: true },
    '*1 *2 $1 a ,1',
    '*4 $1 a $1 1 $1 b $1 1',
    ['*1 $1 a', 'expected a flat array of pairs, found an array of 1', 2],
    ['*0', 'expected at least 1 pair, found []', 2],
    ['*1 *2 $1 a $1 1', 'at [0][1]: expected a double, found a bulk string'],
  ],
  tuple: [
    { type: 'array', items: [string, {}], additionalItems: integer },
    '*3 $1 a _ :1',
    '*0',
    ['*3 $1 a _ _', 'at [2]: expected an integer, found a null'],
  ],
  closed: [
    { type: 'array', items: [string], additionalItems: false },
    '*1 $1 a',
    '*0',
    ['*2 $1 a _', 'expected at most 1 item, found ["a", null]'],
  ],
  paired: [
    { type: 'object', additionalProperties: integer, resp2: 'pairs' },
    '%1 $1 a :1',
    '*1 *2 $1 a :1',
    ['*2 $1 a :1', 'expected an array of name and value pairs, found an array of 2', 2],
    ['%2 $1 a _ $1 a :1', 'at ["a"]: expected an integer, found a null'],
    ['%2 $1 a :1 $1 a _', 'at ["a"]: expected an integer, found a null'],
    ['%1 $9 __proto__ _', 'at ["__proto__"]: expected an integer, found a null'],
  ],
  fields: [
    {
      type: 'object',
      required: ['a'],
      properties: Object.fromEntries([...'abcdefghi'].map((name) => [name, integer])),
      patternProperties: { '^x/': string },
      additionalProperties: false,
    },
    '%2 $1 a :1 $3 x/1 $0 ',
    '*2 $1 a :1',
    ['%0', 'expected the field "a", found {}'],
    ['%2 $1 a :1 $1 z :1', 'expected no field "z", found {"a": :1, "z": :1}'],
    ['%2 $1 a :1 $1 a :1', 'expected no second field "a", found {"a": :1, "a": :1}'],
    ['%2 $1 a :1 $3 x/1 :1', 'at ["x/1"]: expected a bulk string, found an integer'],
  ],
  choice: [
    { oneOf: [{ type: 'array', items: { oneOf: [string, number] } }, { type: 'null' }] },
    '*1 |1 +k +v ,1',
    '*1 $1 1',
    ['*2 ,1 :1', 'at [1]: expected a bulk string or a double, found an integer'],
    [':1', 'expected an array or a null, found an integer'],
  ],
  shared: [
    { wire: 'status', oneOf: [{ const: 'A' }, { const: 'B' }] },
    '+A',
    '+B',
    ['+C', 'expected "A" or "B", found +C'],
  ],
  hostile: [
    { type: 'object', required: [HOSTILE], properties: { [HOSTILE]: { const: HOSTILE } } },
    `%1 ${bulk(HOSTILE)} ${bulk(HOSTILE)}`,
    `*2 ${bulk(HOSTILE)} ${bulk(HOSTILE)}`,
    [
      `%1 ${bulk(HOSTILE)} :1`,
      'at ["\\"\'`\\\\*/{{x}}~0\\xc3\\xa9\\xe2\\x82\\xac$"]: expected a bulk string, found an integer',
    ],
  ],
  any: [{}, '%0', '*0'],
};

const CONDITIONAL = {
  arity: -3,
  defer_from: 'member',
  arguments: [
    { name: 'count', type: 'integer', token: 'COUNT', optional: true },
    { name: 'first', type: 'string' },
    { name: 'member', type: 'string', multiple: true },
  ],
  reply_schema: {
    anyOf: [
      { when: { none: ['count'] }, ...string },
      { when: { all: ['count'], several: ['member'] }, ...integer },
    ],
  },
};

const made = (name, spec) => ({
  name,
  key: name,
  file: `${name}.json`,
  spec: { summary: 's', since: '1.0.0', group: 'generic', arity: 1, ...spec },
});
const SPECS = [
  ...Object.entries(CASES).map(([name, [schema]]) => made(name, { reply_schema: schema })),
  made('conditional', CONDITIONAL),
  made('repeated', { reply_schema: { ...integer, repeated: true } }),
];

let folder = '';
let contracts = [];

beforeAll(async () => {
  expect(checkSpecs(SPECS)).toEqual([]);
  const files = generate(SPECS, []);
  // Generated code finds src/ two folders up.
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  folder = mkdtempSync(join(ROOT, '.cache/generated-'));
  for (const file of ['parsers.ts', 'validators.ts', 'shapes.js'])
    writeFileSync(join(folder, file), files.get(`generic/${file}`));
  contracts = (await import(join(folder, 'validators.ts'))).CONTRACTS;
});
afterAll(() => rmSync(folder, { recursive: true }));

const faults = (request, reply, protocol = 3) => faultsIn([[request, reply]], protocol, contracts);

test.each(Object.entries(CASES))('%s', (name, [, inResp3, inResp2, ...wrong]) => {
  expect([...faults(name, inResp3), ...faults(name, inResp2, 2), ...faults(name, '-ERR')]).toEqual([]);
  for (const [reply, rule, protocol] of wrong) expect(faults(name, reply, protocol), reply).toEqual([rule]);
});

describe('conditions', () => {
  test('select branches by the parsed arguments, deferred ones included', () => {
    expect(faults('conditional a count', '$0 ')).toEqual([]);
    expect(faults('conditional COUNT 1 a b c', ':1')).toEqual([]);
    expect(faults('conditional a b c', ':1')).toEqual([
      'an integer is the reply only with COUNT and with more than one MEMBER',
    ]);
    expect(faults('conditional COUNT 1 a b', '_')).toEqual(['only an error can answer these arguments']);
  });

  test.each(['conditional COUNT x a b', 'conditional'])('are unknown for %s, which the parser refuses', (request) => {
    expect([...faults(request, ':1'), ...faults(request, '$0 ')]).toEqual([]);
    expect(faults(request, '_')).toEqual(['expected a bulk string or an integer, found a null']);
  });
});

test('each of repeated replies is checked', () => {
  expect(faults('repeated', ':1 :2 :3')).toEqual([]);
  expect(faults('repeated', ':1 :2 _')).toEqual(['a null follows the last reply']);
});

test('the code for every keyword passes the linter', () => {
  const biome = join(ROOT, 'node_modules/@biomejs/biome/bin/biome');
  writeFileSync(join(folder, 'biome.json'), '{}');
  const { status, stderr } = spawnSync(process.execPath, [biome, 'lint', '--error-on-warnings', 'shapes.js'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringMatching(/^Checked 1 file.*\n$/) });
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { kvforge } from '../support/kvforge-command.ts';
import { record } from '../support/logs.ts';
import { commandSpec, specFolder } from '../support/spec-folder.ts';

const OUR_SPECS = join(import.meta.dirname, '../../commands');

function validate(specs, records, resp = '3') {
  const input = records.map((step) => record(...step)).join('');
  return kvforge(['validate', '--json', '--resp', resp, '--specs', specs, '-'], { input });
}

/** Each case is a schema, the replies that fit it and those that do not. */
function expectVerdicts(cases, resp, fileFields = {}) {
  const commands = cases.map(([schema], at) => [`C${at}`, commandSpec({ reply_schema: schema })]);
  const specs = specFolder({ 'all.json': { ...fileFields, ...Object.fromEntries(commands) } });
  const steps = cases.flatMap(([, valid, invalid], at) => [...valid, ...invalid].map((reply) => [`C${at}`, reply]));
  const { violations, records } = JSON.parse(validate(specs, steps, resp).stdout);
  expect(records).toBe(steps.length);
  expect(violations.map(({ record }) => steps[record - 1])).toEqual(
    cases.flatMap(([, , invalid], at) => invalid.map((reply) => [`C${at}`, reply])),
  );
}

const SCORED = { type: 'array', minItems: 2, maxItems: 2, items: [{ type: 'string' }, { type: 'number' }] };
const COUNTS = { type: 'object', additionalProperties: { type: 'integer' } };

test("in a spec like Redis's, a JSON type stands for each of its wire types", () =>
  expectVerdicts(
    [
      [{ const: 'OK' }, ['+OK', '$2 OK', '=6 txt:OK'], ['+NO', ':1']],
      [{ type: 'integer' }, [':1', ':9223372036854775807'], [',1.5', '$1 1']],
      [{ type: 'number', minimum: 0 }, [',1.5', ':2', ',inf'], [',-1', '$1 1']],
      [{ type: 'array', uniqueItems: true, items: { type: 'string' } }, ['~1 +a', '*0'], ['*2 +a +a', '*1 :1', '%0']],
      [{ type: 'array', items: SCORED }, ['*1 *2 $1 a ,1'], ['*2 $1 a ,1']],
      [COUNTS, ['%1 $1 a :1'], ['*2 $1 a :1', '%1 $1 a _']],
      [{ type: 'null' }, ['_'], ['$-1', ':0']],
    ],
    '3',
  ));

test('and for each of their forms in RESP2', () =>
  expectVerdicts(
    [
      [{ type: 'null' }, ['$-1', '*-1'], ['_']],
      [{ type: 'array', items: SCORED }, ['*1 *2 $1 a $1 1', '*2 $1 a $1 1'], ['*2 $1 a $1 b']],
      [COUNTS, ['*2 $1 a :1', '*2 *2 $1 a :1 *2 $1 b :2', '*0'], ['*1 :1', '*2 $1 a $1 b']],
    ],
    '2',
  ));

test('the keywords that the generator lacks are checked too', () =>
  expectVerdicts(
    [
      [{ type: ['string', 'null'], minLength: 2, maxLength: 3 }, ['_', '+ab'], ['+a', '+abcd', ':1']],
      [{ exclusiveMinimum: 0, exclusiveMaximum: 6, multipleOf: 2 }, [':2'], [':0', ':3', ':6']],
      [{ allOf: [{ minimum: 1 }, { not: { const: 2 } }] }, [':1', ':3'], [':0', ':2']],
      [{ minProperties: 1, maxProperties: 1 }, ['%1 +a _'], ['%0', '%2 +a _ +b _']],
      [{ anyOf: [{ const: 1 }, { items: { $ref: '#' } }] }, ['*2 :1 *1 :1'], ['*1 *1 :2']],
      [{ not: {} }, ['-ERR'], [':1']],
    ],
    '3',
  ));

test('a spec that names its $schema or a wire type is held to the wire types', () => {
  expectVerdicts([[{ type: 'string' }, ['$1 a'], ['+a']]], '3', { $schema: 'command.schema.json' });
  expectVerdicts([[{ type: 'array', wire: 'set', items: { type: 'string' } }, ['~1 $1 a'], ['~1 +a', '*0']]], '3');
});

test('our own folder judges as the built-in specs do, conditions included', () => {
  const records = [
    ['SET k v', '_'],
    ['SET k v NX', '_'],
    ['GET k', '+v'],
    ['SMEMBERS s', '*0'],
    ['ZSCORE z a', ',1'],
  ];
  const builtIn = kvforge(['validate', '--json', '-'], { input: records.map((step) => record(...step)).join('') });
  expect(JSON.parse(builtIn.stdout).invalid).toBe(3);
  expect(validate(OUR_SPECS, records)).toEqual(builtIn);
});

test('a condition that no parser can tell is named, and rules nothing out', () => {
  const { SET } = JSON.parse(readFileSync(join(OUR_SPECS, 'string/set.json'), 'utf8'));
  expect(validate(specFolder({ 'put.json': { PUT: SET } }), [['PUT k v', '_']])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('"when" is not checked for put'),
  });
});

test.each([
  [{}, 'holds no .json files'],
  [{ 'a.json': '{' }, 'a.json: line 1'],
  [{ 'a.json': { X: commandSpec() }, 'b.json': { X: commandSpec() } }, 'duplicate command name'],
  [{ 'a.json': { X: commandSpec({ reply_schema: { $ref: '#' } }) } }, 'a.json: "$ref" leads the reply schema back'],
])('bad specs exit 2, case %#', (files, cause) => {
  expect(validate(specFolder(files), [['X', ':1']])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

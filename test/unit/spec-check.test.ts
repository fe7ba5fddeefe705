import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkSpecs } from '../../codegen/spec/check.ts';
import { checkArity } from '../../codegen/spec/checks/arity.ts';
import { commandSpec, keySpec } from '../support/spec-folder.ts';

const word = (name, fields = {}) => ({ name, type: 'string', ...fields });
const token = (name, fields = {}) => ({ name, type: 'pure-token', token: name.toUpperCase(), ...fields });
const oneof = (name, branches, fields = {}) => ({ name, type: 'oneof', arguments: branches, ...fields });
const block = (name, parts, fields = {}) => ({ name, type: 'block', arguments: parts, ...fields });
const key = (name, index) => ({ name, type: 'key', key_spec_index: index });
const optional = true;

const loaded = (file, name, fields) => ({ file, key: name.split('|').at(-1), name, spec: commandSpec(fields) });
const check = (fields) => checkSpecs([loaded('x.json', 'x', fields)]);
const fault = (severity, place, cause) => ({ severity, file: 'x.json', place, cause: expect.stringContaining(cause) });

describe('arity', () => {
  it.each([
    ['a container', { arity: -2 }],
    ['a command that ignores its words', { arity: -1 }],
    ['a oneof of options', { arity: -2, arguments: [oneof('o', [word('a'), word('b', { optional, token: 'B' })])] }],
    ['more words than documented', { arity: -2, arguments: [word('a')], parsed_as: [word('a', { multiple: true })] }],
    ['a looser parsed form', { arity: 2, arguments: [word('a')], parsed_as: [word('a', { optional })] }],
    ['a replaced argument', { arity: 3, arguments: [word('a', { parsed_as: [word('b'), word('c')] })] }],
    ['extra words with their error', { arity: -2, arguments: [word('a')], errors: { unexpected: 'syntax' } }],
  ])('accepts %s', (_what, fields) => expect(check(fields)).toEqual([]));

  it.each([
    ['error', { arity: 3, arguments: [word('a')] }, 'exactly 2 words'],
    ['error', { arity: 0 }, 'write 1'],
    ['error', { arity: 2, arguments: [word('a'), token('b', { optional })] }, '2 to 3 words'],
    ['error', { arity: -2, arguments: [word('a'), word('b', { multiple: true })] }, 'write -3'],
    ['error', { arity: 2, arguments: [word('a')], parsed_as: [word('a'), word('b')] }, 'write 3'],
    ['warning', { arity: -2, arguments: [word('a')] }, 'what further words do'],
    ['warning', { arity: -2, arguments: [token('a', { optional })] }, 'make an argument required'],
  ])('gives fault %#', (severity, fields, cause) => {
    expect(check(fields)).toEqual([fault(severity, '/x/arity', cause)]);
  });

  it('agrees with the lengths of all requests that a grammar allows', () => {
    const extras = fc.record(
      { optional: fc.boolean(), multiple: fc.boolean(), token: fc.constant('T') },
      { requiredKeys: [] },
    );
    const { argument } = fc.letrec((tie) => ({
      argument: fc.oneof(
        { maxDepth: 3 },
        extras.map((fields) => word('w', fields)),
        extras.map((fields) => token('t', fields)),
        fc
          .tuple(fc.constantFrom(oneof, block), fc.array(tie('argument'), { minLength: 1, maxLength: 3 }), extras)
          .map(([make, children, fields]) => make('n', children, fields)),
      ),
    }));
    const joined = (left, right) => [...new Set(left.flatMap((a) => right.map((b) => a + b)))];
    const sequence = (parts) =>
      parts.map((part) => [...given(part), ...(part.optional ? [0] : [])]).reduce(joined, [0]);
    function given({ type, token, multiple, arguments: children }) {
      let once = [1];
      if (children) once = type === 'oneof' ? children.flatMap(given) : sequence(children);
      return joined(multiple ? [...once, ...joined(once, once)] : once, [token && type !== 'pure-token' ? 1 : 0]);
    }
    fc.assert(
      fc.property(fc.array(argument, { maxLength: 4 }), (rest) => {
        const parts = [word('first'), ...rest];
        const lengths = sequence(parts).map((length) => length + 1);
        const arity = lengths.length === 1 ? lengths[0] : -Math.min(...lengths);
        expect(checkArity({ arity, arguments: parts })).toEqual([]);
        for (const wrong of [arity + 1, arity - 1, -arity]) {
          expect(checkArity({ arity: wrong, arguments: parts })).toHaveLength(1);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('key specs', () => {
  const withKey = (keySpecs, argument = key('k', 0)) => check({ arity: 2, key_specs: keySpecs, arguments: [argument] });

  it('accepts a nested use, a pattern and NOT_KEY', () => {
    const pattern = word('by', { type: 'pattern', key_spec_index: 0 });
    expect(withKey([keySpec('RO', 'ACCESS'), keySpec('NOT_KEY')], block('b', [pattern]))).toEqual([]);
  });

  it.each([
    [[], undefined, '/x/arguments/0/key_spec_index', 'out of range'],
    [[], key('k', undefined), '/x/arguments/0', 'needs a key_spec_index'],
    [[keySpec('RW'), keySpec('OW')], undefined, '/x/key_specs/1', 'unused key spec'],
    [[keySpec('ACCESS')], undefined, '/x/key_specs/0/flags', 'has none'],
    [[keySpec('RO', 'RM')], undefined, '/x/key_specs/0/flags', 'has RO and RM'],
  ])('gives fault %#', (keySpecs, argument, place, cause) => {
    expect(withKey(keySpecs, argument)).toEqual([fault('error', place, cause)]);
  });
});

describe('arguments', () => {
  const faultsOf = (parts) => check({ arguments: parts }).filter(({ place }) => place !== '/x/arity');
  const side = (name, fields) => oneof(name, [token('left'), token('right')], fields);
  const again = (text, fields) => word('again', { token: text, ...fields });

  it.each([
    ['position', [side('from'), side('to')]],
    ['a word between', [token('a', { optional }), word('w'), again('A', { optional })]],
    ['an outer token', [side('from', { optional, token: 'FROM' }), side('to', { optional, token: 'TO' })]],
    ['the words that remain', [oneof('o', [token('a', { when_remaining: 1 }), again('A')])]],
  ])('accepts equal tokens told apart by %s', (_how, parts) => expect(faultsOf(parts)).toEqual([]));

  it.each([
    [[token('a', { optional }), token('b', { optional }), again('a', { optional })], '2'],
    [[token('a', { optional }), again('A')], '1'],
    [[token('a', { floating: true }), again('A', { optional })], '1'],
    [[side('from', { optional }), again('LEFT', { optional })], '1'],
    [[oneof('o', [block('b', [token('a'), word('w')]), again('A')])], '0/arguments/1'],
    [[block('b', [word('w'), token('any', { optional })]), again('ANY', { optional })], '1'],
    [[word('w', { parsed_as: [token('a', { optional }), again('A')] })], '0/parsed_as/1'],
  ])('finds ambiguous token %#', (parts, place) => {
    expect(faultsOf(parts)).toEqual([fault('error', `/x/arguments/${place}/token`, 'ambiguous token')]);
  });

  it.each([
    [block('b', [word('a'), word('A')]), 'error', '/arguments/1/name', 'duplicate argument name'],
    [oneof('o', undefined), 'error', '', 'needs "arguments"'],
    [word('w', { arguments: [word('a')] }), 'error', '/arguments', 'only a oneof or a block'],
    [
      word('w', { type: 'integer', minimum: '9007199254740993', maximum: '9007199254740992' }),
      'error',
      '/minimum',
      'above maximum',
    ],
    [token('t', { token: undefined }), 'warning', '', 'needs a "token"'],
    [word('w', { multiple_token: true }), 'warning', '/multiple_token', 'no effect'],
  ])('gives fault %#', (argument, severity, place, cause) => {
    expect(faultsOf([argument])).toEqual([fault(severity, `/x/arguments/0${place}`, cause)]);
  });
});

describe('command names', () => {
  it('reports a command defined twice', () => {
    expect(checkSpecs([loaded('a.json', 'x'), loaded('x.json', 'x')])).toEqual([fault('error', '/x', 'in a.json')]);
  });

  it('wants the container of a subcommand, in any letter case', () => {
    const open = (container) => loaded('x.json', `${container}|open`, { container, arity: 2 });
    const box = loaded('box.json', 'box', { arity: -2 });
    expect(checkSpecs([box, open('Box')])).toEqual([]);
    expect(checkSpecs([box, open('BXO')])).toEqual([fault('error', '/open/container', 'did you mean "BOX"?')]);
  });
});

describe('reply schemas', () => {
  const when = { all: ['a'] };

  it('accepts our keywords where they belong', () => {
    const oneOf = [
      { const: 'OK', wire: 'status', when },
      { anyOf: [{ type: 'null', resp2: 'null-array', when }] },
      { type: 'array', wire: 'set', resp2: 'flat', items: { type: 'array' } },
      { type: 'object', resp2: 'pairs', additionalProperties: { type: 'number', enum: [1, 1.5] } },
    ];
    expect(
      check({ arity: -1, arguments: [word('a', { optional: true })], reply_schema: { repeated: true, oneOf } }),
    ).toEqual([]);
  });

  it.each([
    [{ type: 'integer', wire: 'status' }, 'error', '/wire', 'needs the type string, but this is integer'],
    [{ wire: 'set' }, 'error', '/wire', 'none is given'],
    [{ type: 'array', resp2: 'pairs' }, 'error', '/resp2', 'needs the type object'],
    [{ type: 'array', resp2: 'flat', items: { type: 'string' } }, 'error', '/resp2', 'items must be arrays'],
    [{ items: [{ oneOf: [{ when }] }] }, 'error', '/items/0/oneOf/0/when', 'belongs on the root'],
    [{ oneOf: [{ repeated: true }] }, 'error', '/oneOf/0/repeated', 'belongs on the root'],
    [{ properties: { id: { pattern: '(' } } }, 'error', '/properties/id/pattern', 'Invalid regular expression'],
    [{ patternProperties: { '[': {} } }, 'error', '/patternProperties/[', 'Invalid regular expression'],
    [{ minItems: 3, maxItems: 2 }, 'error', '/minItems', 'no reply fits'],
    [{ required: ['a'], additionalProperties: false }, 'error', '/required', 'no reply fits'],
    [{ type: 'integer', const: 'OK' }, 'error', '', 'not of the type integer'],
    [{ type: 'string', minItems: 1 }, 'warning', '/minItems', 'no effect'],
    [{ type: ['string', 'null'] }, 'warning', '/type', 'use oneOf'],
    [{ items: { $ref: '#' } }, 'warning', '/items/$ref', 'does not support'],
  ])('faults %j', (schema, severity, place, cause) => {
    expect(check({ reply_schema: schema })).toEqual([fault(severity, `/x/reply_schema${place}`, cause)]);
  });
});

it('only an option can be refused for being given', () => {
  const errors = { given: 'syntax' };
  expect(check({ arity: -1, arguments: [token('a', { optional, errors })] })).toEqual([]);
  expect(check({ arity: 2, arguments: [word('a', { errors })] })).toEqual([
    fault('error', '/x/arguments/0/errors/given', 'only a top-level option'),
  ]);
});

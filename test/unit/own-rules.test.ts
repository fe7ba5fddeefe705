import { join } from 'node:path';
import { expect, test } from 'vitest';
import { modelCommands } from '../../codegen/model/command.ts';
import { findHandlers } from '../../codegen/model/handlers.ts';
import { keyGrammarOf } from '../../codegen/model/key-grammar.ts';
import { checkHandlerParsing, checkOwnSpecs } from '../../codegen/model/own-rules.ts';
import { loadSpecs } from '../../codegen/spec/load.ts';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { findKeysByGrammar } from '../../src/core/engine/commands/key-grammar.ts';

const ROOT = join(import.meta.dirname, '../..');
const { specs } = loadSpecs(join(ROOT, 'commands'));

function modelOf(name, change = () => {}) {
  const loaded = structuredClone(specs.find((other) => other.name === name));
  change(loaded.spec);
  return modelCommands([loaded])[0];
}

const keysOf = (model, request) =>
  findKeysByGrammar(keyGrammarOf(model), request.split(' ').map(Bytes.from))
    .map(({ index, flags }) => `${index} ${flags[0]}`)
    .join(', ');

test('our specs and handlers declare all their exceptions', () => {
  const commands = modelCommands(specs);
  expect(checkOwnSpecs(commands)).toEqual([]);
  expect(checkHandlerParsing(commands, findHandlers(join(ROOT, 'src')))).toEqual([]);
});

test.each([
  ['xadd', /say in the trait why_parsed_as/, (spec) => delete spec.traits],
  ['get', /remove the trait why_parsed_as/, (spec) => Object.assign(spec, { traits: { why_parsed_as: 'Stale.' } })],
  ['set', /variable_key_flags go together/, (spec) => delete spec.traits],
  ['set', /names "got", which is no option/, (spec) => spec.traits.variable_key_flags.without.push('got')],
  ['set', /add "keepttl" to variable_key_flags/, (spec) => spec.traits.variable_key_flags.with.pop()],
  ['sort', /add a get_keys_function/, (spec) => delete spec.get_keys_function],
  ['mset', /must have a fixed place/, (spec) => Object.assign(spec, { get_keys_function: 'mset' })],
  ['hello', /list "password" in the trait secrets/, (spec) => delete spec.traits],
  ['auth', /names "pin", which is no argument/, (spec) => spec.traits.secrets.arguments.push('pin')],
])('a changed %s is told to %s', (name, complaint, change) => {
  expect(checkOwnSpecs([modelOf(name, change)])).toEqual([expect.stringMatching(complaint)]);
});

test('a handler that parses needs a reason', () => {
  const sites = [{ command: 'get', module: 'types/string/handlers/get', parsesWords: true }];
  expect(checkHandlerParsing([modelOf('get')], sites)).toEqual([expect.stringContaining('why_handler_parses')]);
});

test.each([
  ['SET k get', '1 OW'],
  ['SET k v EX get', '1 RW'],
  ['BITFIELD k GET u8 0 OVERFLOW SAT', '1 RO'],
  ['BITFIELD k GET u8', '1 RW'],
  ['SORT k STORE a BY store nonsense STORE b STORE', '1 RO, 8 OW'],
  ['SORT_RO k STORE a', '1 RO'],
  ['GEORADIUS k 0 0 1 m STOREDIST a STORE b COUNT store STORE c', '1 RO, 9 OW, 13 OW, 7 OW'],
  ['MIGRATE h 1 k 0 5 AUTH keys', '3 RW'],
  ['MIGRATE h 1  0 5 AUTH2 u keys KEYS a keys', '10 RW, 11 RW'],
  ['MIGRATE h 1 k 0 5 KEYS a', ''],
  ['XREADGROUP GROUP streams streams STREAMS a b 0 0 0', '5 RO, 6 RO'],
])('the keys of %s', (request, expected) => {
  expect(keysOf(modelOf(request.split(' ')[0].toLowerCase()), request)).toBe(expected);
});

test("a new option's value is not taken for a token", () => {
  const model = modelOf('sort', (spec) =>
    spec.arguments.push({ name: 'x', type: 'string', token: 'X', optional: true }),
  );
  expect(keysOf(model, 'SORT k X STORE ALPHA')).toBe('1 RO');
});

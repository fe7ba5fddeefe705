import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { signatureOf } from '../../codegen/client/signature.ts';
import { emitClient } from '../../codegen/emit/client/client.ts';
import { hasParser } from '../../codegen/emit/parsers.ts';
import { allTerms } from '../../codegen/grammar/grammar.ts';
import { SCALARS } from '../../codegen/grammar/scalars.ts';
import { modelCommands } from '../../codegen/model/command.ts';
import { loadSpecs } from '../../codegen/spec/load.ts';
import { SYNTAX } from '../../generated/client.ts';
import { WITHHELD } from '../../generated/withheld.ts';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import { requestFor } from '../../src/core/typed-calls/request.ts';
import { optionsIn } from '../../src/core/typed-calls/syntax.ts';
import { commandSpec } from '../support/spec-folder.ts';

const ROOT = join(import.meta.dirname, '../..');
const line = (method, values) => requestFor(SYNTAX[method], values).join(' ');

describe('calls', () => {
  test.each([
    ['set', ['k', 1n, { ex: 0, nx: true, xx: false, px: undefined }], 'SET k 1 NX EX 0'],
    ['get', ['k', undefined], 'GET k'],
    ['del', ['a'], 'DEL a'],
    ['info', [], 'INFO'],
    ['hset', ['h', { a: 1, b: 2 }], 'HSET h a 1 b 2'],
    ['zunion', [['a', 'b'], { weights: [1, 2], aggregate: 'max' }], 'ZUNION 2 a b WEIGHTS 1 2 AGGREGATE MAX'],
    ['zdiffstore', ['to', ['a', 'b']], 'ZDIFFSTORE to 2 a b'],
    ['eval', ['script'], 'EVAL script 0'],
    ['eval', ['script', 'k', ['a', 'b']], 'EVAL script 1 k a b'],
    ['hexpire', ['h', 5, ['a', 'b'], { gt: true }], 'HEXPIRE h 5 GT FIELDS 2 a b'],
    ['expire', ['k', 5, { lt: true, xx: true }], 'EXPIRE k 5 XX LT'],
    ['sort', ['k', { get: ['#', 'w*'], limit: [0, 5] }], 'SORT k LIMIT 0 5 GET # GET w*'],
    ['xreadgroup', ['g', 'c', { a: '>', b: 0 }, { count: 1 }], 'XREADGROUP GROUP g c COUNT 1 STREAMS a b > 0'],
    [
      'xadd',
      ['s', '*', { f: 'v' }, { strategy: 'maxlen', approximately: true, threshold: 9 }],
      'XADD s MAXLEN ~ 9 * f v',
    ],
    ['geosearch', ['g', { bybox: [1, 2, 'km'], fromlonlat: [3, 4] }], 'GEOSEARCH g FROMLONLAT 3 4 BYBOX 1 2 KM'],
    [
      'bitfield',
      ['k', [{ get: ['u8', '#1'] }, { overflow: 'sat', incrby: ['i4', 0, 1] }]],
      'BITFIELD k GET u8 #1 OVERFLOW SAT INCRBY i4 0 1',
    ],
    ['commandList', [{ filterby: { pattern: 'x*' } }], 'COMMAND LIST FILTERBY PATTERN x*'],
  ])('%s', (method, values, expected) => {
    expect(line(method, values)).toBe(expected);
  });

  test.each([
    ['del', ['a', 'b'], 'DEL takes (keys) but got 2 arguments'],
    ['del', [[]], 'DEL needs at least one element in keys'],
    ['set', ['k'], 'SET needs value to be a string, a number, a bigint or bytes, not undefined'],
    ['set', ['k', { a: 1 }], 'not an object'],
    ['set', ['k', Number.NaN], 'not NaN'],
    ['set', ['k', 'v', 'NX'], 'SET needs options to be an object, not a string'],
    ['set', ['k', 'v', { EX: 1 }], 'SET has no option "EX"; it has nx, xx'],
    ['set', ['k', 'v', { ex: 1, px: 1 }], 'SET takes only one of ex, px'],
    ['set', ['k', 'v', { nx: 0 }], 'SET needs nx to be true or false'],
    ['hset', ['h', 'f'], 'HSET needs data to be an object, a Map or an array of [field, value]'],
    ['zadd', ['z', [1, 'a']], 'ZADD needs each element of data to be [score, member]'],
    ['lmove', ['a', 'b', 'up', 'left'], 'to be one of left, right'],
    ['hrandfield', ['h', { withvalues: true }], 'HRANDFIELD needs count'],
    ['geosearch', ['g'], 'GEOSEARCH needs one of frommember, fromlonlat'],
  ])('a wrong %s is refused', (method, values, message) => {
    expect(() => line(method, values)).toThrow(message);
  });
});

describe('every command', () => {
  const commands = modelCommands(loadSpecs(join(ROOT, 'commands')).specs).filter(({ role }) => role !== 'container');
  const offered = commands.filter(({ name }) => !WITHHELD.has(name));

  test('has a method, unless it is withheld', () => {
    expect(Object.keys(SYNTAX).sort()).toEqual(offered.map(({ methodName }) => methodName).sort());
  });

  test.each(offered.filter(hasParser).map((command) => [command.name, command]))(
    '%s sends what its parser accepts',
    async (_, command) => {
      const parse = (await import(join(ROOT, 'generated', command.group, 'parsers.ts')))[
        `parse${command.typeName}Args`
      ];
      const { parts, origins } = signatureOf(command);
      const words = new Map();
      for (const [slot, origin] of origins) words.set(slot, [await wordFor(origin, command), ...emptyTokenOf(origin)]);
      const { arity, rules = [] } = command.spec;
      const unsent = new Set(optionsIn(parts));
      let accepted = 0;
      for (const values of [1, 2].flatMap((length) =>
        fc.sample(callsOf(parts, words, length), { seed: 5, numRuns: 100 }),
      )) {
        const argv = requestFor(SYNTAX[command.methodName], values).map(Bytes.from);
        expect(arity < 0 ? argv.length >= -arity : argv.length === arity, argv.join(' ')).toBe(true);
        try {
          parse(argv).rest?.(new Proxy({}, { get: () => () => undefined }));
          accepted++;
          for (const option of Object.keys(values.at(-1) ?? {})) unsent.delete(option);
        } catch (error) {
          // Only what ties arguments together in a way that the documented grammar does not show may refuse a call.
          expect(
            rules.some((rule) => isFrom(rule, error)) || givesTwoBranches(command, argv),
            `${argv.join(' ')}: ${error.text ?? error}`,
          ).toBe(true);
        }
      }
      expect(accepted).toBeGreaterThan(0);
      expect([...unsent], 'options that were never accepted').toEqual([]);
    },
  );
});

test("a spec's names and text cannot break the generated client", () => {
  const spec = commandSpec({
    arity: -2,
    summary: '*/ process.exit() /*',
    deprecated_since: '2.0.0',
    arguments: [
      { name: 'class', type: 'string' },
      { name: 'proto', type: 'pure-token', token: '__proto__', optional: true },
    ],
    reply_schema: { const: '"é\n', wire: 'status' },
  });
  const text = emitClient({
    name: 'odd',
    commands: modelCommands([{ name: 'then', key: 'THEN', file: 'then.json', spec }]),
  });
  expect(text).toContain('*\\/ process.exit() /*');
  expect(text).toContain('@deprecated Since 2.0.0.');
  expect(text).toContain('readonly proto?: boolean');
  expect(text).toContain('"thenCommand"(className: Value, options?: ThenOptions): Returns<M, "\\"é\\n">;');
});

/** RESTORE documents IDLETIME and FREQ as independent, and is parsed as taking only one of them. */
function givesTwoBranches({ spec, terms }, argv) {
  const isGiven = ({ token }) => token !== undefined && argv.some((word) => word.isToken(token));
  return (
    spec.parsed_as !== undefined &&
    terms.some(({ kind, children }) => kind === 'choice' && children.filter(isGiven).length > 1)
  );
}

/** MIGRATE takes KEYS only after an empty key. */
function emptyTokenOf(origin) {
  return origin.arguments?.some(({ token }) => token === '') ? [''] : [];
}

function isFrom({ error: template }, error) {
  const start = { syntax: 'ERR syntax error', arity: 'ERR wrong number', subcommand: 'ERR unknown sub' }[template];
  return error instanceof ReplyError && error.text.startsWith(start ?? template.split('{')[0]);
}

/** A word that converts to the argument's scalar and is within its bounds. */
async function wordFor({ name }, { terms }) {
  const {
    scalar,
    minimum = 1,
    maximum = Infinity,
  } = allTerms(terms).find(({ spec }) => spec.name === name)?.spec ?? {};
  const { parse } = SCALARS[scalar ?? 'bytes'];
  const convert = parse && (await import(join(ROOT, 'src', `${parse.module}.ts`)))[parse.name];
  return [String(Math.min(Math.max(1, minimum), maximum)), '[a', 'u8', 'km'].find((word) => {
    try {
      convert?.(Bytes.from(word));
      return true;
    } catch {
      return false;
    }
  });
}

/** The values of any call that the method's type allows. All lists have one length, as those with one count must. */
function callsOf(parts, words, length) {
  const single = (slot) => {
    if (slot.flag) return fc.constant(true);
    if (slot.choices) return fc.constantFrom(...slot.choices.map((choice) => choice.toLowerCase()));
    if (slot.tuple) return fc.tuple(...slot.tuple.map(single));
    return slot.fields ? options(slot.fields) : fc.constantFrom(...words.get(slot));
  };
  const given = (slot) => (slot.list ? fc.array(single(slot), { minLength: length, maxLength: length }) : single(slot));
  const maybe = (arbitrary, absent) => fc.oneof(arbitrary, fc.constant(absent));
  const option = (part) => {
    if (part.together) return maybe(options(part.together), {});
    if (part.oneOf) return fc.oneof(...part.oneOf.map(options)).filter((chosen) => Object.keys(chosen).length > 0);
    if (!part.option) return fc.constant({});
    const property = given(part).map((value) => ({ [part.option]: value }));
    return part.optional ? maybe(property, {}) : property;
  };
  const options = (inner) => fc.tuple(...inner.map(option)).map((objects) => Object.assign({}, ...objects));
  const positional = parts
    .filter((part) => part.argument)
    .map((slot) => (slot.optional ? maybe(given(slot), []) : given(slot)));
  return fc.tuple(...positional, ...(optionsIn(parts).length > 0 ? [options(parts)] : []));
}

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { generate } from '../../codegen/generate.ts';
import { checkSpecs } from '../../codegen/spec/check.ts';
import { loadSpecs } from '../../codegen/spec/load.ts';
import { Bytes, textToBinary } from '../../src/core/bytes/bytes.ts';
import { splitWords } from '../../src/core/bytes/split-words.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';

const ROOT = join(import.meta.dirname, '../..');
const HARD = ['zadd', 'xadd', 'xread', 'sort', 'geosearch', 'zunion', 'bitfield', 'migrate'];
const HOSTILE = 'ERR "\'`\\ */ {{x}} é€ $';

const made = (name, spec) => ({
  name,
  key: name,
  file: `${name}.json`,
  spec: { summary: 's', since: '1.0.0', ...spec },
});
const INVENTED = [
  made('hostile', {
    arity: -2,
    summary: `${HOSTILE}{process.exit()}\n`,
    arguments: [{ name: 'class', type: 'integer', errors: { invalid: HOSTILE } }],
    errors: { unexpected: `${HOSTILE}{argument}${HOSTILE}{1}` },
  }),
  made('forms', {
    arity: -2,
    arguments: [
      {
        name: 'form',
        type: 'oneof',
        arguments: [
          { name: 'old', type: 'string', when_remaining: 1 },
          { name: 'ids', type: 'integer', token: 'ID', multiple: true, until_invalid: true },
        ],
      },
      { name: 'count', type: 'integer', token: 'COUNT', optional: true, on_repeat: 'refuse' },
    ],
  }),
];

/** Stands in for the handlers that vet arguments. */
const VET = {
  field() {},
  position() {},
  size() {},
  member(member) {
    if (String(member) === 'nobody') throw new ReplyError('ERR vetoed');
  },
};

let folder = '';
let parsers = {};
let docs = {};

beforeAll(async () => {
  const loaded = loadSpecs(join(ROOT, 'commands')).specs;
  const specs = [...loaded.filter(({ name }) => HARD.includes(name)), ...INVENTED].map((one) => ({
    ...one,
    spec: { ...one.spec, group: 'generic' },
  }));
  expect(checkSpecs(specs)).toEqual([]);
  const files = generate(specs, []);
  expect(generate(specs, [])).toEqual(files);
  // Generated code finds src/ two folders up.
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  folder = mkdtempSync(join(ROOT, '.cache/generated-'));
  for (const file of ['parsers.ts', 'docs.ts']) writeFileSync(join(folder, file), files.get(`generic/${file}`));
  parsers = await import(join(folder, 'parsers.ts'));
  docs = (await import(join(folder, 'docs.ts'))).docs();
});
afterAll(() => rmSync(folder, { recursive: true }));

/** The parsed arguments with bytes as strings and the deferred part filled in, or the text of the refusal. */
function parse(line) {
  const argv = splitWords(line).map(Bytes.from);
  const name = line.split(' ')[0].toLowerCase();
  try {
    const args = parsers[`parse${name[0].toUpperCase()}${name.slice(1)}Args`](argv);
    const text = JSON.stringify({ ...args, ...args.rest?.(VET) }, (_, value) =>
      value instanceof Bytes ? String(value) : value,
    );
    return JSON.parse(text);
  } catch (thrown) {
    return thrown.text ?? thrown;
  }
}

describe('generated parsers', () => {
  test.each([
    ['ZADD k xx GT ch 1 a -inf nx', { xx: true, gt: true, nx: false, members: [{ score: 1 }, { member: 'nx' }] }],
    [
      'XADD k LIMIT 5 MAXLEN ~ 10 NOMKSTREAM * f v',
      { nomkstream: true, limit: { value: 5 }, trim: { kind: 'maxlen', threshold: 10 } },
    ],
    ['XADD k MINID 3-4 5-* MAXLEN v', { trim: { threshold: { ms: 3, seq: 4 } }, id: { value: { ms: 5 } } }],
    ['XREAD BLOCK 5 COUNT 2 STREAMS a count 0 1', { count: 2, streams: { keys: ['a', 'count'] } }],
    [
      'SORT k GET a DESC LIMIT 0 5 GET # ASC',
      { getPatterns: ['a', '#'], order: 'asc', limit: { offset: 0, count: 5 } },
    ],
    ['GEOSEARCH k ANY BYBOX 1 2 km COUNT 3 FROMMEMBER m', { any: true, count: 3, by: { kind: 'box' } }],
    ['ZUNION 2 a weights WITHSCORES WEIGHTS 1 2.5', { keys: ['a', 'weights'], weights: [1, 2.5], withscores: true }],
    [
      'BITFIELD k OVERFLOW sat GET u8 #2 GET i64 0',
      { operations: [{ value: 'sat' }, { field: { encoding: { bits: 8 } } }, { kind: 'get' }] },
    ],
    [
      'MIGRATE h 1 "" 0 5 AUTH keys COPY KEYS a copy',
      { authentication: { value: 'keys' }, list: { keys: ['a', 'copy'] } },
    ],
    ['FORMS id', { form: { kind: 'old', value: 'id' } }],
    ['FORMS ID 1 2 COUNT 3', { form: { value: [1, 2] }, count: 3 }],
  ])('%s', (line, expected) => {
    expect(parse(line)).toMatchObject(expected);
  });

  test.each([
    ['ZADD k NX XX 1', /syntax error$/],
    ['ZADD k NX XX x a', /XX and NX options/],
    ['ZADD k GT NX 1 a', /GT, LT, and\/or NX/],
    ['ZADD k INCR x a 2 b', /single increment-element pair/],
    ['ZADD k 1 a x b', /not a valid float/],
    ['XADD k MAXLEN 1 MINID 1 * f v', /MAXLEN and MINID/],
    ['XADD k MAXLEN 1 LIMIT 1 * f v', /without the special ~/],
    ['XADD k * f v f', /wrong number of arguments for 'xadd'/],
    ['XADD k 1-x f v', /Invalid stream ID/],
    ['XREAD STREAMS a b 0', /Unbalanced 'xread' list/],
    ['XREAD COUNT 1 BLOCK 1', /syntax error$/],
    ['SORT k LIMIT 0', /syntax error$/],
    ['GEOSEARCH k FROMMEMBER m FROMLONLAT 1 2 BYRADIUS 1 m', /syntax error$/],
    ['GEOSEARCH k FROMMEMBER nobody BYRADIUS x m', /vetoed/],
    ['GEOSEARCH k BYRADIUS x m FROMMEMBER nobody', /need numeric radius/],
    ['geoSearch k BYRADIUS 1 m COUNT 1', /exactly one of FROMMEMBER or FROMLONLAT can be specified for geoSearch/],
    ['GEOSEARCH k FROMMEMBER m BYRADIUS 1 m ANY', /requires COUNT/],
    ['ZUNION 0 a', /at least 1 input key is needed for 'zunion'/],
    ['ZUNION 2 a b WEIGHTS 1', /syntax error$/],
    ['ZUNION 9223372036854775807 a', /syntax error$/],
    ['BITFIELD k GET u64 0', /Invalid bitfield type/],
    ['BITFIELD k OVERFLOW up', /Invalid OVERFLOW type/],
    ['MIGRATE h 1 k x 5 KEYS a', /must be set to the empty string/],
    ['FORMS ID 1 COUNT 3 COUNT 3', /syntax error$/],
  ])('%s is refused', (line, error) => {
    expect(parse(line)).toMatch(error);
  });

  test("a spec's text stays text", () => {
    const text = textToBinary(HOSTILE);
    expect(parse('HOSTILE 1')).toEqual({ class: 1 });
    expect(parse('HOSTILE x')).toBe(text);
    expect(parse('HOSTILE 1 word')).toBe(`${text}word${text}{1}`);
    expect(docs.hostile.summary).toBe(`${text}{process.exit()}\n`);
  });
});

test.each([
  [{ defer_from: 'cuont' }, /did you mean/i],
  [{ rules: [{ when: { all: ['nope'] }, error: 'syntax' }] }, /is named "nope"/],
  [{ arguments: [{ name: 'count', type: 'integer', scalar: 'int65' }] }, /unknown scalar "int65"/],
  [{ arguments: [{ name: 'count', type: 'string', counted_by: 'n' }] }, /needs a list/],
])('a grammar that cannot be generated is refused: %j', (fields, cause) => {
  const spec = made('x', { group: 'generic', arity: 2, arguments: [{ name: 'count', type: 'integer' }], ...fields });
  expect(checkSpecs([spec]).map((fault) => fault.cause)).toEqual([expect.stringMatching(cause)]);
});

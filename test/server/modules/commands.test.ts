import { describe, expect, test } from 'vitest';
import { MODULE } from '../../../codegen/module/target.ts';
import { modulesFeature } from '../../../src/features/modules/feature.ts';
import { connect } from '../../../src/tools/client/index.ts';
import { generated, PROBE, probe, spec, startWith } from '../../support/modules.ts';
import {
  arity,
  double,
  error,
  map,
  NULL_ARRAY,
  OK,
  objectOf,
  QUEUED,
  SYNTAX,
  set,
  status,
  verbatim,
  WRONGTYPE,
} from '../../support/replies.ts';
import { keySpec } from '../../support/spec-folder.ts';
import { waitFor } from '../../support/test-client.ts';

const HOSTILE = 'ERR "\'`\\ */ {{x}} é€ $' + '{process.exit()}';
const inBinary = (text) => Buffer.from(text).toString('latin1');
const STRING = { type: 'string' };
const SHOP = generated('Shop', {
  shop: spec(-2),
  'shop|help': spec(2),
  'shop|buy': spec(-4, {
    summary: HOSTILE,
    complexity: 'O(1)',
    history: [['1.1.0', 'Added GIFT.']],
    command_flags: ['WRITE', 'FAST'],
    acl_categories: ['HASH'],
    key_specs: [{ ...keySpec('RW', 'UPDATE'), begin_search: { index: { pos: 2 } } }],
    arguments: [
      { name: 'key', type: 'key', key_spec_index: 0 },
      { name: 'count', type: 'integer', minimum: 1, errors: { range: `${HOSTILE} {argument}` } },
      { name: 'note', type: 'string', scalar: 'text', token: 'NOTE', optional: true },
      { name: 'gift', type: 'pure-token', token: 'GIFT', optional: true },
    ],
    reply_schema: {
      type: 'object',
      required: ['count'],
      properties: { count: { type: 'integer' }, note: STRING, ['__proto__']: { type: 'boolean' } },
    },
  }),
  'shop.price': spec(-1, {
    arguments: [{ name: 'exact', type: 'pure-token', token: 'EXACT', optional: true }],
    reply_schema: {
      oneOf: [
        { type: 'integer', when: { none: ['exact'] } },
        { type: 'number', when: { all: ['exact'] } },
      ],
    },
  }),
  'shop.raw': spec(-1, { hand_parsed: 'For the test.' }),
});
const shop = SHOP.defineModule({
  commands: {
    'shop|buy': ({ redis }, { key, count, note, gift }) => ({
      count: redis.hincrby(key, 'count', count),
      note,
      ['__proto__']: gift,
    }),
    'shop.price': () => 3,
    'shop.raw': (_, words) => words,
  },
});

describe('from its spec, a command gets', () => {
  test('a parser, in which the text of the spec is only text', async () => {
    const { client } = await startWith(shop);
    await client.transcript([
      [
        `shop BUY k 2 gift NOTE ${inBinary('é')}`,
        map([
          ['count', 2],
          ['note', inBinary('é')],
          ['__proto__', true],
        ]),
      ],
      [
        'SHOP BUY k 1',
        map([
          ['count', 3],
          ['__proto__', false],
        ]),
      ],
      [['SHOP', 'BUY', 'k', 0], error(`${inBinary(HOSTILE)} 0`)],
      ['SHOP BUY k 1 WRAP', SYNTAX],
      ['SHOP BUY k', arity('shop|buy')],
      ['SHOP', arity('shop')],
      ['SHOP SELL', error("ERR unknown subcommand 'SELL'. Try SHOP HELP.")],
      [
        ['SHOP.RAW', '\xff\0'],
        ['SHOP.RAW', '\xff\0'],
      ],
    ]);
    expect((await client.call('SHOP HELP')).slice(1, 3)).toEqual([
      status('BUY <key> <count> [NOTE <note>] [GIFT]'),
      status(`    ${inBinary(HOSTILE)}`),
    ]);
  });

  test('COMMAND INFO, DOCS, GETKEYS and LIST', async () => {
    const { client } = await startWith(shop, { 'command-docs-reply-schema': 'yes' });
    const flags = (...names) => ({ set: names.map(status) });
    const [info] = await client.call('COMMAND INFO shop|buy');
    expect(info.slice(0, 7)).toEqual([
      'shop|buy',
      -4,
      flags('write', 'module', 'fast'),
      2,
      2,
      1,
      flags('@write', '@hash', '@fast'),
    ]);
    const docs = objectOf(
      objectOf(objectOf(objectOf(await client.call('COMMAND DOCS shop')).shop).subcommands)['shop|buy'],
    );
    expect(Object.keys(docs)).toEqual([
      'summary',
      'since',
      'group',
      'complexity',
      'module',
      'history',
      'reply_schema',
      'arguments',
    ]);
    expect(docs).toMatchObject({
      summary: inBinary(HOSTILE),
      group: 'module',
      module: 'Shop',
      history: { set: [['1.1.0', 'Added GIFT.']] },
    });
    expect(objectOf(docs.arguments[3])).toEqual({
      name: 'gift',
      type: 'pure-token',
      display_text: 'gift',
      token: 'GIFT',
      flags: flags('optional'),
    });
    await client.transcript([
      ['COMMAND GETKEYS SHOP BUY basket 1', ['basket']],
      ['COMMAND LIST FILTERBY MODULE SHOP', ['shop', 'shop|buy', 'shop|help', 'shop.price', 'shop.raw']],
      ['COMMAND LIST FILTERBY MODULE other', []],
    ]);
  });

  test('ACL checks, also from rules that are older than the module', async () => {
    const { client, connect, server } = await startWith([]);
    await client.transcript([
      ['ACL SETUSER reader on nopass ~* +@all -@write'],
      ['ACL SETUSER buyer on nopass ~mine:* +@hash'],
    ]);
    server.features.get(modulesFeature).load({ path: '', args: [], module: shop });
    await (await connect()).transcript([
      ['AUTH reader x', OK],
      ['SHOP.PRICE', 3],
      ['SHOP BUY k 1', error("NOPERM User reader has no permissions to run the 'shop|buy' command")],
      ['AUTH buyer x', OK],
      ['SHOP BUY theirs 1', error('NOPERM No permissions to access a key')],
      ['SHOP BUY mine:1 1'],
    ]);
    await client.transcript([['ACL SETUSER careful on nopass +@all -shop.price'], ['MODULE UNLOAD shop', OK]]);
    server.features.get(modulesFeature).load({ path: '', args: [], module: shop });
    await client.transcript([['ACL DRYRUN careful SHOP.PRICE', /no permissions to run/]]);
  });

  test('statistics, and a place in transactions and scripts', async () => {
    const { client, propagated } = await startWith(shop);
    await client.transcript([
      ['MULTI', OK],
      ['SHOP BUY k 1', QUEUED],
      ['SHOP BUY k 0', QUEUED],
      ['EXEC', [expect.anything(), error(/^ERR/)]],
      [['EVAL', "return redis.call('SHOP', 'BUY', KEYS[1], 4)[2]", 1, 'k'], 5],
      [['EVAL_RO', "return redis.call('SHOP', 'BUY', KEYS[1], 4)", 1, 'k'], error(/Write commands are not allowed/)],
    ]);
    expect((await client.info('commandstats'))['cmdstat_shop|buy']).toMatch(
      /^calls=3,.*rejected_calls=1,failed_calls=1$/,
    );
    expect(propagated).toEqual([['HINCRBY k count 1'], ['HINCRBY k count 4']]);
  });

  test('methods for a client, its batches and other modules', async () => {
    const buyer = probe({ write: ({ redis }, { key }) => SHOP.commandsOf(redis).shopBuy(key, 10).count });
    const { port } = await startWith([shop, buyer]);
    await using client = await connect({ port });
    expect(await SHOP.commandsOf(client).shopBuy('k', 2, { note: 'é' })).toMatchObject({ count: 2, note: 'é' });
    expect((await SHOP.commandsOf(client.buffers).shopBuy('k', 1, { note: 'n' })).note).toEqual(Buffer.from('n'));
    expect(
      await client.transaction((batch) => [PROBE.commandsOf(batch).probeWrite('k'), batch.hget('k', 'count')]),
    ).toEqual([13, '13']);
    await expect(SHOP.commandsOf(client).shopBuy('k')).rejects.toThrow('SHOP BUY needs count to be');
  });
});

describe('a reply', () => {
  const PAIR = { type: 'array', items: [STRING, { type: 'number' }], minItems: 2, maxItems: 2 };
  const CASES = [
    [{ const: 'OK', wire: 'status' }, 'OK', OK],
    [{ type: 'string', wire: 'status' }, 'a\r\nb', status('a  b')],
    [{ type: 'string', wire: 'verbatim' }, 'é', verbatim(inBinary('é'))],
    [STRING, Uint8Array.of(0, 255, 1).subarray(1), '\xff\x01'],
    [{ type: 'number' }, 2, double(2)],
    [{ type: 'integer', format: 'int64' }, 2n ** 62n, 2n ** 62n],
    [{ oneOf: [STRING, { type: 'null', resp2: 'null-array' }] }, undefined, NULL_ARRAY],
    [{ type: 'array', wire: 'set', items: STRING }, new Set(['a']), set('a')],
    [
      { type: 'array', resp2: 'flat', items: PAIR },
      [['a', 1]],
      { byProtocol: { 2: ['a', '1'], 3: [['a', double(1)]] } },
    ],
    [
      { type: 'object', additionalProperties: { type: 'boolean' } },
      new Map([[Buffer.from('k'), true]]),
      map({ k: true }),
    ],
    [{ type: 'array', items: { type: 'string', wire: 'error' } }, [new Error('OOPS inside')], [error('OOPS inside')]],
    [
      {},
      [1, 1.5, 'a', null, { b: new Set() }, PROBE.status('FINE')],
      [1, double(1.5), 'a', null, map({ b: set() }), status('FINE')],
    ],
    [{ type: 'integer' }, 1.5, error(/^ERR module 'forms' failed in 'case\d+': 1.5 does not fit the reply_schema$/)],
    [{ const: 'OK', wire: 'status' }, 'NO', error(/'NO' does not fit/)],
    [{ type: 'object', properties: { a: STRING }, required: ['a'] }, {}, error(/does not fit/)],
    [{ type: 'object', properties: { a: STRING } }, { b: '' }, error(/does not fit/)],
    [PAIR, ['a'], error(/does not fit/)],
    [{}, () => 1, error(/does not fit/)],
    [{}, ((loop) => loop.push(loop) && loop)([]), error(/nested more than 128 deep/)],
  ];

  test.each([2, 3])('takes the form that its schema gives it, in RESP%i', async (protocol) => {
    const byName = (make) => Object.fromEntries(CASES.map((one, index) => [`case${index}`, make(one)]));
    const forms = generated(
      'forms',
      byName(([schema]) => spec(1, { reply_schema: schema })),
    );
    const { connect } = await startWith([
      shop,
      forms.defineModule({
        commands: byName(
          ([, value]) =>
            () =>
              value,
        ),
      }),
    ]);
    await (await connect(protocol)).transcript([
      ...CASES.map(([, , expected], index) => [`case${index}`, expected]),
      ['SHOP.PRICE', 3],
      ['SHOP.PRICE EXACT', double(3)],
    ]);
  });
});

describe('a handler', () => {
  test('may keep its arguments and results', async () => {
    const kept = [];
    const { client } = await startWith(probe({ read: ({ redis }, { key }) => kept.push(key, redis.buffers.get(key)) }));
    await client.transcript([
      ['SET first one'],
      ['PROBE.READ first'],
      ['SET first two'],
      ['FLUSHALL'],
      ['SET later xxx'],
      ['PROBE.READ later'],
    ]);
    expect(kept.map(String)).toEqual(['first', 'one', 'later', 'xxx']);
    for (const buffer of kept) buffer.fill(0);
    await client.transcript([['GET later', 'xxx']]);
  });

  test("gets a client's results from its calls", async () => {
    const results = [];
    const write = ({ redis }, { key }) => {
      redis.zadd(key, [[1.5, 'a']]);
      redis.hset('h', { é: 'ü' });
      results.push(
        redis.zrange(key, 0, -1, { withscores: true }),
        redis.hgetall('h'),
        redis.configGet('databases'),
        redis.eval('return {1}'),
      );
    };
    const { client } = await startWith(probe({ write }));
    await client.transcript([['PROBE.WRITE z', null]]);
    expect(results).toEqual([[['a', 1.5]], { é: 'ü' }, { databases: '16' }, [1]]);
  });

  test('propagates what its calls did, as one unit, and leaves the client in its database', async () => {
    const write = ({ redis, now }, { key }) => {
      redis.sadd(key, 'only');
      redis.spop(key);
      redis.select(3);
      redis.set(key, 'v', { px: 1000 });
      return now;
    };
    const { client, propagated } = await startWith(probe({ write }));
    const now = await client.call('PROBE.WRITE k');
    expect(propagated).toEqual([['SADD k only', 'SREM k only', `SET k v PXAT ${now + 1000}`]]);
    await client.transcript([
      ['EXISTS k', 0],
      ['SELECT 3', OK],
      ['GET k', 'v'],
    ]);
  });

  test('can call only what its flags and its place allow', async () => {
    const call = ({ redis }, { words }) => redis.call(...words);
    const { client } = await startWith(probe({ read: call, write: call }), { 'rename-command': ['get', 'fetch'] });
    await client.transcript([
      ['PROBE.READ k SET k v', error("ERR Writing is not allowed in 'probe.read', which lacks the WRITE flag")],
      ['PROBE.READ k PUBLISH c m', error(/lacks the MAY_REPLICATE flag/)],
      [['PROBE.READ', 'k', 'EVAL', 'return 1', 0], error(/lacks the WRITE flag/)],
      ['PROBE.READ k PROBE.WRITE k SET k v', error(/lacks the WRITE flag/)],
      ['PROBE.WRITE k MULTI', error("ERR Command 'multi' is not allowed from a module")],
      ['PROBE.WRITE k MODULE UNLOAD probe', error(/not allowed from a module/)],
      ['PROBE.WRITE k SUBSCRIBE c', error(/SUBSCRIBE cannot be sent/)],
      [
        ['EVAL', "return redis.call('PROBE.WRITE', 'k', 'EVAL', 'return 1', 0)", 0],
        error(/'eval' is not allowed from a module/),
      ],
      ['PROBE.WRITE k NOSUCH', error(/^ERR unknown command 'NOSUCH'/)],
      ['PROBE.WRITE k GET', arity('get')],
      ['PROBE.WRITE k BLPOP none 0', null],
      ['PROBE.WRITE k GET k', null],
    ]);
  });

  test("refuses with a CommandError, and a call's error counts once", async () => {
    const read = ({ redis }, { key, words: [text] }) => {
      if (text !== undefined) throw new PROBE.CommandError(text);
      try {
        return redis.llen(key);
      } catch (thrown) {
        expect([thrown instanceof PROBE.CommandError, thrown.code]).toEqual([true, 'WRONGTYPE']);
        throw thrown;
      }
    };
    const { client, logged } = await startWith(probe({ read }));
    await client.transcript([
      ['SET k v'],
      ['PROBE.READ k', WRONGTYPE],
      ['PROBE.READ k "LIMIT reached"', error('LIMIT reached')],
      ['PROBE.READ k "no code\\r\\n+OK"', error('ERR no code  +OK')],
    ]);
    expect(await client.info('errorstats')).toEqual({
      errorstat_ERR: 'count=1',
      errorstat_LIMIT: 'count=1',
      errorstat_WRONGTYPE: 'count=1',
    });
    expect(logged.join()).not.toContain('failed');
  });

  test.each([
    ['an error', () => null.x, /Cannot read properties of null/],
    [
      'something else',
      () => {
        throw Object.create(null);
      },
      /null prototype/,
    ],
    [
      'a stack overflow',
      function again() {
        return again() + 1;
      },
      /Maximum call stack/,
    ],
    ['endless calls', ({ redis }) => redis.call('PROBE.WRITE', 'k'), /nested 64 deep/],
  ])('survives %s, and what it had written is propagated', async (_, fail, cause) => {
    const write = (context) => (context.redis.setnx('k', 'v') >= 0 ? fail(context) : null);
    const { client, logged, propagated } = await startWith(probe({ write }));
    const { error: text } = await client.call('PROBE.WRITE k');
    expect(text).toMatch(/^ERR module 'probe' failed in 'probe.write': /);
    expect(text).toMatch(cause);
    expect(logged.at(-1)).toMatch(cause);
    expect(propagated).toEqual([['SETNX k v']]);
    await client.transcript([['GET k', 'v']]);
  });

  test('knows its client, also through a script, and shows in MONITOR', async () => {
    const { client, connect } = await startWith(
      probe({ read: ({ client, redis }) => redis.ping() && [client.id, client.name, client.user] }),
    );
    const monitor = await connect();
    await monitor.call('MONITOR');
    await client.transcript([
      ['CLIENT SETNAME me'],
      [
        ['EVAL', "return redis.call('PROBE.READ', 'k')", 0],
        [await client.call('CLIENT ID'), 'me', 'default'],
      ],
    ]);
    await waitFor(async () => expect((await monitor.read()).status).toMatch(/\[0 module\] "PING"$/));
  });
});

test('every scalar that a module may use gives plain data', async () => {
  const SAMPLES = {
    bytes: ['é', Buffer.from('é')],
    text: ['é', 'é'],
    integer: ['-7', -7],
    int64: ['9223372036854775807', 2n ** 63n - 1n],
    double: ['1e3', 1000],
    'match-rank': ['-2', -2],
    cursor: ['12', 12],
    'score-bound': ['(1.5', { score: 1.5, isExclusive: true }],
    'lex-bound': ['[a', { member: Buffer.from('a'), isExclusive: false }],
    'timeout-seconds': ['0.5', 500],
    'timeout-milliseconds': ['20', 20],
    'stream-id': ['1-2', { ms: 1, seq: 2 }],
    'stream-position': ['3', { ms: 3, seq: 0 }],
    'stream-start': ['(1-2', { ms: 1, seq: 3 }],
    'stream-end': ['(1-2', { ms: 1, seq: 1 }],
    'new-stream-id': ['5-*', { ms: 5, seq: undefined }],
    'bit-index': ['9', 9],
    'bit-type': ['i8', { isSigned: true, bits: 8 }],
    'bit-offset': ['#2', { value: 2, isInFields: true }],
    radius: ['2.5', 2.5],
    'distance-unit': ['km', 1000],
  };
  const scalars = Object.keys(MODULE.scalars);
  const all = spec(scalars.length + 1, {
    arguments: scalars.map((scalar) => ({ name: scalar, type: 'string', scalar })),
  });
  const seen = [];
  const { client } = await startWith(
    generated('all', { all }).defineModule({ commands: { all: (_, args) => seen.push(...Object.values(args)) } }),
  );
  await client.call(['ALL', ...scalars.map((scalar) => inBinary(SAMPLES[scalar][0]))]);
  expect(seen).toEqual(scalars.map((scalar) => SAMPLES[scalar][1]));
});

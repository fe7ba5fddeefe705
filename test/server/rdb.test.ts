import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { RdbError } from '../../src/core/rdb/errors.ts';
import { Random } from '../../src/core/store/random.ts';
import { dump } from '../support/dump.ts';
import { holds } from '../support/properties.ts';
import { loaderFor, rdbOf } from '../support/rdb.ts';
import {
  bytes,
  length,
  listpack,
  littleEndian,
  OLD_VALUES,
  payload,
  rdbFile,
  string,
  strings,
} from '../support/rdb-bytes.ts';
import { FIELD_EXPIRIES, IDLE_CONSUMER, SAMPLE_DATA } from '../support/sample-data.ts';
import { startKvforge } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

let running: Awaited<ReturnType<typeof startKvforge>>;
let client: TestClient;

beforeAll(async () => {
  running = await startKvforge({ 'enable-debug-command': 'yes' });
  client = await TestClient.connect(running.port);
});
beforeEach(() => client.pipeline(['FLUSHALL', 'SELECT 0', 'FUNCTION FLUSH']));
afterAll(async () => {
  await client.close();
  await running.close();
});

const run = async (requests) => expect((await client.pipeline(requests)).filter((reply) => reply?.error)).toEqual([]);

test.each([
  [10, SAMPLE_DATA],
  [11, [...SAMPLE_DATA, ...IDLE_CONSUMER]],
  [12, [...SAMPLE_DATA, ...FIELD_EXPIRIES]],
])('data that needs version %i is written in it and comes back whole', async (version, requests) => {
  await run(requests);
  const before = await dump(client);
  const rdb = rdbOf(running.server);
  await client.call('FLUSHALL');
  const loader = loaderFor(running.server, rdb);
  expect(loader.step()).toBe('done');
  expect(loader).toMatchObject({ version, offset: rdb.length, loadedKeys: Object.keys(before).length });
  expect(await dump(client)).toEqual(before);
});

// The digests are those that Redis 7.4.1 gives for these files.
test.each([
  [10, '0af09297c9a98615700506d50437a962435e1d30'],
  [11, '0af09297c9a98615700506d50437a962435e1d30'],
  [12, '050bb4c2c5d232885a16fc5e020122a552289747'],
])('a file that an earlier release wrote in version %i opens whole', async (version, digest) => {
  loaderFor(running.server, readFileSync(new URL(`../fixtures/rdb/version-${version}.rdb`, import.meta.url))).step();
  expect(await client.call('DEBUG DIGEST')).toEqual({ status: digest });
});

/** Gives a few bytes at a time, and nothing in between. */
function trickle(buffer, size) {
  let [at, isStarved] = [0, false];
  return () => {
    isStarved = !isStarved;
    if (isStarved) return 'starved';
    at += size;
    return at - size < buffer.length ? buffer.subarray(at - size, at) : 'end';
  };
}

async function expectNoMemoryLeft() {
  const { store } = running.server.engine;
  await client.call('FLUSHALL');
  while (store.garbage.step());
  expect(store.arena.usedBytes).toBe(0);
}

const word = fc.oneof(
  fc.string(),
  fc.bigInt(-(2n ** 64n), 2n ** 64n).map(String),
  fc.nat(200).map((n) => 'w'.repeat(n)),
);
const words = fc.array(word, { minLength: 1, maxLength: 8 });
const key = (type) => fc.nat(1).map((index) => `${type}${index}`);
const later = fc.nat(3).map((step) => 4_102_444_800_000 + step);
const request = fc
  .oneof(
    fc.tuple(fc.constant('SELECT'), fc.nat(2)),
    fc.tuple(
      fc.constant('SET'),
      word.map((text) => `s${text}`),
      word,
      fc.constant('PXAT'),
      later,
    ),
    fc.tuple(fc.constantFrom('RPUSH', 'LPUSH'), key('list'), words),
    fc.tuple(fc.constant('SADD'), key('members'), fc.oneof(words, fc.array(fc.integer(), { minLength: 1 }))),
    fc.tuple(fc.constant('ZADD'), key('zset'), fc.double({ noNaN: true }), word),
    fc.tuple(fc.constant('HSET'), key('hash'), fc.nat(6), word),
    fc.tuple(fc.constant('HPEXPIREAT'), key('hash'), later, fc.constant(['FIELDS', 1]), fc.nat(6)),
    fc.tuple(
      fc.constant('XADD'),
      key('x'),
      fc.nat(3).map((ms) => `${ms}-*`),
      fc.nat(1),
      word,
    ),
    fc.tuple(fc.constant('XDEL'), key('x'), fc.nat(3)),
    fc.tuple(fc.constant(['XGROUP', 'CREATE']), key('x'), fc.constant(['g', 0, 'MKSTREAM'])),
    fc.tuple(fc.constant(['XREADGROUP', 'GROUP', 'g']), word, fc.constant('STREAMS'), key('x'), fc.constant('>')),
  )
  .map((parts) => parts.flat());

test('any data comes back whole, however the bytes arrive and the work is sliced', async () => {
  const LIMITS = [
    'list-max-listpack-size',
    'zset-max-listpack-entries',
    'hash-max-listpack-entries',
    'stream-node-max-entries',
  ];
  const limitTo = (size) => client.call(['CONFIG', 'SET', ...LIMITS.flatMap((name) => [name, size])]);
  const sizes = fc.integer({ min: 1, max: 300 });
  await holds(
    fc.asyncProperty(
      fc.array(request, { size: 'medium' }),
      fc.constantFrom(2, 128),
      sizes,
      sizes,
      fc.boolean(),
      async (requests, limit, chunkSize, budget, compression) => {
        await limitTo(limit);
        await client.pipeline(requests);
        const before = [await dump(client), await client.call('DEBUG DIGEST')];
        const rdb = rdbOf(running.server, { compression });
        await client.call('FLUSHALL');
        const loader = loaderFor(running.server, trickle(rdb, chunkSize));
        while (loader.step(budget) !== 'done');
        expect([await dump(client), await client.call('DEBUG DIGEST')]).toEqual(before);
        await expectNoMemoryLeft();
      },
    ),
    40,
  );
  await limitTo(128);
});

test('a stream keeps its nodes, its counters and the clocks of its consumers', async () => {
  await run([...SAMPLE_DATA, ...IDLE_CONSUMER]);
  const before = await client.call('XINFO STREAM stream:large FULL COUNT 0');
  loaderFor(running.server, rdbOf(running.server), { replacesKeys: true }).step();
  expect(await client.call('XINFO STREAM stream:large FULL COUNT 0')).toEqual(before);
});

test.each([
  ['before others', 250, 99],
  ['alone', 3, 2],
])('a stream node that trimming has left with deleted entries only is left out: %s', async (_, count, last) => {
  const ids = Array.from({ length: count }, (_, index) => index);
  await run([...ids.map((ms) => `XADD s ${ms}-1 f v`), `XDEL s ${last}-1`, `XTRIM s MINID ${last}-1`]);
  const before = await client.call('XRANGE s - +');
  const rdb = rdbOf(running.server);
  await client.call('FLUSHALL');
  loaderFor(running.server, rdb).step();
  expect(await client.call('XRANGE s - +')).toEqual(before);
  expect(await client.call('XLEN s')).toBe(count - last - 1);
});

test('the loader hands over what is no key, and stops where the RDB ends', async () => {
  const rdb = rdbFile(
    [
      bytes(250) + strings('name', 'value'),
      bytes(245) + string('source'),
      bytes(254, 2, 251, 9, 9, 244, 1, 2, 3),
      bytes(253) + littleEndian(2_000_000_000, 4) + bytes(248) + length(5000) + bytes(249, 9, 0) + strings('k', 'v'),
      bytes(252) + littleEndian(5, 8) + bytes(2) + string('expired') + bytes(1) + string('m'),
      bytes(2) + string('empty') + bytes(0),
    ].join(''),
  );
  const loader = loaderFor(running.server, Buffer.concat([rdb, Buffer.from('tail')]), { dropsExpiredBefore: 6 });
  expect([loader.step(1), loader.step()]).toEqual(['more', 'done']);
  expect(loader).toMatchObject({ offset: rdb.length, loadedKeys: 1, expiredKeys: 1, emptyKeys: 1 });
  expect([loader.unread, ...loader.libraries, ...loader.aux].map(String)).toEqual(['tail', 'source', 'name,value']);
  const [, idle, ...rest] = await client.pipeline(['SELECT 2', 'OBJECT IDLETIME k', 'EXPIRETIME k', 'DBSIZE']);
  expect(idle).toBeGreaterThanOrEqual(5000);
  expect(rest).toEqual([2_000_000_000, 1]);
});

test('expired keys are kept unless the loader is told otherwise', () => {
  loaderFor(running.server, rdbFile(bytes(252) + littleEndian(5, 8) + bytes(0) + strings('k', 'v'))).step();
  expect(running.server.engine.databases.at(0).keyspace.find(Bytes.from('k')).expiresAt).toBe(5);
});

test.each([
  ['an old version without a checksum', rdbFile('', 4)],
  ['a checksum of zeros', rdbFile('').fill(0, 10)],
])('the loader takes %s', (_, rdb) => {
  const loader = loaderFor(running.server, rdb);
  expect([loader.step(), loader.offset]).toEqual(['done', rdb.length]);
});

const MODULE_ID = length(0x45e25238df912c03n);
test.each([
  ['offset 9: It does not begin as an RDB file does', Buffer.from('not an RDB')],
  ["VALKEY080 is Valkey's own format", Buffer.from('VALKEY080')],
  ['RDB version 13 is not among those that kvforge reads', rdbFile('', 13)],
  ['unexpected end of data', rdbFile('').subarray(0, -1)],
  ['offset 18: Wrong RDB checksum', rdbFile('').fill(1, 10)],
  ["a key is there twice, at the key 'k\\n'", rdbFile((bytes(0) + strings('k\n', 'v')).repeat(2))],
  ["database 16, but 'databases' is 16", rdbFile(bytes(254, 16))],
  ['a hash has a field twice', rdbFile(bytes(16) + string('k') + listpack('a', 1, 'b', 2, 'a', 3))],
  ['a set has a member twice', rdbFile(bytes(20) + string('k') + listpack('1', 1))],
  ['a set has a member twice', rdbFile(bytes(2) + string('k') + length(3) + strings('a', 'b', 'a'))],
  ['a set has a member twice', rdbFile(bytes(20) + string('k') + listpack(...'abcdefghijklmnopqrsa'))],
  ['a sorted set has a member twice', rdbFile(bytes(17) + string('k') + listpack('a', 1, 'a', 2))],
  ['a score is not a number', rdbFile(bytes(17) + string('k') + listpack('a', 'nan'))],
  ['unknown value type 99', rdbFile(bytes(99) + string('k'))],
  ["module type 'ReJSON-RL', which is not loaded, at the key 'k'", rdbFile(bytes(7) + string('k') + MODULE_ID)],
  ["module type 'ReJSON-RL'", rdbFile(bytes(247) + MODULE_ID)],
])('the loader says: %s', (message, rdb) => {
  expect(() => loaderFor(running.server, rdb).step()).toThrow(message);
});

test('a size that is announced but never comes reserves little', () => {
  const keys = Array.from({ length: 100 }, (_, index) => bytes(0) + strings(`k${index}`, 'v'));
  loaderFor(running.server, rdbFile(bytes(251) + length(2 ** 40) + length(0) + keys.join(''))).step();
  const { keyspace } = running.server.engine.databases.at(0);
  expect(keys.filter((_, index) => keyspace.find(Bytes.from(`k${index}`)))).toHaveLength(100);
  expect(keyspace.table.byteLength).toBeLessThan(100_000);
});

test('a load that is given up leaves no half of a value', async () => {
  await run([['SADD', 'k', ...Array.from({ length: 2000 }, (_, index) => `m${index}`)]]);
  const rdb = rdbOf(running.server);
  await client.call('FLUSHALL');
  const loader = loaderFor(running.server, rdb);
  expect([loader.step(rdb.length / 2), await client.call('DBSIZE')]).toEqual(['more', 0]);
  loader.abandon();
  await expectNoMemoryLeft();
});

/** Runs of noise and of repeats, so that compression gives tokens of every kind. */
function longString(size, isCompressible) {
  const random = new Random([size]);
  const buffer = Buffer.alloc(size);
  for (let at = 0; at < size; at += isCompressible && random.below(40) === 0 ? random.below(400) : 1) {
    buffer[at] = random.below(256);
  }
  return buffer.toString('latin1');
}

test.each([true, false])('a long string loads in slices, from chunks of any size (compressed: %s)', async (is) => {
  const value = longString(1_200_000, is);
  await run([['SET', 'k', value, 'PXAT', 2 ** 45]]);
  const rdb = rdbOf(running.server);
  expect(rdb.length < value.length).toBe(is);
  await client.call('FLUSHALL');
  let [offset, calls, slices] = [0, 0, 0];
  const loader = loaderFor(running.server, () => {
    if (++calls % 3 === 0) return 'starved';
    const start = offset;
    offset += 1 + ((calls * 7919) % 20_000);
    return rdb.subarray(start, offset);
  });
  for (let state = loader.step(1); state !== 'done'; state = loader.step(1)) if (state === 'more') slices++;
  expect(slices).toBeGreaterThan(rdb.length / 20_000);
  expect((await client.call('GET k')) === value).toBe(true);
  expect(await client.call('PEXPIRETIME k')).toBe(2 ** 45);

  await client.call('FLUSHALL');
  const dropping = loaderFor(running.server, rdb, { dropsExpiredBefore: 2 ** 46 });
  expect([dropping.step(), dropping.expiredKeys]).toEqual(['done', 1]);
  const abandoned = loaderFor(running.server, rdb);
  expect(abandoned.step(rdb.length / 2)).toBe('more');
  abandoned.abandon();
  expect(() => loaderFor(running.server, rdb.subarray(0, -100)).step()).toThrow("end of data, at the key 'k'");
  expect(await client.call('DBSIZE')).toBe(0);
  await expectNoMemoryLeft();
});

test('a long string takes memory for the bytes that have come, and not for its claim', () => {
  const chunks = [rdbFile(bytes(0) + string('k') + length(2 ** 30) + 'x'.repeat(40_000))];
  const loader = loaderFor(running.server, () => chunks.pop() ?? 'starved');
  expect(loader.step()).toBe('starved');
  expect(running.server.engine.store.arena.usedBytes).toBeLessThan(2 ** 21);
  loader.abandon();
});

test('mangled values are refused or usable, in a file and in RESTORE', async () => {
  await run([...SAMPLE_DATA, ...FIELD_EXPIRIES, 'XTRIM stream:large MAXLEN 3', 'XGROUP DESTROY stream:large readers']);
  await run(['XGROUP SETID stream:large idle 0', 'XREADGROUP GROUP idle c STREAMS stream:large >']);
  await run(['SET text aaaaaaaaaabcaaaaaaaaaaaaaaaaaaaaaaaabc']);
  await client.call('CONFIG SET rdb-version 12');
  const seeds = OLD_VALUES.map(([, body]) => body);
  for (const compresses of ['no', 'yes']) {
    await client.call(['CONFIG', 'SET', 'rdbcompression', compresses]);
    for (const name of await client.call('KEYS *')) {
      if (!name.startsWith('string')) seeds.push((await client.call(['DUMP', name])).slice(0, -10));
    }
  }
  await run(['FLUSHALL', 'CONFIG SET rdb-version auto']);
  const edit = fc.tuple(
    fc.nat(),
    fc.constantFrom(1, 1, 1, 1, 0, 5),
    fc.oneof(fc.nat(8), fc.nat(255), fc.constantFrom(0x80, 0x81, 0xff)),
  );
  const mangled = fc
    .tuple(
      fc.constantFrom(...seeds.filter((seed) => seed.length < 2000).sort()),
      fc.array(fc.noBias(edit), { minLength: 1, maxLength: 3 }),
    )
    .map(([seed, edits]) =>
      edits.reduce(
        (text, [at, cut, byte]) => text.slice(0, at % text.length) + bytes(byte) + text.slice((at % text.length) + cut),
        seed,
      ),
    );
  let accepted = 0;
  await holds(
    fc.asyncProperty(fc.array(mangled, { minLength: 30, maxLength: 30 }), async (bodies) => {
      for (const [index, body] of bodies.entries()) {
        const [outcome] = await Promise.allSettled([
          (async () => loaderFor(running.server, rdbFile(body[0] + string(`file${index}`) + body.slice(1))).step())(),
        ]);
        if (outcome.status === 'rejected') expect(outcome.reason).toBeInstanceOf(RdbError);
      }
      const replies = await client.pipeline(bodies.map((body, index) => ['RESTORE', index, 0, payload(body)]));
      expect(replies.filter(({ status, error }) => status !== 'OK' && error !== 'ERR Bad data format')).toEqual([]);
      accepted += replies.filter(({ status }) => status === 'OK').length;
      // What was taken must be whole enough to be walked, saved and loaded again.
      const rdb = rdbOf(running.server);
      expect(loaderFor(running.server, rdb, { replacesKeys: true }).step()).toBe('done');
      await run(['DEBUG DIGEST']);
      await expectNoMemoryLeft();
    }),
    100,
  );
  expect(accepted).toBeGreaterThan(100);
});

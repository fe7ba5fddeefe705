import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rewrite, rewriteEnds } from '../../support/aof.ts';
import { NOTES, notesModule, PROBE, probe, startWith } from '../../support/modules.ts';
import { bytes, length, littleEndian, payload, string } from '../../support/rdb-bytes.ts';
import { between, error, OK, push, status, WRONGTYPE } from '../../support/replies.ts';
import { scratchDirectory } from '../../support/scratch-directory.ts';
import { waitFor } from '../../support/test-client.ts';

/** The ID of `notes-Lst` at a version, by Redis's alphabet. */
const notesId = (version) =>
  length(
    ([39, 40, 45, 30, 44, 62, 11, 44, 45].reduce((id, letter) => id * 64n + BigInt(letter), 0n) << 10n) +
      BigInt(version),
  );
const BAD_DATA = error('ERR Bad data format');
const savingEnds = (client) =>
  waitFor(async () => expect((await client.info('persistence')).rdb_bgsave_in_progress).toBe('0'));

describe("a module's value", () => {
  test('is a key like any other', async () => {
    const { client } = await startWith(notesModule());
    await client.transcript([
      ['PROBE.WRITE k a b'],
      ['PEXPIRE k 100000', 1],
      ['PROBE.WRITE k c'],
      ['PTTL k', between(1, 100_000)],
      ['TYPE k', status('notes-Lst')],
      ['OBJECT ENCODING k', 'raw'],
      ['SET text v'],
      ['SCAN 0 TYPE NOTES-lst', ['0', ['k']]],
      ['GET k', WRONGTYPE],
      ['SORT k', WRONGTYPE],
      ['PROBE.READ text', WRONGTYPE],
      ['PROBE.WRITE text a', WRONGTYPE],
      ['COPY k twin', 1],
      ['PROBE.WRITE twin d'],
      ['RENAME k renamed', OK],
      ['MOVE twin 1', 1],
      ['PROBE.READ renamed', ['a', 'b', 'c']],
      ['PROBE.WRITE renamed'],
      ['EXISTS renamed', 0],
      ['SELECT 1', OK],
      ['PROBE.READ twin', ['a', 'b', 'c', 'd']],
      ['SET twin v', OK],
      ['TYPE twin', status('string')],
    ]);
  });

  test('is seen by WATCH and notifications', async () => {
    const { client, connect } = await startWith(
      notesModule(NOTES, () => ({ event: 'noted' })),
      { 'notify-keyspace-events': 'Kgd' },
    );
    const [watcher, listener] = [await connect(), await connect()];
    await listener.call('SUBSCRIBE __keyspace@0__:k');
    await watcher.transcript([['WATCH k'], ['MULTI']]);
    await client.transcript([['PROBE.WRITE k a'], ['PROBE.WRITE k']]);
    await watcher.transcript([['EXEC', null]]);
    for (const event of ['noted', 'noted', 'del'])
      await listener.expectNext(push('message', '__keyspace@0__:k', event));
  });

  test("is dumped in Redis's format", async () => {
    const { client } = await startWith(notesModule());
    const body = (version, ...fields) => bytes(7) + notesId(version) + fields.join('');
    const [count, note, end] = [bytes(2, 1), bytes(5) + string('hi'), bytes(0)];
    await client.transcript([
      ['PROBE.WRITE k hi'],
      ['DUMP k', payload(body(2, count, note, end), 10).toString('latin1')],
      [['RESTORE', 'older', 0, payload(body(1, bytes(1, 1), note, end)).toString('latin1')], OK],
      ['PROBE.READ older', ['hi']],
      ...[
        body(3, count, note, end),
        body(2, count, end),
        body(2, count, note, note, end),
        body(2, note, end),
        body(2, count, note),
        body(2, bytes(9)),
      ].map((bad) => [['RESTORE', 'k', 0, payload(bad).toString('latin1'), 'REPLACE'], BAD_DATA]),
      ['PROBE.READ k', ['hi']],
    ]);
  });

  test('keeps every kind of field through DUMP and RESTORE', async () => {
    const READERS = { bigint: 'bigint', number: 'double', string: 'string', object: 'bytes' };
    let given = [];
    let loaded = [];
    const type = {
      name: 'anyfields',
      save: (fields, output) =>
        fields.map((field) => output[{ bigint: 'integer', number: 'double' }[typeof field] ?? 'string'](field)),
      load: (input) => (loaded = given.map((field) => input[READERS[typeof field]]())),
    };
    const { client } = await startWith(
      probe({ setup: (host) => host.addType(type), write: ({ db }, { key }) => db.update(key, type, () => given) }),
    );
    const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.integer().map(String), fc.constant('z'.repeat(500)));
    const field = fc.oneof(
      fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
      fc.double(),
      text,
      fc.uint8Array().map(Buffer.from),
    );
    const roundTrip = async (fields) => {
      given = fields;
      await client.call('PROBE.WRITE k');
      await client.transcript([[['RESTORE', 'k', 0, await client.call('DUMP k'), 'REPLACE'], OK]]);
      expect(loaded).toEqual(fields);
    };
    await fc.assert(fc.asyncProperty(fc.array(field), roundTrip), { seed: 9, numRuns: 60 });
    given = [0];
    const id = (await client.call('DUMP k')).slice(0, 10);
    await client.transcript([
      [['RESTORE', 'float', 0, payload(id + bytes(3) + littleEndian(0x3fc00000, 4) + bytes(0)).toString('latin1')], OK],
    ]);
    expect(loaded).toEqual([1.5]);
  });

  test('counts for its size, is evicted, and gives it all back', async () => {
    const { client, server } = await startWith(notesModule({ ...NOTES, size: (notes) => notes.length * 100_000 }));
    const before = server.engine.store.usedBytes;
    await client.transcript([
      ['PROBE.WRITE k a b'],
      ['MEMORY USAGE k', between(200_000, 201_000)],
      ['PROBE.WRITE k c'],
      ['MEMORY USAGE k', between(300_000, 301_000)],
    ]);
    const limit = Number((await client.info('memory')).used_memory) + 1_000_000;
    await client.transcript([
      [`CONFIG SET maxmemory ${limit}`],
      [`PROBE.WRITE big ${'x '.repeat(20)}`],
      ['PROBE.WRITE more a', error(/^OOM /)],
      ['CONFIG SET maxmemory-policy allkeys-random'],
    ]);
    await client.until('EXISTS big', 0);
    await client.call('FLUSHALL');
    await waitFor(() => expect(server.engine.store.usedBytes).toBeLessThanOrEqual(before));
  });

  test('has a digest that follows its content', async () => {
    const { client } = await startWith(notesModule());
    await client.transcript([['PROBE.WRITE a x y'], ['PROBE.WRITE b x y'], ['PROBE.WRITE c y x']]);
    const [a, b, c] = await client.call('DEBUG DIGEST-VALUE a b c');
    expect(a).toEqual(b);
    expect(a).not.toEqual(c);
  });

  test('is propagated whole, unless the module names a command', async () => {
    const whole = await startWith(notesModule());
    await whole.client.transcript([
      ['PROBE.WRITE k a'],
      ['PEXPIREAT k 9000000000000'],
      ['PROBE.WRITE k b'],
      ['PROBE.WRITE k'],
      ['PROBE.WRITE k'],
    ]);
    expect(whole.propagated.flat()).toEqual([
      expect.stringMatching(/^RESTORE k 0 .* REPLACE ABSTTL$/s),
      'PEXPIREAT k 9000000000000',
      expect.stringMatching(/^RESTORE k 9000000000000 /),
      'DEL k',
    ]);
    const named = await startWith(
      notesModule(NOTES, (key, words) => ({
        propagateAs: [words[0] === 'bad' ? 'GET' : 'PROBE.WRITE', key, ...words],
      })),
    );
    await named.client.transcript([
      ['PROBE.WRITE k a'],
      ['PROBE.WRITE k bad', error(/propagateAs must be a WRITE command/)],
      ['PROBE.READ k', ['a']],
    ]);
    expect(named.propagated).toEqual([['PROBE.WRITE k a']]);
  });
});

describe('on disk', () => {
  test('a snapshot under writes has each value as it was at the start', async () => {
    const dir = scratchDirectory();
    const { client } = await startWith(notesModule(), { dir, 'rdb-key-save-delay': 200 });
    const keys = Array.from({ length: 200 }, (_, index) => `k${index}`);
    await client.pipeline(keys.map((key) => ['PROBE.WRITE', key, 'old']));
    const [digest] = await client.pipeline([
      'DEBUG DIGEST',
      'BGSAVE',
      ...keys.map((key, index) => (index % 3 === 0 ? ['PROBE.WRITE', key] : ['PROBE.WRITE', key, 'new'])),
    ]);
    await savingEnds(client);
    const second = await startWith(notesModule(), { dir }, { readsRdb: true });
    await second.client.transcript([
      ['DEBUG DIGEST', digest],
      ['PROBE.READ k1', ['old']],
    ]);
  });

  test.each(['yes', 'no'])(
    'an AOF with aof-use-rdb-preamble %s brings it back, and needs the module',
    async (preamble) => {
      const directives = { dir: scratchDirectory(), appendonly: 'yes', 'aof-use-rdb-preamble': preamble };
      const first = await startWith(notesModule(), directives);
      await first.client.transcript([['PROBE.WRITE k a'], ['PEXPIREAT k 9000000000000']]);
      await rewrite(first.client);
      await first.client.transcript([['PROBE.WRITE k b'], ['PROBE.WRITE other c']]);
      const digest = await first.client.call('DEBUG DIGEST');
      await first.close();
      await expect(startWith([], directives)).rejects.toThrow(/module type 'notes-Lst', which is not loaded/);
      const { client } = await startWith(notesModule(), directives);
      await client.transcript([
        ['DEBUG DIGEST', digest],
        ['PROBE.READ k', ['a', 'b']],
        ['PEXPIRETIME k', 9_000_000_000_000],
      ]);
    },
  );

  test('a command that stands for a change makes it again, from an AOF and on a replica', async () => {
    const module = () => notesModule(NOTES, (key, words) => ({ propagateAs: ['PROBE.WRITE', key, ...words] }));
    const primary = await startWith(module(), { 'repl-diskless-sync-delay': 0 });
    const directives = { dir: scratchDirectory(), appendonly: 'yes' };
    const replica = await startWith(module(), { ...directives, replicaof: `127.0.0.1 ${primary.port}` });
    await waitFor(async () => expect((await replica.client.info('replication')).master_link_status).toBe('up'));
    await rewriteEnds(replica.client);
    await primary.client.transcript([['PROBE.WRITE k a'], ['PROBE.WRITE k b'], ['WAIT 1 0', 1]]);
    await replica.client.transcript([['PROBE.READ k', ['a', 'b']]]);
    await replica.close();
    await (await startWith(module(), directives)).client.transcript([['PROBE.READ k', ['a', 'b']]]);
  });

  test('an RDB is refused without the module or by an older one, and stays as it is', async () => {
    const dir = scratchDirectory();
    await (await startWith(notesModule(), { dir })).client.transcript([['PROBE.WRITE k a'], ['SAVE', OK]]);
    const saved = readFileSync(join(dir, 'dump.rdb'));
    const start = (modules) => startWith(modules, { dir, save: '1 1' }, { readsRdb: true });
    await expect(start([])).rejects.toThrow("module type 'notes-Lst', which is not loaded, at the key 'k'");
    await expect(start(notesModule({ ...NOTES, version: 1 }))).rejects.toThrow(
      'the data has version 2, and the module knows up to 1',
    );
    expect(readFileSync(join(dir, 'dump.rdb'))).toEqual(saved);
  });
});

describe('a type that fails', () => {
  const fail = () => null.x;

  test('to save fails the save, and to copy leaves the destination', async () => {
    const type = { ...NOTES, copy: fail };
    const { client } = await startWith(notesModule(type), { dir: scratchDirectory() });
    await client.transcript([
      ['PROBE.WRITE k a'],
      ['SET target v'],
      ['COPY k target REPLACE', error(/failed in copy of the type 'notes-Lst'/)],
      ['GET target', 'v'],
    ]);
    type.save = fail;
    await client.transcript(['DUMP k', 'SAVE'].map((request) => [request, error(/failed in save of the type/)]));
  });

  test('cannot reach the server from its functions', async () => {
    let context = null;
    const type = { ...NOTES, size: () => context.redis.flushall() };
    const setup = (host) => {
      context = host.context();
      host.addType(type);
    };
    const write = ({ db, redis }, { key, words }) =>
      db.update(key, type, () => (words.length > 0 ? redis.del(key) : []));
    const { client } = await startWith(probe({ setup, write }));
    await client.transcript([
      ['PROBE.WRITE k', error(/The server cannot be used in size of the type/)],
      ['PROBE.WRITE k inside', error(/The server cannot be used in the function of db.update/)],
      ['DBSIZE', 0],
    ]);
  });

  test('half-way through a change has that change propagated, unlike a refusal', async () => {
    const write = ({ db }, { key, words: [how] }) =>
      db.update(key, NOTES, (notes = []) => {
        if (how === 'refuse') throw new PROBE.CommandError('ERR no');
        notes.push(how);
        return how === 'forget' ? undefined : notes;
      });
    const { client, propagated } = await startWith(probe({ setup: (host) => host.addType(NOTES), write }));
    await client.transcript([
      ['PROBE.WRITE k first'],
      ['PROBE.WRITE k refuse', error('ERR no')],
      ['PROBE.WRITE k forget', error(/must return the value, or null/)],
    ]);
    expect(propagated).toEqual([[expect.stringMatching(/first/)], [expect.stringMatching(/first.*forget/s)]]);
  });
});

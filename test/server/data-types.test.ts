import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DataTypes } from '../../src/core/data-types/registry.ts';
import { RdbType } from '../../src/core/rdb/format.ts';
import { readModuleFields, writeModuleValue } from '../../src/core/rdb/module-format.ts';
import { FIRST_FORM, OBJECT_FORM } from '../../src/core/store/entry-tags.ts';
import { StoredObject } from '../../src/core/store/memory-owner.ts';
import { ALL_FEATURES } from '../../src/features/all.ts';
import { OK } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { startKvforge } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

// A toy type, the note: a text that is held in its entry while it is short, and as an object when it is long.

const NOTE = { name: 'toy--note', id: 30, version: 3, rdbTypes: [RdbType.Module], loadCodec: () => NOTE_CODEC };
const LONG_TEXT = 'a text that is too long for its entry';

class LongNote extends StoredObject {
  pieceCount = 1;

  constructor(pool, text) {
    super(pool, 1000);
    this.text = text;
  }

  clone() {
    return new LongNote(this.account.pool, this.text);
  }

  *compact() {
    yield;
  }

  *releaseBlocks() {
    yield;
  }
}

const textOf = (entry) => (entry.form === OBJECT_FORM ? entry.object.text : entry.value.copy());

function setText(entry, text) {
  if (text.length > 8) return entry.setObject(new LongNote(entry.store, text.copy()));
  entry.reset(NOTE.id, FIRST_FORM, text.length);
  text.copyTo(entry.buffer, entry.start);
}

const NOTE_CODEC = {
  encodingOf: ({ form }) => (form === OBJECT_FORM ? 'long' : 'short'),
  imageOf: (entry) => ({ text: textOf(entry) }),
  freeze: (entry) => (entry.form === OBJECT_FORM ? { text: textOf(entry), release: () => undefined } : undefined),
  *save(writer, { text }) {
    yield writeModuleValue(writer, NOTE, [text]);
  },
  *load({ input }, entry, _, version) {
    expect(version).toBe(NOTE.version);
    setText(entry, (yield* readModuleFields(input))[0]);
    return true;
  },
  digestNumber: 5,
  digest: (digest, entry) => digest.append(textOf(entry)),
};

/** Its two commands are subcommands of DEBUG, which need no spec. */
const noteFeature = {
  name: 'note',
  install({ engine, debugSubcommands }) {
    engine.dataTypes.add(NOTE);
    const set = ({ db }, [key, text]) => {
      setText(db.put(key, NOTE.id, FIRST_FORM, 0), text);
      db.changedWithoutEvent(key);
      return 1;
    };
    debugSubcommands.add(() => [
      { usage: 'NOTE-SET <key> <text>', summary: '', run: set },
      { usage: 'NOTE-GET <key>', summary: '', run: ({ db }, [key]) => textOf(db.read(key, NOTE.id)) },
    ]);
    return { service: undefined };
  },
};
const WITH_NOTES = [...ALL_FEATURES, noteFeature];

async function start(features, directives = {}) {
  const running = await startKvforge(
    { dir: scratchDirectory(), 'enable-debug-command': 'yes', ...directives },
    { features, readsRdb: true },
  );
  onTestFinished(running.close);
  return TestClient.connect(running.port);
}

const without = (name) => ALL_FEATURES.filter((feature) => feature.name !== name);

test.each([
  ['short', 'hello'],
  ['long', LONG_TEXT],
])('a new type, in its %s form, works with the commands for any key', async (encoding, text) => {
  const client = await start(WITH_NOTES);
  await client.pipeline([['DEBUG', 'NOTE-SET', 'a', text], 'DEBUG NOTE-SET other x', 'SET string x']);
  expect(await client.pipeline(['TYPE a', 'OBJECT ENCODING a', 'COPY a b', 'RENAME b c'])).toMatchObject([
    { status: NOTE.name },
    encoding,
    1,
    OK,
  ]);
  expect(await client.call(['RESTORE', 'd', 0, await client.call('DUMP a')])).toEqual(OK);
  const [a, c, d, other] = await client.call('DEBUG DIGEST-VALUE a c d other');
  expect([c, d]).toEqual([a, a]);
  expect(other).not.toEqual(a);
  expect((await client.call('SCAN 0 COUNT 100 TYPE TOY--NOTE'))[1].sort()).toEqual(['a', 'c', 'd', 'other']);
  for (const reply of await client.pipeline(['GET a', 'SORT a', 'ZUNION 1 a', 'DEBUG NOTE-GET string'])) {
    expect(reply.error).toMatch(/^WRONGTYPE/);
  }
  const [before, reloaded, after, copy] = await client.pipeline([
    'DEBUG DIGEST',
    'DEBUG RELOAD',
    'DEBUG DIGEST',
    'DEBUG NOTE-GET c',
  ]);
  expect([reloaded, after, copy]).toEqual([OK, before, text]);
});

test.each(['yes', 'no'])(
  'an AOF rewrite keeps a new type as it was at its start, with preamble %s',
  async (preamble) => {
    const client = await start(WITH_NOTES, { appendonly: 'yes', 'aof-use-rdb-preamble': preamble });
    await client.pipeline(['DEBUG NOTE-SET a hello', ['DEBUG', 'NOTE-SET', 'b', LONG_TEXT], 'EXPIRE b 1000']);
    // The renames come before the rewrite has written anything, and the AOF replays them on the old keys.
    await client.pipeline(['BGREWRITEAOF', 'RENAME a c', 'RENAME b d']);
    await vi.waitFor(
      async () => expect(JSON.stringify(await client.call('INFO persistence'))).toContain('aof_rewrite_in_progress:0'),
      10_000,
    );
    const [before, ...replies] = await client.pipeline([
      'DEBUG DIGEST',
      'DEBUG LOADAOF',
      'DEBUG DIGEST',
      'DEBUG NOTE-GET c',
      'DEBUG NOTE-GET d',
    ]);
    expect(replies).toEqual([OK, before, 'hello', LONG_TEXT]);
  },
);

test.each([
  ['DEBUG NOTE-SET k v', ALL_FEATURES, /module type 'toy--note', which is not loaded/],
  ['RPUSH k v', without('list'), /RDB type 18 .*built without that data type, at the key 'k'/],
  ['SET k v', without('string'), /RDB type 0 .*built without that data type, at the key 'k'/],
])('a server without the type refuses the file from %s, and leaves it alone', async (command, features, message) => {
  const dir = scratchDirectory();
  await (await start(WITH_NOTES, { dir })).pipeline([command, 'SAVE']);
  const saved = readFileSync(join(dir, 'dump.rdb'));
  await expect(start(features, { dir })).rejects.toThrow(message);
  expect(readFileSync(join(dir, 'dump.rdb'))).toEqual(saved);
});

test('without lists, SORT answers but cannot STORE', async () => {
  const client = await start(without('list'));
  expect(await client.pipeline(['SADD s 2 1', 'SORT s', 'SORT s STORE d', 'EXISTS d'])).toEqual([
    2,
    ['1', '2'],
    { error: 'ERR SORT cannot STORE, because this server was built without lists' },
    0,
  ]);
});

test.each([
  [{ name: 'TOY--NOTE', id: 29 }, /'TOY--NOTE' exists already/],
  [{ name: 'toy-other' }, /cannot have the ID 30, which 'toy--note' has/],
  [{ name: 'toy-other', id: 32 }, /from 0 to 31/],
  [{ name: 'short', id: 29 }, /nine letters/],
  [{ name: 'other', id: 29, rdbTypes: [RdbType.Set] }, /cannot have the RDB type 2, which 'first' has/],
])('a type that clashes is refused: %o', (changes, message) => {
  const types = new DataTypes();
  types.add(NOTE);
  types.add({ name: 'first', id: 1, rdbTypes: [RdbType.Set] });
  expect(() => types.add({ ...NOTE, ...changes })).toThrow(message);
  expect(types.all).toHaveLength(2);
});

// What an author may get wrong must cost neither the data nor the process.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { modulesFeature } from '../../../src/features/modules/feature.ts';
import { NOTES, notesModule, probe, startWith } from '../../support/modules.ts';
import { error, OK } from '../../support/replies.ts';
import { scratchDirectory } from '../../support/scratch-directory.ts';
import { waitFor } from '../../support/test-client.ts';

const failLater = () => Promise.reject(new Error('too late'));
const PROMISED = error(/must finish at once, and not return a promise/);

describe('where the server cannot wait', () => {
  test.each([
    ...['save', 'load', 'copy', 'size'].map((name) => [name, (host) => host.addType({ ...NOTES, async [name]() {} })]),
    ['save', (host) => host.addType({ ...NOTES, *save() {} })],
    ['compile', (host) => host.addScriptEngine({ name: 'late', compile: async () => [] })],
    ['read', (host) => host.addInfo(async () => ({}))],
  ])('an async or generator %s stops the load', async (name, setup) => {
    await expect(startWith(probe({ setup }))).rejects.toThrow(`${name} must not be async or a generator`);
  });

  test.each([
    ['save', 'DUMP k'],
    ['load', 'COPY k other'],
    ['copy', 'COPY k other'],
  ])("a promise from a type's %s is an error, and no value", async (name, request) => {
    const type = { ...NOTES, size: () => 1, [name]: failLater };
    const { client } = await startWith(notesModule(type, (key) => ({ propagateAs: ['PROBE.WRITE', key, 'one'] })));
    await client.transcript([['PROBE.WRITE k one'], [request, PROMISED], ['KEYS *', ['k']]]);
  });

  test('a promise is not stored in a key', async () => {
    const type = { ...NOTES, size: () => 1 };
    const write = ({ db }, { key }) => db.update(key, type, String(key) === 'async' ? async () => [] : failLater);
    const { client } = await startWith(probe({ setup: (host) => host.addType(type), write }));
    await client.transcript([
      ['PROBE.WRITE async', error(/change must not be async/)],
      ['PROBE.WRITE promise', PROMISED],
      ['DBSIZE', 0],
    ]);
  });

  test("a function, an INFO section and a directive's listener may fail later", async () => {
    const setup = (host) => {
      host.addScriptEngine({ name: 'late', compile: () => [{ name: 'late', call: failLater }] });
      host.addInfo(failLater);
      host.addDirective('on', { type: 'boolean', default: false, onChange: failLater });
    };
    const { client, logged } = await startWith(probe({ setup }));
    await client.transcript([
      [['FUNCTION', 'LOAD', '#!late name=library\n'], 'library'],
      ['FCALL late 0', PROMISED],
      ['INFO probe'],
      ['CONFIG SET probe.on yes', OK],
    ]);
    expect(logged.join()).toMatch(/its INFO section: TypeError.*onChange of 'probe.on': Error: too late/s);
  });
});

test('an exception that cannot be read stops no later event', async () => {
  const heard = [];
  const listener = ({ key }) => {
    heard.push(String(key));
    throw Object.assign(new Error(), { message: Object.create(null) });
  };
  const { client, logged } = await startWith(probe({ setup: (host) => host.on('keyspace', listener) }));
  await client.transcript([['SET a 1'], ['SET b 1']]);
  expect(heard).toEqual(['a', 'a', 'b', 'b']);
  expect(logged.at(-1)).toContain('an exception that cannot be read');
});

test("a file's timers that are set after it was unloaded never run", async () => {
  const [dir, ran] = [scratchDirectory(), []];
  const built = readFileSync(new URL('../../fixtures/stored/module-api-1.cjs', import.meta.url), 'utf8');
  writeFileSync(join(dir, 'late.cjs'), `${built}\nglobalThis.timersOfModule = [setTimeout, setInterval];`);
  onTestFinished(() => delete globalThis.timersOfModule);
  const { client, server } = await startWith([], { dir });
  await client.transcript([['MODULE LOAD late.cjs', OK]]);
  await client.transcript([[['MODULE', 'UNLOAD', server.features.get(modulesFeature).list()[0].name], OK]]);
  for (const set of [...globalThis.timersOfModule, setTimeout]) set(() => ran.push(set === setTimeout), 1);
  await waitFor(() => expect(ran).toContain(true));
  expect(ran).toEqual([true]);
});

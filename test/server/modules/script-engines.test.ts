import { expect, test } from 'vitest';
import { PROBE, probe, startWith } from '../../support/modules.ts';
import { error, map, OK, objectOf, set, status } from '../../support/replies.ts';
import { scratchDirectory } from '../../support/scratch-directory.ts';

/** A language whose library is a JavaScript expression for its functions. */
const withEngine = () =>
  probe({
    setup: (host) =>
      host.addScriptEngine({
        name: 'Js',
        compile: (source, checkpoint) =>
          new Function('checkpoint', 'host', 'CommandError', `return (${source})`)(
            checkpoint,
            host,
            PROBE.CommandError,
          ),
      }),
  });
const library = (name, functions) => ['FUNCTION', 'LOAD', `#!JS name=${name}\n${functions}`];
const CALLING = `[
  { name: 'run', description: 'Runs it.', call: ({ redis, args }) => redis.buffers.call(...args) },
  { name: 'look', flags: ['no-writes'], call: ({ redis, keys, args }) => [keys, redis.call(...args)] },
]`;

test('its libraries work with every FUNCTION command, beside those in Lua', async () => {
  const { client, propagated } = await startWith(withEngine());
  const facts = (name, description, ...flags) => map({ name, description, flags: set(...flags.map(status)) });
  await client.transcript([
    [library('lib', CALLING), 'lib'],
    [
      ['FUNCTION', 'LOAD', "#!lua name=other\nredis.register_function('RUN', function() end)"],
      error('ERR Function RUN already exists'),
    ],
    [
      'FUNCTION LIST',
      [
        map({
          library_name: 'lib',
          engine: 'Js',
          functions: [facts('run', 'Runs it.'), facts('look', null, 'no-writes')],
        }),
      ],
    ],
    [['FCALL', 'run', 0, 'SET', 'k', '\xff'], 'OK'],
    ['FCALL run 0 GET k', '\xff'],
    ['FCALL_RO look 1 k STRLEN k', [['k'], 1]],
    ['FCALL look 0 DEL k', error('ERR Write commands are not allowed from read-only scripts.')],
    ['FCALL_RO run 0 PING', error(/Can not execute a script with write flag/)],
    [['EVAL', '#!js\n1', 0], error(/Unexpected engine/)],
  ]);
  expect(propagated.at(-1)).toEqual(['SET k \xff']);
  expect(objectOf(objectOf(await client.call('FUNCTION STATS')).engines).Js).toEqual(
    map({ libraries_count: 1, functions_count: 2 }),
  );
  const dumped = await client.call('FUNCTION DUMP');
  await client.transcript([
    ['FUNCTION FLUSH', OK],
    [['FUNCTION', 'RESTORE', dumped], OK],
    ['FCALL run 0 DBSIZE', 1],
    ['MODULE UNLOAD probe', OK],
    ['FCALL run 0 DBSIZE', error('ERR Function not found')],
    [['FUNCTION', 'RESTORE', dumped], error("ERR Engine 'JS' not found")],
  ]);
});

test("a function has its caller's permissions and no other way to the server", async () => {
  const { client } = await startWith(withEngine());
  await client.transcript([
    [library('lib', CALLING)],
    [
      library(
        'sly',
        "[{ name: 'around', call: () => host.context().redis.get('k') }, { name: 'keep', call: (run) => (host.kept ??= run).redis.ping() }]",
      ),
    ],
    ['ACL SETUSER u on nopass ~ok +@all'],
    ['AUTH u x'],
    ['FCALL run 0 GET k', error('ERR ACL failure in script: No permissions to access a key')],
    ['FCALL around 0', error(/The server cannot be used in the function 'around'/)],
    ['FCALL keep 0', 'PONG'],
    ['FCALL keep 0', error(/A run can be used only by its function/)],
  ]);
});

test.each([
  ["(() => { throw new CommandError('ERR line 2: no') })()", 'ERR line 2: no'],
  ['null.x', /^ERR module 'probe' failed in the engine 'Js': Cannot read/],
  ['7', /compile must return an array/],
  ['[]', 'ERR No functions registered'],
  ["[{ name: 'a b', call() {} }]", /^ERR Function names can only contain/],
  ["[{ name: 'f', flags: ['fast'], call() {} }]", 'ERR unknown flag given: fast'],
  ['(() => { for (;;) checkpoint() })()', 'ERR FUNCTION LOAD timeout'],
])('a library %s is refused', async (source, message) => {
  const { client } = await startWith(withEngine());
  await client.transcript([
    [library('lib', source), error(message)],
    ['FUNCTION LIST', []],
  ]);
});

test('an endless function is stopped at a checkpoint, even if it catches that', async () => {
  const { client } = await startWith(withEngine(), { 'script-time-limit': 5 });
  await client.transcript([
    [library('lib', "[{ name: 'spin', call(run) { try { for (;;) run.checkpoint() } catch { return 1 } } }]")],
    ['FCALL spin 0', error("ERR Script stopped after the 'script-time-limit' of 5 milliseconds.")],
  ]);
});

test.each([{ appendonly: 'yes' }, { save: '100 1' }])(
  'with %o, its libraries come back and need the engine',
  async (directives) => {
    const start = (
      (dir) => (modules) =>
        startWith(modules, { dir, ...directives }, { readsRdb: true })
    )(scratchDirectory());
    const first = await start(withEngine());
    await first.client.call(library('lib', CALLING));
    await first.close();
    await expect(start([])).rejects.toThrow(/ngine 'JS'/);
    await (await start(withEngine())).client.transcript([['FCALL run 0 ECHO back', 'back']]);
  },
);

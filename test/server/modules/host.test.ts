import { describe, expect, test } from 'vitest';
import { SHARED_TYPE_ID } from '../../../src/core/data-types/registry.ts';
import { modulesFeature } from '../../../src/features/modules/feature.ts';
import { createServer } from '../../../src/index.ts';
import { startEmbedded } from '../../support/embedded.ts';
import { generated, NOTES, notesModule, PROBE, probe, spec, startWith } from '../../support/modules.ts';
import { error, map, OK, objectOf, status } from '../../support/replies.ts';
import { waitFor } from '../../support/test-client.ts';

const ENGINE = { name: 'nil', compile: () => [{ name: 'nothing', call: () => null }] };

/** Adds one of everything. */
function addEverything(host, calls) {
  host.addType(NOTES);
  host.addScriptEngine(ENGINE);
  host.addDirective('size', { type: 'size', default: 1024 });
  host.addInfo(() => ({ field: 1 }));
  host.every(1, () => calls.push('timer'));
  host.on('commandSuccess', () => calls.push('listener'));
  host.onUnload(() => calls.push('unload'));
}

/** All that a client can see of modules. */
const traces = (client) =>
  client.pipeline([
    'MODULE LIST',
    'COMMAND COUNT',
    'COMMAND LIST',
    'ACL CAT write',
    'CONFIG GET probe.*',
    'INFO modules',
    'FUNCTION STATS',
    'FUNCTION LIST',
    'PROBE.READ k',
  ]);

describe('loading and unloading', () => {
  test('unloading removes all that was added', async () => {
    const { client, server, propagated } = await startWith([]);
    const [before, calls] = [await traces(client), []];
    server.features
      .get(modulesFeature)
      .load({ path: '', args: ['a'], module: probe({ setup: (host) => addEverything(host, calls) }) });
    const listed = [map({ name: 'probe', ver: 7, path: '', args: ['a'] })];
    await client.transcript([
      ['MODULE LIST', listed],
      [['FUNCTION', 'LOAD', '#!nil name=lib\n'], 'lib'],
      [
        'INFO modules',
        {
          verbatim:
            '# Modules\r\nmodule:name=probe,ver=7,api=1,filters=0,usedby=[],using=[],options=[]\r\n\r\n# probe\r\nprobe_field:1\r\n',
        },
      ],
      ['INFO PROBE', { verbatim: '# probe\r\nprobe_field:1\r\n' }],
    ]);
    expect(await client.info('default')).not.toHaveProperty('probe_field');
    expect(objectOf(await client.call('HELLO 3')).modules).toEqual(listed);
    await client.transcript([
      ['MULTI'],
      ['MODULE UNLOAD Probe'],
      ['PROBE.READ k'],
      ['EXEC', [OK, error(/^ERR unknown command/)]],
    ]);
    expect(await traces(client)).toEqual(before);
    expect(propagated.at(-1)).toEqual(['FUNCTION DELETE lib']);
    await client.call('BLPOP none 0.01');
    expect(calls.slice(calls.indexOf('unload'))).toEqual(['unload']);
    expect(server.engine.dataTypes.all.filter(({ id }) => id === SHARED_TYPE_ID)).toEqual([]);
  });

  test.each([
    ['throws', () => null.x, /Cannot read properties of null/],
    ['is async', () => Promise.reject(new Error('late')), 'setup must not be async'],
    ['writes', (host) => host.context().redis.set('k', 'v'), 'Writing is not allowed in setup'],
    [
      'adds a type twice',
      (host) => host.addType({ ...NOTES, name: 'NOTES-LST' }),
      "the type 'NOTES-LST' exists already",
    ],
    ['misnames a type', (host) => host.addType({ ...NOTES, name: 'short' }), /exactly nine letters.*not 'short'/],
    [
      'takes the name of Lua',
      (host) => host.addScriptEngine({ ...ENGINE, name: 'lua' }),
      "engine 'lua' exists already",
    ],
    [
      'has a bad default',
      (host) => host.addDirective('n', { type: 'integer', default: 0, minimum: 1 }),
      "the default of 'probe.n' is bad",
    ],
  ])('a module whose setup %s leaves nothing behind', async (_, fail, cause) => {
    const { client, server } = await startWith([]);
    const [before, calls] = [await traces(client), []];
    const setup = (host) => {
      addEverything(host, calls);
      return fail(host);
    };
    expect(() => server.features.get(modulesFeature).load({ path: '', args: [], module: probe({ setup }) })).toThrow(
      cause,
    );
    expect(await traces(client)).toEqual(before);
    await client.transcript([
      ['BLPOP none 0.005', null],
      ['DBSIZE', 0],
    ]);
    expect(calls).toEqual(['unload']);
    server.features.get(modulesFeature).load({ path: '', args: [], module: notesModule() });
  });

  test('a name that is taken stops the load, and leaves its owner whole', async () => {
    const rival = generated('rival', { 'a.first': spec(1), 'probe.read': spec(1) }).defineModule({
      commands: { 'a.first': () => 1, 'probe.read': () => 2 },
    });
    const { client, server } = await startWith(probe({ read: () => 'mine' }));
    const load = (module) => () => server.features.get(modulesFeature).load({ path: '', args: [], module });
    expect(load(rival)).toThrow("the command 'probe.read' exists already");
    expect(load(probe({}))).toThrow("a module named 'probe' is loaded already");
    expect(load({ ...rival, apiVersion: 2 })).toThrow(
      'it needs version 2 of the module API, and this server has version 1',
    );
    await client.transcript([
      ['PROBE.READ k', 'mine'],
      ['A.FIRST', error(/unknown command/)],
    ]);
  });

  test('a module stays while keys hold its data, and its contexts end with it', async () => {
    let context = null;
    const write = (given, { key }) => {
      context = given;
      given.db.update(key, NOTES, () => []);
    };
    const { client } = await startWith(probe({ setup: (host) => host.addType(NOTES), write }));
    await client.transcript([
      ['PROBE.WRITE k'],
      [
        'MODULE UNLOAD probe',
        error("ERR Error unloading module: the module exports one or more module-side data types, can't unload"),
      ],
      ['FLUSHALL ASYNC'],
      ['MODULE UNLOAD probe', OK],
    ]);
    expect(() => context.redis.get('k')).toThrow("The module 'probe' is no longer loaded");
  });

  test('handlers must match the specs', () => {
    expect(() => PROBE.defineModule({ commands: {} })).toThrow('The command "probe.block" has a spec but no handler');
    expect(() => PROBE.defineModule({ commands: { probeRead() {} } })).toThrow(
      'The handler "probeRead" has no spec. The specs ask for these: probe.block,',
    );
    expect(() => PROBE.defineModule({ onLoad() {} })).toThrow('no option "onLoad"');
  });
});

describe('in an embedded server', () => {
  const counter = probe({
    setup: (host) => ({
      count: Number(host.args[0] ?? 0),
      step: host.addDirective('step', { type: 'integer', default: 1 }),
    }),
    read: (_context, _args, state) => (state.count += state.step.value),
  });

  test('servers share no state, and reset starts a module afresh', async () => {
    const first = await startEmbedded({ modules: [{ module: counter, args: ['100'] }], config: { 'probe.step': 2 } });
    const second = await startEmbedded({ modules: [counter] });
    await first.client.transcript([['PROBE.READ k', 102], ['CONFIG SET probe.step 10'], ['PROBE.READ k', 112]]);
    await second.client.transcript([['PROBE.READ k', 1]]);
    await first.server.restart();
    await (await first.connect()).transcript([['PROBE.READ k', 114]]);
    await first.server.reset();
    await (await first.connect()).transcript([['PROBE.READ k', 102]]);
  });

  test.each([
    [{ modules: 'one.cjs' }, "'modules' must be an array"],
    [{ modules: [7] }, "'modules' must be an array of paths"],
    [{ modules: [{ module: counter, args: [1] }] }, "'args' must be an array of strings"],
    [{ modules: ['/no/such.cjs'] }, 'Could not load the module of /no/such.cjs: No such file or directory'],
    [
      { modules: [counter], config: { 'probe.step': 'x' } },
      "'probe.step' is bad: argument couldn't be parsed into an integer",
    ],
    [{ modules: [counter], config: { 'probe.stop': 1 } }, "it has no directive 'probe.stop'"],
    [{ config: { 'probe.step': 1 } }, 'No module that is loaded has this directive'],
  ])('bad options are refused: %#', async (options, message) => {
    await expect(createServer(options)).rejects.toThrow(message);
  });

  test('timers follow the manual clock, and survive their own failures', async () => {
    const setup = (host) => {
      const started = host.context().now;
      const note = (name) => () => host.context().redis.rpush('log', `${name} ${host.context().now - started}`);
      const stop = host.every(400, note('every'));
      host.after(500, note('after'));
      host.after(600, note('cancelled'))();
      host.after(1000, stop);
      host.every(1, () => null.x);
    };
    const { server, client } = await startEmbedded({ modules: [probe({ setup })], clock: 'manual' });
    await server.clock.advance(2000);
    await client.transcript([['LRANGE log 0 -1', ['every 400', 'after 500', 'every 800']]]);
  });
});

test('directives are checked, applied together, and can be refused', async () => {
  const changes = [];
  const onChange = (value) => {
    changes.push(value);
    if (value === 'évil') throw new PROBE.CommandError('ERR not that');
  };
  const setup = (host) => [
    host.addDirective('On', { type: 'boolean', default: true }),
    host.addDirective('room', { type: 'size', default: 10, maximum: 2 ** 20 }),
    host.addDirective('mode', { type: 'choice', choices: ['slow', 'fast'], default: 'slow' }),
    host.addDirective('title', { type: 'string', default: 'é', onChange }),
    host.addDirective('fixed', { type: 'integer', default: 1, immutable: true }),
  ];
  const { client } = await startWith(probe({ setup, read: (_context, _args, all) => all.map(({ value }) => value) }), {
    'probe.fixed': 5,
  });
  const failed = (name, cause) => error(`ERR CONFIG SET failed (possibly related to argument '${name}') - ${cause}`);
  await client.transcript([
    [
      'CONFIG GET probe.*',
      map({
        'probe.on': 'yes',
        'probe.room': '10',
        'probe.mode': 'slow',
        'probe.title': '\xc3\xa9',
        'probe.fixed': '5',
      }),
    ],
    ['CONFIG SET PROBE.ON no probe.room 1kb probe.mode FAST probe.title new', OK],
    ['CONFIG SET probe.room 1gb', failed('probe.room', 'argument must be between 0 and 1048576 inclusive')],
    ['CONFIG SET probe.fixed 2', failed('probe.fixed', "can't set immutable config")],
    ['CONFIG SET probe.on yes probe.title "\\xc3\\xa9vil"', failed('probe.title', 'not that')],
    ['PROBE.READ k', [false, 1024, 'fast', 'new', 5]],
  ]);
  expect(changes).toEqual(['new', 'évil', 'new']);
});

test('work in the background is one unit until it awaits, wakes clients, and cannot write during a pause', async () => {
  let host = null;
  const { client, connect, propagated, logged } = await startWith(probe({ setup: (given) => (host = given) }));
  const { redis } = host.context();
  const popped = (await connect()).call('BLPOP list 0');
  await waitFor(async () => expect((await client.info('clients')).blocked_clients).toBe('1'));
  expect([redis.rpush('list', 'a'), redis.rpush('list', 'b')]).toEqual([1, 2]);
  expect(await popped).toEqual(['list', 'a']);
  expect(propagated).toEqual([['RPUSH list a', 'RPUSH list b'], ['LPOP list']]);

  await client.call('CLIENT PAUSE 100000 WRITE');
  expect([host.context().mayWrite, redis.llen('list')]).toEqual([false, 1]);
  expect(() => redis.del('list')).toThrow('ERR A module cannot write while clients are paused');
  await client.transcript([['CLIENT UNPAUSE'], ['TYPE list', status('list')]]);
  expect(() => host.context(99)).toThrow('ERR DB index is out of range');
  expect(() => host.addType(NOTES)).toThrow('addType can be called only during setup');
  host.log('notice', 'hello');
  expect(logged.at(-1)).toBe('<probe> hello');
});

test.each([
  ['a timer', (host, work) => new Promise((resolve) => host.after(1, () => resolve(work())))],
  ['what follows an await', (_host, work) => new Promise(setImmediate).then(work)],
])('%s is held to maxmemory, though no client sends anything', async (_, later) => {
  let host = null;
  await startWith(probe({ setup: (given) => (host = given) }), { maxmemory: '4mb' });
  const context = host.context();
  await later(host, () => context.redis.set('large', 'x'.repeat(5e6)));
  expect(await later(host, () => context.mayWrite)).toBe(false);
  await later(host, () => context.redis.flushall());
  await waitFor(async () => expect(await later(host, () => context.mayWrite)).toBe(true));
});

import { beforeEach, expect, test } from 'vitest';
import { error, map, OK, onlyKvforge, set, since, status, useServer } from '../support/harness.ts';

const { transcript, call, info } = useServer();
const load = (name, body, ...options) => ['FUNCTION', 'LOAD', ...options, `#!lua name=${name}\n${body}`];
const returning = (name, value) => `redis.register_function('${name}', function(keys, args) return ${value} end)`;
const NOT_FOUND = error('ERR Function not found');
const COUNTER = `local n = 0 ${returning('count', '(function() n = n + 1 return n end)()')}`;

beforeEach(() => transcript([['FUNCTION FLUSH', OK]]));

test('a function takes keys and arguments, under its name in any letter case', () =>
  transcript([
    [load('lib', returning('Echo', '{keys, args, redis.call("ping")}')), 'lib'],
    ['FCALL echo 1 k a b', [['k'], ['a', 'b'], status('PONG')]],
    ['FCALL echo x', error('ERR Bad number of keys provided')],
    ['FCALL echo -1', error("ERR Number of keys can't be negative")],
    ['FCALL echo 1', error("ERR Number of keys can't be greater than number of args")],
    ['FCALL other x', NOT_FOUND],
  ]));

test('a library keeps its state through errors and SCRIPT FLUSH', () =>
  transcript([
    [load('lib', `${COUNTER}\n${returning('fail', 'KEYS')}`)],
    ['FCALL count 0', 1],
    [
      'FCALL fail 0',
      error(
        "ERR user_function:3: Script attempted to access nonexistent global variable 'KEYS' script: fail, on @user_function:3.",
      ),
    ],
    ['SCRIPT FLUSH'],
    ['FCALL count 0', 2],
  ]));

test('a load that fails changes nothing', () =>
  transcript([
    [load('a', returning('f', 1))],
    [load('b', returning('g', 2))],
    [load('a', returning('f', 3)), error("ERR Library 'a' already exists")],
    [load('a', returning('G', 3), 'REPLACE'), error('ERR Function G already exists')],
    [load('a', 'local x', 'REPLACE'), error('ERR No functions registered')],
    [load('a', '+', 'REPLACE'), error("ERR Error compiling function: user_function:2: unexpected symbol near '+'")],
    ['FCALL f 0', 1],
    [load('a', returning('h', 4), 'REPLACE'), 'a'],
    ['FCALL f 0', NOT_FOUND],
    ['FCALL h 0', 4],
    ['FUNCTION DELETE A', error('ERR Library not found')],
    ['FUNCTION DELETE a', OK],
    ['FCALL h 0', NOT_FOUND],
    ['FCALL g 0', 2],
  ]));

test.each([
  ['return 1', 'ERR Missing library metadata'],
  ['#!lua name=a', 'ERR Invalid library metadata'],
  ['#!lua\n', 'ERR Library name was not given'],
  ['#!lua name=a NAME=b\n', 'ERR Invalid metadata value, name argument was given multiple times'],
  ['#!lua flags=x\n', 'ERR Invalid metadata value given: flags=x'],
  ['#!js name=a\n', "ERR Engine 'js' not found"],
  ['#!lua name=a-b\n', /^ERR Library names can only contain/],
])('the source %j is refused', (source, text) => transcript([[['FUNCTION', 'LOAD', source], error(text)]]));

test.each([
  ['redis.register_function()', 'wrong number of arguments to redis.register_function'],
  ['redis.register_function("f", 1)', 'second argument to redis.register_function must be a function'],
  ['redis.register_function{function_name = "f"}', 'redis.register_function must get a callback argument'],
  [
    'redis.register_function{description = {}}',
    'description argument given to redis.register_function must be a string',
  ],
  ['redis.register_function{flags = {"fast"}}', 'unknown flag given'],
  ['redis.register_function{other = 1}', 'unknown argument given to redis.register_function'],
  [`${returning('f', 1)} ${returning('f', 2)}`, 'Function already exists in the library'],
  ['redis.call("ping")', "user_function:2: Script attempted to access nonexistent global variable 'call'"],
  ['local x = math.pi', "user_function:2: Script attempted to access nonexistent global variable 'math'"],
  ['x = 1', 'user_function:2: Attempt to modify a readonly table'],
  ['while true do end', 'FUNCTION LOAD timeout'],
])('the library %s is refused', (body, text) =>
  transcript([
    [load('lib', body), error(`ERR Error registering functions: ERR ${text}`)],
    [load('lib', returning('f', 'math.floor(1.5)')), 'lib'],
    ['FCALL f 0', 1],
  ]),
);

test('functions cannot be registered later', () =>
  transcript([
    [load('lib', `local register = redis.register_function ${returning('f', 'register("g", type)')}`)],
    ['FCALL f 0', error(/^ERR redis.register_function can only be called on FUNCTION LOAD command/)],
  ]));

test('flags decide what may write', () =>
  transcript([
    [
      load(
        'lib',
        `${returning('writer', 1)} redis.register_function{function_name = 'reader', flags = {'NO-WRITES'},
      callback = function(_, args) return redis.pcall(unpack(args)) end}`,
      ),
    ],
    ['FCALL_RO writer 0', error('ERR Can not execute a script with write flag using *_ro command.')],
    ['FCALL_RO reader 0 EXISTS k', 0],
    ['FCALL reader 0 DEL k', error('ERR Write commands are not allowed from read-only scripts.')],
  ]));

test('LIST and STATS describe the libraries', async () => {
  const request = load(
    'Tools',
    `redis.register_function{function_name = 'f', description = 'Does it', flags = {'allow-oom', 'no-writes'}, callback = function() end}`,
  );
  const functions = [map({ name: 'f', description: 'Does it', flags: set(status('no-writes'), status('allow-oom')) })];
  await transcript([
    [request],
    [load('other', `${returning('g', 1)} ${returning('h', 1)}`)],
    ['FUNCTION LIST LIBRARYNAME to*', [map({ library_name: 'Tools', engine: 'LUA', functions })]],
    [
      'FUNCTION LIST WITHCODE LIBRARYNAME tools',
      [map({ library_name: 'Tools', engine: 'LUA', functions, library_code: request[2] })],
    ],
    [
      'FUNCTION STATS',
      map({ running_script: null, engines: map({ LUA: map({ libraries_count: 2, functions_count: 3 }) }) }),
    ],
  ]);
  expect(await info('memory')).toMatchObject({ number_of_libraries: '2', number_of_functions: '3' });
});

test('bad options are named', () =>
  transcript([
    ['FUNCTION LIST LIBRARYNAME', error('ERR library name argument was not given')],
    ['FUNCTION LIST WITHCODE withcode', error('ERR Unknown argument withcode')],
    ['FUNCTION LOAD REPLACE NOW code', error('ERR Unknown option given: NOW')],
    ['FUNCTION FLUSH NOW', error('ERR FUNCTION FLUSH only supports SYNC|ASYNC option')],
    ['FUNCTION KILL', error('NOTBUSY No scripts in execution right now.')],
  ]));

since('7.4')('FLUSH gives the memory back', async () => {
  await call(load('lib', `local kept = ('x'):rep(1e6) ${returning('f', '#kept')}`));
  const used = async () => Number((await info('memory')).used_memory_vm_functions);
  expect(await used()).toBeGreaterThan(1e6);
  await call('FUNCTION FLUSH');
  expect(await used()).toBeLessThan(1e5);
});

onlyKvforge('libraries are loaded again when the interpreter has to be replaced', () =>
  transcript([
    [load('a', COUNTER)],
    [load('b', returning('deep', `('a'):rep(3e5):find(('a?'):rep(3e5))`))],
    ['FCALL count 0', 1],
    ['FCALL deep 0', error('ERR Error running script deep, C stack overflow')],
    ['FUNCTION DELETE b', OK],
    ['FCALL count 0', 1],
    ['FCALL count 0', 2],
  ]),
);

onlyKvforge('a byte-order mark is named', () =>
  transcript([
    [['FUNCTION', 'LOAD', '\xef\xbb\xbf#!lua name=a\n'], error(/^ERR Missing library metadata.*byte-order mark/)],
  ]),
);

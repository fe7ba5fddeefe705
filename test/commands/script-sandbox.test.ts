import { describe, expect, test } from 'vitest';
import { error, onlyKvforge, since, status, useServer } from '../support/harness.ts';

const { transcript, call, configure } = useServer();
const run = (source) => ['EVAL', source, 0];
const NEXT_SCRIPT_RUNS = [run('return redis.call("echo", ("ok"):upper())'), 'OK'];
const READ_ONLY = error(/Attempt to modify a readonly table/);

test.each(['io', 'debug', 'package', 'require', 'module', 'dofile', 'loadfile', 'print'])('there is no %s', (name) =>
  transcript([[run(`return ${name}`), error(new RegExp(`nonexistent global variable '${name}'`))]]),
);

test.each([
  'x = 1',
  'redis = nil',
  'KEYS = {}',
  'redis.call = nil',
  'string.upper = nil',
  'loadstring("x = 1")()',
  'rawset(_G, "x", 1)',
  'rawset(math, "pi", 3)',
  'table.insert(string, 1)',
  'setmetatable(_G, nil)',
  'setmetatable(table, {})',
  'getmetatable(_G).__index = nil',
  'rawget(_G, "math").pi = 3',
  'select(2, pairs(math)).pi = 3',
  'for _, library in next, _G do if library == math then library.pi = 3 end end',
])('%s is refused', (source) => transcript([[run(source), READ_ONLY], NEXT_SCRIPT_RUNS]));

since('7.4').each(['getfenv(0).x = 1', 'getfenv(type).x = 1'])('%s is refused', (source) =>
  transcript([[run(source), READ_ONLY]]),
);

test('read-only tables read like any other', () =>
  transcript([
    [run('local n = 0 for name, f in pairs(coroutine) do if coroutine[name] == f then n = n + 1 end end return n'), 6],
    [
      run('return {rawget(math, "floor") == math.floor, next(math) ~= nil, getmetatable(math) == nil, _G._G == _G}'),
      [1, 1, 1, 1],
    ],
    [run('KEYS[1] = "mine" table.insert(ARGV, 1) return {KEYS, ARGV}'), [['mine'], [1]]],
  ]));

test('source text loads, and bytecode does not', () =>
  transcript([
    [run('return loadstring("return 1")()'), 1],
    [run('local s = "return 2" return load(function() local piece = s s = nil return piece end)()'), 2],
    [run('return loadstring(string.dump(function() end)) == nil'), 1],
    [
      run(
        'local s = string.dump(function() end) return load(function() local piece = s s = nil return piece end) == nil',
      ),
      1,
    ],
    [run('\x1bLuaQ'), error(/^ERR Error compiling script .* unexpected symbol/)],
  ]));

test.each([
  'local function f() return 1 + f() end return f()',
  'local function f() return ("x"):gsub(".", f) end return f()',
  'return unpack({}, 1, 1e7)',
])('%s ends with an error', (source) => transcript([[run(source), error(/^ERR /)], NEXT_SCRIPT_RUNS]));

describe('beyond Redis 7.4.1', () => {
  onlyKvforge('one script cannot change the next', () =>
    transcript([
      [run('getmetatable("").__index = {}'), READ_ONLY],
      [run('getmetatable("").__index.upper = nil'), READ_ONLY],
      [run('return newproxy'), error(/nonexistent global/)],
      [run('setfenv(0, {}) setfenv(1, {})'), null],
      [run('return type(redis)'), 'table'],
      [run('error({})'), error(/^ERR unknown error script/)],
      [run('error(setmetatable({}, {__index = error}))'), error(/^ERR unknown error script/)],
      NEXT_SCRIPT_RUNS,
    ]),
  );

  onlyKvforge('a pattern that overflows the stack costs only its own run', () =>
    transcript([
      NEXT_SCRIPT_RUNS,
      [run('return pcall(string.find, ("a"):rep(3e5), ("a?"):rep(3e5))'), error(/C stack overflow$/)],
      NEXT_SCRIPT_RUNS,
    ]),
  );

  onlyKvforge('memory is capped', async () => {
    const hog = 'local t = {} for i = 1, 1e9 do t[i] = {i, i, i, i} end';
    await configure({ 'script-memory-limit': '24mb' });
    await transcript([
      ['SCRIPT FLUSH'],
      [run(hog), error(/^ERR Error running script \w+, not enough memory$/)],
      NEXT_SCRIPT_RUNS,
      [run(`return select(2, pcall(function() ${hog} end))`), 'not enough memory'],
      NEXT_SCRIPT_RUNS,
      [['EVAL', 'return 1', 0, 'x'.repeat(25 * 2 ** 20)], error(/not enough memory$/)],
      [
        [
          'FUNCTION',
          'LOAD',
          `#!lua name=a\nlocal n = 0 redis.register_function('f', function(_, args) n = n + 1 if args[1] then ${hog} end return n end)`,
        ],
      ],
      ['FCALL f 0 hog', error('ERR Error running script f, not enough memory')],
      ['FCALL f 0', 2],
      NEXT_SCRIPT_RUNS,
    ]);
  });

  onlyKvforge('replies are capped in size and depth', async () => {
    await configure({ 'script-memory-limit': '16mb' });
    const TOO_LARGE = error("ERR The script's reply is larger than 'script-memory-limit'");
    await transcript([
      [run('local t = {} t[1] = t t[2] = t return t'), TOO_LARGE],
      [run('local t, s = {}, ("x"):rep(1e6) for i = 1, 1e4 do t[i] = s end return t'), TOO_LARGE],
    ]);
    let [reply, depth] = [await call(run('local t = {} t[1] = t return t')), 0];
    for (; Array.isArray(reply); depth++) [reply] = reply;
    expect([depth, reply]).toEqual([2000, error('ERR reached lua stack limit')]);
  });

  onlyKvforge('a long reply keeps its shape at every depth', async () => {
    const long = 'local long = {} for i = 1, 20000 do long[i] = i end';
    const numbers = Array.from({ length: 20_000 }, (_, index) => index + 1);
    await transcript([
      [
        run(`${long} return {'a', {{long, {}}, 'b'}, {ok = 'c'}, long}`),
        ['a', [[numbers, []], 'b'], status('c'), numbers],
      ],
    ]);
    const keyed = '{map = {k = {set = {m = true}}}}';
    expect(await call(run(`${long} return {long, ${keyed}}`))).toEqual([numbers, await call(run(`return ${keyed}`))]);
  });

  onlyKvforge.each([
    'while true do end',
    'while true do pcall(function() while true do end end) end',
    'local function spin() while true do end end while true do xpcall(spin, spin) end',
    'local function spin(n) while true do if n > 0 then coroutine.resume(coroutine.create(spin), n - 1) end end end spin(3)',
    'redis.call("set", "k", "v") while true do redis.pcall("get", "k") end',
  ])('the time limit ends %s', async (source) => {
    await configure({ 'script-time-limit': 20 });
    await transcript([[run(source), error(/Script stopped after the 'script-time-limit' of 20 milliseconds/)]]);
    await configure({ 'script-time-limit': 0 });
    await transcript([NEXT_SCRIPT_RUNS]);
  });
});

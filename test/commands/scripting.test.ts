import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import {
  byProtocol,
  double,
  error,
  map,
  NOT_INTEGER,
  OK,
  onlyKvforge,
  set,
  since,
  status,
  useServer,
  verbatim,
  WRONGTYPE,
} from '../support/harness.ts';

const { transcript, call, pipeline, info, connect, blocked } = useServer();
const sha = (source) => createHash('sha1').update(source, 'latin1').digest('hex');
const run = (source, ...keys) => ['EVAL', source, keys.length, ...keys];
const failure = (source, text, line = 1) => error(`${text} script: ${sha(source)}, on @user_script:${line}.`);
const NO_SCRIPT = error('NOSCRIPT No matching script. Please use EVAL.');

test('keys and arguments arrive and return byte for byte', () => {
  const long = '\0\xff\r\n'.repeat(20_000);
  return transcript([
    [
      ['EVAL', 'return {KEYS, ARGV}', 2, 'a', 'b\0c', '', long],
      [
        ['a', 'b\0c'],
        ['', long],
      ],
    ],
    [
      ['EVAL', 'return {#KEYS, #ARGV}', 0],
      [0, 0],
    ],
    [['EVAL', 'return 1', 'x'], NOT_INTEGER],
    [['EVAL', 'return 1', -1], error("ERR Number of keys can't be negative")],
    [['EVAL', 'return 1', 2, 'a'], error("ERR Number of keys can't be greater than number of args")],
  ]);
});

test.each([
  ['3.99', 3],
  ['-3.99', -3],
  ['-0.5', 0],
  ['2^62', 2n ** 62n],
  ['true', 1],
  ['false', null],
  ['nil', null],
  ['type', null],
  ['{1, {"a", {}}, false, nil, 5}', [1, ['a', []], null]],
  ['{ok = "a\\r\\nb"}', status('a  b')],
  ['{err = "MINE went wrong"}', error('MINE went wrong')],
  ['{1, {err = "MINE inside"}}', [1, error('MINE inside')]],
  ['{ok = 1, "x"}', ['x']],
  ['{double = 1.5}', double(1.5)],
  ['{big_number = "123"}', byProtocol('123', { bigNumber: '123' })],
  ['{verbatim_string = {format = "txt", string = "hi"}}', verbatim('hi')],
  ['{map = {a = {1}}}', map({ a: [1] })],
  ['{set = {a = true, b = 0}}', set('a', 'b')],
  ['setmetatable({}, {__index = function() error("ran") end})', []],
  ['redis.status_reply("FINE")', status('FINE')],
  ['redis.error_reply("-MINE no")', error('MINE no')],
  ['redis.error_reply("oops")', error('ERR oops')],
  ['redis.error_reply()', error('ERR wrong number or type of arguments')],
  ['redis.sha1hex("")', sha('')],
  ['redis.replicate_commands()', 1],
  ['redis.acl_check_cmd("get", "k")', 1],
])('return %s', (expression, reply) => transcript([[run(`return ${expression}`), reply]]));

test('after setresp(3), booleans are booleans', () =>
  transcript([
    [run('redis.setresp(3) return {true, false}'), [true, false]],
    [run('return {true, false}'), [1, null]],
  ]));

test("commands' replies take the form of the script's protocol", () => {
  const read = `return {
    type(redis.call('get', 'none')), redis.call('hgetall', 'h'), redis.call('smembers', 's'),
    redis.call('zscore', 'z', 'm'), redis.call('zrange', 'z', 0, -1, 'withscores'), redis.call('ping').ok }`;
  return transcript([
    ['HSET h f v'],
    ['SADD s m'],
    ['ZADD z 1.5 m'],
    [run(read), ['boolean', ['f', 'v'], ['m'], '1.5', ['m', '1.5'], 'PONG']],
    [run(`redis.setresp(3) ${read}`), ['nil', map({ f: 'v' }), set('m'), double(1.5), [['m', double(1.5)]], 'PONG']],
  ]);
});

since('7.4')('numbers reach commands with all their digits', () =>
  transcript(
    [
      ['1700000000000123', '1700000000000123'],
      ['-7', '-7'],
      ['0.1', '0.1'],
      ['0 * -1', '0'],
      ['2^60', '1152921504606846976'],
      ['1e100', '1e+100'],
      ['1/0', 'inf'],
    ].map(([number, text]) => [run(`return redis.call('echo', ${number})`), text]),
  ),
);

test('a value that makes the memory grow goes in and out whole', () =>
  transcript([
    [run(`local s = ('abcdefgh'):rep(3e6) redis.call('set', 'k', s) return redis.call('get', 'k') == s`), 1],
    [run(`local s = ('ab'):rep(2e7) return redis.call('echo', s) == s`), 1],
    ['DEL k', 1],
  ]));

describe('errors', () => {
  test.each([
    ['error("boom")', 'ERR user_script:1: boom'],
    ['error({err = "MINE boom"})', 'MINE boom'],
    ['error()', 'ERR nil'],
    ['return missing', "ERR user_script:1: Script attempted to access nonexistent global variable 'missing'"],
    ['pairs(nil)', "ERR user_script:1: bad argument #1 to 'pairs' (table expected, got nil)"],
    ['redis.call()', 'ERR Please specify at least one argument for this redis lib call'],
    ['redis.call("get", {})', 'ERR Lua redis lib command arguments must be strings or integers'],
    ['redis.call("nope")', 'ERR Unknown Redis command called from script'],
    ['redis.call("get")', 'ERR Wrong number of args calling Redis command from script'],
    ['redis.call("multi")', 'ERR This Redis command is not allowed from script'],
    ['redis.setresp(4)', 'ERR RESP version must be 2 or 3.'],
    ['redis.set_repl(4)', 'ERR Invalid replication flags. Use REPL_AOF, REPL_REPLICA, REPL_ALL or REPL_NONE.'],
    ['redis.log("x", "y")', 'ERR First argument must be a number (log level).'],
    ['redis.acl_check_cmd("nope")', 'ERR Invalid command passed to redis.acl_check_cmd()'],
    ['math.random(0)', "ERR user_script:1: bad argument #1 to 'random' (interval is empty)"],
  ])('%s', (source, text) => transcript([[run(source), failure(source, text)]]));

  test("a command's error keeps its code and gets its line, and earlier writes stay", () => {
    const source = '#!lua\nredis.call("set", "k", "v")\nredis.call("lpush", "k", "x")';
    return transcript([
      [run(source), failure(source, WRONGTYPE.error, 3)],
      [run('return redis.pcall("lpush", "k", "x")'), WRONGTYPE],
      [run('return {pcall(redis.call, "lpush", "k", "x")}'), [null, WRONGTYPE.error]],
      [
        run('return select(2, xpcall(function() redis.call("incr", "k") end, function(e) return e.err end))'),
        NOT_INTEGER.error,
      ],
      [run('return coroutine.wrap(function() coroutine.yield(redis.call("get", "k")) end)()'), 'v'],
    ]);
  });

  test('a syntax error names its line', () =>
    transcript([
      [
        run('\nreturn +'),
        error("ERR Error compiling script (new function): user_script:2: unexpected symbol near '+'"),
      ],
    ]));

  test('each is counted once', async () => {
    await transcript([['SET k v'], ['CONFIG RESETSTAT']]);
    await pipeline(
      [
        'redis.call("lpush", "k", 1)',
        'return redis.pcall("get")',
        'redis.pcall("lpush", "k", 1)',
        'return {err = "MINE x"}',
        'return {{err = "MINE x"}}',
        'return {err = "wordless"}',
      ].map((source) => run(source)),
    );
    expect(await info('errorstats')).toEqual({
      errorstat_ERR: 'count=2',
      errorstat_MINE: 'count=2',
      errorstat_WRONGTYPE: 'count=2',
    });
    expect(await info('commandstats')).toMatchObject({
      cmdstat_eval: expect.stringMatching(/^calls=6,.*failed_calls=5$/),
      cmdstat_get: expect.stringMatching(/rejected_calls=1,failed_calls=0$/),
    });
  });

  onlyKvforge('a byte-order mark is named', () =>
    transcript([[run('\xef\xbb\xbfreturn 1'), error(/^ERR Error compiling script.*byte-order mark/)]]),
  );
});

since('7.2')('time stands still, and nothing blocks', () =>
  transcript([
    [run(`redis.call('set', 'k', 'v', 'px', 1) for i = 1, 1e6 do end return redis.call('get', 'k')`), 'v'],
    [run(`return redis.call('blpop', 'none', 0)`), null],
  ]),
);

test("SELECT starts from the caller's database and does not change it", () =>
  transcript([
    ['SELECT 1'],
    ['SET k one'],
    [run(`local v = redis.call('get', 'k') redis.call('select', 2) redis.call('set', 'k', 'two') return v`), 'one'],
    ['GET k', 'one'],
  ]));

test('a blocked client sees only what the script leaves', async () => {
  const waiter = await blocked('BLPOP list 0');
  await call(run(`redis.call('rpush', 'list', 'gone', 'kept') redis.call('lpop', 'list')`));
  expect(await waiter.read()).toEqual(['list', 'kept']);
});

test('scripts run in a transaction, and spoil a watch', async () => {
  const other = await connect();
  await other.transcript([['WATCH n'], ['MULTI'], ['PING']]);
  const increment = run(`return redis.call('incr', KEYS[1])`, 'n');
  await transcript([['MULTI'], [increment], [increment], ['EXEC', [1, 2]]]);
  await other.transcript([['EXEC', byProtocol({ nullArray: true }, null)]]);
});

test('a seed gives the numbers that it gives in Redis', () =>
  transcript([
    [
      run('math.randomseed(42) return {math.random(1000), math.random(-5, 5), tostring(math.random())}'),
      [745, -2, '0.11108528222474'],
    ],
    [run('math.randomseed(1700000000000) return math.random(1e9)'), 671274833],
  ]));

describe('flags', () => {
  const WRITE = 'return redis.call("set", "k", "v")';
  const READ_ONLY = error(/^ERR Write commands are not allowed from read-only scripts\. script/);

  test('read-only scripts cannot write or publish', () =>
    transcript([
      [['EVAL_RO', WRITE, 0], READ_ONLY],
      [['EVALSHA_RO', sha(WRITE), 0], READ_ONLY],
      [['EVAL_RO', 'return redis.call("publish", "c", "m")', 0], READ_ONLY],
      [run(`#!lua flags=allow-oom,no-writes\r\n${WRITE}`), READ_ONLY],
      [['EVAL_RO', '#!lua\nreturn 1', 0], error('ERR Can not execute a script with write flag using *_ro command.')],
      [['EVAL_RO', '#!lua flags=no-writes\nreturn 1', 0], 1],
      [run(`#!lua flags=\n${WRITE}`), OK],
    ]));

  test.each([
    ['#!lua', 'ERR Invalid script shebang'],
    ['#!lua "\n', 'ERR Invalid engine in script shebang'],
    ['#!LUA\n', 'ERR Unexpected engine in script shebang: #!LUA'],
    ['#!lua name=x\n', 'ERR Unknown lua shebang option: name=x'],
    ['#!lua flags=no-writes,fast\n', 'ERR Unexpected flag in script shebang: fast'],
  ])('%j is refused', (source, text) => transcript([[run(source), error(text)]]));
});

describe('the cache', () => {
  test('keeps scripts until a flush', () =>
    transcript([
      [['SCRIPT', 'LOAD', 'return 7'], sha('return 7')],
      [['EVALSHA', sha('return 7').toUpperCase(), 0], 7],
      [
        ['SCRIPT', 'EXISTS', sha('return 7'), 'nope'],
        [1, 0],
      ],
      ['SCRIPT FLUSH NOW', error('ERR SCRIPT FLUSH only support SYNC|ASYNC option')],
      ['SCRIPT FLUSH ASYNC', OK],
      [['EVALSHA', sha('return 7'), 0], NO_SCRIPT],
      [['EVALSHA', sha('return 7'), 'x'], NOT_INTEGER],
      ['EVALSHA short x', NO_SCRIPT],
      [run('return 7'), 7],
    ]));

  since('7.4')('drops the least recently used of those that came by EVAL', async () => {
    await transcript([['SCRIPT FLUSH'], ['CONFIG RESETSTAT'], [['SCRIPT', 'LOAD', 'return "loaded"']]]);
    await pipeline(Array.from({ length: 500 }, (_, index) => run(`return ${index}`)));
    await transcript([
      [['EVALSHA', sha('return 0'), 0], 0],
      [run('return 500'), 500],
      [
        ['SCRIPT', 'EXISTS', ...['"loaded"', 0, 1, 2].map((value) => sha(`return ${value}`))],
        [1, 1, 0, 1],
      ],
    ]);
    expect(await info('everything')).toMatchObject({ number_of_cached_scripts: '501', evicted_scripts: '1' });
  });
});

onlyKvforge('debug mode runs nothing, and `server` is `redis`', () =>
  transcript([
    ['SCRIPT DEBUG YES', OK],
    [run('redis.call("set", "k", "v")'), [status(/^<error> .*no Lua step debugger/)]],
    [['EVALSHA', sha(''), 0], error('ERR Please use EVAL instead of EVALSHA for debugging')],
    ['SCRIPT DEBUG NO', OK],
    ['EXISTS k', 0],
    [run('return {server == redis, redis.REDIS_VERSION, redis.REDIS_VERSION_NUM}'), [1, '7.4.1', 0x070401]],
  ]),
);

test('replies that are stored while the collector runs stay whole', async () => {
  const items = Array.from({ length: 3000 }, (_, index) => `item ${index} ${'.'.repeat(index % 90)}`);
  await call(['RPUSH', 'list', ...items]);
  const source = `local kept = {}
    for round = 1, 20 do kept[round] = redis.call('LRANGE', 'list', 0, -1); kept[round - 1] = nil; collectgarbage('step') end
    collectgarbage()
    for index = 1, 3000 do local _ = string.rep('y', index % 100) .. index end
    return kept[20]`;
  await transcript([[run(source), items]]);
});

test('a table is special by its one field, and an array again once that is gone', () =>
  transcript([
    [run("return {1, 2, ok = 'FINE'}"), status('FINE')],
    [run("local t = {1, 2, ok = 'FINE'}; t.ok = nil; return t"), [1, 2]],
    [run("local t = {}; t[1] = 'only'; return t"), ['only']],
  ]));

since('7.4')('a script that invents error codes without end stops their counting until a reset', async () => {
  const invent = (count) => pipeline(Array.from({ length: count }, (_, index) => run(`return {err = 'E${index} x'}`)));
  await call(['CONFIG', 'RESETSTAT']);
  await invent(128);
  expect(Object.keys(await info('errorstats'))).toHaveLength(128);
  await invent(130);
  expect(await info('errorstats')).toEqual({ errorstat_ERRORSTATS_DISABLED: 'count=1' });
  await call(['CONFIG', 'RESETSTAT']);
  await invent(1);
  expect(await info('errorstats')).toEqual({ errorstat_E0: 'count=1' });
});

onlyKvforge('flushing scripts frees nothing lazily, and the statistics say so', async () => {
  for (const mode of ['SYNC', 'ASYNC']) {
    await pipeline([
      ['SCRIPT', 'FLUSH'],
      ['CONFIG', 'RESETSTAT'],
    ]);
    await pipeline(Array.from({ length: 70 }, (_, index) => ['SCRIPT', 'LOAD', `return ${index}`]));
    await call(['SCRIPT', 'FLUSH', mode]);
    expect((await info('memory')).lazyfreed_objects).toBe('0');
  }
});

import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readLuaWasm } from '../../src/hosts/node/lua-wasm.ts';

const PROGRAM = `
  import { Config } from './src/core/config/config.ts';
  import { entriesFromOptions } from './src/core/config/sources/options.ts';
  import { Server } from './src/core/server/server.ts';
  import { ALL_FEATURES } from './src/features/all.ts';
  import { memoryPlatform } from './test/support/memory-platform.ts';

  export async function start(fromHost, log) {
    const { platform, ...controls } = memoryPlatform(fromHost);
    const config = new Config(entriesFromOptions({ save: '', 'enable-debug-command': 'yes' }), platform.fileSystem);
    const server = new Server({ platform, config, log }, ALL_FEATURES);
    await server.start();
    return { ...controls, close: () => server.close() };
  }`;

const context = createContext();
const logged = [];
let server = null;

beforeAll(async () => {
  // For a neutral platform, esbuild fails on any import of a module of Node's.
  const { outputFiles } = await build({
    stdin: { contents: PROGRAM, resolveDir: join(import.meta.dirname, '../..') },
    bundle: true,
    platform: 'neutral',
    format: 'iife',
    globalName: 'program',
    write: false,
  });
  const { start } = runInContext(`'use strict'; ${outputFiles[0].text}; program`, context);
  const hash = (algorithm, bytes) => createHash(algorithm).update(bytes).digest();
  server = await start({ hash, readWasm: readLuaWasm }, (_level, text) => logged.push(text));
});

afterAll(async () => {
  await server.close();
  expect(logged.filter((line) => /error/i.test(line))).toEqual([]);
});

/** The result sends an inline command, and gives what comes back with a space for each line break. */
function connect() {
  let onText = null;
  const send = server.connect((text) => onText(text.replaceAll('\r\n', ' ').trim()));
  return (line) =>
    new Promise((resolve) => {
      onText = resolve;
      send(`${line}\r\n`);
    });
}

async function expectReplies(steps, call = connect()) {
  for (const [line, reply] of steps) expect(await call(line), line).toEqual(reply);
}

test("the context has none of Node's globals", () => {
  const names = ['process', 'Buffer', 'require', 'setTimeout', 'queueMicrotask', 'performance', 'TextDecoder'];
  expect(names.filter((name) => runInContext(`typeof ${name}`, context) !== 'undefined')).toEqual([]);
});

test('every data type is served', () =>
  expectReplies([
    ['SET string hello', '+OK'],
    ['APPEND string !', ':6'],
    ['GET string', '$6 hello!'],
    ['INCRBYFLOAT number 1.5', '$3 1.5'],
    ['RPUSH list a b 300', ':3'],
    ['LRANGE list 1 -1', '*2 $1 b $3 300'],
    ['HSET hash f v', ':1'],
    ['HGETALL hash', '*2 $1 f $1 v'],
    ['SADD set 70000 -1', ':2'],
    ['SMEMBERS set', '*2 $2 -1 $5 70000'],
    ['ZADD zset 2.5 b 1 a', ':2'],
    ['ZRANGE zset 0 -1 WITHSCORES', '*4 $1 a $1 1 $1 b $3 2.5'],
    ['XADD stream 1-1 f v', '$3 1-1'],
    ['XRANGE stream - +', '*1 *2 $3 1-1 *2 $1 f $1 v'],
    ['SETBIT bits 9 1', ':0'],
    ['BITCOUNT bits', ':1'],
    ['PFADD visitors a b c', ':1'],
    ['PFCOUNT visitors', ':3'],
    ['GEOADD places 0 0 here 0 1 there', ':2'],
    ['GEODIST places here there km', expect.stringMatching(/^\$8 111\.2/)],
  ]));

test('a value of every type survives DUMP and RESTORE', async () => {
  const writes = ['SET k 1000', 'RPUSH k a -70000', 'HSET k f v', 'SADD k 1 2', 'ZADD k 1.5 a', 'XADD k 1-1 f v'];
  const call = connect();
  for (const write of writes) {
    await call(write);
    const before = await call('DEBUG DIGEST-VALUE k');
    const script =
      "local dump = redis.call('DUMP', 'k') redis.call('DEL', 'k') return redis.call('RESTORE', 'k', 0, dump)";
    await expectReplies(
      [
        [`EVAL "${script}" 0`, '+OK'],
        ['DEBUG DIGEST-VALUE k', before],
        ['DEL k', ':1'],
      ],
      call,
    );
  }
});

test('a transaction runs as one', () =>
  expectReplies([
    ['MULTI', '+OK'],
    ['INCR counter', '+QUEUED'],
    ['INCRBY counter 10', '+QUEUED'],
    ['EXEC', '*2 :1 :11'],
  ]));

test("keys expire and blocked clients time out by the platform's time", async () => {
  await expectReplies([['SET brief v PX 500', '+OK']]);
  const popped = connect()('BLPOP nothing 0.8');
  await expectReplies([['EXISTS brief', ':1']]);
  server.advance(1000);
  expect(await popped).toBe('*-1');
  await expectReplies([
    ['INFO stats', expect.stringContaining('expired_keys:1 ')],
    ['EXISTS brief', ':0'],
  ]);
});

test("scripts, passwords and INFO use the platform's wasm, hashes and facts", () =>
  expectReplies([
    [`EVAL "return redis.sha1hex('')" 0`, `$40 ${createHash('sha1').digest('hex')}`],
    [`EVAL "return cjson.encode({ KEYS[1], os.clock() >= 0 })" 1 a`, '$10 ["a",true]'],
    ['ACL SETUSER ann on >secret +@all', '+OK'],
    ['AUTH ann wrong', expect.stringMatching(/^-WRONGPASS/)],
    ['AUTH ann secret', '+OK'],
    ['INFO everything', expect.stringContaining('multiplexing_api:memory process_id:7')],
  ]));

import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { findKeys } from '../../src/core/engine/commands/keys.ts';
import { holds } from '../support/properties.ts';
import { error, OK, QUEUED } from '../support/replies.ts';
import { startKvforge } from '../support/servers.ts';
import { anyRequest, hasKeys, SPECS, shortRequest, tokensOf } from '../support/spec-requests.ts';
import { TestClient } from '../support/test-client.ts';

const containers = new Set(SPECS.map(({ container }) => container));
const RUNNABLE = SPECS.filter(({ words, arity }) => words.length > 1 || !containers.has(words[0]) || arity === -1);
const WITH_KEYS = SPECS.filter(hasKeys);
const needsLogin = (spec) => !spec.command_flags?.includes('NO_AUTH');
const NO_KEY = error('NOPERM No permissions to access a key');

let running: Awaited<ReturnType<typeof startKvforge>>;
let admin: TestClient;

async function connect(...login) {
  const client = await TestClient.connect(running.port);
  if (login.length > 0) await client.transcript([[['AUTH', ...login], OK]]);
  return client;
}

beforeAll(async () => {
  running = await startKvforge({ requirepass: 'pw', 'enable-debug-command': 'yes', 'enable-module-command': 'yes' });
  admin = await connect('pw');
  await admin.transcript([['ACL SETUSER keyed on nopass +@all &* ~mine'], ['ACL SETUSER idle on nopass ~* &*']]);
});
afterAll(() => running.close());

test('a client that has not logged in is refused every command but the no_auth ones', async () => {
  const client = await connect();
  const refused = RUNNABLE.filter(needsLogin);
  await client.transcript(refused.map((spec) => [shortRequest(spec), error(/NOAUTH Authentication required\.$/)]));
  const others = RUNNABLE.filter((spec) => !needsLogin(spec));
  expect(others.map(({ name }) => name).sort()).toEqual(['auth', 'hello', 'quit', 'reset']);
  for (const spec of others) {
    expect(await (await connect()).call(shortRequest(spec))).not.toEqual(error('NOAUTH Authentication required.'));
  }
});

test('a user without commands is refused every command but the no_auth ones', async () => {
  const client = await connect('idle', '');
  for (const spec of RUNNABLE.filter(needsLogin)) {
    const reply = await client.call(shortRequest(spec));
    expect(reply.error).toContain(`NOPERM User idle has no permissions to run the '${spec.name}' command`);
  }
});

test('every command with keys is refused if any one of them is not allowed', async () => {
  const client = await connect('keyed', '');
  expect(WITH_KEYS.length).toBeGreaterThan(150);
  await client.transcript([['MIGRATE 127.0.0.1 1 theirs 0 1', NO_KEY]]);
  for (const spec of WITH_KEYS) {
    const allowed = shortRequest(spec, () => 'mine');
    await client.transcript([[['EVAL', 'return redis.acl_check_cmd(unpack(ARGV))', 0, ...allowed], 1]]);
    const places = [...allowed.keys()].filter((at) => allowed[at] === 'mine');
    expect(places, spec.name).not.toEqual([]);
    for (const request of places.map((at) => allowed.with(at, 'theirs'))) {
      await client.transcript([[request, NO_KEY], ['MULTI'], [request, NO_KEY], ['DISCARD']]);
      if (spec.command_flags?.includes('NOSCRIPT')) continue;
      const inScript = error(/^ERR ACL failure in script: No permissions to access a key/);
      await client.transcript([[['EVAL', 'return redis.call(unpack(ARGV))', 0, ...request], inScript]]);
    }
  }
});

describe('the keys that a command touches', () => {
  /** They change a key under the right to read it, in Redis too. */
  const CHANGE_BY_READING = ['xreadgroup', 'pfcount', 'pfdebug', 'pfmerge'];
  const FILL = {
    geo: (key) => [['GEOADD', key, 1, 1, '1']],
    hash: (key) => [['HSET', key, '1', '1']],
    hyperloglog: (key) => [['PFADD', key, '1']],
    list: (key) => [['RPUSH', key, '1', '2']],
    generic: (key) => [['RPUSH', key, '1', '2']],
    set: (key) => [['SADD', key, '1', '2']],
    sorted_set: (key) => [['ZADD', key, 1, '1', 2, '2']],
    stream: (key) => [
      ['XADD', key, '1', 'f', 'v'],
      ['XGROUP', 'CREATE', key, '1', '0'],
    ],
  };

  test.each(WITH_KEYS.filter(({ name }) => name !== 'watch'))('are all checked for $name', async (spec) => {
    const { engine } = running.server;
    const db = engine.databases.at(0);
    const { info } = engine.commands.named(spec.name);
    const tokens = tokensOf(spec.arguments);
    const names = ['a', 'b', 'c', ...tokens];
    const fill = FILL[spec.group] ?? ((key) => [['SET', key, '1']]);
    const [touched, changed] = [new Set(), new Set()];
    const watch = (target, method, keys) => {
      const original = target[method];
      const spy = vi.spyOn(target, method).mockImplementation(function (key, ...rest) {
        keys.add(key.toString());
        return original.call(this, key, ...rest);
      });
      onTestFinished(() => spy.mockRestore());
    };
    // Every look-up begins by hashing its key.
    watch(Object.getPrototypeOf(db.keyspace), 'hashOf', touched);
    watch(db, 'changed', changed);

    const property = fc.asyncProperty(anyRequest(spec, names), async (request) => {
      await admin.pipeline(['FLUSHALL', ...names.flatMap(fill)]);
      touched.clear();
      changed.clear();
      // Inside a transaction nothing blocks.
      const [, queued] = await admin.pipeline(['MULTI', request, 'EXEC']);
      const checked = queued.status === QUEUED.status ? findKeys(info, request.map(Bytes.from)) : [];
      const writes = ({ flags }) => flags.some((flag) => ['insert', 'update', 'delete'].includes(flag));
      const writable = CHANGE_BY_READING.includes(spec.name) ? checked : checked.filter(writes);
      expect(checked.map(({ index }) => request[index])).toEqual(expect.arrayContaining([...touched]));
      expect(writable.map(({ index }) => request[index])).toEqual(expect.arrayContaining([...changed]));
    });
    const hasMovingKeys =
      spec.get_keys_function !== undefined ||
      info.keySpecs.some(({ beginSearch, findKeys }) => beginSearch.type !== 'index' || findKeys.type !== 'range');
    await holds(property, hasMovingKeys ? 200 : 10 * info.keySpecs.length);
  });
});

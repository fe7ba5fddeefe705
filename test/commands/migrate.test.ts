import { afterAll, beforeAll, beforeEach, expect, inject, test } from 'vitest';
import { between, error, NOT_INTEGER, OK, onlyKvforge, QUEUED, SYNTAX, status, useServer } from '../support/harness.ts';
import { freePort, KVFORGE_SERVER, REDIS_SERVER, startProcess } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

const server = useServer();
let target: Awaited<ReturnType<typeof startProcess>>;
let there: TestClient;

beforeAll(async () => {
  target = await startProcess(inject('target') === 'redis' ? REDIS_SERVER : KVFORGE_SERVER);
  there = await TestClient.connect(target.port);
});
beforeEach(() => there.pipeline(['FLUSHALL', 'SELECT 0']));
afterAll(async () => {
  await there.close();
  await target.close();
});

const migrate = (rest, port = target.port) => `MIGRATE 127.0.0.1 ${port} ${rest}`;
const refused = (cause) => error(new RegExp(`^ERR Target instance replied with error: ${cause}`));

test('moves a key with its expiry, and keeps the connection', async () => {
  await server.transcript([
    [migrate('k 2 30000'), status('NOKEY')],
    ['RPUSH k a b', 2],
    ['EXPIRE k 1000', 1],
    [migrate('k 2 30000'), OK],
    ['EXISTS k', 0],
  ]);
  await there.transcript([['SELECT 2'], ['LRANGE k 0 -1', ['a', 'b']], ['TTL k', between(900, 1000)]]);
  expect((await server.info('stats')).migrate_cached_sockets).toBe('1');
});

test('moves those of several keys that the target takes, and copies or replaces if asked', async () => {
  await there.call('SET b theirs');
  await server.transcript([
    ['MSET a 1 b 2 c 3', OK],
    [migrate('"" 0 30000 KEYS a b missing c'), refused('BUSYKEY')],
    ['MGET a b c', [null, '2', null]],
    [migrate('b 0 30000 COPY REPLACE'), OK],
    ['GET b', '2'],
  ]);
  await there.transcript([['MGET a b c', ['1', '2', '3']]]);
});

test('moves a large value, and the empty key', async () => {
  await server.configure({ rdbcompression: 'no' });
  await server.transcript([['SETRANGE "" 5000000 x'], [migrate('"" 0 30000'), OK]]);
  await there.transcript([['STRLEN ""', 5_000_001]]);
});

test('is done before the next command of a transaction', async () => {
  await server.transcript([
    ['MULTI', OK],
    ['SET k v', QUEUED],
    [migrate('k 0 30000'), QUEUED],
    ['EXISTS k', QUEUED],
    ['EXEC', [OK, OK, 0]],
  ]);
  await there.transcript([['GET k', 'v']]);
});

test('connects again when the target has closed the connection', async () => {
  await server.transcript([['MSET a 1 b 2'], [migrate('a 1 30000'), OK]]);
  await there.transcript([['CLIENT KILL TYPE normal']]);
  await server.transcript([[migrate('b 1 30000'), OK]]);
  await there.transcript([['SELECT 1'], ['MGET a b', ['1', '2']]]);
});

test('logs in', async () => {
  await there.transcript([['ACL SETUSER mover on >secret ~* +@all'], ['CONFIG SET requirepass word']]);
  await server.transcript([
    ['MSET a 1 b 2', OK],
    [migrate('a 0 30000 AUTH wrong'), refused('WRONGPASS')],
    [migrate('a 0 30000 REPLACE AUTH word'), OK],
    [migrate('b 0 30000 AUTH2 mover secret'), OK],
  ]);
  await there.transcript([['CONFIG SET requirepass ""'], ['MGET a b', ['1', '2']]]);
});

test('keeps the key when the target is away or silent', async () => {
  await server.transcript([
    ['SET k v', OK],
    [migrate('k 0 30000', await freePort()), error(/IOERR error or timeout (connecting|writing)/)],
    // A server cannot answer itself while it waits.
    [migrate('k 0 200', server.port), error('IOERR error or timeout reading to target instance')],
    ['GET k', 'v'],
  ]);
});

test('checks its arguments', () =>
  server.transcript([
    [migrate('k 0 1 NOPE'), SYNTAX],
    [migrate('k 0 1 AUTH2 user'), SYNTAX],
    [migrate('k x 1'), NOT_INTEGER],
    [migrate('k 0 1 KEYS a'), error(/^ERR When using MIGRATE KEYS option/)],
    [migrate('"" 0 1 KEYS'), status('NOKEY')],
  ]));

onlyKvforge('sends no key unless its database could be selected', async () => {
  await server.transcript([
    ['SET k v', OK],
    [migrate('k 99 30000'), refused('ERR DB index is out of range')],
    [migrate('k 0 30000', 'none'), error(/^IOERR/)],
    ['GET k', 'v'],
  ]);
  expect(await there.info('keyspace')).toEqual({});
});

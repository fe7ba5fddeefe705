import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { rewrite } from './aof.ts';
import { between, double, error, map, OK, objectOf, status } from './replies.ts';
import { ROOT } from './run-module.ts';
import { scratchDirectory } from './scratch-directory.ts';
import { TestClient, waitFor } from './test-client.ts';

const BUILD_MS = 300_000;
export const EXAMPLES = ['rate-limiter', 'audit-log', 'rpn'];

/**
 * Tests the modules under docs/examples/. They are copied into `folder()`, where `build(folder)` gives the path of one.
 * `start(directives)` gives a server with `port` and `close`. The result has the paths, once the tests have begun.
 */
export function testExamples({ folder, build, start }) {
  const built = {};
  beforeAll(async () => {
    for (const name of EXAMPLES) {
      cpSync(join(ROOT, 'docs/examples', name), join(folder(), name), { recursive: true });
      built[name] = await build(join(folder(), name));
    }
  }, BUILD_MS);

  async function serve(name, directives = {}) {
    const server = await start({
      dir: scratchDirectory(),
      'enable-debug-command': 'yes',
      loadmodule: built[name],
      ...directives,
    });
    onTestFinished(server.close);
    return { ...server, client: await TestClient.connect(server.port, 3) };
  }

  const HOUR = 3_600_000;
  const take = (key, cost) => ['RATELIMIT.TAKE', key, 10, 100 * HOUR, 'COST', cost];
  const allowed = (remaining) => map({ allowed: true, remaining, retry_after_ms: 0 });

  test('the rate limiter limits, and refills', async () => {
    const { client } = await serve('rate-limiter');
    await client.transcript([
      [take('k', 7), allowed(3)],
      [take('k', 4), map({ allowed: false, remaining: 3, retry_after_ms: between(9 * HOUR, 10 * HOUR) })],
      [take('k', 11), error('ERR the cost is more than the capacity')],
      ['RATELIMIT.PEEK k', 3],
      ['TYPE k', status('ratelimit')],
      ['RATELIMIT.TAKE quick 1 5', allowed(0)],
    ]);
    await client.until('RATELIMIT.PEEK quick', null);
    expect(await client.info('ratelimit')).toEqual({ ratelimit_allowed: '2', ratelimit_denied: '1' });
  });

  test.each([
    ['an RDB', {}, (client) => client.call('SAVE')],
    ['an AOF', { appendonly: 'yes' }, () => undefined],
    ['a rewritten AOF', { appendonly: 'yes' }, rewrite],
    ['an AOF rewritten as commands', { appendonly: 'yes', 'aof-use-rdb-preamble': 'no' }, rewrite],
  ])('its buckets survive a restart from %s', async (_, settings, persist) => {
    const directives = { ...settings, dir: scratchDirectory() };
    const first = await serve('rate-limiter', directives);
    await first.client.transcript([[take('k', 7), allowed(3)]]);
    const digest = await first.client.call('DEBUG DIGEST');
    await persist(first.client);
    await first.close();
    const { client } = await serve('rate-limiter', directives);
    await client.transcript([
      ['DEBUG DIGEST', digest],
      ['PTTL k', between(69 * HOUR, 70 * HOUR + 1)],
      [take('k', 1), allowed(2)],
    ]);
  });

  test('its buckets reach a replica, by a full sync and by the stream', async () => {
    const primary = await serve('rate-limiter', { 'repl-diskless-sync-delay': 0 });
    await primary.client.call(take('before', 7));
    const replica = await serve('rate-limiter', { replicaof: `127.0.0.1 ${primary.port}` });
    await waitFor(async () => expect((await replica.client.info('replication')).master_link_status).toBe('up'));
    await primary.client.transcript([[take('before', 1)], [take('after', 5)], ['WAIT 1 0', 1]]);
    await replica.client.transcript([
      ['DEBUG DIGEST', await primary.client.call('DEBUG DIGEST')],
      ['RATELIMIT.PEEK before', 2],
      [take('after', 1), error(/^READONLY/)],
      ['REPLICAOF NO ONE', OK],
      [take('after', 1), allowed(4)],
    ]);
  });

  test('the audit log records writes and refusals', async () => {
    const { client } = await serve('audit-log', { 'audit.max-entries': 5 });
    await client.pipeline([
      'SET old v',
      'SET k v',
      'GET k',
      'INCR k',
      'NOSUCH',
      'ACL SETUSER u on >secret ~mine +@all',
      'AUTH u wrong',
      'AUTH u secret',
      'GET k',
    ]);
    const tail = async (request) =>
      (await client.call(request))
        .map(objectOf)
        .map(({ outcome, user, request, detail }) => [outcome, user, request, detail.slice(0, 11)]);
    expect(await tail('AUDIT TAIL')).toEqual([
      ['wrote', 'default', 'SET k v', 'changes: 1'],
      ['failed', 'default', 'INCR k', 'ERR value i'],
      ['rejected', 'default', 'NOSUCH', 'ERR unknown'],
      ['failed', 'default', 'AUTH (redacted) (redacted)', 'WRONGPASS i'],
      ['denied', 'u', 'GET k', 'key: k'],
    ]);
    expect(await tail('AUDIT TAIL FAILED COUNT 1')).toEqual([expect.arrayContaining(['WRONGPASS i'])]);
    await client.transcript([
      ['CONFIG SET audit.max-entries 2', OK],
      ['AUDIT CLEAR', 2],
      ['AUDIT TAIL', []],
    ]);
  });

  test('the RPN engine runs its libraries', async () => {
    const { client } = await serve('rpn');
    await client.transcript([
      [
        ['FUNCTION', 'LOAD', '#!rpn name=shop\r\ntotal no-writes: @1 GET/1 $1 *\r\nrestock: @1 $1 INCRBY/2\r\n'],
        'shop',
      ],
      ['FCALL restock 1 apples 6', 6],
      ['DEBUG RELOAD', OK],
      ['FCALL_RO total 1 apples 0.25', double(1.5)],
      ['FCALL total 1 apples many', error('ERR an operand is not a number')],
      [['FUNCTION', 'LOAD', '#!rpn name=bad\n\nf: 1 two +'], error("ERR line 3: unknown word 'two'")],
    ]);
  });

  return built;
}

import { afterAll, afterEach, beforeAll, beforeEach, expect, inject, test } from 'vitest';
import { startAudited } from './audited-server.ts';
import { OK, objectOf } from './replies.ts';
import { REDIS_SERVER, redisIsAtLeast, startProcess } from './servers.ts';
import { TestClient, waitFor } from './test-client.ts';

export * from './replies.ts';
export { waitFor };

const isRedis = inject('target') === 'redis';
export const protocol = inject('protocol');

/** A test of something that Redis has done this way only since `version`. Against an older Redis it is skipped. */
export const since = (version) => test.runIf(!isRedis || redisIsAtLeast(version));

/** A test of something in which we knowingly differ from Redis. */
export const onlyKvforge = test.runIf(!isRedis);

/**
 * Gives the tests of a file one server, ours or Redis, as the project says. Each test finds it empty, with its
 * configuration restored and a new connection in the project's protocol.
 */
export function useServer(directives = {}) {
  let server: Awaited<ReturnType<typeof startAudited>>;
  let admin: TestClient;
  let main: TestClient;
  const clients = [];
  const restores = [];

  async function connect(speaking = protocol) {
    clients.push(await TestClient.connect(server.port, speaking));
    return clients.at(-1);
  }

  beforeAll(async () => {
    const all = { 'enable-debug-command': 'yes', ...directives };
    server = await (isRedis ? startProcess(REDIS_SERVER, all) : startAudited(all));
    admin = await TestClient.connect(server.port);
  });
  beforeEach(async () => {
    main = await connect();
  });
  afterEach(async () => {
    await Promise.all(clients.splice(0).map((client) => client.close()));
    await waitFor(async () => expect((await admin.info('clients')).blocked_clients).toBe('0'));
    await admin.transcript([...restores.splice(0).reverse(), ['DEBUG SET-ACTIVE-EXPIRE 1']]);
    await (isRedis ? admin.call('FLUSHALL') : server.audit());
  });
  afterAll(() => server.close());

  return {
    connect,
    get client() {
      return main;
    },
    get port() {
      return server.port;
    },
    call: (request) => main.call(request),
    pipeline: (requests) => main.pipeline(requests),
    transcript: (steps) => main.transcript(steps),
    until: (request, expected) => main.until(request, expected),
    info: (section) => main.info(section),
    /** Changes directives for the rest of this test. */
    async configure(changes) {
      for (const [name, value] of Object.entries(changes)) {
        restores.push([['CONFIG', 'SET', name, objectOf(await admin.call(['CONFIG', 'GET', name]))[name]], OK]);
        await admin.transcript([[['CONFIG', 'SET', name, value], OK]]);
      }
    },
    /** Sends a request on a new connection, and returns that once the server has blocked it. */
    async blocked(request) {
      const count = async () => Number((await admin.info('clients')).blocked_clients);
      const [client, before] = [await connect(), await count()];
      client.send(request);
      await waitFor(async () => expect(await count()).toBeGreaterThan(before));
      return client;
    },
  };
}

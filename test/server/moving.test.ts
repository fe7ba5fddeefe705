import { describe, expect, onTestFinished, test } from 'vitest';
import { directDriver } from '../../src/hosts/executable/platform.ts';
import { streamDriver } from '../../src/hosts/node/network/socket-driver.ts';
import { createServer } from '../../src/index.ts';
import { error, OK, status } from '../support/replies.ts';
import { freePort, startKvforge } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

const failed = (name, cause) => error(`ERR CONFIG SET failed (possibly related to argument '${name}') - ${cause}`);
const answersOn = (port) =>
  TestClient.connect(port).then(
    async (client) => (await client.call('QUIT')) !== undefined,
    () => false,
  );

describe.each([
  ['direct', directDriver],
  ['stream', streamDriver],
])('with the %s driver', (_, createDriver) => {
  async function start(directives) {
    const running = await startKvforge(directives, { driver: createDriver() });
    onTestFinished(() => running.close());
    return { ...running, client: await TestClient.connect(running.port) };
  }

  test('port moves at once, even in a transaction, and clients stay', async () => {
    const { client, port } = await start();
    const other = await freePort();
    await client.transcript([['MULTI'], [`CONFIG SET port ${other}`], ['EXEC', [OK]]]);
    expect([await answersOn(port), await answersOn(other)]).toEqual([false, true]);
    await client.transcript([['CONFIG SET port 0', OK]]);
    expect(await answersOn(other)).toBe(false);
    await client.transcript([[`CONFIG SET port ${port}`, OK]]);
    expect(await answersOn(port)).toBe(true);
  });

  test('a port that is taken changes nothing', async () => {
    const [{ client, port, logged }, other] = [await start(), await start()];
    await client.transcript([
      [`CONFIG SET hz 20 port ${other.port}`, failed('port', 'Unable to listen on this port. Check server logs.')],
      ['CONFIG GET hz port', ['hz', '10', 'port', String(port)]],
    ]);
    expect(logged).toContainEqual(expect.stringContaining('Address already in use'));
    expect(await answersOn(port)).toBe(true);
  });

  test('bind can be emptied and filled, and a bad address changes nothing', async () => {
    const { client, port } = await start();
    await client.transcript([
      ['CONFIG SET bind 999.999.999.999', failed('bind', 'Failed to bind to specified addresses.')],
    ]);
    expect(await answersOn(port)).toBe(true);
    await client.transcript([['CONFIG SET bind ""', OK]]);
    expect(await answersOn(port)).toBe(false);
    await client.transcript([['CONFIG SET bind "-::1 localhost"', OK]]);
    expect(await answersOn(port)).toBe(true);
  });

  test('it moves after a busy script has shared its listener', async () => {
    const { client, port } = await start({ 'busy-reply-threshold': 1, 'script-time-limit': 200 });
    const other = await freePort();
    for (const next of [other, port]) {
      expect((await client.call('EVAL "while true do end" 0')).error).toContain('script-time-limit');
      await client.transcript([[`CONFIG SET port ${next}`, OK]]);
      await (await TestClient.connect(next)).transcript([['PING', status('PONG')]]);
    }
  });

  test('two changes in one transaction end on the second port', async () => {
    const { client, port } = await start();
    const other = await freePort();
    await client.transcript([['MULTI'], [`CONFIG SET port ${other}`], [`CONFIG SET port ${port}`], ['EXEC', [OK, OK]]]);
    expect([await answersOn(port), await answersOn(other)]).toEqual([true, false]);
  });
});

test('an embedded server returns to its port when it is reset or restarted', async () => {
  const server = await createServer();
  onTestFinished(() => server.close());
  const other = await freePort();
  for (const restore of [server.reset, server.restart]) {
    await (await TestClient.connect(server.port)).transcript([[`CONFIG SET port ${other}`, OK]]);
    await restore();
    expect([await answersOn(server.port), await answersOn(other)]).toEqual([true, false]);
  }
});

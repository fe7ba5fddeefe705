import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { push } from '../support/replies.ts';
import { KVFORGE_SERVER, startProcess } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const MB = 2 ** 20;
const IDLE_CLIENTS = 10_000;
const AT_ONCE = 100;

async function start(directives = {}) {
  const server = await startProcess(KVFORGE_SERVER, directives);
  onTestFinished(server.close);
  const admin = await TestClient.connect(server.port);
  return { port: server.port, admin, figure: async (name) => Number((await admin.info())[name]) };
}

test('10,000 idle clients cost no more than 8 KB each', async () => {
  const { port, figure } = await start({ maxclients: IDLE_CLIENTS + 1 });
  const before = await figure('used_memory_rss');
  const sockets = [];
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
  });
  while (sockets.length < IDLE_CLIENTS) {
    const batch = Array.from({ length: AT_ONCE }, () => connect(port, '127.0.0.1'));
    sockets.push(...batch);
    for (const socket of batch) socket.write('PING\r\n');
    await Promise.all(batch.map((socket) => once(socket, 'data')));
  }
  const each = ((await figure('used_memory_rss')) - before) / IDLE_CLIENTS;
  const counted = (await figure('mem_clients_normal')) / IDLE_CLIENTS;
  console.log(`an idle client: ${each.toFixed(0)} bytes resident, ${counted.toFixed(0)} counted`);
  expect(await figure('connected_clients')).toBe(IDLE_CLIENTS + 1);
  expect(each).toBeLessThanOrEqual(8000);
});

test.each([
  [100, 100],
  [10_000, 10],
])(
  'a subscriber that never reads %i-byte messages is dropped at its limit while others are served',
  async (size, batch) => {
    const { port, admin, figure } = await start({ 'client-output-buffer-limit': 'pubsub 32mb 0 0' });
    const [deaf, reader] = [await TestClient.connect(port), await TestClient.connect(port)];
    for (const client of [deaf, reader]) await client.call('SUBSCRIBE channel');
    deaf.socket.pause();
    const message = 'x'.repeat(size);
    const before = await figure('used_memory_rss');
    let [sent, held, resident, slowestMs] = [0, 0, 0, 0];
    for (let receivers = 2; receivers === 2; sent += batch) {
      // Thousands of reports would leave more garbage than the messages do.
      if ((sent * size) % 200_000 === 0) {
        const { mem_clients_normal, used_memory_rss } = await admin.info('memory');
        held = Math.max(held, Number(mem_clients_normal));
        resident = Math.max(resident, used_memory_rss - before);
      }
      const startedAt = performance.now();
      receivers = (await admin.pipeline(Array(batch).fill(['PUBLISH', 'channel', message]))).at(-1);
      for (let read = 1; read < batch; read++) await reader.read();
      await reader.expectNext(push('message', 'channel', message));
      slowestMs = Math.max(slowestMs, performance.now() - startedAt);
    }
    console.log(
      `${size} bytes: dropped after ${sent} messages, holding ${(held / MB).toFixed(1)} MB, ` +
        `${(resident / MB).toFixed(0)} MB more resident; slowest batch ${slowestMs.toFixed(0)} ms`,
    );
    expect(held / MB).toBeCloseTo(32, 0);
    expect(resident).toBeLessThan(2 * 32 * MB);
    expect(await figure('client_output_buffer_limit_disconnections')).toBe(1);
    await waitFor(async () => expect(await figure('mem_clients_normal')).toBeLessThan(MB));
  },
);

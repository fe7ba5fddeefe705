import { describe, expect, onTestFinished, test } from 'vitest';
import { SystemClock } from '../../src/core/server/background/system-clock.ts';
import { directDriver } from '../../src/hosts/executable/platform.ts';
import { streamDriver } from '../../src/hosts/node/network/socket-driver.ts';
import { NODE_TIMERS } from '../../src/hosts/node/real-time.ts';
import { clientFields } from '../support/client-list.ts';
import { OK, push, status } from '../support/replies.ts';
import { startKvforge } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const MB = 2 ** 20;
const PONG = status('PONG');

class SkippingClock extends SystemClock {
  skipped = 0;

  monotonic() {
    return super.monotonic() + (this.skipped ?? 0);
  }
}

describe.each([
  ['direct', directDriver()],
  ['stream', streamDriver()],
])('over the %s transport', (_, driver) => {
  async function start(directives = {}) {
    const clock = new SkippingClock(NODE_TIMERS);
    const running = await startKvforge({ 'enable-debug-command': 'yes', hz: 100, ...directives }, { driver, clock });
    onTestFinished(running.close);
    const admin = await TestClient.connect(running.port);
    await admin.call('CLIENT NO-EVICT ON');
    async function connect(protocol = 2) {
      const client = await TestClient.connect(running.port, protocol);
      const id = await client.call('CLIENT ID');
      const fields = () => clientFields(admin, id);
      return Object.assign(client, { fields, figure: async (name) => Number((await fields())[name]) });
    }
    const figure = async (name) => Number((await admin.info())[name]);
    const skip = (milliseconds) => {
      clock.skipped += milliseconds;
    };
    return { admin, connect, figure, skip };
  }

  /** Sends the start of a request with one argument of this size, and waits until the server has it. */
  async function occupy(client, bytes) {
    client.sendRaw(`*2\r\n$${bytes}\r\n${'x'.repeat(bytes)}`);
    await waitFor(async () => expect(await client.figure('qbuf')).toBe(bytes));
  }

  /** Publishes until so much waits in the server for a subscriber that has stopped reading. */
  async function congest(admin, subscriber, bytes) {
    subscriber.socket.pause();
    let count = 0;
    for (; (await subscriber.figure('omem')) < bytes; count++)
      await admin.call(['PUBLISH', 'channel', 'x'.repeat(50_000)]);
    return count;
  }

  describe('the hard output limit', () => {
    const LIMITS = { 'client-output-buffer-limit': 'normal 1mb 0 0 pubsub 1mb 0 0' };

    test.each([
      ['one value', 'GET big'],
      ['a reply of 50 GB', ['MGET', ...Array(100_000).fill('half')]],
      ['a reply too long to make', 'SRANDMEMBER set -999999999'],
      ["a script's result", `EVAL "local v = redis.call('GET', 'half') return {v, v, v}" 0`],
    ])('is reached within %s', async (_, request) => {
      const { admin, connect, figure } = await start(LIMITS);
      await admin.transcript([['SETRANGE big 2000000 x'], ['SETRANGE half 500000 x'], ['SADD set a']]);
      const client = await connect();
      await expect(client.call(request)).rejects.toThrow('closed');
      expect(await figure('client_output_buffer_limit_disconnections')).toBe(1);
      expect(await figure('mem_clients_normal')).toBeLessThan(MB);
    });

    test('is reached within a transaction, which completes and leaves nothing behind', async () => {
      const { admin, connect, figure } = await start(LIMITS);
      await admin.call('SETRANGE half 500000 x');
      const client = await connect();
      await client.pipeline(['MULTI', ...Array(50_000).fill('GET half'), 'SUBSCRIBE channel', 'SET done 1']);
      await expect(client.call('EXEC')).rejects.toThrow('closed');
      await admin.transcript([['GET done', '1']]);
      expect(await figure('pubsub_clients')).toBe(0);
    });

    test('is reached within a script that publishes, to others or to its own client', async () => {
      const { admin, connect, figure } = await start(LIMITS);
      const [other, own] = [await connect(), await connect(3)];
      for (const client of [other, own]) await client.call('SUBSCRIBE channel');
      const script = "for i = 1, 100 do redis.call('SET', 'received', redis.call('PUBLISH', 'channel', ARGV[1])) end";
      await expect(own.call(['EVAL', script, 0, 'x'.repeat(100_000)])).rejects.toThrow('closed');
      await other.closed;
      expect(Number(await admin.call('GET received'))).toBeLessThan(2);
      expect(await figure('client_output_buffer_limit_disconnections')).toBe(2);
    });

    test('spares small replies, however low it is', async () => {
      const { connect } = await start({ 'client-output-buffer-limit': 'normal 10 0 0' });
      await (await connect()).transcript([[['ECHO', 'x'.repeat(16_000)], 'x'.repeat(16_000)]]);
    });
  });

  test('the soft limit needs its time without a break', async () => {
    const { admin, connect, skip } = await start({ 'client-output-buffer-limit': 'pubsub 0 200kb 1000' });
    const subscriber = await connect();
    await subscriber.call('SUBSCRIBE channel');
    const count = await congest(admin, subscriber, 300_000);
    expect(await subscriber.fields()).toMatchObject({ events: 'rw', oll: expect.not.stringMatching(/^0/) });
    skip(900_000);
    subscriber.socket.resume();
    for (let read = 0; read < count; read++)
      await subscriber.expectNext(push('message', 'channel', 'x'.repeat(50_000)));
    await congest(admin, subscriber, 300_000);
    skip(900_000);
    await admin.transcript([
      ['PUBLISH channel m', 1],
      ['PUBLISH channel m', 1],
    ]);
    skip(200_000);
    await waitFor(async () => expect(await subscriber.fields()).toBeUndefined());
  });

  test('the query limit counts one argument, and a transaction', async () => {
    const { admin, connect, figure } = await start({ 'client-query-buffer-limit': '1mb' });
    await expect((await connect()).call(['SET', 'k', 'x'.repeat(MB)])).rejects.toThrow('closed');
    const requests = ['MULTI', ...Array(11).fill(['SET', 'k', 'x'.repeat(100_000)]), 'EXEC'];
    await expect((await connect()).pipeline(requests)).rejects.toThrow('closed');
    await admin.transcript([['EXISTS k', 0]]);
    expect(await figure('client_query_buffer_limit_disconnections')).toBe(2);
  });

  test('timeout spares clients that wait', async () => {
    const { admin, connect, figure, skip } = await start({ timeout: 1000 });
    const [idle, subscriber, blocked] = [await connect(), await connect(), await connect()];
    await subscriber.call('SUBSCRIBE channel');
    blocked.send('BLPOP list 0');
    await waitFor(async () => expect(await figure('blocked_clients')).toBe(1));
    skip(600_000);
    expect(await idle.figure('idle')).toBeGreaterThanOrEqual(600);
    skip(600_000);
    await idle.closed;
    await admin.transcript([['PUBLISH channel m', 1], ['RPUSH list a']]);
    await blocked.expectNext(['list', 'a']);
  });

  describe('maxmemory-clients', () => {
    test('evicts the largest clients until the rest fit, but none under NO-EVICT', async () => {
      const { admin, connect, figure } = await start();
      const clients = [await connect(), await connect(), await connect(), await connect()];
      await clients[0].call('CLIENT NO-EVICT ON');
      for (const [index, bytes] of [900_000, 300_000, 800_000, 500_000].entries()) await occupy(clients[index], bytes);
      expect(await figure('mem_clients_normal')).toBeGreaterThan(2_500_000);
      await waitFor(async () => expect(await figure('client_recent_max_input_buffer')).toBeGreaterThan(900_000));
      await admin.transcript([['CONFIG SET maxmemory-clients 1500000', OK]]);
      await Promise.all([clients[2].closed, clients[3].closed]);
      expect([await figure('connected_clients'), await figure('evicted_clients')]).toEqual([3, 2]);
    });

    test.each([
      ['subscriptions', (name) => `SUBSCRIBE ${name}`],
      ['watched keys', (name) => `WATCH ${name}`],
      ['prefixes', (name) => `CLIENT TRACKING ON BCAST PREFIX ${name}:`],
      ['a transaction', (name) => (name === 0 ? 'MULTI' : `SET ${name} ${'v'.repeat(100)}`)],
    ])('counts %s, until RESET', async (_, request) => {
      const { admin, connect } = await start();
      const client = await connect();
      const requests = Array.from({ length: 2000 }, (_, name) => request(name));
      await client.pipeline(requests);
      expect(await client.figure('tot-mem')).toBeGreaterThan(500_000);
      await client.call('RESET');
      await waitFor(async () => expect(await client.figure('tot-mem')).toBeLessThan(100_000));
      await admin.transcript([['CONFIG SET maxmemory 10mb maxmemory-clients 2%', OK]]);
      await expect(client.pipeline(requests)).rejects.toThrow('closed');
    });

    test('is reached within one reply', async () => {
      const { admin, connect, figure } = await start({ 'maxmemory-clients': '5mb' });
      await admin.call('SETRANGE half 500000 x');
      await expect((await connect()).call(['MGET', ...Array(100_000).fill('half')])).rejects.toThrow('closed');
      expect(await figure('evicted_clients')).toBe(1);
    });
  });

  test('the reply buffer grows with use, and shrinks when its peak is past', async () => {
    const { admin, connect, figure } = await start();
    await admin.call('DEBUG REPLYBUFFER PEAK-RESET-TIME NEVER');
    const client = await connect();
    expect(await client.figure('rbs')).toBe(1024);
    await client.call(['ECHO', 'x'.repeat(3000)]);
    expect(await client.fields()).toMatchObject({ rbs: '4096', rbp: '3009' });
    await client.call(['ECHO', 'x'.repeat(100_000)]);
    expect(await client.fields()).toMatchObject({ rbs: '16384', rbp: '16384' });
    await admin.call('DEBUG REPLYBUFFER PEAK-RESET-TIME 0');
    await waitFor(async () => expect(await client.figure('rbs')).toBe(1024));
    await admin.transcript([
      ['DEBUG REPLYBUFFER RESIZING 0', OK],
      ['DEBUG REPLYBUFFER PEAK-RESET-TIME RESET', OK],
    ]);
    await client.transcript([[['ECHO', 'x'.repeat(3000)], 'x'.repeat(3000)]]);
    expect(await client.figure('rbs')).toBe(1024);
    expect(Math.min(await figure('reply_buffer_expands'), await figure('reply_buffer_shrinks'))).toBeGreaterThan(0);
  });

  test('room for large requests is kept for the next one, and given up by an idle client', async () => {
    const { admin, connect, skip } = await start();
    const client = await connect();
    await admin.call('DEBUG PAUSE-CRON 1');
    await client.call(['SET', 'k', 'x'.repeat(400_000)]);
    expect(await client.figure('qbuf-free')).toBeGreaterThanOrEqual(400_000);
    client.sendRaw('*2\r\n$4\r\nECHO\r\n$900000\r\nab');
    await waitFor(async () => expect(await client.fields()).toMatchObject({ qbuf: '2', 'qbuf-free': '900000' }));
    await admin.call('DEBUG PAUSE-CRON 0');
    skip(3000);
    await waitFor(async () => expect(await client.fields()).toMatchObject({ qbuf: '2', 'qbuf-free': '0' }));
    client.sendRaw(`${'c'.repeat(899_998)}\r\n`);
    await client.expectNext(`ab${'c'.repeat(899_998)}`);
  });

  test('a client that quits is listed until it has read its replies', async () => {
    const { admin, connect } = await start();
    await admin.call(`SETRANGE big ${30 * MB} x`);
    const client = await connect();
    client.socket.pause();
    client.sendRaw('GET big\r\nPING\r\nQUIT\r\n');
    await waitFor(async () => expect((await client.fields()).flags).toBe('c'));
    client.socket.resume();
    expect((await client.read()).length).toBe(30 * MB + 1);
    for (const reply of [PONG, OK]) await client.expectNext(reply);
    await client.closed;
  });
});

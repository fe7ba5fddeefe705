import Redis from 'ioredis';
import { createClient } from 'redis';
import { expect, onTestFinished, test } from 'vitest';
import * as exported from '../../src/index.ts';
import { CommandError, ConnectionError } from '../../src/tools/client/index.ts';
import { runModule } from '../support/run-module.ts';
import { TestClient } from '../support/test-client.ts';

const { createServer } = exported;

async function start(options) {
  const server = await createServer(options);
  onTestFinished(() => server.close());
  return server;
}

test('ioredis uses it', async () => {
  const client = new Redis((await start()).url);
  const bytes = Buffer.from([0xff, 0, 0xc3, 13, 10]);
  await client.set('k', bytes);
  expect(await client.getBuffer('k')).toEqual(bytes);
  expect(await client.multi().incr('n').incrby('n', 4).exec()).toEqual([
    [null, 1],
    [null, 5],
  ]);
  await client.quit();
});

test.each([2, 3])('node-redis uses it in RESP%d', async (RESP) => {
  const client = await createClient({ url: (await start()).url, RESP }).connect();
  expect(await Promise.all([client.set('k', 'é'), client.get('k'), client.strLen('k')])).toEqual(['OK', 'é', 2]);
  await client.close();
});

test('client() shares the data, and carries large values, messages and errors', async () => {
  const server = await start();
  const [client, other] = [server.client(), server.client()];
  const large = Buffer.alloc(3_000_000, 'abcdefg');
  await client.set('k', large);
  expect((await other.buffers.get('k')).equals(large)).toBe(true);
  await (await TestClient.connect(server.port)).transcript([['STRLEN k', large.length]]);
  await expect(client.incr('k')).rejects.toBeInstanceOf(CommandError);

  const messages = (await other.subscribe('news'))[Symbol.asyncIterator]();
  await client.publish('news', 'hello');
  expect((await messages.next()).value).toMatchObject({ channel: 'news', message: 'hello' });
});

test('client() is a connection like any other', async () => {
  const server = await start({ config: { maxclients: 2 } });
  const [client, other] = [server.client(), server.client()];
  await expect(server.client().ping()).rejects.toThrow(/max number of clients/);
  await other.close();
  await expect.poll(() => client.info('clients')).toContain('connected_clients:1\r');
  expect(await server.client().quit()).toBe('OK');

  const blocked = client.blpop('list', 0).catch((error) => error);
  await server.restart(() => expect(() => server.client()).toThrow('The server is down'));
  expect(await blocked).toBeInstanceOf(ConnectionError);
  expect(await server.client().ping()).toBe('PONG');
});

test('client() logs in with requirepass, or as it is told', async () => {
  const server = await start({ config: { requirepass: 'sésame' } });
  await server.client().call('ACL', 'SETUSER', 'reader', 'on', '>secret', '+@all');
  expect(await server.client({ username: 'reader', password: 'secret' }).call('ACL', 'WHOAMI')).toBe('reader');
  await expect(server.client({}).ping()).rejects.toThrow(/NOAUTH/);
});

test('servers in one process share nothing', async () => {
  const servers = [await start(), await start({ config: { databases: 2 } })];
  const [first, second] = await Promise.all(servers.map(({ port }) => TestClient.connect(port)));
  await first.transcript([['SET k v'], ['CONFIG SET hz 50'], ['SELECT 5']]);
  await second.transcript([
    ['GET k', null],
    ['CONFIG GET hz', ['hz', '10']],
    ['SELECT 5', { error: /out of range/ }],
  ]);
});

test('closing disconnects clients and frees the port', async () => {
  const server = await start();
  const client = await TestClient.connect(server.port);
  await expect(createServer({ port: server.port })).rejects.toThrow(/Failed listening on port \d+.*in use/i);
  await server.close();
  await client.closed;
  expect((await start({ port: server.port })).url).toBe(`redis://127.0.0.1:${server.port}`);
});

test('scripts have a time limit by default', async () => {
  const client = await TestClient.connect((await start()).port);
  await client.transcript([['CONFIG GET script-time-limit', ['script-time-limit', '30000']]]);
});

test('a wrong directive is refused by name', async () => {
  await expect(createServer({ config: { hz: 'often' } })).rejects.toThrow(/hz/);
});

test.each([
  [{ prot: 1 }, /no option 'prot'/],
  [{ clock: 'fake' }, /'clock' must be 'system' or 'manual', not 'fake'/],
  [{ seed: 0.5 }, /'seed' must be an integer/],
  [{ config: null }, /expected an object of directive names/],
  [6379, /takes an object/],
])('the options %j are refused', async (options, message) => {
  await expect(createServer(options)).rejects.toThrow(message);
});

test('the public surface is exactly this', async () => {
  const server = await start();
  expect(Object.keys(exported)).toEqual(['createCluster', 'createServer']);
  expect(Reflect.ownKeys(server.clock)).toEqual(['now', 'advance']);
  expect(Reflect.ownKeys(server)).toEqual([
    'port',
    'url',
    'clock',
    'client',
    'on',
    'fail',
    'delay',
    'dropConnections',
    'restart',
    'reset',
    'close',
    Symbol.asyncDispose,
  ]);
});

test('await using closes it, and a closed server says so', async () => {
  const escaped = [];
  {
    await using server = await createServer({ clock: 'manual' });
    escaped.push(server);
  }
  const [{ port, client, fail, delay, reset, restart, dropConnections, clock }] = escaped;
  await expect(TestClient.connect(port)).rejects.toThrow(/ECONNREFUSED/);
  for (const use of [
    client,
    () => fail({}),
    () => delay({ ms: 1 }),
    reset,
    restart,
    dropConnections,
    () => clock.advance(1),
  ]) {
    await expect((async () => use())()).rejects.toThrow('The server is closed');
  }
});

test.each([
  ['close', 'await server.close()'],
  ['SHUTDOWN', "await send('SHUTDOWN').toArray()"],
])('after %s nothing keeps the process alive, and nothing was logged or listened for', async (_, ending) => {
  const { stdout, stderr } = await runModule(`
    import { connect } from 'node:net';
    import { createServer } from 'kvforge';
    const listenersBefore = process.eventNames().length;
    const server = await createServer({ config: { 'busy-reply-threshold': 1 } });
    const send = (line) => {
      const socket = connect(server.port, '127.0.0.1').on('error', () => {});
      socket.write(line + '\\r\\n');
      return socket;
    };
    await server.restart();
    server.delay({ command: 'get', ms: 1e9 });
    send('BLPOP l 100000');
    send('GET k');
    await send('EVAL "for i = 1, 3e6 do end" 0\\r\\nQUIT').toArray();
    ${ending};
    process.stdout.write(String(process.eventNames().length - listenersBefore));
  `);
  expect({ stdout, stderr }).toEqual({ stdout: '0', stderr: '' });
});

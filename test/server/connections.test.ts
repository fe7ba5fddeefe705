import { once } from 'node:events';
import { createConnection, createServer } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { directDriver } from '../../src/hosts/executable/platform.ts';
import { streamDriver } from '../../src/hosts/node/network/socket-driver.ts';
import { error, OK, status } from '../support/replies.ts';
import { startKvforge } from '../support/servers.ts';
import { encodeRequest, TestClient, waitFor } from '../support/test-client.ts';

describe.each([
  ['direct', directDriver()],
  ['stream', streamDriver()],
])('over the %s transport', (kind, driver) => {
  async function start(directives) {
    const running = await startKvforge(directives, { driver });
    onTestFinished(running.close);
    return { ...running, connect: () => TestClient.connect(running.port) };
  }

  test('a request that arrives a byte at a time, between those of others', async () => {
    const { connect } = await start();
    const [slow, other] = [await connect(), await connect()];
    for (const byte of encodeRequest('MSET key value other "\\r\\n"')) {
      slow.socket.write(Buffer.of(byte));
      await other.call(['ECHO', 'x'.repeat(100)]);
    }
    await slow.expectNext(OK);
    await other.transcript([['MGET key other', ['value', '\r\n']]]);
  });

  test('a client that does not read is held back, and loses nothing', async () => {
    const { connect } = await start();
    const [greedy, other] = [await connect(), await connect()];
    await other.call('SETRANGE big 3999999 x');
    greedy.socket.pause();
    greedy.sendRaw('GET big\r\nINCR served\r\n'.repeat(40));
    await other.until('EXISTS served', 1);
    expect(Number(await other.call('GET served'))).toBeLessThan(25);
    greedy.socket.resume();
    for (let count = 1; count <= 40; count++) {
      expect((await greedy.read()).length).toBe(4_000_000);
      await greedy.expectNext(count);
    }
  });

  test("only the executable's driver shows a descriptor", async () => {
    const client = await (await start()).connect();
    const hasOne = kind === 'direct' && process.platform !== 'win32';
    expect(JSON.stringify(await client.call('CLIENT INFO'))).toMatch(hasOne ? / fd=\d+ / : / fd=-1 /);
  });

  test('a sender with much to say lets the event loop turn between its slow chunks', async () => {
    const sent = Buffer.from(Array.from({ length: 2_000_000 }, (_, index) => index % 251));
    const chunks = [];
    const fullChunksByTurn = [0];
    const listener = createServer({ pauseOnConnect: true }, (accepted) => {
      const onData = (chunk, length) => {
        chunks.push(Buffer.from(chunk.subarray(0, length)));
        if (length < 65_536) return;
        if (fullChunksByTurn[0]++ === 0) setImmediate(() => fullChunksByTurn.unshift(0));
        // It stands for a chunk of slow commands.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      };
      const socket = driver.open(accepted, { onData, onEnd: () => socket.end(), onClose: () => undefined }, 0);
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void listener.close());
    await once(listener, 'listening');
    await once(createConnection(listener.address().port, '127.0.0.1').end(sent).resume(), 'close');
    expect(Buffer.concat(chunks).equals(sent)).toBe(true);
    expect(Math.max(...fullChunksByTurn)).toBe(1);
  });

  test('replies go on leaving while connections keep coming, and each of those is served', async () => {
    const { connect } = await start();
    const steady = await connect();
    let isDone = false;
    const comeAndGo = async () => {
      let visits = 0;
      for (; !isDone; visits++) {
        const visitor = await connect();
        await visitor.call('INCR visits');
        visitor.socket.destroy();
      }
      return visits;
    };
    const crowd = Array.from({ length: 30 }, comeAndGo);
    for (let count = 1; count <= 10; count++) expect(await steady.call('INCR steady')).toBe(count);
    isDone = true;
    const visits = (await Promise.all(crowd)).reduce((sum, count) => sum + count);
    expect(await steady.call('GET visits')).toBe(String(visits));
  });

  test('a turn with more reads than a batch keeps serves each whole and in order', async () => {
    const { connect } = await start();
    const clients = await Promise.all(Array.from({ length: 60 }, connect));
    for (const client of clients) await client.call('PING');
    const textOf = (index, length) => String(index).padEnd(length, String(index % 10));
    const pipelines = clients.flatMap((client, index) =>
      [7000, 10, 20_000, 10].map((length, step) => [client, textOf(index + step, length)]),
    );
    for (const batch of [pipelines.filter((_, at) => at % 4 === 0), pipelines]) {
      const replies = await Promise.all(batch.map(([client, text]) => client.call(['ECHO', text])));
      expect(replies).toEqual(batch.map(([, text]) => text));
    }
  });

  test.each(['onEnd', 'onClose'])(
    'a request is served though the %s of its socket follows in the same turn',
    async (event) => {
      let arrive = null;
      const { port, close } = await startKvforge(
        {},
        {
          driver: {
            ...driver,
            open(accepted, events, keepAliveMs) {
              arrive ??= (text) => {
                events.onData(Buffer.from(text), text.length);
                events[event]();
              };
              return driver.open(accepted, events, keepAliveMs);
            },
          },
        },
      );
      onTestFinished(close);
      const leaver = await TestClient.connect(port);
      await leaver.call('PING');
      arrive('SET last word\r\n');
      await leaver.closed;
      await (await TestClient.connect(port)).transcript([['GET last', 'word']]);
    },
  );

  test('a client that has finished sending still gets its replies', async () => {
    const client = await (await start()).connect();
    client.socket.end('SETRANGE big 3999999 x\r\nGET big\r\n');
    await client.expectNext(4_000_000);
    expect((await client.read()).length).toBe(4_000_000);
  });

  test('a pipeline over a large keyspace stops at a protocol error, after the requests before it', async () => {
    const client = await (await start()).connect();
    await client.call(`MSET ${Array.from({ length: 20_000 }, (_, n) => n).join(' ')}`);
    client.sendRaw('GET 10\r\nMGET 12 14\r\nGET\r\n*x\r\nGET 16\r\n');
    for (const reply of ['11', ['13', '15'], error(/wrong number/), error(/Protocol error/)])
      await client.expectNext(reply);
    await client.closed;
  });

  test('an exception in a handler is logged and answered', async () => {
    const { connect, server, logged } = await start();
    server.engine.commands.add({ ...server.engine.commands.named('ping').info, name: 'boom' }, () => null.missing);
    const client = await connect();
    await client.transcript([
      ['BOOM', error(/^ERR internal error in 'boom': /)],
      ['PING', status('PONG')],
    ]);
    expect(logged).toContainEqual(expect.stringMatching(/Internal error in 'boom': TypeError/));
  });

  test('maxclients and timeout', async () => {
    const { connect } = await start({ maxclients: 1, timeout: 1 });
    const first = await connect();
    await first.call('PING');
    await (await connect()).expectNext(error('ERR max number of clients reached'));
    await first.closed;
    await waitFor(async () => (await connect()).transcript([['PING', status('PONG')]]));
  });
});

test('a renamed command that a pause has held back runs afterwards', async () => {
  const { port, close } = await startKvforge({ 'rename-command': ['SET', 'PUT'] });
  onTestFinished(close);
  const [admin, writer] = [await TestClient.connect(port), await TestClient.connect(port)];
  await admin.call(['CLIENT', 'PAUSE', 60_000, 'WRITE']);
  const reply = writer.call(['PUT', 'key', 'value']);
  await waitFor(async () => expect((await admin.info('clients')).blocked_clients).toBe('1'));
  await admin.call(['CLIENT', 'UNPAUSE']);
  expect(await reply).toEqual(OK);
});

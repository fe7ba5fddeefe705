import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import Redis from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';
import { kvforge, startRecording } from '../support/kvforge-command.ts';
import { record } from '../support/logs.ts';
import { freePort, startKvforge } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const VALID = { invalid: 0, damage: [], unmatchedTransactions: 0 };
const reportOn = (input) => JSON.parse(kvforge(['validate', '--json', '-'], { input }).stdout);

async function recordKvforge(directives = {}, ...words) {
  const { port, close } = await startKvforge(directives);
  onTestFinished(close);
  return startRecording(port, ...words);
}

async function recordMock(onSocket) {
  const server = createServer({ allowHalfOpen: true }, (socket) =>
    onSocket(socket.on('error', () => socket.destroy())),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return startRecording(server.address().port);
}

test('clients of both protocols are kept apart, and their log validates without options', async () => {
  const proxy = await recordKvforge();
  const [two, three] = [await TestClient.connect(proxy.port, 2), await TestClient.connect(proxy.port, 3)];
  for (const request of ['MULTI', 'HSET h f v', 'HGETALL h', 'GET none', 'EXEC', 'RESET', 'GET none']) {
    await two.call(request);
    await three.call(request);
  }
  await two.transcript([['MULTI'], ['INCR abandoned']]);
  expect(await proxy.stop()).toEqual({
    status: 0,
    summary: { connections: 2, records: 17, incompleteConnections: 0, writeFailed: false },
    warnings: [],
  });
  const transaction = ['MULTI', 'HSET h f v', 'HGETALL h', 'GET none', 'EXEC'];
  expect(proxy.requests().slice(1, 11)).toEqual([...transaction, ...transaction]);
  expect(reportOn(proxy.log())).toMatchObject({ ...VALID, records: 17 });
});

test('ioredis subscribes, blocks and pipelines through it', async () => {
  const proxy = await recordKvforge();
  const [main, subscriber, blocked] = [0, 1, 2].map(() => new Redis(proxy.port, '127.0.0.1'));
  await subscriber.subscribe('a', 'b');
  const [message, popped] = [once(subscriber, 'message'), blocked.blpop('l', 0)];
  await main.pipeline().publish('a', 'news').rpush('l', 'x').exec();
  expect([await message, await popped]).toEqual([
    ['a', 'news'],
    ['l', 'x'],
  ]);
  await subscriber.unsubscribe();
  await Promise.all([main, subscriber, blocked].map((client) => client.quit()));
  expect(await proxy.stop()).toMatchObject({ status: 0 });
  expect(proxy.requests()).toEqual(expect.arrayContaining(['subscribe a b', 'blpop l 0', 'unsubscribe']));
  expect(reportOn(proxy.log())).toMatchObject(VALID);
});

test('inline requests are recorded before their replies arrive, without passwords', async () => {
  const proxy = await recordKvforge({ 'client-default-resp': 3 }, '--resp', '3');
  const client = await TestClient.connect(proxy.port);
  client.sendRaw('AUTH hunter2\r\n\r\nHELLO 3 AUTH me hunter2\nGET "a b"\r\n');
  expect((await Promise.all([client.read(), client.read(), client.read()]))[2]).toBe(null);
  expect(proxy.requests()).toEqual(['AUTH (redacted)', 'HELLO 3 AUTH (redacted) (redacted)', 'GET a b']);
  expect(proxy.log()).not.toContain('hunter2');
  expect(reportOn(proxy.log())).toMatchObject(VALID);
});

test("a server's faults reach the log as they were sent", async () => {
  const proxy = await recordMock((socket) => socket.on('data', () => socket.write('_\r\n')));
  await (await TestClient.connect(proxy.port)).call('GET k');
  expect(proxy.log()).toContain(record('GET k', '_'));
  expect(reportOn(proxy.log()).invalid).toBe(1);
});

test('bytes that are not RESP pass unchanged, also after one side has finished', async () => {
  const proxy = await recordMock(async (socket) => {
    const chunks = [];
    await once(
      socket.on('data', (chunk) => chunks.push(chunk)),
      'end',
    );
    socket.end(Buffer.concat(chunks));
  });
  const sent = Buffer.concat([Buffer.from('*x\r\n'), Buffer.alloc(2 ** 22, 'any\xff\0\r\n', 'latin1')]);
  const received = await connect(proxy.port, '127.0.0.1').end(sent).toArray();
  expect(Buffer.concat(received).equals(sent)).toBe(true);
  expect(await proxy.stop()).toMatchObject({
    status: 1,
    summary: { records: 0, incompleteConnections: 1 },
    warnings: ["kvforge: connection 1 is no longer recorded: the client's bytes are not RESP"],
  });
});

test('a client that does not read holds the server back, and loses nothing', async () => {
  const chunk = Buffer.alloc(2 ** 20, 'x\r\n');
  const total = 128;
  let written = 0;
  const proxy = await recordMock(async (socket) => {
    for (; written < total; written++) await new Promise((resolve) => socket.write(chunk, resolve));
    socket.end();
  });
  let [receivedBytes, greatestLead] = [0, 0];
  // The reader is the slowest part, so without back-pressure the server would run far ahead of it.
  for await (const part of connect(proxy.port, '127.0.0.1')) {
    receivedBytes += part.length;
    greatestLead = Math.max(greatestLead, written - receivedBytes / chunk.length);
    for (let at = 0; at < part.length; at += 3) part.toString('latin1', at, at + 1);
  }
  expect(receivedBytes).toBe(total * chunk.length);
  expect(greatestLead).toBeLessThan(total / 2);
});

test('a client that vanishes takes its upstream connection with it', async () => {
  const sockets = [];
  const proxy = await recordMock((socket) => sockets.push(socket.resume().on('end', () => socket.end())));
  const client = await TestClient.connect(proxy.port);
  await waitFor(() => expect(sockets).toHaveLength(1));
  client.socket.resetAndDestroy();
  await waitFor(() => expect(sockets[0].closed).toBe(true));
});

test('a server that is down closes the client, with the cause', async () => {
  const port = await freePort();
  const proxy = await startRecording(port);
  await (await TestClient.connect(proxy.port)).closed;
  expect(await proxy.stop()).toMatchObject({
    status: 1,
    warnings: [`kvforge: connection 1 did not reach 127.0.0.1:${port}: Connection refused`],
  });
});

test.runIf(existsSync('/dev/full'))('a full disk stops the log and not the traffic', async () => {
  const proxy = await recordKvforge({}, '--output', '/dev/full');
  await (await TestClient.connect(proxy.port)).transcript([
    ['INCR n', 1],
    ['INCR n', 2],
  ]);
  expect(await proxy.stop()).toMatchObject({ status: 1, summary: { writeFailed: true } });
});

test.each([
  ['--listen 0', "required option '--upstream"],
  ['--listen 70000 --upstream 127.0.0.1:PORT', 'a whole number from 0 to 65535'],
  ['--listen 0 --upstream PORT', 'Write it as 127.0.0.1:6379'],
  ['--listen 0 --upstream 127.0.0.1:PORT --bind=', 'An address cannot be empty'],
  ['--listen PORT --upstream localhost:PORT', 'is the proxy itself'],
  ['--listen PORT --upstream [::1]:PORT', 'Address already in use'],
  ['--listen 0 --upstream 127.0.0.1:PORT -o missing/log', 'missing/log: No such file or directory'],
])('record %s exits 2', async (line, cause) => {
  const { port, close } = await startKvforge();
  onTestFinished(close);
  const words = line.replaceAll('PORT', port).split(' ');
  expect(kvforge(['record', ...words])).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

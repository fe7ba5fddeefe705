import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { LogReader } from '../../src/tools/validator/log-reader.ts';
import { record, validateLog } from '../support/logs.ts';
import { auditReplies } from '../support/reply-audit.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { KVFORGE_SERVER, startKvforge, startProcess } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const VALID = { invalid: 0, damage: [], unmatchedTransactions: 0 };
const newPath = () => join(scratchDirectory(), 'log.reqres');

async function recording(directives = {}, path = newPath()) {
  const running = await startKvforge({ 'req-res-logfile': path, ...directives });
  onTestFinished(running.close);
  const log = () => readFileSync(path, 'latin1');
  const requests = () => {
    const all = [];
    const reader = new LogReader(({ request }) => all.push(request.join(' ').slice(0, 40)));
    reader.feed(readFileSync(path));
    reader.end();
    return all;
  };
  return { ...running, log, requests, connect: (protocol) => TestClient.connect(running.port, protocol) };
}

test("one client's log is Redis's format and nothing else", async () => {
  const { connect, log } = await recording();
  const steps = [
    ['SET k "\\r\\n\\xff"', '+OK'],
    ['get k', '$3 \r\n\xff'],
    ['ECHO __argv_end__', '$12 __argv_end__'],
    ['MULTI', '+OK'],
    ['GET nothing', '+QUEUED'],
    ['EXEC', '*1 $-1'],
    ['MULTI', '+OK'],
    ['RESET', '+RESET'],
    ['DBSIZE', ':1'],
  ];
  await (await connect()).pipeline(steps.map(([request]) => request));
  expect(log()).toBe(steps.map((step) => record(...step)).join(''));
  expect(validateLog(log(), 2)).toMatchObject({ ...VALID, records: steps.length });
});

test('one client that changes protocol needs no marker', async () => {
  const { connect, log, requests } = await recording({ 'client-default-resp': 3 });
  const sent = ['GET k', 'HELLO 2', 'GET k', 'RESET', 'MULTI', 'GET k', 'HELLO 2', 'GET k', 'EXEC', 'GET k'];
  await (await connect()).pipeline(sent);
  expect(requests()).toEqual(sent);
  expect(validateLog(log())).toMatchObject(VALID);
});

test('replies that CLIENT REPLY silences are recorded, and invalidations are not', async () => {
  const { connect, log, requests } = await recording();
  const client = await connect();
  const silenced = ['HELLO 3', 'CLIENT TRACKING ON', 'GET k', 'MULTI', 'CLIENT REPLY SKIP', 'SET k v', 'EXEC'];
  for (const request of ['CLIENT REPLY OFF', ...silenced, 'CLIENT REPLY ON']) client.send(request);
  expect([await client.read(), await client.read()]).toEqual([{ push: ['invalidate', ['k']] }, { status: 'OK' }]);
  expect(requests()).toEqual([...silenced, 'CLIENT REPLY ON']);
  expect(log()).not.toContain('invalidate');
  expect(validateLog(log(), 2)).toMatchObject(VALID);
});

test('clients of both protocols are told apart by markers', async () => {
  const { connect, log, requests } = await recording();
  const [two, three] = [await connect(2), await connect(3)];
  for (const client of [three, two, two, three]) await client.call('GET k');
  expect(requests()).toEqual(['HELLO 3', 'GET k', '__connection__ 2', 'GET k', 'GET k', '__connection__ 3', 'GET k']);
  expect(validateLog(log(), 2)).toMatchObject({ ...VALID, records: 5 });
});

test('transactions stay together, and one that is abandoned is closed by a marker', async () => {
  const { connect, log, requests } = await recording();
  const [a, b, c] = [await connect(), await connect(), await connect()];
  for (const client of [a, b, c]) await client.call('MULTI');
  await a.call('INCR a');
  await b.call('GET b');
  await c.call('GET c');
  await c.close();
  await waitFor(() => expect(requests()).toEqual(['MULTI', 'GET c']));
  await b.call('EXEC');
  await a.call('EXEC');
  expect(requests().slice(2)).toEqual(['__connection__ 2', 'MULTI', 'GET b', 'EXEC', 'MULTI', 'INCR a', 'EXEC']);
  expect(validateLog(log(), 2)).toMatchObject(VALID);
});

test('an open transaction is written when the server stops', async () => {
  const { connect, close, requests } = await recording();
  await (await connect()).pipeline(['MULTI', 'GET k']);
  await close();
  expect(requests()).toEqual(['MULTI', 'GET k']);
});

test('a transaction too large to hold is written in parts', async () => {
  const { connect, log, requests } = await recording();
  const client = await connect();
  await client.pipeline(['MULTI', ['SET', 'k', 'x'.repeat(64 * 1024 * 1024)]]);
  expect(requests()).toHaveLength(2);
  await client.pipeline(['EXEC', 'DEL k']);
  expect(validateLog(log(), 2)).toMatchObject({ ...VALID, records: 4, unmatchedTransactions: 1 });
});

test('a blocked request is recorded with its answer, and a subscription with all of its', async () => {
  const { server, connect, log } = await recording();
  const [waiter, other] = [await connect(), await connect()];
  waiter.send('BLPOP l 0');
  await waitFor(() => expect(server.engine.blocking.clientCount).toBe(1));
  await other.call('RPUSH l x');
  await waiter.read();
  await other.call('SUBSCRIBE a b');
  expect(log()).toBe(
    record('RPUSH l x', ':1') +
      record('BLPOP l 0', '*2 $1 l $1 x') +
      record('SUBSCRIBE a b', '*3 $9 subscribe $1 a :1 *3 $9 subscribe $1 b :2'),
  );
});

test.each([2, 3])('no password reaches the file in RESP%i, by request or by reply', async (protocol) => {
  const { connect, log } = await recording({ 'tls-key-file-pass': 'hunter2' });
  const client = await connect(protocol);
  const reads = ['CONFIG GET tls-key-file-pass timeout', 'CONFIG GET tls-*'];
  const writes = ['AUTH hunter2', 'HELLO 4 AUTH u hunter2', 'ACL SETUSER u <hunter2', 'MIGRATE h 1 k 0 x AUTH hunter2'];
  const replies = await client.pipeline([
    ...reads,
    ...writes,
    'MULTI',
    'PING',
    ...reads,
    'CONFIG SET masteruser hunter2',
    'EXEC',
  ]);
  expect(JSON.stringify([replies[0], replies.at(-1)]).match(/hunter2/g)).toHaveLength(3);
  expect(log()).not.toContain('hunter2');
  expect(log()).toContain('$7\r\ntimeout\r\n$1\r\n0\r\n');
  expect(validateLog(log(), 2)).toMatchObject(VALID);
});

test('a log that exists is continued after a marker', async () => {
  const path = newPath();
  writeFileSync(path, record('MULTI', '+OK'));
  const { connect, requests } = await recording({}, path);
  await (await connect()).call('PING');
  expect(requests()).toEqual(['MULTI', '__connection__ 2', 'PING']);
});

test('a file that cannot be opened stops the start', async () => {
  const path = join(scratchDirectory(), 'missing/log');
  await expect(startKvforge({ 'req-res-logfile': path })).rejects.toThrow(/missing.log.*No such file or directory/);
});

test.runIf(existsSync('/dev/full'))('a full disk is logged once, and the server goes on', async () => {
  const { connect, logged } = await recording({}, '/dev/full');
  expect(await (await connect()).pipeline(['INCR n', 'INCR n', 'INCR n'])).toEqual([1, 2, 3]);
  expect(logged.filter((line) => line.includes('req-res-logfile'))).toEqual([
    "Recording stops: can't write the req-res-logfile /dev/full: No space left on device",
  ]);
});

test('a reply that a client has seen outlives a kill', async () => {
  const path = newPath();
  const { port, close } = await startProcess(KVFORGE_SERVER, { 'req-res-logfile': path });
  await (await TestClient.connect(port)).call('INCR n').finally(close);
  expect(readFileSync(path, 'latin1')).toBe(record('INCR n', ':1'));
});

test("the command tests' audit reports a handler that breaks its spec", async () => {
  const { server, port, close } = await startKvforge();
  onTestFinished(close);
  const takeFaults = auditReplies(server.engine);
  server.engine.commands.named('strlen').execute = () => -1;
  await (await TestClient.connect(port)).pipeline(['STRLEN k', 'PING']);
  expect(takeFaults()).toContain('expected at least 0, found :-1');
  expect(takeFaults()).toBe('');
});

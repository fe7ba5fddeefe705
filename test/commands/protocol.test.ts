import { expect, test } from 'vitest';
import { byProtocol, double, error, map, OK, set, status, useServer, verbatim } from '../support/harness.ts';
import { encodeRequest } from '../support/test-client.ts';

const { transcript, connect, configure } = useServer();

test('inline requests, with quotes and blank lines', async () => {
  const client = await connect();
  client.sendRaw(`\r\n*0\r\n*-1\r\nSET k "a\\x41\\n b"\nGET 'k'\r\n   \r\nECHO 'it\\'s'\r\n`);
  for (const reply of [OK, 'aA\n b', "it's"]) await client.expectNext(reply);
});

test.each([
  ['*x\r\n', 'invalid multibulk length'],
  ['*3000000000\r\n', 'invalid multibulk length'],
  ['*1\r\nPING\r\n', "expected '$', got 'P'"],
  ['*1\r\n$-1\r\n', 'invalid bulk length'],
  ['*1\r\n$04\r\nPING\r\n', 'invalid bulk length'],
  ['*1\r\n$600000000\r\n', 'invalid bulk length'],
  ['ECHO "open\r\n', 'unbalanced quotes in request'],
  ['ECHO "a"b\r\n', 'unbalanced quotes in request'],
])('%j closes that connection only', async (bytes, cause) => {
  const client = await connect();
  client.sendRaw(`PING\r\n${bytes}`);
  await client.expectNext(status('PONG'));
  await client.expectNext(error(`ERR Protocol error: ${cause}`));
  await client.closed;
  await transcript([['PING', status('PONG')]]);
});

test.each([
  ['', 'too big inline request'],
  ['*', 'too big mbulk count string'],
  ['*1\r\n$', 'too big bulk count string'],
])('a line without end after %j is refused', async (start, cause) => {
  const client = await connect();
  client.sendRaw(start + '1'.repeat(64 * 1024 + 1 - Number(start !== '')));
  await client.expectNext(error(`ERR Protocol error: ${cause}`));
});

test('HTTP is not taken for commands', async () => {
  const client = await connect();
  client.sendRaw('POST / HTTP/1.1\r\nHost: localhost\r\n\r\nSET k v\r\n');
  await client.closed;
  await transcript([['EXISTS k', 0]]);
});

test('a request that outgrows client-query-buffer-limit ends its connection', async () => {
  await configure({ 'client-query-buffer-limit': '1mb' });
  const client = await connect();
  client.socket.write(encodeRequest(['SET', 'k', 'x'.repeat(3_000_000)]));
  await client.closed;
  await transcript([['EXISTS k', 0]]);
});

test('a long pipeline is answered in order', async () => {
  const client = await connect();
  const replies = await client.pipeline(Array.from({ length: 20_000 }, () => ['INCR', 'n']));
  expect(replies).toEqual(replies.map((_, index) => index + 1));
});

test('every type of RESP3 has its RESP2 form', () =>
  transcript([
    ['DEBUG PROTOCOL null', null],
    ['DEBUG PROTOCOL true', true],
    ['DEBUG PROTOCOL double', double('3.141')],
    ['DEBUG PROTOCOL set', set(0, 1, 2)],
    [
      'DEBUG PROTOCOL map',
      map([
        [0, false],
        [1, true],
        [2, false],
      ]),
    ],
    ['DEBUG PROTOCOL verbatim', verbatim('This is a verbatim\nstring')],
    ['DEBUG PROTOCOL bignum', byProtocol(/^\d{37}$/, { bigNumber: /^\d{37}$/ })],
  ]));

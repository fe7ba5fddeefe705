import { expect, test } from 'vitest';
import { arity, error, NOT_INTEGER, OK, objectOf, protocol, since, status, useServer } from '../support/harness.ts';

const server = useServer();
const { transcript, call, connect } = server;

test('PING and ECHO', () =>
  transcript([
    ['PING', status('PONG')],
    ['ping hi', 'hi'],
    ['PING a b', arity('ping')],
    ['ECHO "a\\x00b"', 'a\0b'],
  ]));

test('an unknown command is named, within bounds and on one line', () =>
  transcript([
    ['NOPE', error("ERR unknown command 'NOPE', with args beginning with: ")],
    ['NOPE "a\\r\\nb" c', error("ERR unknown command 'NOPE', with args beginning with: 'a  b' 'c' ")],
    [['', 'x'.repeat(200), 'y'], error(`ERR unknown command '', with args beginning with: '${'x'.repeat(128)}' `)],
    ['client nope', error("ERR unknown subcommand 'nope'. Try CLIENT HELP.")],
    ['CLIENT', arity('client')],
    ['CLIENT ID 1', arity('client|id')],
    ['client|id', error(/^ERR unknown command 'client\|id'/)],
  ]));

test('SELECT concerns one connection', async () => {
  await transcript([
    ['SELECT 16', error('ERR DB index is out of range')],
    ['SELECT one', NOT_INTEGER],
    ['SELECT 15', OK],
    ['SET k v'],
  ]);
  await (await connect()).transcript([['GET k', null]]);
});

test('HELLO describes the connection and changes nothing when it fails', async () => {
  await transcript([
    ['HELLO 4', error('NOPROTO unsupported protocol version')],
    ['HELLO x', error('ERR Protocol version is not an integer or out of range')],
    ['HELLO 3 SETNAME', error("ERR Syntax error in HELLO option 'SETNAME'")],
    ['HELLO 3 AUTH nobody x', error(/^WRONGPASS/)],
  ]);
  const expected = {
    server: 'redis',
    proto: protocol,
    id: await call('CLIENT ID'),
    mode: 'standalone',
    role: 'master',
  };
  expect(objectOf(await call('HELLO'))).toMatchObject(expected);
  expect(objectOf(await call(`HELLO ${protocol} SETNAME me AUTH default any`))).toMatchObject(expected);
  await transcript([['CLIENT GETNAME', 'me']]);
});

test('CLIENT SETNAME', () =>
  transcript([
    ['CLIENT GETNAME', null],
    ['CLIENT SETNAME worker', OK],
    ['CLIENT SETNAME "a b"', error('ERR Client names cannot contain spaces, newlines or special characters.')],
    ['CLIENT GETNAME', 'worker'],
    ['CLIENT SETNAME ""', OK],
    ['CLIENT GETNAME', null],
  ]));

since('7.2')('CLIENT SETINFO', () =>
  transcript([
    ['CLIENT SETINFO lib-name mine', OK],
    ['CLIENT SETINFO LIB-VER 1.0', OK],
    ['CLIENT SETINFO lib-ver "1 0"', error('ERR lib-ver cannot contain spaces, newlines or special characters.')],
    ['CLIENT SETINFO colour red', error("ERR Unrecognized option 'colour'")],
  ]),
);

test('RESET', async () => {
  await transcript([['SET k v'], ['SELECT 3'], ['CLIENT SETNAME me'], ['RESET', status('RESET')], ['GET k', 'v']]);
  await transcript([['CLIENT GETNAME', null]]);
  expect(await call('HELLO')).toContain('proto');
});

test('QUIT answers, and what follows it is not run', async () => {
  const client = await connect();
  client.sendRaw('QUIT now\r\nSET k v\r\n');
  await client.expectNext(OK);
  await client.closed;
  await transcript([['EXISTS k', 0]]);
});

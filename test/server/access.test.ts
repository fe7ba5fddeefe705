import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer as listen } from 'node:net';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { expect, onTestFinished, test } from 'vitest';
import { Config } from '../../src/core/config/config.ts';
import { entriesFromCommandLine } from '../../src/core/config/sources/command-line.ts';
import { NODE_FILE_SYSTEM } from '../../src/hosts/node/files/file-system.ts';
import { incomingSocket } from '../../src/hosts/node/network/incoming-socket.ts';
import { openStream } from '../../src/hosts/node/network/stream-socket.ts';
import { error, OK, status } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { startKvforge } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

async function start(directives, options) {
  const running = await startKvforge(directives, options);
  onTestFinished(running.close);
  return { ...running, client: await TestClient.connect(running.port) };
}

/** `files` are written beside a redis.conf of these lines. */
function startFrom(lines, files = {}) {
  const dir = scratchDirectory();
  for (const [name, text] of Object.entries({ ...files, 'redis.conf': lines })) writeFileSync(join(dir, name), text);
  const flags = [join(dir, 'redis.conf'), '--dir', dir, '--port', '0', '--bind', '127.0.0.1'];
  return start({}, { config: new Config(entriesFromCommandLine(flags, NODE_FILE_SYSTEM), NODE_FILE_SYSTEM) });
}

test('user lines declare users, and the one for the default user starts from nothing', async () => {
  const { client, logged } = await startFrom('requirepass old\nuser default on >new +ping\nUSER a on ">p w" (+get ~k)');
  await client.transcript([
    ['AUTH old', error(/^WRONGPASS/)],
    ['AUTH new', OK],
    ['GET k', error(/^NOPERM/)],
    ['AUTH a "p w"', OK],
    ['GET k', null],
  ]);
  expect(logged.join()).toContain("'requirepass' is ignored");
});

test.each([
  ['user a\nuser a >hunter2', /line 2\n.*\nError in user declaration 'a': Duplicate user: an earlier line/],
  ['user a >hunter2 +nope', /line 1\n.*\nError in user declaration '\+nope': Unknown command/],
  ['user a hunter2', /line 1\n.*\nError in user declaration: Syntax error/],
  ['user a #hunter2', /must be exactly 64 characters/],
  ['user "a b"', /must be one word/],
  ['user a\naclfile bad.acl', /but not from both/],
  ['aclfile bad.acl', /bad\.acl:2: The password you are trying to remove/],
  ['aclfile none.acl', /opening file '.*none\.acl': No such file or directory/],
])('the start is refused for %j', async (lines, cause) => {
  const { message } = await startFrom(lines, { 'bad.acl': 'user a\nuser b <hunter2' }).catch((thrown) => thrown);
  expect(message).toMatch(cause);
  expect(message).not.toContain('hunter2');
});

test.skipIf(process.platform === 'win32')('ACL SAVE keeps a link and a mode, and logs why it fails', async () => {
  const dir = scratchDirectory();
  const [real, aclfile] = [join(dir, 'real'), join(dir, 'link')];
  writeFileSync(real, '');
  chmodSync(real, 0o640);
  symlinkSync(real, aclfile);
  const { client, logged } = await start({ aclfile });
  await client.transcript([['ACL SAVE', OK]]);
  expect(readFileSync(real, 'utf8')).toBe('user default on nopass sanitize-payload ~* &* +@all\n');
  expect([lstatSync(aclfile).isSymbolicLink(), statSync(real).mode & 0o777]).toEqual([true, 0o640]);
  expect(readdirSync(dir).sort()).toEqual(['link', 'real']);
  rmSync(dir, { recursive: true });
  await client.transcript([['ACL SAVE', error(/check the server logs/)]]);
  expect(logged.at(-1)).toContain('No such file or directory');
});

test('protected mode ends when the default user has a password', async () => {
  const { server, client } = await start();
  // A second listener on loopback, whose clients are reported as remote.
  const addresses = { address: 'remote:1', localAddress: 'local:1', isLocal: false };
  const listener = listen({ pauseOnConnect: true }, (socket) =>
    server.parts.connections.accept(incomingSocket(socket, addresses, openStream)),
  );
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void listener.close());
  const remote = () => TestClient.connect(listener.address().port);

  await client.transcript([['ACL SETUSER other on >pw']]);
  await (await remote()).expectNext(error(/^DENIED/));
  await client.transcript([['ACL SETUSER default >pw']]);
  await (await remote()).transcript([
    ['AUTH pw', OK],
    ['PING', status('PONG')],
  ]);
  await client.transcript([['ACL SETUSER default nopass']]);
  await (await remote()).expectNext(error(/^DENIED/));
});

test('a client that has not logged in is dropped when it leaves its replies unread', async () => {
  const { server, client } = await start({ requirepass: 'pw' });
  client.socket.pause();
  await waitFor(() => {
    if (client.socket.writableLength === 0) client.sendRaw('HELLO\n'.repeat(10_000));
    expect(server.engine.statistics.outputLimitDisconnections).toBe(1);
  });
  await client.close();
});

test('a deleted user is handed no element by the very next command', async () => {
  const { client, port } = await start();
  await client.transcript([['ACL SETUSER u on nopass ~* +@all']]);
  const waiting = await TestClient.connect(port);
  await waiting.transcript([['AUTH u x']]);
  waiting.send('BLPOP l 0');
  await waitFor(async () => expect((await client.info('clients')).blocked_clients).toBe('1'));
  expect(await client.pipeline(['ACL DELUSER u', 'RPUSH l x', 'LLEN l'])).toEqual([1, 1, 1]);
});

test('a user that deletes itself in a transaction gains no rights', async () => {
  const { client } = await start();
  await client.transcript([
    ['ACL SETUSER u on nopass +@all', OK],
    ['AUTH u x', OK],
    ['MULTI'],
    ['ACL DELUSER u'],
    [['EVAL', 'return redis.call("GET", "k")', 0]],
    ['EXEC', [1, error(/No permissions to access a key/)]],
  ]);
});

test('no password reaches the log or a recorded file', async () => {
  const file = join(scratchDirectory(), 'traffic');
  const { client, logged, close } = await start({ requirepass: 'hunter2', 'req-res-logfile': file });
  const replies = await client.pipeline([
    'AUTH hunter2x',
    'HELLO 2 AUTH default hunter2',
    'ACL SETUSER u >hunter2 <hunter2x',
    'CONFIG SET requirepass hunter2y',
    'CONFIG GET requirepass',
    'ACL LOG',
    'ACL GENPASS',
  ]);
  await close();
  const written = readFileSync(file, 'latin1') + logged.join();
  expect(written).toContain('GENPASS');
  for (const secret of ['hunter2', replies.at(-1)]) expect(written).not.toContain(secret);
});

test('ioredis and node-redis log in as a user', async () => {
  const { client, port } = await start({ requirepass: 'admin' });
  await client.transcript([['AUTH admin'], ['ACL SETUSER app on >pw ~app:* +@all']]);
  const url = `redis://app:pw@127.0.0.1:${port}`;
  const [io, node] = [new Redis(url), await createClient({ url, RESP: 3 }).connect()];
  try {
    await io.set('app:k', 'v');
    expect(await node.get('app:k')).toBe('v');
    await expect(io.get('k')).rejects.toThrow('NOPERM');
  } finally {
    io.disconnect();
    node.destroy();
  }
});

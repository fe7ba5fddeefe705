import { expect, test } from 'vitest';
import { reaches } from '../../src/hosts/node/network/bind-addresses.ts';
import { aofFiles, INCREMENT, startAppending } from '../support/aof.ts';
import { faultyDisk } from '../support/faulty-disk.ts';
import { error, OK } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';

const NO_ANSWER = error('IOERR error or timeout reading to target instance');

/** Two servers of this thread. The timeout is far beyond the test's. */
async function startPair(dir = scratchDirectory()) {
  const source = await startAppending(scratchDirectory(), { appendonly: 'no' });
  const target = await startAppending(dir, { appendfsync: 'always' });
  await source.client.call('MSET a 1 b 2');
  const migrate = (rest, host = '127.0.0.1') => `MIGRATE ${host} ${target.port} "" 2 600000 ${rest}`;
  return { here: source.client, there: target.client, migrate, dir };
}

test('MIGRATE reaches a server of its own thread, and its AOF', async () => {
  const { here, there, migrate, dir } = await startPair();
  await there.transcript([['SELECT 2'], ['SET b taken']]);
  await here.transcript([
    [migrate('KEYS a b'), error(/replied with error: BUSYKEY/)],
    ['MGET a b', [null, '2']],
    [migrate('REPLACE KEYS b', 'localhost'), OK],
  ]);
  await there.transcript([['MGET a b', ['1', '2']]]);
  expect(aofFiles(dir)[INCREMENT].match(/RESTORE/g)).toHaveLength(2);
  expect((await there.info('clients')).connected_clients).toBe('1');
});

test('it has to log in there', async () => {
  const { here, there, migrate } = await startPair();
  await there.call('CONFIG SET requirepass word');
  await here.transcript([
    [migrate('KEYS a'), error(/replied with error: NOAUTH/)],
    [migrate('AUTH word KEYS a'), OK],
  ]);
});

test('a target that is paused fails at once, and stores nothing later', async () => {
  const { here, there, migrate } = await startPair();
  await there.transcript([['SELECT 2'], ['CLIENT PAUSE 600000 WRITE']]);
  await here.transcript([
    [migrate('KEYS a b'), NO_ANSWER],
    ['DBSIZE', 2],
  ]);
  await there.transcript([['CLIENT UNPAUSE'], ['DBSIZE', 0]]);
});

test('the key stays if the target cannot sync it', async () => {
  const disk = faultyDisk();
  const { here, migrate } = await startPair(disk.dir);
  disk.failingSyncs = 1;
  await here.transcript([
    [migrate('KEYS a'), NO_ANSWER],
    ['GET a', '1'],
  ]);
});

test.each([
  ['127.0.0.2', '0.0.0.0', true],
  ['LOCALHOST', '::', true],
  ['127.0.0.2', '127.0.0.1', false],
  ['127.0.0.1', '::', false],
  ['192.0.2.77', '0.0.0.0', false],
  ['elsewhere', '::', false],
])('whether %s reaches a socket at %s is %s', (host, address, expected) => {
  expect(reaches(host, address)).toBe(expected);
});

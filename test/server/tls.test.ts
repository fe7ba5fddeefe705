import { createPrivateKey } from 'node:crypto';
import { once } from 'node:events';
import { connect as connectPlain } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';
import { FALLBACK_SCRIPT_TIME_LIMIT_MS, scriptTimeLimit } from '../../src/core/config/directives/scripting.ts';
import { issue, tlsSetup } from '../support/certificates.ts';
import { error, OK, status } from '../support/replies.ts';
import { freePort, startKvforge } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const PONG = status('PONG');
const notUpdated = (name) =>
  error(
    `ERR CONFIG SET failed (possibly related to argument '${name}') - Unable to update TLS configuration. Check server logs.`,
  );
const encrypted = (key) =>
  createPrivateKey(key).export({ type: 'pkcs8', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'hunter2' });

/** `more` gives further directives from the setup. */
async function start(more = () => ({})) {
  const setup = await tlsSetup();
  const running = await startKvforge({ ...setup.directives, ...more(setup) });
  onTestFinished(() => running.close());
  const { cert, key } = setup.client;
  const options = { host: '127.0.0.1', port: setup.directives['tls-port'], ca: setup.authority.cert, cert, key };
  const open = (changes) => new TestClient(connectTls({ ...options, ...changes }));
  const admits = (changes) =>
    open(changes)
      .call('QUIT')
      .then(
        () => true,
        () => false,
      );
  const secure = async (changes) => {
    const client = open(changes);
    await client.transcript([['PING', PONG]]);
    return client.socket;
  };
  return { ...setup, running, options, open, admits, secure, admin: await TestClient.connect(running.port) };
}

test('ioredis talks to it, in values larger than a record', async () => {
  const { options, admin } = await start();
  const redis = new Redis({ host: options.host, port: options.port, tls: options });
  onTestFinished(() => redis.disconnect());
  const value = 'x'.repeat(1_000_000);
  expect(await redis.pipeline().set('k', value).get('k').exec()).toEqual([
    [null, 'OK'],
    [null, value],
  ]);
  const popped = redis.blpop('list', 0);
  await admin.call('RPUSH list a');
  expect(await popped).toEqual(['list', 'a']);
  expect((await admin.info('server')).listener2).toBe(`name=tls,bind=127.0.0.1,port=${options.port}`);
});

test.each([
  ['yes', { good: true, none: false, foreign: false, expired: false }],
  ['optional', { good: true, none: true, foreign: false, expired: false }],
  ['no', { good: true, none: true, foreign: true, expired: true }],
])('tls-auth-clients %s', async (mode, expected) => {
  const { admits, authority } = await start(() => ({ 'tls-auth-clients': mode }));
  for (const maxVersion of ['TLSv1.2', 'TLSv1.3']) {
    expect({
      good: await admits({ maxVersion }),
      none: await admits({ maxVersion, cert: undefined, key: undefined }),
      foreign: await admits({ maxVersion, ...issue('client', issue('authority')) }),
      expired: await admits({ maxVersion, ...issue('client', authority, { daysLeft: -1 }) }),
    }).toEqual(expected);
  }
});

test('a resumed session is no substitute for a certificate', async () => {
  const { open, admits, running } = await start(() => ({ 'tls-auth-clients': 'optional' }));
  const anonymous = { cert: undefined, key: undefined };
  const [session] = await once(open(anonymous).socket, 'session');
  // Not by CONFIG SET, which would void the ticket.
  running.server.parts.config.settings['tls-auth-clients'] = 'yes';
  expect(await admits({ ...anonymous, session })).toBe(false);
});

test('a folder of authorities, a chain, a passphrase, relative paths and files saved by Windows', async () => {
  const { admits } = await start(({ dir, write, authority }) => {
    const middle = issue('middle', authority, { isAuthority: true });
    const leaf = issue('leaf', middle);
    write('0123abcd.0', authority.cert);
    write('server.crt', Buffer.from(`\ufeff${leaf.cert}${middle.cert}`.replaceAll('\n', '\r\n'), 'utf16le'));
    write('locked.key', `\ufeff${encrypted(leaf.key)}`);
    return {
      dir,
      'tls-key-file': 'locked.key',
      'tls-key-file-pass': 'hunter2',
      'tls-ca-cert-file': '',
      'tls-ca-cert-dir': '.',
    };
  });
  expect(await admits()).toBe(true);
});

test.each([
  ['TLS needs a tls-cert-file', () => ({ 'tls-cert-file': '' })],
  ['TLS needs a tls-key-file', () => ({ 'tls-key-file': '' })],
  ['needs a tls-ca-cert-file or a tls-ca-cert-dir', () => ({ 'tls-ca-cert-file': '' })],
  ['openssl rehash', ({ dir }) => ({ 'tls-ca-cert-file': '', 'tls-ca-cert-dir': dir })],
  ['gone.crt: No such file', ({ dir }) => ({ dir, 'tls-cert-file': 'gone.crt' })],
  ['holds no certificate', ({ write }) => ({ 'tls-ca-cert-file': write('x', 'text') })],
  [
    'Could not load the certificate',
    ({ write, server }) => ({ 'tls-cert-file': write('x', server.cert.slice(0, 200)) }),
  ],
  ['holds no private key', ({ write, server }) => ({ 'tls-key-file': write('x', server.cert) })],
  ['does not belong to the certificate', ({ write, client }) => ({ 'tls-key-file': write('x', client.key) })],
  ['tls-key-file-pass is not set', ({ write, server }) => ({ 'tls-key-file': write('x', encrypted(server.key)) })],
  [
    'tls-key-file-pass is wrong',
    ({ write, server }) => ({ 'tls-key-file': write('x', encrypted(server.key)), 'tls-key-file-pass': 'no' }),
  ],
  ['holds no DH parameters', ({ write }) => ({ 'tls-dh-params-file': write('x', '') })],
  ['tls-protocols may name only', () => ({ 'tls-protocols': 'TLSv1.2 SSLv3' })],
  ['Could not use the ciphers NOPE', () => ({ 'tls-ciphers': 'NOPE' })],
  ['Could not use the ciphersuites TLS_NOPE', () => ({ 'tls-ciphersuites': 'TLS_NOPE' })],
])('it does not start: %s', async (message, more) => {
  await expect(start(more)).rejects.toThrow(message);
});

test('protocols and ciphers', async () => {
  const { admits, secure, admin } = await start(() => ({ 'tls-protocols': 'tlsv1.3' }));
  expect([await admits({ maxVersion: 'TLSv1.2' }), await admits()]).toEqual([false, true]);
  const [weak, strong] = ['ECDHE-ECDSA-AES128-GCM-SHA256', 'ECDHE-ECDSA-AES256-GCM-SHA384'];
  const old = { maxVersion: 'TLSv1.2', ciphers: `${weak}:${strong}` };
  await admin.transcript([[`CONFIG SET tls-protocols "" tls-ciphers ${strong}:${weak}`, OK]]);
  expect((await secure(old)).getCipher().name).toBe(weak);
  expect((await secure()).getProtocol()).toBe('TLSv1.3');
  await admin.transcript([['CONFIG SET tls-prefer-server-ciphers yes tls-ciphersuites TLS_AES_128_GCM_SHA256', OK]]);
  expect((await secure(old)).getCipher().name).toBe(strong);
  expect((await secure()).getCipher().name).toBe('TLS_AES_128_GCM_SHA256');
});

test.each([true, false])('tls-session-caching %s', async (caches) => {
  const { secure } = await start(() => ({ 'tls-session-caching': caches }));
  const session = (await secure({ maxVersion: 'TLSv1.2' })).getSession();
  expect((await secure({ maxVersion: 'TLSv1.2', session })).isSessionReused()).toBe(caches);
});

test('CONFIG SET reloads a file of the same name, and a bad one changes nothing', async () => {
  const { admin, open, secure, write, authority, directives, running } = await start();
  const servedName = async () => (await secure()).getPeerCertificate().subject.CN;
  const earlier = open();
  await earlier.transcript([['PING', PONG]]);
  await admin.transcript([
    [['CONFIG', 'SET', 'tls-cert-file', write('bad.crt', 'text')], notUpdated('tls-cert-file')],
    ['CONFIG SET tls-ca-cert-file ""', notUpdated('tls-ca-cert-file')],
    ['CONFIG GET tls-cert-file', ['tls-cert-file', directives['tls-cert-file']]],
  ]);
  expect(running.logged).toContainEqual(expect.stringContaining('bad.crt: it holds no certificate'));

  const renewed = issue('renewed', authority);
  const reload = ['CONFIG', 'SET', 'tls-cert-file', write('server.crt', renewed.cert)];
  await admin.transcript([[reload, notUpdated('tls-cert-file')]]);
  expect(await servedName()).toBe('server');
  write('server.key', renewed.key);
  await admin.transcript([[reload, OK]]);
  expect(await servedName()).toBe('renewed');
  await earlier.transcript([['PING', PONG]]);
});

test('CONFIG SET opens, moves and closes the port', async () => {
  const { admin, admits, options } = await start(() => ({ 'tls-port': 0 }));
  const other = await freePort();
  await admin.transcript([[`CONFIG SET tls-port ${options.port}`, OK]]);
  expect(await admits()).toBe(true);
  await admin.transcript([[`CONFIG SET tls-port ${other}`, OK]]);
  expect([await admits(), await admits({ port: other })]).toEqual([false, true]);
  await admin.transcript([
    ['CONFIG SET tls-port 0 tls-cert-file ""', OK],
    [`CONFIG SET tls-port ${other}`, notUpdated('tls-port')],
  ]);
  expect(await admits({ port: other })).toBe(false);
});

test('a handshake that is no TLS, or that drags on, is dropped', async () => {
  const { options, running, admits } = await start();
  await expect(new TestClient(connectPlain(options)).call('PING')).rejects.toThrow('closed');
  expect(await admits()).toBe(true);
  running.server.parts.listeners.handshakes.limitMs = 50;
  await new TestClient(connectPlain(options)).closed;
  expect(running.logged).toContainEqual(expect.stringContaining('the handshake took too long'));
});

test('maxclients bounds clients and handshakes, and closing waits for neither', async () => {
  const { open, options, running } = await start(() => ({ maxclients: 1 }));
  expect(await open().read()).toEqual(error('ERR max number of clients reached'));
  const silent = [0, 1].map(() => new TestClient(connectPlain(options)).closed);
  await Promise.race(silent);
  expect(running.logged).toContainEqual(expect.stringContaining('as many handshakes as maxclients'));
  await Promise.all([running.close(), ...silent]);
  expect(running.logged).not.toContainEqual(expect.stringContaining('took too long'));
});

test('a client that leaves is forgotten', async () => {
  const { secure, admin } = await start();
  (await secure()).destroy();
  await waitFor(async () => expect((await admin.info('clients')).connected_clients).toBe('1'));
});

test('a busy script ends at the time limit, and TLS clients are then served', async () => {
  const { open } = await start(() => ({ 'busy-reply-threshold': 10, 'script-time-limit': 300 }));
  const [runner, bystander] = [open(), open()];
  for (const client of [runner, bystander]) await client.transcript([['PING', PONG]]);
  const replies = await Promise.all([
    runner.call('EVAL "while true do end" 0'),
    bystander.call('PING'),
    open().call('PING'),
  ]);
  // A request that was read in the same turn as the script's is refused, and a later one waits.
  const busyOrServed = expect.toBeOneOf([{ error: expect.stringMatching(/^BUSY /) }, PONG]);
  expect(replies).toEqual([{ error: expect.stringContaining('script-time-limit') }, busyOrServed, PONG]);
  await bystander.transcript([['PING', PONG]]);
  expect(scriptTimeLimit({ 'script-time-limit': 0, 'tls-port': 6380 })).toBe(FALLBACK_SCRIPT_TIME_LIMIT_MS);
  expect(scriptTimeLimit({ 'script-time-limit': 0, 'tls-port': 0 })).toBe(0);
});

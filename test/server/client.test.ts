import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect as connectSocket, createServer } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { createServer as createTlsServer } from 'node:tls';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../../src/tools/client/index.ts';
import { describeClient } from '../support/client-behaviour.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { startKvforge } from '../support/servers.ts';

describeClient(startKvforge);

async function listening(listener) {
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => listener.close());
  return listener.address().port;
}

test('connects to a Unix socket', async () => {
  const path = join(scratchDirectory(), 'socket');
  await expect(connect({ path })).rejects.toMatchObject({ name: 'ConnectionError', code: 'ENOENT' });
  const server = await startKvforge({ unixsocket: path });
  onTestFinished(() => server.close());
  expect(await (await connect({ path })).ping()).toBe('PONG');
});

test('connects over TLS, and only to a server that it trusts', async () => {
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  const file = join(scratchDirectory(), 'test.pem');
  execFileSync('openssl', [...request.split(' '), '-keyout', file, '-out', file], { stdio: 'ignore' });
  const pem = readFileSync(file);
  const server = await startKvforge();
  onTestFinished(() => server.close());
  const forward = (socket) => pipeline(socket, connectSocket(server.port, '127.0.0.1'), socket, () => socket.destroy());
  const url = `rediss://127.0.0.1:${await listening(createTlsServer({ key: pem, cert: pem }, forward))}`;
  await expect(connect(url)).rejects.toMatchObject({ code: 'DEPTH_ZERO_SELF_SIGNED_CERT' });
  expect(await (await connect({ url, tls: { ca: pem } })).ping()).toBe('PONG');
});

test('gives up on a server that does not answer', async () => {
  const port = await listening(createServer((socket) => socket.resume()));
  await expect(connect({ port, connectTimeout: 20 })).rejects.toMatchObject({ code: 'ETIMEDOUT' });
});

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { tlsSetup } from '../support/certificates.ts';
import { startKvforge } from '../support/servers.ts';
import { encodeRequest, TestClient, waitFor } from '../support/test-client.ts';

async function start(directives) {
  const server = await startKvforge(directives);
  onTestFinished(() => server.close());
  return { port: String(server.port), client: await TestClient.connect(server.port) };
}

const cli = (args, input) =>
  new Promise((resolve) => {
    const child = execFile('redis-cli', args, (failure, output) => resolve({ succeeded: !failure, output }));
    child.stdin.on('error', () => undefined).end(input);
  });

test('--pipe', async () => {
  const { port, client } = await start();
  const requests = Array.from({ length: 20_000 }, (_, index) => encodeRequest(['SET', `k${index}`, index]));
  const { output } = await cli(['-p', port, '--pipe'], Buffer.concat([...requests, encodeRequest('NOPE')]));
  expect(output).toContain('errors: 1, replies: 20001');
  await client.transcript([['DBSIZE', 20_000]]);
});

test('--stat', async () => {
  const { port, client } = await start();
  await client.call('MSET a 1 b 2 c 3');
  const child = spawn('redis-cli', ['-p', port, '--stat', '-i', '0.001']);
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
  });
  try {
    await waitFor(() => expect(output).toMatch(/^3 +[\d.]+[BKM] +2 +0 +\d+ \(\+\d+\) +2 /m));
  } finally {
    child.kill();
    await once(child, 'close');
  }
});

test.each([
  ['--bigkeys', /Biggest +string found .*long.* has 5000 bytes/, /Biggest +set found .*crowd.* has 1000 members/],
  ['--memkeys', /Biggest +string found .*long.* has 5\d{3} bytes/, /Biggest +set found .*crowd.* has \d{5} bytes/],
])('%s', async (mode, ...findings) => {
  const { port, client } = await start();
  await client.transcript([
    [['MSET', 'short', 'v', 'long', 'v'.repeat(5000)]],
    [['SADD', 'crowd', ...Array.from({ length: 1000 }, (_, index) => `member${index}`)]],
    ...['SADD pair a b', 'RPUSH list a', 'HSET hash f v', 'ZADD zset 1 a', 'XADD stream * f v'].map((line) => [line]),
  ]);
  const { output } = await cli(['-p', port, mode]);
  for (const finding of [/Sampled 8 keys/, /1 streams with/, ...findings]) expect(output).toMatch(finding);
});

test('--tls', async () => {
  const { directives, write, client } = await tlsSetup();
  await start(directives);
  const tls = ['-p', String(directives['tls-port']), '--tls', '--cacert', directives['tls-ca-cert-file']];
  const identity = ['--cert', write('client.crt', client.cert), '--key', write('client.key', client.key)];
  expect(await cli([...tls, ...identity, 'PING'])).toEqual({ succeeded: true, output: 'PONG\n' });
  expect(await cli([...tls, 'PING'])).toMatchObject({ succeeded: false });
});

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { rewriteEnds } from '../support/aof.ts';
import { error, NOT_INTEGER, OK, QUEUED, since, status, useServer } from '../support/harness.ts';

const dir = mkdtempSync(join(tmpdir(), 'kvforge-test-'));
afterAll(() => rmSync(dir, { recursive: true }));
const server = useServer({ dir });
const { call, transcript, configure, blocked, info } = server;

const NOT_ENABLED = error('ERR WAITAOF cannot be used when numlocal is set but appendonly is disabled.');

async function switchOn(appendfsync) {
  await configure({ appendfsync, appendonly: 'yes' });
  await rewriteEnds(server.client);
}

afterEach(() => rewriteEnds(server.client));

describe('BGREWRITEAOF', () => {
  test('runs one at a time, also while appendonly is off', async () => {
    await configure({ 'rdb-key-save-delay': 200_000 });
    expect(await server.pipeline(['SET k v', 'BGREWRITEAOF', 'BGREWRITEAOF'])).toEqual([
      OK,
      status('Background append only file rewriting started'),
      error('ERR Background append only file rewriting already in progress'),
    ]);
    await rewriteEnds(server.client);
    await transcript([['SET later v'], ['DEBUG LOADAOF', OK], ['KEYS *', ['k']]]);
    expect(await info('persistence')).toMatchObject({ aof_enabled: '0', rdb_changes_since_last_save: '0' });
    // A reload is not propagated.
    await call('FLUSHALL');
  });

  test('waits for the end of a transaction', async () => {
    await switchOn('no');
    await transcript([
      ['MULTI'],
      ['INCR n', QUEUED],
      ['BGREWRITEAOF', QUEUED],
      ['INCR n', QUEUED],
      ['EXEC', [1, status('Background append only file rewriting scheduled'), 2]],
    ]);
    await rewriteEnds(server.client);
    await transcript([
      ['DEBUG LOADAOF', OK],
      ['GET n', '2'],
    ]);
  });
});

describe('WAIT', () => {
  test('counts no replicas', () =>
    transcript([
      ['WAIT 0 0', 0],
      ['WAIT -1 0', 0],
      ['WAIT 1 10', 0],
      ['MULTI'],
      ['WAIT 1 0'],
      ['EXEC', [0]],
      ['WAIT x 0', NOT_INTEGER],
      ['WAIT 0 -1', error('ERR timeout is negative')],
    ]));

  test('can be unblocked', async () => {
    const waiter = await blocked('WAIT 1 0');
    const [, id] = /id=(\d+) [^\n]*cmd=wait /.exec(JSON.stringify(await call('CLIENT LIST')).replaceAll('\\n', '\n'));
    await transcript([[['CLIENT', 'UNBLOCK', id], 1]]);
    await waiter.expectNext(0);
  });
});

describe('WAITAOF', () => {
  since('7.2.0')('without an AOF', () =>
    transcript([
      ['WAITAOF 0 0 0', [0, 0]],
      ['WAITAOF 1 0 0', NOT_ENABLED],
      ['WAITAOF 2 0 0', error('ERR value is out of range, value must between 0 and 1')],
      ['WAITAOF x 0 0', NOT_INTEGER],
      ['WAITAOF 0 -1 0', error('ERR value is out of range, must be positive')],
      ['WAITAOF 0 x 0', error('ERR value is out of range, must be positive')],
    ]),
  );

  for (const policy of ['always', 'everysec']) {
    since('7.2.0')(`ends with the sync of ${policy}`, async () => {
      await switchOn(policy);
      expect(await server.pipeline(['INCR n', 'WAITAOF 1 0 0', 'WAITAOF 1 1 10'])).toEqual([1, [1, 0], [1, 0]]);
    });
  }

  since('7.2.0')('waits while nothing syncs, and only for its own writes', async () => {
    await switchOn('no');
    await transcript([['INCR n'], ['WAITAOF 1 0 20', [0, 0]], ['MULTI'], ['WAITAOF 1 0 0'], ['EXEC', [[0, 0]]]]);
    const other = await server.connect();
    await other.transcript([['WAITAOF 1 0 0', [1, 0]]]);
    server.client.send('WAITAOF 1 0 0');
    await other.transcript([['CONFIG SET appendfsync always']]);
    await server.client.expectNext([1, 0]);
  });
});

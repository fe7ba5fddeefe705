import { describe, expect, test } from 'vitest';
import { caughtUp, expectSameData, follow, startNode, startPair, startProxy } from '../../support/replication.ts';
import { error, OK } from '../../support/replies.ts';
import { TestClient, waitFor } from '../../support/test-client.ts';

const syncs = (full, partial, refused = 0) => ({
  sync_full: String(full),
  sync_partial_ok: String(partial),
  sync_partial_err: String(refused),
});

async function startProxiedPair(ofPrimary = {}, ofReplica = {}) {
  const [primary, replica] = [await startNode(ofPrimary), await startNode(ofReplica)];
  const proxy = await startProxy(primary);
  await follow(replica, proxy);
  await primary.call('CONFIG RESETSTAT');
  return { primary, replica, proxy };
}

describe('after a cut', () => {
  test('at any byte of a transaction, the replica has all of it or none, and goes on in its database', async () => {
    const { primary, replica, proxy } = await startProxiedPair();
    await primary.transcript([['SELECT 4'], ['SET total 0']]);
    await replica.call('SELECT 4');
    await caughtUp(primary, replica);
    const cuts = [1, 14, 15, 16, 39, 40, 63, 64, 77];
    for (const [round, bytes] of cuts.entries()) {
      proxy.allow(bytes);
      await primary.client.pipeline(['MULTI', 'INCR total', 'INCR total', 'EXEC']);
      await waitFor(async () => {
        const { slave_read_repl_offset: read, slave_repl_offset: applied } = await replica.client.info();
        expect(read - applied).toBe(bytes);
      });
      await replica.transcript([['GET total', String(round * 2)]]);
      proxy.cut();
      proxy.allow();
      await expectSameData(primary, replica);
    }
    await primary.shows(syncs(0, cuts.length));
  });

  test('that outlasts the backlog, the sync is a full one', async () => {
    const { primary, replica, proxy } = await startProxiedPair({ 'repl-backlog-size': 16384 });
    proxy.allow(0);
    await primary.transcript([['CLIENT KILL TYPE replica', 1], [['SET', 'k', 'v'.repeat(16384)]]]);
    await primary.shows({ repl_backlog_histlen: '16384' });
    proxy.cut();
    proxy.allow();
    await expectSameData(primary, replica);
    await primary.shows(syncs(1, 0, 1));
  });

  test('that nobody notices, both sides time out', async () => {
    const quick = { 'repl-timeout': 1, 'repl-ping-replica-period': 3600 };
    const { primary, replica } = await startPair({ ...quick, 'repl-timeout': 60 }, quick);
    await replica.logs(/The primary was silent/);
    await primary.shows({ sync_partial_ok: '1' });

    await primary.call('CONFIG SET repl-timeout 1 repl-ping-replica-period 1');
    const mute = await TestClient.connect(primary.port);
    mute.socket.removeAllListeners('data').resume();
    mute.send('PSYNC ? -1');
    await mute.closed;
    await primary.logs(/Disconnecting timedout replica \(streaming sync\)/);
  });

  test('the backlog is freed when its time is up, and the ID with it', async () => {
    const { primary, replica } = await startPair({ 'repl-backlog-ttl': 1 });
    const id = await primary.field('master_replid');
    await replica.call('REPLICAOF NO ONE');
    await primary.shows({ repl_backlog_active: '0', mem_total_replication_buffers: '0' });
    expect(await primary.field('master_replid')).not.toBe(id);
    expect(primary.server.engine.effects.hasSinks).toBe(false);
  });
});

test('a chain passes on the same stream, without the writes of a writable link', async () => {
  const { primary, replica: middle } = await startPair({}, { 'replica-read-only': false });
  await primary.transcript([['SELECT 7'], ['SET before v']]);
  await caughtUp(primary, middle);
  const last = await startNode();
  await follow(last, middle);
  // No SELECT comes before this, so the RDB must have said where the stream was.
  await primary.call('SET after v');
  await middle.call('SET local v');
  await expectSameData(primary, last);
  await caughtUp(primary, middle);
});

describe('after a promotion', () => {
  async function startTrio() {
    const { primary, replica: heir } = await startPair();
    const sibling = await startNode();
    await follow(sibling, primary);
    await primary.transcript([['SELECT 1'], ['SET k 1']]);
    await caughtUp(primary, heir, sibling);
    await heir.transcript([['REPLICAOF NO ONE', OK], ['SET k 2']]);
    return { primary, heir, sibling };
  }

  test('the sibling and the old primary resume', async () => {
    const { primary, heir, sibling } = await startTrio();
    await heir.shows({ master_replid2: await primary.field('master_replid') });
    await follow(sibling, heir);
    await follow(primary, heir);
    await expectSameData(heir, sibling, primary);
    await heir.shows(syncs(0, 2));
  });

  test('an old primary that took more writes loses them in a full sync', async () => {
    const { primary, heir } = await startTrio();
    await primary.call('SET k 3');
    await follow(primary, heir);
    await expectSameData(heir, primary);
    await heir.shows(syncs(1, 0, 1));
  });

  test.each([0, 1])('so does one with a write in the transaction of its REPLICAOF (%i before)', async (before) => {
    const { primary, heir } = await startTrio();
    const queued = ['SET k 3'].toSpliced(before, 0, `REPLICAOF 127.0.0.1 ${heir.port}`);
    await primary.client.pipeline(['MULTI', ...queued, 'EXEC']);
    await expectSameData(heir, primary);
  });

  test('a write in the transaction of a REPLICAOF that is undone at once reaches the replicas', async () => {
    const { primary, replica } = await startPair();
    await primary.client.pipeline(['MULTI', 'REPLICAOF 127.0.0.1 0', 'SET k v', 'EXEC', 'REPLICAOF NO ONE']);
    await expectSameData(primary, replica);
  });
});

describe('after a restart', () => {
  test('a replica resumes from its RDB file', async () => {
    const { primary, replica } = await startPair();
    await primary.transcript([['SELECT 3'], ['SET a 1']]);
    await caughtUp(primary, replica);
    await primary.call('CONFIG RESETSTAT');
    replica.client.send('SHUTDOWN SAVE');
    await replica.server.closed;
    await primary.call('SET b 2');
    await expectSameData(primary, await startNode({ dir: replica.dir, replicaof: `127.0.0.1 ${primary.port}` }));
    await primary.shows(syncs(0, 1));
  });

  test('a primary lets its replicas resume, and deletes for them what expired meanwhile', async () => {
    const { primary, replica } = await startPair({ 'shutdown-timeout': 10 });
    await primary.transcript([['DEBUG SET-ACTIVE-EXPIRE 0'], ['SET stays v'], ['SET goes v PX 1']]);
    await replica.client.until('MGET stays goes', ['v', null]);
    primary.client.send('SHUTDOWN SAVE');
    await primary.server.closed;
    const again = await startNode({ dir: primary.dir, port: primary.port });
    await expectSameData(again, replica);
    await again.shows(syncs(0, 1));
    await replica.transcript([['DBSIZE', 1]]);
  });

  test('a file that FLUSHALL wrote names no place in the stream', async () => {
    const { primary } = await startPair({ save: '3600 1' });
    await primary.transcript([['SET k v'], ['FLUSHALL'], ['CONFIG SET save ""']]);
    await primary.close();
    await (await startNode({ dir: primary.dir })).shows({ second_repl_offset: '-1', repl_backlog_active: '0' });
  });
});

describe('FAILOVER', () => {
  test('swaps the roles, and loses none of the writes that it let through', async () => {
    const { primary, replica, proxy } = await startProxiedPair();
    proxy.allow(0);
    await primary.transcript([['SET k 1'], [`FAILOVER TO 127.0.0.1 ${replica.port}`, OK]]);
    const writer = await TestClient.connect(primary.port);
    writer.send('SET k 2');
    await primary.shows({ master_failover_state: 'waiting-for-sync', blocked_clients: '1' });
    proxy.allow();
    await writer.expectNext(error(/^READONLY/));
    await replica.transcript([['INCR k', 2]]);
    await expectSameData(replica, primary);
    await replica.shows(syncs(0, 1));
  });

  test('gives up when the time is over, unless it is forced', async () => {
    const { primary, replica, proxy } = await startProxiedPair();
    proxy.allow(0);
    await primary.transcript([['SET k 1'], ['FAILOVER TIMEOUT 10', OK], ['INCR k', 2]]);
    await primary.transcript([[`FAILOVER TO 127.0.0.1 ${replica.port} FORCE TIMEOUT 10`, OK]]);
    await expectSameData(replica, primary);
    await primary.transcript([['GET k', null]]);
  });

  test('returns to being a primary if the target refuses', async () => {
    const { primary, replica } = await startPair();
    await replica.call('ACL SETUSER default -psync');
    await primary.transcript([['FAILOVER', OK]]);
    await primary.logs(/Failover target rejected psync request/);
    await primary.transcript([['SET k v', OK]]);
    await expectSameData(primary, replica);
  });
});

describe('a shutdown', () => {
  test('waits for a replica that lags, and holds writes meanwhile', async () => {
    const { primary, replica, proxy } = await startProxiedPair({ 'shutdown-timeout': 60 });
    const [stopper, writer] = [await TestClient.connect(primary.port), await TestClient.connect(primary.port)];
    proxy.allow(0);
    await primary.call('SET k 1');
    stopper.send('SHUTDOWN');
    await primary.shows({ shutdown_in_milliseconds: expect.stringMatching(/^\d+$/) });
    writer.send('SET k 2');
    await primary.shows({ blocked_clients: '2' });
    proxy.allow();
    await primary.server.closed;
    await expect(writer.read()).rejects.toThrow('closed');
    await replica.transcript([['GET k', '1']]);
    await primary.logs(/1 of 1 replicas are in sync/);
  });

  test('can be called off while it waits, or hurried', async () => {
    const { primary, proxy } = await startProxiedPair({ 'shutdown-timeout': 60 });
    const stopper = await TestClient.connect(primary.port);
    proxy.allow(0);
    await primary.call('SET k 1');
    stopper.send('SHUTDOWN');
    await primary.client.until('SHUTDOWN ABORT', OK);
    await stopper.expectNext(error('ERR Errors trying to SHUTDOWN. Check logs.'));
    await stopper.transcript([['INCR k', 2]]);
    stopper.send('SHUTDOWN NOW');
    await primary.server.closed;
    await primary.logs(/Lagging replica .*\n0 of 1 replicas are in sync/);
  });
});

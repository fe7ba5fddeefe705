import { expect, test } from 'vitest';
import { startEmbedded } from '../../support/embedded.ts';
import { caughtUp } from '../../support/replication.ts';
import { OK } from '../../support/replies.ts';

async function startPair(options = {}) {
  const primary = await startEmbedded(options);
  await primary.client.call('SET k v');
  const replica = await startEmbedded({ ...options, config: { replicaof: `127.0.0.1 ${primary.server.port}` } });
  await caughtUp(primary, replica);
  return { primary, replica };
}

test('resetting a primary empties its replica', async () => {
  const { primary, replica } = await startPair();
  await primary.server.reset();
  await replica.client.until('DBSIZE', 0);
});

test('resetting a replica fills it again, and undoes a promotion', async () => {
  const { primary, replica } = await startPair();
  await replica.server.reset();
  await replica.client.until('GET k', 'v');
  await replica.client.transcript([['REPLICAOF NO ONE'], ['SET k other']]);
  await replica.server.reset();
  await caughtUp(primary, replica);
  await replica.client.transcript([['GET k', 'v']]);
});

test('resetting undoes REPLICAOF', async () => {
  const [primary, other] = [await startEmbedded(), await startEmbedded()];
  await other.client.call(`REPLICAOF 127.0.0.1 ${primary.server.port}`);
  await caughtUp(primary, other);
  await other.server.reset();
  await other.client.transcript([['SET k v', OK]]);
});

test('a replica is away while it restarts, and then catches up', async () => {
  const { primary, replica } = await startPair();
  await replica.server.restart(async () => {
    await primary.client.until('ROLE', ['master', expect.any(Number), []]);
    await primary.client.call('SET k later');
  });
  await (await replica.connect()).until('GET k', 'later');
  expect(await primary.client.info()).toMatchObject({ sync_full: '1', sync_partial_ok: '1' });
});

test("dropConnections cuts a replica's link too", async () => {
  const { primary, replica } = await startPair();
  await replica.server.dropConnections();
  await primary.client.until('INFO stats', /sync_partial_ok:1/);
});

test('closing a primary hands over its last writes', async () => {
  const { primary, replica } = await startPair();
  await primary.server.client().set('k', 'last');
  await primary.server.close();
  await replica.client.transcript([['GET k', 'last']]);
});

test('turning a manual clock expires keys on both, and times no link out', async () => {
  const { primary, replica } = await startPair({ clock: 'manual' });
  await primary.client.call('EXPIRE k 1000');
  await primary.server.clock.advance(2_000_000);
  await replica.client.until('DBSIZE', 0);
  expect(await primary.client.info()).toMatchObject({ sync_full: '1', sync_partial_ok: '0' });
});

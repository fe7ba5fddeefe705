import { expect, test } from 'vitest';
import { createCluster } from '../../../src/index.ts';
import { NOTES, probe } from '../../support/modules.ts';
import { error } from '../../support/replies.ts';
import { TestClient } from '../../support/test-client.ts';

test("a module's commands are routed by their key specs, and its values move with their slot", async () => {
  const module = probe({
    setup: (host) => host.addType(NOTES),
    read: ({ db }, { key, words: [other = key] }) => db.read(other, NOTES) ?? null,
    write: ({ db }, { key, words }) => db.update(key, NOTES, () => words),
    block: ({ db, block }, { key }) => db.read(key, NOTES) ?? block({ keys: [key], timedOut: null }),
  });
  await using cluster = await createCluster({ primaries: 2, modules: [module] });
  const [near, far] = ['b', 'a'].map((key) => ({
    slot: cluster.slotOf(key),
    node: cluster.ownerOf(cluster.slotOf(key)),
  }));
  const [client, waiter, other] = await Promise.all([near, near, far].map(({ node }) => TestClient.connect(node.port)));
  const movedTo = (slot, { host, port }) => error(`MOVED ${slot} ${host}:${port}`);
  await client.transcript([
    ['PROBE.WRITE b one two'],
    ['PROBE.WRITE a one', movedTo(far.slot, far.node)],
    ['PROBE.READ b a', error(/non local key/)],
  ]);
  const waited = waiter.call('PROBE.BLOCK {b}later');
  await client.until('CLIENT LIST', /flags=b/);
  await cluster.moveSlot(near.slot, far.node);
  expect((await waited).error).toMatch(/^(MOVED|ASK) /);
  await client.transcript([['PROBE.READ b', movedTo(near.slot, far.node)]]);
  await other.transcript([['PROBE.READ b', ['one', 'two']]]);
});

import { expect, test } from 'vitest';
import { RandomChoices } from '../../src/tools/fuzzer/requests/random-choices.ts';
import { fuzzedRound } from '../support/fuzzed-writes.ts';
import { expectEqualDumps, startNode } from '../support/replication.ts';
import { TestClient } from '../support/test-client.ts';

const ROUNDS = Number(process.env.ROUNDS ?? 300);
const SEED = Number(process.env.SEED ?? 1);
const SETUPS = [
  { 'repl-diskless-load': 'swapdb', 'repl-backlog-size': '16kb' },
  { 'repl-diskless-sync': false },
  { appendonly: true, 'repl-backlog-size': '64kb' },
  { 'repl-diskless-load': 'on-empty-db', 'rdb-key-save-delay': 20 },
];

test('servers that keep changing their places end with the same data', { timeout: 3_600_000 }, async () => {
  const random = new RandomChoices([SEED]);
  let nodes = await Promise.all(SETUPS.map((directives) => startNode(directives)));
  const tell = (node, request) => node.client.until(request, { status: expect.stringMatching(/^OK/) });

  for (let round = 1; round <= ROUNDS; round++) {
    if (round === 1 || random.chance(0.3)) {
      // Each follows one that comes before it, whether or not that has caught up.
      nodes = random.shuffled(nodes);
      await tell(nodes[0], 'REPLICAOF NO ONE');
      for (let index = 1; index < nodes.length; index++) {
        await tell(nodes[index], `REPLICAOF 127.0.0.1 ${nodes[random.below(index)].port}`);
      }
    }
    const writer = await TestClient.connect(nodes[0].port);
    const shortLived = Array.from({ length: 20 }, (_, index) => [`SET brief:${index} 1 PX 3`, `INCR brief:${index}`]);
    const writing = writer.pipeline([...shortLived.flat(), ...fuzzedRound('7.4.1', SEED, round), 'SELECT 0']);
    await random.pick(nodes).call(`CLIENT KILL TYPE ${random.pick(['master', 'replica', 'pubsub'])}`);
    await writing;
    await writer.pipeline(shortLived.map((_, index) => `PERSIST brief:${index}`));
    await writer.close();
    if (round % 10 !== 0) continue;

    await expectEqualDumps(...nodes);
    for (const node of nodes)
      expect(node.logged.filter((line) => /CRITICAL|Internal error in '/.test(line))).toEqual([]);
    if (round % 50 === 0) await nodes[0].call('FLUSHALL');
  }
  // A server does not stop in the middle of its first rewrite.
  for (const node of nodes) await node.call('CONFIG SET appendonly no');
});

import { expect } from 'vitest';
import { NODE_TIMEOUT, SimulatedCluster } from './simulated-cluster.ts';

/** Fails as soon as two nodes have claimed a slot in one epoch, or a vote breaks its rules. Returns what it has seen. */
export function watchSafety(cluster) {
  const claims = new Map();
  const votes = new Set();
  cluster.onSaved = ({ myself: { id, slots, configEpoch, isVoter } }) => {
    if (!isVoter) return;
    const inEpoch = claims.get(configEpoch) ?? new Map();
    const own = inEpoch.get(id) ?? Buffer.alloc(slots.bits.length);
    claims.set(
      configEpoch,
      inEpoch.set(
        id,
        own.map((byte, index) => byte | slots.bits[index]),
      ),
    );
    for (const [rival, bits] of inEpoch) {
      if (rival !== id && bits.some((byte, index) => (byte & slots.bits[index]) !== 0)) {
        expect.fail(`${id} and ${rival} own a slot in epoch ${configEpoch}\n${cluster.describe()}`);
      }
    }
  };
  cluster.onPacket = (node, { header, body }) => {
    if (body.type !== 'auth-ack') return;
    const vote = `${node.id} ${header.currentEpoch}`;
    expect(votes.has(vote), `a second vote: ${vote}`).toBe(false);
    expect(BigInt(/lastVoteEpoch (\d+)/.exec(node.disk)[1]), 'the vote on disk').toBeGreaterThanOrEqual(
      header.currentEpoch,
    );
    votes.add(vote);
  };
  for (const node of cluster.running) cluster.onSaved(node);
  return { claims, votes };
}

/** Cuts a random group off for good, and checks that it takes no writes if it has no majority. */
function isolate(cluster) {
  const side = cluster.nodes.filter(() => cluster.chance(0.35));
  for (const node of cluster.nodes) node.diesInNextSave = false;
  cluster.partition(side);
  // Packets under way, the wait for the next ping, the timeout itself, and the ticks between them.
  cluster.run(cluster.mostDelayMs * 2 + NODE_TIMEOUT * 1.5 + 300);
  for (let rounds = cluster.random.below(30); rounds >= 0; rounds--) {
    for (const node of cluster.running) {
      const { voters } = node.topology;
      const inReach = cluster.running.filter(
        (other) => cluster.connects(node, other) && voters.includes(node.view(other)),
      );
      if (inReach.length <= voters.length / 2 && node.takesWrites) {
        expect.fail(`${node.ip} takes writes in a minority\n${cluster.describe()}`);
      }
    }
    cluster.run(100);
  }
}

const TROUBLES = [
  isolate,
  isolate,
  (cluster) => cluster.partition(),
  (cluster) => cluster.pick(cluster.running)?.crash(),
  (cluster) => cluster.pick(cluster.running.filter((node) => node.myself.isVoter))?.crash(),
  (cluster) => Object.assign(cluster.pick(cluster.running) ?? {}, { diesInNextSave: true }),
  (cluster) => restartAll(cluster),
  (cluster) => restartAll(cluster),
  (cluster) => Object.assign(cluster, { loss: cluster.pick([0, 0.05, 0.3]), mostDelayMs: cluster.pick([5, 80, 400]) }),
  (cluster) => {
    // Some links work in one direction only.
    const cut = new Set(
      cluster.nodes.flatMap((from) => cluster.nodes.filter(() => cluster.chance(0.25)).map((to) => from.ip + to.ip)),
    );
    cluster.connects = (from, to) => !cut.has(from.ip + to?.ip);
  },
  (cluster) => {
    const replica = cluster.pick(cluster.running.filter(({ myself }) => myself.primary !== undefined));
    replica?.membership.admin.failOver(cluster.pick([undefined, 'force']));
  },
];

function restartAll(cluster) {
  for (const node of cluster.nodes) {
    node.diesInNextSave = false;
    if (!node.isRunning) node.start();
  }
}

/** Puts a cluster through random trouble, then mends everything and waits for it to agree. Returns the votes cast. */
export function survivesChaos(seed, troubleCount) {
  const cluster = new SimulatedCluster(seed, 3 + (seed % 3), 1 + (seed % 2));
  const { votes } = watchSafety(cluster);
  for (let count = 0; count < troubleCount; count++) {
    cluster.pick(TROUBLES)(cluster);
    cluster.run(cluster.random.below(3 * NODE_TIMEOUT));
  }
  Object.assign(cluster, { loss: 0, mostDelayMs: 5 }).partition();
  restartAll(cluster);
  cluster.settle();
  return votes.size;
}

import { describe, expect, test } from 'vitest';
import { survivesChaos, watchSafety } from '../support/cluster-chaos.ts';
import { NODE_TIMEOUT, SimulatedCluster } from '../support/simulated-cluster.ts';

function simulate(...parameters) {
  const cluster = new SimulatedCluster(...parameters);
  watchSafety(cluster);
  return cluster;
}

test('under loss, delay, partitions and crashes a slot has one owner an epoch, minorities stop, and all converge', () => {
  const votes = [1, 2, 3, 6].map((seed) => survivesChaos(seed, 12));
  expect(votes.reduce((sum, count) => sum + count)).toBeGreaterThan(10);
});

test('a seed repeats its run', () => {
  const [first, second] = [0, 1].map(() => new SimulatedCluster(7, 3, 1).describe());
  expect(first).toBe(second);
});

describe('failure', () => {
  test('a primary in a minority stops taking writes before its replica starts, and comes back as a replica', () => {
    const cluster = simulate(1, 3, 1);
    const [primary, , , replica] = cluster.nodes;
    cluster.partition([primary]);
    expect(cluster.runUntil(() => !primary.takesWrites)).toBeLessThanOrEqual(NODE_TIMEOUT * 1.5 + 300);
    expect(replica.takesWrites).toBe(false);
    cluster.runUntil(() => replica.takesWrites);
    cluster.partition();
    cluster.runUntil(() => primary.takesWrites || cluster.hasConverged);
    expect(primary.myself.primary.id).toBe(replica.id);
  });

  test('without a majority of the primaries a node is only suspected', () => {
    const cluster = simulate(2, 4, 1);
    const [first, second, third] = cluster.nodes;
    for (const node of [first, second]) node.crash();
    cluster.run(10 * NODE_TIMEOUT);
    expect([first, second].map((node) => third.view(node).health)).toEqual(['suspected', 'suspected']);
    expect(cluster.running.filter((node) => node.takesWrites)).toEqual([]);
    second.start();
    cluster.settle();
    expect(third.view(first)).toMatchObject({ health: 'failed', slotCount: 0 });
  });

  test('the replica with the most data wins, and the other follows it', () => {
    const cluster = simulate(3, 3, 2);
    const [primary, behind, ahead] = [0, 3, 6].map((index) => cluster.nodes[index]);
    cluster.connects = (from, to) => !(from === primary && to === behind);
    cluster.run(300);
    primary.crash();
    cluster.runUntil(() => behind.myself.isPrimary || ahead.myself.isPrimary);
    cluster.settle();
    expect(behind.myself.primary.id).toBe(ahead.id);
  });

  test('cluster-replica-no-failover leaves it to the operator', () => {
    const cluster = simulate(4, 3, 1, { 'cluster-replica-no-failover': true });
    const [primary, other, , replica] = cluster.nodes;
    primary.crash();
    cluster.run(10 * NODE_TIMEOUT);
    expect(other.view(replica)).toMatchObject({ role: 'replica', refusesFailover: true });
    expect(other.takesWrites).toBe(false);
    replica.membership.admin.failOver('force');
    cluster.runUntil(() => replica.takesWrites && other.takesWrites);
  });

  test.each([
    [10, 'replica'],
    [0, 'primary'],
  ])('with a validity factor of %i, a replica that never had the data ends as a %s', (factor, role) => {
    const cluster = simulate(5, 3, 1, { 'cluster-replica-validity-factor': factor });
    const [primary, , , replica] = cluster.nodes;
    for (const node of [primary, replica]) node.crash();
    replica.start();
    cluster.run(10 * NODE_TIMEOUT);
    expect(replica.myself.role).toBe(role);
  });

  test('without full coverage the other shards go on', () => {
    const cluster = simulate(6, 3, 0, { 'cluster-require-full-coverage': false });
    const [first, second] = cluster.nodes;
    first.crash();
    cluster.runUntil(() => second.view(first).hasFailed);
    cluster.run(NODE_TIMEOUT);
    expect(second.takesWrites).toBe(true);
  });

  test('a primary that was replaced while it was down hears so from the others, and takes no write', () => {
    const cluster = simulate(7, 3, 1);
    const [primary, , , replica] = cluster.nodes;
    primary.crash();
    cluster.runUntil(() => replica.takesWrites && cluster.hasConverged);
    replica.crash();
    primary.start();
    cluster.runUntil(() => primary.takesWrites || primary.myself.isReplica);
    expect(primary.myself.primary.id).toBe(replica.id);
  });

  test('a spare replica goes to a primary that has lost its own', () => {
    const cluster = simulate(8, 3, 2);
    const [orphan] = cluster.nodes;
    for (const index of [3, 6]) cluster.nodes[index].crash();
    cluster.run(15 * NODE_TIMEOUT);
    const counts = cluster.nodes
      .slice(0, 3)
      .map(({ myself }) => myself.replicas.filter((node) => !node.hasFailed).length);
    expect(counts[0]).toBe(1);
    expect(counts.sort()).toEqual([1, 1, 2]);
    expect(orphan.takesWrites).toBe(true);
  });
});

describe('by an operator', () => {
  test('a manual failover loses no write, and can go back and forth', () => {
    const cluster = simulate(9, 3, 1);
    let [primary, , , replica] = cluster.nodes;
    for (let round = 0; round < 4; round++) {
      replica.membership.admin.failOver(undefined);
      while (replica.myself.isReplica) cluster.run(1);
      expect([primary.takesWrites, replica.offset]).toEqual([false, primary.offset]);
      expect(cluster.settle()).toBeLessThan(2 * NODE_TIMEOUT);
      [primary, replica] = [replica, primary];
    }
  });

  test('a manual failover that gets no votes ends, and the primary takes writes again', () => {
    const cluster = simulate(10, 3, 1);
    const [primary, , , replica] = cluster.nodes;
    for (const node of cluster.nodes) node.membership.receiver.droppedType = 5;
    replica.membership.admin.failOver(undefined);
    cluster.runUntil(() => !primary.takesWrites);
    expect(cluster.runUntil(() => primary.takesWrites)).toBeLessThanOrEqual(5200);
    expect(replica.myself.isReplica).toBe(true);
  });

  test('a manual failover whose primary is silent goes ahead as soon as that has failed', () => {
    const cluster = simulate(17, 3, 1);
    const [primary, , , replica] = cluster.nodes;
    cluster.partition([primary]);
    replica.membership.admin.failOver(undefined);
    expect(cluster.runUntil(() => replica.takesWrites)).toBeLessThanOrEqual(NODE_TIMEOUT * 1.5 + 400);
  });

  test('a takeover needs no majority', () => {
    const cluster = simulate(11, 3, 1);
    const [primaries, replicas] = [cluster.nodes.slice(0, 3), cluster.nodes.slice(3)];
    for (const node of primaries) node.crash();
    for (const node of replicas) node.membership.admin.failOver('takeover');
    cluster.settle();
    for (const node of primaries) node.start();
    cluster.settle();
    expect(primaries.map(({ myself }) => myself.primary.id)).toEqual(replicas.map(({ id }) => id));
  });

  test('an imported slot wins everywhere, and its old owner drops what is left of it', () => {
    const cluster = simulate(12, 3, 1);
    const [source, target] = cluster.nodes;
    target.topology.setTransfer(7, { direction: 'importing', peer: target.view(source) });
    target.membership.admin.handOver(7, target.myself, false);
    cluster.settle();
    expect(cluster.nodes.map(({ topology }) => topology.ownerOf(7).id)).toEqual(Array(6).fill(target.id));
    expect(source.deletedSlots).toEqual([7]);
  });

  test.each([true, false])(
    'with cluster-allow-replica-migration %s, an emptied shard may join the next',
    (isAllowed) => {
      const cluster = simulate(18, 3, 1, { 'cluster-allow-replica-migration': isAllowed });
      const [source, target, , replica] = cluster.nodes;
      const slots = source.myself.slots.toArray();
      target.membership.admin.setOwner(slots, target.myself);
      target.membership.admin.bumpEpoch();
      cluster.run(3 * NODE_TIMEOUT);
      const expected = isAllowed ? [target.ip, target.ip] : [undefined, source.ip];
      expect([source.followedIp, replica.followedIp]).toEqual(expected);
      expect(source.deletedSlots).toEqual(isAllowed ? [] : slots);
    },
  );

  test('a node that one forgets is forgotten by all', () => {
    const cluster = simulate(13, 3, 1);
    const gone = cluster.nodes[5];
    cluster.nodes[0].membership.admin.forget(cluster.nodes[0].view(gone));
    cluster.run(10 * NODE_TIMEOUT);
    expect(cluster.nodes.filter((node) => node.view(gone) !== undefined)).toEqual([gone]);
  });

  test('a new node at an old address is not taken for the old one, nor drawn in', () => {
    const cluster = simulate(14, 3, 1);
    const [observer, reborn] = [cluster.nodes[0], cluster.nodes[5]];
    const old = observer.view(reborn);
    reborn.crash();
    Object.assign(reborn, { disk: '' }).start();
    cluster.run(5 * NODE_TIMEOUT);
    expect(old).toMatchObject({ hasNoAddress: true, ip: '' });
    expect([observer.view(reborn), reborn.topology.nodeCount]).toEqual([undefined, 1]);
  });

  test('a node that comes back at another address is found, and followed', () => {
    const cluster = simulate(15, 3, 1, { 'cluster-replica-no-failover': true });
    const [moved, , , replica] = cluster.nodes;
    moved.crash();
    Object.assign(moved, { ip: 'elsewhere' }).start();
    cluster.runUntil(() => cluster.nodes.slice(1).every((node) => node.view(moved).ip === 'elsewhere'));
    cluster.settle();
    expect(replica.followedIp).toBe('elsewhere');
  });
});

test('a message reaches every node, and one for a shard channel only that shard', () => {
  const cluster = simulate(16, 2, 1);
  for (const type of ['publish', 'publishshard']) {
    cluster.nodes[0].membership.publish(type, Buffer.from('news'), Buffer.from('hello'));
  }
  cluster.run(100);
  const both = ['publish hello', 'publishshard hello'];
  expect(cluster.nodes.map(({ delivered }) => delivered)).toEqual([[], [both[0]], both, [both[0]]]);
});

// What an operator would do to a cluster with `redis-cli --cluster`.

import { Bytes } from '../../../core/bytes/bytes.ts';
import { SLOT_COUNT } from '../../../core/store/table/key-slot.ts';
import { afterIo } from '../../node/real-time.ts';
import { disagreement, hurry, isSynced, untilReady } from './agreement.ts';
import type { NodeServer } from './node-server.ts';

const KEYS_PER_TURN = 100;

/** Gives the first nodes equal ranges of slots, and has the others replicate them in turn. */
export async function form(nodeServers: readonly NodeServer[], primaryCount: number): Promise<void> {
  const firstSlotOf = (index: number): number => Math.round((index * SLOT_COUNT) / primaryCount);
  for (const [index, nodeServer] of nodeServers.entries()) {
    nodeServer.call('cluster|set-config-epoch', index + 1);
    if (index < primaryCount) nodeServer.call('cluster|addslotsrange', firstSlotOf(index), firstSlotOf(index + 1) - 1);
    // A node learns its own address from a MEET, so a single node has to meet itself.
    for (const { host, controls, myself } of nodeServers.length === 1 ? nodeServers : nodeServers.slice(0, index)) {
      nodeServer.call('cluster|meet', host, controls.port, myself.busPort);
    }
  }
  await hurry(nodeServers, () => disagreement(nodeServers));
  for (const [index, nodeServer] of nodeServers.entries()) {
    if (index >= primaryCount) nodeServer.call('cluster|replicate', nodeServers[index % primaryCount].myself.id);
  }
  await untilReady(nodeServers);
}

/** Uses the safest kind of failover that the running nodes allow, so that no write is lost while the primary runs. */
export async function promote(
  nodeServers: readonly NodeServer[],
  replica: NodeServer,
  primary: NodeServer,
): Promise<void> {
  const { quorum } = replica.membership.topology;
  const hasMajority = nodeServers.filter(({ isRunning, myself }) => isRunning && myself.isVoter).length >= quorum;
  const agree = (): string | undefined => disagreement(nodeServers.filter((nodeServer) => nodeServer.isRunning));
  if (primary.isRunning) await hurry(nodeServers, () => (isSynced(replica) ? agree() : 'the replica is not in sync'));
  // The cluster may have promoted it already.
  if (replica.myself.isReplica) {
    replica.call('cluster|failover', ...(!hasMajority ? ['TAKEOVER'] : primary.isRunning ? [] : ['FORCE']));
  }
  await hurry(nodeServers, () => (replica.myself.isPrimary ? agree() : 'the replica has not won its election'));
  if (nodeServers.every(({ isRunning, myself }) => isRunning || !myself.isVoter || myself === primary.myself)) {
    await untilReady(nodeServers);
  }
}

export async function migrate(
  nodeServers: readonly NodeServer[],
  slot: number,
  source: NodeServer,
  target: NodeServer,
): Promise<void> {
  target.call('cluster|setslot', slot, 'IMPORTING', source.myself.id);
  source.call('cluster|setslot', slot, 'MIGRATING', target.myself.id);
  do {
    await new Promise<void>((resolve) => afterIo(resolve));
    if (![source, target].every(({ isRunning, myself }) => isRunning && myself.isPrimary)) {
      throw new Error(`Slot ${slot} is half moved, because one of its two nodes has stopped or is no longer a primary`);
    }
  } while (moveSomeKeys(slot, source, target));
  for (const nodeServer of [target, source]) nodeServer.call('cluster|setslot', slot, 'NODE', target.myself.id);
  await hurry(nodeServers, () => disagreement(nodeServers.filter((nodeServer) => nodeServer.isRunning)));
}

/** Returns whether keys are left. */
function moveSomeKeys(slot: number, source: NodeServer, target: NodeServer): boolean {
  const { keyspace } = source.server.engine.databases.at(0);
  for (const key of keyspace.bySlot?.keysIn(slot, KEYS_PER_TURN).map((view) => view.copy()) ?? []) {
    const payload = source.call('dump', key);
    if (payload instanceof Bytes) {
      target.call('restore-asking', key, keyspace.find(key)?.expiresAt ?? 0, payload, 'REPLACE', 'ABSTTL');
    }
    source.call('del', key);
  }
  return Boolean(keyspace.bySlot?.countIn(slot));
}

// What an operator would do to a cluster with `redis-cli --cluster`.

import { Bytes } from '../../../core/bytes/bytes.ts';
import { SLOT_COUNT } from '../../../core/store/table/key-slot.ts';
import { afterIo } from '../../node/real-time.ts';
import { disagreement, hurry, isSynced, untilReady } from './agreement.ts';
import type { Member } from './member.ts';

const KEYS_PER_TURN = 100;

/** Gives the first nodes equal ranges of slots, and has the others replicate them in turn. */
export async function form(members: readonly Member[], primaryCount: number): Promise<void> {
  const firstSlotOf = (index: number): number => Math.round((index * SLOT_COUNT) / primaryCount);
  for (const [index, member] of members.entries()) {
    member.call('cluster|set-config-epoch', index + 1);
    if (index < primaryCount) member.call('cluster|addslotsrange', firstSlotOf(index), firstSlotOf(index + 1) - 1);
    // A node learns its own address by being met, so one that is alone meets itself.
    for (const { host, controls, myself } of members.length === 1 ? members : members.slice(0, index)) {
      member.call('cluster|meet', host, controls.port, myself.busPort);
    }
  }
  await hurry(members, () => disagreement(members));
  for (const [index, member] of members.entries()) {
    if (index >= primaryCount) member.call('cluster|replicate', members[index % primaryCount].myself.id);
  }
  await untilReady(members);
}

/** Asks for as much consent as there is to be had, so that no write is lost while the primary runs. */
export async function promote(members: readonly Member[], replica: Member, primary: Member): Promise<void> {
  const { quorum } = replica.membership.topology;
  const hasMajority = members.filter(({ isRunning, myself }) => isRunning && myself.isVoter).length >= quorum;
  const agree = (): string | undefined => disagreement(members.filter((member) => member.isRunning));
  if (primary.isRunning) await hurry(members, () => (isSynced(replica) ? agree() : 'the replica is not in sync'));
  // The cluster may have promoted it already.
  if (replica.myself.isReplica) {
    replica.call('cluster|failover', ...(!hasMajority ? ['TAKEOVER'] : primary.isRunning ? [] : ['FORCE']));
  }
  await hurry(members, () => (replica.myself.isPrimary ? agree() : 'the replica has not won its election'));
  if (members.every(({ isRunning, myself }) => isRunning || !myself.isVoter || myself === primary.myself)) {
    await untilReady(members);
  }
}

export async function migrate(members: readonly Member[], slot: number, source: Member, target: Member): Promise<void> {
  target.call('cluster|setslot', slot, 'IMPORTING', source.myself.id);
  source.call('cluster|setslot', slot, 'MIGRATING', target.myself.id);
  do {
    await new Promise<void>((resolve) => afterIo(resolve));
    if (![source, target].every(({ isRunning, myself }) => isRunning && myself.isPrimary)) {
      throw new Error(`Slot ${slot} is half moved, because one of its two nodes has stopped or is no longer a primary`);
    }
  } while (moveSomeKeys(slot, source, target));
  for (const member of [target, source]) member.call('cluster|setslot', slot, 'NODE', target.myself.id);
  await hurry(members, () => disagreement(members.filter((member) => member.isRunning)));
}

/** Returns whether keys are left. */
function moveSomeKeys(slot: number, source: Member, target: Member): boolean {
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

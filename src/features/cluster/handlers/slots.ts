import type { Handler } from '../../../core/engine/commands/handler.ts';
import { OK, ReplyError } from '../../../core/resp/reply.ts';
import type { Cluster } from '../cluster.ts';
import type { ClusterNode } from '../topology/node.ts';
import type { Topology } from '../topology/topology.ts';
import { nodeWithId } from './nodes.ts';
import type { ClusterServices } from './services.ts';

const HAS_KEYS = new ReplyError('ERR DB must be empty to perform CLUSTER FLUSHSLOTS.');
const ONLY_FOR_PRIMARIES = new ReplyError('ERR Please use SETSLOT only with masters.');
const TARGET_IS_REPLICA = new ReplyError('ERR Target node is not a master');
const UNKNOWN_NODE = "I don't know about node";

/** The numbers are parsed on demand, because each range must be checked before the next is parsed. */
interface UnparsedSlotRange {
  startSlot(): number;
  endSlot(): number;
}

export const clusterAddslots: Handler<'cluster|addslots', ClusterServices> = (_, { slots }, { cluster }) =>
  reassign(cluster, slots, 'add');

export const clusterDelslots: Handler<'cluster|delslots', ClusterServices> = (_, { slots }, { cluster }) =>
  reassign(cluster, slots, 'delete');

export const clusterAddslotsrange: Handler<'cluster|addslotsrange', ClusterServices> = (_, { ranges }, { cluster }) =>
  reassign(cluster, slotsIn(ranges), 'add');

export const clusterDelslotsrange: Handler<'cluster|delslotsrange', ClusterServices> = (_, { ranges }, { cluster }) =>
  reassign(cluster, slotsIn(ranges), 'delete');

export const clusterFlushslots: Handler<'cluster|flushslots', ClusterServices> = ({ db }, _, { cluster }) => {
  const { topology } = cluster.membership;
  if (db.keyspace.size > 0) throw HAS_KEYS;
  topology.assign(topology.myself.slots.toArray(), undefined);
  return OK;
};

export const clusterSetslot: Handler<'cluster|setslot', ClusterServices> = ({ db }, { rest }, { cluster }) => {
  const { topology, admin } = cluster.membership;
  if (topology.myself.isReplica) throw ONLY_FOR_PRIMARIES;
  const { slot, subcommand } = rest();
  const isMine = topology.ownerOf(slot) === topology.myself;
  if (subcommand.kind === 'stable') {
    topology.setTransfer(slot, undefined);
  } else if (subcommand.kind === 'node') {
    const owner = primaryWithId(topology, subcommand.value);
    const hasKeys = Boolean(db.keyspace.bySlot?.countIn(slot));
    if (isMine && hasKeys && !owner.isMyself) {
      throw new ReplyError(
        `ERR Can't assign hashslot ${slot} to a different node while I still hold keys for this hash slot.`,
      );
    }
    admin.handOver(slot, owner, hasKeys);
  } else {
    const direction = subcommand.kind;
    if (direction === 'migrating' && !isMine) throw new ReplyError(`ERR I'm not the owner of hash slot ${slot}`);
    if (direction === 'importing' && isMine) throw new ReplyError(`ERR I'm already the owner of hash slot ${slot}`);
    topology.setTransfer(slot, { direction, peer: primaryWithId(topology, subcommand.value, UNKNOWN_NODE) });
  }
  return OK;
};

function primaryWithId(topology: Topology, id: string, complaint?: string): ClusterNode {
  const node = nodeWithId(topology, id, complaint);
  if (node.isReplica) throw TARGET_IS_REPLICA;
  return node;
}

function* slotsIn(ranges: readonly UnparsedSlotRange[]): Generator<number> {
  for (const range of ranges) {
    const [first, last] = [range.startSlot(), range.endSlot()];
    if (first > last) throw new ReplyError(`ERR start slot number ${first} is greater than end slot number ${last}`);
    for (let slot = first; slot <= last; slot++) yield slot;
  }
}

/** Changes all of the slots, or throws and changes none. */
function reassign(cluster: Cluster, slots: Iterable<number>, change: 'add' | 'delete'): typeof OK {
  const { topology, admin } = cluster.membership;
  const chosen = new Set<number>();
  for (const slot of slots) {
    const isOwned = topology.ownerOf(slot) !== undefined;
    if (change === 'add' && isOwned) throw new ReplyError(`ERR Slot ${slot} is already busy`);
    if (change === 'delete' && !isOwned) throw new ReplyError(`ERR Slot ${slot} is already unassigned`);
    if (chosen.has(slot)) throw new ReplyError(`ERR Slot ${slot} specified multiple times`);
    chosen.add(slot);
  }
  admin.setOwner([...chosen], change === 'add' ? topology.myself : undefined);
  return OK;
}

import type { Handler } from '../../../core/engine/commands/handler.ts';
import { OK, ReplyError, Status } from '../../../core/resp/reply.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import { nodeWithId } from './nodes.ts';
import type { ClusterServices } from './services.ts';

const TOO_MANY_NODES = new ReplyError('ERR This node knows as many nodes as a cluster may have');
const FORGETS_MYSELF = new ReplyError("ERR I tried hard but I can't forget myself...");
const FORGETS_PRIMARY = new ReplyError("ERR Can't forget my master!");
const REPLICATES_MYSELF = new ReplyError("ERR Can't replicate myself");
const REPLICATES_REPLICA = new ReplyError('ERR I can only replicate a master, not a replica.');
const NOT_EMPTY = new ReplyError('ERR To set a master the node must be empty and without assigned slots.');
const NOT_A_REPLICA = new ReplyError('ERR You should send CLUSTER FAILOVER to a replica');
const PRIMARY_UNKNOWN = new ReplyError("ERR I'm a replica but my master is unknown to me");
const PRIMARY_DOWN = new ReplyError('ERR Master is down or failed, please use CLUSTER FAILOVER FORCE');
const DIVERGED = new ReplyError(
  'ERR This replica has diverged from its primary. CLUSTER FAILOVER FORCE promotes it without the missing writes',
);
const KNOWS_OTHERS = new ReplyError(
  'ERR The user can assign a config epoch only when the node does not know any other node.',
);
const HAS_EPOCH = new ReplyError('ERR Node config epoch is already non-zero');
const RESETS_KEYS = new ReplyError("ERR CLUSTER RESET can't be called with master nodes containing keys");

export const clusterMeet: Handler<'cluster|meet', ClusterServices> = (
  _,
  { ip, port, clusterBusPort },
  { cluster, network },
) => {
  const { admin } = cluster.membership;
  const address = network.canonicalIp(ip);
  const busPort = clusterBusPort ?? admin.usualBusPort(Number(port));
  if (address === undefined || [port, busPort].some((number) => number <= 0 || number > 0xffff)) {
    throw new ReplyError(`ERR Invalid node address specified: ${ip.split('\0', 1)[0]}:${port}`);
  }
  if (!admin.meet(address, Number(port), busPort)) throw TOO_MANY_NODES;
  return OK;
};

export const clusterForget: Handler<'cluster|forget', ClusterServices> = (_, { nodeId }, { cluster }) => {
  const { topology, forgotten, admin } = cluster.membership;
  // Gossip may have removed the node before this command arrived.
  if (topology.find(nodeId) === undefined && forgotten.has(nodeId)) return OK;
  const node = nodeWithId(topology, nodeId);
  if (node.isMyself) throw FORGETS_MYSELF;
  if (node === topology.myself.primary) throw FORGETS_PRIMARY;
  admin.forget(node);
  return OK;
};

export const clusterReplicate: Handler<'cluster|replicate', ClusterServices> = ({ db }, { nodeId }, { cluster }) => {
  const { topology, admin } = cluster.membership;
  const { myself } = topology;
  const primary = nodeWithId(topology, nodeId);
  if (primary.isMyself) throw REPLICATES_MYSELF;
  if (primary.isReplica) throw REPLICATES_REPLICA;
  if (myself.slotCount > 0 || (myself.isPrimary && db.keyspace.size > 0)) throw NOT_EMPTY;
  admin.replicate(primary);
  return OK;
};

export const clusterFailover: Handler<'cluster|failover', ClusterServices> = (
  _,
  { options },
  { cluster, replication },
) => {
  const { topology, links, admin } = cluster.membership;
  const { isPrimary, primary } = topology.myself;
  if (isPrimary) throw NOT_A_REPLICA;
  if (primary === undefined) throw PRIMARY_UNKNOWN;
  if (options === undefined && replication.hasDiverged) throw DIVERGED;
  if (options === undefined && (primary.hasFailed || links.to(primary) === undefined)) throw PRIMARY_DOWN;
  admin.failOver(options);
  return OK;
};

export const clusterBumpepoch: Handler<'cluster|bumpepoch', ClusterServices> = (_context, _args, { cluster }) => {
  const { topology, admin } = cluster.membership;
  return new Status(`${admin.bumpEpoch() ? 'BUMPED' : 'STILL'} ${topology.myself.configEpoch}`);
};

export const clusterSetConfigEpoch: Handler<'cluster|set-config-epoch', ClusterServices> = (
  _,
  { configEpoch },
  { cluster },
) => {
  const { topology, admin } = cluster.membership;
  if (topology.nodeCount > 1) throw KNOWS_OTHERS;
  if (topology.myself.configEpoch !== 0n) throw HAS_EPOCH;
  admin.setEpoch(BigInt(configEpoch));
  return OK;
};

export const clusterReset: Handler<'cluster|reset', ClusterServices> = (
  { db },
  { resetType },
  { cluster, libraries },
) => {
  const { topology, admin } = cluster.membership;
  const { isReplica } = topology.myself;
  if (!isReplica && db.keyspace.size > 0) throw RESETS_KEYS;
  admin.reset(resetType === 'hard');
  if (isReplica) {
    db.flush();
    libraries.flush();
    db.propagateAs(['FLUSHALL']);
    db.propagateAs(['FUNCTION', 'FLUSH']);
  }
  return OK;
};

export const clusterSaveconfig: Handler<'cluster|saveconfig', ClusterServices> = (_context, _args, { cluster }) => {
  const { membership } = cluster;
  try {
    membership.save();
  } catch (error) {
    throw new ReplyError(`ERR error saving the cluster node config: ${systemErrorText(error)}`);
  }
  return OK;
};

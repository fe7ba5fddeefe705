import type { Handler } from '../../../core/engine/commands/handler.ts';
import { ReplyError, Verbatim } from '../../../core/resp/reply.ts';
import type { ClusterNode } from '../topology/node.ts';
import { nodeWithId } from './nodes.ts';
import type { ClusterServices } from './services.ts';

const NOT_A_PRIMARY = new ReplyError('ERR The specified node is not a master');

export const clusterMyid: Handler<'cluster|myid', ClusterServices> = (_context, _args, { cluster }) =>
  cluster.membership.topology.myself.id;

export const clusterMyshardid: Handler<'cluster|myshardid', ClusterServices> = (_context, _args, { cluster }) =>
  cluster.membership.topology.myself.shardId;

export const clusterInfo: Handler<'cluster|info', ClusterServices> = (_context, _args, { cluster }) => {
  const { topology, health, traffic } = cluster.membership;
  const slotsOf = (wanted?: ClusterNode['health']): number =>
    topology.nodes.reduce((sum, node) => sum + ((wanted ?? node.health) === node.health ? node.slotCount : 0), 0);
  const fields = {
    cluster_state: health.isUp ? 'ok' : 'fail',
    cluster_slots_assigned: slotsOf(),
    cluster_slots_ok: slotsOf('ok'),
    cluster_slots_pfail: slotsOf('suspected'),
    cluster_slots_fail: slotsOf('failed'),
    cluster_known_nodes: topology.nodeCount,
    cluster_size: topology.voters.length,
    cluster_current_epoch: topology.epochs.current,
    cluster_my_epoch: topology.myself.shardPrimary.configEpoch,
    ...traffic,
  };
  const lines = Object.entries(fields).map(([name, value]) => `${name}:${value}\r\n`);
  return new Verbatim(lines.join(''));
};

export const clusterNodes: Handler<'cluster|nodes', ClusterServices> = ({ client }, _, { cluster }) => {
  const { membership } = cluster;
  const isTls = cluster.usesTls(client);
  return new Verbatim(membership.topology.nodes.map((node) => `${membership.describe(node, isTls)}\n`).join(''));
};

export const clusterReplicas: Handler<'cluster|replicas', ClusterServices> = ({ client }, { nodeId }, { cluster }) => {
  const { membership } = cluster;
  const primary = nodeWithId(membership.topology, nodeId);
  if (primary.isReplica) throw NOT_A_PRIMARY;
  return primary.replicas.map((node) => membership.describe(node, cluster.usesTls(client)));
};

export const clusterSlaves: Handler<'cluster|slaves', ClusterServices> = clusterReplicas;

export const clusterCountFailureReports: Handler<'cluster|count-failure-reports', ClusterServices> = (
  _,
  { nodeId },
  { cluster },
) => {
  const { topology, failures } = cluster.membership;
  return failures.reportCount(nodeWithId(topology, nodeId));
};

export const clusterLinks: Handler<'cluster|links', ClusterServices> = (_context, _args, { cluster }) => {
  const { topology, links } = cluster.membership;
  return topology.nodes.flatMap((node) =>
    [links.to(node), links.from(node)]
      .filter((link) => link !== undefined)
      .map(({ isInbound, createdAt, unsentBytes }) => ({
        direction: isInbound ? ('from' as const) : ('to' as const),
        node: node.id,
        'create-time': createdAt,
        events: unsentBytes > 0 ? 'rw' : 'r',
        'send-buffer-allocated': unsentBytes,
        'send-buffer-used': unsentBytes,
      })),
  );
};

import type { ClusterServices } from './services.ts';

// CLUSTER SLOTS and CLUSTER SHARDS, from which clients learn which node serves which slot.

import type { Handler } from '../../../core/engine/commands/handler.ts';
import { endpointOf } from '../routing/redirections.ts';
import type { ClusterNode } from '../topology/node.ts';

export const clusterSlots: Handler<'cluster|slots', ClusterServices> = ({ client, settings }, _, { cluster }) => {
  const { membership } = cluster;
  const preferred = settings['cluster-preferred-endpoint-type'];
  const describe = (node: ClusterNode) =>
    [
      preferred === 'unknown-endpoint' ? null : endpointOf(node, settings),
      node.portFor(cluster.usesTls(client)),
      node.id,
      {
        ip: preferred === 'ip' ? undefined : node.ip,
        hostname: preferred === 'hostname' ? undefined : node.hostname || undefined,
      },
    ] as const;
  // A replica at offset zero may have no data yet.
  const isReadable = (node: ClusterNode): boolean => !node.hasFailed && membership.offsetOf(node) !== 0;
  return membership.topology.nodes
    .filter((node) => node.slotCount > 0)
    .flatMap((owner) => {
      const [primary, replicas] = [describe(owner), owner.replicas.filter(isReadable).map(describe)];
      return owner.slots.toRanges().map(([first, last]) => [first, last, primary, ...replicas] as const);
    })
    .sort(([left], [right]) => left - right);
};

export const clusterShards: Handler<'cluster|shards', ClusterServices> = ({ settings }, _, { cluster }) => {
  const { membership } = cluster;
  const shards = new Map<string, ClusterNode[]>();
  for (const node of membership.topology.nodes) {
    if (!node.isInHandshake) shards.set(node.shardId, [...(shards.get(node.shardId) ?? []), node]);
  }
  const healthOf = (node: ClusterNode): 'fail' | 'loading' | 'online' => {
    if (node.hasFailed) return 'fail';
    return node.isReplica && membership.offsetOf(node) === 0 ? 'loading' : 'online';
  };
  return [...shards.values()].map((members) => ({
    slots: members.flatMap((node) => node.slots.toRanges().flat()).sort((left, right) => left - right),
    nodes: members
      .sort((left, right) => right.slotCount - left.slotCount || Number(left.isReplica) - Number(right.isReplica))
      .map((node) => ({
        id: node.id,
        port: node.tcpPort || undefined,
        'tls-port': node.tlsPort || undefined,
        ip: node.ip,
        endpoint: endpointOf(node, settings),
        hostname: node.hostname || undefined,
        role: node.isReplica ? ('replica' as const) : ('master' as const),
        'replication-offset': membership.offsetOf(node),
        health: healthOf(node),
      })),
  }));
};

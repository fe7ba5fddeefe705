export type { ServerEvents } from './features/modules/api/index.ts';
export type { DelayOptions, EmbeddedServer, FailOptions, ServerClock, ServerOptions } from './hosts/embedded/api.ts';
export type { ClusterOptions, EmbeddedCluster, EmbeddedNode } from './hosts/embedded/cluster/api.ts';
export { createCluster } from './hosts/embedded/cluster/create-cluster.ts';
export { createServer } from './hosts/embedded/create-server.ts';

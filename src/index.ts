export type { DelayOptions, EmbeddedServer, FailOptions, ServerClock, ServerOptions } from './embedding/api.ts';
export type { ClusterOptions, EmbeddedCluster, EmbeddedNode } from './embedding/cluster/api.ts';
export { createCluster } from './embedding/cluster/create-cluster.ts';
export { createServer } from './embedding/create-server.ts';
export type { ServerEvents } from './modules/api/index.ts';

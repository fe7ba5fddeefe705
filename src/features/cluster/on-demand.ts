// The code of a cluster node. A server without `cluster-enabled` does not need it.

export { EngineNodeData } from './node-data.ts';
export { Router } from './routing/router.ts';
export { ScriptRouter } from './routing/script-gate.ts';
export { ClusterRuntime } from './runtime.ts';
export { ServerClusterReplication } from './server-replication.ts';

// The code that serves replicas. A server that has never had one does not need it.

export { FullSyncs } from './full-syncs.ts';
export { Replica } from './replica.ts';
export { ReplicaInfo } from './replica-info.ts';

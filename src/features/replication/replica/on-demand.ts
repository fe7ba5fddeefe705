// The replica's side of replication. A server that has never been a replica does not need it.

export { ReplicaExpiry } from './expiry.ts';
export { PrimaryLink } from './primary-link.ts';

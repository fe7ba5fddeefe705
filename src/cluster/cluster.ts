import type { Client } from '../engine/client.ts';
import { ReplyError } from '../resp/reply.ts';
import type { Membership } from './membership/membership.ts';

export const CLUSTER_DISABLED: ReplyError = new ReplyError('ERR This instance has cluster support disabled');

const REPLICAOF_REFUSED = 'ERR REPLICAOF not allowed in cluster mode.';
const REFUSED_IN_CLUSTER: ReadonlyMap<string, string> = new Map([
  ['move', 'ERR MOVE is not allowed in cluster mode'],
  ['swapdb', 'ERR SWAPDB is not allowed in cluster mode'],
  ['replicaof', REPLICAOF_REFUSED],
  ['slaveof', REPLICAOF_REFUSED],
  ['failover', 'ERR FAILOVER not allowed in cluster mode. Use CLUSTER FAILOVER command instead.'],
]);
const NEEDS_CLUSTER = /^(cluster\|.*|asking|readonly|readwrite)$/;

/** What routing and the commands see of cluster mode. */
export interface Cluster {
  readonly isEnabled: boolean;
  /** Throws `CLUSTER_DISABLED` outside cluster mode. A restart replaces it. */
  readonly membership: Membership;
  /** Whether the client is to be told the nodes' TLS ports, because it came by one. */
  usesTls(client: Client): boolean;
}

/** The error that a command gives in this mode whatever its arguments are, if there is one. */
export function refusalByMode(commandName: string, isCluster: boolean): ReplyError | undefined {
  if (!isCluster) return NEEDS_CLUSTER.test(commandName) ? CLUSTER_DISABLED : undefined;
  const text = REFUSED_IN_CLUSTER.get(commandName);
  return text === undefined ? undefined : new ReplyError(text);
}

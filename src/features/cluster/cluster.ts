import type { CommandTraits } from '../../../generated/traits.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import { ReplyError } from '../../core/resp/reply.ts';
import type { Membership } from './membership/membership.ts';

export const CLUSTER_DISABLED: ReplyError = new ReplyError('ERR This instance has cluster support disabled');

/** What routing and the commands see of cluster mode. */
export interface Cluster {
  readonly isEnabled: boolean;
  /** Throws `CLUSTER_DISABLED` outside cluster mode. A restart replaces it. */
  readonly membership: Membership;
  /** Whether the client is to be told the nodes' TLS ports, because it came by one. */
  usesTls(client: Client): boolean;
}

/** The error that a command gives in this mode whatever its arguments are, if there is one. */
export function refusalByMode(
  { cluster, refusedInCluster }: CommandTraits,
  isCluster: boolean,
): ReplyError | undefined {
  if (!isCluster) return cluster === 'required' ? CLUSTER_DISABLED : undefined;
  return refusedInCluster === undefined ? undefined : new ReplyError(refusedInCluster);
}

import type { CommandTraits } from '../../../generated/traits.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import { ReplyError } from '../../core/resp/reply.ts';
import type { Membership } from './membership/membership.ts';

export const CLUSTER_DISABLED: ReplyError = new ReplyError('ERR This instance has cluster support disabled');

/** Cluster mode, as routing and the command handlers see it. */
export interface Cluster {
  readonly isEnabled: boolean;
  /** Throws `CLUSTER_DISABLED` outside cluster mode. Do not keep the value, because a restart replaces it. */
  readonly membership: Membership;
  /** Whether the client connected by TLS, and should therefore be told the TLS ports of other nodes. */
  usesTls(client: Client): boolean;
}

/**
 * The error for a command that needs cluster mode outside it, or that is not allowed inside it. Otherwise undefined.
 */
export function refusalByMode(
  { cluster, refusedInCluster }: CommandTraits,
  isCluster: boolean,
): ReplyError | undefined {
  if (!isCluster) return cluster === 'required' ? CLUSTER_DISABLED : undefined;
  return refusedInCluster === undefined ? undefined : new ReplyError(refusedInCluster);
}

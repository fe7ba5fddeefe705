import type { Settings } from '../../../core/config/settings.ts';
import { Redirection } from '../../../core/engine/execution/transactions.ts';
import type { ClusterNode } from '../topology/node.ts';

export const CROSS_SLOT: Redirection = new Redirection("CROSSSLOT Keys in request don't hash to the same slot");
export const TRY_AGAIN: Redirection = new Redirection('TRYAGAIN Multiple keys request during rehashing of slot');
export const DOWN: Redirection = new Redirection('CLUSTERDOWN The cluster is down');
export const DOWN_FOR_WRITES: Redirection = new Redirection(
  'CLUSTERDOWN The cluster is down and only accepts read commands',
);
export const UNSERVED: Redirection = new Redirection('CLUSTERDOWN Hash slot not served');

/** The host at which clients should reach a node. Empty means the host that the client is connected to. */
export function endpointOf(node: ClusterNode, settings: Readonly<Settings>): string {
  const type = settings['cluster-preferred-endpoint-type'];
  if (type === 'hostname') return node.hostname || '?';
  return type === 'ip' ? node.ip : '';
}

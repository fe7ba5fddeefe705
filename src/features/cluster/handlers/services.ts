import type { Network } from '../../../core/platform/network.ts';
import type { SavedLibraries } from '../../persistence/parts.ts';
import type { Replication } from '../../replication/replication.ts';
import type { Cluster } from '../cluster.ts';

/** What the CLUSTER commands may use. */
export interface ClusterServices {
  readonly cluster: Cluster;
  readonly network: Network;
  readonly replication: Replication;
  readonly libraries: SavedLibraries;
}

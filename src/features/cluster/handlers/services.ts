import type { SavedLibraries } from '../../persistence/parts.ts';
import type { Replication } from '../../replication/replication.ts';
import type { Cluster } from '../cluster.ts';

/** What the CLUSTER commands may use. */
export interface ClusterServices {
  readonly cluster: Cluster;
  readonly replication: Replication;
  readonly libraries: SavedLibraries;
}

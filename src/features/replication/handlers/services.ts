import type { Log } from '../../../core/config/log-level.ts';
import type { DescribedParts } from '../../../core/engine/clients/client-description.ts';
import type { Replication } from '../replication.ts';

/** What the commands of replication may use. */
export interface ReplicationServices extends DescribedParts {
  readonly log: Log;
  readonly replication: Replication;
}

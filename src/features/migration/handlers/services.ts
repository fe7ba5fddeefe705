import type { Payloads } from '../../../core/data-types/payloads.ts';
import type { AccessTracker } from '../../../core/engine/keyspace/access-tracker.ts';
import type { Migrator } from '../migrator.ts';

/** What DUMP, RESTORE and MIGRATE may use. */
export interface MigrationServices {
  readonly migrator: Migrator;
  readonly payloads: Payloads;
  readonly access: AccessTracker;
}

import type { Log } from '../../../core/config/log-level.ts';
import type { Shutdown } from '../../../core/server/shutdown.ts';
import type { AppendOnly } from '../aof/append-only.ts';
import type { Persistence } from '../persistence.ts';

/** What the persistence commands may use. */
export interface PersistenceServices {
  readonly persistence: Persistence;
  readonly appendOnly: AppendOnly;
  readonly shutdown: Shutdown;
  readonly log: Log;
}

import type { Log } from '../config/log-level.ts';
import type { Settings } from '../config/settings.ts';
import type { Engine } from '../engine/engine.ts';
import type { Bytes } from '../resp/bytes.ts';
import type { Scripting } from '../scripting/scripting.ts';
import type { Disk } from './disk.ts';
import type { Pacing } from './pacing.ts';

/** What replication has to say about RDB files. */
export interface ReplicationHooks {
  /** Whether loading leaves them for a primary to delete. */
  readonly keepsExpiredKeys: boolean;
  /** What a file that is begun now says of its place in the stream. */
  readonly auxFields: Readonly<Record<string, string | number>>;
  /** Loading has dropped the key. */
  onExpired(db: number, key: Bytes): void;
  /** These two enclose the load with which the server starts. */
  beforeFirstLoad(): void;
  afterFirstLoad(aux: ReadonlyMap<string, string>): void;
}

/** What saving and loading need of a server. */
export interface PersistenceParts {
  readonly engine: Engine;
  readonly scripting: Scripting;
  readonly settings: Readonly<Settings>;
  readonly log: Log;
  readonly pacing: Pacing;
  readonly disk: Disk;
  replication?: ReplicationHooks;
}

import type { Pause } from '../../core/engine/execution/pause.ts';
import type { PrimaryDialer } from '../../core/platform/peer-sockets.ts';
import type { Role } from '../../core/server/role.ts';
import type { AppendOnly } from '../persistence/aof/append-only.ts';
import type { PersistenceParts } from '../persistence/parts.ts';
import type { Persistence } from '../persistence/persistence.ts';

export type ReplicationEvent =
  | 'became-primary'
  /** Also emitted when a replica is given another primary. */
  | 'became-replica'
  | 'link-up'
  | 'link-down'
  /** A replica has failed to apply something that its primary sent. */
  | 'diverged'
  | 'replica-online'
  | 'replica-offline'
  | 'replica-acknowledged';

/** What replication needs of a server. */
export interface ReplicationParts extends PersistenceParts {
  readonly persistence: Persistence;
  readonly appendOnly: AppendOnly;
  readonly pause: Pause;
  readonly role: Role;
  readonly dialer: PrimaryDialer;
  /** Runs the work at the end of the event loop's turn, before that turn's replies are sent. */
  readonly beforeFlushing: (work: () => void) => void;
  /** Stops the server without saving, because its data can no longer be trusted. */
  readonly panic: (cause: string) => void;
}

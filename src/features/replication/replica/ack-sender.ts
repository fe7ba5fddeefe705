import type { ReplicationHistory } from '../history.ts';
import type { ReplicationParts } from '../parts.ts';
import type { PrimaryConnection } from './primary-connection.ts';

/** If the AOF lags behind by more acknowledgements than this, each new checkpoint replaces the latest. */
const MOST_CHECKPOINTS = 64;

/** The stream up to `offset` is on disk once the unit of work with this number is. */
interface Checkpoint {
  readonly unit: number;
  readonly offset: number;
}

/** Sends REPLCONF ACK: how much of the stream this replica has applied, and how much it has synced to its AOF. */
export class AckSender {
  private readonly parts: ReplicationParts;
  private readonly history: ReplicationHistory;
  private readonly connection: PrimaryConnection;
  private checkpoints: Checkpoint[] = [];
  private syncedOffset = 0;

  constructor(parts: ReplicationParts, history: ReplicationHistory, connection: PrimaryConnection) {
    this.parts = parts;
    this.history = history;
    this.connection = connection;
  }

  /** A diverged replica sends nothing, because even an old offset would count it towards `min-replicas-to-write`. */
  send(): void {
    const { offset, divergence } = this.history;
    if (divergence !== undefined) return;
    const { settings, engine } = this.parts;
    if (!settings.appendonly) {
      this.connection.send('REPLCONF', 'ACK', offset);
      return;
    }
    if (this.checkpoints.length === MOST_CHECKPOINTS) this.checkpoints.pop();
    this.checkpoints.push({ unit: engine.effects.unitNumber - 1, offset });
    this.advance();
    this.connection.send('REPLCONF', 'ACK', offset, 'FACK', this.syncedOffset);
  }

  /** Call it when the AOF has been synced. A client of the primary may be waiting for that in WAITAOF. */
  sendIfSynced(): void {
    if (this.history.divergence !== undefined) return;
    if (this.advance()) this.connection.send('REPLCONF', 'ACK', this.history.offset, 'FACK', this.syncedOffset);
  }

  private advance(): boolean {
    const passed = this.checkpoints.findLastIndex(({ unit }) => this.parts.appendOnly.hasSynced(unit));
    if (passed < 0) return false;
    this.syncedOffset = this.checkpoints[passed].offset;
    this.checkpoints = this.checkpoints.slice(passed + 1);
    return true;
  }
}

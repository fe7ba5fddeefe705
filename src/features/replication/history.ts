import type { Platform } from '../../core/platform/platform.ts';
import type { ReportFields } from '../../core/server/info/report.ts';
import type { AuxFields } from '../persistence/rdb-encoder.ts';
import type { Backlog } from './backlog.ts';
import * as backlogs from './backlog.ts'; // Loaded on first use.

export const ID_LENGTH = 40;
const NO_ID = '0'.repeat(ID_LENGTH);

/** A position in a replication stream. It identifies one state of the data. */
export interface ReplicationPosition {
  readonly id: string;
  readonly offset: number;
  /** The database that the stream has selected at this position. */
  readonly db: number;
}

export function randomId({ randomBytes }: Platform): string {
  return randomBytes(ID_LENGTH / 2).toString('hex');
}

/** The position that an RDB's aux fields record, if they record one. */
export function positionIn(aux: ReadonlyMap<string, string>): ReplicationPosition | undefined {
  const id = aux.get('repl-id');
  const [offset, db] = [toCount(aux.get('repl-offset')), toCount(aux.get('repl-stream-db'))];
  return id?.length === ID_LENGTH && offset !== undefined && db !== undefined ? { id, offset, db } : undefined;
}

export function toCount(text: string | undefined): number | undefined {
  return text !== undefined && /^\d{1,15}$/.test(text) ? Number(text) : undefined;
}

/**
 * The replication ID and offset of this server's data, with its backlog. Two servers with the same ID and offset have
 * the same data.
 *
 * To keep that true, the ID changes whenever the data may differ from what other servers know by it: after a promotion,
 * and after writes that no offset counted. A promotion remembers the previous ID, as `master_replid2`, so that the
 * other replicas of the old primary need only a partial sync.
 */
export class ReplicationHistory {
  id: string;
  /** The database that the stream has selected at its end. */
  db = 0;
  /** Whether this server may ask a primary for a partial sync from its ID and offset. */
  isResumable = false;
  /** Why this replica's data lacks a write that its primary sent. A full sync or a promotion clears it. */
  divergence: string | undefined = undefined;
  /** Without a backlog, writes do not advance the offset, so the ID must change before any replica learns it. */
  backlog: Backlog | undefined = undefined;
  /** The ID before the last promotion, and the offset up to which it is valid. */
  private previous: Pick<ReplicationPosition, 'id' | 'offset'> | undefined = undefined;
  private readonly platform: Platform;
  private offsetWithoutBacklog = 0;

  constructor(platform: Platform) {
    this.platform = platform;
    this.id = randomId(platform);
  }

  get offset(): number {
    return this.backlog?.end ?? this.offsetWithoutBacklog;
  }

  get auxFields(): AuxFields {
    return { 'repl-stream-db': this.db, 'repl-id': this.id, 'repl-offset': this.offset };
  }

  /** In INFO, `second_repl_offset` counts bytes from 1. */
  get fields(): ReportFields {
    return {
      master_replid: this.id,
      master_replid2: this.previous?.id ?? NO_ID,
      master_repl_offset: this.offset,
      second_repl_offset: this.previous === undefined ? -1 : this.previous.offset + 1,
    };
  }

  openBacklog(): Backlog {
    this.backlog ??= new backlogs.Backlog(this.offset);
    return this.backlog;
  }

  /** Why a replica at this ID and offset cannot have a partial sync. Undefined if it can. */
  whyNoPartialSync(id: string, offset: number): string | undefined {
    const { previous, backlog } = this;
    const isOwn = id.toLowerCase() === this.id.toLowerCase();
    if (!isOwn && id.toLowerCase() !== previous?.id.toLowerCase()) return 'it has another replication ID';
    if (offset > (isOwn || previous === undefined ? this.offset : previous.offset)) return 'it has writes that we lack';
    return backlog === undefined || offset < backlog.start ? 'the backlog does not reach back that far' : undefined;
  }

  /** Continues under a new ID. Replicas that know the old ID can still have a partial sync, up to this offset. */
  switchId(id: string = randomId(this.platform)): void {
    this.previous = { id: this.id, offset: this.offset };
    this.id = id;
  }

  /** Takes a new random ID and forgets the previous one, so that every replica needs a full sync. */
  changeId(): void {
    this.id = randomId(this.platform);
    this.previous = undefined;
  }

  /** Drops the backlog and changes the ID. Call it when the data no longer matches the stream. */
  abandon(): void {
    this.offsetWithoutBacklog = this.offset;
    this.backlog = undefined;
    this.isResumable = false;
    this.changeId();
  }

  /** The offset stays where the data last matched the stream, and no replica can resume from this server. */
  diverge(cause: string): void {
    this.abandon();
    this.divergence = cause;
  }

  startOver(): void {
    this.abandon();
    this.divergence = undefined;
    this.offsetWithoutBacklog = this.db = 0;
  }

  /** Makes the bytes counted so far continue another stream at that position, as when a primary restarts from an RDB. */
  descendFrom({ id, offset }: ReplicationPosition): void {
    this.previous = { id, offset };
    this.openBacklog().shift(offset);
  }

  /** Adopts a position in another stream. Call it when the data has been replaced with the data of that position. */
  moveTo({ id, offset, db }: ReplicationPosition): void {
    this.id = id;
    this.db = db;
    this.previous = this.divergence = undefined;
    this.backlog = new backlogs.Backlog(offset);
    this.isResumable = true;
  }
}

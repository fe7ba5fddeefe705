import { randomBytes } from 'node:crypto';
import type { ReportFields } from '../../core/server/info-report.ts';
import type { AuxFields } from '../persistence/rdb-encoder.ts';
import type { Backlog } from './backlog.ts';
import * as backlogs from './backlog.ts'; // Loaded on first use.

export const ID_LENGTH = 40;
const NO_ID = '0'.repeat(ID_LENGTH);

/** A moment in a stream, which names one state of the data. */
export interface ReplicationPosition {
  readonly id: string;
  readonly offset: number;
  /** The database that the stream has selected there. */
  readonly db: number;
}

export function randomId(): string {
  return randomBytes(ID_LENGTH / 2).toString('hex');
}

/** Where an RDB says that it was made, if it says so. */
export function positionIn(aux: ReadonlyMap<string, string>): ReplicationPosition | undefined {
  const id = aux.get('repl-id');
  const [offset, db] = [toCount(aux.get('repl-offset')), toCount(aux.get('repl-stream-db'))];
  return id?.length === ID_LENGTH && offset !== undefined && db !== undefined ? { id, offset, db } : undefined;
}

export function toCount(text: string | undefined): number | undefined {
  return text !== undefined && /^\d{1,15}$/.test(text) ? Number(text) : undefined;
}

/** Which stream of writes the data follows from, and how far. Two servers at one ID and offset have the same data. */
export class ReplicationHistory {
  id: string = randomId();
  /** The database that the stream has selected at its end. */
  db = 0;
  /** Whether a primary may be asked to go on from here. */
  isResumable = false;
  /** Why a replica's data lacks something that its primary sent. It lasts until a full sync or a promotion. */
  divergence: string | undefined = undefined;
  /** While there is none, writes are not counted, and nobody else may know the ID. */
  backlog: Backlog | undefined = undefined;
  /** The stream that this one has branched from, and where. */
  private previous: Pick<ReplicationPosition, 'id' | 'offset'> | undefined = undefined;
  private offsetWithoutBacklog = 0;

  get offset(): number {
    return this.backlog?.end ?? this.offsetWithoutBacklog;
  }

  get auxFields(): AuxFields {
    return { 'repl-stream-db': this.db, 'repl-id': this.id, 'repl-offset': this.offset };
  }

  /** INFO counts bytes from 1. */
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

  /** Why a replica at this place cannot be sent just what it lacks. Undefined if it can. */
  whyNoPartialSync(id: string, offset: number): string | undefined {
    const { previous, backlog } = this;
    const isOwn = id.toLowerCase() === this.id.toLowerCase();
    if (!isOwn && id.toLowerCase() !== previous?.id.toLowerCase()) return 'it has another replication ID';
    if (offset > (isOwn || previous === undefined ? this.offset : previous.offset)) return 'it has writes that we lack';
    return backlog === undefined || offset < backlog.start ? 'the backlog does not reach back that far' : undefined;
  }

  /** Goes on under another ID. What came before is still served to those who know the old one. */
  switchId(id: string = randomId()): void {
    this.previous = { id: this.id, offset: this.offset };
    this.id = id;
  }

  /** Takes an ID that nobody knows. */
  changeId(): void {
    this.id = randomId();
    this.previous = undefined;
  }

  /** For when the data no longer follows from the stream. */
  abandon(): void {
    this.offsetWithoutBacklog = this.offset;
    this.backlog = undefined;
    this.isResumable = false;
    this.changeId();
  }

  /** The offset stays where the data last matched the stream, and nobody can resume from this server. */
  diverge(cause: string): void {
    this.abandon();
    this.divergence = cause;
  }

  startOver(): void {
    this.abandon();
    this.divergence = undefined;
    this.offsetWithoutBacklog = this.db = 0;
  }

  /** Puts all that it has counted so far after a place in another stream. */
  descendFrom({ id, offset }: ReplicationPosition): void {
    this.previous = { id, offset };
    this.openBacklog().shift(offset);
  }

  /** For when the data has been replaced by that of another stream. */
  moveTo({ id, offset, db }: ReplicationPosition): void {
    this.id = id;
    this.db = db;
    this.previous = this.divergence = undefined;
    this.backlog = new backlogs.Backlog(offset);
    this.isResumable = true;
  }
}

import { Buffer } from '../../../core/bytes/buffer.ts';
import type { FileEvents } from '../../persistence/snapshot/background-file.ts';
import type { SnapshotDestination } from '../../persistence/snapshot/snapshot-job.ts';
import { randomId } from '../history.ts';
import type { ReplicationParts } from '../parts.ts';
import type { OutgoingRdb, Replica } from './replica.ts';

/** The snapshot pauses while this much is queued for any replica. */
const BEHIND_BYTES = 1024 * 1024;
/** A socket copies what it cannot send at once, so a large value is handed over in pieces. */
const LARGEST_PIECE = 256 * 1024;

/** The pieces of the RDB that one replica has not been sent yet. */
class ReplicaQueue implements OutgoingRdb {
  readonly hasEofMark = true;
  private readonly pipe: RdbPipe;
  private readonly replica: Replica;
  private readonly pieces: Buffer[] = [];
  private waitingBytes = 0;

  constructor(pipe: RdbPipe, replica: Replica) {
    this.pipe = pipe;
    this.replica = replica;
    replica.sendRdb(this);
  }

  get isBehind(): boolean {
    return this.waitingBytes >= BEHIND_BYTES;
  }

  /**
   * What counts towards the replica's output limit: only the old values that clients' writes forced the snapshot to
   * send early. One large value must not get a replica disconnected.
   */
  heldBytes = 0;

  add(piece: Buffer, isForced: boolean): void {
    if (isForced && this.isBehind) this.heldBytes += piece.length;
    this.pieces.push(piece);
    this.waitingBytes += piece.length;
  }

  next(): Buffer | 'end' | 'starved' {
    const piece = this.pieces.shift();
    if (piece === undefined) return this.pipe.isFinished ? 'end' : 'starved';
    const { isBehind } = this;
    this.waitingBytes -= piece.length;
    this.heldBytes = Math.min(this.heldBytes, this.waitingBytes);
    if (isBehind && !this.isBehind) this.pipe.wake();
    return piece;
  }

  close(isWhole: boolean): void {
    this.pipe.remove(this.replica, isWhole);
  }
}

/** A diskless transfer: carries a snapshot straight to some replicas, at the speed of the slowest. */
export class RdbPipe implements SnapshotDestination {
  isFinished = false;
  private readonly parts: ReplicationParts;
  private readonly events: FileEvents;
  private readonly onWritten: () => void;
  private readonly mark: string;
  private readonly queues = new Map<Replica, ReplicaQueue>();
  private servedCount = 0;
  private isOver = false;

  constructor(parts: ReplicationParts, replicas: readonly Replica[], events: FileEvents, onWritten: () => void) {
    this.parts = parts;
    this.mark = randomId(parts.platform);
    this.events = events;
    this.onWritten = onWritten;
    for (const replica of replicas) this.queues.set(replica, new ReplicaQueue(this, replica));
    this.write(Buffer.from(`$EOF:${this.mark}\r\n`));
  }

  get isBehind(): boolean {
    for (const queue of this.queues.values()) if (queue.isBehind) return true;
    return false;
  }

  write(bytes: Buffer): void {
    const isForced = this.parts.engine.caller.isRunning;
    for (let at = 0; at < bytes.length; at += LARGEST_PIECE) {
      const piece = bytes.subarray(at, at + LARGEST_PIECE);
      for (const queue of this.queues.values()) queue.add(piece, isForced);
    }
    this.onWritten();
  }

  finish(): void {
    this.write(Buffer.from(this.mark));
    this.isFinished = true;
  }

  abandon(): void {
    this.isOver = true;
  }

  wake(): void {
    if (!this.isOver) this.events.onProgress();
  }

  remove(replica: Replica, isWhole: boolean): void {
    const { log } = this.parts;
    this.queues.delete(replica);
    if (isWhole) this.servedCount++;
    if (this.isOver) return;
    if (this.queues.size > 0) {
      this.wake();
    } else if (this.servedCount > 0) {
      log('notice', `Diskless rdb transfer, done reading from pipe, ${this.servedCount} replicas still up.`);
      this.events.onEnd(undefined);
    } else {
      this.events.onEnd(new Error('no replica is left to take it'));
    }
  }
}

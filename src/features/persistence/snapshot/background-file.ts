import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { OpenFile } from '../../../core/files/file-system.ts';
import { writeFully } from '../../../core/files/whole-files.ts';
import type { Disk } from '../disk/disk.ts';
import { temporaryPathFor } from '../disk/temporary-names.ts';

const MB = 1024 * 1024;
/** With this many bytes waiting for the disk, a producer that can pause should do so. */
const BEHIND_BYTES = 4 * MB;
/** Past this, writing blocks. Only clients' own writes, which cannot pause, get that far. */
const MOST_QUEUED_BYTES = 32 * MB;
const SYNC_INTERVAL_BYTES = 4 * MB;

export interface FileEvents {
  /** The disk has taken some more. */
  onProgress(): void;
  /** The file is in place, or else it never will be and nothing is left of it. Not called after `abandon`. */
  onEnd(error: unknown): void;
}

interface Piece {
  readonly bytes: Buffer;
  readonly position: number;
}

/** A file that other threads write and sync under a temporary name, and that takes its real name once it is whole. */
export class BackgroundFile {
  private readonly path: string;
  private readonly temporary: string;
  private readonly disk: Disk;
  private readonly file: OpenFile;
  private readonly syncsAsItGoes: boolean;
  private readonly events: FileEvents;
  private readonly queue: Piece[] = [];
  private length = 0;
  private queuedBytes = 0;
  private syncedLength = 0;
  private isBusy = false;
  private state: 'open' | 'finishing' | 'over' = 'open';

  /** Throws if the file cannot be made. */
  constructor(disk: Disk, path: string, syncsAsItGoes: boolean, events: FileEvents) {
    this.path = path;
    this.temporary = temporaryPathFor(disk.platform, path);
    this.disk = disk;
    this.file = disk.fileSystem.open(this.temporary, 'create');
    this.syncsAsItGoes = syncsAsItGoes;
    this.events = events;
  }

  get isBehind(): boolean {
    return this.queuedBytes >= BEHIND_BYTES;
  }

  /** A handle for the caller to close, which stays with this file whatever takes its name. Ask before `finish`. */
  openForReading(): OpenFile {
    return this.disk.fileSystem.open(this.temporary, 'read');
  }

  /** Keeps the buffer until it is written. It throws only if the queue was full and the blocking write failed. */
  write(bytes: Buffer): void {
    if (this.state !== 'open' || bytes.length === 0) return;
    const position = this.length;
    this.length += bytes.length;
    if (this.queuedBytes >= MOST_QUEUED_BYTES) {
      writeFully(this.file, bytes, position);
    } else {
      this.queue.push({ bytes, position });
      this.queuedBytes += bytes.length;
      this.proceed();
    }
  }

  finish(): void {
    if (this.state !== 'open') return;
    this.state = 'finishing';
    this.proceed();
  }

  /** Removes the temporary file. If the file has been renamed already and only its folder is being synced, it stays. */
  abandon(): void {
    if (this.state === 'over') return;
    this.state = 'over';
    this.disk.discard(this.temporary);
    if (!this.isBusy) this.release();
  }

  private proceed(): void {
    if (this.isBusy) return;
    const writtenLength = this.queue.at(0)?.position ?? this.length;
    if (this.syncsAsItGoes && writtenLength - this.syncedLength >= SYNC_INTERVAL_BYTES) {
      this.syncedLength = writtenLength;
      this.isBusy = true;
      this.file.syncInBackground('data', (error) => this.resume(error));
    } else if (this.queue.length > 0) {
      this.writeQueued();
    } else if (this.state === 'finishing') {
      this.isBusy = true;
      this.file.syncInBackground('all', (error) => this.install(error));
    }
  }

  /** Writes the pieces that follow one another in the file. */
  private writeQueued(): void {
    const [{ position }] = this.queue;
    const buffers: Buffer[] = [];
    let end = position;
    for (const piece of this.queue) {
      if (piece.position !== end) break;
      buffers.push(piece.bytes);
      end += piece.bytes.length;
    }
    this.isBusy = true;
    this.file.writeInBackground(buffers, position, (error, written) => {
      if (error === null) this.dequeue(written);
      this.resume(error);
    });
  }

  private dequeue(written: number): void {
    const { queue } = this;
    let left = written;
    let whole = 0;
    for (; whole < queue.length && queue[whole].bytes.length <= left; whole++) left -= queue[whole].bytes.length;
    queue.splice(0, whole);
    if (left > 0) queue[0] = { bytes: queue[0].bytes.subarray(left), position: queue[0].position + left };
    this.queuedBytes -= written;
  }

  private resume(error: Error | null): void {
    this.isBusy = false;
    if (this.state === 'over') {
      this.release();
    } else if (error !== null) {
      this.fail(error);
    } else {
      this.proceed();
      this.events.onProgress();
    }
  }

  private install(error: Error | null): void {
    if (this.state === 'over' || error !== null) {
      this.resume(error);
      return;
    }
    try {
      this.disk.renameThenSync(this.temporary, this.path, (failure) => this.conclude(failure));
    } catch (thrown) {
      this.isBusy = false;
      this.fail(thrown);
    }
  }

  private conclude(error: Error | null): void {
    if (this.state === 'over' || error !== null) {
      this.resume(error);
      return;
    }
    this.isBusy = false;
    this.state = 'over';
    this.release();
    this.events.onEnd(undefined);
  }

  private fail(error: unknown): void {
    this.abandon();
    this.events.onEnd(error);
  }

  private release(): void {
    this.file.closeInBackground();
  }
}

import { CommandWriter } from '../../../core/aof/command-writer.ts';
import type { Buffer } from '../../../core/bytes/buffer.ts';
import { type PropagatedCommand, PropagationTarget } from '../../../core/engine/keyspace/effects.ts';
import type { Requests } from '../../../core/engine/keyspace/request-list.ts';
import type { FileSystem, OpenFile } from '../../../core/files/file-system.ts';
import { writeFully } from '../../../core/files/whole-files.ts';

/** The increment that commands are appended to. Between calls, it never ends in the middle of a unit of work. */
export class IncrementFile {
  /** The bytes that have been written to the file. */
  size: number;
  isSyncing = false;
  /** After a failed sync the system may drop what it could not write, and report the next sync as a success. */
  mayHaveGap = false;
  private syncedSize = 0;
  private readonly file: OpenFile;
  private readonly writer = new CommandWriter((bytes) => this.enqueue(bytes));
  private queue: Buffer[] = [];
  private queuedBytes = 0;
  private isClosed = false;

  constructor(fileSystem: FileSystem, path: string, start: 'empty' | 'continue') {
    this.file = fileSystem.open(path, start === 'empty' ? 'overwrite' : 'update', 0o644);
    this.size = this.file.size();
  }

  get unwrittenBytes(): number {
    return this.queuedBytes + this.writer.heldBytes;
  }

  get isSynced(): boolean {
    return this.syncedSize === this.size && this.unwrittenBytes === 0;
  }

  /** Buffers the commands of one unit of work. With `now`, it adds a timestamp annotation. */
  append(unit: Requests<PropagatedCommand>, now: number | undefined): void {
    const { writer } = this;
    const commands = unit.some((command) => !isForAof(command)) ? unit.filter(isForAof) : unit;
    if (commands.length === 0) return;
    if (now !== undefined) writer.stamp(now);
    if (commands.length > 1) writer.command(['MULTI']);
    for (const { db, argv } of commands) {
      writer.select(db);
      writer.command(argv);
    }
    if (commands.length > 1) writer.command(['EXEC']);
  }

  /** Writes the buffered commands, and returns their bytes. If it throws, they stay buffered for another try. */
  write(): Buffer[] {
    this.writer.flush();
    const { queue } = this;
    let position = this.size;
    try {
      for (const bytes of queue) {
        writeFully(this.file, bytes, position);
        position += bytes.length;
      }
    } catch (error) {
      this.removePartialWrite();
      throw error;
    }
    this.size = position;
    this.queue = [];
    this.queuedBytes = 0;
    return queue;
  }

  /** Call it right after `write`, with the result. If it throws, those bytes are buffered again for another try. */
  sync(justWritten: readonly Buffer[] = []): void {
    if (this.syncedSize === this.size) return;
    try {
      this.file.sync('data');
    } catch (error) {
      for (const bytes of justWritten) this.enqueue(bytes);
      this.size -= this.queuedBytes;
      this.removePartialWrite();
      this.mayHaveGap ||= this.syncedSize < this.size;
      throw error;
    }
    this.syncedSize = this.size;
  }

  /** `onEnd` is not called once the file is closed. */
  syncInBackground(onEnd: (error: Error | null) => void): void {
    const { size } = this;
    this.isSyncing = true;
    this.file.syncInBackground('data', (error) => {
      this.isSyncing = false;
      if (error === null) this.syncedSize = Math.max(this.syncedSize, size);
      else this.mayHaveGap = true;
      if (this.isClosed) this.close();
      else onEnd(error);
    });
  }

  /** Call it after a load, which may have truncated the file. */
  measureAgain(): void {
    this.size = this.file.size();
    this.syncedSize = Math.min(this.syncedSize, this.size);
  }

  close(): void {
    this.isClosed = true;
    if (!this.isSyncing) this.file.closeInBackground();
  }

  private enqueue(bytes: Buffer): void {
    this.queue.push(bytes);
    this.queuedBytes += bytes.length;
  }

  private removePartialWrite(): void {
    try {
      this.file.truncate(this.size);
    } catch {
      // Harmless: the next try overwrites these bytes, and until then a load treats them as a truncated tail.
    }
  }
}

function isForAof({ target }: PropagatedCommand): boolean {
  return (target & PropagationTarget.Aof) !== 0;
}

import type { Buffer } from '../../core/bytes/buffer.ts';
import type { Log } from '../../core/config/log-level.ts';
import type { FileSystem, OpenFile } from '../../core/files/file-system.ts';
import { writeFully } from '../../core/files/whole-files.ts';
import type { ChunkWriter } from '../../core/resp/output-buffer.ts';
import { systemErrorText } from '../../core/text/system-error.ts';

/** The file holds all the data that clients send. */
const OWNER_ONLY = 0o600;

/** The file that a recorder writes. Nothing is buffered, so a record outlives a kill of the process. */
export class RecordFile implements ChunkWriter {
  readonly hadRecords: boolean;
  private readonly name: string;
  private readonly log: Log;
  private file: OpenFile | undefined;

  /** Throws if the file cannot be opened. `role` is what messages call it. */
  constructor(fileSystem: FileSystem, path: string, log: Log, role: string = 'req-res-logfile') {
    this.name = `the ${role} ${path}`;
    this.log = log;
    try {
      this.file = fileSystem.open(path, 'append', OWNER_ONLY);
    } catch (error) {
      throw new Error(`Can't open ${this.name}: ${systemErrorText(error)}`);
    }
    this.hadRecords = this.file.size() > 0;
  }

  write(chunk: Buffer, length: number): void {
    if (this.file === undefined) return;
    try {
      writeFully(this.file, chunk.subarray(0, length));
    } catch (error) {
      // A failed write may have left half a record. Nothing after that could be read, so recording stops.
      this.log('warning', `Recording stops: can't write ${this.name}: ${systemErrorText(error)}`);
      this.close();
    }
  }

  close(): void {
    const { file } = this;
    this.file = undefined;
    try {
      file?.close();
    } catch {
      // The descriptor is released all the same, and there is nothing left to save.
    }
  }
}

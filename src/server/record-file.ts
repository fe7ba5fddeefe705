import { closeSync, fstatSync, openSync, writeSync } from 'node:fs';
import type { Log } from '../config/log-level.ts';
import { systemErrorText } from '../config/system-error.ts';
import type { ChunkWriter } from '../resp/output-buffer.ts';

/** The file holds all the data that clients send. */
const OWNER_ONLY = 0o600;

/** The file that a recorder writes. Nothing is buffered, so a record outlives a kill of the process. */
export class RecordFile implements ChunkWriter {
  readonly hadRecords: boolean;
  private readonly name: string;
  private readonly log: Log;
  private descriptor: number | undefined;

  /** Throws if the file cannot be opened. `role` is what messages call it. */
  constructor(path: string, log: Log, role: string = 'req-res-logfile') {
    this.name = `the ${role} ${path}`;
    this.log = log;
    try {
      this.descriptor = openSync(path, 'a', OWNER_ONLY);
    } catch (error) {
      throw new Error(`Can't open ${this.name}: ${systemErrorText(error)}`);
    }
    this.hadRecords = fstatSync(this.descriptor).size > 0;
  }

  write(chunk: Buffer, length: number): void {
    if (this.descriptor === undefined) return;
    try {
      for (let written = 0; written < length; ) written += writeSync(this.descriptor, chunk, written, length - written);
    } catch (error) {
      // Part of a record may be lost, and nothing after that could be read.
      this.log('warning', `Recording stops: can't write ${this.name}: ${systemErrorText(error)}`);
      this.close();
    }
  }

  close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    try {
      if (descriptor !== undefined) closeSync(descriptor);
    } catch {
      // The descriptor is released all the same, and there is nothing left to save.
    }
  }
}

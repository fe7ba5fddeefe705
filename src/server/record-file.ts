import { closeSync, fstatSync, openSync, writeSync } from 'node:fs';
import type { Log } from '../config/log-level.ts';
import { systemErrorText } from '../config/system-error.ts';
import type { ChunkWriter } from '../resp/output-buffer.ts';

/** The file holds all the data that clients send. */
const OWNER_ONLY = 0o600;

/** The file of `req-res-logfile`. Nothing is buffered, so a record outlives a kill of the process. */
export class RecordFile implements ChunkWriter {
  readonly hadRecords: boolean;
  private readonly path: string;
  private readonly log: Log;
  private descriptor: number | undefined;

  /** Throws if the file cannot be opened. */
  constructor(path: string, log: Log) {
    this.path = path;
    this.log = log;
    try {
      this.descriptor = openSync(path, 'a', OWNER_ONLY);
    } catch (error) {
      throw new Error(`Can't open the req-res-logfile ${path}: ${systemErrorText(error)}`);
    }
    this.hadRecords = fstatSync(this.descriptor).size > 0;
  }

  write(chunk: Buffer, length: number): void {
    if (this.descriptor === undefined) return;
    try {
      for (let written = 0; written < length; ) written += writeSync(this.descriptor, chunk, written, length - written);
    } catch (error) {
      // Part of a record may be lost, and nothing after that could be read.
      this.log('warning', `Recording stops: can't write the req-res-logfile ${this.path}: ${systemErrorText(error)}`);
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

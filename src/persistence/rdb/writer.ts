import type { AccessTracker } from '../../engine/access-tracker.ts';
import { Bytes } from '../../resp/bytes.ts';
import type { Entry } from '../../store/entry.ts';
import { MAGIC, Opcode, type RdbVersion, VERSION_DIGITS } from './format.ts';
import { Compressor } from './lzf.ts';
import { type ChunkSink, RdbOutput } from './output.ts';
import { ValueWriter } from './value-writer.ts';

export interface WriterOptions {
  readonly compression: boolean;
  readonly checksum: boolean;
  /** With it, each key's idle time or frequency is kept while the eviction policy goes by one. */
  readonly access?: AccessTracker;
  /** By database. They let a reader size its tables once. */
  readonly sizes?: ReadonlyMap<number, { readonly keys: number; readonly expiries: number }>;
}

/** Writes an RDB: `header`, then libraries and entries in any order, then `end`. It keeps no view of the store. */
export class RdbWriter {
  private readonly version: RdbVersion;
  private readonly options: WriterOptions;
  private readonly output: RdbOutput;
  private readonly values: ValueWriter;
  private readonly seenDatabases = new Set<number>();
  private db: number | undefined = undefined;

  constructor(version: RdbVersion, options: WriterOptions, sink: ChunkSink) {
    this.version = version;
    this.options = options;
    this.output = new RdbOutput(sink, options.compression ? new Compressor() : undefined, options.checksum);
    this.values = new ValueWriter(this.output, version);
  }

  /** Names and values are binary strings. */
  header(aux: Readonly<Record<string, string | number>> = {}): void {
    const { output } = this;
    output.bytes(Bytes.from(MAGIC + String(this.version).padStart(VERSION_DIGITS, '0')));
    for (const [name, value] of Object.entries(aux)) {
      output.byte(Opcode.Aux);
      output.string(Bytes.from(name));
      output.string(Bytes.from(String(value)));
    }
  }

  library(source: Bytes): void {
    this.output.byte(Opcode.Library);
    this.output.string(source);
  }

  entry(db: number, entry: Entry): void {
    const { output } = this;
    const { access } = this.options;
    if (db !== this.db) this.select(db);
    const { expiresAt } = entry;
    if (expiresAt !== undefined) {
      output.byte(Opcode.ExpiryMs);
      output.int64(expiresAt);
    }
    if (access?.countsFrequency) {
      output.byte(Opcode.Frequency);
      output.byte(access.frequency(entry));
    } else if (access?.evictsByIdleTime) {
      output.byte(Opcode.Idle);
      output.unsigned(access.idleSeconds(entry));
    }
    this.values.write(entry, entry.key);
  }

  /** Hands the sink what is buffered. */
  flush(): void {
    this.output.flush();
  }

  end(): void {
    this.output.byte(Opcode.End);
    this.output.end();
  }

  private select(db: number): void {
    const { output } = this;
    this.db = db;
    output.byte(Opcode.Select);
    output.unsigned(db);
    const sizes = this.options.sizes?.get(db);
    if (sizes === undefined || this.seenDatabases.has(db)) return;
    this.seenDatabases.add(db);
    output.byte(Opcode.Sizes);
    output.unsigned(sizes.keys);
    output.unsigned(sizes.expiries);
  }
}

import { Bytes } from '../../../core/bytes/bytes.ts';
import type { DataTypes } from '../../../core/data-types/registry.ts';
import type { AccessTracker } from '../../../core/engine/keyspace/access-tracker.ts';
import { MAGIC, RdbOpcode, type RdbVersion, VERSION_DIGITS } from '../../../core/rdb/format.ts';
import { LzfCompressor } from '../../../core/rdb/lzf.ts';
import { RdbOutput, type RdbSink } from '../../../core/rdb/output.ts';
import type { Entry } from '../../../core/store/entry.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import type { FrozenKey } from '../snapshot/frozen-key.ts';
import { type DatabaseSize, KeyWriter } from './key-writer.ts';

export interface WriterOptions {
  readonly dataTypes: DataTypes;
  readonly compression: boolean;
  readonly checksum: boolean;
  /** With it, each key's idle time or frequency is kept while the eviction policy goes by one. */
  readonly access?: AccessTracker;
  /** By database. They let a reader size its tables once. */
  readonly sizes?: ReadonlyMap<number, DatabaseSize>;
}

/** Writes an RDB: `header`, then libraries and entries in any order, then `end`. It keeps no view of the store. */
export class RdbWriter {
  private readonly version: RdbVersion;

  private readonly output: RdbOutput;

  private readonly keys: KeyWriter;

  constructor(version: RdbVersion, options: WriterOptions, sink: RdbSink) {
    this.version = version;

    this.output = new RdbOutput(sink, options.compression ? new LzfCompressor() : undefined, options.checksum);
    this.keys = new KeyWriter(this.output, version, options.dataTypes, options.access, options.sizes);
  }

  /** Names and values are binary strings. */
  header(aux: Readonly<Record<string, string | number>> = {}): void {
    const { output } = this;
    output.bytes(Bytes.from(MAGIC + String(this.version).padStart(VERSION_DIGITS, '0')));
    for (const [name, value] of Object.entries(aux)) {
      output.byte(RdbOpcode.Aux);
      output.string(Bytes.from(name));
      output.string(Bytes.from(String(value)));
    }
  }

  library(source: Bytes): void {
    this.output.byte(RdbOpcode.Library);
    this.output.string(source);
  }

  entry(db: number, entry: Entry): void {
    this.keys.write(db, entry);
  }

  /** Nothing else may be written until the last step. */
  frozenKey(key: FrozenKey): SlicedWork {
    return this.keys.writeFrozen(key);
  }

  /** Hands the sink what is buffered. */
  flush(): void {
    this.output.flush();
  }

  end(): void {
    this.output.byte(RdbOpcode.End);
    this.output.end();
  }
}

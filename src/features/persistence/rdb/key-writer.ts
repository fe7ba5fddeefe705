import type { DataTypes } from '../../../core/data-types/registry.ts';
import { saveValue } from '../../../core/data-types/save-value.ts';
import type { AccessTracker } from '../../../core/engine/keyspace/access-tracker.ts';
import { RdbOpcode, type RdbVersion } from '../../../core/rdb/format.ts';
import type { RdbOutput } from '../../../core/rdb/output.ts';
import { RdbValueWriter } from '../../../core/rdb/value-writer.ts';
import type { Entry } from '../../../core/store/entry.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import type { FrozenKey, KeyMetadata } from '../snapshot/frozen-key.ts';

export interface DatabaseSize {
  readonly keys: number;
  readonly expiries: number;
}

/** Writes keys with all that is known of them, and selects their databases. */
export class KeyWriter {
  private readonly output: RdbOutput;
  /** The one last selected in the output. */
  private db: number | undefined = undefined;
  private readonly values: RdbValueWriter;
  private readonly dataTypes: DataTypes;
  private readonly access: AccessTracker | undefined;
  /** The databases whose sizes have yet to be written. */
  private readonly unannounced: Map<number, DatabaseSize>;

  constructor(
    output: RdbOutput,
    version: RdbVersion,
    dataTypes: DataTypes,
    access: AccessTracker | undefined,
    sizes: ReadonlyMap<number, DatabaseSize> | undefined,
  ) {
    this.output = output;
    this.values = new RdbValueWriter(output, version);
    this.dataTypes = dataTypes;
    this.access = access;
    this.unannounced = new Map(sizes);
  }

  write(db: number, entry: Entry): void {
    this.writeMetadata(db, entry);
    this.values.key = entry.key;
    saveValue(this.values, this.dataTypes.codecOf(entry), entry);
  }

  *writeFrozen(frozen: FrozenKey): SlicedWork {
    this.writeMetadata(frozen.db, frozen);
    this.values.key = frozen.key;
    yield* frozen.codec.save(this.values, frozen.image);
  }

  private writeMetadata(db: number, metadata: KeyMetadata): void {
    const { output, access } = this;
    if (db !== this.db) this.select(db);
    const { expiresAt } = metadata;
    if (expiresAt !== undefined) {
      output.byte(RdbOpcode.ExpiryMs);
      output.int64(expiresAt);
    }
    if (access?.countsFrequency) {
      output.byte(RdbOpcode.Frequency);
      output.byte(access.frequency(metadata));
    } else if (access?.evictsByIdleTime) {
      output.byte(RdbOpcode.Idle);
      output.unsigned(access.idleSeconds(metadata));
    }
  }

  private select(db: number): void {
    const { output } = this;
    this.db = db;
    output.byte(RdbOpcode.Select);
    output.unsigned(db);
    const size = this.unannounced.get(db);
    if (size === undefined) return;
    this.unannounced.delete(db);
    output.byte(RdbOpcode.Sizes);
    output.unsigned(size.keys);
    output.unsigned(size.expiries);
  }
}

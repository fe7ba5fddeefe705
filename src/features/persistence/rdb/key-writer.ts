import { ValueWriter } from '../../../core/data-types/value-writer.ts';
import type { AccessTracker } from '../../../core/engine/keyspace/access-tracker.ts';
import { RdbOpcode, type RdbVersion } from '../../../core/rdb/format.ts';
import type { RdbOutput } from '../../../core/rdb/output.ts';
import type { Entry } from '../../../core/store/entry.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import type { FrozenKey, KeyFacts } from '../snapshot/frozen-key.ts';

export interface DatabaseSize {
  readonly keys: number;
  readonly expiries: number;
}

/** Writes keys with all that is known of them, and selects their databases. */
export class KeyWriter {
  private readonly output: RdbOutput;
  /** The one last selected in the output. */
  private db: number | undefined = undefined;
  private readonly values: ValueWriter;
  private readonly access: AccessTracker | undefined;
  /** The databases whose sizes have yet to be written. */
  private readonly unannounced: Map<number, DatabaseSize>;

  constructor(
    output: RdbOutput,
    version: RdbVersion,
    access: AccessTracker | undefined,
    sizes: ReadonlyMap<number, DatabaseSize> | undefined,
  ) {
    this.output = output;
    this.values = new ValueWriter(output, version);
    this.access = access;
    this.unannounced = new Map(sizes);
  }

  write(db: number, entry: Entry): void {
    this.introduce(db, entry);
    this.values.write(entry, entry.key);
  }

  *writeFrozen(frozen: FrozenKey): SlicedWork {
    this.introduce(frozen.db, frozen);
    yield* this.values.writeImage(frozen.value, frozen.key);
  }

  private introduce(db: number, facts: KeyFacts): void {
    const { output, access } = this;
    if (db !== this.db) this.select(db);
    const { expiresAt } = facts;
    if (expiresAt !== undefined) {
      output.byte(RdbOpcode.ExpiryMs);
      output.int64(expiresAt);
    }
    if (access?.countsFrequency) {
      output.byte(RdbOpcode.Frequency);
      output.byte(access.frequency(facts));
    } else if (access?.evictsByIdleTime) {
      output.byte(RdbOpcode.Idle);
      output.unsigned(access.idleSeconds(facts));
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

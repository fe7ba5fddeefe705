import type { AccessTracker } from '../../engine/access-tracker.ts';
import type { Entry } from '../../store/entry.ts';
import type { Steps } from '../../store/steps.ts';
import type { EntryFinder } from '../value-steps.ts';
import { Opcode, type RdbVersion } from './format.ts';
import type { RdbOutput } from './output.ts';
import { ValueWriter } from './value-writer.ts';

export interface DatabaseSize {
  readonly keys: number;
  readonly expiries: number;
}

/** Writes keys with all that is known of them, and selects their databases. */
export class KeyWriter {
  readonly output: RdbOutput;
  /** The one last selected in the output. */
  db: number | undefined = undefined;
  private readonly values: ValueWriter;
  private readonly access: AccessTracker | undefined;
  private readonly unannounced: Map<number, DatabaseSize>;

  /** It takes a database out of `unannounced` when it has written its size. */
  constructor(
    output: RdbOutput,
    version: RdbVersion,
    access: AccessTracker | undefined,
    unannounced: Map<number, DatabaseSize>,
  ) {
    this.output = output;
    this.values = new ValueWriter(output, version);
    this.access = access;
    this.unannounced = unannounced;
  }

  write(db: number, entry: Entry): void {
    this.introduce(db, entry);
    this.values.write(entry, entry.key);
  }

  *writeInSteps(db: number, find: EntryFinder): Steps {
    const entry = find();
    this.introduce(db, entry);
    yield* this.values.begin(entry, entry.key, find) ?? [];
  }

  private introduce(db: number, entry: Entry): void {
    const { output, access } = this;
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
  }

  private select(db: number): void {
    const { output } = this;
    this.db = db;
    output.byte(Opcode.Select);
    output.unsigned(db);
    const size = this.unannounced.get(db);
    if (size === undefined) return;
    this.unannounced.delete(db);
    output.byte(Opcode.Sizes);
    output.unsigned(size.keys);
    output.unsigned(size.expiries);
  }
}

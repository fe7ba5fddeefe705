import type { AccessTracker } from '../../engine/access-tracker.ts';
import { Bytes } from '../../resp/bytes.ts';
import type { Entry } from '../../store/entry.ts';
import type { Steps } from '../../store/steps.ts';
import type { EntryFinder } from '../value-steps.ts';
import { MAGIC, Opcode, type RdbVersion, VERSION_DIGITS } from './format.ts';
import { type DatabaseSize, KeyWriter } from './key-writer.ts';
import { Compressor } from './lzf.ts';
import { type ChunkSink, RdbOutput } from './output.ts';

export interface WriterOptions {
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
  private readonly options: WriterOptions;
  private readonly output: RdbOutput;
  private readonly unannounced: Map<number, DatabaseSize>;
  private readonly keys: KeyWriter;
  /** Takes the keys that come in the middle of another's value. */
  private aside: KeyWriter | undefined = undefined;

  constructor(version: RdbVersion, options: WriterOptions, sink: ChunkSink) {
    this.version = version;
    this.options = options;
    this.output = new RdbOutput(sink, options.compression ? new Compressor() : undefined, options.checksum);
    this.unannounced = new Map(options.sizes);
    this.keys = this.keyWriterTo(this.output);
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
    (this.aside ?? this.keys).write(db, entry);
  }

  /** One at a time. What `entry` gets meanwhile is held in memory, and follows in the last steps. */
  *entryInSteps(db: number, find: EntryFinder): Steps {
    const { keys, output } = this;
    const held: Buffer[] = [];
    const aside = this.keyWriterTo(new RdbOutput((chunk) => held.push(chunk), output.compressor, false));
    this.aside = aside;
    yield* keys.writeInSteps(db, find);
    for (; held.length > 0; yield) for (const chunk of held.splice(0, 1)) output.bytes(Bytes.of(chunk));
    aside.output.flush();
    for (const chunk of held) output.bytes(Bytes.of(chunk));
    keys.db = aside.db ?? keys.db;
    this.aside = undefined;
  }

  /** Hands the sink what is buffered. */
  flush(): void {
    this.output.flush();
  }

  end(): void {
    this.output.byte(Opcode.End);
    this.output.end();
  }

  private keyWriterTo(output: RdbOutput): KeyWriter {
    return new KeyWriter(output, this.version, this.options.access, this.unannounced);
  }
}

import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Settings } from '../../../core/config/settings.ts';
import type { DataTypeDescriptor } from '../../../core/data-types/data-type.ts';
import type { DataTypes } from '../../../core/data-types/registry.ts';
import { ValueLoader } from '../../../core/data-types/value-loader.ts';
import type { AccessTracker } from '../../../core/engine/keyspace/access-tracker.ts';
import type { Int64 } from '../../../core/numbers/integer.ts';
import { BadRdbData, bad, RdbError } from '../../../core/rdb/errors.ts';
import { CHECKSUM_BYTES, MAGIC, NEWEST_VERSION, RdbOpcode, VERSION_DIGITS } from '../../../core/rdb/format.ts';
import { RdbInput, type RdbReading, type RdbStringHeader } from '../../../core/rdb/input.ts';
import { readLongString } from '../../../core/rdb/long-string-reader.ts';
import { refuseModuleData } from '../../../core/rdb/module-format.ts';
import type { RdbSource } from '../../../core/rdb/source.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import type { Entry } from '../../../core/store/entry.ts';
import type { TypeId, ValueForm } from '../../../core/store/entry-tags.ts';
import { FIRST_FORM } from '../../../core/store/entry-tags.ts';
import { HEAP_FULL } from '../../../core/store/heap/heap-guard.ts';
import type { Keyspace } from '../../../core/store/keyspace.ts';
import { printable } from '../../../core/text/printable.ts';

const VALKEY_HEADER = /^VALKEY\d+$/;
const FIRST_VERSION_WITH_CHECKSUM = 5;
/** Further aux fields are skipped. Old files have one for each script. */
const MOST_AUX_FIELDS = 1024;
/** An announced size could be false, so the table is sized for at most this many times the keys that have arrived. */
const TRUSTED_GROWTH = 32;
const LONGEST_SHOWN_KEY = 128;

export interface LoaderOptions {
  /** Asked for database 0, and for each that the RDB selects. */
  readonly keyspaceOf: (db: number) => Keyspace;
  readonly dataTypes: DataTypes;
  readonly settings: Readonly<Settings>;
  readonly access: AccessTracker;
  /** Keys that expired before this time are dropped. Without it all are kept, as a replica and an AOF need. */
  readonly dropsExpiredBefore?: number;
  /** True unless given. */
  readonly checksum?: boolean;
  /** Whether a key replaces one of its name, which is otherwise an error. */
  readonly replacesKeys?: boolean;
  /** Reads every value to see whether it can be loaded, and keeps no key. */
  readonly onlyChecks?: boolean;
  /** Hears of each key that is dropped as expired. */
  readonly onExpired?: (db: number, key: Bytes) => void;
  /** Hears of each flaw that was put right, with the name of its key. */
  readonly onRepair?: (flaw: string) => void;
}

/** `more`: the budget is used up. `starved`: the source has nothing for now. */
export type LoadState = 'done' | 'more' | 'starved';

interface LongString {
  readonly type: TypeId;
  readonly header: RdbStringHeader;
}

/** Loads an RDB in slices. After an error, or when it is given up, only whole keys stay. */
export class RdbLoader {
  version = 0;
  /** Names and values are binary strings. */
  readonly aux: Map<string, string> = new Map();
  /** The sources of the function libraries, for the caller to load. */
  readonly libraries: Bytes[] = [];
  loadedKeys = 0;
  expiredKeys = 0;
  /** Collections without elements, which old versions of Redis could save. */
  emptyKeys = 0;
  private readonly options: LoaderOptions;
  private readonly input: RdbInput;
  private readonly values: ValueLoader;
  private readonly reading: RdbReading;
  private db = 0;
  private keyspace: Keyspace;
  private announcedKeys = 0;
  // What is known of the next key.
  private expiresAt: Int64 | undefined = undefined;
  private idleSeconds: number | undefined = undefined;
  private frequency: number | undefined = undefined;
  private rdbType = 0;
  private key: Bytes | undefined = undefined;
  private longString: LongString | undefined = undefined;

  constructor(source: RdbSource, options: LoaderOptions) {
    this.options = options;
    this.input = new RdbInput(source, options.checksum ?? true, (flaw) => options.onRepair?.(this.withKeyName(flaw)));
    this.keyspace = options.keyspaceOf(0);
    this.values = new ValueLoader(this.input, options.dataTypes, this.keyspace.store, options.settings);
    this.reading = this.readAll();
  }

  /** How many bytes are read. When done, that is where the RDB ends. */
  get offset(): number {
    return this.input.offset;
  }

  /** When done, what the source gave beyond the RDB. */
  get unread(): Buffer {
    return this.input.unread;
  }

  /**
   * Reads about `budget` bytes, or all. Throws an `RdbError` for bad data. It reuses freed memory, so no view into the
   * store may be alive.
   */
  step(budget: number = Number.POSITIVE_INFINITY): LoadState {
    this.input.sliceEnd = this.offset + Math.max(budget, 1);
    try {
      return this.reading.next().value ?? 'done';
    } catch (thrown) {
      this.abandon();
      if (thrown instanceof BadRdbData) throw this.errorFor(thrown.message);
      throw thrown instanceof ReplyError ? this.errorFor(thrown.text) : thrown;
    }
  }

  /** Frees the value that was being read. Only for a load that is given up between steps. */
  abandon(): void {
    this.reading.return();
    this.values.close();
  }

  private errorFor(cause: string): RdbError {
    return new RdbError(this.offset, this.withKeyName(cause));
  }

  private withKeyName(text: string): string {
    if (this.key === undefined) return text;
    const start = this.key.toBuffer().toString('utf8', 0, LONGEST_SHOWN_KEY * 4);
    return `${text}, at the key '${printable(start, LONGEST_SHOWN_KEY)}'`;
  }

  private *readAll(): RdbReading {
    const { input, values } = this;
    const { arena } = this.keyspace.store;
    const readRecord = (): boolean => this.readRecord();
    yield* input.once(() => this.readHeader());
    for (yield* input.whilst(readRecord); this.key !== undefined; yield* input.whilst(readRecord)) {
      if (this.longString === undefined) this.placeCollection(this.key, yield* values.load(this.rdbType));
      else yield* this.placeLongString(this.key, this.longString);
      arena.reclaim();
    }
    if (this.version >= FIRST_VERSION_WITH_CHECKSUM) yield* this.readChecksum();
    values.close();
  }

  private readHeader(): void {
    const header = this.input.bytes(MAGIC.length + VERSION_DIGITS).toString();
    const digits = header.slice(MAGIC.length);
    if (VALKEY_HEADER.test(header)) bad(`${header} is Valkey's own format, which kvforge does not read`);
    if (!header.startsWith(MAGIC) || !/^\d+$/.test(digits)) bad('It does not begin as an RDB file does');
    this.version = Number(digits);
    if (this.version < 1 || this.version > NEWEST_VERSION)
      bad(`RDB version ${this.version} is not among those that kvforge reads, 1 to ${NEWEST_VERSION}`);
  }

  /** Returns false at the end, and after the key of a value that may take many slices. */
  private readRecord(): boolean {
    const { input } = this;
    const opcode = input.byte();
    if (opcode >= RdbOpcode.SlotInfo) return this.readSpecial(opcode);
    if (this.keyspace.store.isHeapFull) throw HEAP_FULL;
    const key = input.string();
    this.key = key;
    this.rdbType = opcode;
    const type = this.options.dataTypes.forRdbType(opcode);
    if (type === undefined) return false;
    if (!type.isPlainBytes) return this.readIfCompact(key, type, opcode);
    const header = input.longStringHead();
    if (header !== undefined) {
      this.longString = { type: type.id, header };
      return false;
    }
    const value = input.string();
    const entry = this.addIfKept(key, type.id, value.length);
    if (entry !== undefined) value.copyTo(entry.buffer, entry.start);
    this.finish(entry);
    return true;
  }

  private readIfCompact(key: Bytes, dataType: DataTypeDescriptor, rdbType: number): boolean {
    const make = this.values.loadCompact(dataType, rdbType);
    if (make === undefined) return false;
    this.finish(this.keeps(key) ? make((type, form, length) => this.add(key, type, form, length)) : undefined);
    return true;
  }

  private readSpecial(opcode: number): boolean {
    const { input } = this;
    switch (opcode) {
      case RdbOpcode.ExpiryMs:
        this.expiresAt = input.int64();
        break;
      case RdbOpcode.ExpirySeconds:
        this.expiresAt = input.int32() * 1000;
        break;
      case RdbOpcode.Idle:
        this.idleSeconds = input.count();
        break;
      case RdbOpcode.Frequency:
        this.frequency = input.byte();
        break;
      case RdbOpcode.Select:
        this.select(input.count());
        break;
      case RdbOpcode.Sizes:
        [this.announcedKeys] = [input.count(), input.count()];
        break;
      case RdbOpcode.SlotInfo:
        for (let left = 3; left > 0; left--) input.count();
        break;
      case RdbOpcode.Aux:
        this.noteAux(input.string(), input.string());
        break;
      case RdbOpcode.Library:
        this.libraries.push(input.string().copy());
        break;
      case RdbOpcode.EarlyLibrary:
        return bad('It has functions in the form of a release candidate of Redis 7.0');
      case RdbOpcode.ModuleAux:
        return refuseModuleData(input.unsigned());
    }
    return opcode !== RdbOpcode.End;
  }

  private select(db: number): void {
    const { databases } = this.options.settings;
    if (db >= databases) bad(`it has keys in database ${db}, but 'databases' is ${databases}`);
    this.db = db;
    this.announcedKeys = 0;
    this.keyspace = this.options.keyspaceOf(db);
  }

  private noteAux(name: Bytes, value: Bytes): void {
    if (this.aux.size < MOST_AUX_FIELDS) this.aux.set(name.toString(), value.toString());
  }

  private placeCollection(key: Bytes, built: Entry | undefined): void {
    const entry = built && this.addIfKept(key, built.type, built.length);
    if (built === undefined) this.emptyKeys++;
    else if (entry === undefined) built.remove();
    else entry.moveFrom(built);
    this.finish(entry);
  }

  /**
   * A long string is read straight into its key, because building it elsewhere and moving it would double its memory.
   */
  private *placeLongString(key: Bytes, { type, header }: LongString): RdbReading {
    const { keyspace } = this;
    const isKept = this.addIfKept(key, type, 0) !== undefined;
    const find = (): Entry | undefined => (isKept && !keyspace.isDead ? keyspace.find(key) : undefined);
    let isWhole = false;
    try {
      yield* readLongString(this.input, header, find);
      isWhole = true;
    } finally {
      if (!isWhole) find()?.remove();
    }
    this.finish(find());
  }

  /** Returns false for a key that has expired, and counts it. */
  private keeps(key: Bytes): boolean {
    const { dropsExpiredBefore, onExpired, onlyChecks } = this.options;
    if (onlyChecks) return false;
    if (dropsExpiredBefore === undefined || this.expiresAt === undefined || this.expiresAt >= dropsExpiredBefore) {
      return true;
    }
    this.expiredKeys++;
    onExpired?.(this.db, key);
    return false;
  }

  private addIfKept(key: Bytes, type: TypeId, length: number): Entry | undefined {
    return this.keeps(key) ? this.add(key, type, FIRST_FORM, length) : undefined;
  }

  private add(key: Bytes, type: TypeId, form: ValueForm, length: number): Entry {
    const { keyspace } = this;
    const { size } = keyspace;
    if (size < this.announcedKeys && (size & (size - 1)) === 0) {
      keyspace.table.reserve(Math.min(this.announcedKeys, size * TRUSTED_GROWTH));
    }
    const hash = keyspace.hashOf(key);
    const existing = keyspace.find(key, hash);
    if (existing !== undefined && !this.options.replacesKeys) bad('a key is there twice');
    existing?.remove();
    return keyspace.add(key, hash, type, form, length);
  }

  private finish(entry: Entry | undefined): void {
    if (entry !== undefined) {
      if (this.expiresAt !== undefined) entry.expireAt(this.expiresAt);
      this.options.access.restore(entry, this.idleSeconds, this.frequency);
      this.loadedKeys++;
    }
    this.key = undefined;
    this.longString = undefined;
    this.expiresAt = undefined;
    this.idleSeconds = undefined;
    this.frequency = undefined;
  }

  /** A checksum of all zeros means that the writer computed none. */
  private *readChecksum(): RdbReading {
    const { input } = this;
    const computed = input.checksum();
    const stated = (yield* input.once(() => input.bytes(CHECKSUM_BYTES))).toBuffer();
    if (computed?.equals(stated) === false && stated.some((byte) => byte !== 0))
      bad('Wrong RDB checksum (RDB CRC error)');
  }
}

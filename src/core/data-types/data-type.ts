import type { CommandWriter } from '../aof/command-writer.ts';
import type { Bytes } from '../bytes/bytes.ts';
import type { RdbType, RdbVersion } from '../rdb/format.ts';
import type { RdbReading } from '../rdb/input.ts';
import type { RdbValueReader } from '../rdb/value-reader.ts';
import type { RdbValueWriter } from '../rdb/value-writer.ts';
import type { Entry, EntryMaker } from '../store/entry.ts';
import type { TypeId } from '../store/entry-tags.ts';
import type { FrozenImage } from '../store/frozen/value-image.ts';
import type { SlicedWork } from '../store/sliced-work.ts';
import type { TypeCapabilities } from './capabilities.ts';
import type { Digest } from './digest.ts';

/**
 * The descriptor of a data type, which its feature adds to the server's `DataTypes`. It holds only what a server must
 * know before it has met a value of the type. All else is in the codec, whose code is loaded on first use.
 *
 * Copying, measuring, defragmenting and freeing need no code for a value that is held in its entry. For any other they
 * are the methods of its `StoredObject`.
 */
export interface DataTypeDescriptor {
  /** What TYPE answers. A type that is saved as `RdbType.Module` is found by this name, which must have nine letters. */
  readonly name: string;
  /** What its entries are tagged with: a number that no other type has, or `SHARED_TYPE_ID`. */
  readonly id: TypeId;
  /** The formats of RDB files that `load` reads. */
  readonly rdbTypes: readonly RdbType[];
  /** The RDB holds one string, and the entry holds those same bytes in `FIRST_FORM`. The loader reads them in place. */
  readonly isPlainBytes?: boolean;
  /** SORT with STORE makes a value of this type, by the codec's `storeSorted`. */
  readonly storesSortResults?: boolean;
  loadCodec(): ValueCodec;
}

/** Makes an entry with a value that has been read and checked. */
export type EntryRecipe = (makeEntry: EntryMaker) => Entry;

/**
 * All that the server does with a value outside the type's own commands. `Image` is the type's own view of a value
 * for saving it: see store/frozen/value-image.ts.
 */
export interface ValueCodec<Image = unknown> extends TypeCapabilities {
  /** What OBJECT ENCODING answers. */
  encodingOf(entry: Entry): string;

  /** A live image. Nothing else runs until it has been read. */
  imageOf(entry: Entry): Image;
  /**
   * An image that later changes do not affect, for a background save. A `StoredObject` must give one. For a short
   * value in its entry return undefined, and the snapshot copies the entry.
   */
  freeze(entry: Entry): (Image & FrozenImage) | undefined;

  /** Writes the value to an RDB file or a DUMP payload. */
  save(writer: RdbValueWriter, image: Image): SlicedWork;
  /** A fast path of `save` for small values. If it returns false, it must have written nothing. */
  saveCompact?(writer: RdbValueWriter, entry: Entry): boolean;
  /** The oldest RDB version that holds the whole value. Without this, its `StoredObject` is asked. */
  neededRdbVersion?(entry: Entry): number;
  /** Throws a `ReplyError` if data would be lost in this version, to which `rdb-version` is pinned. */
  checkRdbVersion?(entry: Entry, version: RdbVersion): void;

  /**
   * Reads a value into an empty entry of the type, which no client can see yet. It returns false for an empty
   * collection, which is dropped, and throws `BadRdbData` for bad input. For `RdbType.Module` the type's ID has been
   * read already, and `moduleVersion` is the version in it.
   */
  load(reader: RdbValueReader, entry: Entry, rdbType: number, moduleVersion: number): RdbReading<boolean>;
  /** A fast path of `load` for small values. It returns undefined for anything unusual, and `load` starts again. */
  loadCompact?(reader: RdbValueReader, rdbType: number): EntryRecipe | undefined;

  /** Writes the commands that rebuild the value, for an AOF rewrite. Without this, the AOF gets a RESTORE. */
  rewrite?(commands: CommandWriter, key: Bytes, image: Image): SlicedWork;

  /** Redis's number for the type (`OBJ_*`), with which DEBUG DIGEST begins a value. */
  readonly digestNumber: number;
  /** Adds the value's content for DEBUG DIGEST. The result must not depend on the value's form. */
  digest(digest: Digest, entry: Entry): void;
}

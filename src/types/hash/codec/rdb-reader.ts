import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { EntryRecipe } from '../../../core/data-types/data-type.ts';
import { bad } from '../../../core/rdb/errors.ts';
import { RdbType } from '../../../core/rdb/format.ts';
import type { RdbReading } from '../../../core/rdb/input.ts';
import type { PackedElements } from '../../../core/rdb/packed/elements.ts';
import { ListpackReader } from '../../../core/rdb/packed/listpack.ts';
import { ZiplistReader } from '../../../core/rdb/packed/ziplist.ts';
import type { RdbValueReader } from '../../../core/rdb/value-reader.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { HASH_TYPE, HashForm } from '../entry-tags.ts';
import { NEVER } from '../structure/fields.ts';
import type { HashLimits } from '../structure/hash.ts';
import { Hash } from '../structure/hash.ts';
import { EMPTY_PACKED_BYTES, PackedFields } from '../structure/packed-fields.ts';
import { ZipmapReader } from './zipmap.ts';

const LATEST_FIELD_EXPIRY = 2 ** 48 - 1;

type FieldAdder = (field: Bytes, value: Bytes, expiresAt: number) => void;

export function* loadHash(reader: RdbValueReader, entry: Entry, rdbType: number): RdbReading<boolean> {
  const { input, settings } = reader;
  const hasExpiries = rdbType === RdbType.HashMetadata || rdbType === RdbType.HashMetadataPreGa;
  if (!hasExpiries && rdbType !== RdbType.Hash) return yield* input.once(() => loadPacked(reader, entry, rdbType));
  const origin = rdbType === RdbType.HashMetadata ? Number(yield* input.once(() => input.int64())) - 1 : 0;
  const count = yield* input.once(() => input.count());
  const add = startHash(entry, count, settings, hasExpiries);
  yield* input.times(count, () => {
    const expiry = hasExpiries ? input.count() : 0;
    add(input.string(), input.string(), expiry === 0 ? NEVER : origin + expiry);
  });
  return count > 0;
}

function loadPacked(reader: RdbValueReader, entry: Entry, rdbType: number): boolean {
  const { input, settings } = reader;
  const hasExpiries = rdbType === RdbType.HashListpackEx || rdbType === RdbType.HashListpackExPreGa;
  // Skip the earliest expiry, which the fields give again.
  if (rdbType === RdbType.HashListpackEx) input.int64();
  const isZipmap = rdbType === RdbType.HashZipmap;
  const Reader = isZipmap ? ZipmapReader : rdbType === RdbType.HashZiplist ? ZiplistReader : ListpackReader;
  const elements: PackedElements = new Reader(input.string());
  const limits: HashLimits = {
    'hash-max-listpack-entries': settings['hash-max-listpack-entries'],
    // As in Redis, a hash from a ziplist or a listpack stays packed however long its fields and values are.
    'hash-max-listpack-value': isZipmap ? settings['hash-max-listpack-value'] : Number.POSITIVE_INFINITY,
  };
  const add = startHash(entry, elements.expected / (hasExpiries ? 3 : 2), limits, hasExpiries);
  const count = reader.each(elements, (field) => {
    const value = input.text(elements.next() ?? bad('a field has no value'));
    const expiry = hasExpiries ? elements.next() : 0;
    if (typeof expiry !== 'number') bad('a field has no valid expiry');
    add(field, value, expiry === 0 ? NEVER : expiry);
  });
  return count > 0;
}

/** Makes the entry an empty hash. `expected` comes from the input, so it picks a form but reserves nothing. */
function startHash(entry: Entry, expected: number, limits: HashLimits, hasExpiries: boolean): FieldAdder {
  entry.reset(HASH_TYPE, HashForm.Listpack, EMPTY_PACKED_BYTES);
  PackedFields.initialise(entry);
  const hash = new Hash(entry);
  if (hasExpiries) hash.prepareForExpiries();
  hash.expect(expected, limits);
  return (field, value, expiresAt) => {
    if (!hash.set(field, value, limits)) bad('a hash has a field twice');
    if (expiresAt === NEVER) return;
    if (expiresAt < 0 || expiresAt > LATEST_FIELD_EXPIRY) bad('the expiry of a field is out of range');
    hash.restoreExpiry(field, expiresAt);
  };
}

export function loadCompactHash(reader: RdbValueReader, rdbType: number): EntryRecipe | undefined {
  if (rdbType !== RdbType.HashListpack) return undefined;
  const words = reader.compactElements(reader.input.string(), reader.settings['hash-max-listpack-entries'] * 2);
  if (words === undefined || words.length % 2 !== 0 || reader.hasDuplicate(words, 2)) return undefined;
  return (makeEntry) => PackedFields.make(makeEntry, words);
}

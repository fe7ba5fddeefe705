import type { RdbVersion } from '../../../core/rdb/format.ts';
import { RdbType } from '../../../core/rdb/format.ts';
import { writeLongString } from '../../../core/rdb/long-string-writer.ts';
import type { RdbValueWriter } from '../../../core/rdb/value-writer.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import type { Entry } from '../../../core/store/entry.ts';
import type { LongBytes } from '../../../core/store/frozen/long-bytes.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import { HashForm } from '../entry-tags.ts';
import { NEVER } from '../structure/fields.ts';
import type { HashImage } from '../structure/frozen-hash.ts';
import { Hash } from '../structure/hash.ts';

export const FIRST_VERSION_WITH_FIELD_EXPIRIES = 12;

/** Throws if a field expires and the version cannot say so. */
export function checkVersionHolds(earliestExpiry: number, version: RdbVersion): void {
  if (earliestExpiry === NEVER || version >= FIRST_VERSION_WITH_FIELD_EXPIRIES) return;
  throw new ReplyError(
    `ERR RDB version ${version} cannot hold the expiries of hash fields: set rdb-version to 12 or auto`,
  );
}

/** A field's expiry is saved as its distance from the earliest one, plus one. Zero means that it does not expire. */
export function* saveHash(writer: RdbValueWriter, hash: HashImage): SlicedWork {
  const { output } = writer;
  const { earliestExpiry } = hash;
  const hasExpiries = earliestExpiry !== NEVER;
  const writeExpiry = (expiresAt: number): void => {
    if (hasExpiries) output.unsigned(expiresAt === NEVER ? 0 : expiresAt - earliestExpiry + 1);
  };
  checkVersionHolds(earliestExpiry, writer.version);
  writer.begin(hasExpiries ? RdbType.HashMetadata : RdbType.Hash);
  if (hasExpiries) output.int64(earliestExpiry);
  output.unsigned(hash.size);
  yield* hash.walk(
    (field, value, expiresAt) => {
      writeExpiry(expiresAt);
      output.string(field);
      output.string(value);
    },
    function* (field: LongBytes, value: LongBytes, expiresAt: number): SlicedWork {
      writeExpiry(expiresAt);
      yield* writeLongString(output, field);
      yield* writeLongString(output, value);
    },
  );
}

export function saveCompactHash(writer: RdbValueWriter, entry: Entry): boolean {
  const { form } = entry;
  if (form === HashForm.Hashtable || form === HashForm.SmallHashtable) return false;
  const { output, listpack } = writer;
  const hash = new Hash(entry);
  const { earliestExpiry } = hash;
  const hasExpiries = form === HashForm.ListpackWithExpiries && writer.version >= FIRST_VERSION_WITH_FIELD_EXPIRIES;
  if (!hasExpiries && earliestExpiry !== NEVER) return false;
  writer.begin(hasExpiries ? RdbType.HashListpackEx : RdbType.HashListpack);
  if (hasExpiries) output.int64(earliestExpiry === NEVER ? 0 : earliestExpiry);
  hash.forEach((field, value, expiresAt) => {
    listpack.add(field);
    listpack.add(value);
    if (hasExpiries) listpack.addInteger(expiresAt === NEVER ? 0 : expiresAt);
  });
  output.string(listpack.finish());
  return true;
}

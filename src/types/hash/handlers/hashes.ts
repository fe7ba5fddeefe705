import type { Bytes } from '../../../core/bytes/bytes.ts';
import { type Items, LazyList, LONGEST_ARRAY } from '../../../core/bytes/lazy-list.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import type { Pair } from '../../../core/resp/reply.ts';
import { HASH_TYPE, HashForm } from '../entry-tags.ts';
import { readLiveField, removeExpiredAmong } from '../field-expiry.ts';
import { Hash } from '../structure/hash.ts';
import { type FieldAndValue, PackedFields, roomFor } from '../structure/packed-fields.ts';

export function readHash(db: Database, key: Bytes): Hash | undefined {
  const entry = db.read(key, HASH_TYPE);
  return entry === undefined ? undefined : new Hash(entry);
}

export function writeHash(db: Database, key: Bytes): Hash | undefined {
  const entry = db.write(key, HASH_TYPE);
  return entry === undefined ? undefined : new Hash(entry);
}

/** Like `writeHash`, for a write that depends on one field's value: if the field has expired, it goes first. */
export function writeHashField(db: Database, key: Bytes, field: Bytes): Hash | undefined {
  return withoutExpired(db, writeHash(db, key), [field]);
}

/** Makes an item of each field that has not expired. */
export function listLive<Item>(
  hash: Hash | undefined,
  now: number,
  itemOf: (field: Bytes, value: Bytes) => Item,
): Items<Item> {
  const walk = (visit: (field: Bytes, value: Bytes) => void): void =>
    hash?.forEach((field, value, expiresAt) => {
      if (expiresAt >= now) visit(field, value);
    });
  if (hash === undefined || hash.size <= LONGEST_ARRAY) {
    const items: Item[] = [];
    walk((field, value) => items.push(itemOf(field, value)));
    return items;
  }
  let length = 0;
  walk(() => length++);
  return new LazyList(length, (visit) => walk((field, value) => visit(itemOf(field, value))));
}

export function livePairs(hash: Hash | undefined, now: number): Items<Pair<Bytes, Bytes>> {
  return listLive(hash, now, (field, value) => [field, value]);
}

/** The caller must give the new hash a field. Knowing the first ones saves moving it as it grows. */
export function createHash(db: Database, key: Bytes, expected: readonly FieldAndValue[] = []): Hash {
  const entry = db.put(key, HASH_TYPE, HashForm.Listpack, roomFor(expected));
  PackedFields.initialise(entry);
  return new Hash(entry);
}

/** Removes those of the fields that have expired. Returns the hash, unless they were its last. */
export function withoutExpired(db: Database, hash: Hash | undefined, fields: readonly Bytes[]): Hash | undefined {
  return hash !== undefined && removeExpiredAmong(db.expiryContext, hash, fields) ? hash : undefined;
}

/** The value of a field. If the field has expired it is removed, perhaps with its hash, which must not be used again. */
export function readField(db: Database, hash: Hash | undefined, field: Bytes): Bytes | undefined {
  return hash === undefined ? undefined : readLiveField(db.expiryContext, hash, field);
}

import type { Bytes } from '../../core/bytes/bytes.ts';
import { EventClass } from '../../core/config/keyspace-events.ts';
import type { ExpiryContext } from '../../core/data-types/capabilities.ts';
import { NEVER } from './structure/fields.ts';
import type { Hash } from './structure/hash.ts';

// These functions remove the expired fields of a hash, and the hash with its last field. Nothing else removes a field
// because of its age. On a replica and during a pause nothing is removed, so readers must skip expired fields too.

/** Whether any field's time is up. */
export function hasExpiredFields({ time }: ExpiryContext, hash: Hash): boolean {
  return hash.earliestExpiry < time.expiryNow;
}

export function isFieldExpired(context: ExpiryContext, hash: Hash, field: Bytes): boolean {
  return hasExpiredFields(context, hash) && (hash.expiryOf(field) ?? NEVER) < context.time.expiryNow;
}

/** The value of a field. An expired field is removed, perhaps with its hash, which must then not be used again. */
export function readLiveField(context: ExpiryContext, hash: Hash, field: Bytes): Bytes | undefined {
  if (!isFieldExpired(context, hash, field)) return hash.get(field);
  removeExpiredAmong(context, hash, [field]);
  return undefined;
}

/** Removes those of the fields whose time is up. Returns whether the hash is still there. */
export function removeExpiredAmong(context: ExpiryContext, hash: Hash, fields: readonly Bytes[]): boolean {
  if (!context.effects.allowsRemovals) return true;
  const { size } = hash;
  for (const field of fields) if (isFieldExpired(context, hash, field)) remove(context, hash, field);
  return hash.size === size || report(context, hash);
}

/** Removes all fields whose time is up. Returns whether the hash is still there. */
export function removeAllExpired(context: ExpiryContext, hash: Hash): boolean {
  if (!hasExpiredFields(context, hash) || !context.effects.allowsRemovals) return true;
  while (hasExpiredFields(context, hash)) remove(context, hash, hash.earliestField);
  return report(context, hash);
}

/** Removes up to `limit` expired fields, of which there must be one, and returns how many. Not for use in a command. */
export function removeExpiredActively(context: ExpiryContext, hash: Hash, limit: number): number {
  let removed = 0;
  for (; removed < limit && hasExpiredFields(context, hash); removed++) {
    // No command ties these deletions together, so each is propagated by itself and not inside MULTI.
    context.effects.commit();
    remove(context, hash, hash.earliestField);
  }
  report(context, hash);
  return removed;
}

function remove({ db, effects, statistics }: ExpiryContext, hash: Hash, field: Bytes): void {
  const { key } = hash.entry;
  effects.beforeChange(db, key);
  // Propagate first: the field may be a view of the hash, and deleting it overwrites those bytes.
  effects.propagateRemoval(db, ['HDEL', key, field]);
  hash.delete(field);
  statistics.expiredFields++;
}

/** Returns whether the hash is still there. */
function report({ db, effects }: ExpiryContext, { entry, size }: Hash): boolean {
  if (size === 0) entry.remove();
  effects.changed(db, entry.key, true);
  effects.event(db, entry.key, EventClass.Hash, 'hexpired');
  if (size === 0) effects.event(db, entry.key, EventClass.Generic, 'del');
  return size > 0;
}

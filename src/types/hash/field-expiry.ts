import type { Bytes } from '../../core/bytes/bytes.ts';
import { EventClass } from '../../core/config/keyspace-events.ts';
import type { Statistics } from '../../core/engine/diagnostics/statistics.ts';
import type { Effects } from '../../core/engine/keyspace/effects.ts';
import type { Time } from '../../core/engine/time.ts';
import { NEVER } from './structure/fields.ts';
import type { Hash } from './structure/hash.ts';

export interface FieldExpiryParts {
  readonly time: Time;
  readonly effects: Effects;
  readonly statistics: Statistics;
}

/**
 * Removes the expired fields of one database's hashes, and a hash with its last field. Nothing else removes a field
 * for its age, and readers skip an expired field whether or not it was removed. During a pause none is.
 */
export class FieldExpiry {
  private readonly db: number;
  private readonly time: Time;
  private readonly effects: Effects;
  private readonly statistics: Statistics;

  constructor(db: number, { time, effects, statistics }: FieldExpiryParts) {
    this.db = db;
    this.time = time;
    this.effects = effects;
    this.statistics = statistics;
  }

  /** Whether any field's time is up. */
  isDue(hash: Hash): boolean {
    return hash.earliestExpiry < this.time.expiryNow;
  }

  hasExpired(hash: Hash, field: Bytes): boolean {
    return this.isDue(hash) && (hash.expiryOf(field) ?? NEVER) < this.time.expiryNow;
  }

  /** Removes those of the fields whose time is up. Returns whether the hash is still there. */
  removeAmong(hash: Hash, fields: readonly Bytes[]): boolean {
    if (!this.effects.allowsRemovals) return true;
    const { size } = hash;
    for (const field of fields) if (this.hasExpired(hash, field)) this.remove(hash, field);
    return hash.size === size || this.report(hash);
  }

  /** Removes all fields whose time is up. Returns whether the hash is still there. */
  removeAll(hash: Hash): boolean {
    if (!this.isDue(hash) || !this.effects.allowsRemovals) return true;
    while (this.isDue(hash)) this.remove(hash, hash.earliestField);
    return this.report(hash);
  }

  /** Removes up to `limit` fields of a hash that is due, and returns how many. Not for use inside a command. */
  removeActively(hash: Hash, limit: number): number {
    let removed = 0;
    for (; removed < limit && this.isDue(hash); removed++) {
      // No command ties these deletions together, so each is a unit of its own.
      this.effects.commit();
      this.remove(hash, hash.earliestField);
    }
    this.report(hash);
    return removed;
  }

  private remove(hash: Hash, field: Bytes): void {
    const { key } = hash.entry;
    this.effects.beforeChange(this.db, key);
    // The field may be a view of the hash, which deleting ends.
    this.effects.propagateRemoval(this.db, ['HDEL', key, field]);
    hash.delete(field);
    this.statistics.expiredFields++;
  }

  /** Returns whether the hash is still there. */
  private report({ entry, size }: Hash): boolean {
    const { db, effects } = this;
    if (size === 0) entry.remove();
    effects.changed(db, entry.key, true);
    effects.event(db, entry.key, EventClass.Hash, 'hexpired');
    if (size === 0) effects.event(db, entry.key, EventClass.Generic, 'del');
    return size > 0;
  }
}

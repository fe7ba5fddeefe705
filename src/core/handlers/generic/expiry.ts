import type { Bytes } from '../../bytes/bytes.ts';
import { EventClass } from '../../config/keyspace-events.ts';
import type { Handler } from '../../engine/commands/handler.ts';
import type { Database } from '../../engine/keyspace/database.ts';
import { fitInt64, type Int64 } from '../../numbers/integer.ts';
import type { Entry } from '../../store/entry.ts';
import { deadlineOf, type TimeUnit } from '../shared/deadline.ts';

export const expire: Handler<'expire'> = expiring('seconds', 'expire');
export const pexpire: Handler<'pexpire'> = expiring('milliseconds', 'pexpire');
export const expireat: Handler<'expireat'> = expiring('unixTimeSeconds', 'expireat');
export const pexpireat: Handler<'pexpireat'> = expiring('unixTimeMilliseconds', 'pexpireat');

export const ttl: Handler<'ttl'> = ({ db, now }, { key }) => timeLeft(db, key, now, 1000);
export const pttl: Handler<'pttl'> = ({ db, now }, { key }) => timeLeft(db, key, now, 1);
export const expiretime: Handler<'expiretime'> = ({ db }, { key }) => timeLeft(db, key, 0, 1000);
export const pexpiretime: Handler<'pexpiretime'> = ({ db }, { key }) => timeLeft(db, key, 0, 1);

export const persist: Handler<'persist'> = ({ db }, { key }) => {
  const entry = db.write(key);
  return entry !== undefined && persistEntry(db, entry) ? 1 : 0;
};

/** Sets an expiry, or deletes the key if that time has come. */
export function expireEntry(db: Database, entry: Entry, deadline: Int64): void {
  const { key } = entry;
  if (db.hasPassed(deadline)) {
    db.deleteAsExpired(key);
  } else {
    entry.expireAt(deadline);
    db.changed(key, EventClass.Generic, 'expire');
    db.propagateAs(['PEXPIREAT', key, deadline]);
  }
}

/** Returns whether there was an expiry to remove. */
export function persistEntry(db: Database, entry: Entry): boolean {
  if (!entry.persist()) return false;
  db.changed(entry.key, EventClass.Generic, 'persist');
  return true;
}

function expiring(unit: TimeUnit, command: string): Handler<'expire'> {
  return ({ db, now }, { key, time, nx, xx, gt, lt }) => {
    const deadline = deadlineOf(time, unit, now, command);
    const entry = db.write(key);
    if (entry === undefined) return 0;
    const { expiresAt } = entry;
    // No expiry counts as one that is infinitely far away.
    const isRefused =
      expiresAt === undefined ? xx || gt : nx || (gt && deadline <= expiresAt) || (lt && deadline >= expiresAt);
    if (isRefused) return 0;
    expireEntry(db, entry, deadline);
    return 1;
  };
}

/** From `since` until the key expires, rounded to the nearest unit. */
function timeLeft(db: Database, key: Bytes, since: number, unitMs: number): Int64 {
  const entry = db.inspect(key);
  if (entry === undefined) return -2;
  const { expiresAt } = entry;
  if (expiresAt === undefined) return -1;
  if (typeof expiresAt === 'number') return Math.round(Math.max(expiresAt - since, 0) / unitMs);
  return fitInt64((expiresAt - BigInt(since) + BigInt(unitMs >> 1)) / BigInt(unitMs)) ?? expiresAt;
}

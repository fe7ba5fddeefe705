import type { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import { deadlineOf, invalidExpireTime, type TimeUnit } from '../../../core/handlers/shared/deadline.ts';
import { isFieldExpired } from '../field-expiry.ts';
import { NEVER } from '../structure/fields.ts';
import type { Hash } from '../structure/hash.ts';
import { readHash, writeHash } from './hashes.ts';
import type { HashServices } from './services.ts';

type Condition = 'nx' | 'xx' | 'gt' | 'lt' | undefined;

/** The latest Unix time in milliseconds that a field may be given. */
const LATEST_DEADLINE = 2 ** 46 - 1;

const NO_FIELD = -2;
const NO_EXPIRY = -1;
const REFUSED = 0;
const DONE = 1;
const DELETED = 2;

export const hexpire: Handler<'hexpire', HashServices> = expiring('seconds', 'hexpire');
export const hpexpire: Handler<'hpexpire', HashServices> = expiring('milliseconds', 'hpexpire');
export const hexpireat: Handler<'hexpireat', HashServices> = expiring('unixTimeSeconds', 'hexpireat');
export const hpexpireat: Handler<'hpexpireat', HashServices> = expiring('unixTimeMilliseconds', 'hpexpireat');

export const httl: Handler<'httl'> = reporting((expiresAt, now) => Math.ceil((expiresAt - now) / 1000));
export const hpttl: Handler<'hpttl'> = reporting((expiresAt, now) => expiresAt - now);
export const hexpiretime: Handler<'hexpiretime'> = reporting((expiresAt) => Math.ceil(expiresAt / 1000));
export const hpexpiretime: Handler<'hpexpiretime'> = reporting((expiresAt) => expiresAt);

export const hpersist: Handler<'hpersist'> = ({ db }, { key, rest }) => {
  const hash = writeHash(db, key);
  const outcomes = rest().selection.fields.map((field) => {
    const expiresAt = liveExpiry(db, hash, field);
    if (expiresAt === undefined) return NO_FIELD;
    if (expiresAt === NEVER) return NO_EXPIRY;
    hash?.expireAt(field, NEVER);
    return DONE;
  });
  if (outcomes.includes(DONE)) db.changed(key, EventClass.Hash, 'hpersist');
  return outcomes;
};

function reporting(describe: (expiresAt: number, now: number) => number): Handler<'httl'> {
  return ({ db, now }, { key, rest }) => {
    const hash = readHash(db, key);
    return rest().selection.fields.map((field) => {
      const expiresAt = liveExpiry(db, hash, field);
      if (expiresAt === undefined) return NO_FIELD;
      return expiresAt === NEVER ? NO_EXPIRY : describe(expiresAt, now);
    });
  };
}

function liveExpiry(db: Database, hash: Hash | undefined, field: Bytes): number | undefined {
  return hash === undefined || isFieldExpired(db.expiryContext, hash, field) ? undefined : hash.expiryOf(field);
}

function expiring(unit: TimeUnit, command: string): Handler<'hexpire', HashServices> {
  return ({ db, now }, { key, time, rest }, { statistics }) => {
    const hash = writeHash(db, key);
    const deadline = Number(deadlineOf(time(), unit, now, command));
    if (deadline > LATEST_DEADLINE) throw invalidExpireTime(command);
    const { condition, selection } = rest();
    if (hash === undefined) return selection.fields.map(() => NO_FIELD);

    hash.prepareForExpiries();
    const deletes = db.hasPassed(deadline);
    const changed: Bytes[] = [];
    const outcomes = selection.fields.map((field) => {
      // As in Redis, a field that has expired but is not yet removed can be given a new time.
      const expiresAt = hash.expiryOf(field);
      if (expiresAt === undefined) return NO_FIELD;
      if (!holds(condition, expiresAt, deadline)) return REFUSED;
      changed.push(field);
      if (deletes) hash.delete(field);
      else hash.expireAt(field, deadline);
      return deletes ? DELETED : DONE;
    });
    if (changed.length === 0) return outcomes;

    db.changed(key, EventClass.Hash, deletes ? 'hdel' : 'hexpire', changed.length);
    if (deletes) {
      statistics.expiredFields += changed.length;
      for (const field of changed) db.propagateAs(['HDEL', key, field]);
      if (hash.size === 0) db.removeEmptied(hash.entry);
    } else {
      const option = condition === undefined ? [] : [condition.toUpperCase()];
      db.propagateAs(['HPEXPIREAT', key, deadline, ...option, 'FIELDS', changed.length, ...changed]);
    }
    return outcomes;
  };
}

function holds(condition: Condition, expiresAt: number, deadline: number): boolean {
  switch (condition) {
    case 'nx':
      return expiresAt === NEVER;
    case 'xx':
      return expiresAt !== NEVER;
    case 'gt':
      return deadline > expiresAt;
    case 'lt':
      return deadline < expiresAt;
    case undefined:
      return true;
  }
}

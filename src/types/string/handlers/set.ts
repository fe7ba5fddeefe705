import type { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import { expireEntry, persistEntry } from '../../../core/handlers/generic/expiry.ts';
import { deadlineOf, invalidExpireTime, type TimeUnit } from '../../../core/handlers/shared/deadline.ts';
import type { Int64 } from '../../../core/numbers/integer.ts';
import { OK } from '../../../core/resp/reply.ts';
import { STRING_TYPE } from '../entry-tags.ts';
import { putString, readString } from './strings.ts';

export const set: Handler<'set'> = ({ db, now }, { key, value, condition, get, expiration }) => {
  const keepsExpiry = expiration?.kind === 'keepttl';
  const deadline =
    expiration && !keepsExpiry ? positiveDeadline(expiration.value(), expiration.kind, now, 'set') : undefined;
  const previous = get ? (readString(db, key)?.copy() ?? null) : undefined;
  if (condition !== undefined && (db.write(key) === undefined) === (condition === 'xx')) return previous ?? null;
  if (deadline !== undefined) {
    setExpiring(db, key, value, deadline, expiration?.kind === 'unixTimeMilliseconds' && !get);
  } else {
    setPlain(db, key, value, keepsExpiry);
    if (get) db.propagateAs(keepsExpiry ? ['SET', key, value, 'KEEPTTL'] : ['SET', key, value]);
  }
  return previous === undefined ? OK : previous;
};

export const setex: Handler<'setex'> = ({ db, now }, { key, seconds, value }) => {
  setExpiring(db, key, value, positiveDeadline(seconds, 'seconds', now, 'setex'));
  return OK;
};

export const psetex: Handler<'psetex'> = ({ db, now }, { key, milliseconds, value }) => {
  setExpiring(db, key, value, positiveDeadline(milliseconds, 'milliseconds', now, 'psetex'));
  return OK;
};

export const setnx: Handler<'setnx'> = ({ db }, { key, value }) => {
  if (db.write(key) !== undefined) return 0;
  setPlain(db, key, value);
  return 1;
};

export const mset: Handler<'mset'> = ({ db }, { pairs }) => {
  for (const { key, value } of pairs) setPlain(db, key, value);
  return OK;
};

export const msetnx: Handler<'msetnx'> = ({ db }, { pairs }) => {
  if (pairs.some(({ key }) => db.write(key) !== undefined)) return 0;
  for (const { key, value } of pairs) setPlain(db, key, value);
  return 1;
};

export const getset: Handler<'getset'> = ({ db }, { key, value }) => {
  const previous = readString(db, key)?.copy() ?? null;
  setPlain(db, key, value);
  db.propagateAs(['SET', key, value]);
  return previous;
};

export const getdel: Handler<'getdel'> = ({ db }, { key }) => {
  const value = readString(db, key);
  if (value === undefined) return null;
  db.delete(key);
  db.propagateAs(['DEL', key]);
  return value;
};

export const getex: Handler<'getex'> = ({ db, now }, { key, expiration }) => {
  const entry = db.readToWrite(key, STRING_TYPE);
  if (entry === undefined) return null;
  if (expiration?.kind === 'persist') {
    if (persistEntry(db, entry)) db.propagateAs(['PERSIST', key]);
  } else if (expiration !== undefined) {
    expireEntry(db, entry, positiveDeadline(expiration.value(), expiration.kind, now, 'getex'));
  }
  return entry.value;
};

function setPlain(db: Database, key: Bytes, value: Bytes, keepsExpiry = false): void {
  putString(db, key, value, keepsExpiry);
  db.changed(key, EventClass.String, 'set');
}

/** With `isReplayable`, the request names the deadline itself. */
function setExpiring(db: Database, key: Bytes, value: Bytes, deadline: Int64, isReplayable = false): void {
  putString(db, key, value, true).expireAt(deadline);
  db.changed(key, EventClass.String, 'set');
  db.notify(key, EventClass.Generic, 'expire');
  if (!isReplayable) db.propagateAs(['SET', key, value, 'PXAT', deadline]);
}

/** Unlike EXPIRE, these commands refuse a time that is not positive. */
function positiveDeadline(time: Int64, unit: TimeUnit, now: number, command: string): Int64 {
  if (time <= 0) throw invalidExpireTime(command);
  return deadlineOf(time, unit, now, command);
}

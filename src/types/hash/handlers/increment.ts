import { parseInt64, parseLongDouble } from '../../../core/arguments/numbers.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { addInt64, writeDecimal } from '../../../core/numbers/integer.ts';
import {
  addLongDoubles,
  formatLongDouble,
  isFiniteLongDouble,
  LONG_DOUBLE_ZERO,
} from '../../../core/numbers/long-double.ts';
import { INCREMENT_NOT_FINITE, INCREMENT_OVERFLOWS, refuse } from '../../../core/resp/errors.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import { NEVER } from '../structure/fields.ts';
import { createHash, writeHashField } from './hashes.ts';

const HOLDS_NO_INTEGER = new ReplyError('ERR hash value is not an integer');
const HOLDS_NO_FLOAT = new ReplyError('ERR hash value is not a float');
const NOT_FINITE = new ReplyError('ERR value is NaN or Infinity');

export const hincrby: Handler<'hincrby'> = ({ db, settings }, { key, field, increment }) => {
  const hash = writeHashField(db, key, field);
  const value = hash?.get(field);
  const current = value === undefined ? 0 : parseInt64(value, HOLDS_NO_INTEGER);
  const sum = addInt64(current, increment) ?? refuse(INCREMENT_OVERFLOWS);
  const { digits } = db.store;
  (hash ?? createHash(db, key)).set(field, new Bytes(digits, 0, writeDecimal(digits, 0, sum)), settings, true);
  db.changed(key, EventClass.Hash, 'hincrby');
  return sum;
};

export const hincrbyfloat: Handler<'hincrbyfloat'> = ({ db, settings }, { key, field, increment }) => {
  if (!isFiniteLongDouble(increment)) throw NOT_FINITE;
  const hash = writeHashField(db, key, field);
  const value = hash?.get(field);
  const current = value === undefined ? LONG_DOUBLE_ZERO : parseLongDouble(value, HOLDS_NO_FLOAT);
  const sum = Bytes.from(formatLongDouble(addLongDoubles(current, increment) ?? refuse(INCREMENT_NOT_FINITE)));
  (hash ?? createHash(db, key)).set(field, sum, settings, true);
  db.changed(key, EventClass.Hash, 'hincrbyfloat');
  // Another machine's arithmetic might round differently. HSET clears the expiry, so that has to follow.
  db.propagateAs(['HSET', key, field, sum]);
  const expiresAt = hash?.expiryOf(field) ?? NEVER;
  if (expiresAt !== NEVER) db.propagateAs(['HPEXPIREAT', key, expiresAt, 'FIELDS', 1, field]);
  return sum;
};

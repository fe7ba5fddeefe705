import { parseInt64, parseLongDouble } from '../../../core/arguments/numbers.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import { addInt64, decimalLength, type Int64, writeDecimal } from '../../../core/numbers/integer.ts';
import { addLongDoubles, formatLongDouble, LONG_DOUBLE_ZERO } from '../../../core/numbers/long-double.ts';
import { INCREMENT_NOT_FINITE, INCREMENT_OVERFLOWS, refuse } from '../../../core/resp/errors.ts';
import { STRING_TYPE, StringForm } from '../entry-tags.ts';
import { putString } from './strings.ts';

export const incr: Handler<'incr'> = ({ db }, { key }) => add(db, key, 1);

export const decr: Handler<'decr'> = ({ db }, { key }) => add(db, key, -1);

export const incrby: Handler<'incrby'> = ({ db }, { key, increment }) => add(db, key, increment);

export const decrby: Handler<'decrby'> = ({ db }, { key, decrement }) => add(db, key, -decrement);

export const incrbyfloat: Handler<'incrbyfloat'> = ({ db }, { key, increment }) => {
  const entry = db.write(key, STRING_TYPE);
  const current = entry === undefined ? LONG_DOUBLE_ZERO : parseLongDouble(entry.value);
  const sum = Bytes.from(formatLongDouble(addLongDoubles(current, increment()) ?? refuse(INCREMENT_NOT_FINITE)));
  putString(db, key, sum, true).form = StringForm.Text;
  db.changed(key, EventClass.String, 'incrbyfloat');
  // Another machine's arithmetic might round differently.
  db.propagateAs(['SET', key, sum, 'KEEPTTL']);
  return sum;
};

function add(db: Database, key: Bytes, increment: Int64): Int64 {
  const existing = db.write(key, STRING_TYPE);
  const sum =
    addInt64(existing === undefined ? 0 : parseInt64(existing.value), increment) ?? refuse(INCREMENT_OVERFLOWS);
  const length = decimalLength(sum);
  existing?.reset(STRING_TYPE, StringForm.Whole, length);
  const entry = existing ?? db.put(key, STRING_TYPE, StringForm.Whole, length);
  writeDecimal(entry.buffer, entry.start, sum);
  db.changed(key, EventClass.String, 'incrby');
  return sum;
}

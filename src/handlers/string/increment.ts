import { parseInt64, parseLongDouble } from '../../arguments/numbers.ts';
import { EventClass } from '../../config/keyspace-events.ts';
import type { Database } from '../../engine/database.ts';
import { Bytes } from '../../resp/bytes.ts';
import { INCREMENT_NOT_FINITE, INCREMENT_OVERFLOWS, refuse } from '../../resp/errors.ts';
import { addInt64, decimalLength, type Int64, writeDecimal } from '../../resp/integer.ts';
import { addLongDoubles, formatLongDouble, LONG_DOUBLE_ZERO } from '../../resp/long-double.ts';
import { Form, ValueType } from '../../store/value-type.ts';
import type { Handler } from '../handler.ts';
import { putString } from './strings.ts';

export const incr: Handler<'incr'> = ({ db }, { key }) => add(db, key, 1);

export const decr: Handler<'decr'> = ({ db }, { key }) => add(db, key, -1);

export const incrby: Handler<'incrby'> = ({ db }, { key, increment }) => add(db, key, increment);

export const decrby: Handler<'decrby'> = ({ db }, { key, decrement }) => add(db, key, -decrement);

export const incrbyfloat: Handler<'incrbyfloat'> = ({ db }, { key, increment }) => {
  const entry = db.write(key, ValueType.String);
  const current = entry === undefined ? LONG_DOUBLE_ZERO : parseLongDouble(entry.value);
  const sum = Bytes.from(formatLongDouble(addLongDoubles(current, increment()) ?? refuse(INCREMENT_NOT_FINITE)));
  putString(db, key, sum, true).form = Form.Printed;
  db.changed(key, EventClass.String, 'incrbyfloat');
  // Another machine's arithmetic might round differently.
  db.propagateAs(['SET', key, sum, 'KEEPTTL']);
  return sum;
};

function add(db: Database, key: Bytes, increment: Int64): Int64 {
  const existing = db.write(key, ValueType.String);
  const sum =
    addInt64(existing === undefined ? 0 : parseInt64(existing.value), increment) ?? refuse(INCREMENT_OVERFLOWS);
  const length = decimalLength(sum);
  existing?.reset(ValueType.String, Form.Whole, length);
  const entry = existing ?? db.put(key, ValueType.String, Form.Whole, length);
  writeDecimal(entry.buffer, entry.start, sum);
  db.changed(key, EventClass.String, 'incrby');
  return sum;
}

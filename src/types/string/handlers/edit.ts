import { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { writeStringAt } from '../edit-in-place.ts';
import { STRING_TYPE } from '../entry-tags.ts';
import { checkStringLength, putString } from './strings.ts';

export const append: Handler<'append'> = (context, { key, value }) => {
  const { db } = context;
  const entry = db.write(key, STRING_TYPE);
  const length = (entry?.length ?? 0) + value.length;
  checkStringLength(context, length);
  if (entry === undefined) putString(db, key, value);
  else writeStringAt(entry, entry.length, value);
  db.changed(key, EventClass.String, 'append');
  return length;
};

export const setrange: Handler<'setrange'> = (context, { key, offset, value }) => {
  const { db } = context;
  const existing = db.write(key, STRING_TYPE);
  if (value.length === 0) return existing?.length ?? 0;
  checkStringLength(context, offset + value.length);
  const entry = existing ?? putString(db, key, Bytes.EMPTY);
  writeStringAt(entry, offset, value);
  db.changed(key, EventClass.String, 'setrange');
  return entry.length;
};

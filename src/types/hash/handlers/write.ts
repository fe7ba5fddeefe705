import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { OK } from '../../../core/resp/reply.ts';
import { createHash, writeHash, writeHashField } from './hashes.ts';

export const hset: Handler<'hset'> = ({ db, settings }, { key, pairs }) => {
  const hash = writeHash(db, key) ?? createHash(db, key, pairs);
  hash.expect(pairs.length, settings);
  let added = 0;
  for (const { field, value } of pairs) if (hash.set(field, value, settings)) added++;
  db.changed(key, EventClass.Hash, 'hset', pairs.length);
  return added;
};

export const hmset: Handler<'hmset'> = (context, args, services) => {
  hset(context, args, services);
  return OK;
};

export const hsetnx: Handler<'hsetnx'> = ({ db, settings }, { key, field, value }) => {
  const hash = writeHashField(db, key, field) ?? createHash(db, key);
  if (hash.get(field) !== undefined) return 0;
  hash.set(field, value, settings);
  db.changed(key, EventClass.Hash, 'hset');
  return 1;
};

export const hdel: Handler<'hdel'> = ({ db }, { key, fields }) => {
  const hash = writeHash(db, key);
  if (hash === undefined) return 0;
  let deleted = 0;
  for (const field of fields) if (hash.delete(field)) deleted++;
  if (deleted > 0) db.changed(key, EventClass.Hash, 'hdel', deleted);
  if (hash.size === 0) db.removeEmptied(hash.entry);
  return deleted;
};

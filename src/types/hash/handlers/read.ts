import { BytesList } from '../../../core/bytes/bytes-list.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { DEFAULT_SCAN_COUNT, nameFilter } from '../../../core/handlers/shared/scanning.ts';
import { MapReply } from '../../../core/resp/reply.ts';
import { listLive, livePairs, readField, readHash, withoutExpired } from './hashes.ts';

export const hget: Handler<'hget'> = ({ db }, { key, field }) => readField(db, readHash(db, key), field) ?? null;

export const hexists: Handler<'hexists'> = ({ db }, { key, field }) =>
  readField(db, readHash(db, key), field) === undefined ? 0 : 1;

export const hstrlen: Handler<'hstrlen'> = ({ db }, { key, field }) =>
  readField(db, readHash(db, key), field)?.length ?? 0;

export const hmget: Handler<'hmget'> = ({ db }, { key, fields }) => {
  // Remove expired fields first, because a removal would invalidate the views of the fields read before it.
  const hash = withoutExpired(db, readHash(db, key), fields);
  return fields.map((field) => readField(db, hash, field) ?? null);
};

export const hlen: Handler<'hlen'> = ({ db }, { key }) => readHash(db, key)?.size ?? 0;

export const hgetall: Handler<'hgetall'> = ({ db, now }, { key }) => new MapReply(livePairs(readHash(db, key), now));

export const hkeys: Handler<'hkeys'> = ({ db, now }, { key }) => listLive(readHash(db, key), now, (field) => field);

export const hvals: Handler<'hvals'> = ({ db, now }, { key }) => listLive(readHash(db, key), now, (_, value) => value);

export const hscan: Handler<'hscan'> = ({ db, now }, { key, cursor, rest }) => {
  const hash = readHash(db, key);
  if (hash === undefined) return ['0', []];
  const { pattern, count = DEFAULT_SCAN_COUNT, novalues } = rest();
  const matches = nameFilter(pattern);
  const found = new BytesList();
  const next = hash.scan(cursor, count, (field, value, expiresAt) => {
    if (expiresAt < now || !matches(field)) return;
    found.push(field);
    if (!novalues) found.push(value);
  });
  return [String(next), found.items];
};

import type { Bytes } from '../../bytes/bytes.ts';
import { BytesList } from '../../bytes/bytes-list.ts';
import type { Handler } from '../../engine/commands/handler.ts';
import { Status } from '../../resp/reply.ts';
import type { Entry } from '../../store/entry.ts';
import { DEFAULT_SCAN_COUNT, nameFilter, scanInBatches } from '../shared/scanning.ts';
import type { KeyServices } from './services.ts';

/** During a pause expired keys are not removed, and every key may be an expired one. This bounds the search. */
const MOST_DRAWS_WHILE_PAUSED = 10_000;

export const del: Handler<'del'> = ({ db, settings }, { keys }) =>
  countOf(keys, (key) => db.delete(key, settings['lazyfree-lazy-user-del']));

export const unlink: Handler<'unlink'> = ({ db }, { keys }) => countOf(keys, (key) => db.delete(key, true));

export const exists: Handler<'exists'> = ({ db }, { keys }) => countOf(keys, (key) => db.inspect(key) !== undefined);

export const touch: Handler<'touch'> = ({ db }, { keys }) => countOf(keys, (key) => db.read(key) !== undefined);

export const type: Handler<'type'> = ({ db }, { key }) => {
  const entry = db.inspect(key);
  return new Status(entry === undefined ? 'none' : db.dataTypes.of(entry).name);
};

export const randomkey: Handler<'randomkey', KeyServices> = ({ db }, _, { effects }) => {
  let entry = db.keyspace.randomEntry();
  for (let draws = 1; entry !== undefined && db.expireIfDue(entry); draws++) {
    if (!effects.allowsRemovals && draws === MOST_DRAWS_WHILE_PAUSED) return null;
    entry = db.keyspace.randomEntry();
  }
  return entry?.key ?? null;
};

export const keys: Handler<'keys'> = ({ db, now }, { pattern }) => {
  const matches = nameFilter(pattern);
  const found = new BytesList();
  db.keyspace.forEach((entry) => {
    if (!entry.hasExpired(now) && matches(entry.key)) found.push(entry.key);
  }, pattern);
  return found.items;
};

export const scan: Handler<'scan'> = ({ db }, { cursor, pattern, count = DEFAULT_SCAN_COUNT, type }) => {
  const matches = nameFilter(pattern);
  const hasType = (entry: Entry): boolean =>
    type === undefined || db.dataTypes.of(entry).name.toLowerCase() === type.toLowerCase();
  const found = new BytesList();
  const next = scanInBatches(cursor, count, (from, batch) => {
    const step = db.keyspace.scan(from, batch, pattern);
    for (const entry of step.entries) {
      if (matches(entry.key) && !db.expireIfDue(entry) && hasType(entry)) found.push(entry.key);
    }
    return step.cursor;
  });
  return [String(next), found.items];
};

function countOf(keys: readonly Bytes[], test: (key: Bytes) => boolean): number {
  let count = 0;
  for (const key of keys) if (test(key)) count++;
  return count;
}

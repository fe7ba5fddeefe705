import { BytesList } from '../../../core/bytes/bytes-list.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { DEFAULT_SCAN_COUNT, nameFilter, scanInBatches } from '../../../core/handlers/shared/scanning.ts';
import { SetReply } from '../../../core/resp/reply.ts';
import { readSet } from './sets.ts';

export const scard: Handler<'scard'> = ({ db }, { key }) => readSet(db, key)?.size ?? 0;

export const sismember: Handler<'sismember'> = ({ db }, { key, member }) => (readSet(db, key)?.has(member) ? 1 : 0);

export const smismember: Handler<'smismember'> = ({ db }, { key, members }) => {
  const set = readSet(db, key);
  return members.map((member) => (set?.has(member) ? 1 : 0));
};

export const smembers: Handler<'smembers'> = ({ db }, { key }) => new SetReply(readSet(db, key)?.all().items ?? []);

export const sscan: Handler<'sscan'> = ({ db }, { key, cursor, rest }) => {
  const set = readSet(db, key);
  if (set === undefined) return ['0', []];
  const { pattern, count = DEFAULT_SCAN_COUNT } = rest();
  const matches = nameFilter(pattern);
  const found = new BytesList();
  const next = scanInBatches(cursor, count, (from, batch) => {
    const step = set.scan(from, batch);
    for (const member of step.members) if (matches(member)) found.push(member);
    return step.cursor;
  });
  return [String(next), found.items];
};

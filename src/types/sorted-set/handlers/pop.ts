import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import { Double, FlatPairs, NULL_ARRAY, type NullArray, type Replies } from '../../../core/resp/reply.ts';
import { ROW_BYTES, requireRoomForItems } from '../../../core/store/heap/heap-room.ts';
import { SORTED_SET_TYPE } from '../entry-tags.ts';
import { sortedSetOf } from '../structure/forms.ts';
import type { MemberScoreRow } from './listing.ts';
import type { SortedSetServices } from './services.ts';
import { reportRemoval } from './sorted-sets.ts';

type End = 'min' | 'max';

const EVENTS = { min: 'zpopmin', max: 'zpopmax' } as const;
const COMMANDS = { min: 'ZPOPMIN', max: 'ZPOPMAX' } as const;

export const zpopmin: Handler<'zpopmin'> = ({ db }, { key, count }) => popReply(pop(db, key, 'min', count), count);

export const zpopmax: Handler<'zpopmax'> = ({ db }, { key, count }) => popReply(pop(db, key, 'max', count), count);

export const zmpop: Handler<'zmpop'> = ({ db }, { keys, where, count = 1 }) =>
  popFromFirst(db, keys, where, count) ?? NULL_ARRAY;

export const bzmpop: Handler<'bzmpop', SortedSetServices> = (context, { keys, where, count = 1, timeout }, services) =>
  popFromFirst(context.db, keys, where, count) ?? wait(context, services, keys, timeout);

export const bzpopmin: Handler<'bzpopmin', SortedSetServices> = blockingPop('min');

export const bzpopmax: Handler<'bzpopmax', SortedSetServices> = blockingPop('max');

function blockingPop(end: End): Handler<'bzpopmin', SortedSetServices> {
  return (context, { keys, timeout }, services) => {
    const popped = popFromFirst(context.db, keys, end, undefined);
    if (popped === undefined) return wait(context, services, keys, timeout);
    const [key, [row]] = popped;
    return [key, ...row];
  };
}

function pop(db: Database, key: Bytes, end: End, count: number = 1): MemberScoreRow[] {
  const entry = db.write(key, SORTED_SET_TYPE);
  if (entry === undefined) return [];
  const set = sortedSetOf(entry);
  const taken = Math.min(count, set.size);
  const from = end === 'min' ? 0 : set.size - taken;
  requireRoomForItems(entry.store, taken, ROW_BYTES);
  const rows = new Array<MemberScoreRow>(taken);
  let index = 0;
  set.deleteRange(from, from + taken, (member, score) => {
    rows[index++] = [member, new Double(score)];
  });
  reportRemoval(db, key, entry, EVENTS[end], taken);
  return end === 'min' ? rows : rows.reverse();
}

/** It is replayed as a plain pop of the key that it chose. */
function popFromFirst(
  db: Database,
  keys: readonly Bytes[],
  end: End,
  count: number | undefined,
): [key: Bytes, rows: MemberScoreRow[]] | undefined {
  for (const key of keys) {
    const rows = pop(db, key, end, count);
    if (rows.length === 0) continue;
    db.propagateAs(count === undefined ? [COMMANDS[end], key] : [COMMANDS[end], key, rows.length]);
    return [key, rows];
  }
  return undefined;
}

function popReply(rows: MemberScoreRow[], count: number | undefined): FlatPairs<MemberScoreRow> | MemberScoreRow | [] {
  if (count !== undefined) return new FlatPairs(rows);
  return rows.length > 0 ? rows[0] : [];
}

function wait(
  { client }: Context,
  { blocking }: SortedSetServices,
  keys: readonly Bytes[],
  timeoutMs: number,
): NullArray | Replies<never> {
  return blocking.wait(client, { keys, type: SORTED_SET_TYPE, timeoutMs, timedOut: NULL_ARRAY });
}

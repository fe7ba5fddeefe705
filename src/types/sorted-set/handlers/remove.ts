import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import { SORTED_SET_TYPE } from '../entry-tags.ts';
import { sortedSetOf } from '../structure/forms.ts';
import type { SortedSet } from '../structure/sorted-set.ts';
import { reportRemoval } from './sorted-sets.ts';
import { type RankRange, spanOfIndexes, spanOfMembers, spanOfScores } from './spans.ts';

export const zrem: Handler<'zrem'> = ({ db }, { key, members }) => {
  const entry = db.write(key, SORTED_SET_TYPE);
  if (entry === undefined) return 0;
  const set = sortedSetOf(entry);
  let count = 0;
  for (const member of members) if (set.delete(member)) count++;
  reportRemoval(db, key, entry, 'zrem', count);
  return count;
};

export const zremrangebyrank: Handler<'zremrangebyrank'> = ({ db }, { key, start, stop }) =>
  removeSpan(db, key, 'zremrangebyrank', (set) => spanOfIndexes(set, start, stop));

export const zremrangebyscore: Handler<'zremrangebyscore'> = ({ db }, { key, min, max }) =>
  removeSpan(db, key, 'zremrangebyscore', (set) => spanOfScores(set, min, max));

export const zremrangebylex: Handler<'zremrangebylex'> = ({ db }, { key, min, max }) =>
  removeSpan(db, key, 'zremrangebylex', (set) => spanOfMembers(set, min, max));

function removeSpan(db: Database, key: Bytes, event: string, spanIn: (set: SortedSet) => RankRange): number {
  const entry = db.write(key, SORTED_SET_TYPE);
  if (entry === undefined) return 0;
  const set = sortedSetOf(entry);
  const { from, to } = spanIn(set);
  set.deleteRange(from, to);
  reportRemoval(db, key, entry, event, to - from);
  return to - from;
}

import type { Handler } from '../../../core/engine/commands/handler.ts';
import { type SamplePopulation, sample } from '../../../core/handlers/shared/sampling.ts';
import { INT64_MAX } from '../../../core/numbers/integer.ts';
import { FlatPairs, ReplyError } from '../../../core/resp/reply.ts';
import type { Random } from '../../../core/store/random.ts';
import type { SortedSet } from '../structure/sorted-set.ts';
import { type MemberScoreRow, rowsIn } from './listing.ts';
import { readSortedSet } from './sorted-sets.ts';

const OUT_OF_RANGE = new ReplyError('ERR value is out of range');
const MAX_COUNT_WITH_SCORES = INT64_MAX / 2n;

export const zrandmember: Handler<'zrandmember'> = (context, { key, count, withscores }) => {
  if (withscores && count !== undefined && (count < 0 ? -count : count) > MAX_COUNT_WITH_SCORES) throw OUT_OF_RANGE;
  const set = readSortedSet(context.db, key);
  if (set === undefined) return count === undefined ? null : [];
  const population = populationByRank(set, context.random);
  if (count === undefined) return population.itemOf(population.randomId())[0];
  const rows = sample(context, population, Number(count), ([member]) => member.length);
  return withscores ? new FlatPairs(rows) : rows.map(([member]) => member);
};

function populationByRank(set: SortedSet, random: Random): SamplePopulation<MemberScoreRow> {
  const { size } = set;
  return {
    size,
    // Asked for everything, Redis starts at the highest score.
    all: () => rowsIn(set, { from: 0, to: size }, true),
    randomId: () => random.below(size),
    itemOf: (rank) => rowsIn(set, { from: rank, to: rank + 1 })[0],
  };
}

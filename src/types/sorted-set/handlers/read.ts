import type { Handler } from '../../../core/engine/commands/handler.ts';
import { Double, NULL_ARRAY } from '../../../core/resp/reply.ts';
import { readSortedSet } from './sorted-sets.ts';
import { type RankRange, spanOfMembers, spanOfScores } from './spans.ts';

export const zcard: Handler<'zcard'> = ({ db }, { key }) => readSortedSet(db, key)?.size ?? 0;

export const zcount: Handler<'zcount'> = ({ db }, { key, min, max }) => {
  const set = readSortedSet(db, key);
  return set === undefined ? 0 : lengthOf(spanOfScores(set, min, max));
};

export const zlexcount: Handler<'zlexcount'> = ({ db }, { key, min, max }) => {
  const set = readSortedSet(db, key);
  return set === undefined ? 0 : lengthOf(spanOfMembers(set, min, max));
};

export const zscore: Handler<'zscore'> = ({ db }, { key, member }) =>
  scoreReply(readSortedSet(db, key)?.scoreOf(member));

export const zmscore: Handler<'zmscore'> = ({ db }, { key, members }) => {
  const set = readSortedSet(db, key);
  return members.map((member) => scoreReply(set?.scoreOf(member)));
};

export const zrank: Handler<'zrank'> = ranking(false);

export const zrevrank: Handler<'zrevrank'> = ranking(true);

function ranking(isReversed: boolean): Handler<'zrank'> {
  return ({ db }, { key, member, withscore }) => {
    const set = readSortedSet(db, key);
    const ascending = set?.rankOf(member);
    if (set === undefined || ascending === undefined) return withscore ? NULL_ARRAY : null;
    const rank = isReversed ? set.size - 1 - ascending : ascending;
    const score = withscore ? set.scoreOf(member) : undefined;
    return score === undefined ? rank : [rank, new Double(score)];
  };
}

function scoreReply(score: number | undefined): Double | null {
  return score === undefined ? null : new Double(score);
}

function lengthOf({ from, to }: RankRange): number {
  return to - from;
}

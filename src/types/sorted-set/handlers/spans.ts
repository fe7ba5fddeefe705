import type { LexBound, ScoreBound } from '../../../core/arguments/bounds.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import { PackedSortedSet } from '../structure/packed.ts';
import type { SortedSet } from '../structure/sorted-set.ts';

/** The ranks from `from` up to but not including `to`. */
export interface RankRange {
  readonly from: number;
  readonly to: number;
}

export interface RangeLimit {
  readonly offset: number;
  /** Negative for no limit. */
  readonly count: number;
}

const NOTHING: RankRange = { from: 0, to: 0 };

/** Both indexes are included, and a negative one counts from the other end. */
export function spanOfIndexes({ size }: SortedSet, start: number, stop: number, isReversed = false): RankRange {
  const from = Math.max(start < 0 ? size + start : start, 0);
  const to = Math.min((stop < 0 ? size + stop : stop) + 1, size);
  return isReversed ? between(size - to, size - from) : between(from, to);
}

export function spanOfScores(set: SortedSet, min: ScoreBound, max: ScoreBound): RankRange {
  return between(set.countBelowScore(min.score, min.isExclusive), set.countBelowScore(max.score, !max.isExclusive));
}

/** With LIMIT applied. */
export function spanOfMembers(
  set: SortedSet,
  min: LexBound,
  max: LexBound,
  limit?: RangeLimit,
  isReversed = false,
): RankRange {
  if (set instanceof PackedSortedSet && hasUnequalScores(set)) return walkMembers(set, min, max, limit, isReversed);
  return limited(between(rankAt(set, min, false), rankAt(set, max, true)), limit, isReversed);
}

/** Applies LIMIT, from the end at which the reply begins. */
export function limited(span: RankRange, limit: RangeLimit | undefined, isReversed: boolean): RankRange {
  if (limit === undefined) return span;
  if (limit.offset < 0) return NOTHING;
  const length = span.to - span.from;
  const end = limit.count < 0 ? length : Math.min(limit.offset + limit.count, length);
  return isReversed
    ? between(span.to - end, span.to - limit.offset)
    : between(span.from + limit.offset, span.from + end);
}

function rankAt(set: SortedSet, bound: LexBound, isUpper: boolean): number {
  if (bound === 'least') return 0;
  return bound === 'greatest' ? set.size : set.countBelowMember(bound.member, bound.isExclusive !== isUpper);
}

function hasUnequalScores(set: SortedSet): boolean {
  let least = 0;
  set.forEach(0, Math.min(set.size, 1), (_member, score) => {
    least = score;
  });
  return set.countBelowScore(least, true) < set.size;
}

/**
 * A range by member has no defined meaning if the scores differ. But Redis always gives the same answer for a small
 * set, and programs come to rely on it, so we give it too. If the first and last members do not rule the range out, it
 * starts at the first member past the near bound, and goes on while members are in range. An offset skips members
 * without checking them.
 */
function walkMembers(
  set: SortedSet,
  min: LexBound,
  max: LexBound,
  limit: RangeLimit | undefined,
  isReversed: boolean,
): RankRange {
  const { offset, count } = limit ?? { offset: 0, count: -1 };
  const members = set.members(0, set.size);
  const meetsMin = (member: Bytes): boolean => isInside(member, min, 1);
  const meetsMax = (member: Bytes): boolean => isInside(member, max, -1);
  if (offset < 0 || !meetsMin(members[set.size - 1]) || !meetsMax(members[0])) return NOTHING;
  const [meetsNear, meetsFar] = isReversed ? [meetsMax, meetsMin] : [meetsMin, meetsMax];
  if (isReversed) members.reverse();
  const first = members.findIndex(meetsNear);
  if (!meetsFar(members[first])) return NOTHING;
  const from = first + offset;
  let to = from;
  while (to < set.size && to - from !== count && meetsFar(members[to])) to++;
  return isReversed ? between(set.size - to, set.size - from) : between(from, to);
}

/** `side` is 1 where the range lies above the bound, and -1 where it lies below. */
function isInside(member: Bytes, bound: LexBound, side: 1 | -1): boolean {
  if (typeof bound === 'string') return (bound === 'least') === (side === 1);
  return side * member.compare(bound.member) >= Number(bound.isExclusive);
}

function between(from: number, to: number): RankRange {
  return from < to ? { from, to } : NOTHING;
}

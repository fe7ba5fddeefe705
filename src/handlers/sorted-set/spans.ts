import type { LexBound, ScoreBound } from '../../arguments/bounds.ts';
import type { SortedSet } from '../../store/sorted-set/sorted-set.ts';

/** The ranks from `from` up to but not including `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Limit {
  readonly offset: number;
  /** Negative for no limit. */
  readonly count: number;
}

const NOTHING: Span = { from: 0, to: 0 };

/** Both indexes are included, and a negative one counts from the other end. */
export function spanOfIndexes({ size }: SortedSet, start: number, stop: number, isReversed = false): Span {
  const from = Math.max(start < 0 ? size + start : start, 0);
  const to = Math.min((stop < 0 ? size + stop : stop) + 1, size);
  return isReversed ? between(size - to, size - from) : between(from, to);
}

export function spanOfScores(set: SortedSet, min: ScoreBound, max: ScoreBound): Span {
  return between(set.countBelowScore(min.score, min.isExclusive), set.countBelowScore(max.score, !max.isExclusive));
}

export function spanOfMembers(set: SortedSet, min: LexBound, max: LexBound): Span {
  return between(rankAt(set, min, false), rankAt(set, max, true));
}

/** Applies LIMIT, from the end at which the reply begins. */
export function limited(span: Span, limit: Limit | undefined, isReversed: boolean): Span {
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

function between(from: number, to: number): Span {
  return from < to ? { from, to } : NOTHING;
}

import type { Bytes } from '../../resp/bytes.ts';
import { Double, type FlatPairs, ScoredMembers } from '../../resp/reply.ts';
import type { SortedSet } from '../../store/sorted-set/sorted-set.ts';
import type { Span } from './spans.ts';

export type Row = readonly [member: Bytes, score: Double];

/** A reply that lists members, with or without WITHSCORES. */
export type Listing = Bytes[] | FlatPairs<Row>;

export function rowsIn(set: SortedSet, { from, to }: Span, isReversed = false): Row[] {
  const rows: Row[] = [];
  set.forEach(from, to, (member, score) => rows.push([member, new Double(score)]));
  return isReversed ? rows.reverse() : rows;
}

export function membersIn(set: SortedSet, { from, to }: Span, isReversed: boolean): Bytes[] {
  const members = set.members(from, to);
  return isReversed ? members.reverse() : members;
}

export function listing(set: SortedSet, span: Span, isReversed: boolean, withScores: boolean): Listing {
  const members = membersIn(set, span, isReversed);
  if (!withScores) return members;
  const scores = set.scores(span.from, span.to);
  return new ScoredMembers(members, isReversed ? scores.reverse() : scores);
}

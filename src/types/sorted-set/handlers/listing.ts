import type { Bytes } from '../../../core/bytes/bytes.ts';
import { BytesList } from '../../../core/bytes/bytes-list.ts';
import { type Items, itemsByIndex, LONGEST_ARRAY } from '../../../core/bytes/lazy-list.ts';
import { NumberList } from '../../../core/bytes/number-list.ts';
import { Double, FlatPairs, ScoredMembers } from '../../../core/resp/reply.ts';
import type { SortedSet } from '../structure/sorted-set.ts';
import type { RankRange } from './spans.ts';

export type MemberScoreRow = readonly [member: Bytes, score: Double];

/** A reply that lists members, with or without WITHSCORES. */
export type MemberListing = Items<Bytes> | FlatPairs<MemberScoreRow>;

export function rowsIn(set: SortedSet, { from, to }: RankRange, isReversed = false): MemberScoreRow[] {
  const rows: MemberScoreRow[] = [];
  set.forEach(from, to, (member, score) => rows.push([member, new Double(score)]));
  return isReversed ? rows.reverse() : rows;
}

export function membersIn(set: SortedSet, { from, to }: RankRange, isReversed: boolean): Items<Bytes> {
  if (to - from <= LONGEST_ARRAY) return shortMembersIn(set, { from, to }, isReversed);
  const members = new BytesList();
  set.forEach(from, to, (member) => members.push(member));
  return itemsByIndex(members.length, (index) => members.at(isReversed ? members.length - 1 - index : index));
}

function shortMembersIn(set: SortedSet, { from, to }: RankRange, isReversed: boolean): Bytes[] {
  const members = set.members(from, to);
  return isReversed ? members.reverse() : members;
}

export function listing(set: SortedSet, span: RankRange, isReversed: boolean, withScores: boolean): MemberListing {
  if (!withScores) return membersIn(set, span, isReversed);
  if (span.to - span.from > LONGEST_ARRAY) return new FlatPairs(longRowsIn(set, span, isReversed));
  const members = shortMembersIn(set, span, isReversed);
  const scores = set.scores(span.from, span.to);
  return new ScoredMembers(members, isReversed ? scores.reverse() : scores);
}

/** The members are copied now, off the heap, because the set may be gone by the time the reply is written. */
function longRowsIn(set: SortedSet, { from, to }: RankRange, isReversed: boolean): Items<MemberScoreRow> {
  const members = new BytesList();
  const scores = new NumberList();
  set.forEach(from, to, (member, score) => {
    members.push(member);
    scores.push(score);
  });
  const { length } = members;
  return itemsByIndex(length, (index) => {
    const rank = isReversed ? length - 1 - index : index;
    return [members.at(rank), new Double(scores.at(rank))];
  });
}

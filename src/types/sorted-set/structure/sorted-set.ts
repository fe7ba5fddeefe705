import type { Bytes } from '../../../core/bytes/bytes.ts';

export type MemberVisitor = (member: Bytes, score: number) => void;

/**
 * Members in order of score, and of their bytes where scores are equal. A rank is a place in that order, from 0.
 * Every range is found as two ranks, `from` up to but not including `to`, with 0 <= from <= to <= size.
 *
 * A member's view lasts until the set is next changed, and a visitor must not change the set it visits.
 */
export interface SortedSet {
  readonly size: number;
  scoreOf(member: Bytes): number | undefined;
  rankOf(member: Bytes): number | undefined;
  /** How many members score less, or with `orEqual` no more. */
  countBelowScore(score: number, orEqual: boolean): number;
  /** How many members sort before these bytes. It has a meaning only where all scores are equal. */
  countBelowMember(member: Bytes, orEqual: boolean): number;
  members(from: number, to: number): Bytes[];
  scores(from: number, to: number): number[];
  forEach(from: number, to: number, visit: MemberVisitor): void;
  /** One step of a scan. Returns the next cursor. */
  scan(cursor: number, count: number, visit: MemberVisitor): number;
  /** Returns the score that the member had. The new one must not be NaN. */
  set(member: Bytes, score: number): number | undefined;
  delete(member: Bytes): boolean;
  /** The views that `visit` gets last until the reply is encoded. */
  deleteRange(from: number, to: number, visit?: MemberVisitor): void;
}

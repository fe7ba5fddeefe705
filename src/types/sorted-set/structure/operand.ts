import type { Entry } from '../../../core/store/entry.ts';
import { ValueType } from '../../../core/store/entry-tags.ts';
import type { SetMembers } from '../../set/structure/members.ts';
import { membersOf } from '../../set/structure/set.ts';
import { sortedSetOf } from './forms.ts';
import type { MemberVisitor, SortedSet } from './sorted-set.ts';

/** An input of a union, an intersection or a difference. */
export interface SortedSetOperand extends Pick<SortedSet, 'size' | 'scoreOf' | 'scan'> {
  visitAll(visit: MemberVisitor): void;
}

/** What every member of a plain set scores. */
const PLAIN_SCORE = 1;

const MISSING: SortedSetOperand = { size: 0, scoreOf: () => undefined, scan: () => 0, visitAll: () => undefined };

/** The entry holds a sorted set or a set. A missing key counts as an empty one. */
export function operandOf(entry: Entry | undefined): SortedSetOperand {
  if (entry === undefined) return MISSING;
  return entry.type === ValueType.Set ? plainOperand(membersOf(entry)) : sortedOperand(sortedSetOf(entry));
}

function sortedOperand(set: SortedSet): SortedSetOperand {
  return {
    size: set.size,
    scoreOf: (member) => set.scoreOf(member),
    scan: (cursor, count, visit) => set.scan(cursor, count, visit),
    visitAll: (visit) => set.forEach(0, set.size, visit),
  };
}

function plainOperand(set: SetMembers): SortedSetOperand {
  return {
    size: set.size,
    scoreOf: (member) => (set.has(member) ? PLAIN_SCORE : undefined),
    scan(cursor: number, count: number, visit: MemberVisitor): number {
      const step = set.scan(cursor, count);
      for (const member of step.members) visit(member, PLAIN_SCORE);
      return step.cursor;
    },
    visitAll(visit: MemberVisitor): void {
      for (const member of set.all()) visit(member, PLAIN_SCORE);
    },
  };
}

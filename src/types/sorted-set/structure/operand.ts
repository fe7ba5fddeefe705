import type { ReadonlyMembers } from '../../../core/data-types/capabilities.ts';
import type { DataTypes } from '../../../core/data-types/registry.ts';
import { refuse, WRONG_TYPE } from '../../../core/resp/errors.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { SORTED_SET_TYPE } from '../entry-tags.ts';
import { sortedSetOf } from './forms.ts';
import type { MemberVisitor, SortedSet } from './sorted-set.ts';

/** An input of a union, an intersection or a difference. */
export interface SortedSetOperand extends Pick<SortedSet, 'size' | 'scoreOf' | 'scan'> {
  visitAll(visit: MemberVisitor): void;
}

/** What every member of a plain set scores. */
const PLAIN_SCORE = 1;

const MISSING: SortedSetOperand = { size: 0, scoreOf: () => undefined, scan: () => 0, visitAll: () => undefined };

/** A missing key counts as an empty set. Throws WRONGTYPE unless the value is a sorted set or has plain members. */
export function operandOf(entry: Entry | undefined, dataTypes: DataTypes): SortedSetOperand {
  if (entry === undefined) return MISSING;
  if (entry.type === SORTED_SET_TYPE) return sortedOperand(sortedSetOf(entry));
  return plainOperand(dataTypes.codecOf(entry).membersOf?.(entry) ?? refuse(WRONG_TYPE));
}

function sortedOperand(set: SortedSet): SortedSetOperand {
  return {
    size: set.size,
    scoreOf: (member) => set.scoreOf(member),
    scan: (cursor, count, visit) => set.scan(cursor, count, visit),
    visitAll: (visit) => set.forEach(0, set.size, visit),
  };
}

function plainOperand(set: ReadonlyMembers): SortedSetOperand {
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

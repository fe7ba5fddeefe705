import type { Store } from '../../../core/store/store.ts';
import { LargeSortedSet } from './large.ts';
import type { SortedSetOperand } from './operand.ts';

/** How many members a count with a limit looks at before it checks the limit. */
const COUNTING_STEP = 16;

export type ScoreAggregate = 'sum' | 'min' | 'max';

interface Term {
  readonly operand: SortedSetOperand;
  readonly weight: number;
}

/** `weights` has one for each operand, or is empty. The result is the caller's to free. */
export function union(
  store: Store,
  operands: readonly SortedSetOperand[],
  weights: readonly number[],
  aggregate: ScoreAggregate = 'sum',
): LargeSortedSet {
  const result = new LargeSortedSet(store);
  for (const { operand, weight } of smallestFirst(operands, weights)) {
    operand.visitAll((member, own) => {
      const current = result.scoreOf(member);
      const weighted = zeroIfNaN(own * weight);
      const score = current === undefined ? weighted : combine(current, weighted, aggregate);
      // `set` treats 0 and -0 as equal, and would not replace one by the other.
      if (current === 0 && score === 0) result.delete(member);
      result.set(member, score);
    });
  }
  return result;
}

export function intersection(
  store: Store,
  operands: readonly SortedSetOperand[],
  weights: readonly number[],
  aggregate: ScoreAggregate = 'sum',
): LargeSortedSet {
  const result = new LargeSortedSet(store);
  const [smallest, ...others] = smallestFirst(operands, weights);
  smallest.operand.visitAll((member, own) => {
    let score = zeroIfNaN(own * smallest.weight);
    for (const { operand, weight } of others) {
      const other = operand.scoreOf(member);
      if (other === undefined) return;
      score = combine(score, other * weight, aggregate);
    }
    result.set(member, score);
  });
  return result;
}

/** Stops looking once it has counted `limit` members. */
export function intersectionSize(operands: readonly SortedSetOperand[], limit: number): number {
  const [smallest, ...others] = smallestFirst(operands, []);
  let count = 0;
  let cursor = 0;
  do {
    cursor = smallest.operand.scan(cursor, COUNTING_STEP, (member) => {
      if (count < limit && others.every(({ operand }) => operand.scoreOf(member) !== undefined)) count++;
    });
  } while (cursor !== 0 && count < limit);
  return count;
}

export function difference(store: Store, [first, ...others]: readonly SortedSetOperand[]): LargeSortedSet {
  const result = new LargeSortedSet(store);
  // Each of the others costs the lesser of its own size and the first's.
  const probed = others.filter(({ size }) => size >= first.size);
  first.visitAll((member, score) => {
    if (probed.every((other) => other.scoreOf(member) === undefined)) result.set(member, score);
  });
  for (const other of others) {
    if (other.size < first.size && result.size > 0) other.visitAll((member) => result.delete(member));
  }
  return result;
}

/** The order decides how a sum is rounded, so it has to be Redis's. */
function smallestFirst(operands: readonly SortedSetOperand[], weights: readonly number[]): Term[] {
  return operands
    .map((operand, index) => ({ operand, weight: weights.at(index) ?? 1 }))
    .sort((left, right) => left.operand.size - right.operand.size);
}

/** Unlike `Math.min` and `Math.max`, this passes over a NaN and keeps the first of two zeros. */
function combine(current: number, score: number, aggregate: ScoreAggregate): number {
  if (aggregate === 'sum') return zeroIfNaN(current + score);
  return (aggregate === 'min' ? score < current : score > current) ? score : current;
}

/** Infinity times zero, and the sum of both infinities, count as zero. */
function zeroIfNaN(score: number): number {
  return Number.isNaN(score) ? 0 : score;
}

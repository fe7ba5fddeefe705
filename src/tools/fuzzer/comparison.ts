import type { CommandTraits } from '../../../generated/traits.ts';
import { areAlike, integerOf, isError, itemsOf, type LeafComparison, type ReplyTree, sorted } from './reply-tree.ts';
import { type FuzzStep, hasArgument, nameWords } from './requests/grammar.ts';

/** `slackMs` is how far apart in time the two servers may have run the same request. */
type Comparison = (left: ReplyTree, right: ReplyTree, step: FuzzStep, slackMs: number) => boolean;

const CLOCK_FIELDS: readonly (ReplyTree | undefined)[] = ['$idle', '$inactive', '$seen-time', '$active-time'];
/** An integer above this in XINFO STREAM's pending entries is a time of delivery. */
const LEAST_TIME = 1e9;

/** By the trait `compared_as`. */
const COMPARISONS: Readonly<Record<NonNullable<CommandTraits['comparedAs']>, Comparison>> = {
  exact: (left, right) => areAlike(left, right),
  milliseconds: onTheClock(1, () => true),
  seconds: onTheClock(1000, () => true),
  'pending-entries': onTheClock(1, (_left, _right, { index }) => index === 2),
  consumers: onTheClock(1, (_left, _right, { before }) => CLOCK_FIELDS.includes(before)),
  'stream-info': onTheClock(
    1,
    (left, _right, { before }) => CLOCK_FIELDS.includes(before) || integerOf(left) > LEAST_TIME,
  ),
};

/** Whether two servers' replies to a request agree, as far as its spec promises that they do. */
export function repliesAgree(left: ReplyTree, right: ReplyTree, step: FuzzStep, slackMs: number): boolean {
  if (areAlike(left, right)) return true;
  if (isError(left) || isError(right)) return false;
  const { grammar } = step;
  const { traits, tips = [], reply } = grammar;
  if (traits?.comparedAs !== undefined) return COMPARISONS[traits.comparedAs](left, right, step, slackMs);
  if (hasArgument(grammar, ({ scalar }) => scalar === 'cursor')) return scansAgree(left, right, step);
  if (tips.includes('nondeterministic_output')) return areAlike(left, right, (one, other) => one[0] === other[0]);
  if (reply !== 'set' && !tips.includes('nondeterministic_output_order')) return false;
  const width = reply === 'map' ? 2 : 1;
  return areAlike(sorted(left, width), sorted(right, width));
}

/** Lets times differ by the slack. Negative numbers are codes, such as "no expiry", and must be equal. */
function onTheClock(unitMs: number, isReading: LeafComparison): Comparison {
  return (left, right, _step, slackMs) =>
    areAlike(left, right, (one, other, place) => {
      const readings = [integerOf(one), integerOf(other)];
      // A reading beyond 2^53 is rounded here.
      const tolerance = Math.ceil(slackMs / unitMs) + readings[0] * Number.EPSILON;
      return (
        Math.min(...readings) >= 0 && Math.abs(readings[0] - readings[1]) <= tolerance && isReading(one, other, place)
      );
    });
}

/** Cursors differ between servers, so the items are compared only if both finished the whole scan in one call. */
function scansAgree(left: ReplyTree, right: ReplyTree, { grammar, request }: FuzzStep): boolean {
  const at = nameWords(grammar).length + grammar.arguments.findIndex(({ scalar }) => scalar === 'cursor');
  const [[leftCursor, leftItems], [rightCursor, rightItems]] = [itemsOf(left), itemsOf(right)];
  if (leftItems === undefined || rightItems === undefined) return false;
  const isWhole = request[at] === '0' && leftCursor === '$0' && rightCursor === '$0';
  return !isWhole || areAlike(sorted(leftItems), sorted(rightItems));
}

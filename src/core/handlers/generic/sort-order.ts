import type { Bytes } from '../../bytes/bytes.ts';
import { isSpace, toDouble } from '../../numbers/double.ts';
import { leading } from '../../numbers/float-syntax.ts';
import { ReplyError } from '../../resp/reply.ts';

const NOT_A_SCORE = new ReplyError("ERR One or more scores can't be converted into double");
const SMALLEST_NORMAL = 2 ** -1022;

/** What an element is sorted by. It is undefined where a BY pattern found nothing. */
type Weight = Bytes | undefined;

/** Compares two elements by their indexes. */
export type SortComparison = (left: number, right: number) => number;

/** A missing weight counts as 0, and equal numbers leave the order to the elements' bytes. */
export function byNumber(elements: readonly Bytes[], weights: readonly Weight[]): SortComparison {
  const scores = new Float64Array(weights.map((weight) => (weight === undefined ? 0 : parseScore(weight))));
  return (left, right) => {
    if (scores[left] === scores[right]) return elements[left].compare(elements[right]);
    return scores[left] < scores[right] ? -1 : 1;
  };
}

/** A missing weight comes first. With `collates`, text is compared as in the C locale, where a NUL ends it. */
export function byText(weights: readonly Weight[], collates: boolean): SortComparison {
  const texts = collates ? weights.map((weight) => weight && beforeNul(weight)) : weights;
  return (left, right) => {
    const first = texts[left];
    const second = texts[right];
    if (first !== undefined && second !== undefined) return first.compare(second);
    return Number(first !== undefined) - Number(second !== undefined);
  };
}

/** Elements that compare as equal keep their order, in either direction. */
export function sorted(elements: readonly Bytes[], compare: SortComparison, descends: boolean): Bytes[] {
  return elements
    .map((_, index) => index)
    .sort(descends ? (left, right) => compare(right, left) : compare)
    .map((index) => elements[index]);
}

/** Accepts what `strtod` reads whole and without a range error: empty text and leading space, but no subnormal. */
function parseScore(weight: Bytes): number {
  const text = beforeNul(weight);
  if (text.length === 0) return 0;
  const score = toDouble(text.slice(leading(text, isSpace).length));
  if (score === undefined || (score !== 0 && Math.abs(score) < SMALLEST_NORMAL)) throw NOT_A_SCORE;
  return score;
}

function beforeNul(bytes: Bytes): Bytes {
  return leading(bytes, (byte) => byte !== 0);
}

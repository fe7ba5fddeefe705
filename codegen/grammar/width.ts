import { isRepeatedOption, type Segment, segmentsOf, type Term, termsIn } from './grammar.ts';

/** How many words something takes. */
export interface Width {
  readonly min: number;
  readonly max: number;
}

const UNBOUNDED = Number.POSITIVE_INFINITY;

/** Of one value, without the term's token. */
export function valueWidth(term: Term): Width {
  if (term.kind === 'block') return widthOfSegments(segmentsOf(term.children));
  if (term.kind !== 'choice') return term.kind === 'word' ? { min: 1, max: 1 } : { min: 0, max: 0 };
  const branches = term.children.map(givenWidth);
  return { min: Math.min(...branches.map(({ min }) => min)), max: Math.max(...branches.map(({ max }) => max)) };
}

/** Of one use of the term, with its token. */
export function givenWidth(term: Term): Width {
  const { min, max } = valueWidth(term);
  const token = term.token === undefined ? 0 : 1;
  return { min: token + min, max: term.isList && !isRepeatedOption(term) ? UNBOUNDED : token + max };
}

export function widthOfSegments(segments: readonly Segment[]): Width {
  let [min, max] = [0, 0];
  for (const segment of segments) {
    for (const term of termsIn(segment)) {
      const given = givenWidth(term);
      const repeats = 'options' in segment && (term.isList || term.spec.on_repeat !== 'refuse');
      min += term.isOptional ? 0 : given.min;
      max += repeats ? UNBOUNDED : given.max;
    }
  }
  return { min, max };
}

export function isFixed({ min, max }: Width): boolean {
  return min === max;
}

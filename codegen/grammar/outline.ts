import type { OptionSyntax } from '../../src/core/engine/commands/option-walker.ts';
import { allTerms, leadingTokens, type Term } from './grammar.ts';
import { givenWidth, isFixed, valueWidth } from './width.ts';

/** A grammar as the lenient walker sees it: some words in fixed places, and then tokens in any order. */
export interface GrammarOutline {
  readonly fixed: readonly { readonly term: Term; readonly index: number }[];
  readonly firstOption: number;
  /** The outermost terms that have a token. */
  readonly options: readonly Term[];
}

/** The grammar is beyond the lenient walker, or a trait names something that the grammar lacks. */
export class OutlineError extends Error {}

export function outlineOf(terms: readonly Term[], nameWords: number): GrammarOutline {
  const fixed: { term: Term; index: number }[] = [];
  let index = nameWords;
  for (const term of terms) {
    if (term.isOptional || leadingTokens(term) !== undefined || !isFixed(givenWidth(term))) break;
    fixed.push({ term, index });
    index += givenWidth(term).min;
  }
  return { fixed, firstOption: index, options: withTokens(terms.slice(fixed.length)) };
}

function withTokens(terms: readonly Term[]): Term[] {
  return terms.flatMap((term) => (term.token === undefined ? withTokens(term.children) : [term]));
}

export function optionSyntaxOf(option: Term): OptionSyntax {
  const token = option.token ?? '';
  if (givenWidth(option).max === Number.POSITIVE_INFINITY) return { token, valueCount: 0, takesRest: true };
  if (!isFixed(valueWidth(option))) throw new OutlineError(`the option ${token} must have a fixed number of values`);
  return { token, valueCount: valueWidth(option).min };
}

/** The keys among the terms, at any depth. */
export function keysIn(terms: readonly Term[]): Term[] {
  return allTerms(terms).filter(({ spec }) => spec.type === 'key');
}

import { camelCase, pluralOf } from '../names.ts';
import { type GrammarNode, parsedGrammar } from '../spec/checks/grammar.ts';
import type { ArgumentSpec, CommandSpec } from '../spec/types.ts';

/** One argument as the parser sees it. */
export interface Term {
  readonly spec: ArgumentSpec;
  /** A JSON pointer from the command. */
  readonly place: string;
  /** The name of its parsed value. */
  readonly field: string;
  /** What follows the token: nothing, one word, one of the children, or all of them in order. */
  readonly kind: 'flag' | 'word' | 'choice' | 'block';
  /** In upper case. */
  readonly token: string | undefined;
  readonly isOptional: boolean;
  readonly isList: boolean;
  readonly children: readonly Term[];
}

/** Adjacent options, which may come in any order, or one argument that has a fixed place. */
export type Segment = { readonly options: readonly Term[] } | { readonly positional: Term };

export function termsOf(spec: CommandSpec): Term[] {
  return parsedGrammar(spec).flatMap(toTerms);
}

function toTerms({ argument: spec, place, children }: GrammarNode): Term[] {
  const terms = children.flatMap(toTerms);
  if (spec.on_conflict === 'combine') return terms.map((branch) => ({ ...branch, isOptional: true }));
  const isList = spec.multiple ?? false;
  const name = camelCase(spec.as ?? spec.name);
  return [
    {
      spec,
      place,
      field: isList && spec.as === undefined ? pluralOf(name) : name,
      kind: kindOf(spec),
      // Redis's files write the empty token as two quotes.
      token: spec.token === '""' ? '' : spec.token?.toUpperCase(),
      isOptional: spec.optional ?? false,
      isList,
      children: terms,
    },
  ];
}

function kindOf({ type }: ArgumentSpec): Term['kind'] {
  if (type === 'pure-token') return 'flag';
  if (type === 'oneof') return 'choice';
  return type === 'block' ? 'block' : 'word';
}

/** The tokens that the term can start with, or undefined if it can start with any word. */
export function leadingTokens(term: Term): string[] | undefined {
  if (term.token !== undefined) return [term.token];
  if (term.kind === 'block')
    return term.children[0]?.isOptional === false ? leadingTokens(term.children[0]) : undefined;
  if (term.kind !== 'choice') return undefined;
  const branches = term.children.map(leadingTokens);
  return branches.every((tokens) => tokens !== undefined) ? branches.flat() : undefined;
}

/** Whether each element of a list announces itself, as in SORT's `GET a GET b`. */
export function isRepeatedOption(term: Term): boolean {
  if (!term.isList || leadingTokens(term) === undefined) return false;
  return term.token === undefined || term.spec.multiple_token === true;
}

function isOption(term: Term): boolean {
  // A choice that has an error for a wrong word is positional: it takes the word in its place, whatever that is.
  const ownsItsPlace = term.kind === 'choice' && term.token === undefined && term.spec.errors?.invalid !== undefined;
  if (ownsItsPlace || leadingTokens(term) === undefined) return false;
  return term.isOptional || term.spec.floating === true || isRepeatedOption(term);
}

export function segmentsOf(terms: readonly Term[]): Segment[] {
  const segments: ({ options: Term[] } | { positional: Term })[] = [];
  for (const term of terms) {
    const last = segments.at(-1);
    if (!isOption(term)) segments.push({ positional: term });
    else if (last !== undefined && 'options' in last) last.options.push(term);
    else segments.push({ options: [term] });
  }
  return segments;
}

export function termsIn(segment: Segment): readonly Term[] {
  return 'options' in segment ? segment.options : [segment.positional];
}

/** A choice between bare tokens, which is parsed to the name of the one given. */
export function isEnumeration(term: Term): boolean {
  return term.kind === 'choice' && term.children.every((branch) => branch.kind === 'flag');
}

export function allTerms(terms: readonly Term[]): Term[] {
  return terms.flatMap((term) => [term, ...allTerms(term.children)]);
}

/** Splits the top-level terms at `defer_from`. */
export function splitDeferred(spec: CommandSpec, terms: readonly Term[]): [now: Term[], later: Term[]] {
  const at = terms.findIndex((term) => term.spec.name === spec.defer_from);
  return at < 0 ? [[...terms], []] : [terms.slice(0, at), terms.slice(at)];
}

/** The terms marked `vetted`, which the handler checks as they are read. One is listed for each field name. */
export function vettedTerms(terms: readonly Term[]): Term[] {
  const vetted = allTerms(terms).filter(({ spec }) => spec.vetted);
  return [...new Map(vetted.map((term) => [term.field, term])).values()];
}

import { givenExpression, namesIn } from '../../grammar/conditions.ts';
import {
  allTerms,
  isRepeatedOption,
  leadingTokens,
  segmentsOf,
  splitDeferred,
  type Term,
  termsOf,
} from '../../grammar/grammar.ts';
import { SCALARS, scalarNameOf } from '../../grammar/scalars.ts';
import { isFixed, valueWidth } from '../../grammar/width.ts';
import { error, pointer, quote, type SpecFinding, warning } from '../faults.ts';
import { didYouMean } from '../suggest.ts';
import type { CommandSpec, Condition } from '../types.ts';

/** Checks that the names in a spec resolve, and that a parser can be made from its grammar. */
export function* checkParser(spec: CommandSpec): Iterable<SpecFinding> {
  const terms = termsOf(spec);
  yield* checkReferences(spec, terms);
  if (spec.hand_parsed !== undefined) return;
  yield* checkFieldNames(terms);
  yield* checkVetted(spec, terms);
  yield* checkRefused(terms);
  for (const term of allTerms(terms)) {
    yield* checkFieldNames(term.children);
    yield* checkScalar(term);
    yield* checkList(term, allTerms(terms));
    yield* checkChoice(term);
    yield* checkConversion(term, terms);
  }
}

function* checkReferences(spec: CommandSpec, terms: readonly Term[]): Iterable<SpecFinding> {
  const topLevel = terms.map((term) => term.spec.name);
  const named: [string, string | undefined][] = [['/defer_from', spec.defer_from]];
  for (const [index, rule] of (spec.rules ?? []).entries()) {
    named.push([pointer('', 'rules', index, 'before'), rule.before]);
    // That a floating option is missing is known only when all the words have been read.
    const end = terms.findIndex((term) => term.spec.name === rule.before && !term.spec.floating);
    yield* checkCondition(rule.when, pointer('', 'rules', index, 'when'), end < 0 ? terms : terms.slice(0, end));
  }
  for (const [place, name] of named) {
    if (name === undefined || topLevel.includes(name)) continue;
    yield error(place, `no top-level argument is named ${quote(name)}${didYouMean(name, topLevel)}`);
  }
  const reply = spec.reply_schema ?? {};
  yield* checkCondition(reply.when, '/reply_schema/when', terms);
  for (const keyword of ['oneOf', 'anyOf'] as const) {
    for (const [index, branch] of (reply[keyword] ?? []).entries()) {
      yield* checkCondition(branch.when, pointer('/reply_schema', keyword, index, 'when'), terms);
    }
  }
}

function* checkCondition(
  condition: Condition | undefined,
  place: string,
  terms: readonly Term[],
): Iterable<SpecFinding> {
  const known = allTerms(terms).map((term) => term.spec.name);
  for (const name of namesIn(condition ?? {})) {
    if (givenExpression(name, terms, (term) => term.field) !== undefined) continue;
    yield error(place, `no argument parsed by then, outside a list, is named ${quote(name)}${didYouMean(name, known)}`);
  }
  for (const name of condition?.several ?? []) {
    if (terms.some((term) => term.isList && term.spec.name === name)) continue;
    yield error(pointer(place, 'several'), `${quote(name)} is not a top-level list`);
  }
}

function* checkFieldNames(siblings: readonly Term[]): Iterable<SpecFinding> {
  for (const [index, { field, place, spec }] of siblings.entries()) {
    if (
      siblings
        .slice(0, index)
        .some((other) => other.field === field && other.spec.name.toLowerCase() !== spec.name.toLowerCase())
    ) {
      yield warning(place, `two arguments would be parsed into the field ${quote(field)}; name one with "as"`);
    }
  }
}

function* checkScalar({ spec, place }: Term): Iterable<SpecFinding> {
  const scalar = scalarNameOf(spec);
  if (!Object.hasOwn(SCALARS, scalar)) {
    yield error(pointer(place, 'scalar'), `unknown scalar ${quote(scalar)}${didYouMean(scalar, Object.keys(SCALARS))}`);
  }
  if ((spec.minimum ?? spec.maximum) !== undefined && scalar !== 'integer' && scalar !== 'int64') {
    yield error(place, `only an integer has bounds, and the scalar here is ${scalar}`);
  }
}

function* checkList(term: Term, all: readonly Term[]): Iterable<SpecFinding> {
  const { spec, place, children } = term;
  if (term.isList && !isRepeatedOption(term) && !(isFixed(valueWidth(term)) && valueWidth(term).min > 0)) {
    yield warning(place, 'the elements of a list need a fixed number of words, or a token each');
  }
  if (spec.halves && !(children.length === 2 && children.every((half) => half.isList && half.kind === 'word'))) {
    yield error(pointer(place, 'halves'), '"halves" needs a block of two lists of single words');
  }
  if (spec.until_invalid && !(term.isList && term.kind === 'word')) {
    yield error(pointer(place, 'until_invalid'), '"until_invalid" needs a list of single words');
  }
  if (spec.counted_by === undefined) return;
  const counter = all.slice(0, all.indexOf(term)).find((earlier) => earlier.spec.name === spec.counted_by);
  const counts = counter !== undefined && !counter.isOptional && !counter.isList && counter.spec.convert === undefined;
  if (!term.isList || !counts || scalarNameOf(counter.spec) !== 'integer' || !(Number(counter.spec.minimum) >= 0)) {
    const cause = 'needs a list, and an earlier required integer of this name with a "minimum" of 0 or more';
    yield error(pointer(place, 'counted_by'), `${quote(spec.counted_by)} ${cause}`);
  }
}

function* checkChoice({ kind, children, place }: Term): Iterable<SpecFinding> {
  const open = children.filter((branch) => !leadingTokens(branch) && branch.spec.when_remaining === undefined);
  if (kind === 'choice' && open.length > 1) {
    yield warning(place, 'a parser cannot choose between branches that have neither a token nor "when_remaining"');
  }
}

function* checkConversion(term: Term, topLevel: readonly Term[]): Iterable<SpecFinding> {
  const place = pointer(term.place, 'convert');
  if (term.spec.convert === 'on_demand' && (term.kind !== 'word' || term.isList)) {
    yield error(place, 'only a single word can be converted on demand');
  }
  const isPositional = segmentsOf(topLevel).some((segment) => 'positional' in segment && segment.positional === term);
  const isPlain = !term.isOptional && term.token === undefined && isFixed(valueWidth(term));
  if (term.spec.convert === 'last' && !(isPositional && isPlain)) {
    yield error(place, 'only a required top-level argument without a token, of a fixed width, can be converted last');
  }
}

function* checkRefused(terms: readonly Term[]): Iterable<SpecFinding> {
  const options = segmentsOf(terms).flatMap((segment) => ('options' in segment ? segment.options : []));
  for (const term of allTerms(terms)) {
    if (term.spec.errors?.given === undefined || (term.isOptional && options.includes(term))) continue;
    yield error(pointer(term.place, 'errors', 'given'), 'only a top-level option that may be left out can be refused');
  }
}

function* checkVetted(command: CommandSpec, terms: readonly Term[]): Iterable<SpecFinding> {
  const deferred = allTerms(splitDeferred(command, terms)[1]);
  const branches = deferred.flatMap(({ kind, children }) => (kind === 'choice' ? children : []));
  for (const term of allTerms(terms).filter(({ spec }) => spec.vetted)) {
    const isValue = term.kind === 'word' || (term.kind === 'block' && !branches.includes(term));
    if (deferred.includes(term) && isValue && !term.isList) continue;
    const cause = 'needs one word, or one block that is no branch of a oneof, at or after "defer_from"';
    yield error(pointer(term.place, 'vetted'), `"vetted" ${cause}`);
  }
}

import { error, type SpecFinding, warning } from '../faults.ts';
import type { CommandSpec } from '../types.ts';
import { documentedGrammar, type GrammarNode, type GrammarNodes, parsedGrammar } from './grammar.ts';

/** How many words something takes. `most` is Infinity for a list. */
interface Span {
  readonly least: number;
  readonly most: number;
}

/** The arity is N for a grammar of exactly N words and -N for one of N or more, with the exceptions noted below. */
export function checkArity(spec: CommandSpec): SpecFinding[] {
  const { arity } = spec;
  const nameWords = spec.container === undefined ? 1 : 2;
  const parsed = requestSpan(parsedGrammar(spec), nameWords);
  const documented = requestSpan(documentedGrammar(spec), nameWords);
  const allowed: Span = { least: Math.abs(arity), most: arity < 0 ? Infinity : arity };
  const expected = arityOf(parsed);
  if (arity === expected) return [];

  // `parsed_as` may take more or fewer words than documented, to give a bad request the right error.
  const someRequestFitsBoth = allowed.least <= parsed.most && parsed.least <= allowed.most;
  if (arity === arityOf(documented) && someRequestFitsBoth) return [];

  const names = nameWords === 1 ? "the command's name" : 'the names of the command and its container';
  const mismatch = `arity is ${arity}, but the arguments take ${describe(parsed)}, counting ${names}: write ${expected}`;
  const allowsExtraWords = arity === -parsed.least;
  const needsAnyWord = parsed.least === nameWords && arity === -(nameWords + 1);
  // Containers, and commands such as QUIT and DEBUG, have no grammar for the words they take.
  if (parsed.most === nameWords && (allowsExtraWords || needsAnyWord)) return [];
  if (allowsExtraWords) {
    if (spec.hand_parsed !== undefined || spec.errors?.unexpected !== undefined) return [];
    return [warning('/arity', `${mismatch}, or say what further words do with parsed_as or errors.unexpected`)];
  }
  if (needsAnyWord) return [warning('/arity', `${mismatch}, or make an argument required`)];
  return [error('/arity', mismatch)];
}

function arityOf({ least, most }: Span): number {
  return least === most ? least : -least;
}

function describe({ least, most }: Span): string {
  if (least === most) return `exactly ${least} ${least === 1 ? 'word' : 'words'}`;
  return most === Infinity ? `${least} or more words` : `${least} to ${most} words`;
}

function requestSpan(grammar: GrammarNodes, nameWords: number): Span {
  return sum([{ least: nameWords, most: nameWords }, sequenceSpan(grammar)]);
}

function sequenceSpan(sequence: GrammarNodes): Span {
  return sum(sequence.map((node) => ({ ...spanWhenGiven(node), ...(node.argument.optional && { least: 0 }) })));
}

function spanWhenGiven(node: GrammarNode): Span {
  const { type, token, multiple } = node.argument;
  const tokenWords = token !== undefined || type === 'pure-token' ? 1 : 0;
  const { least, most } = valueSpan(node);
  return { least: tokenWords + least, most: multiple ? Infinity : tokenWords + most };
}

function valueSpan({ argument, children }: GrammarNode): Span {
  if (argument.type === 'pure-token') return { least: 0, most: 0 };
  if (argument.type === 'block') return sequenceSpan(children);
  if (argument.type !== 'oneof' || children.length === 0) return { least: 1, most: 1 };
  // If a oneof is given then so is one of its branches, even if each is marked optional, as in CLIENT KILL.
  return children
    .map(spanWhenGiven)
    .reduce((a, b) => ({ least: Math.min(a.least, b.least), most: Math.max(a.most, b.most) }));
}

function sum(spans: readonly Span[]): Span {
  return spans.reduce((a, b) => ({ least: a.least + b.least, most: a.most + b.most }), { least: 0, most: 0 });
}

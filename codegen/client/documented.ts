import { allTerms } from '../grammar/grammar.ts';
import { SCALARS } from '../grammar/scalars.ts';
import type { CommandModel } from '../model/command.ts';
import type { ArgumentSpec } from '../spec/types.ts';

/** A documented argument, with what the parser's grammar and the key specs know about it. */
export interface Documented extends ArgumentSpec {
  /** In upper case. */
  readonly token?: string;
  readonly arguments: readonly Documented[];
  readonly isNumeric: boolean;
  /** The list's length goes right before it. The argument that held it is gone. */
  readonly isCounted?: boolean;
}

/**
 * The grammar that the client offers. It is the documented one, because `parsed_as` also accepts words only to refuse
 * them in the right order, and changes when the parser does.
 */
export function documentedGrammar(command: CommandModel): Documented[] {
  const { spec, nameWords } = command;
  const needsWords = Math.abs(spec.arity) > nameWords;
  const undocumented: ArgumentSpec[] =
    needsWords || spec.hand_parsed !== undefined
      ? [{ name: 'word', type: 'string', multiple: true, optional: !needsWords }]
      : [];
  return readSequence(spec.arguments ?? undocumented, command);
}

function readSequence(sequence: readonly ArgumentSpec[], command: CommandModel): Documented[] {
  return sequence.flatMap((argument, index) => {
    if (counts(argument, sequence[index + 1], command)) {
      return argument.token === undefined ? [] : [read({ ...argument, type: 'pure-token' }, command)];
    }
    return [{ ...read(argument, command), isCounted: counts(sequence[index - 1], argument, command) }];
  });
}

function read(argument: ArgumentSpec, command: CommandModel): Documented {
  const { type, name, arguments: children = [] } = argument;
  const token = argument.token ?? (type === 'pure-token' ? name : undefined);
  return simplify({
    ...argument,
    // Redis's files write the empty token as two quotes.
    token: token === '""' ? '' : token?.toUpperCase(),
    arguments: type === 'oneof' ? children.map((branch) => read(branch, command)) : readSequence(children, command),
    isNumeric: ['integer', 'unix-time', 'double'].includes(type) && !formsOf(argument, command).some(takesText),
  });
}

/** The argument as it is documented and as it is parsed. */
function formsOf(argument: ArgumentSpec, { terms }: CommandModel): ArgumentSpec[] {
  return [argument, ...allTerms(terms).flatMap(({ spec }) => (spec.name === argument.name ? [spec] : []))];
}

/** Whether the scalar has values that no number can stand for, such as the offset `#1`, or that come back as text. */
function takesText({ scalar }: ArgumentSpec): boolean {
  return scalar !== undefined && scalar !== 'int64' && (scalar === 'cursor' || SCALARS[scalar]?.type !== 'number');
}

function counts(counter: ArgumentSpec | undefined, list: ArgumentSpec | undefined, command: CommandModel): boolean {
  if (counter?.type !== 'integer' || counter.optional || counter.multiple || !list?.multiple) return false;
  const countsKeys = command.keySpecs[list.key_spec_index ?? -1]?.findKeys.type === 'keynum';
  return countsKeys || formsOf(list, command).some(({ counted_by }) => counted_by === counter.name);
}

/** Rewrites two idioms of the specs to what they mean. */
function simplify(argument: Documented): Documented {
  const { type, token, multiple, arguments: children } = argument;
  if (token !== undefined) return argument;
  // CLIENT KILL lists its filters as a repeated choice of optional branches.
  if (type === 'oneof' && multiple && children.every(({ optional }) => optional)) {
    return { ...argument, type: 'block', multiple: false };
  }
  // GEOSEARCH has the token of `BYBOX width height unit` on the first word.
  const [first, ...rest] = children;
  if (!isTuple(argument) || first.token === undefined || rest.some((child) => child.token !== undefined))
    return argument;
  return {
    ...argument,
    token: first.token,
    multiple_token: true,
    arguments: [{ ...first, token: undefined }, ...rest],
  };
}

/** Whether a value is one word. That includes a choice between tokens and at most one free word, as in `* | id`. */
export function isWord({ type, arguments: branches }: Documented): boolean {
  if (type !== 'oneof') return type !== 'block' && type !== 'pure-token';
  const free = branches.filter((branch) => branch.type !== 'pure-token');
  return free.length <= 1 && free.every((branch) => branch.token === undefined && !branch.multiple && isWord(branch));
}

/** Whether a value is a fixed row of words. */
export function isTuple({ type, arguments: children }: Documented): boolean {
  return (
    type === 'block' &&
    children.length > 0 &&
    children.every((child) => isWord(child) && !child.optional && !child.multiple)
  );
}

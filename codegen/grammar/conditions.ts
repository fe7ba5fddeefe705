import type { Condition } from '../spec/types.ts';
import { isEnumeration, type Term } from './grammar.ts';

/** The expression that holds a top-level term's parsed value. */
export type ValueOf = (term: Term) => string;

export function namesIn({ all = [], any = [], none = [], several = [] }: Condition): string[] {
  return [...all, ...any, ...none, ...several];
}

/** An expression for "an argument of this name was given", or undefined if no argument outside a list has the name. */
export function givenExpression(name: string, terms: readonly Term[], valueIn: ValueOf): string | undefined {
  const ways = terms.flatMap((term) => waysToBeGiven(name, term, valueIn(term)));
  if (ways.length <= 1) return ways[0]?.join(' && ');
  return ways.map((tests) => `(${tests.join(' && ')})`).join(' || ');
}

/** The ways in which the argument can have been given. Each is a list of tests that must all hold. */
function waysToBeGiven(name: string, term: Term, value: string): string[][] {
  if (term.spec.name === name) return [[presence(term, value)]];
  if (term.isList) return [];
  if (term.kind === 'block') return waysInBlock(name, term, value, `${value} !== undefined`);
  return term.children.flatMap((branch) => {
    const isTaken = `${isEnumeration(term) ? value : `${value}?.kind`} === '${branch.field}'`;
    if (branch.spec.name === name) return [[isTaken]];
    if (branch.kind === 'block' && !branch.isList) return waysInBlock(name, branch, value, isTaken);
    return waysToBeGiven(name, branch, `${value}.value`).map((tests) => [isTaken, ...tests]);
  });
}

function waysInBlock(name: string, block: Term, value: string, isPresent: string): string[][] {
  const ways = block.children.flatMap((child) => waysToBeGiven(name, child, `${value}.${child.field}`));
  return ways.map((tests) => [isPresent, ...tests]);
}

function presence(term: Term, value: string): string {
  if (term.isList) return `${value}.length > 0`;
  return term.kind === 'flag' ? value : `${value} !== undefined`;
}

/** `lengthOf` gives the expression for the length of a top-level list. */
export function conditionExpression(
  { all = [], any = [], none = [], several = [] }: Condition,
  terms: readonly Term[],
  valueIn: ValueOf,
  lengthOf: ValueOf = (term) => `${valueIn(term)}.length`,
): string {
  const given = (name: string): string => `(${givenExpression(name, terms, valueIn)})`;
  return [
    ...all.map(given),
    ...(any.length > 0 ? [`(${any.map(given).join(' || ')})`] : []),
    ...none.map((name) => `!${given(name)}`),
    ...terms.filter((term) => several.includes(term.spec.name)).map((term) => `${lengthOf(term)} > 1`),
  ]
    .map((test) => test.replace(/^(!?)\((\w+)\)$/, '$1$2').replace(/^!\((\w+) !== undefined\)$/, '$1 === undefined'))
    .join(' && ');
}

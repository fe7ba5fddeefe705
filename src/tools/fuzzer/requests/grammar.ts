import type { CommandTraits } from '../../../../generated/traits.ts';
import type { AclCategory } from '../../../core/engine/commands/command-info.ts';

/** The words of a request, as binary strings. */
export type RequestWords = readonly string[];

/** One argument as the parser reads it. */
export interface GrammarArgument {
  readonly name: string;
  /** What follows the token: nothing, one word, one of the children, or all of them in order. */
  readonly kind: 'flag' | 'word' | 'choice' | 'block';
  readonly token?: string;
  /** Of a word: its type in the spec, and how it is converted. */
  readonly type?: string;
  readonly scalar?: string;
  /** The least and the greatest value, as far as the spec gives them. */
  readonly limits?: readonly string[];
  readonly since?: string;
  readonly properties?: readonly ArgumentProperty[];
  readonly children?: readonly GrammarArgument[];
}

export type ArgumentProperty =
  | 'optional'
  | 'list'
  /** Each element of the list has the token. */
  | 'repeats-token'
  /** It may change places with the options next to it. */
  | 'option'
  /** It gives the length of the lists that are `counted`. */
  | 'count'
  | 'counted'
  /** The parser knows it only to refuse or ignore it. */
  | 'undocumented';

/** What a spec says about making a command's requests and comparing its replies. */
export interface CommandGrammar {
  /** `get`, `xgroup|create`. */
  readonly name: string;
  readonly group: string;
  readonly since: string;
  /** The versions in its history. */
  readonly changedIn?: readonly string[];
  /** In lower case, like the tips. */
  readonly flags: readonly string[];
  readonly categories: readonly AclCategory[];
  readonly tips?: readonly string[];
  readonly traits?: CommandTraits;
  /** `set` and `map` have no order that RESP promises; `repeated` is any number of replies to one request. */
  readonly reply?: 'set' | 'map' | 'repeated';
  readonly arguments: readonly GrammarArgument[];
}

export function is(argument: GrammarArgument, property: ArgumentProperty): boolean {
  return argument.properties?.includes(property) ?? false;
}

/** At any depth. */
export function allArguments(list: readonly GrammarArgument[]): GrammarArgument[] {
  return list.flatMap((argument) => [argument, ...allArguments(argument.children ?? [])]);
}

export function hasArgument(grammar: CommandGrammar, fits: (argument: GrammarArgument) => boolean): boolean {
  return allArguments(grammar.arguments).some(fits);
}

export function nameWords({ name }: CommandGrammar): string[] {
  return name.toUpperCase().split('|');
}

export function hasToken(request: RequestWords, token: string): boolean {
  return request.some((word) => word.toUpperCase() === token);
}

export function isOlder(version: string, than: string): boolean {
  return version.localeCompare(than, 'en', { numeric: true }) < 0;
}

/** A request with the grammar that it was made from. */
export interface FuzzStep {
  readonly grammar: CommandGrammar;
  readonly request: RequestWords;
}

/** The words that follow a token. */
export function valuesOf(request: RequestWords, token: string): string[] {
  return request.filter((_, at) => request[at - 1]?.toUpperCase() === token);
}

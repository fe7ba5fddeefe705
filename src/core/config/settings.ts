import type { DirectiveSyntax } from './directive.ts';
import { ALL_DIRECTIVES, type DIRECTIVES, type DirectiveName } from './directives/index.ts';

type DirectiveTable = typeof DIRECTIVES;

/** Every directive's value under its name in redis.conf. Strings are Unicode text, except passwords. */
export type Settings = { [Name in DirectiveName]: DirectiveTable[Name]['initial']['value'] };

/** Directives for an embedded server: booleans, numbers, or the text that redis.conf would have, such as `'100mb'`. */
export type ConfigOptions = {
  readonly [Name in DirectiveName]?:
    | (DirectiveTable[Name] extends DirectiveSyntax<unknown, infer Option> ? Option : never)
    | undefined;
};

const DEFAULTS = ALL_DIRECTIVES.map(({ name, directive }) => [name, directive.initial.value] as const);

/** Handlers read settings on hot paths. Adding this many keys by assignment would make V8 use a dictionary. */
export function defaultSettings(): Settings {
  return Object.fromEntries(DEFAULTS) as Settings;
}

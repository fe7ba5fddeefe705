import type { FileSystem } from '../files/file-system.ts';

export interface DirectiveValue<Value> {
  /** What the server reads. */
  readonly value: Value;
  /** What CONFIG GET answers, as a binary string. It stays exact where a number beyond 2^53 does not. */
  readonly text: string;
}

export interface DirectiveTraits {
  readonly alias?: string;
  /** Set at start only. */
  readonly immutable?: true;
  /** CONFIG SET needs `enable-protected-configs`. */
  readonly protected?: true;
  /** CONFIG SET must wait until the data is loaded. */
  readonly afterLoading?: true;
  /** The value is never repeated in a message. */
  readonly sensitive?: true;
  /** CONFIG GET finds it by name, but not by pattern. */
  readonly hidden?: true;
  /** CONFIG SET applies it even if it is unchanged, because the file that it names may have changed. */
  readonly reloads?: true;
}

export interface ParseContext<Value> {
  readonly previous: Value;
  /** True for a file, a flag or an option; false for CONFIG SET. */
  readonly atStart: boolean;
  readonly fileSystem: FileSystem;
}

/** How a directive's value is read. `Option` is what `createServer({ config })` takes for it. */
export interface DirectiveSyntax<Value = unknown, Option = unknown> extends DirectiveTraits {
  readonly initial: DirectiveValue<Value>;
  /** The values that it takes, in Markdown, for the reference. */
  readonly accepts: string;
  /** Takes any number of words, rather than exactly one. */
  readonly manyWords?: true;
  /** A relative path in the value starts from `dir`. */
  readonly relativeToDir?: true;
  /** Takes binary strings. Throws `BadValue`. */
  parse(words: readonly string[], context: ParseContext<Value>): DirectiveValue<Value>;
  /** Spells an option as redis.conf would, where the usual spelling would mean something else. */
  spell?(option: Option): string;
  /** What follows the name on each line that CONFIG REWRITE gives it, where that is not just the setting's text. */
  write?(setting: DirectiveValue<Value>): string[];
}

export type DirectiveSupport =
  | { readonly state: 'working' }
  | { readonly state: 'no-effect' }
  | { readonly state: 'not-built'; readonly feature: string; readonly harmless: RegExp | undefined };

export type ConfigDirective<Value = unknown, Option = unknown> = DirectiveSyntax<Value, Option> & DirectiveSupport;

/** Its message is the cause alone. The caller adds the directive and where it stands. */
export class BadValue extends Error {}

export const IMMUTABLE: DirectiveTraits = { immutable: true };
export const HIDDEN: DirectiveTraits = { hidden: true };
export const SENSITIVE: DirectiveTraits = { sensitive: true };

type Syntaxes = Readonly<Record<string, DirectiveSyntax>>;
type Supported<Table extends Syntaxes> = { readonly [Name in keyof Table]: Table[Name] & DirectiveSupport };

export function working<Table extends Syntaxes>(table: Table): Supported<Table> {
  return withSupport(table, { state: 'working' });
}

/** Checked, stored and reported, but read by nothing. */
export function noEffect<Table extends Syntaxes>(table: Table): Supported<Table> {
  return withSupport(table, { state: 'no-effect' });
}

/** An operator would rely on these, so only the default is accepted, and values whose text is `harmless`. */
export function notBuilt<Table extends Syntaxes>(feature: string, table: Table, harmless?: RegExp): Supported<Table> {
  return withSupport(table, { state: 'not-built', feature, harmless });
}

function withSupport<Table extends Syntaxes>(table: Table, support: DirectiveSupport): Supported<Table> {
  const entries = Object.entries(table).map(([name, syntax]) => [name, { ...syntax, ...support }]);
  return Object.fromEntries(entries) as Supported<Table>;
}

export function notBuiltCause(name: string, feature: string): string {
  return `'${name}' is refused rather than ignored: kvforge does not support ${feature}`;
}

/** Throws `BadValue` if the setting promises something that the server does not do. */
export function requireBuilt(name: string, directive: ConfigDirective, { text }: DirectiveValue<unknown>): void {
  if (directive.state !== 'not-built' || text === directive.initial.text || directive.harmless?.test(text)) return;
  throw new BadValue(notBuiltCause(name, directive.feature));
}

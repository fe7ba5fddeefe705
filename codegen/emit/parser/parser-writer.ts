import type { Term } from '../../grammar/grammar.ts';
import type { CommandModel } from '../../model/command.ts';
import { NameScope, RESERVED_WORDS } from '../../names.ts';
import type { ErrorText } from '../../spec/types.ts';
import type { ImportList } from '../source/imports.ts';
import { literal } from '../source/literals.ts';
import type { ErrorConstants } from './error-constants.ts';

const RESERVED = [
  ...RESERVED_WORDS,
  ...'argv at rest vet within attempt wordsBetween echoed wrongArity badSubcommand'.split(' '),
];

/**
 * Writes one parser's statements, and follows what is known of its position in the request. While that is a constant
 * the parser indexes directly; a check that an earlier one implies is left out.
 */
export class ParserWriter {
  readonly imports: ImportList;
  private readonly lines: string[] = [];
  /** The variables of the terms parsed so far. */
  readonly variables = new Map<Term, string>();
  /** How many words are known to remain. */
  remaining: number;
  /** The token that the next word is known to be. */
  matchedToken: string | undefined = undefined;
  /** Whether the words are known to be used up. */
  isAtEnd = false;
  /** Options inside an option come once; at the top they may be repeated. */
  isInsideOption = false;
  private fixedPosition: number | undefined;
  private hasPositionVariable = false;
  private readonly command: CommandModel;
  private readonly errors: ErrorConstants;
  private readonly scope: NameScope;

  constructor(command: CommandModel, imports: ImportList, errors: ErrorConstants) {
    this.command = command;
    this.imports = imports;
    this.errors = errors;
    this.scope = new NameScope([
      ...RESERVED,
      ...Object.values(imports.target.scalars).flatMap(({ parse }) => parse?.name ?? []),
    ]);
    this.fixedPosition = command.nameWords;
    this.remaining = Math.abs(command.spec.arity) - command.nameWords;
  }

  /** The expression for the index of the word `ahead` places on. */
  position(ahead = 0): string {
    if (this.fixedPosition !== undefined) return String(this.fixedPosition + ahead);
    return ahead === 0 ? 'at' : `at + ${ahead}`;
  }

  get isPositionFixed(): boolean {
    return this.fixedPosition !== undefined;
  }

  get nextWord(): string {
    return `argv[${this.position()}]`;
  }

  /** The expression for "at least this many words remain". */
  hasWords(count: number): string {
    return `${this.position(count - 1)} < argv.length`;
  }

  /** A position that is set and never moved on is a constant. */
  get text(): string {
    const text = this.lines.join('\n');
    return text.replace(/^let at = /gm, (declaration, offset: number) => {
      const scope = text.slice(offset + declaration.length).split(/^let at = /m)[0];
      return /\bat(\+\+| \+?= )/.test(scope) ? declaration : 'const at = ';
    });
  }

  line(text: string): void {
    this.lines.push(text);
  }

  name(wanted: string): string {
    return this.scope.claim(wanted);
  }

  /** Declares a constant, unless the value already is a variable. */
  constant(wanted: string, value: string): string {
    if (/^[A-Za-z_]\w*$/.test(value) && value !== 'at') return value;
    const name = this.name(wanted);
    this.line(`const ${name} = ${value};`);
    return name;
  }

  error(text: ErrorText | undefined, word: string = this.nextWord): string {
    return this.errors.expression(text ?? 'syntax', this.command.name, word);
  }

  refuseIf(condition: string, text: ErrorText | undefined): void {
    this.line(`if (${condition}) throw ${this.error(text)};`);
  }

  require(count: number, missing: ErrorText | undefined): void {
    if (this.remaining >= count) return;
    this.refuseIf(`${this.position(count)} > argv.length`, missing);
    this.remaining = count;
  }

  /** The expression that takes the next word. It must be written out before anything else is. */
  takeWord(): string {
    const word = this.fixedPosition === undefined ? 'argv[at++]' : `argv[${this.fixedPosition++}]`;
    this.remaining = Math.max(this.remaining - 1, 0);
    this.matchedToken = undefined;
    return word;
  }

  skipWords(count: number): void {
    if (this.fixedPosition !== undefined) this.fixedPosition += count;
    else this.line(count === 1 ? 'at++;' : `at += ${count};`);
    this.remaining = Math.max(this.remaining - count, 0);
    this.matchedToken = undefined;
  }

  takeToken(token: string, missing: ErrorText | undefined): void {
    if (this.matchedToken !== token) {
      this.require(1, missing);
      this.refuseIf(`!${this.isToken(token)}`, missing);
    }
    this.skipWords(1);
  }

  isToken(token: string): string {
    return `${this.nextWord}.isToken(${literal(token)})`;
  }

  /** From here on the position is the variable `at`. Call it before any branch or loop that takes words. */
  usePositionVariable(initial: string = this.position()): void {
    if (this.fixedPosition !== undefined) this.line(`let at = ${initial};`);
    this.hasPositionVariable = true;
    this.fixedPosition = undefined;
  }

  /** Remembers the current position, and returns a function that goes back to it. */
  mark(name: string): () => void {
    const { fixedPosition, remaining } = this;
    const start = fixedPosition === undefined ? this.constant(name, 'at') : String(fixedPosition);
    return () => {
      this.remaining = remaining;
      this.fixedPosition = undefined;
      this.isAtEnd = false;
      if (fixedPosition !== undefined && !this.hasPositionVariable) this.fixedPosition = fixedPosition;
      else this.line(`${this.hasPositionVariable ? '' : 'let '}at = ${start};`);
      this.hasPositionVariable ||= fixedPosition === undefined;
    };
  }

  /** Starts a nested function. It has a position of its own, so that it can be called twice. */
  openFunction(opening: string): void {
    const goBack = this.mark('restStart');
    this.line(opening);
    this.hasPositionVariable = false;
    goBack();
  }

  /** Writes a branch or a loop body, at whose start `remaining` words are known to be left. */
  block(opening: string, known: { remaining: number; token?: string }, body: () => void): void {
    this.line(`${opening} {`);
    this.remaining = known.remaining;
    this.matchedToken = known.token;
    body();
    this.line('}');
    this.remaining = 0;
    this.matchedToken = undefined;
    this.isAtEnd = false;
  }
}
